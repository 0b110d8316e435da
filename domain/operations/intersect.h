/* Intersection of two states, which joins two paths, and widening at loop heads.
 *
 * A class of the result is a pair: a class of the left state and one of the right. Intersection
 * keeps only what both sides know, so it runs in steps, and between them the caller may name
 * terms and comparisons that are worth knowing:
 *
 *     begin;  [covers?]  enrich;  evaluate...;  bound ranges;  relate...;  finish
 *
 * Both states gain terms in the process. Their meaning does not change.
 */
#ifndef ERA_INTERSECT_H
#define ERA_INTERSECT_H

#include "domain/order/form.h"

typedef struct era_intersection era_intersection;
typedef era_class era_pair;

typedef enum era_join_mode {
    ERA_JOIN,       /* keep the weaker of two bounds */
    ERA_WIDEN,      /* a bound that the right side loosens jumps to a threshold */
    ERA_WIDEN_HARD, /* such a bound is dropped, and the right side adds nothing: this converges */
} era_join_mode;

/* `live` selects the variables worth knowing, `varying` those assigned on the way in. Both
 * states must be reachable. */
era_intersection *era_begin_intersection(era_state *left, era_state *right, era_join_mode mode,
                                         const era_interest *live, const era_interest *varying);

/* Whether the right state implies all that the left one says: a loop head is stable. */
bool era_left_covers_right(era_intersection *meet);

/* Evaluates in the left state the terms that only the right one holds. */
void era_enrich_intersection(era_intersection *meet);

/* A variable or access term that both sides know. */
typedef struct era_member {
    uint32_t symbol;
    uint16_t op; /* ERA_VARIABLE or ERA_READ */
    era_pair pair;
    bool varies; /* it may stand for different values on the two sides */
} era_member;

/* Stores up to `room` members of integer type that are not constants, and returns how many. */
unsigned era_list_members(const era_intersection *meet, era_member *members, unsigned room);

/* Whether an access term or application found no match, though the other side has some too. */
bool era_has_unmatched_terms(const era_intersection *meet);

/* The pair for a term over pairs, evaluated on both sides. 0 for an unknown variable or access. */
era_pair era_evaluate_pair(era_intersection *meet, era_term term);

era_type era_pair_type(const era_intersection *meet, era_pair pair);

/* A pair that keeps, on both sides, the value that `pair` has on the left. 0 if there is none. */
era_pair era_starting_pair(era_intersection *meet, era_pair pair);

/* Whether the sum of pairs is plainly zero on both sides, modulo 2^width. */
bool era_sum_vanishes(const era_intersection *meet, const era_sum_of_atoms *sum, unsigned width);

/* The next value beyond `bound`, in the direction of `sign`, that is worth trying as a bound. */
typedef era_int era_threshold(const void *closure, const era_member *member, era_int bound,
                              int sign);

/* Settles the range of each pair. `threshold` may be null. */
void era_bound_ranges(era_intersection *meet, era_threshold *threshold, const void *closure);

/* Proposes bounds on a sum of pairs, and keeps those that hold on both sides. */
void era_relate_pairs(era_intersection *meet, const era_sum_of_atoms *sum);

/* Proposes each fact of the left side again, with every from[i] replaced by to[i]. */
void era_transfer_facts(era_intersection *meet, const era_pair *from, const era_pair *to,
                        unsigned count);

/* Ends the intersection. The result is neither reduced nor completed. */
era_state *era_finish_intersection(era_intersection *meet);
void era_abandon_intersection(era_intersection *meet);

/* The first half of the paper's widening: if both grammars have more than `threshold` rules,
 * removes a feedback vertex set from the smaller one. True if that weakened the left one, which
 * is then not stable even if it covers the right. */
bool era_limit_cycles(era_state *left, era_state *right, uint32_t threshold);

/* The paper's FVS transformation: afterwards the grammar derives finitely many terms. True if it
 * removed a rule. */
bool era_remove_feedback_rules(era_state *state);

#endif
