#include "plugin/calls/static_stores.h"

#include "plugin/gimple/checks.h"

namespace era
{
namespace
{

const size_t MAX_CELLS = 32, MAX_STORES = 32, MAX_SLICE = 16;

/* An attribute may have the linker, the loader or another device write to it. */
bool is_private(varpool_node *node)
{
    tree variable = node->decl;
    for (tree entry = DECL_ATTRIBUTES(variable); entry; entry = TREE_CHAIN(entry))
        if (!is_attribute_p("aligned", get_attribute_name(entry)) &&
            !is_attribute_p("unused", get_attribute_name(entry)))
            return false;
    return node->definition && !node->alias && !node->has_aliases_p() && !node->offloadable &&
           node->all_refs_explicit_p() && !TREE_PUBLIC(variable) && !TREE_READONLY(variable) &&
           !DECL_PRESERVE_P(variable) && !DECL_SECTION_NAME(variable) &&
           !DECL_HARD_REGISTER(variable) && !DECL_HAS_VALUE_EXPR_P(variable) &&
           DECL_INITIAL(variable) != error_mark_node;
}

function *function_of(const ipa_ref *reference)
{
    return is_a<cgraph_node *>(reference->referring) && reference->stmt
               ? DECL_STRUCT_FUNCTION(reference->referring->decl)
               : nullptr;
}

/* An argument counts if the callee has a check, since that may yet be inlined. */
bool is_or_calls_check(gimple *statement)
{
    bool found = is_guardable_check(statement) || classify_check(statement);
    tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
    function *body = callee ? DECL_STRUCT_FUNCTION(callee) : nullptr;
    if (body && body->cfg && DECL_DECLARED_INLINE_P(callee))
        for_each_statement(body, [&](gimple *inner) { found |= is_guardable_check(inner); });
    return found;
}

bool feeds_check(tree value)
{
    std::vector<tree> derived(1, value);
    for (size_t next = 0; next < derived.size() && next < MAX_SLICE; next++) {
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, derived[next]) {
            gimple *user = USE_STMT(use);
            if (is_or_calls_check(user))
                return true;
            tree result = is_a<gphi *>(user) ? gimple_phi_result(user) : gimple_get_lhs(user);
            if (result && TREE_CODE(result) == SSA_NAME && !gimple_vuse(user) &&
                !contains(derived, result))
                derived.push_back(result);
        }
    }
    return false;
}

/* Adds the cell's values, and zero for what is left out. False if one is no integer. */
bool add_initializer(tree initializer, tree type, tree member, private_cell &found)
{
    bool is_ours = member == found.cell.member;
    if (initializer && TREE_CODE(initializer) == INTEGER_CST) {
        if (is_ours)
            found.initial = era_hull(
                found.initial, era_exactly(integer_value(fold_convert(found.type, initializer))));
        return true;
    }
    if (initializer && TREE_CODE(initializer) != CONSTRUCTOR)
        return member && !is_ours &&
               (!AGGREGATE_TYPE_P(TREE_TYPE(initializer)) || TREE_CODE(initializer) == STRING_CST);
    found.initial = era_hull(found.initial, era_exactly(0));
    for (unsigned i = 0; initializer && i < CONSTRUCTOR_NELTS(initializer); i++) {
        const constructor_elt *element = CONSTRUCTOR_ELT(initializer, i);
        bool is_array = TREE_CODE(type) == ARRAY_TYPE;
        if ((!is_array && !is_member_of(element->index, type)) ||
            !add_initializer(element->value, TREE_TYPE(is_array ? type : element->index),
                             is_array ? member : element->index, found))
            return false;
    }
    return true;
}

/* The first statement after `at` in its block that uses memory or may not go on, or null. */
gimple *next_effect(gimple_stmt_iterator at)
{
    for (; !gsi_end_p(at); gsi_next_nondebug(&at))
        if (!is_gimple_assign(gsi_stmt(at)) || gimple_vuse(gsi_stmt(at)) ||
            gimple_could_trap_p(gsi_stmt(at)))
            return gsi_stmt(at);
    return nullptr;
}

/* In `if (++next == 8) next = 0`, no load can see the 8. */
watched_store where_visible(gassign *store)
{
    gimple_stmt_iterator after = gsi_for_stmt(store);
    gsi_next_nondebug(&after);
    gimple *test = next_effect(after);
    for (unsigned i = 0; test && is_a<gcond *>(test) && i < 2; i++) {
        edge e = EDGE_SUCC(gimple_bb(test), i);
        gimple *next = next_effect(gsi_start_nondebug_after_labels_bb(e->dest));
        if (next && gimple_assign_single_p(next) && !gimple_clobber_p(next) &&
            !gimple_could_trap_p(next) &&
            operand_equal_p(gimple_assign_lhs(next), gimple_assign_lhs(store)))
            return {store, other_edge(e)};
    }
    return {store, nullptr};
}

/* Whether the place is a scalar member of a structure, and not the cell. */
bool is_other_member(tree place, static_cell cell)
{
    if (AGGREGATE_TYPE_P(TREE_TYPE(place)))
        return false;
    tree member = NULL_TREE;
    for (; !DECL_P(place); place = TREE_OPERAND(place, 0)) {
        bool is_member = TREE_CODE(place) == COMPONENT_REF &&
                         is_member_of(TREE_OPERAND(place, 1), TREE_TYPE(TREE_OPERAND(place, 0)));
        if (!is_member && TREE_CODE(place) != ARRAY_REF)
            return false;
        member = is_member && !member ? TREE_OPERAND(place, 1) : member;
    }
    return member && cell.member && member != cell.member;
}

/* An array of no elements, or of one, may stand for the members behind it. And a sanitizer may
 * report an overrun and go on. */
bool may_reach_next_member(tree place)
{
    for (; handled_component_p(place); place = TREE_OPERAND(place, 0)) {
        if (TREE_CODE(place) != ARRAY_REF || DECL_P(TREE_OPERAND(place, 0)))
            continue;
        tree first = array_ref_low_bound(place);
        tree last = array_ref_up_bound(place);
        tree index = TREE_OPERAND(place, 1);
        if (!last || TREE_CODE(first) != INTEGER_CST || TREE_CODE(last) != INTEGER_CST ||
            integer_all_onesp(last))
            return true;
        if (TREE_CODE(index) == INTEGER_CST
                ? tree_int_cst_lt(index, first) || tree_int_cst_lt(last, index)
                : !tree_int_cst_lt(first, last) ||
                      ((flag_sanitize & SANITIZE_BOUNDS) && !sanitizer_traps(SANITIZE_BOUNDS)))
            return true;
    }
    return false;
}

/* False if it is no assignment of one integer, or of zeros. */
bool add_store(const ipa_ref *reference, private_cell &found)
{
    auto *store = dyn_cast<gassign *>(reference->stmt);
    if (!store || !gimple_assign_single_p(store) || gimple_clobber_p(store) ||
        may_reach_next_member(gimple_assign_lhs(store)))
        return false;
    tree place = gimple_assign_lhs(store);
    tree value = gimple_assign_rhs1(store);
    static_cell cell = {};
    if (TREE_CODE(value) == CONSTRUCTOR && !CONSTRUCTOR_NELTS(value)) {
        found.initial = era_hull(found.initial, era_exactly(0));
        return true;
    }
    if (!find_static_cell(place, cell))
        return is_other_member(place, found.cell);
    if (!(cell == found.cell))
        return true;
    if (!useless_type_conversion_p(found.type, TREE_TYPE(value)))
        return false;
    if (TREE_CODE(value) == INTEGER_CST)
        found.initial = era_hull(found.initial, era_exactly(integer_value(value)));
    else
        found.stores.emplace_back(function_of(reference), where_visible(store));
    return found.stores.size() <= MAX_STORES;
}

bool add_stores(varpool_node *node, private_cell &found)
{
    ipa_ref *reference = nullptr;
    for (unsigned i = 0; node->iterate_referring(i, reference); i++)
        if (!function_of(reference) || reference->use == IPA_REF_ADDR ||
            !gimple_in_ssa_p(function_of(reference)) || is_a<gasm *>(reference->stmt) ||
            (reference->use != IPA_REF_LOAD && !add_store(reference, found)))
            return false;
    return add_initializer(DECL_INITIAL(node->decl), TREE_TYPE(node->decl), NULL_TREE, found);
}

void add_cells(varpool_node *node, std::vector<private_cell> &cells)
{
    std::vector<static_cell> seen;
    ipa_ref *reference = nullptr;
    for (unsigned i = 0; node->iterate_referring(i, reference) && cells.size() < MAX_CELLS; i++) {
        gimple *load = reference->use == IPA_REF_LOAD ? reference->stmt : nullptr;
        private_cell found = {{}, NULL_TREE, {1, 0}, {}};
        if (!load || !gimple_assign_load_p(load) || gimple_vdef(load) ||
            TREE_CODE(gimple_assign_lhs(load)) != SSA_NAME ||
            !find_static_cell(gimple_assign_rhs1(load), found.cell) || contains(seen, found.cell))
            continue;
        push_cfun(function_of(reference));
        bool matters = feeds_check(gimple_assign_lhs(load));
        found.type = TYPE_MAIN_VARIANT(TREE_TYPE(gimple_assign_rhs1(load)));
        if (matters && add_stores(node, found))
            cells.push_back(found);
        pop_cfun();
        if (matters)
            seen.push_back(found.cell);
    }
}

/* An asm may name a variable in its text, where GCC sees no reference. */
void drop_those_named_in_asms(std::vector<private_cell> &cells)
{
    cgraph_node *node = nullptr;
    FOR_EACH_FUNCTION_WITH_GIMPLE_BODY(node)
    for_each_statement(DECL_STRUCT_FUNCTION(node->decl), [&](gimple *statement) {
        auto is_named = [&](const private_cell &found) {
            tree name = DECL_ASSEMBLER_NAME(found.cell.variable);
            return strstr(gimple_asm_string(as_a<gasm *>(statement)),
                          IDENTIFIER_POINTER(name) + (IDENTIFIER_POINTER(name)[0] == '*'));
        };
        if (is_a<gasm *>(statement))
            cells.erase(std::remove_if(cells.begin(), cells.end(), is_named), cells.end());
    });
}

} // namespace

era_int integer_value(tree constant)
{
    wide_int bits = wi::to_wide(constant);
    return TYPE_UNSIGNED(TREE_TYPE(constant)) ? static_cast<era_int>(bits.to_uhwi())
                                              : bits.to_shwi();
}

std::vector<private_cell> find_private_cells()
{
    std::vector<private_cell> cells;
    varpool_node *node = nullptr;
    if (symtab->first_asm_symbol())
        return cells;
    FOR_EACH_DEFINED_VARIABLE(node)
    if (is_private(node))
        add_cells(node, cells);
    if (!cells.empty())
        drop_those_named_in_asms(cells);
    return cells;
}

} // namespace era
