/* The prover that the paper invites into semantic completion: linear integer arithmetic over the
 * premises near a question, with a bounded search through wraps, cases and fractions. */
#ifndef ERA_PROVER_H
#define ERA_PROVER_H

#include "domain/grammar.h"

enum { ERA_MAX_SUPPORT = 24 };

/* The sums whose bounds a proof used. */
typedef struct era_support {
    era_sum_of_atoms sums[ERA_MAX_SUPPORT];
    unsigned count;
} era_support;

/* Decides `form op 0`. `support` may be null. */
era_truth era_prove_relation(const era_state *state, const era_form *form, era_operator op,
                             era_support *support);

bool era_prove_at_most(const era_state *state, const era_form *form, era_int limit);

/* For guesses, and so gives up sooner: a low upper bound on the form, if one at most `limit` can be
 * proved. Otherwise some valid bound above `limit`, perhaps ERA_INFINITY. */
era_int era_prove_upper_bound(const era_state *state, const era_form *form, era_int limit);

#endif
