/* A small exact simplex over bounded variables, after Dutertre and de Moura, "A Fast
 * Linear-Arithmetic Solver for DPLL(T)". It knows integers, not states.
 *
 * Each row defines a variable as a combination of the columns; all constraints are bounds on
 * variables, so backtracking is restoring a bound. When a limit is hit, the answer is "feasible"
 * or "unbounded", which proves nothing.
 */
#ifndef ERA_SIMPLEX_H
#define ERA_SIMPLEX_H

#include "domain/number.h"

enum {
    ERA_SIMPLEX_COLUMNS = 32,
    ERA_SIMPLEX_ROWS = 64,
    ERA_SIMPLEX_VARIABLES = ERA_SIMPLEX_COLUMNS + ERA_SIMPLEX_ROWS,
    ERA_SIMPLEX_MAX_ENTRY = 1 << 24,
    ERA_SIMPLEX_FULL = -1,
};

typedef struct era_simplex_variable {
    era_interval bounds;
    era_int value;            /* of a column; of a row, times its denominator */
    era_int modulus, residue; /* it can only be residue + k * modulus */
    uint8_t position;         /* its column or row */
    bool is_row;
    bool in_conflict; /* its bounds took part in a refutation */
} era_simplex_variable;

typedef struct era_simplex {
    era_simplex_variable variables[ERA_SIMPLEX_VARIABLES];
    int32_t entries[ERA_SIMPLEX_ROWS][ERA_SIMPLEX_COLUMNS];
    int32_t denominators[ERA_SIMPLEX_ROWS];
    uint8_t row_variable[ERA_SIMPLEX_ROWS], column_variable[ERA_SIMPLEX_COLUMNS];
    int variable_count, row_count, column_count;
    unsigned steps_left;
    bool gave_up;
} era_simplex;

void era_simplex_init(era_simplex *simplex, unsigned steps);

/* Each returns the new variable, or ERA_SIMPLEX_FULL. A row starts with no bounds. */
int era_simplex_add_column(era_simplex *simplex, era_interval bounds);
int era_simplex_add_row(era_simplex *simplex, const uint8_t *columns, const int32_t *factors,
                        unsigned count);

/* Ends the set-up: uses the equations to find which values each variable can skip. */
void era_simplex_start(era_simplex *simplex);

/* Narrows a variable's bounds. False if no value is left. */
bool era_simplex_restrict(era_simplex *simplex, int variable, era_interval interval);

/* False only if the bounds have no rational solution. Otherwise moves to one. */
bool era_simplex_feasible(era_simplex *simplex);

/* An upper bound on sign * variable, from a feasible point. Moves to where it is reached. */
era_int era_simplex_maximum(era_simplex *simplex, int variable, int sign);

/* The integers on either side of the variable's present value: one point if it is whole. */
era_interval era_simplex_value(const era_simplex *simplex, int variable);

/* The part of the interval between its first and last values that the variable can take. */
era_interval era_simplex_align(const era_simplex *simplex, int variable, era_interval interval);

#endif
