/* Asserts what the alias oracle lets the analysis assume: that a write leaves a fact standing.
 *
 * Each reference gets a shadow, which holds its latest address and value until a write comes that
 * the analysis takes for an alias. A load that could use the fact must agree with the shadow.
 */
#include "plugin/gimple/statements.h"
#include "plugin/lower/premises/static_data.h"
#include "plugin/verify/verify.h"
#include "plugin/words/describe.h"

#include <gimplify-me.h>

namespace era
{
namespace
{

/* Each shadow adds to every write and load, so a very large function is sampled. */
const size_t MAX_WORK = 40000, MIN_SHADOWS = 8;

struct shadow {
    uint32_t symbol, origin;
    bool follows_stores;     /* or else loads */
    tree is_live, is_shared; /* variables: whether its origin may use it, and whether any may */
    tree address, value;
};

/* An object that no pointer reaches has symbols of its own, so the offset will do for it. */
tree address_of(tree reference, condition_builder &code)
{
    poly_int64 size = 0;
    poly_int64 bits = 0;
    tree offset = NULL_TREE;
    machine_mode mode = VOIDmode;
    int unused[3] = {};
    tree base = get_inner_reference(unshare_expr(reference), &size, &bits, &offset, &mode,
                                    &unused[0], &unused[1], &unused[2]);
    tree address = size_int(exact_div(bits, BITS_PER_UNIT));
    if (offset)
        address = size_binop(PLUS_EXPR, address, fold_convert(sizetype, offset));
    if (!DECL_P(base) || may_be_aliased(base)) {
        if (DECL_P(base))
            TREE_ADDRESSABLE(base) = 1;
        tree start =
            TREE_CODE(base) == MEM_REF ? TREE_OPERAND(base, 0) : build_fold_addr_expr(base);
        address = size_binop(PLUS_EXPR, address, fold_convert(sizetype, start));
        if (TREE_CODE(base) == MEM_REF)
            address = size_binop(PLUS_EXPR, address, fold_convert(sizetype, TREE_OPERAND(base, 1)));
    }
    gimple_seq steps = nullptr;
    address = force_gimple_operand(address, &steps, true, NULL_TREE);
    gimple_seq_add_seq(&code.sequence, steps);
    return code.hidden(address);
}

void set(condition_builder &code, tree variable, tree value)
{
    if (!useless_type_conversion_p(TREE_TYPE(variable), TREE_TYPE(value)))
        value = code.convert(TREE_TYPE(variable), value);
    gimple_seq_add_stmt(&code.sequence, gimple_build_assign(variable, unshare_expr(value)));
}

tree accessed_value(const memory_access &access)
{
    return gimple_store_p(access.statement) ? gimple_assign_rhs1(access.statement)
                                            : gimple_assign_lhs(access.statement);
}

/* ERA_ANY_ORIGIN stands for a fact that has passed a join. */
std::vector<shadow> make_shadows(const model &m, size_t writers)
{
    std::map<uint32_t, unsigned> loads;
    for (const memory_access &access : m.accesses)
        loads[access.symbol] += gimple_assign_load_p(access.statement);
    std::vector<shadow> shadows;
    interner seen;
    size_t most = std::max(MAX_WORK / (writers + m.accesses.size() + 1), MIN_SHADOWS);
    for (const memory_access &access : m.accesses)
        for (uint32_t origin : {access.origin, ERA_ANY_ORIGIN})
            if (loads[access.symbol] && shadows.size() < most &&
                seen.number(access.symbol, origin, gimple_store_p(access.statement)) ==
                    shadows.size())
                shadows.push_back(
                    {access.symbol, origin, gimple_store_p(access.statement),
                     create_tmp_reg(boolean_type_node), create_tmp_reg(boolean_type_node),
                     create_tmp_reg(sizetype),
                     create_tmp_reg(TYPE_MAIN_VARIANT(TREE_TYPE(accessed_value(access))))});
    return shadows;
}

void follow_access(const memory_access &access, const std::vector<shadow> &shadows,
                   assertions &list)
{
    gassign *statement = access.statement;
    bool stores = gimple_store_p(statement);
    condition_builder code;
    tree address = NULL_TREE;
    tree value = accessed_value(access);
    tree holds = boolean_true_node;
    for (const shadow &s : shadows) {
        if (s.symbol != access.symbol)
            continue;
        if (!address)
            address = address_of(gimple_op(statement, !stores), code);
        if (!stores) {
            tree applies = code.both(s.origin == access.origin ? s.is_live : s.is_shared,
                                     code.test(EQ_EXPR, s.address, address));
            tree agrees = code.identical(code.convert(TREE_TYPE(s.value), value), s.value);
            holds = code.both(code.either(code.test(EQ_EXPR, applies, boolean_false_node), agrees),
                              holds);
        }
        if (s.follows_stores == stores &&
            (s.origin == access.origin || s.origin == ERA_ANY_ORIGIN)) {
            set(code, s.is_live, boolean_true_node);
            set(code, s.is_shared, boolean_true_node);
            set(code, s.address, address);
            set(code, s.value, value);
        }
    }
    list.add_premise(holds, location_of({statement, site::WHOLE}), "memory is unchanged");
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    gsi_insert_seq_after(&at, code.sequence, GSI_SAME_STMT);
}

} // namespace

void assert_static_ranges(const model &m, assertions &list)
{
    for (const memory_access &access : m.accesses) {
        gassign *load = access.statement;
        tree least = NULL_TREE;
        tree greatest = NULL_TREE;
        if (gimple_store_p(load) || stmt_ends_bb_p(load) ||
            !get_static_range(gimple_assign_rhs1(load), least, greatest))
            continue;
        condition_builder code;
        tree value = code.hidden(gimple_assign_lhs(load));
        tree is_not_below = code.test(GE_EXPR, value, least);
        list.add_premise(code.both(is_not_below, code.test(LE_EXPR, value, greatest)),
                         location_of({load, site::WHOLE}), "static data is in its range");
        gimple_stmt_iterator at = gsi_for_stmt(load);
        gsi_insert_seq_after(&at, code.sequence, GSI_SAME_STMT);
    }
}

void assert_memory_facts(model &m, assertions &list)
{
    std::vector<gimple *> writers;
    for_each_statement(m.fun, [&](gimple *statement) {
        if (gimple_vdef(statement))
            writers.push_back(statement);
    });
    std::vector<shadow> shadows = make_shadows(m, writers.size());
    if (shadows.empty())
        return;
    for (gimple *writer : writers) {
        condition_builder code;
        for (const shadow &s : shadows) {
            era_aliasing answer =
                m.memory.may_clobber(writer, {era_make_leaf(ERA_READ, 0, s.symbol), s.origin});
            if (answer >= ERA_NO_ALIAS_FOR_ORIGIN)
                set(code, s.is_shared, boolean_false_node);
            if (answer == ERA_MAY_ALIAS)
                set(code, s.is_live, boolean_false_node);
        }
        gimple_stmt_iterator at = gsi_for_stmt(writer);
        gsi_insert_seq_before(&at, code.sequence, GSI_SAME_STMT);
    }
    for (const memory_access &access : m.accesses)
        if (!stmt_ends_bb_p(access.statement))
            follow_access(access, shadows, list);

    condition_builder start;
    for (const shadow &s : shadows)
        for (tree variable : {s.is_live, s.is_shared, s.address, s.value})
            set(start, variable, build_zero_cst(TREE_TYPE(variable)));
    gsi_insert_seq_on_edge_immediate(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(m.fun)),
                                     start.sequence);
    m.fun->gimple_df->ssa_renaming_needed = 1;
}

} // namespace era
