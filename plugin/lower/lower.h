/* Lowering: GIMPLE to the flow graph. Whatever is not modelled exactly is opaque: its results
 * are unknown, and it writes whatever the alias oracle says it may. */
#ifndef ERA_LOWER_H
#define ERA_LOWER_H

#include "plugin/lower/model.h"

namespace era
{

/* A flag on a guard's test `(size_t)sum <= length`, of which only `sum <= length` is wanted. */
const plf_mask TESTS_SIGNED_SUM = GF_PLF_1;

/* Fills the model's flow graph. Needs dominators. */
void lower_function(model &m);

/* An era_lemma over GIMPLE values. A loop's count of trips goes by the loop's header. */
struct loop_lemma {
    struct term {
        tree value;
        basic_block trips_of;
        int32_t coefficient;
    };
    basic_block header;
    tree counter; /* a PHI of the header, or null */
    era_int constant;
    std::vector<term> terms;
};

/* A loop that is entered only if some tests pass. They stand in its preheader, without branches. */
struct guarded_loop {
    const std::vector<basic_block> &body; /* in reverse postorder */
    basic_block preheader;
    const std::vector<gassign *> &context; /* earlier definitions that the guard looks through */
    const std::vector<edge> &ways_in;      /* earlier branches that lead to the loop */
    const std::vector<gassign *> &code;    /* the guard, in order */
    const std::vector<gassign *> &tests;   /* those of its statements that must yield true */
    const std::vector<tree> &lasting;      /* values that the tests speak of */
    const std::vector<loop_lemma> &lemmas;
    basic_block end; /* if not null, the graph stops after this block */
};

/* Fills the flow graph with just that loop. A test's finding is ERA_FOUND_BRANCH. */
void lower_guarded_loop(model &m, const guarded_loop &region);

/* The rest is shared by the lower*.cc files only. */
class lowering
{
  public:
    explicit lowering(model &m);
    virtual ~lowering() = default;
    void run();
    void run(const guarded_loop &region);

  protected:
    struct name_info {
        era_variable variable;
        era_variable flag;  /* for the result of .ADD_OVERFLOW and its likes: the imaginary part */
        uint32_t statement; /* the one that assigns it, plus one */
    };

    struct relation {
        era_operator op;
        era_operand left, right;
    };

    /* An address, with its constant part kept aside. */
    struct address {
        era_operand base;
        era_int offset;
    };

    /* lower.cc: blocks and edges */
    void number_blocks();
    void lower_block(basic_block block);
    void lower_phis(basic_block block, era_block &lowered);
    virtual void lower_statement(gimple *statement);
    virtual void lower_test(gcond *test, era_block &lowered);
    virtual void lower_switch(gswitch *choice, era_block &lowered, std::vector<era_span> &cases);
    void lower_edge(edge e, gimple *last, era_edge lowered);
    void lower_use(gimple *user, int index, tree value);

    /* lower_summary.cc */
    era_variable lower_ports(const std::vector<tree> &values, era_type type_if_unknown);
    void emit_summarize(gimple *place, const std::vector<tree> &values, uint8_t flags);
    void emit_recall(const era_summary &summary, era_variable first_port);
    void summarize_result(greturn *statement);
    void recall_result(gcall *call);
    void summarize_call_site(gcall *call);
    void summarize_stores(gimple *before, edge taken);
    era_summary adopt(const site_summary &site);
    void lower_entry();
    era_span lower_entry_phis();
    void lower_recursion(basic_block block);

    /* lower_guard.cc */
    void lower_context(const guarded_loop &region);
    void lower_guard(const guarded_loop &region);
    void lower_lemma(const loop_lemma &lemma);
    era_block &lowered_block(basic_block block);

    /* lower_value.cc: operands and operators */
    era_variable new_variable(era_type type, tree value = NULL_TREE);
    era_variable variable_of(tree name);
    virtual era_operand operand_of(tree value);
    era_operand integer(era_type type, era_int value);
    era_type type_of(era_operand operand) const;
    uint32_t emit(era_statement statement, gimple *writer = nullptr);
    era_operand compute(era_operator op, era_type type, era_operand a, era_operand b = 0,
                        uint32_t symbol = 0);
    void emit_relation(era_statement_kind kind, relation r, uint8_t flags = 0, uint32_t source = 0);
    relation lower_comparison(tree_code code, tree left, tree right);
    bool lower_operation(gassign *assignment, era_statement &lowered);
    bool lower_float_operation(gassign *assignment, era_statement &lowered);
    bool lower_single(gassign *assignment, era_statement &lowered);
    bool lower_assignment(gassign *assignment);
    void lower_opaque(gimple *statement);
    void describe_variables();
    uint32_t value_site(gimple *statement);

    /* lower_memory.cc */
    bool add_component(tree component, address &sum);
    bool lower_address(tree reference, address &result);
    era_operand lower_address_value(tree reference);
    bool lower_access(tree reference, era_statement &access);
    void assume_either(era_operand a, era_operand b);
    void assume_table_contents(gassign *load);
    void assume_static_range(gassign *load);
    void lower_extent(gimple *writer, era_statement &clobber);

    /* lower_call.cc */
    bool lower_call(gcall *call);
    bool lower_expectation(gcall *call);
    bool lower_function_symbol(gcall *call);
    void assume_library_result(gcall *call);
    bool lower_check(gcall *call);
    void lower_arithmetic_check(gcall *call, era_operator test);
    relation lower_null_check(gcall *call);
    relation lower_pointer_check(gcall *call);

    /* lower_lengths.cc */
    era_operand length_of(tree bytes, tree element_size);
    void assume_order_of_lengths(edge taken);

    /* lower_ideal.cc */
    era_operand lower_unbounded(const std::vector<gassign *> &steps, tree value);
    void assume_ideal(const ideal_value &premise);
    void assume_ideal(const std::vector<ideal_value> &premises);

    model &m;
    era_type pointer_type;
    std::vector<name_info> names;
    std::vector<uint32_t> block_numbers; /* 0 outside the loop, if only a loop is lowered */
    uint32_t way_out = 0;                /* the block that stands for those */
    basic_block end = nullptr;           /* see guarded_loop */
    ideal_values ideals;
    std::vector<tree> lesser_lengths; /* as distances in bytes */
    basic_block current = nullptr;
    bool follows_the_source = false; /* nothing is speculated yet, and nothing will be rewritten */
};

} // namespace era

#endif
