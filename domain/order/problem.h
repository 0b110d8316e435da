/* A question to the prover, as linear constraints and choices among them. */
#ifndef ERA_PROBLEM_H
#define ERA_PROBLEM_H

#include "domain/order/cone.h"
#include "domain/order/simplex.h"

enum { ERA_MAX_CASES = 4, ERA_MAX_CASE_SIZE = 3, ERA_MAX_CHOICES = 32 };

typedef struct era_bound {
    era_interval interval;
    int variable; /* of the simplex */
} era_bound;

/* All of these hold. */
typedef struct era_case {
    era_bound bounds[ERA_MAX_CASE_SIZE];
    unsigned count;
} era_case;

/* At least one of these holds. */
typedef struct era_choice {
    era_case cases[ERA_MAX_CASES];
    unsigned count;
} era_choice;

typedef struct era_problem {
    const era_state *state;
    era_simplex simplex;
    era_sum_of_atoms sums[ERA_SIMPLEX_VARIABLES]; /* what each simplex variable stands for */
    era_choice choices[ERA_MAX_CHOICES];
    unsigned choice_count;
    bool contradictory;
} era_problem;

/* A condition on a form. Conditions that the problem has no room for are taken to be true. */
typedef struct era_condition {
    era_form form;
    era_interval interval;
} era_condition;

void era_problem_init(era_problem *problem, const era_state *state, unsigned steps);

/* The variable v, with form = *scale * v + its constant; or ERA_SIMPLEX_FULL. */
int era_problem_variable(era_problem *problem, const era_form *form, int32_t *scale);

void era_require(era_problem *problem, const era_form *form, era_interval interval);
void era_require_multiple(era_problem *problem, const era_form *form, era_int modulus);

typedef struct era_conjunction {
    const era_condition *conditions;
    size_t count;
} era_conjunction;

void era_require_one_of(era_problem *problem, const era_conjunction *cases, size_t case_count);

/* encode.c: adds what the premises say. */
void era_encode(era_problem *problem, const era_premise *cone, unsigned count);

#endif
