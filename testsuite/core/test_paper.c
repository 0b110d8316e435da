/* The figures of the paper, through the domain's operations. */
#include "domain/operations/intersect.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/model.h"

enum { X = 1, Y, Z, A, B };
enum { F, G, H, R };
enum { ROUNDS = 16, NO_WIDENING = ERA_MAX_STATE_SIZE };

/* The state that the short functions below work on, and the type of all its values. */
static era_context context;
static era_state *state;
static era_type type;

static void begin(era_level level, era_type value_type)
{
    era_context_init(&context, level);
    state = era_nothing_known(&context);
    type = value_type;
}

static void end(void)
{
    check_structure(state);
    era_release(state);
    era_context_release(&context);
}

static era_class variable(era_variable v)
{
    return era_evaluate_variable(state, v, type);
}

static era_class number(int n)
{
    return era_evaluate_integer(state, type, n);
}

static era_class apply(uint32_t symbol, era_class a, era_class b)
{
    return era_evaluate(state, (era_term){ERA_APPLY, type, {a, b}, symbol});
}

static era_class operate(era_class a, era_operator op, era_class b)
{
    return era_evaluate(state, era_make_term(op, type, a, b));
}

static void identify(era_class a, era_class b)
{
    era_identify(state, a, b);
}

static bool equal(era_class a, era_class b)
{
    return era_find(state, a) == era_find(state, b);
}

static uint32_t count_rules(void)
{
    uint32_t count = 0;
    for (uint32_t id = 1; id < state->rule_count; id++)
        count += state->rules[id].term.op != ERA_REMOVED;
    return count;
}

static bool is_among(const void *closure, era_operator op, uint32_t symbol)
{
    return op == ERA_VARIABLE && (*(const unsigned *)closure >> symbol & 1);
}

static void reduce_to(unsigned variables)
{
    era_reduce(state, &(era_interest){is_among, &variables}, ERA_MAX_STATE_SIZE);
}

/* Intersects `state` with `other`, which it releases. True if `state` covered it already. */
static bool intersect_with(era_state *other)
{
    static const unsigned all = UINT32_MAX;
    era_interest everything = {is_among, &all};
    era_intersection *meet =
        era_begin_intersection(state, other, ERA_JOIN, &everything, &everything);
    bool covered = era_left_covers_right(meet);
    era_bound_ranges(meet, NULL, NULL);
    era_state *both = era_finish_intersection(meet);
    era_release(state);
    era_release(other);
    state = both;
    reduce_to(all);
    return covered;
}

static void term_evaluation(void)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    era_assign(state, Y, variable(A));
    era_assign(state, X, apply(H, variable(Y), 0));
    uint32_t before = count_rules();
    era_class g = apply(G, variable(A), variable(X));
    era_class whole = apply(F, g, apply(F, apply(H, variable(Y), 0), variable(B)));
    EXPECT(count_rules() == before + 4); /* g, b, and f twice */
    EXPECT(apply(G, variable(Y), apply(H, variable(A), 0)) == g);
    EXPECT(apply(F, g, apply(F, variable(X), variable(B))) == whole);
    EXPECT(count_rules() == before + 4);
    end();
}

static void commutativity(void)
{
    for (era_level level = ERA_LEVEL_SYMBOLS; level <= ERA_LEVEL_ORDER; level++) {
        begin(level, S32);
        era_class x = variable(X);
        era_class y = variable(Y);
        EXPECT(equal(operate(x, ERA_ADD, y), operate(y, ERA_ADD, x)) ==
               (level > ERA_LEVEL_SYMBOLS));
        EXPECT(!equal(operate(x, ERA_SUBTRACT, y), operate(y, ERA_SUBTRACT, x)));
        EXPECT(!equal(apply(F, x, y), apply(F, y, x)));
        end();
    }
}

/* a = g(f(x), f(b)) and f(b) = g(f(x), b) */
static void build_identification_figure(era_class a, era_class b)
{
    era_class fx = apply(F, variable(X), 0);
    era_class fb = apply(F, b, 0);
    identify(apply(G, fx, b), fb);
    identify(apply(G, fx, fb), a);
}

static void identification(void)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    era_class a = variable(A);
    era_class b = variable(B);
    build_identification_figure(a, b);
    era_class fx = apply(F, variable(X), 0);
    EXPECT(!equal(fx, apply(F, b, 0)) && !has_cycle(state));
    identify(variable(X), b);
    EXPECT(count_rules() == 6 && has_cycle(state));
    EXPECT(equal(fx, apply(F, b, 0)));
    EXPECT(equal(fx, apply(G, apply(G, fx, b), b)));
    EXPECT(equal(a, apply(G, fx, fx)));
    EXPECT(!equal(a, fx) && !equal(b, fx));
    end();
}

/* f is negation and g exclusive disjunction. */
static era_constant fold_booleans(void *host, uint32_t symbol, era_constant a, era_constant b)
{
    (void)host;
    era_uint other = symbol == F ? 1 : constant_value(&context, b).bits;
    return era_intern(&context.constants, ERA_BOOLEAN, constant_value(&context, a).bits ^ other);
}

static void inconsistency(void)
{
    for (int interpreted = 0; interpreted < 2; interpreted++) {
        begin(ERA_LEVEL_CONSTANTS, ERA_BOOLEAN);
        context.fold_application = interpreted ? fold_booleans : NULL;
        era_class truth = number(1);
        build_identification_figure(truth, number(0));
        EXPECT(!era_is_unreachable(state));
        identify(variable(X), number(0));
        EXPECT(era_is_unreachable(state) == interpreted);
        end();
    }
    /* With the operators themselves, TRUE = !x ^ !b is refuted as soon as x = b. */
    begin(ERA_LEVEL_CONSTANTS, ERA_BOOLEAN);
    era_class not_x = operate(variable(X), ERA_XOR, number(1));
    identify(operate(not_x, ERA_XOR, operate(variable(B), ERA_XOR, number(1))), number(1));
    EXPECT(!era_is_unreachable(state));
    identify(variable(X), variable(B));
    EXPECT(era_is_unreachable(state));
    end();
}

/* Both sides of the figure have a = y, and f(inner) = g(inner, a) where inner = f(a). */
static void build_intersection_side(era_variable with_a, era_variable with_inner)
{
    era_assign(state, Y, variable(A));
    era_assign(state, with_a, variable(A));
    era_class inner = apply(F, variable(A), 0);
    era_assign(state, with_inner, inner);
    identify(apply(F, inner, 0), apply(G, inner, variable(A)));
}

static void intersection(void)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    build_intersection_side(Z, X);
    identify(apply(F, variable(X), 0), variable(Z));
    era_state *second = state;
    state = era_nothing_known(&context);
    build_intersection_side(X, Z);
    EXPECT(!intersect_with(second));

    era_class a = variable(A);
    era_class inner = apply(F, a, 0);
    EXPECT(equal(a, variable(Y)));
    EXPECT(equal(apply(F, inner, 0), apply(G, inner, a)));
    EXPECT(equal(variable(Z), apply(F, variable(X), 0)));
    for (era_variable v = X; v <= Z; v += Z - X)
        EXPECT(!equal(variable(v), a) && !equal(variable(v), inner));
    EXPECT(intersect_with(era_copy(state)));
    end();
}

static void completion(void)
{
    begin(ERA_LEVEL_ALGEBRA, S32);
    era_assign(state, Y, operate(variable(Z), ERA_MULTIPLY, variable(A)));
    era_assign(state, X, operate(variable(Z), ERA_ADD, variable(Y)));
    EXPECT(!equal(variable(X), variable(Z)));
    identify(variable(A), number(0));
    EXPECT(equal(variable(Y), number(0)));
    EXPECT(equal(variable(X), variable(Z)));
    end();
}

static void results_flow_back(void)
{
    begin(ERA_LEVEL_ALGEBRA, S32);
    era_class x = variable(X);
    era_class y = variable(Y);
    era_class z = variable(Z);
    type = ERA_BOOLEAN;
    identify(operate(operate(x, ERA_EQUAL, y), ERA_AND, operate(y, ERA_EQUAL, z)), number(1));
    EXPECT(equal(x, z));
    end();
}

static void feedback_vertex_set(void)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    era_class x = variable(X);
    era_class y = variable(Y);
    era_class z = variable(Z);
    era_class g = apply(G, z, z);
    era_assign(state, A, x);
    identify(g, apply(R, y, 0));
    identify(x, apply(F, g, y));
    identify(y, apply(H, z, 0));
    identify(y, apply(F, g, x));
    identify(z, apply(H, g, 0));
    era_state *before = era_copy(state);
    uint32_t rules = count_rules();
    EXPECT(has_cycle(state));
    era_remove_feedback_rules(state);
    EXPECT(!has_cycle(state));
    EXPECT(count_rules() >= rules - 3 && era_variable_count(state) == 4);
    for (const era_rule *rule = state->rules; rule < state->rules + state->rule_count; rule++)
        EXPECT(rule->term.op == ERA_REMOVED || era_lookup(before, rule->term) == rule->owner);
    era_release(before);
    end();
}

static void removal_and_reduction(void)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    era_assign(state, Y, variable(A));
    era_assign(state, X, apply(F, variable(A), 0));
    era_assign(state, Z, apply(G, variable(B), 0));
    apply(H, variable(X), 0);
    era_remove_variable(state, A, type);
    era_remove_variable(state, B, type);
    reduce_to(UINT32_MAX);
    EXPECT(count_rules() == 3); /* x = f(y); nothing is left to say of z or h(x) */
    EXPECT(equal(variable(X), apply(F, variable(Y), 0)));
    EXPECT(!equal(variable(A), variable(Y)));
    EXPECT(!equal(variable(Z), apply(G, variable(B), 0)));
    reduce_to(0);
    EXPECT(era_size(state) == 0);
    end();
}

static void increment_keeps_old_facts(void)
{
    for (int defined = 0; defined < 2; defined++) {
        begin(ERA_LEVEL_ORDER, S32);
        era_assume(state, era_relate(number(0), ERA_LESS, variable(X)));
        era_assume(state, era_relate(variable(Y), ERA_LESS_EQUAL, variable(X)));
        era_assign(state, Z, apply(F, variable(X), 0));
        era_term next = era_make_term(ERA_ADD, type, variable(X), number(1));
        era_assign(state, X, era_evaluate(state, next));
        if (defined)
            era_assume_defined(state, next);
        reduce_to(UINT32_MAX);
        era_truth expected = defined ? ERA_TRUE : ERA_UNKNOWN; /* it may have wrapped */
        EXPECT(era_decide(state, era_relate(number(1), ERA_LESS, variable(X))) == expected);
        EXPECT(era_decide(state, era_relate(variable(Y), ERA_LESS, variable(X))) == expected);
        EXPECT(equal(variable(Z), apply(F, operate(variable(X), ERA_SUBTRACT, number(1)), 0)));
        end();
    }
}

/* x := f(y); if f(x) = f(y) then while y = f(g(y)) do y := g(y). Stores the size of the head's
 * state after each round, and returns the number of rounds until it is stable, or ROUNDS. */
static unsigned iterate_divergent_loop(uint32_t threshold, uint32_t *sizes)
{
    begin(ERA_LEVEL_SYMBOLS, S32);
    era_assign(state, X, apply(F, variable(Y), 0));
    identify(apply(F, variable(X), 0), variable(X));
    unsigned round = 0;
    for (; round < ROUNDS; round++) {
        era_state *head = era_copy(state);
        era_class g = apply(G, variable(Y), 0);
        identify(variable(Y), apply(F, g, 0));
        era_assign(state, Y, g);
        era_state *back = state;
        state = head;
        bool weakened = era_limit_cycles(head, back, threshold);
        if (intersect_with(back) && !weakened)
            break;
        sizes[round] = era_size(state);
    }
    end();
    return round;
}

static void divergence_without_widening(void)
{
    uint32_t sizes[ROUNDS] = {0};
    EXPECT(iterate_divergent_loop(NO_WIDENING, sizes) == ROUNDS);
    for (unsigned round = 1; round < ROUNDS; round++)
        EXPECT(sizes[round] > sizes[round - 1]);
}

static void convergence_with_widening(void)
{
    uint32_t sizes[ROUNDS];
    unsigned with_small_threshold = iterate_divergent_loop(0, sizes);
    unsigned with_larger_threshold = iterate_divergent_loop(8, sizes);
    EXPECT(with_small_threshold < with_larger_threshold && with_larger_threshold < ROUNDS);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"paper: term evaluation", term_evaluation},
        {"paper: commutativity", commutativity},
        {"paper: identification", identification},
        {"paper: inconsistency of xor and negation", inconsistency},
        {"paper: intersection", intersection},
        {"paper: completion", completion},
        {"paper: results flow back to arguments", results_flow_back},
        {"paper: the FVS transformation", feedback_vertex_set},
        {"paper: term removal and state reduction", removal_and_reduction},
        {"paper: x := x + 1 keeps the facts of the old x", increment_keeps_old_facts},
        {"paper: the loop of section 3.2 grows without widening", divergence_without_widening},
        {"paper: the loop of section 3.2 converges with widening", convergence_with_widening},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
