/* The relational rules of semantic completion: what r = a op b says, in linear terms.
 *
 * A list of cases need only cover all values; they may overlap, and one may say nothing of r.
 */
#include "domain/order/form.h"
#include "domain/order/problem.h"
#include "domain/order/range.h"

/* One rule being encoded. */
typedef struct encoder {
    era_problem *problem;
    const era_state *state;
    const era_rule *rule;
    era_class r, a, b;
} encoder;

/* kr * r + ka * a + kb * b */
static era_form combine(const encoder *e, int64_t kr, int64_t ka, int64_t kb)
{
    era_form form = {0};
    if (kr)
        era_form_add_class(&form, e->state, e->r, kr, ERA_EXACT_WIDTH);
    if (ka)
        era_form_add_class(&form, e->state, e->a, ka, ERA_EXACT_WIDTH);
    if (kb)
        era_form_add_class(&form, e->state, e->b, kb, ERA_EXACT_WIDTH);
    return form;
}

static era_condition at_least(era_form form, era_int low)
{
    return (era_condition){form, era_at_least(low)};
}

static era_condition at_most(era_form form, era_int high)
{
    return (era_condition){form, era_at_most(high)};
}

static era_condition equals(era_form form, era_int value)
{
    return (era_condition){form, era_exactly(value)};
}

static void require(const encoder *e, era_condition condition)
{
    era_require(e->problem, &condition.form, condition.interval);
}

#define LIST(type, ...) \
    (const type[]){__VA_ARGS__}, sizeof((const type[]){__VA_ARGS__}) / sizeof(type)

/* All of a case's conditions hold, for at least one of the cases. */
#define CASE(...) ((era_conjunction){LIST(era_condition, __VA_ARGS__)})
#define ONE_OF(e, ...) era_require_one_of((e)->problem, LIST(era_conjunction, __VA_ARGS__))

/* The class's value if it is a constant in 1..ERA_MAX_COEFFICIENT, else 0. */
static int64_t small_positive(const era_state *state, era_class c)
{
    era_interval value = era_interval_of(state, c);
    bool fits = era_is_single(value) && value.low > 0 && value.low <= ERA_MAX_COEFFICIENT;
    return fits ? (int64_t)value.low : 0;
}

/* r differs from the unwrapped value by a multiple of 2^precision: by none, if exact. */
static void encode_linear(const encoder *e)
{
    const era_class_data *owner = &e->state->classes[e->r];
    era_term term = e->rule->term;
    unsigned precision = era_precision(term.type);
    era_form excess = combine(e, 1, 0, 0);
    era_form deep_excess = excess;
    if (excess.sum.count > 1 && (owner->flags & ERA_CLASS_PINNED))
        era_require(e->problem, &excess, owner->range.interval);
    if (!era_form_add_term(&excess, e->state, term, -1, ERA_EXACT_WIDTH))
        return;
    if (e->rule->flags & ERA_RULE_EXACT) {
        require(e, equals(excess, 0));
    } else if (precision <= 64) {
        /* Wraps along the way often cancel, as in (unsigned)i - (unsigned)first. */
        if (era_form_add_term(&deep_excess, e->state, term, -1, precision) &&
            !era_same_sum(&deep_excess.sum, &excess.sum))
            era_require_multiple(e->problem, &deep_excess, (era_int)1 << precision);
        era_require_multiple(e->problem, &excess, (era_int)1 << precision);
    }
}

/* (x / b) * b is in x - b + 1..x, given x >= 0 and b > 0. Here a is the quotient. */
static void encode_rounding(const encoder *e)
{
    era_term quotient = era_term_in(e->state, e->a, ERA_DIVIDE);
    if (quotient.args[1] != e->b || quotient.type != e->rule->term.type ||
        era_type_of(e->state, quotient.args[0]) != quotient.type)
        return;
    encoder x = *e;
    x.a = quotient.args[0];
    ONE_OF(e, CASE(at_most(combine(&x, 0, 1, 0), -1)), CASE(at_most(combine(&x, 0, 0, 1), 0)),
           CASE(at_most(combine(&x, 1, -1, 0), 0), at_least(combine(&x, 1, -1, 1), 1),
                at_least(combine(&x, 1, 0, 0), 0)));
}

/* a * b is 0 or in min(a) * b..max(a) * b, given a >= 0, b >= 0 and no wrapping. */
static void encode_factor(const encoder *e)
{
    encode_rounding(e);
    if (!(e->rule->flags & ERA_RULE_EXACT))
        return;
    era_interval range = era_interval_of(e->state, e->a);
    int64_t least = (int64_t)era_min(era_max(range.low, 1), ERA_MAX_COEFFICIENT);
    era_form a = combine(e, 0, 1, 0);
    era_condition b_is_negative = at_most(combine(e, 0, 0, 1), -1);
    ONE_OF(e, CASE(at_most(a, -1)), CASE(b_is_negative),
           CASE(equals(a, 0), equals(combine(e, 1, 0, 0), 0)),
           CASE(at_least(a, 1), at_least(combine(e, 1, 0, -least), 0)));
    if (era_abs(range.high) <= ERA_MAX_COEFFICIENT) {
        ONE_OF(e, CASE(b_is_negative), CASE(at_most(combine(e, 1, 0, -(int64_t)range.high), 0)));
    }
}

static void encode_product(const encoder *e)
{
    encode_factor(e);
    encode_factor(&(encoder){e->problem, e->state, e->rule, e->r, e->b, e->a});
}

/* a << b >= a, given a >= 0 and no wrapping. */
static void encode_shift_left(const encoder *e)
{
    if (e->rule->flags & ERA_RULE_EXACT)
        ONE_OF(e, CASE(at_most(combine(e, 0, 1, 0), -1)), CASE(at_least(combine(e, 1, -1, 0), 0)));
}

static bool same_value(const era_state *state, era_class a, era_class b)
{
    era_form difference = era_difference(state, a, b, ERA_EXACT_WIDTH);
    return !difference.sum.count && !difference.sum.too_big && !difference.constant;
}

/* Compares i * n, or the test whether it overflows, with a product m * n that does not wrap. */
static void encode_shared_factor(era_problem *problem, const era_rule *one, const era_rule *exact)
{
    const era_state *state = problem->state;
    int at = 0;
    while (at < 4 && !same_value(state, one->term.args[at & 1], exact->term.args[at >> 1]))
        at++;
    if (at == 4)
        return;
    encoder e = {problem, state, one, one->owner, exact->owner, one->term.args[at & 1]};
    encoder factors = {
        problem, state, one, one->owner, one->term.args[!(at & 1)], exact->term.args[!(at >> 1)]};
    era_form order = combine(&factors, 0, 1, -1);
    era_form r = combine(&e, 1, 0, 0);
    era_condition n_is_negative = at_most(combine(&e, 0, 0, 1), -1);
    era_condition i_is_negative = at_most(combine(&factors, 0, 1, 0), -1);
    era_condition smaller = at_most(combine(&e, 1, -1, 1), 0);
    era_condition same = equals(combine(&e, 1, -1, 0), 0);
    bool is_test = one->term.op == ERA_MULTIPLY_OVERFLOWS;

    if (!is_test && (one->flags & ERA_RULE_EXACT)) {
        /* i * n + n <= m * n, given i < m and n >= 0; and the other way round. */
        ONE_OF(&e, CASE(n_is_negative), CASE(at_most(order, -1), smaller),
               CASE(at_least(order, 1), at_least(combine(&e, 1, -1, -1), 0)),
               CASE(equals(order, 0), same));
        return;
    }
    era_type type = is_test ? (era_type)one->term.symbol : one->term.type;
    era_int most = era_interval_of(state, exact->owner).high;
    if (!era_type_widens(exact->term.type, type) && !era_fits(era_exactly(most), type))
        return;
    /* i * n does not wrap either, given 0 <= i <= m and n >= 0. */
    if (is_test) {
        ONE_OF(&e, CASE(n_is_negative), CASE(i_is_negative), CASE(at_least(order, 1)),
               CASE(equals(r, 0)));
        return;
    }
    ONE_OF(&e, CASE(n_is_negative), CASE(i_is_negative), CASE(at_least(order, 0)),
           CASE(at_least(r, 0), smaller));
    ONE_OF(&e, CASE(n_is_negative), CASE(i_is_negative), CASE(at_least(order, 1)),
           CASE(at_least(r, 0), at_most(combine(&e, 1, -1, 0), 0)));
}

/* a - c * r is a remainder, for a constant c > 0. */
static void encode_division_by(const encoder *e, int64_t c, bool floor)
{
    era_form rest = combine(e, -c, 1, 0);
    bool away = e->rule->term.op == ERA_EXACT_DIVIDE;
    if (away && (e->rule->flags & ERA_RULE_EXACT)) {
        require(e, equals(rest, 0));
        return;
    }
    era_require(e->problem, &rest, era_between(floor ? 0 : 1 - c, c - 1));
    era_form a = combine(e, 0, away ? -1 : 1, 0);
    if (!floor)
        ONE_OF(e, CASE(at_least(a, 0), at_least(rest, 0)), CASE(at_most(a, 0), at_most(rest, 0)));
}

/* a / b <= a / 2, given a >= 0 and b > 1. */
static void encode_division(const encoder *e)
{
    int64_t c = small_positive(e->state, e->b);

    if (c) {
        encode_division_by(e, c, e->rule->term.op == ERA_FLOOR_DIVIDE);
        return;
    }
    if (e->rule->term.op == ERA_EXACT_DIVIDE && !(e->rule->flags & ERA_RULE_EXACT))
        return;
    era_form b = combine(e, 0, 0, 1);
    ONE_OF(
        e, CASE(at_most(combine(e, 0, 1, 0), -1)), CASE(at_most(b, 0)),
        CASE(equals(b, 1), equals(combine(e, 1, -1, 0), 0)),
        CASE(at_least(b, 2), at_least(combine(e, -2, 1, 0), 0), at_least(combine(e, 1, 0, 0), 0)));

    /* a / b is 0 below b, and from there on in 1..a - b + 1. */
    ONE_OF(e, CASE(at_most(combine(e, 0, 1, 0), -1)), CASE(at_most(b, 0)),
           CASE(at_most(combine(e, 0, 1, -1), -1), equals(combine(e, 1, 0, 0), 0)),
           CASE(at_least(combine(e, 1, 0, 0), 1), at_most(combine(e, 1, -1, 1), 1)));
}

/* a >> b lies between a and 0 or -1, whatever the count. */
static void encode_shift_right(const encoder *e)
{
    era_interval count = era_interval_of(e->state, e->b);
    bool valid = count.low >= 0 && count.high < era_precision(e->rule->term.type);
    int64_t least =
        valid ? (int64_t)1 << era_min(count.low, __builtin_ctz(ERA_MAX_COEFFICIENT)) : 1;
    if (valid && count.high <= __builtin_ctz(least)) {
        encode_division_by(e, least, true);
        return;
    }
    era_form r = combine(e, 1, 0, 0);
    ONE_OF(e, CASE(at_least(r, 0), at_least(combine(e, -least, 1, 0), 0)),
           CASE(at_most(r, -1), at_most(combine(e, -1, 1, 0), 0)));
}

/* a % b < b, and it is a or at most a - b, given a >= 0 and b > 0. */
static void encode_remainder(const encoder *e)
{
    int64_t c = small_positive(e->state, e->b);
    era_form r = combine(e, 1, 0, 0);
    era_form removed = combine(e, -1, 1, 0);
    era_condition below_b = at_most(combine(e, 1, 0, -1), -1);
    era_condition b_not_positive = at_most(combine(e, 0, 0, 1), 0);
    if (c)
        era_require_multiple(e->problem, &removed, c);
    if (e->rule->term.op == ERA_MODULO) {
        ONE_OF(e, CASE(b_not_positive), CASE(at_least(r, 0), below_b));
        return;
    }
    ONE_OF(e, CASE(b_not_positive),
           CASE(at_most(removed, -1), at_most(r, 0), at_least(combine(e, 1, 0, 1), 1)),
           CASE(equals(removed, 0), below_b, at_least(combine(e, 1, 0, 1), 1)),
           CASE(at_least(r, 0), below_b, at_least(combine(e, -1, 1, -1), 0)));
}

static bool both_boolean(const encoder *e)
{
    return era_within(era_hull(era_interval_of(e->state, e->a), era_interval_of(e->state, e->b)),
                      era_between(0, 1));
}

static bool is_power_of_two(era_int x)
{
    return x > 0 && !(x & (x - 1));
}

/* What a & b says of a: 0 <= a & b <= a, given a >= 0; and a mask of low or high bits rounds. */
static void encode_and_argument(const encoder *e)
{
    era_interval mask = era_interval_of(e->state, e->b);
    era_form removed = combine(e, -1, 1, 0);
    era_type type = e->rule->term.type;
    if (era_is_single(mask)) {
        era_int cleared = (era_int)era_wrap(~(era_uint)mask.low, type);
        if (is_power_of_two(mask.low + 1))
            era_require_multiple(e->problem, &removed, mask.low + 1);
        if (era_precision(type) <= 64 && cleared >= 0)
            era_require(e->problem, &removed, era_between(0, cleared));
    }
    ONE_OF(e, CASE(at_most(combine(e, 0, 1, 0), -1)),
           CASE(at_least(removed, 0), at_least(combine(e, 1, 0, 0), 0)));
}

static void encode_and(const encoder *e)
{
    encoder swapped = *e;
    swapped.a = e->b;
    swapped.b = e->a;
    encode_and_argument(e);
    encode_and_argument(&swapped);
    if (both_boolean(e))
        require(e, at_least(combine(e, 1, -1, -1), -1));
}

/* |a - b| <= a ^ b <= a | b <= a + b and a, b <= a | b, given a >= 0 and b >= 0. */
static void encode_or(const encoder *e)
{
    int64_t other = e->rule->term.op == ERA_XOR;
    ONE_OF(e, CASE(at_most(combine(e, 0, 1, 0), -1)), CASE(at_most(combine(e, 0, 0, 1), -1)),
           CASE(at_least(combine(e, 1, -1, other), 0), at_least(combine(e, 1, other, -1), 0),
                at_most(combine(e, 1, -1, -1), 0)));
    if (other && both_boolean(e))
        require(e, at_most(combine(e, 1, 1, 1), 2));
}

static void encode_extremum(const encoder *e)
{
    int64_t sign = e->rule->term.op == ERA_MAXIMUM ? 1 : -1;
    era_form past_a = combine(e, sign, -sign, 0);
    era_form past_b = combine(e, sign, 0, -sign);
    require(e, at_least(past_a, 0));
    require(e, at_least(past_b, 0));
    ONE_OF(e, CASE(equals(past_a, 0)), CASE(equals(past_b, 0)));
}

static void encode_abs(const encoder *e)
{
    era_form a = combine(e, 0, 1, 0);
    if (e->rule->flags & ERA_RULE_EXACT)
        ONE_OF(e, CASE(at_least(a, 0), equals(combine(e, 1, -1, 0), 0)),
               CASE(at_most(a, -1), equals(combine(e, 1, 1, 0), 0)));
}

static void encode_select(const encoder *e)
{
    era_term arms = era_term_in(e->state, e->b, ERA_TUPLE);
    encoder arm = {e->problem, e->state, e->rule, e->r, arms.args[0], arms.args[1]};
    if (!arms.op)
        return;
    era_form condition = combine(e, 0, 1, 0);
    era_condition is_first = equals(combine(&arm, 1, -1, 0), 0);
    ONE_OF(e, CASE(at_least(condition, 1), is_first), CASE(at_most(condition, -1), is_first),
           CASE(equals(condition, 0), equals(combine(&arm, 1, 0, -1), 0)));
}

/* r is `inside` when the form lies in the interval, and the other truth value when not. */
static void encode_test(const encoder *e, era_form form, era_interval interval, bool inside)
{
    /* TRUE wraps to -1 in a signed type of one bit. */
    era_form r = combine(e, (int64_t)era_wrap(1, e->rule->term.type), 0, 0);
    era_conjunction within = CASE(equals(r, inside), (era_condition){form, interval});
    era_conjunction above = CASE(equals(r, !inside), at_least(form, interval.high + 1));
    if (interval.low == -ERA_INFINITY)
        ONE_OF(e, within, above);
    else
        ONE_OF(e, within, above, CASE(equals(r, !inside), at_most(form, interval.low - 1)));
}

static void encode_comparison(const encoder *e)
{
    unsigned op = e->rule->term.op;
    era_interval holds = op == ERA_LESS         ? era_at_most(-1)
                         : op == ERA_LESS_EQUAL ? era_at_most(0)
                                                : era_exactly(0);
    encode_test(e, combine(e, 0, 1, -1), holds, op != ERA_NOT_EQUAL);
}

static void encode_overflow_test(const encoder *e)
{
    era_type type = (era_type)e->rule->term.symbol;
    era_term tested = era_make_term(era_tested_operator(e->rule->term.op), type, e->a, e->b);
    era_form value = {0};
    if (era_precision(type) <= 64 &&
        era_form_add_term(&value, e->state, tested, 1, ERA_EXACT_WIDTH))
        encode_test(e, value, era_type_interval(type), false);
}

typedef void encoding(const encoder *e);

/* The rules for these operators hold where the arguments have the result's type: nothing wraps. */
static encoding *uniform_encoding(unsigned op)
{
    static encoding *const encodings[ERA_OPERATOR_COUNT] = {
        [ERA_DIVIDE] = encode_division,
        [ERA_EXACT_DIVIDE] = encode_division,
        [ERA_FLOOR_DIVIDE] = encode_division,
        [ERA_REMAINDER] = encode_remainder,
        [ERA_MODULO] = encode_remainder,
        [ERA_SHIFT_RIGHT] = encode_shift_right,
        [ERA_AND] = encode_and,
        [ERA_OR] = encode_or,
        [ERA_XOR] = encode_or,
        [ERA_MINIMUM] = encode_extremum,
        [ERA_MAXIMUM] = encode_extremum,
    };
    return encodings[op];
}

static void encode_rule(era_problem *problem, const era_rule *rule)
{
    const era_state *state = problem->state;
    era_term term = rule->term;
    encoder e = {problem, state, rule, rule->owner, term.args[0], term.args[1]};
    int64_t factors[2];
    if (era_linear_factors(state, term, factors))
        encode_linear(&e);
    else if (era_operator_is(term.op, ERA_COMPARES))
        encode_comparison(&e);
    else if (era_operator_is(term.op, ERA_TESTS_OVERFLOW))
        encode_overflow_test(&e);
    else if (term.op == ERA_SELECT)
        encode_select(&e);
    else if (term.op == ERA_ABS)
        encode_abs(&e);
    else if (term.op == ERA_SHIFT_LEFT)
        encode_shift_left(&e);
    else if (term.op == ERA_MULTIPLY)
        encode_product(&e);
    else if (uniform_encoding(term.op) && era_type_of(state, e.a) == term.type &&
             (term.op == ERA_SHIFT_RIGHT || era_type_of(state, e.b) == term.type))
        uniform_encoding(term.op)(&e);
}

static void encode_fact(era_problem *problem, const era_fact *fact)
{
    era_form form = era_fact_form(problem->state, fact);
    if (fact->differs)
        ONE_OF(&(encoder){.problem = problem}, CASE(at_most(form, fact->interval.low - 1)),
               CASE(at_least(form, fact->interval.high + 1)));
    else
        era_require(problem, &form, fact->interval);
}

/* The premise's rule if it multiplies two unknowns, else null. */
static const era_rule *product_of(const era_state *state, era_premise premise)
{
    const era_rule *rule = &state->rules[premise.is_fact ? 0 : premise.index];
    bool multiplies = rule->term.op == ERA_MULTIPLY || rule->term.op == ERA_MULTIPLY_OVERFLOWS;
    return multiplies && !state->classes[rule->term.args[0]].constant &&
                   !state->classes[rule->term.args[1]].constant
               ? rule
               : NULL;
}

static bool is_exact_product(const era_rule *rule)
{
    return rule->term.op == ERA_MULTIPLY && (rule->flags & ERA_RULE_EXACT);
}

/* 3 * trips <= n and n <= 3 * q + 2 give trips <= q, but no split of trips or q alone shows it. */
static void split_at_quotient(era_problem *problem, const era_rule *rule)
{
    const era_state *state = problem->state;
    bool rounds = rule->term.op == ERA_FLOOR_DIVIDE || rule->term.op == ERA_SHIFT_RIGHT;
    for (int i = 0, end = problem->simplex.variable_count; rounds && i < end; i++) {
        era_class trips = problem->sums[i].atoms[0];
        if (problem->sums[i].count != 1 ||
            era_precision(era_type_of(state, trips)) != ERA_MAX_PRECISION)
            continue;
        encoder e = {problem, state, rule, rule->owner, trips, 0};
        ONE_OF(&e, CASE(at_least(combine(&e, 1, -1, 0), 0)),
               CASE(at_most(combine(&e, 1, -1, 0), -1)));
    }
}

void era_encode(era_problem *problem, const era_premise *cone, unsigned count)
{
    const era_state *state = problem->state;
    for (unsigned i = 0; i < count; i++) {
        if (cone[i].is_fact)
            encode_fact(problem, &state->facts[cone[i].index]);
        else
            encode_rule(problem, &state->rules[cone[i].index]);
        const era_rule *product = product_of(state, cone[i]);
        for (unsigned j = 0; product && j < i; j++) {
            const era_rule *other = product_of(state, cone[j]);
            if (other && is_exact_product(other))
                encode_shared_factor(problem, product, other);
            else if (other && is_exact_product(product))
                encode_shared_factor(problem, other, product);
        }
    }
    for (unsigned i = 0; i < count && state->context->is_guarded; i++)
        if (!cone[i].is_fact)
            split_at_quotient(problem, &state->rules[cone[i].index]);
}
