/* The rules of completion that see a state: folding, identities, encodings for the prover, and
 * seeing through wrapping. Small terms are tried on all values of small types, and at the wrap
 * points of large ones. */
#include "testsuite/core/harness.h"
#include "testsuite/core/trial.h"

enum { X = 1, Y, INNER, OTHER, RESULT };
enum { SAMPLES = 32 };

#define FOR_EACH_OPERATOR(op) \
    for (era_operator op = ERA_CONVERT; (op) < ERA_OPERATOR_COUNT && !has_failed(); (op)++)

static era_context context;
static trial start, t, branch;
static uint64_t decided;

static void begin(era_type x, era_type y, era_type inner, era_type result)
{
    era_context_init(&context, ERA_LEVEL_ORDER);
    begin_trial(&start, &context, (era_type[TRIAL_VARIABLES]){0, x, y, inner, inner, result});
}

static void end(void)
{
    era_release(start.state);
    era_context_release(&context);
}

static era_operand number(era_variable like, era_uint bits)
{
    return constant_operand(&context, make_value(start.types[like], bits));
}

static unsigned values_of(era_variable v)
{
    return 1U << era_precision(start.types[v]);
}

static expression operation(era_operand a, era_operator op, era_operand b)
{
    return (expression){a, op, b, era_operator_is(op, ERA_TESTS_OVERFLOW) ? start.types[X] : 0};
}

static bool can_be_undefined(era_operator op)
{
    return op >= ERA_ABS && op <= ERA_MODULO;
}

/* What the state decides of a relation, and what it learns from it. */
static void examine_relation(expression relation)
{
    copy_trial(&branch, &t);
    decided += try_decide(&branch, relation) != ERA_UNKNOWN;
    try_assume(&branch, relation);
    check_trial(&branch);
    era_release(branch.state);
}

/* RESULT = a op b; then, if asked, completion from each value of RESULT back to the arguments. */
static void examine_term(era_operand a, era_operator op, era_operand b, bool backward)
{
    for (int defined = 0; defined <= can_be_undefined(op); defined++) {
        copy_trial(&t, &start);
        try_assign(&t, RESULT, operation(a, op, b), defined);
        check_trial(&t);
        for (unsigned r = 0; backward && r < values_of(RESULT); r++)
            examine_relation(operation(RESULT, ERA_EQUAL, number(RESULT, r)));
        era_release(t.state);
    }
}

static void for_all_small_types(void (*examine)(era_operator op))
{
    for (unsigned i = 0; i < SMALL_TYPE_COUNT * SMALL_TYPE_COUNT * SMALL_TYPE_COUNT; i++) {
        begin(small_type(i % SMALL_TYPE_COUNT), small_type(i / SMALL_TYPE_COUNT % SMALL_TYPE_COUNT),
              0, small_type(i / SMALL_TYPE_COUNT / SMALL_TYPE_COUNT));
        FOR_EACH_OPERATOR(op)
        if (!is_unary(op) || start.types[X] == start.types[Y])
            examine(op);
        end();
    }
}

static bool has_one_type(void)
{
    return start.types[X] == start.types[Y] && start.types[X] == start.types[RESULT];
}

static void examine_variables(era_operator op)
{
    add_all_environments(&start, Y);
    examine_term(X, op, Y, has_one_type() || start.count <= 16);
    add_all_environments(&start, X);
    if (start.types[X] == start.types[Y])
        examine_term(X, op, X, has_one_type());
}

static void operators_on_variables(void)
{
    for_all_small_types(examine_variables);
}

static void examine_constants(era_operator op)
{
    add_all_environments(&start, X);
    for (unsigned c = 0; c < values_of(Y) && !is_unary(op); c++) {
        examine_term(X, op, number(Y, c), has_one_type());
        if (!era_operator_is(op, ERA_COMMUTES))
            examine_term(number(Y, c), op, X, has_one_type());
    }
}

static void operators_with_a_constant(void)
{
    for_all_small_types(examine_constants);
}

/* Moves `start` on by INNER = inner for as long as `examine` runs. */
static void with_inner_term(expression inner, bool defined, void (*examine)(void))
{
    static trial before;
    copy_trial(&before, &start);
    try_assign(&start, INNER, inner, defined);
    examine();
    era_release(start.state);
    copy_trial(&start, &before);
    era_release(before.state);
}

static void examine_outer_terms(void)
{
    FOR_EACH_OPERATOR(op)
    {
        if (era_operator_is(op, ERA_TESTS_OVERFLOW))
            continue;
        examine_term(INNER, op, Y, false);
        if (!era_operator_is(op, ERA_COMMUTES) && !is_unary(op))
            examine_term(X, op, INNER, false);
    }
}

/* Absorption, cancellation, rounding by (x / y) * y and their likes. */
static void nested_operators(void)
{
    for (unsigned i = 0; i < SMALL_TYPE_COUNT; i++) {
        begin(small_type(i), small_type(i), small_type(i), small_type(i));
        add_all_environments(&start, Y);
        for (era_operator op = ERA_ABS; op <= ERA_MAXIMUM; op++)
            with_inner_term(operation(X, op, Y), false, examine_outer_terms);
        end();
    }
}

static void examine_equalities(void)
{
    for (unsigned c = 0; c < values_of(INNER) && !has_failed(); c++) {
        copy_trial(&t, &start);
        try_assign(&t, OTHER, operation(Y, ERA_ADD, number(INNER, c)), false);
        for (era_operator op = ERA_EQUAL; op <= ERA_NOT_EQUAL; op++) {
            examine_relation(operation(INNER, op, OTHER));
            examine_relation(operation(INNER, op, number(INNER, c)));
        }
        era_release(t.state);
    }
}

/* x + b and b - x against c and y + c, where the sums may be wider or narrower than x and y. */
static void equalities_through_wrapping(void)
{
    for (unsigned i = 0; i < SMALL_TYPE_COUNT * SMALL_TYPE_COUNT * 2; i++) {
        era_type type = small_type(i % SMALL_TYPE_COUNT);
        begin(type, small_type((i % SMALL_TYPE_COUNT) ^ (i / SMALL_TYPE_COUNT % 2)),
              small_type(i / SMALL_TYPE_COUNT / 2), type);
        add_all_environments(&start, Y);
        const unsigned offsets[] = {1, values_of(INNER) / 2};
        for (unsigned k = 0; k < COUNT_OF(offsets); k++)
            with_inner_term(operation(number(INNER, offsets[k]), k ? ERA_SUBTRACT : ERA_ADD, X),
                            false, examine_equalities);
        end();
    }
}

static void examine_second_product(void)
{
    examine_term(OTHER, ERA_MULTIPLY, Y, false);
}

/* x * y against z * y. Here z takes one value at a time, which the state is not told. */
static void products_with_a_shared_factor(void)
{
    for (unsigned i = 0; i < SMALL_TYPE_COUNT; i++) {
        begin(small_type(i), small_type(i), small_type(i), small_type(i));
        for (unsigned z = 0; z < values_of(OTHER); z++) {
            add_all_environments(&start, Y);
            for (unsigned k = 0; k < start.count; k++)
                start.environments[k].variables[OTHER] = make_value(start.types[OTHER], z);
            with_inner_term(operation(X, ERA_MULTIPLY, Y), true, examine_second_product);
        }
        end();
    }
}

static void selects(void)
{
    for (unsigned i = 0; i < SMALL_TYPE_COUNT * SMALL_TYPE_COUNT; i++) {
        era_type type = small_type(i % SMALL_TYPE_COUNT);
        begin(small_type(i / SMALL_TYPE_COUNT), type, ERA_TUPLE_TYPE, type);
        add_all_environments(&start, Y);
        for (unsigned arms = 0; arms < 4; arms++) {
            try_assign(
                &start, INNER,
                operation(arms & 1 ? Y : number(Y, 1), ERA_TUPLE, arms & 2 ? Y : number(Y, 0)),
                false);
            examine_term(X, ERA_SELECT, INNER, true);
        }
        end();
    }
}

static era_operand sampled_operand(void)
{
    era_variable v = X + random_below(INNER);
    return one_in(3) ? constant_operand(&context, random_value(start.types[v])) : v;
}

static expression sampled_operation(era_operator op)
{
    era_operand a = X + random_below(INNER);
    era_operand b = sampled_operand();
    return one_in(5) ? operation(b, op, a) : operation(a, op, b);
}

static void sample_wide_terms(void)
{
    static const uint8_t precisions[] = {32, 32, 64, 64, 65, 66,  67, 68,
                                         69, 70, 71, 72, 73, 128, 128};
    era_type types[4];
    for (unsigned i = 0; i < COUNT_OF(types); i++)
        types[i] = i && !one_in(4) ? types[0] : era_integer_type(PICK(precisions), one_in(2));
    begin(types[0], types[1], types[2], types[3]);
    copy_trial(&t, &start);
    for (t.count = 0; t.count < SAMPLES; t.count++)
        for (era_variable v = X; v <= RESULT; v++)
            t.environments[t.count].variables[v] = random_value(t.types[v]);
    for (era_variable target = INNER; target <= RESULT; target += RESULT - INNER) {
        expression e = sampled_operation(random_arithmetic());
        try_assign(&t, target, e, can_be_undefined(e.op) && one_in(3));
    }
    check_trial(&t);
    for (unsigned i = 0; i < 3 && t.count; i++) {
        value seen = value_in(&t, random_below(t.count), RESULT);
        era_operand other = i ? constant_operand(&context, seen) : sampled_operand();
        era_operator op = random_comparison();
        examine_relation(one_in(2) ? operation(RESULT, op, other) : operation(other, op, RESULT));
    }
    era_release(t.state);
    end();
}

static void wrap_points_of_wide_types(void)
{
    decided = 0;
    for_each_seed(6000, sample_wide_terms);
    expect_frequent("decided relations", decided, 100);
}

/* One of: x == c, x != c, x < c, x <= c, c < x, c <= x. */
enum { RELATION_KINDS = 6, EDGE_CONSTANTS = 3, EDGE_RELATIONS = RELATION_KINDS * EDGE_CONSTANTS };

static expression edge_relation(unsigned index, int sign)
{
    unsigned kind = index % RELATION_KINDS;
    era_operand c = number(X, (era_uint)(sign * (ERA_INFINITY - index / RELATION_KINDS)));
    return kind < 4 ? operation(X, ERA_EQUAL + kind, c) : operation(c, ERA_LESS + kind - 4, X);
}

/* A bound that steps onto ERA_INFINITY must not be taken for that very value. */
static void bounds_at_the_edge_of_saturation(void)
{
    era_type type = era_integer_type(ERA_MAX_PRECISION, true);
    begin(type, type, type, type);
    for (int sign = -1; sign <= 1; sign += 2) {
        for (start.count = 0; start.count < 2 * EDGE_CONSTANTS; start.count++)
            start.environments[start.count].variables[X] =
                make_value(type, (era_uint)(sign * (ERA_INFINITY - EDGE_CONSTANTS + start.count)));
        for (unsigned i = 0; i < EDGE_RELATIONS * EDGE_RELATIONS; i++) {
            copy_trial(&t, &start);
            try_assume(&t, edge_relation(i / EDGE_RELATIONS, sign));
            try_assume(&t, edge_relation(i % EDGE_RELATIONS, sign));
            for (unsigned last = 0; last < EDGE_RELATIONS; last++)
                examine_relation(edge_relation(last, sign));
            era_release(t.state);
        }
    }
    end();
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"completion: operators on variables, all types to 4 bits", operators_on_variables},
        {"completion: operators with a constant, all types to 4 bits", operators_with_a_constant},
        {"completion: nested operators, to 4 bits", nested_operators},
        {"completion: equalities through wrapping, to 4 bits", equalities_through_wrapping},
        {"completion: products with a shared factor, to 4 bits", products_with_a_shared_factor},
        {"completion: selects, to 4 bits", selects},
        {"completion: wrap points of wide types", wrap_points_of_wide_types},
        {"completion: bounds at the edge of saturation", bounds_at_the_edge_of_saturation},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
