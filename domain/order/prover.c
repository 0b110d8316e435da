/* Branch and bound. Solve the linear relaxation; if its solution breaks a choice or is not on a
 * variable's lattice, split there. So a case split costs something only when it matters. */
#include "domain/order/prover.h"

#include "domain/order/problem.h"
#include "domain/order/range.h"

enum { WORK_PER_STEP = 12, WORK_PER_PREMISE = 8 };

/* The budget of one question. The depth of splits also bounds the recursion. */
typedef struct allowance {
    unsigned premises, steps, depth;
} allowance;

/* What the program asks is worth more than what a join merely guesses might hold. */
static const allowance for_guards = {ERA_MAX_CONE, 400, 12};
static const allowance for_decisions = {32, 250, 10};
static const allowance for_guesses = {14, 64, 6};

/* The question's form is scale * goal + offset. */
typedef struct search {
    era_int offset;
    era_int best; /* no solution seen so far exceeds this */
    era_problem problem;
    int goal;
    int32_t scale;
    int sign; /* of the multiple of `goal` to maximize; 0 to find any solution */
    allowance allowed;
    bool solvable;
} search;

static bool is_satisfied(const era_simplex *simplex, const era_case *option)
{
    for (unsigned i = 0; i < option->count; i++)
        if (!era_within(era_simplex_value(simplex, option->bounds[i].variable),
                        option->bounds[i].interval))
            return false;
    return true;
}

static const era_choice *broken_choice(const era_problem *problem)
{
    for (unsigned i = 0; i < problem->choice_count; i++) {
        const era_choice *choice = &problem->choices[i];
        unsigned k = 0;
        while (k < choice->count && !is_satisfied(&problem->simplex, &choice->cases[k]))
            k++;
        if (k == choice->count)
            return choice;
    }
    return NULL;
}

/* Splits at a variable whose value it cannot take, among the wraps or among the others. */
static bool split_at_gap(const era_simplex *simplex, bool wraps, era_choice *split)
{
    for (int variable = 0; variable < simplex->variable_count; variable++) {
        if ((simplex->variables[variable].modulus > UINT8_MAX) != wraps)
            continue;
        era_interval value = era_simplex_value(simplex, variable);
        if (!era_is_finite(value))
            continue;
        era_interval below = era_simplex_align(simplex, variable, era_at_most(value.low));
        era_interval above = era_simplex_align(simplex, variable, era_at_least(value.high));
        if (below.high == above.low)
            continue;
        bool above_first = above.low - value.high < value.low - below.high;
        split->count = 2;
        split->cases[above_first] = (era_case){{{below, variable}}, 1};
        split->cases[!above_first] = (era_case){{{above, variable}}, 1};
        return true;
    }
    return false;
}

static const era_choice *find_split(const era_problem *problem, era_choice *scratch)
{
    if (split_at_gap(&problem->simplex, true, scratch))
        return scratch;
    const era_choice *broken = broken_choice(problem);
    return broken || !split_at_gap(&problem->simplex, false, scratch) ? broken : scratch;
}

static void explore(search *s, unsigned depth);

static void explore_case(search *s, const era_case *option, unsigned depth)
{
    era_simplex *simplex = &s->problem.simplex;
    era_interval saved[ERA_MAX_CASE_SIZE];
    unsigned applied = 0;
    bool possible = true;
    for (; applied < option->count && possible; applied++) {
        const era_bound *bound = &option->bounds[applied];
        saved[applied] = simplex->variables[bound->variable].bounds;
        possible = era_simplex_restrict(simplex, bound->variable, bound->interval);
    }
    if (possible)
        explore(s, depth);
    while (applied-- > 0)
        simplex->variables[option->bounds[applied].variable].bounds = saved[applied];
}

static void explore(search *s, unsigned depth)
{
    era_simplex *simplex = &s->problem.simplex;
    if (!era_simplex_feasible(simplex))
        return;
    era_int reach = s->sign ? era_simplex_maximum(simplex, s->goal, s->sign) : ERA_INFINITY;
    if (reach <= s->best)
        return;
    era_choice scratch;
    const era_choice *split = depth && !simplex->gave_up ? find_split(&s->problem, &scratch) : NULL;
    if (!split) {
        s->best = reach;
        s->solvable = true;
    }
    for (unsigned k = 0; split && k < split->count && s->best < ERA_INFINITY; k++)
        explore_case(s, &split->cases[k], depth - 1);
}

/* Looks for a solution with the form in the interval, or for the best one if `sign` is set. */
static bool is_solvable(search *s, era_interval interval, int sign)
{
    era_case goal = {{{era_unscaled(era_shifted(interval, -s->offset), s->scale), s->goal}}, 1};
    s->sign = sign;
    s->best = -ERA_INFINITY;
    s->solvable = false;
    if (!s->problem.contradictory)
        explore_case(s, &goal, s->allowed.depth);
    return s->solvable;
}

static bool begin(search *s, const era_state *state, const era_form *form, allowance allowed)
{
    era_premise cone[ERA_MAX_CONE];
    if (state->context->is_guarded && allowed.steps == for_decisions.steps)
        allowed = for_guards;
    unsigned count = era_has_level(state, ERA_LEVEL_ORDER)
                         ? era_select_cone(state, &form->sum, cone, allowed.premises)
                         : 0;
    if (!count)
        return false;
    s->allowed = allowed;
    era_problem_init(&s->problem, state, allowed.steps);
    s->goal = era_problem_variable(&s->problem, form, &s->scale);
    s->offset = form->constant;
    era_encode(&s->problem, cone, count);
    era_simplex_start(&s->problem.simplex);
    state->context->work += (uint64_t)count * WORK_PER_PREMISE;
    return true;
}

static void end(const search *s)
{
    s->problem.state->context->work +=
        (uint64_t)(s->allowed.steps - s->problem.simplex.steps_left) * WORK_PER_STEP;
}

static void collect_support(const era_problem *problem, era_support *support)
{
    for (int i = 0; i < problem->simplex.variable_count && support->count < ERA_MAX_SUPPORT; i++)
        if (problem->simplex.variables[i].in_conflict || problem->contradictory)
            support->sums[support->count++] = problem->sums[i];
}

static era_truth decide(search *s, era_operator op)
{
    if (op == ERA_LESS || op == ERA_LESS_EQUAL) {
        era_int limit = op == ERA_LESS ? -1 : 0;
        if (!is_solvable(s, era_at_least(limit + 1), 0))
            return ERA_TRUE;
        return is_solvable(s, era_at_most(limit), 0) ? ERA_UNKNOWN : ERA_FALSE;
    }
    era_truth equal = ERA_UNKNOWN;
    if (!is_solvable(s, era_exactly(0), 0))
        equal = ERA_FALSE;
    else if (!is_solvable(s, era_at_least(1), 0) && !is_solvable(s, era_at_most(-1), 0))
        equal = ERA_TRUE;
    return op == ERA_EQUAL ? equal : era_not(equal);
}

era_truth era_prove_relation(const era_state *state, const era_form *form, era_operator op,
                             era_support *support)
{
    search s;
    if (!begin(&s, state, form, for_decisions))
        return ERA_UNKNOWN;
    era_truth truth = decide(&s, op);
    if (support)
        collect_support(&s.problem, support);
    end(&s);
    return truth;
}

/* Refuting `> 0` and `>= 0` is cheaper and surer than maximizing, and those two matter most. */
static era_int lower_the_bound(search *s, era_int lowest, era_int bound)
{
    for (era_int target = 0; target >= -1 && target >= lowest; target--) {
        if (target >= bound)
            continue;
        if (is_solvable(s, era_at_least(target + 1), 0))
            return bound;
        bound = target;
    }
    if (bound > lowest && is_solvable(s, era_at_most(bound), s->scale > 0 ? 1 : -1) &&
        era_abs(s->best) < ERA_INFINITY - 1)
        bound = era_min(bound, era_at_most(s->best * era_abs(s->scale) + s->offset).high);
    return bound;
}

static era_int upper_bound(const era_state *state, const era_form *form, era_int limit,
                           bool wants_least)
{
    era_interval known = era_form_interval(state, form);
    search s;
    if ((wants_least ? state->context->thrifty : known.high <= limit) || known.low > limit ||
        era_is_single(known) || !begin(&s, state, form, wants_least ? for_guesses : for_decisions))
        return known.high;
    era_int bound = known.high;
    if (bound > limit && !is_solvable(&s, era_at_least(limit + 1), 0))
        bound = limit;
    if (bound <= limit && wants_least)
        bound = lower_the_bound(&s, known.low, bound);
    end(&s);
    return bound;
}

bool era_prove_at_most(const era_state *state, const era_form *form, era_int limit)
{
    return upper_bound(state, form, limit, false) <= limit;
}

era_int era_prove_upper_bound(const era_state *state, const era_form *form, era_int limit)
{
    return upper_bound(state, form, limit, true);
}
