#include "plugin/lower/premises/static_data.h"

namespace era
{
namespace
{

/* No source can spell it. Its value lists, for each member, the two bounds. */
const char attribute[] = "era ranges";

bool is_plain_selection(tree part)
{
    if (TREE_OPERAND(part, 2) || reverse_storage_order_for_component_p(part))
        return false;
    if (TREE_CODE(part) == ARRAY_REF)
        return !TREE_OPERAND(part, 3);
    return is_member_of(TREE_OPERAND(part, 1), TREE_TYPE(TREE_OPERAND(part, 0))) &&
           !DECL_BIT_FIELD_TYPE(TREE_OPERAND(part, 1));
}

} // namespace

bool is_member_of(tree member, tree type)
{
    for (tree own = TREE_CODE(type) == RECORD_TYPE ? TYPE_FIELDS(type) : NULL_TREE; own;
         own = DECL_CHAIN(own))
        if (own == member)
            return true;
    return false;
}

bool find_static_cell(tree reference, static_cell &cell)
{
    tree type = TREE_TYPE(reference);
    if (TREE_CODE(type) != INTEGER_TYPE || TYPE_PRECISION(type) > 64 ||
        maybe_ne(TYPE_PRECISION(type), GET_MODE_BITSIZE(TYPE_MODE(type))))
        return false;
    cell.member = NULL_TREE;
    for (; TREE_CODE(reference) == ARRAY_REF || TREE_CODE(reference) == COMPONENT_REF;
         reference = TREE_OPERAND(reference, 0)) {
        if (!is_plain_selection(reference) || TREE_THIS_VOLATILE(reference))
            return false;
        if (!cell.member && TREE_CODE(reference) == COMPONENT_REF)
            cell.member = TREE_OPERAND(reference, 1);
    }
    cell.variable = reference;
    return VAR_P(reference) && TREE_STATIC(reference) && !TREE_THIS_VOLATILE(reference);
}

void set_static_range(static_cell cell, tree least, tree greatest)
{
    tree others = DECL_ATTRIBUTES(cell.variable);
    tree known = lookup_attribute(attribute, others);
    tree ranges = least && greatest ? build_tree_list(cell.member, build_tree_list(least, greatest))
                                    : NULL_TREE;
    for (tree entry = known ? TREE_VALUE(known) : NULL_TREE; entry; entry = TREE_CHAIN(entry))
        if (TREE_PURPOSE(entry) != cell.member)
            ranges = tree_cons(TREE_PURPOSE(entry), TREE_VALUE(entry), ranges);
    if (known)
        TREE_VALUE(known) = ranges;
    else if (ranges)
        DECL_ATTRIBUTES(cell.variable) = tree_cons(get_identifier(attribute), ranges, others);
}

bool get_static_range(tree reference, tree &least, tree &greatest)
{
    static_cell cell = {};
    tree known = find_static_cell(reference, cell)
                     ? lookup_attribute(attribute, DECL_ATTRIBUTES(cell.variable))
                     : NULL_TREE;
    for (tree entry = known ? TREE_VALUE(known) : NULL_TREE; entry; entry = TREE_CHAIN(entry)) {
        least = TREE_PURPOSE(TREE_VALUE(entry));
        greatest = TREE_VALUE(TREE_VALUE(entry));
        if (TREE_PURPOSE(entry) == cell.member)
            return useless_type_conversion_p(TREE_TYPE(reference), TREE_TYPE(least));
    }
    return false;
}

} // namespace era
