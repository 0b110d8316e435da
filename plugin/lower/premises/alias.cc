#include "plugin/lower/premises/alias.h"

#include <attr-fnspec.h>
#include <langhooks.h>

namespace era
{
namespace
{

/* Of a larger family the oracle is not asked, so that a fact serves only its own origin. */
const size_t MAX_FAMILY = 48;

/* Tags that keep the different tuples of one interner apart. */
enum part_tag { TAG_SETS, TAG_VALUE, TAG_COMPONENT, TAG_BASE, TAG_INDEX, TAG_CALL };

tree innermost(tree reference)
{
    while (handled_component_p(reference))
        reference = TREE_OPERAND(reference, 0);
    return reference;
}

/* A value that equals no other. It is never put into the function. */
tree unknown_value(tree type)
{
    tree name = make_node(SSA_NAME);
    TREE_TYPE(name) = type;
    SSA_NAME_DEF_STMT(name) = gimple_build_nop();
    init_ssa_name_imm_use(name);
    return name;
}

/* An unknown pointer that may point wherever `pointer` may (anywhere, if null). */
tree stand_in(tree pointer)
{
    tree name = unknown_value(pointer ? TREE_TYPE(pointer) : ptr_type_node);
    if (pointer)
        SSA_NAME_PTR_INFO(name) = SSA_NAME_PTR_INFO(pointer);
    return name;
}

void make_moved_query(ao_ref *query, tree reference, bool is_hidden)
{
    reference = unshare_expr(reference);
    /* All elements share a symbol, and once memory is reused p->a[0] may lie where q->a[1] did. */
    for (tree part = reference; handled_component_p(part); part = TREE_OPERAND(part, 0))
        if (TREE_CODE(part) == ARRAY_REF && !is_hidden)
            TREE_OPERAND(part, 1) = unknown_value(TREE_TYPE(TREE_OPERAND(part, 1)));
    if (TREE_CODE(innermost(reference)) == MEM_REF) {
        tree base = innermost(reference);
        if (TREE_CODE(TREE_OPERAND(base, 0)) == SSA_NAME)
            TREE_OPERAND(base, 0) = stand_in(TREE_OPERAND(base, 0));
        /* `restrict` in an inlined callee holds for one call only. Clique 1 is this function's. */
        if (MR_DEPENDENCE_CLIQUE(base) > 1)
            MR_DEPENDENCE_CLIQUE(base) = MR_DEPENDENCE_BASE(base) = 0;
    }
    ao_ref_init(query, reference);
}

/* A library function that is known to write only through its arguments, and to run no other code.
 */
bool is_self_contained(const gcall *call)
{
    attr_fnspec effects = gimple_call_fnspec(call);
    return gimple_call_builtin_p(call, BUILT_IN_NORMAL) && effects.known_p() &&
           !effects.global_memory_written_p() && !(gimple_call_flags(call) & ECF_MALLOC) &&
           !gimple_call_builtin_p(call, BUILT_IN_FREE) &&
           !gimple_call_builtin_p(call, BUILT_IN_REALLOC);
}

/* Two kinds of write that the oracle does not know of. An allocator may hand out the same address
 * again. And a function that is declared `leaf` may yet let the unit's variables change: `raise`
 * runs a handler, and a barrier lets another thread run. */
bool may_write_unseen(const gcall *call, tree object)
{
    if (!DECL_P(object))
        return gimple_call_return_flags(call) & ERF_NOALIAS;
    return is_global_var(object) && !TREE_READONLY(object) && gimple_has_side_effects(call) &&
           !gimple_call_internal_p(call) && !is_self_contained(call);
}

} // namespace

bool may_change(gimple *writer, tree reference)
{
    auto *call = dyn_cast<gcall *>(writer);
    tree object = get_base_address(reference);
    return !object || (call && may_write_unseen(call, object)) ||
           stmt_may_clobber_ref_p(writer, reference);
}

uint32_t memory_model::symbol_for(uint32_t shape, uint32_t size, tree hidden_object)
{
    uint32_t symbol = symbols.number(shape, word(hidden_object));
    if (symbol == families.size()) {
        families.push_back({hidden_object, {}});
        era_add_access_symbol(&flow, size);
    }
    return symbol;
}

uint32_t memory_model::origin_for(uint32_t place, uint32_t symbol, tree reference)
{
    if (place == origins.size()) {
        origins.push_back({reference, {}, {}, false});
        families[symbol].origins.push_back(place);
    }
    return place;
}

void memory_model::describe(era_statement &access, tree reference)
{
    tree base = innermost(reference);
    tree object = get_base_address(reference);
    tree hidden = DECL_P(object) && !may_be_aliased(object) ? object : NULL_TREE;
    alias_set_type alias_set = get_alias_set(reference);
    auto size = static_cast<uint32_t>(int_size_in_bytes(TREE_TYPE(reference)));
    bool path_matters = flag_strict_aliasing && !hidden;

    uint32_t shape = parts.number(TAG_VALUE, access.type, size);
    uint32_t place = 0;
    /* Even a hidden object can change its type, and calls are told apart by what types they write.
     */
    if (flag_strict_aliasing) {
        tree view = TREE_CODE(base) == MEM_REF ? TREE_TYPE(TREE_OPERAND(base, 1)) : NULL_TREE;
        alias_set_type base_set = view ? get_deref_alias_set(view) : get_alias_set(base);
        shape =
            parts.number(TAG_SETS, shape,
                         static_cast<uint64_t>(alias_set) << 32 | static_cast<uint32_t>(base_set));
        if (path_matters && base != reference) {
            shape = parts.number(TAG_BASE, shape, word(TYPE_MAIN_VARIANT(TREE_TYPE(base))));
            shape = parts.number(TAG_BASE, shape,
                                 word(TYPE_MAIN_VARIANT(view ? TREE_TYPE(view) : TREE_TYPE(base))));
        }
    }
    for (tree part = reference; part != base; part = TREE_OPERAND(part, 0)) {
        bool selects = TREE_CODE(part) == COMPONENT_REF || TREE_CODE(part) == ARRAY_REF;
        uintptr_t selector =
            selects ? word(TREE_OPERAND(part, 1)) : static_cast<uintptr_t>(TREE_CODE(part));
        place = parts.number(TAG_INDEX, place, selector);
        if (path_matters)
            shape =
                parts.number(TAG_COMPONENT, shape, TREE_CODE(part) == COMPONENT_REF ? selector : 0);
    }
    access.symbol = symbol_for(shape, size, hidden);

    uintptr_t root = word(base);
    if (TREE_CODE(base) == MEM_REF) {
        root = word(TREE_OPERAND(base, 0));
        place = parts.number(TAG_INDEX, place, word(TREE_OPERAND(base, 1)));
        place = parts.number(TAG_INDEX, place,
                             static_cast<uintptr_t>(MR_DEPENDENCE_CLIQUE(base)) << 16 |
                                 MR_DEPENDENCE_BASE(base));
    }
    access.origin = origin_for(places.number(access.symbol, place, root), access.symbol, reference);
}

void memory_model::describe_call(era_statement &access, uint32_t function, gcall *call)
{
    access.symbol = symbol_for(parts.number(TAG_CALL, function), 0, NULL_TREE);
    access.origin = origin_for(places.number(access.symbol, 0, word(call)), access.symbol,
                               gimple_call_lhs(call));
}

tree memory_model::anonymous(uint32_t origin) const
{
    if (origin == ERA_ANY_ORIGIN || TREE_CODE(origins[origin].reference) == SSA_NAME)
        return NULL_TREE;
    tree reference = unshare_expr(origins[origin].reference);
    tree *base = &reference;
    for (; TREE_CODE(*base) == COMPONENT_REF && !TREE_OPERAND(*base, 2);
         base = &TREE_OPERAND(*base, 0))
        if (variably_modified_type_p(TREE_TYPE(TREE_OPERAND(*base, 0)), NULL_TREE))
            return NULL_TREE;
    if (TREE_CODE(*base) != MEM_REF && !(VAR_P(*base) && may_be_aliased(*base)))
        return NULL_TREE;
    tree pointer = build_pointer_type(TREE_TYPE(*base));
    *base = build2(MEM_REF, TREE_TYPE(*base), unknown_value(pointer),
                   VAR_P(*base) ? build_int_cst(pointer, 0) : TREE_OPERAND(*base, 1));
    return reference;
}

bool memory_model::may_clobber(gimple *writer, uint32_t symbol, uint32_t place, bool by_type)
{
    origin &known = origins[place];
    if (!known.has_queries) {
        ao_ref_init(&known.real, known.reference);
        make_moved_query(&known.moved, known.reference, families[symbol].hidden_object);
        known.has_queries = true;
    }
    /* COBOL reads a field as signed and writes it as unsigned, with different alias sets. */
    by_type &= !strcasestr(lang_hooks.name, "cobol");
    auto *call = dyn_cast<gcall *>(writer);
    return (call && may_write_unseen(call, ao_ref_base(&known.real))) ||
           stmt_may_clobber_ref_p_1(writer, &known.moved, by_type) ||
           stmt_may_clobber_ref_p_1(writer, &known.real, by_type);
}

era_aliasing memory_model::ask_oracle(gimple *writer, const era_access &access)
{
    uint32_t symbol = access.term.symbol;
    if (access.origin != ERA_ANY_ORIGIN) {
        if (may_clobber(writer, symbol, access.origin, true))
            return ERA_MAY_ALIAS;
        era_aliasing for_all = may_clobber(writer, {access.term, ERA_ANY_ORIGIN});
        if (for_all != ERA_NO_ALIAS_BY_TYPE)
            return for_all == ERA_MAY_ALIAS ? ERA_NO_ALIAS_FOR_ORIGIN : ERA_NO_ALIAS;
        return may_clobber(writer, symbol, access.origin, false) ? ERA_NO_ALIAS_BY_TYPE
                                                                 : ERA_NO_ALIAS;
    }
    const std::vector<uint32_t> &all = families[symbol].origins;
    auto is_any_clobbered = [&](bool by_type) {
        return std::any_of(all.begin(), all.end(), [&](uint32_t place) {
            return may_clobber(writer, symbol, place, by_type);
        });
    };
    if (all.size() > MAX_FAMILY || is_any_clobbered(true))
        return ERA_MAY_ALIAS;
    return is_any_clobbered(false) ? ERA_NO_ALIAS_BY_TYPE : ERA_NO_ALIAS;
}

era_aliasing memory_model::may_clobber(gimple *writer, const era_access &access)
{
    uint32_t question = questions.number(word(writer), access.origin, access.term.symbol);
    if (question == answers.size()) {
        answers.push_back(ERA_MAY_ALIAS);
        era_aliasing answer = ask_oracle(writer, access);
        answers[question] = answer;
    }
    return static_cast<era_aliasing>(answers[question]);
}

} // namespace era
