/* A function as a flow graph, with the way back from each of its parts to GIMPLE. */
#ifndef ERA_MODEL_H
#define ERA_MODEL_H

#include "plugin/gimple/statements.h"
#include "plugin/lower/premises/alias.h"
#include "plugin/lower/premises/ideal.h"
#include "plugin/lower/premises/summaries.h"

namespace era
{

/* An uninterpreted symbol: a function or object (`entity`), or an operator on `entity`, a type. */
struct symbol_info {
    tree entity;
    tree_code code;
};

/* A load or store that the analysis follows. */
struct memory_access {
    gassign *statement;
    uint32_t symbol, origin;
};

/* A store whose value is to be summarized: at once, or on an edge that leaves its block. */
struct watched_store {
    gassign *store;
    edge taken;
};

/* The low bits, as a constant of an integer or pointer type. */
tree integer_tree(tree type, era_uint bits);

struct model {
    model(function *fun, era_level level);
    ~model();
    model(const model &) = delete;
    model &operator=(const model &) = delete;

    /* The analysis's name for a supported type. */
    era_type type_of(tree type);

    /* 0 if `value` is no constant that the analysis can hold. */
    era_constant constant_of(tree value);
    tree constant_tree(era_constant constant, tree type) const;

    uint32_t symbol_of(tree entity, tree_code code, uintptr_t detail = 0);
    uint32_t add_site(gimple *statement, int index = site::WHOLE);

    function *fun;
    bool before_inlining = false, after_loop_passes = false;
    bool trusts_branches = false;    /* see ideal.h */
    std::vector<gassign *> supposed; /* comparisons that are taken to be true; only for advice */
    bool recalls_results = false, summarizes_result = false;
    const callee_facts *callers = nullptr; /* what is known on entry */
    const callee_table *callees = nullptr; /* whose call sites to summarize */
    std::vector<watched_store> watched_stores;
    era_context context;
    era_flow flow;
    memory_model memory;
    std::vector<site> sites;
    std::vector<tree> values; /* by variable: what it holds, or null for a part of something */
    std::vector<basic_block> blocks;
    std::vector<gimple *> writers; /* by statement, for stores and clobbers */
    std::vector<symbol_info> symbols;

    /* What the graph takes for granted, for `verify=all`. */
    std::vector<ideal_value> ideal_premises;
    std::vector<memory_access> accesses;
    std::vector<gcall *> recalled_calls;
    bool is_recursive = false;

  private:
    era_constant real_constant(tree value);

    interner opaque_types, symbol_numbers, real_numbers;
    std::vector<tree> reals;
};

} // namespace era

#endif
