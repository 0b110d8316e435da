/* Terms: the right sides of a grammar's rules.
 *
 * Every integer operator means the same thing: apply the mathematical operation to the values of
 * the arguments, which may differ in type, then wrap the result into the term's type. That an
 * operation does not wrap is a fact about a state, never a part of the operator.
 */
#ifndef ERA_TERM_H
#define ERA_TERM_H

#include "domain/number.h"

/* A nonterminal: a class of equal terms in one state. 0 is "none". */
typedef uint16_t era_class;

typedef enum era_operator {
    ERA_REMOVED,  /* a rule that is no longer in the grammar */
    ERA_VARIABLE, /* symbol: the variable */
    ERA_CONSTANT, /* symbol: an era_constant */
    ERA_OBJECT,   /* symbol: an object that overlaps no other; the term is its address */
    ERA_APPLY,    /* symbol: an uninterpreted function of up to two arguments */
    ERA_READ,     /* symbol: like ERA_APPLY, but it depends on memory: elm, fld, val, pure calls */
    ERA_OLD_READ, /* symbol: an ERA_READ in some one earlier memory, as v' is to v */
    ERA_TUPLE,    /* passes two values as one argument */
    ERA_SELECT,   /* a ? first : second, where b is (first, second), both of the term's type */
    ERA_CONVERT,
    ERA_ABS,
    ERA_ADD,
    ERA_SUBTRACT,
    ERA_MULTIPLY,
    ERA_DIVIDE,       /* toward zero; division by zero yields any value */
    ERA_EXACT_DIVIDE, /* rounds away from zero, so that a > k * b still gives a / b > k */
    ERA_FLOOR_DIVIDE,
    ERA_REMAINDER,
    ERA_MODULO,     /* the remainder of ERA_FLOOR_DIVIDE */
    ERA_SHIFT_LEFT, /* a count outside 0..precision-1 shifts by an unknown count */
    ERA_SHIFT_RIGHT,
    ERA_AND,
    ERA_OR,
    ERA_XOR,
    ERA_MINIMUM,
    ERA_MAXIMUM,
    ERA_EQUAL,
    ERA_NOT_EQUAL,
    ERA_LESS,
    ERA_LESS_EQUAL,
    ERA_ADD_OVERFLOWS, /* symbol: the type that the mathematical result is tested against */
    ERA_SUBTRACT_OVERFLOWS,
    ERA_MULTIPLY_OVERFLOWS,
    ERA_OPERATOR_COUNT
} era_operator;

typedef struct era_term {
    uint16_t op;
    era_type type;
    era_class args[2];
    uint32_t symbol;
} era_term;

enum {
    ERA_COMMUTES = 1,
    ERA_INTERPRETED = 2,
    ERA_MAY_BE_LINEAR = 4,
    ERA_COMPARES = 8,
    ERA_DIVIDES = 16,
    ERA_TESTS_OVERFLOW = 32,
};

typedef struct era_operator_info {
    const char *spelling;
    uint8_t properties;
    bool infix;
} era_operator_info;

extern const era_operator_info era_operators[ERA_OPERATOR_COUNT];

static inline bool era_operator_is(unsigned op, unsigned property)
{
    return era_operators[op].properties & property;
}

/* The operation whose overflow `op` tests. */
static inline era_operator era_tested_operator(unsigned op)
{
    return (era_operator)(op - ERA_ADD_OVERFLOWS + ERA_ADD);
}

static inline era_term era_make_term(era_operator op, era_type type, era_class a, era_class b)
{
    era_term term = {(uint16_t)op, type, {a, b}, 0};
    return term;
}

static inline era_term era_make_leaf(era_operator op, era_type type, uint32_t symbol)
{
    era_term term = {(uint16_t)op, type, {0, 0}, symbol};
    return term;
}

/* `left op right`, where op compares. */
typedef struct era_relation {
    era_operator op;
    era_class left, right;
} era_relation;

static inline era_relation era_relate(era_class left, era_operator op, era_class right)
{
    era_relation relation = {op, left, right};
    return relation;
}

static inline era_relation era_opposite(era_relation r)
{
    if (r.op == ERA_EQUAL || r.op == ERA_NOT_EQUAL)
        return era_relate(r.left, r.op == ERA_EQUAL ? ERA_NOT_EQUAL : ERA_EQUAL, r.right);
    return era_relate(r.right, r.op == ERA_LESS ? ERA_LESS_EQUAL : ERA_LESS, r.left);
}

typedef enum era_truth { ERA_FALSE, ERA_TRUE, ERA_UNKNOWN } era_truth;

static inline era_truth era_not(era_truth truth)
{
    return truth == ERA_UNKNOWN ? truth : truth == ERA_TRUE ? ERA_FALSE : ERA_TRUE;
}

#endif
