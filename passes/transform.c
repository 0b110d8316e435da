/* The semantic transformers of the paper's section 2, for statements and PHIs. */
#include "passes/engine.h"

#include "domain/alloc.h"

/* A state is reduced on its way through a block once it grows to this size. */
enum { REDUCTION_SIZE = 320, MAX_TRACKED_PHIS = 256 };

era_class era_operand_class(const era_engine *engine, era_state *state, era_operand operand)
{
    if (era_is_constant_operand(operand))
        return era_evaluate_constant(state, operand & ~ERA_CONSTANT_TAG);
    return operand ? era_evaluate_variable(state, operand, engine->flow->variables.at[operand].type)
                   : 0;
}

static era_term term_of(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_term term = era_make_leaf(statement->op, statement->type, statement->symbol);
    for (int i = 0; i < 2; i++)
        term.args[i] = era_operand_class(engine, state, statement->args[i]);
    return term;
}

static era_relation relation_of(const era_engine *engine, era_state *state,
                                const era_statement *statement)
{
    era_term term = term_of(engine, state, statement);
    return era_relate(term.args[0], term.op, term.args[1]);
}

static era_access access_of(const era_engine *engine, era_state *state,
                            const era_statement *statement)
{
    era_access access = {era_make_leaf(ERA_READ, statement->type, statement->symbol),
                         statement->origin};
    era_class address = era_operand_class(engine, state, statement->args[0]);
    if (statement->offset)
        address =
            era_evaluate(state, era_make_term(ERA_ADD, era_type_of(state, address), address,
                                              era_operand_class(engine, state, statement->offset)));
    access.term.args[0] = address;
    if (statement->kind == ERA_LOAD)
        access.term.args[1] = era_operand_class(engine, state, statement->args[1]);
    return access;
}

/* v := exp, once exp is evaluated. */
static void assign(const era_engine *engine, era_state *state, const era_statement *statement,
                   era_class value)
{
    if (statement->source)
        era_judge_value(engine, statement, state, value);
    era_assign(state, statement->target, value);
}

static void assign_comparison(const era_engine *engine, era_state *state,
                              const era_statement *statement)
{
    era_relation relation = relation_of(engine, state, statement);
    era_truth truth = era_decide(state, relation);
    if (truth == ERA_UNKNOWN) {
        assign(engine, state, statement, era_evaluate(state, term_of(engine, state, statement)));
        return;
    }
    era_class value = era_evaluate_integer(state, statement->type, truth == ERA_TRUE);
    era_text *reason = era_conclude(engine, era_verdict_of(engine, statement),
                                    era_constant_operand(era_constant_of(state, value)));
    if (reason)
        era_give_proof(engine, reason, state, statement->op, statement->args);
    era_assign(state, statement->target, value);
}

static void assign_term(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_term term = term_of(engine, state, statement);
    era_class value = era_evaluate(state, term);
    /* Judged first: a finding must not rest on the very operation that it would remove. */
    assign(engine, state, statement, value);
    if (statement->flags & ERA_IS_DEFINED)
        era_assume_defined(state, term);
}

static void load(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_access access = access_of(engine, state, statement);
    era_class value = era_read(state, access);
    if (!engine->flow->access_sizes.at[statement->symbol])
        era_inherit_reasoning(state, value, access.term);
    assign(engine, state, statement, value);
}

typedef struct writer {
    const era_engine *engine;
    const era_state *state;
    const era_statement *statement;
    era_class address; /* 0 if unknown */
    era_class length;  /* of a clobber that has an address */
} writer;

/* The paper's may-alias set: the host's oracle, less what the addresses themselves rule out. */
static era_aliasing may_be_written(void *closure, const era_access *access)
{
    const writer *w = closure;
    const era_flow *flow = w->engine->flow;
    uint32_t size = flow->access_sizes.at[access->term.symbol];
    if (w->engine->relevance.last_access[access->term.symbol] < w->engine->position || !size)
        return ERA_MAY_ALIAS;
    if (w->length ? era_misses(w->state, w->address, w->length, access->term.args[0], size)
                  : w->address && era_disjoint(w->state, w->address,
                                               flow->access_sizes.at[w->statement->symbol],
                                               access->term.args[0], size))
        return ERA_NO_ALIAS;
    era_aliasing aliasing = flow->may_alias(flow->host, w->statement, access);
    /* Accesses from one base are told apart by offset, never by type. */
    return aliasing != ERA_NO_ALIAS && w->address &&
                   era_at_fixed_distance(w->state, w->address, access->term.args[0])
               ? ERA_MAY_ALIAS
               : aliasing;
}

static void store(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_access access = access_of(engine, state, statement);
    era_class value = era_operand_class(engine, state, statement->args[1]);
    bool is_address = (statement->flags & ERA_MAY_SET_ADDRESS) ||
                      (era_is_variable_operand(statement->args[1]) &&
                       engine->flow->variables.at[statement->args[1]].is_address);
    bool same_provenance =
        !is_address || era_constant_of(state, value) || !era_equal_by_reasoning(state, value);
    if (same_provenance && !(statement->flags & ERA_MAY_SET_TYPE) &&
        era_memory_holds(state, access.term, value)) {
        era_text *reason = era_conclude(engine, era_verdict_of(engine, statement), 0);
        if (reason)
            era_give_stored_value(engine, reason, state, value);
        return;
    }
    era_conclude_nothing(era_verdict_of(engine, statement));
    era_remove_aliases(state, may_be_written,
                       &(writer){engine, state, statement, access.term.args[0], 0});
    era_write(state, access, value);
}

static void clobber(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_class address = era_operand_class(engine, state, statement->args[0]);
    era_class length = era_operand_class(engine, state, statement->args[1]);
    era_remove_aliases(state, may_be_written, &(writer){engine, state, statement, address, length});
}

/* A check whose handler returns establishes nothing. */
static void check(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_relation relation = relation_of(engine, state, statement);
    era_truth truth = era_decide(state, relation);
    era_judge_relation(engine, era_verdict_of(engine, statement), state, statement->op,
                       statement->args, truth == ERA_TRUE ? truth : ERA_UNKNOWN);
    if (truth == ERA_TRUE || (statement->flags & ERA_IS_FATAL))
        era_assume(state, relation);
}

static void take_snapshot(era_engine *engine, const era_state *state,
                          const era_statement *statement)
{
    const era_flow *flow = engine->flow;
    if (!engine->snapshots)
        engine->snapshots = era_allocate_zeroed(flow->statements.count, sizeof(era_path *));
    era_path **paths = &engine->snapshots[statement - flow->statements.at];
    era_verdict *verdict = era_verdict_of(engine, statement);
    if (verdict->status == ERA_UNVISITED) {
        era_release_paths(*paths);
        *paths = NULL;
    }
    era_conclude_nothing(verdict);
    era_path *latest = era_new_path(era_copy(state));
    latest->next = *paths;
    *paths = latest;
}

static void recall(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_class ports[ERA_MAX_PORTS] = {0};
    ERA_FOR_SPAN(port, era_ports_of(engine->flow, statement))
        ports[port - statement->symbol] = era_operand_class(engine, state, port);
    era_recall(state, &engine->flow->summaries.at[statement->origin], ports);
}

static void reenter(const era_engine *engine, era_state *state, const era_statement *statement)
{
    era_type types[ERA_MAX_PORTS];
    ERA_FOR_SPAN(port, era_ports_of(engine->flow, statement))
        types[port - statement->symbol] = engine->flow->variables.at[port].type;
    era_keep_only_ports(state, statement->symbol, types, statement->origin);
}

static void assume_defined(const era_engine *engine, era_state *state,
                           const era_statement *statement)
{
    if (statement->origin) {
        era_class other = era_operand_class(engine, state, statement->origin);
        era_class extreme = era_operand_class(engine, state, statement->offset);
        if (era_decide(state, era_relate(other, ERA_NOT_EQUAL, extreme)) != ERA_TRUE)
            return;
    }
    era_assume_defined(state, term_of(engine, state, statement));
}

static void run_statement(era_engine *engine, era_state *state, const era_statement *statement)
{
    switch (statement->kind) {
    case ERA_COPY:
        assign(engine, state, statement, era_operand_class(engine, state, statement->args[0]));
        break;
    case ERA_ASSIGN:
        (era_operator_is(statement->op, ERA_COMPARES) ? assign_comparison
                                                      : assign_term)(engine, state, statement);
        break;
    case ERA_HAVOC:
        era_remove_variable(state, statement->target,
                            engine->flow->variables.at[statement->target].type);
        break;
    case ERA_LOAD:
        load(engine, state, statement);
        break;
    case ERA_STORE:
        store(engine, state, statement);
        break;
    case ERA_CLOBBER:
        clobber(engine, state, statement);
        break;
    case ERA_ASSUME:
        era_assume(state, relation_of(engine, state, statement));
        break;
    case ERA_DEFINED:
        assume_defined(engine, state, statement);
        break;
    case ERA_CHECK:
        check(engine, state, statement);
        break;
    case ERA_SUMMARIZE:
        take_snapshot(engine, state, statement);
        break;
    case ERA_REENTER:
        reenter(engine, state, statement);
        break;
    case ERA_RECALL:
        recall(engine, state, statement);
        break;
    case ERA_HAZARD:
        era_judge_hazard(engine, state, statement);
        break;
    case ERA_USE:
        era_judge_value(
            engine, statement, state,
            era_lookup(state, era_make_leaf(ERA_VARIABLE, statement->type, statement->args[0])));
        break;
    default:
        break;
    }
}

void era_run_statements(era_engine *engine, era_state *state, era_span statements)
{
    ERA_FOR_SPAN(i, statements) {
        if (era_is_unreachable(state))
            return;
        if (era_size(state) > REDUCTION_SIZE)
            era_reduce_here(engine, state);
        run_statement(engine, state, &engine->flow->statements.at[i]);
    }
}

/* One parallel assignment: read every operand, then write every target. */
void era_assign_phis(const era_engine *engine, era_state *state, const era_edge *edge)
{
    const era_flow *flow = engine->flow;
    era_span phis = flow->blocks.at[edge->to].phis;
    era_class values[MAX_TRACKED_PHIS];
    if (era_size(state) > REDUCTION_SIZE)
        era_reduce_here(engine, state);
    for (uint32_t i = 0; i < phis.count && i < MAX_TRACKED_PHIS; i++) {
        bool needed = engine->relevance.variables[flow->phis.at[phis.first + i].target].needed;
        values[i] =
            needed ? era_operand_class(engine, state, flow->moves.at[edge->first_move + i]) : 0;
    }
    for (uint32_t i = 0; i < phis.count; i++) {
        era_variable target = flow->phis.at[phis.first + i].target;
        if (i < MAX_TRACKED_PHIS && values[i])
            era_assign(state, target, values[i]);
        else
            era_remove_variable(state, target, flow->variables.at[target].type);
    }
}
