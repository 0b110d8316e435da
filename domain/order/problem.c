#include "domain/order/problem.h"

#include "domain/order/form.h"
#include "domain/order/range.h"

enum { MAX_ALIGNMENT_BITS = 16 };

void era_problem_init(era_problem *problem, const era_state *state, unsigned steps)
{
    problem->state = state;
    problem->choice_count = 0;
    problem->contradictory = false;
    era_simplex_init(&problem->simplex, steps);
}

static int find_variable(const era_problem *problem, const era_sum_of_atoms *sum)
{
    for (int variable = 0; variable < problem->simplex.variable_count; variable++)
        if (problem->sums[variable].atoms[0] == sum->atoms[0] &&
            era_same_sum(&problem->sums[variable], sum))
            return variable;
    return ERA_SIMPLEX_FULL;
}

static int column_for(era_problem *problem, era_class atom)
{
    era_sum_of_atoms sum = {.coefficients = {1}, .atoms = {atom}, .count = 1};
    int variable = find_variable(problem, &sum);
    if (variable != ERA_SIMPLEX_FULL)
        return variable;
    const era_range *range = &problem->state->classes[atom].range;
    variable = era_simplex_add_column(&problem->simplex, range->interval);
    if (variable != ERA_SIMPLEX_FULL) {
        era_simplex_variable *column = &problem->simplex.variables[variable];
        problem->sums[variable] = sum;
        column->modulus = 1 << era_min(era_known_low_bits(range), MAX_ALIGNMENT_BITS);
        column->residue = range->ones & (column->modulus - 1);
    }
    return variable;
}

int era_problem_variable(era_problem *problem, const era_form *form, int32_t *scale)
{
    era_sum_of_atoms sum = form->sum;
    if (sum.too_big || !sum.count)
        return ERA_SIMPLEX_FULL;
    *scale = era_normalize_sum(&sum);
    if (sum.count == 1)
        return column_for(problem, sum.atoms[0]);
    int variable = find_variable(problem, &sum);
    if (variable != ERA_SIMPLEX_FULL)
        return variable;
    uint8_t columns[ERA_MAX_ATOMS];
    for (unsigned i = 0; i < sum.count; i++) {
        int column = column_for(problem, sum.atoms[i]);
        if (column == ERA_SIMPLEX_FULL)
            return ERA_SIMPLEX_FULL;
        columns[i] = (uint8_t)column;
    }
    variable = era_simplex_add_row(&problem->simplex, columns, sum.coefficients, sum.count);
    if (variable != ERA_SIMPLEX_FULL)
        problem->sums[variable] = sum;
    return variable;
}

static bool make_bound(era_problem *problem, const era_form *form, era_interval interval,
                       era_bound *bound)
{
    int32_t scale = 1;
    bound->variable = era_problem_variable(problem, form, &scale);
    bound->interval = era_unscaled(era_shifted(interval, -form->constant), scale);
    return bound->variable != ERA_SIMPLEX_FULL;
}

void era_require(era_problem *problem, const era_form *form, era_interval interval)
{
    era_bound bound;
    if (make_bound(problem, form, interval, &bound))
        problem->contradictory |=
            !era_simplex_restrict(&problem->simplex, bound.variable, bound.interval);
    else if (!form->sum.count && !form->sum.too_big)
        problem->contradictory |= era_is_empty(era_overlap(interval, era_exactly(form->constant)));
}

void era_require_multiple(era_problem *problem, const era_form *form, era_int modulus)
{
    int32_t scale = 1;
    int variable = era_problem_variable(problem, form, &scale);
    if (variable == ERA_SIMPLEX_FULL)
        return;
    era_int offset = form->constant;
    if (scale != 1 && scale != -1 && (modulus % scale || offset % scale))
        return;
    era_simplex_variable *x = &problem->simplex.variables[variable];
    modulus = scale == 1 || scale == -1 ? modulus : modulus / era_abs(scale);
    if (modulus <= x->modulus)
        return;
    x->modulus = modulus;
    x->residue = scale == 1 ? -offset : scale == -1 ? offset : -offset / scale;
    x->residue -= era_floor_divide(x->residue, modulus) * modulus;
    era_require(problem, form, era_form_atom_interval(problem->state, form));
}

/* Whether intervals alone refute the case. Otherwise marks the conditions that they leave open. */
static bool is_impossible(const era_state *state, const era_condition *conditions, size_t size,
                          unsigned *open)
{
    *open = 0;
    for (unsigned i = 0; i < size; i++) {
        era_interval known = era_form_atom_interval(state, &conditions[i].form);
        if (era_is_empty(era_overlap(known, conditions[i].interval)))
            return true;
        *open |= (unsigned)!era_within(known, conditions[i].interval) << i;
    }
    return false;
}

void era_require_one_of(era_problem *problem, const era_conjunction *cases, size_t case_count)
{
    if (problem->choice_count == ERA_MAX_CHOICES)
        return;
    era_choice *choice = &problem->choices[problem->choice_count];
    choice->count = 0;
    for (size_t k = 0; k < case_count; k++) {
        const era_condition *conditions = cases[k].conditions;
        unsigned open;
        if (is_impossible(problem->state, conditions, cases[k].count, &open))
            continue;
        era_case *kept = &choice->cases[choice->count++];
        kept->count = 0;
        for (unsigned i = 0; i < cases[k].count; i++)
            if (open >> i & 1)
                kept->count += make_bound(problem, &conditions[i].form, conditions[i].interval,
                                          &kept->bounds[kept->count]);
        if (!kept->count)
            return;
    }
    problem->choice_count += choice->count > 1;
    problem->contradictory |= choice->count == 0;
    for (unsigned i = 0; choice->count == 1 && i < choice->cases[0].count; i++) {
        const era_bound *bound = &choice->cases[0].bounds[i];
        problem->contradictory |=
            !era_simplex_restrict(&problem->simplex, bound->variable, bound->interval);
    }
}
