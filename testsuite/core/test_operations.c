/* Random sequences of the domain's operations, against sets of concrete environments. */
#include "domain/operations/intersect.h"
#include "domain/order/prover.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/trial.h"

enum { FIRST_ENVIRONMENTS = 24, STEPS = 16, BRANCH_STEPS = 4 };

static era_context context;
static struct {
    uint64_t decided, proved, bounded, joined, covered, cyclic;
} seen;

static era_variable random_variable(void)
{
    return 1 + random_below(one_in(3) ? TRIAL_VARIABLES - 1 : 3);
}

static era_operand random_operand(const trial *t, era_variable like)
{
    if (!one_in(3))
        return random_variable();
    value v = one_in(3) ? value_in(t, random_below(t->count), like) : random_value(t->types[like]);
    return constant_operand(&context, v);
}

static expression random_expression(const trial *t, era_operator op)
{
    era_variable a = random_variable();
    era_operand b = random_operand(t, a);
    uint32_t symbol = era_operator_is(op, ERA_TESTS_OVERFLOW) ? t->types[random_variable()] : 0;
    return one_in(4) ? (expression){b, op, a, symbol} : (expression){a, op, b, symbol};
}

static expression negation(expression e)
{
    era_relation opposite = era_opposite(era_relate(0, e.op, 1));
    return opposite.left ? (expression){e.b, opposite.op, e.a, 0}
                         : (expression){e.a, opposite.op, e.b, 0};
}

static void assign_to(trial *t, era_variable target, expression e)
{
    bool survives = compute(era_make_leaf(e.op, t->types[target], e.symbol), value_in(t, 0, e.a),
                            value_in(t, 0, e.b))
                        .exact;
    try_assign(t, target, e, e.op >= ERA_ABS && e.op <= ERA_MODULO && survives && one_in(2));
}

static void assign(trial *t)
{
    expression e = random_expression(t, one_in(8) ? ERA_APPLY : random_arithmetic());
    if (e.op == ERA_APPLY && one_in(2))
        e.b = 0;
    assign_to(t, random_variable(), e);
}

static void assume(trial *t)
{
    expression e = random_expression(t, random_comparison());
    try_assume(t, holds_in(t, random_below(t->count), e) ? e : negation(e));
}

/* More facts than a state has room for. */
static void exclude_many_values(trial *t)
{
    era_variable v = random_variable();
    for (unsigned i = 0; i < ERA_MAX_FACTS + 8; i++) {
        value excluded = make_value(t->types[v], 2 * i + 1);
        expression e = {v, ERA_NOT_EQUAL, constant_operand(&context, excluded), 0};
        if (holds_in(t, 0, e))
            try_assume(t, e);
    }
}

static void assume_within(trial *t)
{
    era_variable v = random_variable();
    era_interval interval = {1, 0};
    for (unsigned i = 0; i < t->count; i++) {
        era_operand constant = constant_operand(&context, value_in(t, i, v));
        interval = era_hull(
            interval, era_constant_interval(&context.constants, constant & ~ERA_CONSTANT_TAG));
    }
    era_assume_within(t->state, class_of(t, v), interval);
}

static void read_anything(trial *t)
{
    era_variable v = random_variable();
    era_remove_variable(t->state, v, t->types[v]);
    for (unsigned i = 0; i < t->count; i++)
        t->environments[i].variables[v] = random_value(t->types[v]);
}

static bool is_in_mask(const void *closure, era_operator op, uint32_t symbol)
{
    (void)op;
    return *(const uint64_t *)closure >> symbol & 1;
}

static void reduce(trial *t)
{
    uint64_t live = random_bits();
    live |= random_bits();
    era_reduce(t->state, &(era_interest){is_in_mask, &live}, one_in(4) ? random_below(16) : 160);
}

static void break_cycles(trial *t)
{
    bool cyclic = has_cycle(t->state);
    seen.cyclic += cyclic;
    EXPECT(era_remove_feedback_rules(t->state) == cyclic);
    EXPECT(!has_cycle(t->state));
}

static void decide(trial *t)
{
    for (int i = 0; i < 4; i++)
        seen.decided += try_decide(t, random_expression(t, random_comparison())) != ERA_UNKNOWN;
}

static void bound_a_form(trial *t)
{
    era_form form = {0};
    for (unsigned atoms = 1 + random_below(3); atoms; atoms--) {
        era_class c = class_of(t, random_variable());
        era_form_add_class(&form, t->state, c, (int)random_below(5) - 2, ERA_EXACT_WIDTH);
    }
    era_int bound = era_prove_upper_bound(t->state, &form, one_in(2) ? 64 : ERA_INFINITY - 1);
    seen.bounded += bound < era_form_interval(t->state, &form).high;
    mpz_t number;
    mpz_init(number);
    for (unsigned i = 0; i < t->count; i++) {
        world w = {.variables = t->environments[i].variables, .count = TRIAL_VARIABLES};
        if (!false_claim(t->state, &w) && form_value(number, &form) &&
            !interval_admits(era_at_most(bound), number))
            fail_in_state("an upper bound", t->state, &w);
    }
    mpz_clear(number);
}

static void take_steps(trial *t, unsigned count)
{
    static void (*const steps[])(trial *) = {
        assign, assign,        assign,        assign, assign,       assign, assume,      assume,
        assume, assume_within, read_anything, reduce, break_cycles, decide, bound_a_form};
    for (; count && !has_failed(); count--) {
        PICK(steps)(t);
        check_trial(t);
    }
}

static void propose_sums(era_intersection *meet)
{
    era_member members[TRIAL_VARIABLES];
    unsigned count = era_list_members(meet, members, TRIAL_VARIABLES);
    for (unsigned i = 0; i < count; i++) {
        era_form form = {0};
        era_form_add_atom(&form, members[i].pair, one_in(4) ? 2 : 1);
        era_form_add_atom(&form, members[random_below(count)].pair, -1);
        if (one_in(3))
            era_form_add_atom(&form, members[random_below(count)].pair, 1);
        era_relate_pairs(meet, &form.sum);
    }
}

static void intersect(trial *left, trial *right)
{
    uint64_t live = UINT64_MAX;
    uint64_t varying = random_bits();
    era_interest interests[] = {{is_in_mask, &live}, {is_in_mask, &varying}};
    era_state *before = era_copy(left->state);
    era_intersection *meet = era_begin_intersection(
        left->state, right->state, random_below(ERA_WIDEN_HARD + 1), &interests[0], &interests[1]);
    if (era_left_covers_right(meet)) {
        seen.covered++;
        check_claims(right, before);
    }
    era_enrich_intersection(meet);
    era_bound_ranges(meet, NULL, NULL);
    propose_sums(meet);
    era_state *both = era_finish_intersection(meet);
    check_trial(left);
    check_trial(right);
    era_release(before);
    era_release(left->state);
    left->state = both;
    for (unsigned i = 0; i < right->count && left->count < 2 * FIRST_ENVIRONMENTS; i++)
        left->environments[left->count++] = right->environments[i];
    seen.joined += both->fact_count;
}

static void branch_and_join(trial *t)
{
    static trial other;
    expression test = random_expression(t, random_comparison());
    copy_trial(&other, t);
    if (holds_in(t, 0, test) && !holds_in(t, t->count - 1, test)) {
        try_assume(t, test);
        try_assume(&other, negation(test));
    }
    take_steps(t, random_below(BRANCH_STEPS));
    take_steps(&other, random_below(BRANCH_STEPS));
    if (one_in(2))
        reduce(t);
    if (!has_failed())
        intersect(t, &other);
    check_trial(t);
    era_complete(t->state);
    check_trial(t);
    era_release(other.state);
}

static void begin_random_trial(trial *t, era_level level)
{
    era_type types[TRIAL_VARIABLES] = {0, random_type()};
    for (era_variable v = 2; v < TRIAL_VARIABLES; v++)
        types[v] = v <= 4 ? types[1] : v == 5 ? types[1] ^ ERA_TYPE_SIGNED : random_type();
    era_context_init(&context, level);
    context.thrifty = one_in(4);
    begin_trial(t, &context, types);
    for (; t->count < FIRST_ENVIRONMENTS; t->count++)
        for (era_variable v = 1; v < TRIAL_VARIABLES; v++)
            t->environments[t->count].variables[v] = random_value(types[v]);
    if (one_in(4))
        t->state->clock = UINT16_MAX - random_below(STEPS);
}

static void end_trial(trial *t)
{
    era_release(t->state);
    era_context_release(&context);
}

static void run_sequence(void)
{
    static trial t;
    begin_random_trial(&t, one_in(3) ? random_below(ERA_LEVEL_ORDER) : ERA_LEVEL_ORDER);
    if (one_in(64))
        exclude_many_values(&t);
    unsigned steps = one_in(64) ? 10 * STEPS : STEPS;
    for (unsigned step = 0; step < steps && !has_failed(); step++)
        if (one_in(6))
            branch_and_join(&t);
        else
            take_steps(&t, 1);
    end_trial(&t);
}

/* Three inputs, four values computed from them, a few relations, and then every question. */
static void question_the_prover(void)
{
    static trial t;
    begin_random_trial(&t, ERA_LEVEL_ORDER);
    for (era_variable target = 4; target < TRIAL_VARIABLES; target++) {
        expression e = random_expression(&t, random_arithmetic());
        e.a = 1 + random_below(target - 1);
        assign_to(&t, target, e);
    }
    for (unsigned count = 1 + random_below(4); count; count--)
        assume(&t);
    for (era_variable a = 1; a < TRIAL_VARIABLES; a++) {
        bound_a_form(&t);
        for (era_variable b = 1; b < a; b++) {
            era_class left = class_of(&t, a);
            era_relation relation = era_relate(left, random_comparison(), class_of(&t, b));
            if (era_decide_directly(t.state, relation) == ERA_UNKNOWN)
                seen.proved += try_decide(&t, (expression){a, relation.op, b, 0}) != ERA_UNKNOWN;
        }
    }
    end_trial(&t);
}

static void random_proofs(void)
{
    for_each_seed(5000, question_the_prover);
    expect_frequent("relations that took a proof", seen.proved, 100);
    expect_frequent("bounds that took a proof", seen.bounded, 10);
}

static void random_sequences(void)
{
    for_each_seed(5000, run_sequence);
    expect_frequent("decided relations", seen.decided, 500);
    expect_frequent("facts kept by a join", seen.joined, 200);
    expect_frequent("covered states", seen.covered, 100);
    expect_frequent("cyclic grammars", seen.cyclic, 8);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"random sequences of operations are sound", random_sequences},
        {"random questions to the prover get true answers", random_proofs},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
