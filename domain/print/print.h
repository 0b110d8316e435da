/* States in words. Two values with the same name are told apart by primes, as in the paper. */
#ifndef ERA_PRINT_H
#define ERA_PRINT_H

#include "domain/print/text.h"
#include "domain/state.h"

typedef struct era_names {
    /* Appends the source text for a leaf or a symbol: a variable, an opaque constant, an object,
     * or the name of a function. For ERA_READ it gets the origin, and appends the whole access.
     * Returns how good a name that is, from 0 (nothing appended) to ERA_USER_NAME. */
    int (*append)(void *closure, era_text *text, era_operator op, uint32_t symbol);
    void *closure;
} era_names;

enum { ERA_GHOST_NAME = 1, ERA_DERIVED_NAME, ERA_USER_NAME };

/* Everything the state knows, separated by "; ". */
void era_print_state(era_text *text, const era_state *state, const era_names *names);

/* The same as JSON, with the grammar itself (export.c). The state must be reachable. Of the
 * variables of one name, that with the greatest `recency` goes without primes. */
void era_export_state(era_text *text, const era_state *state, const era_names *names,
                      const uint64_t *recency);

/* Collects statements about one state, which must not change meanwhile. */
typedef struct era_printer era_printer;

era_printer *era_begin_printing(era_text *text, const era_state *state, const era_names *names);
/* Names the class now, so that other values of the same name get the primes. */
void era_introduce(era_printer *p, era_class c);

bool era_has_printed(const era_printer *p);

/* Appends the statements, joined by "and", or `fallback` if there are none. */
void era_end_printing(era_printer *p, const char *fallback);

/* "x = y = f(a)". Prints nothing, and returns false, if the class has only one spelling. */
bool era_print_equalities(era_printer *p, era_class c);

/* "x = 7", for a variable of the constant class `c`. */
void era_print_value_of(era_printer *p, uint32_t variable, era_class c);

/* The equalities that make the class's terms equal. */
void era_print_congruence(era_printer *p, era_class c);

/* The facts from which the state decides the relation. This may run the prover. */
void era_print_proof(era_printer *p, era_relation relation);

/* All that the state knows of the class. If `is_proof`, nothing is too obvious to say. */
void era_print_knowledge(era_printer *p, era_class c, bool is_proof);

#endif
