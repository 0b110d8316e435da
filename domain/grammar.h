/* The representation of a state. Only domain/ and its tests see it. */
#ifndef ERA_GRAMMAR_H
#define ERA_GRAMMAR_H

#include "domain/state.h"

/* An index into a state's rules. 0 is "none". */
typedef uint16_t era_rule_id;

enum {
    ERA_RULE_EXACT = 1,   /* here the operation does not wrap; see era_operation */
    ERA_RULE_APPLIED = 2, /* its constant truth value has flowed back to its arguments */
    ERA_RULE_BY_TYPE = 4, /* it outlived a store only through ERA_NO_ALIAS_BY_TYPE */
    ERA_RULE_PRIVATE = 8, /* or only through ERA_NO_ALIAS_FOR_ORIGIN; it is then BY_TYPE too */
};

/* owner -> term. No two rules have the same term. */
typedef struct era_rule {
    era_term term;
    uint32_t origin;
    era_class owner;
    era_rule_id next; /* in the same class; removed rules stay in the list */
    uint8_t flags;
} era_rule;

enum {
    ERA_CLASS_REASONED = 1, /* see era_equal_by_reasoning */
    ERA_CLASS_PINNED = 2,   /* its range says more than follows from its rules' arguments */
    ERA_CLASS_LINKED = 4,   /* an interpreted rule or a fact may tie it to another class */
};

typedef struct era_class_data {
    era_range range;
    era_constant constant;
    era_type type;
    era_rule_id first;
    era_rule_id definition; /* the linear rule that forms take it apart by; these make no cycle */
    era_class merged_into;
    uint16_t changed_at; /* the state's clock when it last changed */
    uint8_t flags;
} era_class_data;

/* The comparisons known to be TRUE, in normal form: the sum is within the interval or, for a
 * disequality, differs from its one point. The sum is normalized. */
typedef struct era_fact {
    era_interval interval;
    era_sum_of_atoms sum;
    bool differs;
} era_fact;

enum { ERA_MAX_FACTS = 96 };

struct era_state {
    era_context *context;
    era_class_data *classes; /* the start of the one allocation that holds all four arrays */
    era_fact *facts;
    era_rule *rules;
    era_rule_id *table; /* open addressing by term; a stale slot just fails to match */
    uint32_t class_count, rule_count, fact_count, table_used;
    uint32_t class_capacity, rule_capacity, fact_capacity, table_size;
    uint16_t clock;
    bool incomplete; /* some class changed since the last completion */
    bool unreachable;
};

/* grammar.c. Adding a class, rule or fact may move all the arrays. */
era_state *era_new_state(era_context *context, uint32_t classes, uint32_t rules, uint32_t facts);
era_class era_add_class(era_state *state, era_type type);
era_rule_id era_add_rule(era_state *state, era_class owner, era_term term);
void era_append_fact(era_state *state, const era_fact *fact);
void era_index_rule(era_state *state, era_rule_id rule);
void era_remove_rule(era_state *state, era_rule_id rule);
void era_replace_contents(era_state *state, era_state *replacement);

/* The term with merged arguments replaced, and commuting ones in order. */
era_term era_canonical(const era_state *state, era_term term);
era_rule_id era_find_rule(const era_state *state, era_term canonical);

static inline bool era_has_level(const era_state *state, era_level level)
{
    return state->context->level >= level;
}

static inline void era_touch(era_state *state, era_class c)
{
    state->classes[c].changed_at = state->clock;
    state->incomplete = true;
}

static inline era_interval era_interval_of(const era_state *state, era_class c)
{
    return state->classes[c].range.interval;
}

static inline bool era_is_integer_value(const era_state *state, era_class c, era_int value)
{
    era_interval interval = era_interval_of(state, c);
    return interval.low == value && interval.high == value;
}

static inline bool era_same_term(era_term a, era_term b)
{
    return a.op == b.op && a.type == b.type && a.args[0] == b.args[0] && a.args[1] == b.args[1] &&
           a.symbol == b.symbol;
}

/* The class's first term with this operator, or one that is ERA_REMOVED and has no arguments. */
era_term era_term_in(const era_state *state, era_class c, era_operator op);

/* form.c: lets the rule define its class, if it is linear and would close no cycle. */
void era_offer_definition(era_state *state, era_rule_id rule);

/* evaluate.c */

/* The term as rules hold it: canonical, and with x - 1 and x + UINT_MAX both written x + -1.
 * Sets *same_value if the unwrapped value did not change. */
era_term era_normal_term(era_state *state, era_term term, bool *same_value);
era_class era_evaluate_offset_constant(era_state *state, era_type type, era_int offset);
era_operation era_operation_of(const era_state *state, era_term term, bool exact);

/* Narrows `result` by what the arguments and the facts say. True if the term cannot wrap. */
bool era_term_range(const era_state *state, era_term term, bool exact, era_range *result);

/* simplify.c: an existing or constant class that the term equals by a law, or 0. */
era_class era_simplify(era_state *state, era_term term);

/* A class with the same modular form as the linear term, or 0. Then `shortest`, if its operator
 * is set, is a term `atom + constant` that the term equals too. */
era_class era_find_equal_form(era_state *state, era_term term, era_term *shortest);

/* identify.c: the two ways for a state to learn. Both leave completion for later. */
void era_merge(era_state *state, era_class a, era_class b);
void era_narrow(era_state *state, era_class c, const era_range *range, bool pins);

/* fact.c */
void era_constrain(era_state *state, const era_form *form, era_interval interval);

/* Records the same as era_constrain or era_exclude_zero, and draws no conclusion from it. */
void era_record_fact(era_state *state, const era_form *form, era_interval interval, bool differs);

void era_require_zero(era_state *state, const era_form *form);
void era_exclude_zero(era_state *state, const era_form *form);
era_interval era_form_interval(const era_state *state, const era_form *form);
bool era_known_nonzero(const era_state *state, const era_form *form);
void era_complete_facts(era_state *state, uint16_t since);

/* The fact's sum over today's atoms: some may have merged, or have become constants or sums. */
era_form era_fact_form(const era_state *state, const era_fact *fact);

/* relation.c */
void era_apply_relation(era_state *state, era_relation relation);
void era_mark_exact(era_state *state, era_rule_id rule);
void era_apply_no_overflow(era_state *state, era_term term);
void era_constrain_to_type(era_state *state, era_term term);

/* era_decide without the prover. */
era_truth era_decide_directly(const era_state *state, era_relation relation);

#endif
