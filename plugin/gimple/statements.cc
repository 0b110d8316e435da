#include "plugin/gimple/statements.h"

#include <langhooks.h>

namespace era
{

std::vector<gimple *> statements_of(const std::vector<basic_block> &blocks)
{
    std::vector<gimple *> statements;
    for (basic_block block : blocks)
        for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
             gsi_next_nondebug(&at))
            statements.push_back(gsi_stmt(at));
    return statements;
}

void for_each_statement(function *fun, const std::function<void(gimple *)> &visit)
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
             gsi_next_nondebug(&at))
            visit(gsi_stmt(at));
}

bool is_supported_type(tree type)
{
    if (POINTER_TYPE_P(type))
        return ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(type))) &&
               TYPE_PRECISION(type) == POINTER_SIZE && TYPE_PRECISION(sizetype) == POINTER_SIZE;
    /* A _BitInt may be wider than any integer that the target can compute with. */
    if (INTEGRAL_TYPE_P(type))
        return TYPE_PRECISION(type) >= 1 && TYPE_PRECISION(type) <= ERA_MAX_PRECISION &&
               TYPE_PRECISION(type) <= std::max<unsigned>(2 * BITS_PER_WORD, 64);
    /* Decimal and double-double formats have several encodings of one number. */
    return SCALAR_FLOAT_TYPE_P(type) && !DECIMAL_FLOAT_TYPE_P(type) &&
           !MODE_COMPOSITE_P(TYPE_MODE(type));
}

bool is_fortran_or_ada(const char *language)
{
    language = language ? language : lang_hooks.name;
    return !strncmp(language, "GNU Fortran", 11) || !strncmp(language, "GNU Ada", 7);
}

bool is_fortran_or_ada(function *fun)
{
    const_tree unit = get_ultimate_context(fun->decl);
    return is_fortran_or_ada(unit ? TRANSLATION_UNIT_LANGUAGE(unit) : nullptr);
}

gcond *test_of(basic_block block)
{
    return safe_dyn_cast<gcond *>(gsi_stmt(gsi_last_bb(block)));
}

edge other_edge(edge e)
{
    return EDGE_SUCC(e->src, EDGE_SUCC(e->src, 0) == e);
}

void rule_out(edge e)
{
    gcond *test = test_of(e->src);
    (e->flags & EDGE_TRUE_VALUE ? gimple_cond_make_false : gimple_cond_make_true)(test);
    update_stmt(test);
}

gassign *assignment_to(tree value)
{
    return TREE_CODE(value) == SSA_NAME ? dyn_cast<gassign *>(SSA_NAME_DEF_STMT(value)) : nullptr;
}

gassign *computation_of(tree value)
{
    gassign *assignment = assignment_to(value);
    return assignment && !gimple_vuse(assignment) ? assignment : nullptr;
}

tree unconverted(tree value)
{
    gassign *cast = computation_of(value);
    return cast && (gimple_assign_cast_p(cast) || gimple_assign_ssa_name_copy_p(cast)) &&
                   tree_nop_conversion_p(TREE_TYPE(value), TREE_TYPE(gimple_assign_rhs1(cast)))
               ? unconverted(gimple_assign_rhs1(cast))
               : value;
}

bool is_comparison(const gassign *assignment)
{
    return assignment && TREE_CODE_CLASS(gimple_assign_rhs_code(assignment)) == tcc_comparison;
}

std::vector<tree> names_used_by(gimple *statement)
{
    std::vector<tree> names;
    use_operand_p use = nullptr;
    ssa_op_iter uses;
    FOR_EACH_PHI_OR_STMT_USE(use, statement, uses, SSA_OP_USE)
        if (TREE_CODE(USE_FROM_PTR(use)) == SSA_NAME)
            names.push_back(USE_FROM_PTR(use));
    return names;
}

std::vector<tree> slice_of(const std::vector<tree> &names, size_t limit,
                           const std::function<bool(gimple *)> &follows)
{
    std::vector<tree> slice;
    hash_set<tree> seen;
    auto add = [&](const std::vector<tree> &more) {
        for (tree name : more)
            if (TREE_CODE(name) == SSA_NAME && !seen.add(name))
                slice.push_back(name);
    };
    add(names);
    for (size_t next = 0; next < slice.size() && slice.size() < limit; next++)
        if (follows(SSA_NAME_DEF_STMT(slice[next])))
            add(names_used_by(SSA_NAME_DEF_STMT(slice[next])));
    return slice;
}

bool is_computation(gimple *definition)
{
    return is_gimple_assign(definition) && !gimple_vuse(definition);
}

bool is_computation_or_phi(gimple *definition)
{
    return is_computation(definition) || is_a<gphi *>(definition);
}

bool precedes_in_block(gimple *first, gimple *second)
{
    if (gimple_bb(first) != gimple_bb(second) || is_a<gphi *>(second) || first == second)
        return false;
    if (is_a<gphi *>(first))
        return true;
    gimple_stmt_iterator at = gsi_for_stmt(first);
    while (!gsi_end_p(at) && gsi_stmt(at) != second)
        gsi_next(&at);
    return !gsi_end_p(at);
}

void remove_statement(gimple *statement)
{
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    unlink_stmt_vdef(statement);
    gsi_remove(&at, true);
    release_defs(statement);
}

bool varies_in(gimple *statement, class loop *loop)
{
    for (tree operand : names_used_by(statement))
        if (!SSA_NAME_IS_DEFAULT_DEF(operand) &&
            flow_bb_inside_loop_p(loop, gimple_bb(SSA_NAME_DEF_STMT(operand))))
            return true;
    return false;
}

basic_block add_side_exit(gcond *test, gimple_stmt_iterator place)
{
    free_dominance_info(CDI_DOMINATORS);
    gsi_insert_before(&place, test, GSI_SAME_STMT);
    edge onward = split_block(gimple_bb(test), test);
    onward->flags = EDGE_FALSE_VALUE;
    onward->probability = profile_probability::always();

    basic_block side = create_empty_bb(onward->src);
    side->count = profile_count::zero();
    make_edge(onward->src, side, EDGE_TRUE_VALUE)->probability = profile_probability::never();
    add_bb_to_loop(side, current_loops->tree_root);
    loops_state_set(LOOPS_NEED_FIXUP);
    return side;
}

} // namespace era
