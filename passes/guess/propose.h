/* What to try at a join, beyond the facts that the two sides already spell out: the terms that
 * later code asks for, and comparisons of each changing value with its start, its siblings and
 * the bounds that it is tested against. */
#ifndef ERA_PROPOSE_H
#define ERA_PROPOSE_H

#include "passes/guess/hints.h"

/* A join, with what is known of the function around it. */
typedef struct era_join_site {
    era_context *context;
    const era_flow *flow;
    const era_relevance *relevance;
    const era_hints *hints;
    uint32_t position; /* of its block */
} era_join_site;

/* Names the terms and comparisons to keep, and settles the ranges. `head` is the loop whose PHIs
 * are being joined, or ERA_NO_BLOCK. */
void era_propose(const era_join_site *site, era_intersection *meet, uint32_t head);

#endif
