/* Selects the few rules and facts of a state that can bear on a question to the prover. */
#ifndef ERA_CONE_H
#define ERA_CONE_H

#include "domain/grammar.h"

enum { ERA_MAX_CONE = 52 };

typedef struct era_premise {
    uint16_t index;
    bool is_fact; /* else a rule */
} era_premise;

/* Stores up to `room` premises, nearest to the goal first, and returns how many. None
 * means that the intervals already say all there is to say. */
unsigned era_select_cone(const era_state *state, const era_sum_of_atoms *goal, era_premise *cone,
                         unsigned room);

#endif
