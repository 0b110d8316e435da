#include "passes/guess/propose.h"

enum {
    MAX_MEMBERS = 128,
    MAX_SUBJECTS = 8,
    MAX_PARTNERS = 8,
    MAX_ASKED_TERMS = 40,
    MAX_THRESHOLDS = 64,
};

/* A value that changes at this join and matters to some comparison. */
typedef struct subject {
    era_member member;
    const era_variable_hints *hints;
    era_pair start; /* its value when the loop was entered, or 0 */
} subject;

typedef struct proposer {
    const era_join_site *site;
    era_intersection *meet;
    uint32_t head;
    era_member members[MAX_MEMBERS];
    subject subjects[MAX_SUBJECTS];
    unsigned member_count, subject_count;
} proposer;

/* The pairs that later statements' variables would have, were those statements run here. Any
 * version of a variable will do: a term is true or false whoever asks for it. */
typedef struct asked_terms {
    era_variable families[MAX_ASKED_TERMS];
    era_pair pairs[MAX_ASKED_TERMS];
    unsigned count, current;
} asked_terms;

static void add_asked(const proposer *p, asked_terms *asked, era_variable variable, era_pair pair)
{
    era_variable family = p->site->hints->variables[variable].family;
    if (pair && asked->count < MAX_ASKED_TERMS && p->site->hints->variables[family].leads_to_term) {
        asked->families[asked->count] = family;
        asked->pairs[asked->count++] = pair;
    }
}

static era_pair pair_of_operand(const proposer *p, const asked_terms *asked, era_operand operand)
{
    const era_flow *flow = p->site->flow;
    for (unsigned i = 0; asked && era_is_variable_operand(operand) && i < asked->count; i++) {
        unsigned at = (asked->current + i) % asked->count;
        if (asked->families[at] == p->site->hints->variables[operand].family)
            return asked->pairs[at];
    }
    if (era_is_constant_operand(operand)) {
        era_constant constant = operand & ~ERA_CONSTANT_TAG;
        era_type type = p->site->context->constants.entries[constant].type;
        return era_evaluate_pair(p->meet, era_make_leaf(ERA_CONSTANT, type, constant));
    }
    const era_usage *usage = &p->site->relevance->variables[operand];
    era_pair pair = era_evaluate_pair(
        p->meet, era_make_leaf(ERA_VARIABLE, flow->variables.at[operand].type, operand));
    if (pair || usage->statement == ERA_NO_STATEMENT)
        return pair;
    const era_statement *definition = &flow->statements.at[usage->statement];
    if (definition->kind != ERA_ASSIGN || definition->args[0])
        return 0;
    return era_evaluate_pair(p->meet,
                             era_make_leaf(definition->op, definition->type, definition->symbol));
}

static era_pair ask(const proposer *p, const asked_terms *asked, const era_statement *statement)
{
    era_term term = era_make_leaf(statement->kind == ERA_LOAD ? ERA_READ : statement->op,
                                  statement->type, statement->symbol);
    for (int i = 0; i < 2 && statement->args[i]; i++) {
        term.args[i] = pair_of_operand(p, asked, statement->args[i]);
        if (!term.args[i])
            return 0;
    }
    if (statement->kind == ERA_COPY)
        return term.args[0];
    if (statement->offset) {
        era_pair offset = pair_of_operand(p, asked, statement->offset);
        era_type type = era_pair_type(p->meet, term.args[0]);
        term.args[0] =
            offset ? era_evaluate_pair(p->meet, era_make_term(ERA_ADD, type, term.args[0], offset))
                   : 0;
    }
    return term.args[0] ? era_evaluate_pair(p->meet, term) : 0;
}

/* One side knows text[s + 2] and adds 2 to s, the other text[s + 1] and adds 1. Both know text[s]
 * for the new s, but neither has that term until it is evaluated. */
static void ask_later_terms(const proposer *p)
{
    const era_hints *hints = p->site->hints;
    asked_terms asked = {.count = 0};
    for (unsigned i = 0; i < p->member_count && asked.count < MAX_ASKED_TERMS / 2; i++)
        if (p->members[i].varies && p->members[i].op == ERA_VARIABLE)
            add_asked(p, &asked, p->members[i].symbol, p->members[i].pair);
    unsigned attempts = 0;
    for (; asked.current < asked.count; asked.current++) {
        uint32_t user = hints->variables[asked.families[asked.current]].first_user;
        for (; user && attempts < 2 * MAX_ASKED_TERMS;
             user = hints->users.at[user].next, attempts++) {
            const era_statement *statement =
                &p->site->flow->statements.at[hints->users.at[user].statement];
            add_asked(p, &asked, statement->target, ask(p, &asked, statement));
        }
    }
}

static bool belongs_to_loop(const proposer *p, const era_member *member)
{
    return p->head != ERA_NO_BLOCK &&
           (member->op == ERA_READ ||
            p->site->relevance->variables[member->symbol].phi_block == p->head);
}

static era_pair start_of(const proposer *p, const era_member *member,
                         const era_variable_hints *hints)
{
    const era_join_site *site = p->site;
    if (!belongs_to_loop(p, member))
        return 0;
    if (member->op == ERA_READ)
        return era_starting_pair(p->meet, member->pair);
    if (hints->start)
        return pair_of_operand(p, NULL, hints->start);
    era_type type = site->flow->variables.at[member->symbol].type;
    return pair_of_operand(p, NULL,
                           era_constant_operand(era_intern(&site->context->constants, type, 0)));
}

static void choose_subjects(proposer *p)
{
    const era_hints *hints = p->site->hints;
    for (unsigned i = 0; i < p->member_count && p->subject_count < MAX_SUBJECTS; i++) {
        const era_member *member = &p->members[i];
        bool eligible = member->varies && era_web_of(hints, member);
        for (unsigned j = 0; j < p->subject_count && eligible; j++)
            eligible = p->subjects[j].member.pair != member->pair;
        if (!eligible)
            continue;
        const era_variable_hints *own =
            &hints->variables[member->op == ERA_READ ? 0 : member->symbol];
        p->subjects[p->subject_count++] = (subject){*member, own, start_of(p, member, own)};
    }
}

static bool is_compared_with(const era_hints *hints, era_span comparisons, uint32_t web)
{
    ERA_FOR_SPAN(i, comparisons)
        if (hints->comparisons.at[i].other >= web)
            return hints->comparisons.at[i].other == web;
    return false;
}

static void relate_difference(const proposer *p, era_pair a, era_pair b)
{
    era_form form = {0};
    era_form_add_atom(&form, a, 1);
    era_form_add_atom(&form, b, -1);
    era_relate_pairs(p->meet, &form.sum);
}

static void relate_to_partners(const proposer *p, const subject *x)
{
    const era_join_site *site = p->site;
    uint32_t web = era_web_of(site->hints, &x->member);
    era_span comparisons = era_comparisons_of(site->hints, web);
    unsigned partners = 0;
    if (x->start && !site->context->thrifty)
        relate_difference(p, x->member.pair, x->start);
    /* Live bounds that it is tested against come first, then the rest of its own web, then dead
     * bounds, which may still stand for sums of live values. */
    for (int rank = 0; rank < (site->context->thrifty ? 1 : 3); rank++)
        for (unsigned i = p->member_count; i-- > 0 && partners < MAX_PARTNERS;) {
            const era_member *y = &p->members[i];
            uint32_t other = era_web_of(site->hints, y);
            bool is_live =
                y->op == ERA_READ || era_is_live(site->relevance, y->symbol, site->position);
            bool is_bound = is_compared_with(site->hints, comparisons, other);
            bool has_rank = rank == 1 ? is_live && !is_bound && other == web
                                      : is_bound && is_live == (rank == 0);
            if (has_rank && y->pair != x->member.pair) {
                relate_difference(p, x->member.pair, y->pair);
                partners++;
            }
        }
}

/* form += factor * (how far the subject has moved) */
static void add_progress(era_form *form, const subject *x, int64_t factor)
{
    era_form_add_atom(form, x->member.pair, factor);
    era_form_add_atom(form, x->start, -factor);
}

static void relate_progress(const proposer *p, const subject *x, int64_t x_factor, const subject *y,
                            int64_t y_factor)
{
    era_form form = {0};
    add_progress(&form, x, x_factor);
    add_progress(&form, y, y_factor);
    era_relate_pairs(p->meet, &form.sum);
}

/* k = i + j, where each trip moves k and one of i and j. */
static void relate_shared_counter(const proposer *p, const subject *i, const subject *j)
{
    for (unsigned n = 0; n < p->subject_count; n++) {
        const subject *k = &p->subjects[n];
        era_form form = {0};
        if (!k->start || !k->hints->steady || !k->hints->step)
            continue;
        add_progress(&form, k, (int64_t)i->hints->step * j->hints->step);
        add_progress(&form, i, -(int64_t)k->hints->step * j->hints->step);
        add_progress(&form, j, -(int64_t)k->hints->step * i->hints->step);
        era_relate_pairs(p->meet, &form.sum);
    }
}

static void relate_siblings(const proposer *p, const subject *x, const subject *y)
{
    int32_t x_step = x->hints->step;
    int32_t y_step = y->hints->step;
    if (x_step && y_step) {
        relate_progress(p, x, y_step, y, -x_step);
        if (!x->hints->steady && !y->hints->steady)
            relate_shared_counter(p, x, y);
    } else {
        relate_progress(p, x, 1, y, -1);
        relate_progress(p, x, 1, y, 1);
    }
}

/* x + y or x - y keeps its first value even where it wraps, which no bound could say. */
static void ask_conserved_sums(const proposer *p, const subject *x, const subject *y)
{
    era_type type = era_pair_type(p->meet, x->member.pair);
    if (type != era_pair_type(p->meet, y->member.pair))
        return;
    for (era_operator op = ERA_ADD; op <= ERA_SUBTRACT; op++) {
        era_form change = {0};
        add_progress(&change, x, 1);
        add_progress(&change, y, op == ERA_ADD ? 1 : -1);
        if (!era_sum_vanishes(p->meet, &change.sum, era_precision(type)))
            continue;
        era_evaluate_pair(p->meet, era_make_term(op, type, x->member.pair, y->member.pair));
        era_evaluate_pair(p->meet, era_make_term(op, type, x->start, y->start));
    }
}

static void for_sibling_pairs(const proposer *p,
                              void (*action)(const proposer *, const subject *, const subject *))
{
    for (unsigned i = 0; i < p->subject_count; i++)
        for (unsigned j = 0; j < i; j++)
            if (p->subjects[i].start && p->subjects[j].start)
                action(p, &p->subjects[i], &p->subjects[j]);
}

/* What the loop's head knew of its PHIs may hold of their next values, which meet here. */
static void carry_loop_facts(const proposer *p)
{
    era_pair from[MAX_SUBJECTS];
    era_pair to[MAX_SUBJECTS];
    unsigned count = 0;
    for (unsigned i = 0; i < p->subject_count; i++) {
        const subject *x = &p->subjects[i];
        from[count] = x->hints->carrier ? pair_of_operand(p, NULL, x->hints->carrier) : 0;
        to[count] = x->member.pair;
        count += from[count] != 0;
    }
    if (count)
        era_transfer_facts(p->meet, from, to, count);
}

/* The nearest constant that the value is tested against, or the integer just short of it. */
static era_int next_threshold(const void *closure, const era_member *member, era_int bound,
                              int sign)
{
    const era_join_site *site = closure;
    era_span comparisons = era_comparisons_of(site->hints, era_web_of(site->hints, member));
    era_int best = ERA_INFINITY;
    comparisons.count = (uint32_t)era_min(comparisons.count, MAX_THRESHOLDS);
    ERA_FOR_SPAN(i, comparisons) {
        era_operand other = site->hints->comparisons.at[i].other;
        if (!era_is_constant_operand(other))
            continue;
        era_int limit =
            sign * era_constant_interval(&site->context->constants, other & ~ERA_CONSTANT_TAG).low;
        if (limit >= sign * bound)
            best = era_min(best, era_max(limit - 1, sign * bound));
    }
    return sign * best;
}

void era_propose(const era_join_site *site, era_intersection *meet, uint32_t head)
{
    proposer p;
    p.site = site;
    p.meet = meet;
    p.head = head;
    p.member_count = era_list_members(meet, p.members, MAX_MEMBERS);
    p.subject_count = 0;
    if (era_has_unmatched_terms(meet))
        ask_later_terms(&p);
    choose_subjects(&p);
    if (!site->context->thrifty)
        for_sibling_pairs(&p, ask_conserved_sums);
    era_bound_ranges(meet, next_threshold, site);
    if (site->context->level < ERA_LEVEL_ORDER)
        return;
    for (unsigned i = 0; i < p.subject_count; i++)
        relate_to_partners(&p, &p.subjects[i]);
    if (site->context->thrifty)
        return;
    for_sibling_pairs(&p, relate_siblings);
    carry_loop_facts(&p);
}
