#include "testsuite/core/model.h"

#include "testsuite/core/harness.h"

#include <string.h>

/* The values of the classes in the world last looked at. A type of 0 means "none". */
static value classes[ERA_MAX_STATE_SIZE];
static bool rule_checked[ERA_MAX_STATE_SIZE];
static mpz_t total, part;

__attribute__((constructor)) static void initialize_numbers(void)
{
    mpz_inits(total, part, NULL);
}

static bool has_value(era_class c)
{
    return !c || classes[c].type;
}

/* The old x has no name after x := x + 1, but its value follows from the new one. */
static bool solve_for_argument(const era_state *state, const era_rule *rule)
{
    era_term term = rule->term;
    int unknown = has_value(term.args[0]);
    era_type type = era_type_of(state, term.args[unknown]);
    if (!has_value(rule->owner) || !has_value(term.args[!unknown]) ||
        era_precision(type) > era_precision(term.type))
        return false;
    era_uint result = classes[rule->owner].bits;
    era_uint other = classes[term.args[!unknown]].bits;
    if (term.op == ERA_ADD || term.op == ERA_CONVERT)
        classes[term.args[unknown]] = make_value(type, result - other);
    else if (term.op == ERA_SUBTRACT)
        classes[term.args[unknown]] = make_value(type, unknown ? other - result : result + other);
    return has_value(term.args[unknown]);
}

static outcome term_outcome(const era_state *state, const world *w, era_term term)
{
    value a = classes[term.args[0]];
    value b = classes[term.args[1]];
    switch (term.op) {
    case ERA_VARIABLE:
        return (outcome){.value = w->variables[term.symbol]};
    case ERA_CONSTANT:
        return (outcome){.value = constant_value(state->context, term.symbol)};
    case ERA_READ:
        return (outcome){.value = w->read(w->memory, term, a, b)};
    default:
        return compute(term, a, b);
    }
}

static const char *false_rule(const era_state *state, const world *w, const era_rule *rule)
{
    era_term term = rule->term;
    outcome actual = term_outcome(state, w, term);
    if (!has_value(rule->owner))
        classes[rule->owner] = actual.value;
    bool wrong = !same_value(classes[rule->owner], actual.value);
    if (wrong || ((rule->flags & ERA_RULE_EXACT) && !actual.exact))
        return wrong ? "an equality" : "that an operation is exact";
    return NULL;
}

static const char *false_rules(const era_state *state, const world *w)
{
    memset(classes, 0, state->class_count * sizeof *classes);
    memset(rule_checked, 0, state->rule_count * sizeof *rule_checked);
    for (bool progress = true; progress;) {
        progress = false;
        for (uint32_t id = 1; id < state->rule_count; id++) {
            const era_rule *rule = &state->rules[id];
            const era_term *term = &rule->term;
            if (rule_checked[id] || term->op == ERA_REMOVED || term->op == ERA_OLD_READ ||
                (term->op == ERA_VARIABLE && term->symbol >= w->count))
                continue;
            if ((!has_value(term->args[0]) || !has_value(term->args[1])) &&
                !solve_for_argument(state, rule))
                continue;
            const char *claim = false_rule(state, w, rule);
            if (claim)
                return claim;
            progress = rule_checked[id] = true;
        }
    }
    return NULL;
}

static bool is_known_old_read(const era_rule *rule)
{
    return rule->term.op == ERA_OLD_READ && has_value(rule->owner) &&
           has_value(rule->term.args[0]) && has_value(rule->term.args[1]);
}

/* The earlier memory may be any, so it is enough that one place does not hold two values. */
static bool old_reads_conflict(const era_state *state)
{
    for (const era_rule *a = state->rules; a < state->rules + state->rule_count; a++)
        for (const era_rule *b = state->rules; is_known_old_read(a) && b < a; b++)
            if (is_known_old_read(b) && a->term.symbol == b->term.symbol &&
                same_value(classes[a->term.args[0]], classes[b->term.args[0]]) &&
                same_value(classes[a->term.args[1]], classes[b->term.args[1]]) &&
                !same_value(classes[a->owner], classes[b->owner]))
                return true;
    return false;
}

bool form_value(mpz_t number, const era_form *form)
{
    value_to_mpz(number, (value){.bits = (era_uint)form->constant, .type = ERA_TYPE_SIGNED});
    for (unsigned i = 0; i < form->sum.count; i++) {
        if (!has_value(form->sum.atoms[i]))
            return false;
        value_to_mpz(part, classes[form->sum.atoms[i]]);
        mpz_mul_si(part, part, form->sum.coefficients[i]);
        mpz_add(number, number, part);
    }
    return !form->sum.too_big;
}

const char *false_claim(const era_state *state, const world *w)
{
    const char *claim = state->unreachable ? "unreachability" : false_rules(state, w);
    if (claim)
        return claim;
    for (uint32_t c = 1; c < state->class_count; c++) {
        classes[c] = classes[era_find(state, (era_class)c)];
        if (classes[c].type && !range_admits(&state->classes[c].range, classes[c]))
            return "a range";
    }
    for (uint32_t i = 0; i < state->fact_count; i++) {
        const era_fact *fact = &state->facts[i];
        if (form_value(total, &(era_form){0, fact->sum}) &&
            interval_admits(fact->interval, total) == fact->differs)
            return "a fact";
    }
    return old_reads_conflict(state) ? "what an earlier memory held" : NULL;
}

void encode_state(era_problem *problem, const era_state *state)
{
    era_premise premises[ERA_MAX_CONE];
    unsigned count = 0;
    for (uint32_t id = state->rule_count; id-- > 1 && count < ERA_MAX_CONE;) {
        const era_term *term = &state->rules[id].term;
        if (era_operator_is(term->op, ERA_INTERPRETED))
            premises[count++] = (era_premise){(uint16_t)id, false};
    }
    for (uint32_t i = 0; i < state->fact_count && count < ERA_MAX_CONE; i++)
        premises[count++] = (era_premise){(uint16_t)i, true};
    era_problem_init(problem, state, UINT16_MAX);
    era_encode(problem, premises, count);
    era_simplex_start(&problem->simplex);
}

static bool bound_holds(const era_problem *problem, int variable, era_interval interval)
{
    return !form_value(total, &(era_form){0, problem->sums[variable]}) ||
           interval_admits(interval, total);
}

static bool is_on_lattice(const era_problem *problem, int variable)
{
    const era_simplex_variable *x = &problem->simplex.variables[variable];
    if (x->modulus == 1 || !form_value(total, &(era_form){-x->residue, problem->sums[variable]}))
        return true;
    value_to_mpz(part, (value){.bits = (era_uint)x->modulus});
    return mpz_divisible_p(total, part);
}

static bool some_case_holds(const era_problem *problem, const era_choice *choice)
{
    for (const era_case *option = choice->cases; option < choice->cases + choice->count; option++) {
        bool holds = true;
        for (unsigned i = 0; i < option->count && holds; i++)
            holds = bound_holds(problem, option->bounds[i].variable, option->bounds[i].interval);
        if (holds)
            return true;
    }
    return false;
}

const char *false_constraint(const era_problem *problem)
{
    for (int variable = 0; variable < problem->simplex.variable_count; variable++) {
        if (!bound_holds(problem, variable, problem->simplex.variables[variable].bounds))
            return "an encoded bound";
        if (!is_on_lattice(problem, variable))
            return "an encoded congruence";
    }
    for (unsigned i = 0; i < problem->choice_count; i++)
        if (!some_case_holds(problem, &problem->choices[i]))
            return "an encoded choice";
    return problem->contradictory ? "an encoded contradiction" : NULL;
}

static int append_number(void *closure, era_text *text, era_operator op, uint32_t symbol)
{
    (void)closure;
    if (op == ERA_READ)
        return 0;
    era_append(text, op == ERA_VARIABLE ? "v" : op == ERA_APPLY ? "f" : "c");
    era_append_unsigned(text, symbol);
    return ERA_USER_NAME;
}

const era_names numbered_names = {append_number, NULL};

void fail_in_state(const char *claim, const era_state *state, const world *w)
{
    era_text text = {0};
    era_print_state(&text, state, &numbered_names);
    era_append(&text, " | where");
    for (uint32_t id = 1; id < state->rule_count; id++) {
        const era_term *term = &state->rules[id].term;
        if (term->op != ERA_VARIABLE || term->symbol >= w->count)
            continue;
        era_append(&text, " v");
        era_append_unsigned(&text, term->symbol);
        era_append(&text, "=");
        era_append(&text, describe_value(w->variables[term->symbol]));
    }
    fail("false claim of %s at level %d: %s", claim, state->context->level, era_string(&text));
    era_text_release(&text);
}
