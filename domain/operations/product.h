/* An intersection in progress: shared by intersect.c (terms) and intersect_order.c (bounds). */
#ifndef ERA_PRODUCT_H
#define ERA_PRODUCT_H

#include "domain/grammar.h"
#include "domain/operations/intersect.h"

enum { ERA_LEFT, ERA_RIGHT, ERA_MAX_PROPOSALS = 160 };

typedef struct era_pair_data {
    era_class of[2];
    era_pair next[2]; /* another pair with the same class on that side */
    bool varies;
    bool loosened; /* widening gave it a wider range than it had on the left */
    bool assigned; /* it holds a variable that was assigned on the way in */
} era_pair_data;

typedef struct era_side {
    era_state *state;
    era_pair *first_pair;             /* by class */
    era_rule_id *image;               /* by original rule: a rule of the result that came from it */
    uint32_t class_room;              /* the size of first_pair */
    uint32_t class_count, rule_count; /* before the intersection added any */
} era_side;

typedef struct era_proposal {
    era_sum_of_atoms sum;
    uint8_t ends; /* 1: the upper bound was tried, 2: the lower */
} era_proposal;

struct era_intersection {
    era_side sides[2];
    era_state *result; /* its class numbers are the pairs */
    era_pair_data *pairs;
    uint32_t pair_room, next_unvisited;
    uint32_t *first_use, *next_use; /* lists of 2 * rule + position, by argument on the left */
    const era_interest *live, *varying;
    era_join_mode mode;
    unsigned proposal_count;
    era_proposal proposals[ERA_MAX_PROPOSALS];
};

/* intersect_order.c */
bool era_order_is_covered(era_intersection *meet);
void era_intersect_facts(era_intersection *meet);

#endif
