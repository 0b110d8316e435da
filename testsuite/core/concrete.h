/* The concrete semantics of terms, written from term.h alone. It shares no arithmetic with the
 * domain, so that it can serve as the oracle. */
#ifndef TEST_CONCRETE_H
#define TEST_CONCRETE_H

#include "passes/graph/flow.h"

#include <gmp.h>

enum {
    U8 = 8,
    U32 = 32,
    U64 = 64,
    S16 = 16 | ERA_TYPE_SIGNED,
    S32 = 32 | ERA_TYPE_SIGNED,
    FIRST_ARITHMETIC = ERA_CONVERT,
    SMALL_TYPE_COUNT = 8,
};

typedef struct value {
    era_uint bits;   /* extended by the type's sign */
    era_uint second; /* of a tuple */
    era_type type;
} value;

typedef struct outcome {
    value value;
    bool determined; /* else term.h leaves it open, and this is one arbitrary choice */
    bool exact;      /* as in era_operation */
} outcome;

value make_value(era_type type, era_uint bits);
value constant_value(const era_context *context, era_constant constant);
value operand_value(const era_context *context, const value *variables, era_operand operand);
era_operand constant_operand(era_context *context, value v);
bool same_value(value a, value b);
void value_to_mpz(mpz_t number, value v);

/* Any operator but variables, constants and reads. The term's arguments are not looked at. */
outcome compute(era_term term, value a, value b);
bool relation_holds(value a, era_operator op, value b);
bool is_unary(unsigned op);

bool interval_admits(era_interval interval, const mpz_t number);
bool range_admits(const era_range *range, value v);

/* The signed and unsigned types of 1 to 4 bits, narrowest first. */
era_type small_type(unsigned index);

/* Small, or of a width at which some representation changes. */
era_type random_type(void);

/* Mostly near zero, an end of the type, or a power of two where arithmetic changes its ways. */
value random_value(era_type type);
era_operator random_comparison(void);
era_operator random_arithmetic(void);

/* For messages. The text lasts until several more calls have been made. */
const char *describe_value(value v);
const char *describe_term(era_term term, value a, value b);

#endif
