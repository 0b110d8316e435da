/* What the program's text suggests about the invariants worth looking for. Hints only choose
 * what to try: each proposal is established on every way in before a state holds it.
 *
 * A web is a set of variables and memory cells that arithmetic and PHIs link on the way to some
 * comparison. Values are related only within a web, or across webs that the program compares.
 */
#ifndef ERA_HINTS_H
#define ERA_HINTS_H

#include "domain/operations/intersect.h"
#include "passes/guess/relevance.h"

typedef struct era_variable_hints {
    uint32_t web;         /* 0 if it leads to no comparison */
    uint32_t horizon;     /* the last position where its value can decide something */
    era_variable family;  /* stands for all the variables that PHIs join it with */
    uint32_t first_user;  /* of a family: into era_hints.users */
    era_variable carrier; /* the PHI of a loop head that this PHI flows into */
    era_variable start;   /* for a loop head's PHI: a ghost that holds its value on entry */
    int32_t step;         /* for a loop head's PHI: the most that one trip adds, or 0 if unknown */
    bool steady;          /* every trip adds just that */
    bool selects;       /* a switch is made on it, or a loop starts by testing it for a constant */
    bool leads_to_term; /* of a family: it goes into an address or the argument of a function */
} era_variable_hints;

typedef struct era_user {
    uint32_t statement, next;
} era_user;

/* `web` is compared with `other`: another web or a tagged constant. */
typedef struct era_comparison {
    uint32_t web, other;
} era_comparison;

typedef struct era_block_hints {
    uint32_t horizon; /* until here, its incoming paths are worth keeping apart */
    era_variable
        trips; /* for a loop head: a ghost that counts the trips, if strides call for one */
} era_block_hints;

typedef struct era_hints {
    era_variable_hints *variables;
    uint32_t *cell_webs; /* by ERA_READ symbol */
    era_block_hints *blocks;
    ERA_ARRAY(era_user) users;
    ERA_ARRAY(era_comparison) comparisons; /* sorted */
    bool has_state_machine;
} era_hints;

/* Adds the ghosts to the graph's variables, and their lifetimes to `relevance`. */
void era_find_hints(era_hints *hints, era_flow *flow, const era_order *order,
                    era_relevance *relevance, const era_context *context);
void era_release_hints(era_hints *hints);

uint32_t era_web_of(const era_hints *hints, const era_member *member);

/* The comparisons of one web. */
era_span era_comparisons_of(const era_hints *hints, uint32_t web);

/* induction.c: sets the steps and carriers, and adds the ghosts. */
void era_find_inductions(era_hints *hints, era_flow *flow, const era_order *order,
                         era_relevance *relevance, const era_context *context);

#endif
