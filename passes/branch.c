/* The transformers for tests and switches, and the verdicts on which ways they can go. */
#include "passes/engine.h"

#include "domain/alloc.h"
#include "domain/order/range.h"

/* A default is told about this many labels one by one. The prover sees only small switches. */
enum { MAX_EXCLUDED_LABELS = 12, MAX_PROVED_LABELS = 12 };

/* Runs the edge's own work on `state`, and leaves the result there for the target. */
static void take_edge(era_engine *engine, uint32_t e, era_state *state, const era_path *path)
{
    const era_edge *edge = &engine->flow->edges.at[e];
    engine->context->work += era_size(state) / 8;
    /* An edge that its condition allows stays, even if undefined behaviour follows. */
    engine->edge_taken[e] |= !era_is_unreachable(state);
    if (edge->kind == ERA_EDGE_ABNORMAL) {
        era_release(state);
        state = era_nothing_known(engine->context);
    }
    era_run_statements(engine, state, edge->statements);
    if (era_is_unreachable(state) || engine->relevance.idle[edge->to]) {
        era_release(state);
        return;
    }
    era_assign_phis(engine, state, edge);
    era_path **tail = &engine->edge_paths[e];
    while (*tail)
        tail = &(*tail)->next;
    *tail = era_allocate(sizeof **tail);
    **tail = *path;
    (*tail)->state = state;
}

static bool nothing_follows(const era_engine *engine, const era_edge *edge)
{
    ERA_FOR_SPAN(i, edge->statements)
        if (engine->flow->statements.at[i].source &&
            engine->flow->statements.at[i].kind != ERA_SKIP)
            return false;
    return engine->relevance.idle[edge->to];
}

static era_state *state_for_edge(era_path *path, bool is_last)
{
    era_state *state = is_last ? path->state : era_copy(path->state);
    if (is_last)
        path->state = NULL;
    return state;
}

static void leave_by_jump(era_engine *engine, const era_block *block, era_path *path)
{
    ERA_FOR_SPAN(e, block->edges)
        take_edge(engine, e, state_for_edge(path, e + 1 == block->edges.first + block->edges.count),
                  path);
}

/* Only an identification, or a Boolean that stands for some, can refute what deciding left open. */
static bool may_contradict(const era_state *state, era_relation relation)
{
    return relation.op == ERA_EQUAL || era_precision(era_type_of(state, relation.left)) == 1;
}

/* The state on each branch of a test: identify the condition with its outcome. */
static void leave_by_test(era_engine *engine, uint32_t b, era_path *path)
{
    const era_flow *flow = engine->flow;
    const era_block *block = &flow->blocks.at[b];
    era_class left = era_operand_class(engine, path->state, block->args[0]);
    era_relation test =
        era_relate(left, block->op, era_operand_class(engine, path->state, block->args[1]));
    era_truth truth = era_decide(path->state, test);
    era_state *before = engine->settings->names ? era_copy(path->state) : NULL;

    era_relation relations[2];
    era_state *states[2] = {NULL, NULL};
    bool open[2];
    bool tracked[2];
    for (int i = 0; i < 2; i++) {
        const era_edge *edge = &flow->edges.at[block->edges.first + i];
        bool on_true = edge->kind == ERA_EDGE_TRUE;
        relations[i] = on_true ? test : era_opposite(test);
        open[i] = truth != (on_true ? ERA_FALSE : ERA_TRUE);
        tracked[i] = open[i] &&
                     (!nothing_follows(engine, edge) || may_contradict(path->state, relations[i]));
    }
    for (int i = 0; i < 2; i++) {
        if (!tracked[i])
            continue;
        states[i] = state_for_edge(path, i == 1 || !tracked[1]);
        era_assume(states[i], relations[i]);
        open[i] = !era_is_unreachable(states[i]);
    }

    if (open[0] != open[1])
        truth = (flow->edges.at[block->edges.first].kind == ERA_EDGE_TRUE) == open[0] ? ERA_TRUE
                                                                                      : ERA_FALSE;
    if (open[0] || open[1])
        era_judge_relation(engine, &engine->exit_verdicts[b], before, block->op, block->args,
                           truth);
    era_release(before);
    for (int i = 0; i < 2; i++) {
        engine->edge_taken[block->edges.first + i] |= open[i];
        if (states[i])
            take_edge(engine, block->edges.first + i, states[i], path);
    }
}

static era_interval case_interval(const era_engine *engine, const era_switch_case *label)
{
    const era_constant_pool *pool = &engine->context->constants;
    return era_hull(era_constant_interval(pool, label->low),
                    era_constant_interval(pool, label->high));
}

/* Whether the label can match. Small switches get the full treatment of a test. */
static bool may_match(era_engine *engine, const era_block *block, era_state *state, era_class index,
                      uint32_t c)
{
    const era_switch_case *label = &engine->flow->cases.at[c];
    era_range range = era_range_of_class(state, index);
    bool possible = !era_is_empty(era_overlap(range.interval, case_interval(engine, label)));
    if (possible && block->cases.count <= MAX_PROVED_LABELS) {
        era_class low = era_evaluate_constant(state, label->low);
        era_class high = era_evaluate_constant(state, label->high);
        possible = low == high
                       ? era_decide(state, era_relate(index, ERA_EQUAL, low)) != ERA_FALSE
                       : era_decide(state, era_relate(index, ERA_LESS, low)) != ERA_TRUE &&
                             era_decide(state, era_relate(high, ERA_LESS, index)) != ERA_TRUE;
    }
    era_text *reason = possible ? NULL : era_conclude(engine, &engine->case_verdicts[c], 0);
    if (possible)
        era_conclude_nothing(&engine->case_verdicts[c]);
    if (reason)
        era_give_knowledge(engine, reason, state, block->args, true);
    return possible;
}

/* Whether every value that the index can have matches some label. */
static bool labels_cover(const era_engine *engine, const era_block *block, era_state *state,
                         era_class index)
{
    era_interval values = era_range_of_class(state, index).interval;
    era_interval labels = {1, 0};
    ERA_FOR_SPAN(c, block->cases)
        labels = era_hull(labels, case_interval(engine, &engine->flow->cases.at[c]));
    if (era_is_empty(labels) || !era_is_finite(labels))
        return false;
    era_interval inside = era_overlap(values, labels);
    era_int covered = 0;
    ERA_FOR_SPAN(c, block->cases) {
        era_interval part = era_overlap(inside, case_interval(engine, &engine->flow->cases.at[c]));
        covered += era_is_empty(part) ? 0 : part.high - part.low + 1;
    }
    if (covered <= inside.high - inside.low)
        return false;
    era_class lowest = era_evaluate_integer(state, era_type_of(state, index), labels.low);
    era_class highest = era_evaluate_integer(state, era_type_of(state, index), labels.high);
    return era_within(values, labels) ||
           (era_decide(state, era_relate(lowest, ERA_LESS_EQUAL, index)) == ERA_TRUE &&
            era_decide(state, era_relate(index, ERA_LESS_EQUAL, highest)) == ERA_TRUE);
}

/* The state in which no label matches, or null. */
static era_state *default_state(const era_engine *engine, const era_block *block, era_state *before,
                                era_class index)
{
    if (labels_cover(engine, block, before, index))
        return NULL;
    era_state *state = era_copy(before);
    ERA_FOR_SPAN(c, block->cases) {
        const era_switch_case *label = &engine->flow->cases.at[c];
        if (block->cases.count > MAX_EXCLUDED_LABELS || era_is_unreachable(state))
            break;
        era_class low = era_evaluate_constant(state, label->low);
        era_class high = era_evaluate_constant(state, label->high);
        if (low == high)
            era_assume(state, era_relate(index, ERA_NOT_EQUAL, low));
        else if (era_decide(state, era_relate(low, ERA_LESS_EQUAL, index)) == ERA_TRUE)
            era_assume(state, era_relate(high, ERA_LESS, index));
        else if (era_decide(state, era_relate(index, ERA_LESS_EQUAL, high)) == ERA_TRUE)
            era_assume(state, era_relate(index, ERA_LESS, low));
    }
    if (!era_is_unreachable(state))
        return state;
    era_release(state);
    return NULL;
}

/* The state on an edge that one or more labels lead to, or null if none of them can match. */
static era_state *case_state(era_engine *engine, const era_block *block, const era_edge *edge,
                             era_state *before, era_class index)
{
    era_interval values = {1, 0};
    era_constant only = 0;
    ERA_FOR_SPAN(c, edge->cases) {
        const era_switch_case *label = &engine->flow->cases.at[c];
        if (!may_match(engine, block, before, index, c))
            continue;
        only = era_is_empty(values) && label->low == label->high ? label->low : 0;
        values = era_hull(values, case_interval(engine, label));
    }
    if (era_is_empty(values))
        return NULL;
    era_state *state = era_copy(before);
    if (only)
        era_identify(state, index, era_evaluate_constant(state, only));
    else
        era_assume_within(state, index, values);
    return state;
}

static void leave_by_switch(era_engine *engine, uint32_t b, era_path *path)
{
    const era_block *block = &engine->flow->blocks.at[b];
    era_reduce_here(engine, path->state);
    era_class index = era_operand_class(engine, path->state, block->args[0]);
    ERA_FOR_SPAN(e, block->edges) {
        const era_edge *edge = &engine->flow->edges.at[e];
        era_state *state = case_state(engine, block, edge, path->state, index);
        era_state *other = edge->kind == ERA_EDGE_DEFAULT
                               ? default_state(engine, block, path->state, index)
                               : NULL;
        if (other) {
            era_conclude_nothing(&engine->exit_verdicts[b]);
        } else if (edge->kind == ERA_EDGE_DEFAULT) {
            era_text *reason = era_conclude(engine, &engine->exit_verdicts[b], 0);
            if (reason)
                era_give_knowledge(engine, reason, path->state, block->args, true);
        }
        if (state && other) {
            era_release(state);
            era_release(other);
            state = era_copy(path->state);
        } else if (other) {
            state = other;
        }
        if (state)
            take_edge(engine, e, state, path);
    }
}

void era_leave_block(era_engine *engine, uint32_t b, era_path *path)
{
    const era_block *block = &engine->flow->blocks.at[b];
    if (!era_is_unreachable(path->state)) {
        if (block->exit == ERA_EXIT_TEST)
            leave_by_test(engine, b, path);
        else if (block->exit == ERA_EXIT_SWITCH)
            leave_by_switch(engine, b, path);
        else
            leave_by_jump(engine, block, path);
    }
    era_release_paths(path);
}
