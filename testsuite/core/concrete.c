#include "testsuite/core/concrete.h"

#include "testsuite/core/harness.h"

#include <stdio.h>

enum { DESCRIPTION_SIZE = 256, DESCRIPTIONS = 16, OBJECT_SPACING = 64 };

/* Kept from call to call, as allocation under ASan would cost more than the arithmetic. */
static mpz_t x, y, result, spare;

__attribute__((constructor)) static void initialize_numbers(void)
{
    mpz_inits(x, y, result, spare, NULL);
}

value make_value(era_type type, era_uint bits)
{
    if (era_is_integer(type) && era_precision(type)) {
        era_uint top = (era_uint)1 << (era_precision(type) - 1);
        bits &= top | (top - 1);
        if (era_is_signed(type))
            bits = (bits ^ top) - top;
    }
    return (value){.bits = bits, .type = type};
}

value constant_value(const era_context *context, era_constant constant)
{
    const era_constant_data *data = &context->constants.entries[constant];
    return (value){.bits = data->bits, .type = data->type};
}

value operand_value(const era_context *context, const value *variables, era_operand operand)
{
    return era_is_constant_operand(operand) ? constant_value(context, operand & ~ERA_CONSTANT_TAG)
                                            : variables[operand];
}

era_operand constant_operand(era_context *context, value v)
{
    return era_constant_operand(era_intern(&context->constants, v.type, v.bits));
}

bool same_value(value a, value b)
{
    return a.bits == b.bits && a.second == b.second && a.type == b.type;
}

static void set_bits(mpz_t number, era_uint bits, bool is_signed)
{
    if (is_signed)
        mpz_set_si(number, (int64_t)(bits >> 64));
    else
        mpz_set_ui(number, (uint64_t)(bits >> 64));
    mpz_mul_2exp(number, number, 64);
    mpz_add_ui(number, number, (uint64_t)bits);
}

void value_to_mpz(mpz_t number, value v)
{
    if (v.bits <= INT64_MAX || (era_is_signed(v.type) && -v.bits <= INT64_MAX))
        mpz_set_si(number, (int64_t)v.bits);
    else
        set_bits(number, v.bits, era_is_signed(v.type));
}

static outcome wrap_result(era_type type)
{
    era_uint bits = (era_uint)mpz_get_si(result);
    if (!mpz_fits_slong_p(result)) {
        mpz_fdiv_r_2exp(spare, result, ERA_MAX_PRECISION);
        bits = (era_uint)mpz_getlimbn(spare, 1) << 64 | mpz_getlimbn(spare, 0);
    }
    value wrapped = make_value(type, bits);
    value_to_mpz(spare, wrapped);
    return (outcome){wrapped, true, mpz_cmp(spare, result) == 0};
}

/* Equal arguments must still give equal results. */
static uint64_t arbitrary(era_term term, value a, value b)
{
    era_uint mixed = a.bits * 1000003 + a.second * 10007 + b.bits * 101 + b.second;
    return scramble((uint64_t)mixed + scramble((uint64_t)(mixed >> 64) + term.symbol + term.op));
}

static outcome divide(era_term term, value a, value b)
{
    if (!mpz_sgn(y))
        return (outcome){.value = make_value(term.type, (era_uint)(int64_t)arbitrary(term, a, b))};
    bool floors = term.op == ERA_FLOOR_DIVIDE || term.op == ERA_MODULO;
    (floors ? mpz_fdiv_qr : mpz_tdiv_qr)(result, spare, x, y);
    if (term.op == ERA_REMAINDER || term.op == ERA_MODULO)
        mpz_set(result, spare);
    bool rounds_away = term.op == ERA_EXACT_DIVIDE && mpz_sgn(spare);
    if (rounds_away)
        (mpz_sgn(x) == mpz_sgn(y) ? mpz_add_ui : mpz_sub_ui)(result, result, 1);
    outcome quotient = wrap_result(term.type);
    quotient.exact &= !rounds_away;
    return quotient;
}

static outcome shift(era_term term, value a, value b)
{
    bool valid = b.bits < era_precision(term.type);
    uint64_t count =
        valid ? (uint64_t)b.bits : arbitrary(term, a, b) % (era_precision(term.type) + 2);
    mpz_ui_pow_ui(y, 2, count);
    (term.op == ERA_SHIFT_LEFT ? mpz_mul : mpz_fdiv_q)(result, x, y);
    outcome shifted = wrap_result(term.type);
    shifted.determined = valid;
    return shifted;
}

static void combine_numbers(unsigned op)
{
    int order = mpz_cmp(x, y);
    /* clang-format off */
    switch (op) {
    case ERA_ABS:        mpz_abs(result, x); break;
    case ERA_ADD:        mpz_add(result, x, y); break;
    case ERA_SUBTRACT:   mpz_sub(result, x, y); break;
    case ERA_MULTIPLY:   mpz_mul(result, x, y); break;
    case ERA_AND:        mpz_and(result, x, y); break;
    case ERA_OR:         mpz_ior(result, x, y); break;
    case ERA_XOR:        mpz_xor(result, x, y); break;
    case ERA_MINIMUM:    mpz_set(result, order < 0 ? x : y); break;
    case ERA_MAXIMUM:    mpz_set(result, order > 0 ? x : y); break;
    case ERA_EQUAL:      mpz_set_ui(result, order == 0); break;
    case ERA_NOT_EQUAL:  mpz_set_ui(result, order != 0); break;
    case ERA_LESS:       mpz_set_ui(result, order < 0); break;
    case ERA_LESS_EQUAL: mpz_set_ui(result, order <= 0); break;
    default:             mpz_set(result, x); break;
    }
    /* clang-format on */
}

static outcome compute_structure(era_term term, value a, value b)
{
    value v = {a.bits, b.bits, term.type};
    if (term.op == ERA_SELECT)
        v = make_value(term.type, a.bits ? b.bits : b.second);
    else if (term.op == ERA_OBJECT)
        v = make_value(term.type, (era_uint)OBJECT_SPACING * term.symbol);
    else if (term.op == ERA_APPLY) /* few results, so that tests on them go both ways */
        v = make_value(term.type, arbitrary(term, a, b) % 4);
    return (outcome){v, true, true};
}

outcome compute(era_term term, value a, value b)
{
    if (term.op <= ERA_SELECT)
        return compute_structure(term, a, b);
    value_to_mpz(x, a);
    value_to_mpz(y, b);
    if (era_operator_is(term.op, ERA_DIVIDES))
        return divide(term, a, b);
    if (term.op == ERA_SHIFT_LEFT || term.op == ERA_SHIFT_RIGHT)
        return shift(term, a, b);
    if (era_operator_is(term.op, ERA_TESTS_OVERFLOW)) {
        combine_numbers(era_tested_operator(term.op));
        mpz_set_ui(result, !wrap_result((era_type)term.symbol).exact);
    } else {
        combine_numbers(term.op);
    }
    return wrap_result(term.type);
}

bool relation_holds(value a, era_operator op, value b)
{
    return compute(era_make_term(op, ERA_BOOLEAN, 0, 0), a, b).value.bits;
}

bool is_unary(unsigned op)
{
    return op == ERA_CONVERT || op == ERA_ABS;
}

static int compare_with_end(const mpz_t number, era_int end)
{
    value_to_mpz(spare, (value){.bits = (era_uint)end, .type = ERA_TYPE_SIGNED});
    return mpz_cmp(number, spare);
}

bool interval_admits(era_interval interval, const mpz_t number)
{
    return (interval.low == -ERA_INFINITY || compare_with_end(number, interval.low) >= 0) &&
           (interval.high == ERA_INFINITY || compare_with_end(number, interval.high) <= 0);
}

bool range_admits(const era_range *range, value v)
{
    era_int number = (era_int)v.bits;
    if (number < 0 && !era_is_signed(v.type))
        number = ERA_INFINITY;
    return (range->interval.low == -ERA_INFINITY || range->interval.low <= number) &&
           (range->interval.high == ERA_INFINITY || number <= range->interval.high) &&
           !(range->zeros & (uint64_t)v.bits) && !(range->ones & ~(uint64_t)v.bits);
}

era_type small_type(unsigned index)
{
    return era_integer_type(1 + index / 2, index % 2);
}

era_type random_type(void)
{
    static const uint8_t precisions[] = {1,  2,  3,  3,  4,  4,  4,  5,  8,  8,  16,  24,  25, 31,
                                         32, 32, 32, 33, 63, 64, 64, 64, 72, 73, 127, 128, 128};
    unsigned precision = one_in(8) ? 65 + random_below(9) : PICK(precisions);
    return era_integer_type(precision, one_in(2));
}

value random_value(era_type type)
{
    static const uint8_t landmarks[] = {1, 2, 3, 4, 8, 16, 24, 31, 32, 63, 64, 71, 72, 73};
    era_uint near = (era_uint)((era_int)random_below(5) - 2);
    if (!era_is_integer(type))
        return make_value(type, random_below(3));
    switch (random_below(10)) {
    case 0:
        return make_value(type, ((era_uint)1 << (era_precision(type) - 1)) + near);
    case 1: {
        era_uint power = (era_uint)1 << PICK(landmarks);
        return make_value(type, (one_in(3) ? -power : power) + near);
    }
    case 2: {
        era_uint high = random_bits();
        era_uint bits = high << 64 | random_bits();
        return make_value(type, (era_uint)((era_int)bits >> random_below(ERA_MAX_PRECISION)));
    }
    case 3:
    case 4:
        return make_value(type, near);
    default:
        return make_value(type, random_below(one_in(3) ? 12 : 5));
    }
}

era_operator random_comparison(void)
{
    static const era_operator comparisons[] = {ERA_EQUAL, ERA_NOT_EQUAL, ERA_LESS, ERA_LESS,
                                               ERA_LESS_EQUAL};
    return PICK(comparisons);
}

era_operator random_arithmetic(void)
{
    static const era_operator linear[] = {ERA_ADD,      ERA_ADD,      ERA_ADD,    ERA_SUBTRACT,
                                          ERA_SUBTRACT, ERA_MULTIPLY, ERA_CONVERT};
    return one_in(2) ? PICK(linear)
                     : FIRST_ARITHMETIC + random_below(ERA_OPERATOR_COUNT - FIRST_ARITHMETIC);
}

static char *next_description(void)
{
    static char descriptions[DESCRIPTIONS][DESCRIPTION_SIZE];
    static unsigned used;
    return descriptions[used++ % DESCRIPTIONS];
}

static char type_letter(era_type type)
{
    return era_is_signed(type) ? 's' : 'u';
}

const char *describe_value(value v)
{
    char *text = next_description();
    value_to_mpz(spare, v);
    gmp_snprintf(text, DESCRIPTION_SIZE, "%Zd:%c%u", spare, type_letter(v.type),
                 era_precision(v.type));
    return text;
}

const char *describe_term(era_term term, value a, value b)
{
    const char *spelling = era_operators[term.op].spelling;
    char *text = next_description();
    gmp_snprintf(text, DESCRIPTION_SIZE, "operator %u '%s':%c%u on %s, %s", term.op,
                 spelling ? spelling : "", type_letter(term.type), era_precision(term.type),
                 describe_value(a), describe_value(b));
    return text;
}
