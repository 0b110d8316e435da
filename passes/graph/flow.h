/* The flow graph: a function as the analysis sees it. The host builds it; nothing here knows GCC.
 *
 * It need not be in SSA form. Block 0 is the entry. Each `source` is the host's handle on a place
 * in its own program, and comes back in findings; 0 means "do not report on this".
 */
#ifndef ERA_FLOW_H
#define ERA_FLOW_H

#include "passes/graph/summary.h"

/* Variables count from 1. An operand is a variable, a tagged era_constant, or 0 for none. */
typedef uint32_t era_variable;
typedef uint32_t era_operand;

#define ERA_CONSTANT_TAG 0x80000000U

static inline era_operand era_constant_operand(era_constant constant)
{
    return constant | ERA_CONSTANT_TAG;
}

static inline bool era_is_constant_operand(era_operand operand)
{
    return operand & ERA_CONSTANT_TAG;
}

static inline bool era_is_variable_operand(era_operand operand)
{
    return operand && !era_is_constant_operand(operand);
}

typedef struct era_variable_info {
    era_variable
        start_of; /* set by the analysis on a ghost that keeps this one's value at loop entry */
    era_type type;
    bool reusable;   /* it may stand in for an equal value */
    bool lasting;    /* what is known of it matters to the end, though no statement uses it */
    bool is_address; /* only a copy of it may stand in for it */
} era_variable_info;

typedef enum era_statement_kind {
    ERA_SKIP,
    ERA_COPY,    /* target = args[0] */
    ERA_ASSIGN,  /* target = op(args) */
    ERA_HAVOC,   /* target = anything: the paper's READ */
    ERA_LOAD,    /* target = symbol(args[0] + offset, args[1]), an access term or a pure call */
    ERA_STORE,   /* symbol(args[0] + offset) = args[1] */
    ERA_CLOBBER, /* writes what the alias oracle says it may, but at most args[1] bytes at args[0]
                  */
    ERA_ASSUME,  /* args[0] op args[1] is true here */
    ERA_DEFINED, /* op(args) is exact; if `origin` is set, only where it differs from `offset` */
    ERA_CHECK,   /* reports an error unless args[0] op args[1] */
    ERA_USE,     /* args[0] goes where a constant could: the paper's WRITE */
    ERA_HAZARD,  /* worth a warning if args[0] op args[1] is sure to be true here */

    /* The ports of these are the variables from `symbol` on. */
    ERA_SUMMARIZE, /* yields what is known here of `origin` ports */
    ERA_REENTER,   /* forgets all but `origin` ports and what they point to */
    ERA_RECALL,    /* the graph's summary number `origin` holds here */
} era_statement_kind;

enum {
    ERA_IS_DEFINED = 1,   /* an ERA_ASSIGN that is followed by its own ERA_DEFINED */
    ERA_IS_FATAL = 2,     /* an ERA_CHECK that does not return if it fails; also a hazard */
    ERA_IS_COSTLY = 4,    /* worth a longer live range to avoid */
    ERA_IS_WANTED = 8,    /* an ERA_ASSUME to keep, though nothing else uses its operands */
    ERA_WITH_MEMORY = 16, /* an ERA_SUMMARIZE of what the ports point to as well */

    ERA_IS_INDEFINITE = 32, /* the ERA_HAZARD args[0] == args[1], the paper's indefinite value */

    /* An ERA_STORE that does more than set bits: the memory's type, or what it points into. */
    ERA_MAY_SET_TYPE = 64,
    ERA_MAY_SET_ADDRESS = 128,
};

typedef struct era_statement {
    uint8_t kind, op, flags;
    era_type type; /* of the term */
    uint32_t symbol;
    era_variable target;
    era_operand args[2];
    era_operand offset; /* a constant, or none */
    uint32_t origin;    /* of an access: what the alias oracle is asked about */
    uint32_t source;
} era_statement;

/* A run of consecutive elements in one of the graph's arrays. */
typedef struct era_span {
    uint32_t first, count;
} era_span;

typedef struct era_phi {
    era_variable target;
    uint32_t source;
} era_phi;

typedef struct era_switch_case {
    era_constant low, high;
    uint32_t source;
} era_switch_case;

typedef enum era_edge_kind {
    ERA_EDGE_ALWAYS,
    ERA_EDGE_TRUE,
    ERA_EDGE_FALSE,
    ERA_EDGE_CASE,
    ERA_EDGE_DEFAULT,  /* it may have cases as well */
    ERA_EDGE_ABNORMAL, /* nothing is known at its end */
} era_edge_kind;

/* Taking an edge tests its condition, runs its statements, and assigns the target's PHIs. */
typedef struct era_edge {
    uint32_t from, to;
    era_span statements, cases;
    uint32_t first_move; /* one operand for each PHI, 0 if unknown */
    uint8_t kind;
} era_edge;

typedef enum era_exit_kind { ERA_EXIT_JUMP, ERA_EXIT_TEST, ERA_EXIT_SWITCH } era_exit_kind;

enum { ERA_MAX_LEMMA_TERMS = 6 };

/* A guess about a loop's head, which the analysis tests before it relies on it. The guess is that
 * the sum of the terms and the constant is at least zero or, given a counter, is its step:
 *
 *     counter = start + sum * trips
 */
typedef struct era_lemma {
    era_int constant;
    era_operand operands[ERA_MAX_LEMMA_TERMS];
    int32_t coefficients[ERA_MAX_LEMMA_TERMS];
    uint32_t count;
    era_variable counter; /* one of the head's PHIs, or 0 */
    era_operand start;
} era_lemma;

typedef struct era_block {
    era_span phis, statements, edges, cases;
    era_operand args[2]; /* the test args[0] op args[1], or the switch on args[0] */
    uint8_t exit, op;
    bool is_check;   /* one outcome of the test reports an error: worth more effort */
    uint32_t source; /* of the exit */

    /* For a loop's head whose PHIs are known by lemmas alone: a signed 128-bit variable that
     * nothing assigns, in which the analysis counts the trips. Otherwise 0. */
    era_variable trips;
    era_span lemmas;
} era_block;

#define ERA_ARRAY(type)           \
    struct {                      \
        type *at;                 \
        uint32_t count, capacity; \
    }

typedef struct era_flow {
    ERA_ARRAY(era_variable_info) variables;
    ERA_ARRAY(era_block) blocks;
    ERA_ARRAY(era_edge) edges;
    ERA_ARRAY(era_statement) statements;
    ERA_ARRAY(era_phi) phis;
    ERA_ARRAY(era_operand) moves;
    ERA_ARRAY(era_switch_case) cases;
    ERA_ARRAY(era_lemma) lemmas;
    ERA_ARRAY(era_summary) summaries;
    ERA_ARRAY(uint32_t) access_sizes; /* in bytes, by ERA_READ symbol; 0 for a pure call */

    bool separates_stores; /* even a store that no load reads may be told apart by its address */
    bool has_indefinite;   /* some statement is ERA_IS_INDEFINITE */

    /* Whether a store or clobber may change what an access term stands for. */
    era_aliasing (*may_alias)(void *host, const era_statement *writer, const era_access *access);
    void *host;
} era_flow;

void era_flow_init(era_flow *flow);
void era_flow_release(era_flow *flow);

/* Each appends one element and returns its index. */
era_variable era_add_variable(era_flow *flow, era_variable_info variable);
uint32_t era_add_block(era_flow *flow, era_block block);
uint32_t era_add_edge(era_flow *flow, era_edge edge);
uint32_t era_add_statement(era_flow *flow, era_statement statement);
uint32_t era_add_phi(era_flow *flow, era_phi phi);
uint32_t era_add_move(era_flow *flow, era_operand operand);
uint32_t era_add_case(era_flow *flow, era_switch_case label);
uint32_t era_add_lemma(era_flow *flow, era_lemma lemma);
uint32_t era_add_summary(era_flow *flow, const era_summary *summary);
uint32_t era_add_access_symbol(era_flow *flow, uint32_t size);

/* The ports of a statement; none for most. */
era_span era_ports_of(const era_flow *flow, const era_statement *statement);

#define ERA_FOR_SPAN(index, span) \
    for (uint32_t index = (span).first; (index) < (span).first + (span).count; (index)++)

#endif
