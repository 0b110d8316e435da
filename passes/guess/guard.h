/* Guards: what to test before a region, so that a comparison inside it always holds.
 *
 * The host describes the region's values as linear forms over quantities, and says what bounds the
 * quantities that vary. Fourier-Motzkin elimination, with one bound chosen for each, then turns
 *
 *     length - 1 - (i + 2) >= 0     where     i = start + trips,  trips >= 0,  n - 1 - i >= 0
 *
 * into `length - n - 2 >= 0`. Where nothing bounds a quantity, the claim is carried back along each
 * way into its join, and round a loop by induction. All this is guesswork: the analysis must prove
 * each check dead under the guard, so a wrong guess costs only speed.
 */
#ifndef ERA_GUARD_H
#define ERA_GUARD_H

#include "domain/order/form.h"
#include "passes/graph/flow.h"

/* An atom of a form. They count from 1, in the order of the loop's text. */
typedef era_class era_quantity;

typedef enum era_quantity_kind {
    ERA_FIXED,    /* a value of the host's that the loop does not change */
    ERA_QUOTIENT, /* operands[0] / operands[1], rounded down; the first fixed, the other constant */
    ERA_PRODUCT,  /* operands[0] * operands[1], both fixed */
    ERA_GREATER,  /* the greater of two fixed operands */
    ERA_RESIDUE,  /* operands[0] modulo operands[1]: a fixed address and a power of two */
    ERA_VARYING,  /* known only by its range and bounds */
    ERA_MULTIPLE, /* operands[0] * operands[1], where the first varies and the other is fixed */
    ERA_EITHER,   /* equal to one of its operands */
    ERA_ALIAS,    /* equal to operands[0], given its premises */
} era_quantity_kind;

/* Every form below stands for the claim that it is at least zero. */
typedef struct era_quantity_info {
    era_form operands[2];
    era_interval range;
    era_span premises;      /* in era_guard.forms */
    era_quantity_kind kind; /* those from ERA_VARYING on may vary */
    uint32_t used_in;       /* the last requirement that took up its premises */

    /* For an ERA_VARYING that a join assigns. */
    era_span ways;     /* in era_guard.ways */
    era_quantity join; /* the same for all those of one join */
    bool heads_loop;
} era_quantity_info;

/* One edge into a join: the value that it gives, and the forms that are known on it. */
typedef struct era_way {
    era_form value;
    era_span known;
} era_way;

/* What the conditions are meant to make true at the head of a loop. */
typedef struct era_invariant {
    era_form form;
    era_quantity join;
} era_invariant;

typedef struct era_loop_bound {
    era_form form;
    era_span premises;
    uint32_t used_in;
    bool is_weak; /* true, but far from tight */
} era_loop_bound;

typedef struct era_guard {
    ERA_ARRAY(era_quantity_info) quantities;
    ERA_ARRAY(era_form) forms;
    ERA_ARRAY(era_loop_bound) bounds;
    ERA_ARRAY(era_form) conditions; /* the result of the last requirement; all fixed */
    ERA_ARRAY(era_way) ways;
    ERA_ARRAY(era_invariant) invariants; /* of all requirements so far */
    era_int widest_index; /* a table may have so many entries, if that is more than a byte tells */
    uint32_t requirements;
    bool goes_by_cases; /* prefers a quantity's ways to its bounds */
} era_guard;

void era_guard_init(era_guard *guard);
void era_guard_release(era_guard *guard);

era_form era_form_of_quantity(era_quantity quantity);
era_form era_form_of_constant(era_int constant);

era_quantity era_add_quantity(era_guard *guard, era_quantity_info info);
era_span era_add_forms(era_guard *guard, const era_form *forms, uint32_t count);

/* The form is at least zero wherever its quantities exist, given the premises. */
void era_add_bound(era_guard *guard, era_loop_bound bound);

void era_add_ways(era_guard *guard, era_quantity quantity, era_quantity join, const era_way *ways,
                  uint32_t count);

void era_add_invariant(era_guard *guard, era_invariant invariant);

/* An operation on fixed forms. Equal requests yield the same quantity. */
era_form era_fixed_operation(era_guard *guard, era_quantity_kind kind, era_form a, era_form b);

era_form era_substitute(era_form form, era_quantity quantity, const era_form *value);

/* The form without aliases. */
era_form era_resolve(const era_guard *guard, era_form form);
era_quantity era_last_alias(const era_guard *guard, const era_form *form);

/* The last quantity that varies in a resolved form, or 0. */
era_quantity era_last_varying(const era_guard *guard, const era_form *form);

/* The values of a form, by the ranges of its quantities. */
era_interval era_guard_interval(const era_guard *guard, const era_form *form);

/* eliminate.c: sets the guard's conditions to some under which the form is at least zero, wherever
 * the `known` forms are, of which the latest to be tested comes first. False if it finds none that
 * could hold. */
bool era_find_conditions(era_guard *guard, era_form form, const era_form *known, uint32_t count);

/* Replaces the form by a fixed one that is at most it, under the conditions that it sets. */
bool era_find_least(era_guard *guard, era_form *form, const era_form *known, uint32_t count);

#endif
