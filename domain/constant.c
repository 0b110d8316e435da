#include "domain/constant.h"

#include "domain/alloc.h"

#include <gmp.h>
#include <stdlib.h>

enum { FIRST_BUCKET_COUNT = 64 };

static uint32_t bucket_of(const era_constant_pool *pool, era_type type, era_uint bits)
{
    uint64_t mixed = ((uint64_t)bits + 3 * (uint64_t)(bits >> 64) + type) * 0x9e3779b97f4a7c15U;
    return (uint32_t)(mixed >> 32) & (pool->bucket_count - 1);
}

static void link_entry(era_constant_pool *pool, era_constant constant)
{
    era_constant_data *entry = &pool->entries[constant];
    era_constant *bucket = &pool->buckets[bucket_of(pool, entry->type, entry->bits)];
    entry->next_in_bucket = *bucket;
    *bucket = constant;
}

static void rehash(era_constant_pool *pool, uint32_t bucket_count)
{
    free(pool->buckets);
    pool->bucket_count = bucket_count;
    pool->buckets = era_allocate_zeroed(bucket_count, sizeof *pool->buckets);
    for (era_constant constant = 1; constant < pool->count; constant++)
        link_entry(pool, constant);
}

void era_pool_init(era_constant_pool *pool)
{
    *pool = (era_constant_pool){.count = 1};
    rehash(pool, FIRST_BUCKET_COUNT);
}

void era_pool_release(era_constant_pool *pool)
{
    free(pool->entries);
    free(pool->buckets);
}

era_constant era_intern(era_constant_pool *pool, era_type type, era_uint bits)
{
    if (era_is_integer(type))
        bits = era_wrap(bits, type);
    era_constant constant = pool->buckets[bucket_of(pool, type, bits)];
    for (; constant; constant = pool->entries[constant].next_in_bucket)
        if (pool->entries[constant].bits == bits && pool->entries[constant].type == type)
            return constant;
    constant = pool->count++;
    pool->entries = era_grow(pool->entries, &pool->capacity, pool->count, sizeof *pool->entries);
    pool->entries[constant] = (era_constant_data){.bits = bits, .type = type};
    link_entry(pool, constant);
    if (pool->count > pool->bucket_count)
        rehash(pool, 4 * pool->bucket_count);
    return constant;
}

era_interval era_constant_interval(const era_constant_pool *pool, era_constant constant)
{
    const era_constant_data *entry = &pool->entries[constant];
    bool above_era_int = !era_is_signed(entry->type) && (era_int)entry->bits < 0;
    return era_exactly(above_era_int ? ERA_INFINITY : (era_int)entry->bits);
}

static void load(mpz_t number, era_uint bits, era_type type)
{
    bool negative = era_is_signed(type) && (era_int)bits < 0;
    era_uint magnitude = negative ? -bits : bits;
    mpz_import(number, 1, -1, sizeof magnitude, 0, 0, &magnitude);
    if (negative)
        mpz_neg(number, number);
}

static era_uint low_bits(const mpz_t number)
{
    era_uint magnitude = 0;
    for (int limb = 0; limb * GMP_NUMB_BITS < ERA_MAX_PRECISION; limb++)
        magnitude |= (era_uint)mpz_getlimbn(number, limb) << (limb * GMP_NUMB_BITS);
    return mpz_sgn(number) < 0 ? -magnitude : magnitude;
}

typedef void (*binary_function)(mpz_ptr, mpz_srcptr, mpz_srcptr);

static binary_function function_of(unsigned op)
{
    static const binary_function functions[ERA_OPERATOR_COUNT] = {
        [ERA_ADD] = mpz_add,
        [ERA_SUBTRACT] = mpz_sub,
        [ERA_MULTIPLY] = mpz_mul,
        [ERA_DIVIDE] = mpz_tdiv_q,
        [ERA_FLOOR_DIVIDE] = mpz_fdiv_q,
        [ERA_REMAINDER] = mpz_tdiv_r,
        [ERA_MODULO] = mpz_fdiv_r,
        [ERA_AND] = mpz_and,
        [ERA_OR] = mpz_ior,
        [ERA_XOR] = mpz_xor,
    };
    return functions[op];
}

static bool comparison_holds(unsigned op, int order)
{
    return op == ERA_EQUAL       ? order == 0
           : op == ERA_NOT_EQUAL ? order != 0
           : op == ERA_LESS      ? order < 0
                                 : order <= 0;
}

/* a = a op b over the integers, clobbering b. False where that has no one value. */
static bool compute(era_term term, mpz_t a, mpz_t b)
{
    if (era_operator_is(term.op, ERA_DIVIDES) && mpz_sgn(b) == 0)
        return false;
    if (term.op == ERA_EXACT_DIVIDE) {
        (mpz_sgn(a) == mpz_sgn(b) ? mpz_cdiv_q : mpz_fdiv_q)(a, a, b);
    } else if (function_of(term.op)) {
        function_of(term.op)(a, a, b);
    } else if (era_operator_is(term.op, ERA_COMPARES)) {
        mpz_set_ui(a, comparison_holds(term.op, mpz_cmp(a, b)));
    } else if (era_operator_is(term.op, ERA_TESTS_OVERFLOW)) {
        function_of(era_tested_operator(term.op))(a, a, b);
        load(b, era_wrap(low_bits(a), (era_type)term.symbol), (era_type)term.symbol);
        mpz_set_ui(a, mpz_cmp(a, b) != 0);
    } else if (term.op == ERA_SHIFT_LEFT || term.op == ERA_SHIFT_RIGHT) {
        if (mpz_sgn(b) < 0 || mpz_cmp_ui(b, era_precision(term.type)) >= 0)
            return false;
        (term.op == ERA_SHIFT_LEFT ? mpz_mul_2exp : mpz_fdiv_q_2exp)(a, a, mpz_get_ui(b));
    } else if (term.op == ERA_MINIMUM || term.op == ERA_MAXIMUM) {
        if ((mpz_cmp(b, a) < 0) == (term.op == ERA_MINIMUM))
            mpz_set(a, b);
    } else if (term.op == ERA_ABS) {
        mpz_abs(a, a);
    } else {
        return false;
    }
    return true;
}

era_constant era_fold(era_constant_pool *pool, era_term term, era_constant a, era_constant b)
{
    era_constant_data left = pool->entries[a];
    era_constant_data right = pool->entries[b ? b : a];

    /* These commute with wrapping, so the commonest cases need no GMP. */
    if (term.op == ERA_CONVERT)
        return era_intern(pool, term.type, left.bits);
    if (term.op == ERA_ADD)
        return era_intern(pool, term.type, left.bits + right.bits);
    if (term.op == ERA_SUBTRACT)
        return era_intern(pool, term.type, left.bits - right.bits);
    if (term.op == ERA_MULTIPLY)
        return era_intern(pool, term.type, left.bits * right.bits);

    mpz_t x;
    mpz_t y;
    mpz_inits(x, y, NULL);
    load(x, left.bits, left.type);
    load(y, right.bits, right.type);
    era_constant result = compute(term, x, y) ? era_intern(pool, term.type, low_bits(x)) : 0;
    mpz_clears(x, y, NULL);
    return result;
}
