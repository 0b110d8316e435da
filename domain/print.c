#include "domain/print.h"

#include "domain/alloc.h"
#include "domain/prover.h"

#include <stdlib.h>
#include <string.h>

/* MAX_DEPTH bounds the recursion through terms, which may be cyclic. Labels are built from
 * labels, so without MAX_LABEL_LENGTH a chain of shared terms would double theirs at each link. */
enum { MAX_DEPTH = 4, MAX_EQUAL_TERMS = 6, MAX_LABEL_LENGTH = 160 };

typedef struct printer {
    era_text *text;
    const era_state *state;
    const era_names *names;
    era_text *labels; /* by class: how this message refers to it */
    const char *separator;
    unsigned statements;
} printer;

static printer begin(era_text *text, const era_state *state, const era_names *names,
                     const char *separator)
{
    return (printer){text,      state,
                     names,     era_allocate_zeroed(state->class_count, sizeof(era_text)),
                     separator, 0};
}

static void end(printer *p)
{
    for (uint32_t c = 0; c < p->state->class_count; c++)
        era_text_release(&p->labels[c]);
    free(p->labels);
}

static void start_statement(printer *p)
{
    if (p->statements++)
        era_append(p->text, p->separator);
}

void era_print_constant(era_text *text, const era_context *context, era_constant constant,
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

static const char *label(printer *p, era_class c, unsigned depth);

static void append_operation(printer *p, era_text *text, era_term term, unsigned depth)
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
static int append_rule(printer *p, era_text *text, const era_rule *rule, unsigned depth)
{
    const era_names *names = p->names;
    switch (rule->term.op) {
    case ERA_REMOVED:
        return 0;
    case ERA_CONSTANT:
        era_print_constant(text, p->state->context, rule->term.symbol, names);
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

/* A converted value goes by the name of the original. */
static bool converts(const era_state *state, era_class c, era_class other)
{
    return era_term_in(state, c, ERA_CONVERT).args[0] == other;
}

static bool label_is_taken(const printer *p, era_class c, const char *candidate)
{
    for (uint32_t other = 1; other < p->state->class_count; other++)
        if (p->labels[other].length && !strcmp(p->labels[other].characters, candidate) &&
            !converts(p->state, c, (era_class)other) && !converts(p->state, (era_class)other, c))
            return true;
    return false;
}

static const char *label(printer *p, era_class c, unsigned depth)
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

/* Prints nothing, and returns false, if the class has only one spelling. */
static bool print_equalities(printer *p, era_class c)
{
    era_text terms[MAX_EQUAL_TERMS + 1] = {{0}};
    unsigned count = 0;
    const char *name = label(p, c, MAX_DEPTH);
    size_t unprimed = strcspn(name, "'");
    for (era_rule_id id = p->state->classes[c].first; id && count < MAX_EQUAL_TERMS;
         id = p->state->rules[id].next) {
        bool is_new = append_rule(p, &terms[count], &p->state->rules[id], MAX_DEPTH) &&
                      strcmp(terms[count].characters, name) != 0 &&
                      (terms[count].length != unprimed ||
                       strncmp(terms[count].characters, name, unprimed) != 0);
        for (unsigned i = 0; i < count && is_new; i++)
            is_new = strcmp(terms[i].characters, terms[count].characters) != 0;
        if (is_new)
            count++;
        else
            era_text_release(&terms[count]);
    }
    bool name_last = p->state->classes[c].constant;
    if (count)
        start_statement(p);
    era_append(p->text, count && !name_last ? name : "");
    for (unsigned i = 0; i < count; i++) {
        era_append(p->text, name_last ? "" : " = ");
        era_append(p->text, terms[i].characters);
        era_append(p->text, name_last ? " = " : "");
        era_text_release(&terms[i]);
    }
    era_append(p->text, count && name_last ? name : "");
    return count;
}

/* The atoms whose coefficients have this sign, plus a constant. */
static void print_side(printer *p, const era_sum_of_atoms *sum, int sign, era_int constant)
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
static void print_comparison(printer *p, const era_sum_of_atoms *sum, int sign,
                             const char *relation, era_int bound)
{
    start_statement(p);
    bool strict = relation[1] == '<' && bound < 0 && sum->count > 1;
    print_side(p, sum, sign, strict ? -bound - 1 : sum->count == 1 && sign < 0 ? -bound : 0);
    era_append(p->text, strict ? " < " : relation);
    print_side(p, sum, -sign, strict || (sum->count == 1 && sign < 0) ? 0 : bound);
}

static void print_bounds(printer *p, const era_sum_of_atoms *sum, era_interval interval,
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

static void print_fact(printer *p, const era_fact *fact)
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

static void print_range(printer *p, era_class c)
{
    const era_class_data *data = &p->state->classes[c];
    era_sum_of_atoms sum = just(c);
    if (data->constant || !era_is_integer(data->type))
        return;
    print_bounds(p, &sum, data->range.interval, era_type_interval(data->type));

    era_range implied = era_type_range(data->type);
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

static void print_facts_on(printer *p, const era_sum_of_atoms *sum)
{
    for (uint32_t i = 0; i < p->state->fact_count; i++)
        if (era_same_sum(&p->state->facts[i].sum, sum))
            print_fact(p, &p->state->facts[i]);
}

void era_print_state(era_text *text, const era_state *state, const era_names *names)
{
    if (state->unreachable) {
        era_append(text, "unreachable");
        return;
    }
    printer p = begin(text, state, names, "; ");
    for (uint32_t c = 1; c < state->class_count; c++) {
        const era_class_data *data = &state->classes[c];
        if (data->merged_into)
            continue;
        print_equalities(&p, (era_class)c);
        if ((data->flags & ERA_CLASS_PINNED) && !data->definition)
            print_range(&p, (era_class)c);
    }
    for (uint32_t i = 0; i < state->fact_count; i++)
        print_fact(&p, &state->facts[i]);
    era_append(text, p.statements ? "" : "nothing known");
    end(&p);
}

static void print_facts_about(printer *p, const era_sum_of_atoms *atoms)
{
    for (uint32_t i = 0; i < p->state->fact_count; i++) {
        const era_sum_of_atoms *sum = &p->state->facts[i].sum;
        bool shares_an_atom = false;
        for (unsigned j = 0; j < sum->count; j++)
            for (unsigned k = 0; k < atoms->count; k++)
                shares_an_atom |= sum->atoms[j] == atoms->atoms[k];
        if (shares_an_atom)
            print_fact(p, &p->state->facts[i]);
    }
    for (unsigned k = 0; k < atoms->count; k++)
        print_range(p, atoms->atoms[k]);
}

static void print_knowledge_of(printer *p, era_class c)
{
    era_form form = {0};
    era_form_add_class(&form, p->state, c, 1, ERA_EXACT_WIDTH);
    if (p->state->classes[c].constant)
        print_equalities(p, c);
    else
        print_facts_about(p, &form.sum);
}

void era_explain_value(era_text *text, const era_state *state, era_class value, era_class operand,
                       const era_names *names)
{
    printer p = begin(text, state, names, " and ");
    value = era_find(state, value);
    if (state->classes[operand].constant)
        print_equalities(&p, operand);
    if (!p.statements && !print_equalities(&p, value) && operand)
        print_knowledge_of(&p, operand);
    if (!p.statements && operand)
        print_equalities(&p, operand);
    era_append(text, p.statements ? "" : "of how it is computed");
    end(&p);
}

static void print_operands(printer *p, era_relation relation)
{
    era_class operands[] = {relation.left, relation.right};
    for (int i = 0; i < 2; i++) {
        if (!p->state->classes[operands[i]].constant)
            print_range(p, operands[i]);
        else if (i == 0 || !p->statements)
            print_equalities(p, operands[i]);
    }
}

static void explain_proof(printer *p, const era_form *difference, era_operator op)
{
    /* Reports must not draw on the budget, or asking for one could change the code. */
    era_support support = {.count = 0};
    uint64_t work = p->state->context->work;
    era_prove_relation(p->state, difference, op, &support);
    p->state->context->work = work;
    for (unsigned i = 0; i < support.count; i++) {
        print_facts_on(p, &support.sums[i]);
        if (support.sums[i].count == 1)
            print_range(p, support.sums[i].atoms[0]);
    }
}

static void explain_difference(printer *p, era_relation relation)
{
    const era_state *state = p->state;
    era_form difference = era_difference(state, relation.left, relation.right, ERA_EXACT_WIDTH);
    if (era_decide_directly(state, relation) == ERA_UNKNOWN) {
        explain_proof(p, &difference, relation.op);
    } else if (difference.sum.count && !difference.sum.too_big) {
        era_normalize_sum(&difference.sum);
        print_facts_on(p, &difference.sum);
        for (unsigned i = 0, facts = p->statements; i < difference.sum.count && !facts; i++)
            print_range(p, difference.sum.atoms[i]);
    }
}

static era_relation found(const era_state *state, era_relation relation)
{
    return era_relate(era_find(state, relation.left), relation.op, era_find(state, relation.right));
}

void era_explain(era_text *text, const era_state *state, era_relation relation,
                 const era_names *names)
{
    printer p = begin(text, state, names, " and ");
    relation = found(state, relation);
    const era_class_data *left = &state->classes[relation.left];
    const era_class_data *right = &state->classes[relation.right];
    if (relation.left != relation.right && era_is_integer(left->type)) {
        if (era_range_compare(relation.op, &left->range, &right->range) != ERA_UNKNOWN)
            print_operands(&p, relation);
        else
            explain_difference(&p, relation);
    }
    if (!p.statements) {
        print_equalities(&p, relation.left);
        if (relation.right != relation.left)
            print_equalities(&p, relation.right);
    }
    era_append(text, p.statements ? "" : "of how its operands are computed");
    end(&p);
}

void era_print_knowledge(era_text *text, const era_state *state, era_relation relation,
                         const era_names *names)
{
    printer p = begin(text, state, names, " and ");
    relation = found(state, relation);
    era_form difference = era_difference(state, relation.left, relation.right, ERA_EXACT_WIDTH);
    if (difference.sum.count)
        print_facts_about(&p, &difference.sum);
    else
        print_knowledge_of(&p, relation.left);
    end(&p);
}
