/* A state beside a set of concrete environments. Each operation acts on both, and the state must
 * stay true of every environment. */
#ifndef TEST_TRIAL_H
#define TEST_TRIAL_H

#include "testsuite/core/model.h"

enum { TRIAL_VARIABLES = 8, MAX_ENVIRONMENTS = 256 };

typedef struct environment {
    value variables[TRIAL_VARIABLES]; /* from 1 */
} environment;

typedef struct trial {
    era_state *state;
    era_type types[TRIAL_VARIABLES];
    unsigned count;
    environment environments[MAX_ENVIRONMENTS];
} trial;

/* `a op b`; a term has the type of the variable that it is assigned to. */
typedef struct expression {
    era_operand a;
    era_operator op;
    era_operand b;
    uint32_t symbol;
} expression;

/* Starts with nothing known and no environment. */
void begin_trial(trial *t, era_context *context, const era_type *types);
void copy_trial(trial *copy, const trial *t);

/* Adds an environment for each combination of values of the first `count` variables. */
void add_all_environments(trial *t, unsigned count);

era_class class_of(trial *t, era_operand operand);
value value_in(const trial *t, unsigned index, era_operand operand);
bool holds_in(const trial *t, unsigned index, expression relation);

/* If `defined`, also assumes that, and drops the environments in which it is not. */
void try_assign(trial *t, era_variable target, expression e, bool defined);
void try_assume(trial *t, expression relation);
era_truth try_decide(trial *t, expression relation);

/* Drops the environments whose entry is false. */
void keep_environments(trial *t, const bool *kept);

/* Checks the structure of the state, its claims, and what the prover would make of them. */
void check_trial(const trial *t);

/* Checks only the claims, of any state. */
void check_claims(const trial *t, const era_state *state);

#endif
