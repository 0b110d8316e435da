/* Lowering of memory references. The paper's elm, fld and val all become one access term over an
 * address, so that text[s + 2] and text[s] two increments later are the same term. */
#include "plugin/lower/lower.h"
#include "plugin/lower/premises/block_writes.h"
#include "plugin/lower/premises/static_data.h"
#include "plugin/lower/premises/tables.h"

namespace era
{
namespace
{

/* Whether the object shares no byte with any other declared object. */
bool stands_alone(function *fun, tree object)
{
    if (!VAR_P(object) && TREE_CODE(object) != PARM_DECL)
        return false;
    if (!is_global_var(object))
        return auto_var_in_fn_p(object, fun->decl) && VAR_P(object);
    varpool_node *node = varpool_node::get(object);
    return node && !TREE_READONLY(object) && node->definition && !node->alias &&
           !node->has_aliases_p() && decl_binds_to_current_def_p(object);
}

bool is_constant_size(tree size)
{
    return size && TREE_CODE(size) == INTEGER_CST && tree_fits_uhwi_p(size);
}

} // namespace

/* Adds one field or element selection to the address. */
bool lowering::add_component(tree component, address &sum)
{
    if (TREE_CODE(component) == COMPONENT_REF) {
        tree field = TREE_OPERAND(component, 1);
        tree bytes = component_ref_field_offset(component);
        if (!is_constant_size(bytes) || DECL_BIT_FIELD(field) ||
            tree_to_uhwi(DECL_FIELD_BIT_OFFSET(field)) % BITS_PER_UNIT)
            return false;
        sum.offset +=
            tree_to_uhwi(bytes) + tree_to_uhwi(DECL_FIELD_BIT_OFFSET(field)) / BITS_PER_UNIT;
        return true;
    }
    if (TREE_CODE(component) != ARRAY_REF || TREE_OPERAND(component, 3))
        return false;
    tree size = array_ref_element_size(component);
    if (!is_constant_size(size) || tree_to_uhwi(size) > INT32_MAX)
        return false;
    auto stride = static_cast<era_int>(tree_to_uhwi(size));
    for (tree index : {TREE_OPERAND(component, 1), array_ref_low_bound(component)}) {
        if (TREE_CODE(index) == INTEGER_CST) {
            sum.offset += stride * wi::to_widest(index).elt(0);
        } else if (TREE_CODE(index) == SSA_NAME && is_supported_type(TREE_TYPE(index))) {
            era_operand scaled = compute(ERA_MULTIPLY, pointer_type, operand_of(index),
                                         integer(pointer_type, stride));
            sum.base = compute(ERA_ADD, pointer_type, sum.base, scaled);
        } else {
            return false;
        }
        stride = -stride;
    }
    return true;
}

bool lowering::lower_address(tree reference, address &result)
{
    tree base = reference;
    while (handled_component_p(base))
        base = TREE_OPERAND(base, 0);
    if (!ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))) ||
        !is_supported_type(ptr_type_node))
        return false;
    result = {0, 0};
    if (TREE_CODE(base) == MEM_REF) {
        tree pointer = TREE_OPERAND(base, 0);
        if (TREE_CODE(TREE_OPERAND(base, 1)) != INTEGER_CST ||
            !is_supported_type(TREE_TYPE(pointer)))
            return false;
        result.offset = wi::to_wide(TREE_OPERAND(base, 1)).to_shwi();
        if (TREE_CODE(pointer) == ADDR_EXPR)
            base = TREE_OPERAND(pointer, 0);
        else
            result.base = operand_of(pointer);
    }
    if (!result.base) {
        if ((!DECL_P(base) && TREE_CODE(base) != STRING_CST) ||
            (VAR_P(base) && DECL_HARD_REGISTER(base)))
            return false;
        result.base = compute(stands_alone(m.fun, base) ? ERA_OBJECT : ERA_APPLY, pointer_type, 0,
                              0, m.symbol_of(base, ADDR_EXPR));
    }
    for (tree part = reference; handled_component_p(part); part = TREE_OPERAND(part, 0))
        if (!add_component(part, result))
            return false;
    return true;
}

/* The reference's address as an operand, or 0. */
era_operand lowering::lower_address_value(tree reference)
{
    address place = {};
    if (!lower_address(reference, place))
        return 0;
    return place.offset
               ? compute(ERA_ADD, pointer_type, place.base, integer(pointer_type, place.offset))
               : place.base;
}

/* Completes a load or store whose kind and type are set. */
bool lowering::lower_access(tree reference, era_statement &access)
{
    address place = {};
    if (int_size_in_bytes(TREE_TYPE(reference)) <= 0 ||
        reverse_storage_order_for_component_p(reference) ||
        (TREE_CODE(reference) == MEM_REF && REF_REVERSE_STORAGE_ORDER(reference)) ||
        !lower_address(reference, place))
        return false;
    access.args[0] = place.base;
    access.offset = place.offset ? integer(pointer_type, place.offset) : 0;
    m.memory.describe(access, reference);
    return true;
}

void lowering::assume_either(era_operand a, era_operand b)
{
    emit_relation(ERA_ASSUME,
                  {ERA_NOT_EQUAL, compute(ERA_OR, ERA_BOOLEAN, a, b), integer(ERA_BOOLEAN, 0)},
                  ERA_IS_WANTED);
}

/* Only for an index that is proved to be within the table: a check may be there to catch what
 * another would read. */
void lowering::assume_table_contents(gassign *load)
{
    table_lookup lookup = {};
    if (!find_table_lookup(load, lookup))
        return;
    auto test = [&](era_operator op, tree a, tree b) {
        era_operand left = operand_of(a);
        return compute(op, ERA_BOOLEAN, left, operand_of(b));
    };
    tree value = gimple_assign_lhs(load);
    era_operand is_below = test(ERA_LESS, lookup.index, lookup.first);
    era_operand is_outside =
        compute(ERA_OR, ERA_BOOLEAN, is_below, test(ERA_LESS, lookup.last, lookup.index));
    assume_either(is_outside, test(ERA_LESS_EQUAL, lookup.least, value));
    assume_either(is_outside, test(ERA_LESS_EQUAL, value, lookup.greatest));
    if (!lookup.ends_at_zero)
        return;
    era_operand is_not_last = test(ERA_NOT_EQUAL, lookup.index, lookup.last);
    assume_either(is_not_last, test(ERA_EQUAL, value, build_zero_cst(TREE_TYPE(value))));
}

/* Likewise only for indices that are proved to be within their arrays. */
void lowering::assume_static_range(gassign *load)
{
    tree least = NULL_TREE;
    tree greatest = NULL_TREE;
    if (!get_static_range(gimple_assign_rhs1(load), least, greatest))
        return;
    era_operand is_outside = integer(ERA_BOOLEAN, 0);
    for (tree part = gimple_assign_rhs1(load); !DECL_P(part); part = TREE_OPERAND(part, 0)) {
        if (TREE_CODE(part) != ARRAY_REF)
            continue;
        tree index = TREE_OPERAND(part, 1);
        tree type = TREE_TYPE(index);
        tree bounds[] = {array_ref_low_bound(part), array_ref_up_bound(part)};
        for (tree bound : bounds)
            if (!bound || TREE_CODE(bound) != INTEGER_CST || !is_supported_type(type) ||
                !INTEGRAL_TYPE_P(type) || !int_fits_type_p(bound, type))
                return;
        era_operand at = operand_of(index);
        era_operand first = operand_of(fold_convert(type, bounds[0]));
        era_operand last = operand_of(fold_convert(type, bounds[1]));
        for (const auto &order : {std::make_pair(at, first), std::make_pair(last, at)})
            is_outside = compute(ERA_OR, ERA_BOOLEAN, is_outside,
                                 compute(ERA_LESS, ERA_BOOLEAN, order.first, order.second));
    }
    era_operand value = variable_of(gimple_assign_lhs(load));
    assume_either(is_outside, compute(ERA_LESS_EQUAL, ERA_BOOLEAN, operand_of(least), value));
    assume_either(is_outside, compute(ERA_LESS_EQUAL, ERA_BOOLEAN, value, operand_of(greatest)));
}

/* Says which bytes a copy or a fill writes. */
void lowering::lower_extent(gimple *writer, era_statement &clobber)
{
    block_write bytes = {};
    if (!find_block_write(writer, bytes) || !is_supported_type(ptr_type_node))
        return;
    clobber.args[0] = bytes.pointer ? operand_of(bytes.pointer) : lower_address_value(bytes.place);
    clobber.args[1] = clobber.args[0] ? operand_of(bytes.length) : 0;
}

} // namespace era
