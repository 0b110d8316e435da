/* Arithmetic on constants, against GMP. */
#include "domain/print/text.h"
#include "testsuite/core/concrete.h"
#include "testsuite/core/harness.h"

#include <string.h>

static era_context context;

static era_constant intern(value v)
{
    return era_intern(&context.constants, v.type, v.bits);
}

static void check_folding(era_type type, era_type tested, value a, value b)
{
    for (era_operator op = ERA_CONVERT; op < ERA_OPERATOR_COUNT; op++) {
        era_term term = era_make_leaf(op, type, tested);
        outcome expected = compute(term, a, b);
        era_constant folded =
            era_fold(&context.constants, term, intern(a), is_unary(op) ? 0 : intern(b));
        if (folded != (expected.determined ? intern(expected.value) : 0))
            fail("%s", describe_term(term, a, b));
    }
}

static void all_values_of_small_types(void)
{
    value values[2 * (2 + 4 + 8 + 16)];
    unsigned count = 0;
    for (unsigned i = 0; i < SMALL_TYPE_COUNT; i++)
        for (unsigned bits = 0; bits < 1U << era_precision(small_type(i)); bits++)
            values[count++] = make_value(small_type(i), bits);
    for (unsigned i = 0; i < SMALL_TYPE_COUNT; i++)
        for (unsigned k = 0; k < count * count; k++)
            check_folding(small_type(i), small_type(SMALL_TYPE_COUNT - 1 - i), values[k / count],
                          values[k % count]);
}

static void ends_of_types(void)
{
    static const unsigned precisions[] = {1, 32, 64, 72, 73, 128};
    for (unsigned i = 0; i < 2 * COUNT_OF(precisions); i++) {
        era_type type = era_integer_type(precisions[i / 2], i % 2);
        era_uint top = (era_uint)1 << (era_precision(type) - 1);
        const era_uint ends[] = {0,       1,   2,       -(era_uint)1,
                                 top - 1, top, top + 1, era_precision(type) - 1};
        for (unsigned k = 0; k < COUNT_OF(ends) * COUNT_OF(ends); k++)
            check_folding(type, type, make_value(type, ends[k / COUNT_OF(ends)]),
                          make_value(type, ends[k % COUNT_OF(ends)]));
    }
}

static void check_constant(value v)
{
    era_range range = era_range_of(era_constant_interval(&context.constants, intern(v)));
    EXPECT(same_value(constant_value(&context, intern(v)), v));
    EXPECT(range_admits(&range, v));
    EXPECT(era_is_single(range.interval) || era_precision(v.type) > ERA_FINITE_BITS);

    era_text text = {0};
    if (era_is_signed(v.type))
        era_append_integer(&text, (era_int)v.bits);
    else
        era_append_unsigned(&text, v.bits);
    era_append(&text, ":");
    EXPECT(strncmp(era_string(&text), describe_value(v), text.length) == 0);
    era_text_release(&text);
}

static void sample_constants(void)
{
    era_type type = random_type();
    value a = random_value(one_in(2) ? type : random_type());
    value b = random_value(one_in(2) ? type : random_type());
    check_constant(a);
    check_folding(type, random_type(), a, b);
}

static void mixed_and_wide_types(void)
{
    for_each_seed(10000, sample_constants);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"constants: all values of all types to 4 bits", all_values_of_small_types},
        {"constants: the ends of types of 1 to 128 bits", ends_of_types},
        {"constants: mixed and wide types", mixed_and_wide_types},
    };
    era_context_init(&context, ERA_LEVEL_ORDER);
    int status = run_tests(argc, argv, tests, COUNT_OF(tests));
    era_context_release(&context);
    return status;
}
