/* The analysis of one function: a flow graph goes in, findings come out. */
#ifndef ERA_ANALYSIS_H
#define ERA_ANALYSIS_H

#include "domain/print/print.h"
#include "passes/graph/flow.h"

typedef enum era_finding_kind {
    ERA_FOUND_BRANCH,      /* the test always yields `outcome` */
    ERA_FOUND_CASE,        /* this label of a switch is never taken */
    ERA_FOUND_DEFAULT,     /* the default of this switch is never taken */
    ERA_FOUND_CHECK,       /* the check never fails */
    ERA_FOUND_CONSTANT,    /* the value is always `constant` */
    ERA_FOUND_EQUAL_VALUE, /* the value is always that of `replacement` */
    ERA_FOUND_STORE,       /* memory already holds what is stored */
    ERA_FOUND_UNREACHABLE, /* no run reaches block number `source` */
    ERA_FOUND_OPEN,        /* a test or check that stays; `reason` is what is known there */
    ERA_FOUND_INVARIANT,   /* `reason` holds on entry to block number `source` */
    ERA_FOUND_SUMMARY,     /* on each run, one of the statement's summaries holds */
    ERA_FOUND_HAZARD,      /* it holds: always if `outcome`, else when control first gets there */
} era_finding_kind;

typedef struct era_finding {
    era_finding_kind kind;
    uint32_t source;
    bool outcome;
    era_constant constant;
    era_variable replacement;
    era_summary *summary;
    era_text reason; /* empty unless the settings have names */
} era_finding;

typedef struct era_settings {
    uint32_t threshold;     /* the paper's d; ERA_AUTOMATIC makes it grow with the variables */
    uint64_t budget;        /* in units of era_context.work, or ERA_AUTOMATIC */
    const era_names *names; /* null: give no reasons. Asking for reasons changes no finding */
    bool report_open;       /* also yield ERA_FOUND_OPEN */
    bool report_invariants; /* also yield ERA_FOUND_INVARIANT */

    /* Optional: sees the states on entry to a block, at each visit; one of them holds on every
     * run. Unless the analysis stops, the last call for a block gives its invariant. Blocks that
     * nothing of interest can follow are left out. */
    void (*observe)(void *host, uint32_t block, const era_state *const *states, unsigned count);
    void *host;
} era_settings;

#define ERA_AUTOMATIC UINT32_MAX

typedef enum era_thoroughness {
    ERA_THOROUGH,
    ERA_HURRIED, /* past the budget: states were kept small, and loops forgot their facts */
    ERA_STOPPED, /* past twice the budget, or nested too deep: the rest was not analysed */
} era_thoroughness;

typedef struct era_findings {
    era_finding *at; /* in the order of the program */
    uint32_t count, capacity;
    era_thoroughness thoroughness;
    bool has_state_machine; /* a loop that switches on a variable to which it assigns constants */
} era_findings;

/* May drop statements from the graph, and add variables to it. */
era_findings era_analyze(era_context *context, era_flow *flow, const era_settings *settings);
void era_release_findings(era_findings *findings);

#endif
