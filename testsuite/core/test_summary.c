/* Summaries: what one state says of a few values, recalled in another state of another context. */
#include "passes/graph/summary.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/trial.h"

enum { ENVIRONMENTS = 24, STEPS = 8 };

static era_context here, there;
static trial from, to;
static era_summary summary;
static struct {
    uint64_t terms, facts, decided;
} seen;

/* Variables trade places on the way, so that no number means the same on both sides. */
static era_variable mirrored(era_variable v)
{
    return TRIAL_VARIABLES - v;
}

static void begin(const era_type *types)
{
    era_type mirrored_types[TRIAL_VARIABLES] = {0};
    for (era_variable v = 1; v < TRIAL_VARIABLES; v++)
        mirrored_types[mirrored(v)] = types[v];
    era_context_init(&here, ERA_LEVEL_ORDER);
    era_context_init(&there, ERA_LEVEL_ORDER);
    begin_trial(&from, &here, types);
    begin_trial(&to, &there, mirrored_types);
}

static void begin_with_integers(void)
{
    begin((const era_type[TRIAL_VARIABLES]){0, S32, S32, S32, S32, S32, S32, S32});
}

static void end(void)
{
    era_release(from.state);
    era_release(to.state);
    era_context_release(&here);
    era_context_release(&there);
}

/* Of the first `count` variables. */
static void carry(unsigned count, bool with_memory)
{
    era_class ports[ERA_MAX_PORTS];
    era_summarize(from.state, 1, count, with_memory, &summary);
    for (unsigned i = 0; i < count; i++)
        ports[i] = class_of(&to, mirrored(1 + i));
    era_recall(to.state, &summary, ports);
}

static era_operand number(era_context *context, int n)
{
    return constant_operand(context, make_value(S32, (era_uint)n));
}

static era_truth recalled(era_variable a, era_operator op, era_variable b)
{
    return try_decide(&to, (expression){mirrored(a), op, mirrored(b), 0});
}

static void order_between_ports(void)
{
    begin_with_integers();
    try_assume(&from, (expression){1, ERA_LESS, 2, 0});
    try_assume(&from, (expression){2, ERA_LESS, 3, 0});
    carry(2, false);
    EXPECT(era_summary_says_something(&summary));
    EXPECT(recalled(1, ERA_LESS, 2) == ERA_TRUE);
    EXPECT(recalled(2, ERA_LESS, 3) == ERA_UNKNOWN);
    end();
}

static void equal_and_constant_ports(void)
{
    begin_with_integers();
    try_assume(&from, (expression){1, ERA_EQUAL, 2, 0});
    try_assume(&from, (expression){3, ERA_EQUAL, number(&here, -7), 0});
    carry(3, false);
    EXPECT(recalled(1, ERA_EQUAL, 2) == ERA_TRUE);
    EXPECT(try_decide(&to, (expression){mirrored(3), ERA_EQUAL, number(&there, -7), 0}) ==
           ERA_TRUE);
    EXPECT(era_equal_by_reasoning(to.state, class_of(&to, mirrored(1))));
    end();
}

static void sums_that_may_wrap(void)
{
    for (int is_defined = 0; is_defined < 2; is_defined++) {
        begin_with_integers();
        try_assign(&from, 1, (expression){2, ERA_ADD, number(&here, 1), 0}, is_defined);
        carry(2, false);
        EXPECT(recalled(2, ERA_LESS, 1) == (is_defined ? ERA_TRUE : ERA_UNKNOWN));
        end();
    }
}

/* Each function numbers its function symbols anew. */
static void function_symbols_stay_behind(void)
{
    begin_with_integers();
    try_assign(&from, 1, (expression){2, ERA_APPLY, 0, 1}, false);
    carry(2, false);
    EXPECT(!era_summary_says_something(&summary));
    end();
}

static era_class read_through(trial *t, era_variable address)
{
    era_term term = era_make_term(ERA_READ, S32, class_of(t, address), 0);
    return era_read(t->state, (era_access){term, 0});
}

static era_aliasing always(void *closure, const era_access *access)
{
    (void)access;
    return *(era_aliasing *)closure;
}

/* Whether v1 < *v2 arrives, after a store that is related to *v2 in the given way. */
static bool bound_in_memory_arrives(bool with_memory, era_aliasing store)
{
    begin((const era_type[TRIAL_VARIABLES]){0, S32, U64});
    era_class length = read_through(&from, 2);
    era_assume(from.state, era_relate(class_of(&from, 1), ERA_LESS, length));
    era_remove_aliases(from.state, always, &store);
    carry(2, with_memory);
    length = read_through(&to, mirrored(2));
    era_truth truth =
        era_decide(to.state, era_relate(class_of(&to, mirrored(1)), ERA_LESS, length));
    end();
    return truth == ERA_TRUE;
}

static void memory_behind_ports(void)
{
    EXPECT(bound_in_memory_arrives(true, ERA_NO_ALIAS));
    EXPECT(!bound_in_memory_arrives(false, ERA_NO_ALIAS));
    EXPECT(!bound_in_memory_arrives(true, ERA_NO_ALIAS_BY_TYPE));
    EXPECT(!bound_in_memory_arrives(true, ERA_MAY_ALIAS));
}

static era_variable random_variable(void)
{
    return 1 + random_below(TRIAL_VARIABLES - 1);
}

static expression random_expression(const trial *t, era_operator op)
{
    era_variable a = random_variable();
    era_operand b = one_in(3) ? constant_operand(t->state->context, random_value(t->types[a]))
                              : random_variable();
    uint32_t symbol = era_operator_is(op, ERA_TESTS_OVERFLOW) ? t->types[random_variable()] : 0;
    return (expression){a, op, b, symbol};
}

/* Like the next, it keeps the first environment, so that the state stays reachable. */
static void assume_something(trial *t)
{
    expression e = random_expression(t, random_comparison());
    if (holds_in(t, 0, e))
        try_assume(t, e);
}

static void assign_something(trial *t)
{
    era_variable target = random_variable();
    expression e = random_expression(t, random_arithmetic());
    outcome first = compute(era_make_leaf(e.op, t->types[target], e.symbol), value_in(t, 0, e.a),
                            value_in(t, 0, e.b));
    try_assign(t, target, e, e.op >= ERA_ABS && e.op <= ERA_MODULO && first.exact && one_in(2));
}

/* The other side agrees on the ports, and on nothing else. */
static void pass_environments(unsigned count)
{
    for (to.count = 0; to.count < from.count; to.count++)
        for (era_variable v = 1; v < TRIAL_VARIABLES; v++)
            to.environments[to.count].variables[mirrored(v)] =
                v <= count ? value_in(&from, to.count, v) : random_value(from.types[v]);
}

static void carry_a_random_state(void)
{
    era_type types[TRIAL_VARIABLES] = {0, random_type()};
    for (era_variable v = 2; v < TRIAL_VARIABLES; v++)
        types[v] = one_in(4) ? random_type() : types[1];
    begin(types);
    for (; from.count < ENVIRONMENTS; from.count++)
        for (era_variable v = 1; v < TRIAL_VARIABLES; v++)
            from.environments[from.count].variables[v] = random_value(types[v]);
    /* The long runs overfill the summary. */
    for (unsigned steps = random_below(one_in(8) ? 8 * STEPS : STEPS); steps; steps--)
        (one_in(2) ? assume_something : assign_something)(&from);

    unsigned count = 1 + random_below(ERA_MAX_PORTS);
    pass_environments(count);
    for (unsigned steps = random_below(3); steps; steps--)
        assume_something(&to);
    carry(count, false);
    check_trial(&to);
    for (unsigned i = 0; i < STEPS; i++)
        seen.decided += try_decide(&to, random_expression(&to, random_comparison())) != ERA_UNKNOWN;
    seen.terms += summary.term_count;
    seen.facts += summary.fact_count;
    end();
}

static void random_summaries(void)
{
    for_each_seed(3000, carry_a_random_state);
    expect_frequent("terms in summaries", seen.terms, 500);
    expect_frequent("facts in summaries", seen.facts, 100);
    expect_frequent("decided relations", seen.decided, 500);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"a summary orders its ports, and no other variable", order_between_ports},
        {"equal and constant ports are recalled", equal_and_constant_ports},
        {"a recalled sum is exact only if it was", sums_that_may_wrap},
        {"function symbols stay out of summaries", function_symbols_stay_behind},
        {"a summary holds memory only if asked, and if its bytes survive", memory_behind_ports},
        {"random summaries are true where they are recalled", random_summaries},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
