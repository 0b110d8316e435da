#include "plugin/lower/premises/tables.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const unsigned MAX_ELEMENTS = 1024;

struct contents {
    bool is_known, ends_at_zero;
    int64_t least, greatest;
};

/* The only element selection whose index varies, or null. */
tree varying_part(tree reference)
{
    tree found = NULL_TREE;
    for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0)) {
        bool is_element = TREE_CODE(reference) == ARRAY_REF;
        if (!is_element && TREE_CODE(reference) != COMPONENT_REF)
            return NULL_TREE;
        if (TREE_OPERAND(reference, 2) || (is_element && TREE_OPERAND(reference, 3)))
            return NULL_TREE;
        if (is_element && TREE_CODE(TREE_OPERAND(reference, 1)) != INTEGER_CST &&
            std::exchange(found, reference))
            return NULL_TREE;
    }
    return found;
}

/* GCC's folder reads each element, and so decides whether the initializer is to be trusted. */
contents read_elements(tree reference, const table_lookup &lookup)
{
    reference = unshare_expr(reference);
    tree &index = TREE_OPERAND(varying_part(reference), 1);
    contents found = {true, true, INT64_MAX, INT64_MIN};
    for (int64_t i = tree_to_shwi(lookup.first); i <= tree_to_shwi(lookup.last); i++) {
        index = build_int_cst(TREE_TYPE(lookup.index), i);
        tree element = fold_const_aggregate_ref(reference);
        if (!element || TREE_CODE(element) != INTEGER_CST || !tree_fits_shwi_p(element) ||
            !int_fits_type_p(element, TREE_TYPE(reference)))
            return {};
        found.least = std::min<int64_t>(found.least, tree_to_shwi(element));
        found.greatest = std::max<int64_t>(found.greatest, tree_to_shwi(element));
        found.ends_at_zero &= integer_zerop(element) == (i == tree_to_shwi(lookup.last));
    }
    return found;
}

/* A plain table is read once for the unit. */
contents contents_of(tree reference, const table_lookup &lookup)
{
    static std::map<unsigned, contents> known;
    tree table = TREE_OPERAND(reference, 0);
    if (TREE_CODE(reference) != ARRAY_REF || !VAR_P(table))
        return read_elements(reference, lookup);
    if (!known.count(DECL_UID(table)))
        known[DECL_UID(table)] = read_elements(reference, lookup);
    return known[DECL_UID(table)];
}

} // namespace

bool find_table_lookup(const gassign *load, table_lookup &found)
{
    tree reference = gimple_assign_rhs1(load);
    tree type = TREE_TYPE(gimple_assign_lhs(load));
    tree base = get_base_address(reference);
    bool is_constant = base && (TREE_CODE(base) == STRING_CST ||
                                (VAR_P(base) && TREE_READONLY(base) && is_global_var(base)));
    tree part =
        is_constant && TREE_CODE(type) == INTEGER_TYPE ? varying_part(reference) : NULL_TREE;
    if (!part)
        return false;
    found.index = TREE_OPERAND(part, 1);
    tree index_type = TREE_TYPE(found.index);
    tree first = array_ref_low_bound(part);
    tree last = array_ref_up_bound(part);
    for (tree bound : {first, last})
        if (!bound || !tree_fits_shwi_p(bound) || !INTEGRAL_TYPE_P(index_type) ||
            !is_supported_type(index_type) || !int_fits_type_p(bound, index_type) ||
            wi::gts_p(wi::abs(wi::to_widest(bound)), INT32_MAX))
            return false;
    if (tree_to_shwi(last) <= tree_to_shwi(first) ||
        tree_to_shwi(last) - tree_to_shwi(first) >= MAX_ELEMENTS)
        return false;
    found.first = fold_convert(index_type, first);
    found.last = fold_convert(index_type, last);
    contents elements = contents_of(reference, found);
    found.least = build_int_cst(type, elements.least);
    found.greatest = build_int_cst(type, elements.greatest);
    found.ends_at_zero = elements.ends_at_zero;
    return elements.is_known;
}

} // namespace era
