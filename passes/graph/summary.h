/* Summaries: what a state knows of a few values, in a form that outlives its function's analysis.
 *
 * They carry the paper's section 2.2 across calls. A call site's summary speaks of the arguments,
 * and the callee's entry state is the intersection of those. A function's own summary speaks of its
 * result and parameters, and each call site learns it anew, of its own arguments.
 */
#ifndef ERA_SUMMARY_H
#define ERA_SUMMARY_H

#include "domain/order/form.h"

enum {
    ERA_MAX_PORTS = 7,
    ERA_SUMMARY_VALUES = 24,
    ERA_SUMMARY_TERMS = 16,
    ERA_SUMMARY_FACTS = 10,
};

typedef struct era_summary_value {
    era_interval range;
    era_uint bits; /* if it is a constant */
    era_type type;
    bool is_constant;
} era_summary_value;

typedef struct era_summary_term {
    era_term term;
    uint32_t origin; /* of an ERA_READ. The host must renumber it, and the symbol, on the way */
    era_class owner;
    bool is_exact;
} era_summary_term;

typedef struct era_summary_fact {
    era_interval interval;
    era_sum_of_atoms sum;
    bool differs;
} era_summary_fact;

/* A small grammar whose classes index `values`, from 1. The ports are the values that it is about;
 * of the others it says only that they exist. */
typedef struct era_summary {
    era_summary_value values[ERA_SUMMARY_VALUES + 1];
    era_summary_term terms[ERA_SUMMARY_TERMS];
    era_summary_fact facts[ERA_SUMMARY_FACTS];
    era_class ports[ERA_MAX_PORTS]; /* 0 where nothing is known */
    uint8_t value_count, term_count, fact_count, port_count;
} era_summary;

/* Of the variables from `first` on. The state is left reduced to those. */
void era_summarize(era_state *state, uint32_t first, unsigned count, bool with_memory,
                   era_summary *summary);

bool era_summary_says_something(const era_summary *summary);

/* Makes the state know the summary, of the given classes. */
void era_recall(era_state *state, const era_summary *summary, const era_class *ports);

/* Forgets all else, as a new call of the same function must. */
void era_keep_only_ports(era_state *state, uint32_t first, const era_type *types, unsigned count);

#endif
