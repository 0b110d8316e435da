#include "testsuite/core/interpret.h"

#include "domain/alloc.h"
#include "passes/engine.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/memory.h"
#include "testsuite/core/model.h"

#include <stdlib.h>

enum { RUNS = 24, MAX_BLOCKS_RUN = 100, MAX_PHIS = 32, NO_EDGE = -1 };

typedef struct invariant {
    era_state *states[ERA_MAX_PATHS];
    unsigned count;
    bool observed, unreachable;
} invariant;

typedef struct claim {
    const era_finding *finding;
    bool met;
} claim;

typedef struct machine {
    const program *p;
    era_statement *statements; /* as they were before the analysis dropped any */
    invariant *invariants;     /* by block */
    claim *claims;             /* by source */
    tally *seen;
    value *variables;
    uint32_t variable_count;
    memory memory;
    era_order order;
} machine;

static void forget_states(invariant *known)
{
    while (known->count)
        era_release(known->states[--known->count]);
}

static void observe(void *host, uint32_t block, const era_state *const *states, unsigned count)
{
    invariant *known = &((machine *)host)->invariants[block];
    forget_states(known);
    known->observed = true;
    for (; known->count < count; known->count++) {
        check_structure(states[known->count]);
        known->states[known->count] = era_copy(states[known->count]);
    }
}

static void check_invariant(const machine *m, uint32_t block)
{
    const invariant *known = &m->invariants[block];
    world w = {m->variables, m->variable_count, load, &m->memory};
    if (known->unreachable || (known->observed && !known->count))
        fail("block %u is reached", block);
    for (unsigned i = 0; i < known->count; i++)
        if (!false_claim(known->states[i], &w)) {
            m->seen->states++;
            m->seen->facts += known->states[i]->fact_count;
            return;
        }
    for (unsigned i = 0; i < known->count; i++)
        fail_in_state(false_claim(known->states[i], &w), known->states[i], &w);
}

static const era_finding *finding_at(const machine *m, uint32_t source)
{
    claim *c = &m->claims[source];
    if (c->finding && !c->met)
        m->seen->findings[c->finding->kind]++;
    c->met = true;
    return c->finding;
}

static void judge(const era_finding *finding, bool holds)
{
    if (finding && !holds)
        fail("false finding of kind %d at source %u", finding->kind, finding->source);
}

static void judge_value(const machine *m, uint32_t source, value actual)
{
    const era_finding *finding = finding_at(m, source);
    if (finding)
        judge(finding, same_value(actual, finding->kind == ERA_FOUND_CONSTANT
                                              ? constant_value(&m->p->context, finding->constant)
                                              : m->variables[finding->replacement]));
}

static value value_of(const machine *m, era_operand operand)
{
    return operand_value(&m->p->context, m->variables, operand);
}

/* Often close to another variable, so that tests of one against the other go both ways. */
static value random_input(const machine *m, era_type type)
{
    value other = m->variables[random_below((unsigned)era_min(m->variable_count, 8))];
    if (other.type && era_is_integer(type) && one_in(3))
        return make_value(type, other.bits + random_below(5) - 2);
    return random_value(type);
}

static bool assign(machine *m, const era_statement *s, value v)
{
    judge_value(m, s->source, v);
    if (s->target)
        m->variables[s->target] = v;
    return true;
}

static bool access_memory(machine *m, const era_statement *s, value address, value b)
{
    era_term access = era_make_leaf(ERA_READ, s->type, s->symbol);
    address = make_value(address.type, address.bits + value_of(m, s->offset).bits);
    value held = load(&m->memory, access, address, b);
    if (s->kind == ERA_LOAD)
        return assign(m, s, held);
    judge(finding_at(m, s->source), same_value(held, b));
    return store(&m->memory, s->symbol, address, b);
}

/* False if the run ends here, or is abandoned because it breaks a promise of the host. */
static bool execute(machine *m, const era_statement *s)
{
    value a = value_of(m, s->args[0]);
    value b = value_of(m, s->args[1]);
    switch (s->kind) {
    case ERA_COPY:
    case ERA_USE:
        return assign(m, s, a);
    case ERA_HAVOC:
        return assign(m, s, random_input(m, s->type));
    case ERA_ASSIGN:
    case ERA_DEFINED: {
        outcome result = compute(era_make_leaf(s->op, s->type, s->symbol), a, b);
        assign(m, s, result.value);
        return result.exact || (s->kind == ERA_ASSIGN && !(s->flags & ERA_IS_DEFINED));
    }
    case ERA_LOAD:
    case ERA_STORE:
        return access_memory(m, s, a, b);
    case ERA_CLOBBER:
        if (s->args[0])
            return scribble(&m->memory, s->symbol, a, b);
        clobber(&m->memory, s->symbol);
        return true;
    case ERA_ASSUME:
    case ERA_CHECK: {
        bool holds = relation_holds(a, s->op, b);
        judge(finding_at(m, s->source), holds);
        return holds || (s->kind == ERA_CHECK && !(s->flags & ERA_IS_FATAL));
    }
    default:
        return true;
    }
}

static bool execute_all(machine *m, era_span statements)
{
    ERA_FOR_SPAN(i, statements)
        if (!execute(m, &m->statements[i]))
            return false;
    return true;
}

static int leave_switch(const machine *m, const era_block *block)
{
    const era_flow *flow = &m->p->flow;
    value index = value_of(m, block->args[0]);
    int taken = NO_EDGE;
    int fallback = NO_EDGE;
    ERA_FOR_SPAN(e, block->edges) {
        fallback = flow->edges.at[e].kind == ERA_EDGE_DEFAULT ? (int)e : fallback;
        ERA_FOR_SPAN(c, flow->edges.at[e].cases) {
            const era_switch_case *label = &flow->cases.at[c];
            bool matches =
                relation_holds(constant_value(&m->p->context, label->low), ERA_LESS_EQUAL, index) &&
                relation_holds(index, ERA_LESS_EQUAL, constant_value(&m->p->context, label->high));
            judge(finding_at(m, label->source), !matches);
            taken = matches ? (int)e : taken;
        }
    }
    judge(finding_at(m, block->source), taken != NO_EDGE);
    return taken == NO_EDGE ? fallback : taken;
}

static int leave(const machine *m, const era_block *block)
{
    if (block->exit == ERA_EXIT_SWITCH)
        return leave_switch(m, block);
    if (block->exit == ERA_EXIT_JUMP)
        return block->edges.count ? (int)(block->edges.first + random_below(block->edges.count))
                                  : NO_EDGE;
    bool holds =
        relation_holds(value_of(m, block->args[0]), block->op, value_of(m, block->args[1]));
    const era_finding *finding = finding_at(m, block->source);
    judge(finding, finding && finding->outcome == holds);
    return (int)block->edges.first + !holds;
}

static void assign_phis(machine *m, const era_edge *edge)
{
    const era_flow *flow = &m->p->flow;
    era_span phis = flow->blocks.at[edge->to].phis;
    value values[MAX_PHIS];
    for (uint32_t i = 0; i < phis.count; i++)
        values[i] = value_of(m, flow->moves.at[edge->first_move + i]);
    for (uint32_t i = 0; i < phis.count; i++)
        m->variables[flow->phis.at[phis.first + i].target] = values[i];
    for (uint32_t i = 0; i < phis.count; i++)
        judge_value(m, flow->phis.at[phis.first + i].source, values[i]);
}

static void count_trip(machine *m, uint32_t head, bool is_first)
{
    era_variable trips = m->p->flow.blocks.at[head].trips;
    if (trips)
        m->variables[trips].bits = is_first ? 0 : m->variables[trips].bits + 1;
}

static void run(machine *m)
{
    const era_flow *flow = &m->p->flow;
    for (era_variable v = 1; v < m->variable_count; v++)
        m->variables[v] = random_input(m, flow->variables.at[v].type);
    clobber(&m->memory, ACCESS_BYTE);
    clobber(&m->memory, ACCESS_CELL);
    /* A loop may be entered from the side. */
    for (uint32_t head = 0; head < flow->blocks.count; head++)
        count_trip(m, head, true);
    uint32_t block = 0;
    for (unsigned steps = 0; steps < MAX_BLOCKS_RUN && !has_failed(); steps++) {
        check_invariant(m, block);
        int edge = execute_all(m, flow->blocks.at[block].statements)
                       ? leave(m, &flow->blocks.at[block])
                       : NO_EDGE;
        if (edge == NO_EDGE || !execute_all(m, flow->edges.at[edge].statements))
            return;
        assign_phis(m, &flow->edges.at[edge]);
        block = flow->edges.at[edge].to;
        count_trip(m, block, !era_is_back_edge(&m->order, &flow->edges.at[edge]));
    }
}

static void index_findings(machine *m, const era_findings *findings)
{
    for (uint32_t i = 0; i < findings->count; i++) {
        const era_finding *finding = &findings->at[i];
        if (finding->kind == ERA_FOUND_UNREACHABLE) {
            m->invariants[finding->source].unreachable = true;
            m->seen->findings[finding->kind]++;
        } else if (finding->kind < ERA_FOUND_UNREACHABLE) {
            EXPECT(finding->source && !m->claims[finding->source].finding);
            m->claims[finding->source].finding = finding;
        }
    }
    /* States that were still on their way to a fixpoint claim nothing. */
    for (uint32_t b = 0; b < m->p->flow.blocks.count && findings->thoroughness == ERA_STOPPED;
         b++) {
        forget_states(&m->invariants[b]);
        m->invariants[b].observed = false;
    }
    m->seen->efforts[findings->thoroughness]++;
}

era_findings analyze_and_run(program *p, era_settings settings, tally *seen)
{
    const era_flow *flow = &p->flow;
    machine m = {p,
                 era_allocate(flow->statements.count * sizeof(era_statement)),
                 era_allocate_zeroed(flow->blocks.count, sizeof(invariant)),
                 era_allocate_zeroed(p->sources + 1, sizeof(claim)),
                 seen,
                 era_allocate_zeroed(flow->variables.count, sizeof(value)),
                 .variable_count = flow->variables.count};
    for (uint32_t i = 0; i < flow->statements.count; i++)
        m.statements[i] = flow->statements.at[i];
    era_compute_order(&m.order, flow);
    settings.observe = observe;
    settings.host = &m;
    era_findings findings = era_analyze(&p->context, &p->flow, &settings);
    index_findings(&m, &findings);
    for (unsigned i = 0; i < RUNS; i++)
        run(&m);

    for (uint32_t b = 0; b < flow->blocks.count; b++)
        forget_states(&m.invariants[b]);
    era_release_order(&m.order);
    free(m.statements);
    free(m.invariants);
    free(m.claims);
    free(m.variables);
    return findings;
}
