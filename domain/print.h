/* States in words. Two values with the same name are told apart by primes, as in the paper. */
#ifndef ERA_PRINT_H
#define ERA_PRINT_H

#include "domain/state.h"
#include "domain/text.h"

typedef struct era_names {
    /* Appends the source text for a leaf or a symbol: a variable, an opaque constant, an object,
     * or the name of a function. For ERA_READ it gets the origin, and appends the whole access.
     * Returns how good a name that is, from 0 (nothing appended) to ERA_USER_NAME. */
    int (*append)(void *closure, era_text *text, era_operator op, uint32_t symbol);
    void *closure;
} era_names;

enum { ERA_DERIVED_NAME = 1, ERA_USER_NAME = 2 };

/* Everything the state knows, separated by "; ". */
void era_print_state(era_text *text, const era_state *state, const era_names *names);

/* Why a value equals another: its equal terms, or else what is known of an operand (or 0). */
void era_explain_value(era_text *text, const era_state *state, era_class value, era_class operand,
                       const era_names *names);

/* The facts from which the state decides the relation. */
void era_explain(era_text *text, const era_state *state, era_relation relation,
                 const era_names *names);

/* All the state knows of these two classes, for a relation that it cannot decide. */
void era_print_knowledge(era_text *text, const era_state *state, era_relation relation,
                         const era_names *names);

void era_print_constant(era_text *text, const era_context *context, era_constant constant,
                        const era_names *names);

#endif
