/* What it means for a state to be true of a run, and to be well formed. Each check fails the
 * running test. */
#ifndef TEST_MODEL_H
#define TEST_MODEL_H

#include "domain/order/problem.h"
#include "domain/print/print.h"
#include "testsuite/core/concrete.h"

/* One moment of one run. Variables from `count` on are the analysis's own. */
typedef struct world {
    const value *variables;
    uint32_t count;
    value (*read)(const void *memory, era_term access, value address, value argument);
    const void *memory;
} world;

/* Null if the state may be true of the world, else the claim that is false. A class that no term
 * over the world's values reaches stands for some forgotten value, and is not judged. */
const char *false_claim(const era_state *state, const world *w);

/* Hands the state's rules and facts to the prover's encoder, as many as one question takes. */
void encode_state(era_problem *problem, const era_state *state);

/* Null if the world solves the problem. Call false_claim on the same state and world first. */
const char *false_constraint(const era_problem *problem);

/* The form's value in the world last given to false_claim. False if an atom has none. */
bool form_value(mpz_t number, const era_form *form);

/* structure.c: the invariants that grammar.h states. */
void check_structure(const era_state *state);
bool has_cycle(const era_state *state);

/* Calls variables v1, v2 and so on. */
extern const era_names numbered_names;

/* Fails the test, and prints the state and the world's variables. */
void fail_in_state(const char *claim, const era_state *state, const world *w);

#endif
