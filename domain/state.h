/* Abstract states and the paper's operations on them.
 *
 * A state is a set of term equalities, written as a grammar: nonterminals are classes of equal
 * terms, and a rule says that an operator applied to some classes belongs to a class. Cycles are
 * allowed, so the set may be infinite. After x = f(y) and a true test f(x) == x:
 *
 *     A -> y        B -> x | f(A) | f(B)        that is, x = f(y) = f(f(y)) = ...
 *
 * The lattice is the paper's. Its bottom is "nothing known", its top "unreachable".
 *
 * A class number stays usable, through merges, until the state is reduced or intersected.
 */
#ifndef ERA_STATE_H
#define ERA_STATE_H

#include "domain/bounds.h"
#include "domain/constant.h"

/* How much semantic completion knows of the operators. Each level includes those before it. */
typedef enum era_level {
    ERA_LEVEL_SYMBOLS,   /* nothing: a program scheme */
    ERA_LEVEL_CONSTANTS, /* constant and equal arguments */
    ERA_LEVEL_ALGEBRA,   /* identities, disequalities, results flowing back to arguments */
    ERA_LEVEL_RANGES,    /* intervals and known bits */
    ERA_LEVEL_ORDER,     /* linear relations among values */
} era_level;

/* What all the states of one analysis share. */
typedef struct era_context {
    era_level level;
    era_constant_pool constants;
    uint64_t work; /* grows with the effort spent; the caller budgets it */

    bool thrifty;            /* keep and try only what is likeliest to pay */
    bool is_guarded;         /* a guard was made so that proofs exist: search longer for them */
    bool separates_by_proof; /* ask the prover whether two accesses overlap */

    /* Optional: the value of an ERA_APPLY on constants, or 0. */
    era_constant (*fold_application)(void *host, uint32_t symbol, era_constant a, era_constant b);
    void *host;
} era_context;

void era_context_init(era_context *context, era_level level);
void era_context_release(era_context *context);

typedef struct era_state era_state;

/* No operation may start on a state with more rules than this: reduce it first. */
enum { ERA_MAX_STATE_SIZE = 16000 };

era_state *era_nothing_known(era_context *context);
era_state *era_copy(const era_state *state);
void era_release(era_state *state);
bool era_is_unreachable(const era_state *state);

/* The number of rules: the paper's |G|. */
uint32_t era_size(const era_state *state);
uint32_t era_variable_count(const era_state *state);

/* Term evaluation (evaluate.c). Never merges or narrows a class that the state already had. */
era_class era_evaluate(era_state *state, era_term term);
era_class era_evaluate_variable(era_state *state, uint32_t variable, era_type type);
era_class era_evaluate_constant(era_state *state, era_constant constant);
era_class era_evaluate_integer(era_state *state, era_type type, era_int value);

/* The class of the term if the state knows it, else 0. */
era_class era_lookup(const era_state *state, era_term term);

/* A class for a value that equals nothing known. */
era_class era_unknown_value(era_state *state, era_type type);

/* The class that `c` has been merged into, or `c`. */
era_class era_find(const era_state *state, era_class c);
era_type era_type_of(const era_state *state, era_class c);
era_constant era_constant_of(const era_state *state, era_class c);
era_range era_range_of_class(const era_state *state, era_class c);

/* False if only copying made the class's terms equal. Addresses that are equal for any other
 * reason may point into different objects, so that one must not replace another. */
bool era_equal_by_reasoning(const era_state *state, era_class c);

/* Stores up to `room` of the class's variables and returns how many it stored. */
unsigned era_variables_of(const era_state *state, era_class c, uint32_t *variables, unsigned room);

/* Identification, then semantic completion (identify.c, complete.c). */
void era_identify(era_state *state, era_class a, era_class b);
void era_complete(era_state *state);

/* Identifies the relation with TRUE (relation.c). */
void era_assume(era_state *state, era_relation relation);
void era_assume_within(era_state *state, era_class c, era_interval interval);

/* The operation ran without the error that makes it undefined: overflow, a zero divisor, or a
 * remainder in an exact division. Learns nothing if the error is certain. */
void era_assume_defined(era_state *state, era_term term);

/* Whether the state implies the relation or its opposite. */
era_truth era_decide(era_state *state, era_relation relation);

/* Term removal and assignment (assign.c). */
void era_remove_variable(era_state *state, uint32_t variable, era_type type);
void era_assign(era_state *state, uint32_t variable, era_class value);

/* An access term remembers its origin: the caller's number for what it was read or written by. */
typedef struct era_access {
    era_term term; /* an ERA_READ */
    uint32_t origin;
} era_access;

/* Stands for any access with the term's symbol. */
#define ERA_ANY_ORIGIN UINT32_MAX

typedef enum era_aliasing {
    ERA_NO_ALIAS,
    ERA_NO_ALIAS_BY_TYPE,    /* the bytes may change, but may not be read through this term again */
    ERA_NO_ALIAS_FOR_ORIGIN, /* the same, but only as the access of its own origin sees it */
    ERA_MAY_ALIAS,
} era_aliasing;

typedef era_aliasing era_alias_test(void *closure, const era_access *access);

/* The result of a pure call may be an address that comes from an argument. */
void era_inherit_reasoning(era_state *state, era_class value, era_term term);

era_class era_read(era_state *state, era_access access);

/* Removes each access term that may be an alias: the paper's L{| down A(v) |}. */
void era_remove_aliases(era_state *state, era_alias_test *test, void *closure);

/* Adds the access term to the class of `value`. Remove its aliases first. */
void era_write(era_state *state, era_access access, era_class value);

/* Whether the bytes behind the access term are known to hold `value`. */
bool era_memory_holds(const era_state *state, era_term term, era_class value);

/* Whether two pieces of memory, given by address and size, cannot overlap. */
bool era_disjoint(const era_state *state, era_class a, uint32_t a_size, era_class b,
                  uint32_t b_size);

/* The same, where the size of the first piece is a value. */
bool era_misses(const era_state *state, era_class a, era_class length, era_class b,
                uint32_t b_size);

/* Whether two addresses differ by a constant. */
bool era_at_fixed_distance(const era_state *state, era_class a, era_class b);

/* Which variables and which ERA_READ symbols later code can still ask about. */
typedef struct era_interest {
    bool (*wants)(const void *closure, era_operator op, uint32_t symbol);
    const void *closure;
} era_interest;

/* State reduction (reduce.c): drops useless rules and those of no interest, and keeps at most
 * about `limit` of the rest. Renumbers the classes. */
void era_reduce(era_state *state, const era_interest *interest, uint32_t limit);

#endif
