#include "domain/print/printer.h"

#include "domain/alloc.h"
#include "domain/order/range.h"

#include <stdlib.h>
#include <string.h>

/* MAX_DEPTH bounds the recursion through terms, which may be cyclic. Labels are built from
 * labels, so without MAX_LABEL_LENGTH a chain of shared terms would double theirs at each link. */
enum { MAX_DEPTH = 4, MAX_EQUAL_TERMS = 6, MAX_LABEL_LENGTH = 160 };

era_printer *era_begin_printing(era_text *text, const era_state *state, const era_names *names)
{
    era_printer *p = era_allocate(sizeof *p);
    *p = (era_printer){.output = text,
                       .state = state,
                       .names = names,
                       .separator = " and ",
                       .labels = era_allocate_zeroed(state->class_count, sizeof(era_text)),
                       .label_count = state->class_count};
    p->text = &p->statements_so_far;
    return p;
}

bool era_has_printed(const era_printer *p)
{
    return p->statements;
}

void era_end_printing(era_printer *p, const char *fallback)
{
    era_append_distinct(p->output, p->statements ? era_string(p->text) : fallback, p->separator);
    for (uint32_t c = 0; c < p->label_count; c++)
        era_text_release(&p->labels[c]);
    era_text_release(p->text);
    free(p->labels);
    free(p);
}

static void start_statement(era_printer *p)
{
    if (p->statements++)
        era_append(p->text, p->separator);
}

void era_append_constant(era_text *text, const era_context *context, era_constant constant,
                         const era_names *names)
{
    const era_constant_data *data = &context->constants.entries[constant];
    if (!era_is_integer(data->type))
        names->append(names->closure, text, ERA_CONSTANT, constant);
    else if (era_is_signed(data->type))
        era_append_integer(text, (era_int)data->bits);
    else
        era_append_unsigned(text, data->bits);
}

static void append_operand(era_text *text, const char *operand)
{
    bool compound = era_is_compound(operand);
    era_append(text, compound ? "(" : "");
    era_append(text, operand);
    era_append(text, compound ? ")" : "");
}

static const char *label(era_printer *p, era_class c, unsigned depth);

static void append_operation(era_printer *p, era_text *text, era_term term, unsigned depth)
{
    const era_operator_info *info = &era_operators[term.op];
    const era_class_data *classes = p->state->classes;
    int first = era_operator_is(term.op, ERA_COMMUTES) && classes[term.args[0]].constant;
    era_interval second = classes[term.args[!first]].range.interval;
    if (term.op == ERA_CONVERT) {
        era_append(text, label(p, term.args[0], depth));
    } else if (term.op == ERA_ADD && era_is_single(second) && second.low < 0) {
        append_operand(text, label(p, term.args[first], depth));
        era_append(text, " - ");
        era_append_integer(text, -second.low);
    } else if (info->infix) {
        append_operand(text, label(p, term.args[first], depth));
        era_append(text, " ");
        era_append(text, info->spelling);
        era_append(text, " ");
        append_operand(text, label(p, term.args[!first], depth));
    } else {
        if (info->spelling)
            era_append(text, info->spelling);
        else if (term.op == ERA_READ ||
                 !p->names->append(p->names->closure, text, term.op, term.symbol))
            era_append(text, term.op == ERA_READ ? "val" : "f");
        for (int i = 0; i < 2 && term.args[i]; i++) {
            era_append(text, i ? ", " : term.op == ERA_TUPLE ? "" : "(");
            era_append(text, label(p, term.args[i], depth));
        }
        era_append(text, term.args[0] && term.op != ERA_TUPLE ? ")" : "");
    }
}

/* Appends the rule's term and returns how well it names its class. */
static int append_rule(era_printer *p, era_text *text, const era_rule *rule, unsigned depth)
{
    const era_names *names = p->names;
    switch (rule->term.op) {
    case ERA_REMOVED:
        return 0;
    case ERA_CONSTANT:
        era_append_constant(text, p->state->context, rule->term.symbol, names);
        return 2 * ERA_USER_NAME + 1;
    case ERA_VARIABLE:
        return 2 * names->append(names->closure, text, ERA_VARIABLE, rule->term.symbol);
    case ERA_READ:
        if (rule->origin != ERA_ANY_ORIGIN &&
            names->append(names->closure, text, ERA_READ, rule->origin))
            return 2 * ERA_DERIVED_NAME;
        break;
    default:
        break;
    }
    if (!depth)
        return 0;
    append_operation(p, text, rule->term, depth - 1);
    return 1;
}

void era_label_by_term(era_printer *p, era_class c, era_term term)
{
    era_text text = {0};
    append_operation(p, &text, term, MAX_DEPTH);
    if (p->labels[c].length || text.length > MAX_LABEL_LENGTH)
        era_text_release(&text);
    else
        p->labels[c] = text;
}

/* A converted value goes by the name of the original. */
static bool converts(const era_state *state, era_class c, era_class other)
{
    return era_term_in(state, c, ERA_CONVERT).args[0] == other;
}

static bool label_is_taken(const era_printer *p, era_class c, const char *candidate)
{
    for (uint32_t other = 1; other < p->state->class_count; other++)
        if (p->labels[other].length && !strcmp(p->labels[other].characters, candidate) &&
            !converts(p->state, c, (era_class)other) && !converts(p->state, (era_class)other, c))
            return true;
    return false;
}

static const char *label(era_printer *p, era_class c, unsigned depth)
{
    const era_state *state = p->state;
    if (p->labels[c].length)
        return p->labels[c].characters;
    era_text best = {0};
    int best_quality = 0;
    for (era_rule_id id = state->classes[c].first; id; id = state->rules[id].next) {
        era_text candidate = {0};
        int quality = append_rule(p, &candidate, &state->rules[id], best_quality ? 0 : depth);
        if (quality == 1 && candidate.length > MAX_LABEL_LENGTH)
            quality = 0;
        era_text_release(quality > best_quality ? &best : &candidate);
        if (quality > best_quality) {
            best = candidate;
            best_quality = quality;
        }
    }
    if (p->labels[c].length) { /* named on the way round a cycle */
        era_text_release(&best);
        return p->labels[c].characters;
    }
    if (!best_quality)
        era_append(&best, "?");
    while (!state->classes[c].constant && !era_is_compound(best.characters) &&
           label_is_taken(p, c, best.characters))
        era_append(&best, "'");
    p->labels[c] = best;
    return best.characters;
}

const char *era_label(era_printer *p, era_class c)
{
    return label(p, era_find(p->state, c), MAX_DEPTH);
}

void era_introduce(era_printer *p, era_class c)
{
    if (c)
        era_label(p, c);
}

/* A temporary's description and the rule that computes it say the same, so one is left out. */
static bool is_worth_listing(const era_class_data *data, const era_rule *rule, int quality,
                             bool name_is_derived)
{
    bool computes = era_operator_is(rule->term.op, ERA_INTERPRETED);
    if (data->constant)
        return quality > 2 * ERA_GHOST_NAME || (quality == 1 && !computes);
    if (rule->term.op == ERA_VARIABLE && quality == 2 * ERA_DERIVED_NAME)
        return false;
    return quality && !(name_is_derived && computes);
}

bool era_is_spelled(const char *name, const char *term)
{
    size_t length = strlen(term);
    return !strncmp(name, term, length) && name[length + strspn(name + length, "'")] == '\0';
}

static void append_member(era_printer *p, era_class c, const char *term)
{
    if (era_precision(era_type_of(p->state, c)) == 1 || strpbrk(term, "<="))
        append_operand(p->text, term);
    else
        era_append(p->text, term);
}

bool era_print_equalities(era_printer *p, era_class c)
{
    const era_class_data *data = &p->state->classes[c];
    era_text terms[MAX_EQUAL_TERMS + 1] = {{0}};
    bool is_variable[MAX_EQUAL_TERMS];
    unsigned count = 0;
    const char *name = label(p, c, MAX_DEPTH);
    bool name_is_derived = era_count_user_names(p, c) == 0;
    for (era_rule_id id = data->first; id && count < MAX_EQUAL_TERMS;
         id = p->state->rules[id].next) {
        const era_rule *rule = &p->state->rules[id];
        int quality = append_rule(p, &terms[count], rule, MAX_DEPTH);
        bool is_new = is_worth_listing(data, rule, quality, name_is_derived) &&
                      !era_is_spelled(name, era_string(&terms[count]));
        name_is_derived &= !era_operator_is(rule->term.op, ERA_INTERPRETED);
        for (unsigned i = 0; i < count && is_new; i++)
            is_new = strcmp(terms[i].characters, terms[count].characters) != 0;
        if (is_new)
            is_variable[count++] = rule->term.op == ERA_VARIABLE;
        else
            era_text_release(&terms[count]);
    }
    if (!count)
        return false;
    start_statement(p);
    if (!data->constant)
        append_member(p, c, name);
    for (unsigned i = 0; i < count; i++) {
        era_append(p->text, i || !data->constant ? " = " : "");
        while (is_variable[i] && label_is_taken(p, c, terms[i].characters))
            era_append(&terms[i], "'");
        append_member(p, c, terms[i].characters);
        era_text_release(&terms[i]);
    }
    if (data->constant) {
        era_append(p->text, " = ");
        era_append(p->text, name);
    }
    return true;
}

unsigned era_count_user_names(const era_printer *p, era_class c)
{
    unsigned count = 0;
    for (era_rule_id id = p->state->classes[c].first; id; id = p->state->rules[id].next) {
        era_text name = {0};
        if (p->state->rules[id].term.op == ERA_VARIABLE)
            count += p->names->append(p->names->closure, &name, ERA_VARIABLE,
                                      p->state->rules[id].term.symbol) == ERA_USER_NAME;
        era_text_release(&name);
    }
    return count;
}

void era_print_value_of(era_printer *p, uint32_t variable, era_class c)
{
    era_text name = {0};
    if (p->names->append(p->names->closure, &name, ERA_VARIABLE, variable)) {
        start_statement(p);
        append_member(p, c, name.characters);
        era_append(p->text, " = ");
        era_append(p->text, label(p, era_find(p->state, c), MAX_DEPTH));
    }
    era_text_release(&name);
}

/* The atoms whose coefficients have this sign, plus a constant. */
static void print_side(era_printer *p, const era_sum_of_atoms *sum, int sign, era_int constant)
{
    unsigned printed = 0;
    for (unsigned i = 0; i < sum->count; i++) {
        int32_t coefficient = sign * sum->coefficients[i];
        if (coefficient < 0)
            continue;
        era_append(p->text, printed++ ? " + " : "");
        if (coefficient > 1) {
            era_append_integer(p->text, coefficient);
            era_append(p->text, " * ");
        }
        append_operand(p->text, label(p, era_find(p->state, sum->atoms[i]), MAX_DEPTH));
    }
    if (printed && constant)
        era_append(p->text, constant < 0 ? " - " : " + ");
    if (!printed || constant)
        era_append_integer(p->text, printed ? era_abs(constant) : constant);
}

/* sign * sum <relation> bound */
static void print_comparison(era_printer *p, const era_sum_of_atoms *sum, int sign,
                             const char *relation, era_int bound)
{
    start_statement(p);
    bool strict = relation[1] == '<' && bound < 0 && sum->count > 1;
    print_side(p, sum, sign, strict ? -bound - 1 : sum->count == 1 && sign < 0 ? -bound : 0);
    era_append(p->text, strict ? " < " : relation);
    print_side(p, sum, -sign, strict || (sum->count == 1 && sign < 0) ? 0 : bound);
}

static void print_bounds(era_printer *p, const era_sum_of_atoms *sum, era_interval interval,
                         era_interval obvious)
{
    if (era_is_single(interval)) {
        print_comparison(p, sum, 1, " = ", interval.low);
        return;
    }
    if (interval.low > obvious.low)
        print_comparison(p, sum, -1, " <= ", -interval.low);
    if (interval.high < obvious.high)
        print_comparison(p, sum, 1, " <= ", interval.high);
}

void era_print_fact(era_printer *p, const era_fact *fact)
{
    if (fact->differs)
        print_comparison(p, &fact->sum, 1, " != ", fact->interval.low);
    else
        print_bounds(p, &fact->sum, fact->interval, era_unbounded());
}

static era_sum_of_atoms just(era_class c)
{
    return (era_sum_of_atoms){.coefficients = {1}, .atoms = {c}, .count = 1};
}

/* What goes without saying: what follows from how the value is computed, and, unless it is the
 * point of a proof, that a value keeps a little way off the ends of its type. */
static era_range obvious_range(const era_printer *p, era_class c)
{
    const era_state *state = p->state;
    era_type type = era_type_of(state, c);
    era_range obvious = era_type_range(type);
    if (p->is_proof)
        return obvious;
    for (era_rule_id id = state->classes[c].first; id; id = state->rules[id].next)
        era_term_range(state, state->rules[id].term, state->rules[id].flags & ERA_RULE_EXACT,
                       &obvious);
    era_int near = era_precision(type) >= 32 ? era_type_interval(type).high / 8 : 0;
    if (near)
        obvious.interval = era_overlap(obvious.interval, era_between(-near, near));
    return obvious;
}

void era_print_range(era_printer *p, era_class c)
{
    const era_class_data *data = &p->state->classes[c];
    era_sum_of_atoms sum = just(c);
    if (data->constant || !era_is_integer(data->type))
        return;
    era_range implied = obvious_range(p, c);
    print_bounds(p, &sum, data->range.interval, implied.interval);

    implied.interval = era_type_interval(data->type);
    era_range interval = era_range_of(data->range.interval);
    era_range_meet(&implied, &interval, data->type);
    uint64_t mask = (data->range.zeros & ~implied.zeros) | (data->range.ones & ~implied.ones);
    if (mask) {
        start_statement(p);
        era_append(p->text, "(");
        append_operand(p->text, label(p, c, MAX_DEPTH));
        era_append(p->text, " & ");
        era_append_unsigned(p->text, mask);
        era_append(p->text, ") = ");
        era_append_unsigned(p->text, data->range.ones & mask);
    }
}

bool era_has_own_range(const era_state *state, era_class c)
{
    const era_class_data *data = &state->classes[c];
    return (data->flags & ERA_CLASS_PINNED) &&
           !(state->rules[data->definition].flags & ERA_RULE_EXACT);
}

void era_print_state(era_text *text, const era_state *state, const era_names *names)
{
    era_printer *p = era_begin_printing(text, state, names);
    p->separator = "; ";
    for (uint32_t c = 1; c < state->class_count && !state->unreachable; c++) {
        if (state->classes[c].merged_into)
            continue;
        era_print_equalities(p, (era_class)c);
        if (era_has_own_range(state, (era_class)c))
            era_print_range(p, (era_class)c);
    }
    for (uint32_t i = 0; i < state->fact_count && !state->unreachable; i++)
        era_print_fact(p, &state->facts[i]);
    era_end_printing(p, state->unreachable ? "unreachable" : "nothing known");
}
