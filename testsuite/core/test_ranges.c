/* The rules of range.c: no value that can occur may be excluded. */
#include "domain/order/range.h"
#include "testsuite/core/concrete.h"
#include "testsuite/core/harness.h"

enum { MAX_VALUES = 16, MAX_RANGES = 256, TINY_TYPE_COUNT = 4 };

/* A range of a small type, and its values as a set of their low bits. */
typedef struct listed_range {
    era_range range;
    unsigned members;
} listed_range;

typedef struct range_list {
    listed_range at[MAX_RANGES];
    value values[MAX_VALUES];
    unsigned count, value_count;
    era_type type;
} range_list;

/* One operator on all values of its argument types. */
typedef struct table {
    era_term term;
    const range_list *a, *b, *result;
    outcome outcomes[MAX_VALUES][MAX_VALUES];
} table;

static range_list lists[SMALL_TYPE_COUNT];

static unsigned members_of(const range_list *list, const era_range *range)
{
    unsigned members = 0;
    for (unsigned i = 0; i < list->value_count; i++)
        members |= (unsigned)range_admits(range, list->values[i]) << i;
    return members;
}

static era_range range_of_value(value v)
{
    bool huge = !era_is_signed(v.type) && (era_int)v.bits < 0;
    return (era_range){era_exactly(huge ? ERA_INFINITY : (era_int)v.bits), ~(uint64_t)v.bits,
                       (uint64_t)v.bits};
}

static void list_range(range_list *list, era_range range)
{
    unsigned members = members_of(list, &range);
    for (unsigned i = 0; i < list->count; i++)
        if (list->at[i].members == members)
            return;
    list->at[list->count++] = (listed_range){range, members};
}

/* The tightest range of each set of values; at 4 bits, of each set of one or two. */
static void list_ranges(range_list *list, era_type type)
{
    *list = (range_list){.type = type, .value_count = 1U << era_precision(type)};
    for (unsigned i = 0; i < list->value_count; i++)
        list->values[i] = make_value(type, i);
    list_range(list, era_type_range(type));
    for (unsigned set = 1; set < 1U << list->value_count; set++) {
        era_range range = {{1, 0}, UINT64_MAX, UINT64_MAX};
        if (list->value_count == MAX_VALUES && __builtin_popcount(set) > 2)
            continue;
        for (unsigned i = 0; i < list->value_count; i++) {
            era_range one = range_of_value(list->values[i]);
            range = set >> i & 1 ? era_range_hull(&range, &one) : range;
        }
        list_range(list, range);
    }
}

static era_operation operation_on(era_term term, era_range a, era_range b, bool exact)
{
    return (era_operation){term, {a, is_unary(term.op) ? a : b}, exact};
}

/* The values that the arguments and the result take together. */
typedef struct solutions {
    unsigned a, b, result;
    bool all_exact;
} solutions;

static solutions solve(const table *t, unsigned a, unsigned b, unsigned results, bool exact)
{
    solutions found = {.all_exact = true};
    for (; a; a &= a - 1)
        for (unsigned rest = b; rest; rest &= rest - 1) {
            const outcome *o = &t->outcomes[__builtin_ctz(a)][__builtin_ctz(rest)];
            unsigned result = 1U << ((unsigned)o->value.bits & (t->result->value_count - 1));
            if (!(results & result) || (exact && !o->exact))
                continue;
            found = (solutions){found.a | (a & -a), found.b | (rest & -rest), found.result | result,
                                found.all_exact && o->exact};
        }
    return found;
}

static bool admits_all(const range_list *list, const era_range *range, unsigned members)
{
    for (; members; members &= members - 1)
        if (!range_admits(range, list->values[__builtin_ctz(members)]))
            return false;
    return true;
}

static void check_rules(const table *t, const listed_range *a, const listed_range *b,
                        const listed_range *result, bool exact)
{
    solutions found = solve(t, a->members, b->members, result->members, exact);
    era_operation operation = operation_on(t->term, a->range, b->range, exact);
    era_range args[2];
    era_range narrowed = result->range;
    era_range_backward(&operation, &result->range, args);
    era_range_forward(&operation, &narrowed);
    bool forward =
        admits_all(t->result, &narrowed, found.result) && (found.all_exact || !operation.exact);
    bool backward = admits_all(t->a, &args[0], found.a) &&
                    (is_unary(t->term.op) || admits_all(t->b, &args[1], found.b));
    if (!forward || !backward)
        fail("%s, exact %d, %s, with value sets %#x, %#x and %#x", forward ? "backward" : "forward",
             exact, describe_term(t->term, t->a->values[0], t->b->values[0]), a->members,
             b->members, result->members);
}

static void check_table(const table *t, bool all_results)
{
    unsigned b_count = is_unary(t->term.op) ? 1 : t->b->count;
    unsigned result_count = all_results || b_count == 1 ? t->result->count : 2;
    bool may_wrap = t->term.op <= ERA_SHIFT_LEFT;
    for (unsigned k = 0; k < t->a->count * b_count && !has_failed(); k++)
        for (unsigned r = 0; r < result_count; r++) {
            unsigned result = r && result_count == 2 ? random_below(t->result->count) : r;
            for (int exact = 0; exact <= may_wrap; exact++)
                check_rules(t, &t->a->at[k / b_count], &t->b->at[k % b_count],
                            &t->result->at[result], exact);
        }
}

static void check_types(unsigned a, unsigned b, unsigned result, bool all_results)
{
    static table t;
    t.a = &lists[a];
    t.b = &lists[b];
    t.result = &lists[result];
    for (era_operator op = ERA_CONVERT; op < ERA_OPERATOR_COUNT; op++) {
        t.term = era_make_leaf(op, t.result->type, t.a->type);
        for (unsigned i = 0; i < t.a->value_count; i++)
            for (unsigned j = 0; j < t.b->value_count; j++)
                t.outcomes[i][j] = compute(t.term, t.a->values[i], t.b->values[j]);
        if (is_unary(op) ? a == b : all_results || (a == b && a == result))
            check_table(&t, all_results);
    }
}

static void all_ranges_of_small_types(void)
{
    for (unsigned a = 0; a < SMALL_TYPE_COUNT; a++)
        for (unsigned b = 0; b < SMALL_TYPE_COUNT; b++)
            for (unsigned result = 0; result < SMALL_TYPE_COUNT; result++)
                check_types(a, b, result, (a | b | result) < TINY_TYPE_COUNT);
}

static void check_comparisons(const range_list *a_list, const listed_range *a,
                              const range_list *b_list, const listed_range *b)
{
    for (era_operator op = ERA_EQUAL; op <= ERA_LESS_EQUAL; op++) {
        era_truth truth = era_range_compare(op, &a->range, &b->range);
        for (unsigned i = a->members; i && truth != ERA_UNKNOWN; i &= i - 1)
            for (unsigned j = b->members; j; j &= j - 1) {
                era_int x = (era_int)a_list->values[__builtin_ctz(i)].bits;
                era_int y = (era_int)b_list->values[__builtin_ctz(j)].bits;
                const bool holds[] = {x == y, x != y, x < y, x <= y};
                EXPECT(holds[op - ERA_EQUAL] == (truth == ERA_TRUE));
            }
        if (__builtin_popcount(a->members) == 1 && __builtin_popcount(b->members) == 1)
            EXPECT(truth != ERA_UNKNOWN);
    }
}

/* The second range may be of another type, as a bound from a comparison is. */
static void check_meet(const range_list *list, const listed_range *a, const listed_range *b)
{
    era_range both = a->range;
    era_range_meet(&both, &b->range, list->type);
    EXPECT(members_of(list, &both) == (a->members & members_of(list, &b->range)));
}

static void meets_and_comparisons(void)
{
    for (const range_list *a = lists; a < lists + SMALL_TYPE_COUNT; a++)
        for (const range_list *b = lists; b < lists + SMALL_TYPE_COUNT; b++)
            for (unsigned k = 0; k < a->count * b->count; k++) {
                check_meet(a, &a->at[k / b->count], &b->at[k % b->count]);
                check_comparisons(a, &a->at[k / b->count], b, &b->at[k % b->count]);
            }
}

/* Some range that holds the value. */
static era_range range_around(value v)
{
    era_range wanted = range_of_value(v);
    for (unsigned others = random_below(3); others; others--) {
        value offset = random_value(v.type);
        era_range other =
            range_of_value(one_in(2) ? offset : make_value(v.type, v.bits + offset.bits));
        wanted = era_range_hull(&wanted, &other);
    }
    if (one_in(3))
        wanted.zeros = wanted.ones = 0;
    if (one_in(6))
        wanted.interval.low = -ERA_INFINITY;
    if (one_in(6))
        wanted.interval.high = ERA_INFINITY;
    era_range range = era_type_range(v.type);
    era_range_meet(&range, &wanted, v.type);
    EXPECT(range_admits(&range, v));
    return range;
}

static void check_around_one_solution(era_term term, value a, value b)
{
    outcome actual = compute(term, a, b);
    era_range args[2];
    args[0] = range_around(a);
    args[1] = range_around(b);
    era_operation operation = operation_on(term, args[0], args[1], actual.exact && one_in(2));
    era_range result = range_around(actual.value);
    era_range_backward(&operation, &result, args);
    era_range_forward(&operation, &result);
    if (!range_admits(&result, actual.value) || (operation.exact && !actual.exact))
        fail("forward: %s", describe_term(term, a, b));
    if (!range_admits(&args[0], a) || (!is_unary(term.op) && !range_admits(&args[1], b)))
        fail("backward: %s", describe_term(term, a, b));
}

static void sample_operators(void)
{
    era_type types[4];
    for (unsigned i = 0; i < COUNT_OF(types); i++)
        types[i] = i && one_in(2) ? types[0] : random_type();
    for (era_operator op = ERA_CONVERT; op < ERA_OPERATOR_COUNT; op++) {
        value a = random_value(types[1]);
        check_around_one_solution(era_make_leaf(op, types[0], types[3]), a, random_value(types[2]));
    }
}

static void wrap_points_of_all_types(void)
{
    for_each_seed(30000, sample_operators);
}

/* One of these products is the least era_int, which has no absolute value. */
static void products_of_powers_of_two(void)
{
    era_type type = era_integer_type(ERA_MAX_PRECISION, true);
    for (unsigned i = 0; i < ERA_MAX_PRECISION; i++)
        for (unsigned j = 0; j < ERA_MAX_PRECISION; j++) {
            value a = make_value(type, (era_uint)1 << i);
            value b = make_value(type, -((era_uint)1 << j));
            era_operation product = operation_on(era_make_leaf(ERA_MULTIPLY, type, 0),
                                                 range_of_value(a), range_of_value(b), false);
            era_range result = era_type_range(type);
            era_range_forward(&product, &result);
            EXPECT(range_admits(&result, compute(product.term, a, b).value));
        }
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"ranges: forward and backward, to 4 bits", all_ranges_of_small_types},
        {"ranges: meets and comparisons, to 4 bits", meets_and_comparisons},
        {"ranges: wrap points of mixed and wide types", wrap_points_of_all_types},
        {"ranges: products of powers of two", products_of_powers_of_two},
    };
    for (unsigned i = 0; i < SMALL_TYPE_COUNT; i++)
        list_ranges(&lists[i], small_type(i));
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
