#include "plugin/compat/gcc.h"

#include <predict.h>
#include <tree-cfgcleanup.h>
#if BUILDING_GCC_MAJOR >= 13
#include <value-query.h>
#endif
#if BUILDING_GCC_MAJOR >= 14
#include <diagnostic.h>
#endif
#if BUILDING_GCC_MAJOR >= 16
#include <diagnostics/file-cache.h>
#endif

namespace era
{

bool sanitizer_traps([[gnu::unused]] unsigned sanitizer)
{
#if BUILDING_GCC_MAJOR >= 13
    return flag_sanitize_trap & sanitizer;
#else
    return flag_sanitize_undefined_trap_on_error;
#endif
}

bool get_recorded_range(tree name, wide_int &low, wide_int &high)
{
    if (!SSA_NAME_RANGE_INFO(name))
        return false;
#if BUILDING_GCC_MAJOR >= 13
    int_range<2> range;
    if (!get_global_range_query()->range_of_expr(range, name) || range.undefined_p())
        return false;
    low = range.lower_bound();
    high = range.upper_bound();
    return true;
#else
    low = SSA_NAME_RANGE_INFO(name)->get_min();
    high = SSA_NAME_RANGE_INFO(name)->get_max();
    return SSA_NAME_RANGE_TYPE(name) == VR_RANGE;
#endif
}

bool is_flexible_array(tree reference)
{
#if BUILDING_GCC_MAJOR >= 13
    return array_ref_flexible_size_p(reference);
#else
    return array_at_struct_end_p(reference);
#endif
}

bool states_assumption([[gnu::unused]] const gimple *statement)
{
#if BUILDING_GCC_MAJOR >= 13
    return gimple_call_internal_p(statement, IFN_ASSUME);
#else
    return false;
#endif
}

function *assumed_condition([[gnu::unused]] const gimple *statement)
{
#if BUILDING_GCC_MAJOR >= 13
    tree address = states_assumption(statement) ? gimple_call_arg(statement, 0) : NULL_TREE;
    function *fun = address && TREE_CODE(address) == ADDR_EXPR
                        ? DECL_STRUCT_FUNCTION(TREE_OPERAND(address, 0))
                        : nullptr;
    if (fun && fun->cfg && (fun->curr_properties & PROP_assumptions_done))
        return fun;
#endif
    return nullptr;
}

bool is_assumed_condition([[gnu::unused]] const function *fun)
{
#if BUILDING_GCC_MAJOR >= 13
    return fun->assume_function;
#else
    return false;
#endif
}

bool notes_counted_size([[gnu::unused]] const gcall *call)
{
#if BUILDING_GCC_MAJOR >= 15
    return gimple_call_internal_p(call, IFN_ACCESS_WITH_SIZE);
#else
    return false;
#endif
}

bool has_unrecorded_asm_references()
{
#if BUILDING_GCC_MAJOR == 15
    for (asm_node *node = symtab->first_asm_symbol(); node; node = node->next)
        if (TREE_CODE(node->asm_str) == ASM_EXPR)
            return true;
#endif
    return false;
}

#if BUILDING_GCC_MAJOR >= 13
void put_off_compiling(cgraph_node *node, bool is_put_off)
{
    node->gc_candidate = is_put_off;
}

void queue_put_off_functions() {}

bool is_still_put_off(function * /*fun*/)
{
    return false;
}
#else
static std::vector<cgraph_node *> unqueued;
static std::set<unsigned> put_off;

/* GCC leaves out what it thinks external, and compiles functions that are new at the very end. */
void put_off_compiling(cgraph_node *node, bool is_put_off)
{
    if (!is_put_off) {
        put_off.erase(DECL_UID(node->decl));
        return;
    }
    /* GCC's hooks for a new function look at its body, which a clone has yet to get. */
    if (node->clone_of)
        return;
    node->get_untransformed_body();
    DECL_EXTERNAL(node->decl) = true;
    unqueued.push_back(node);
    put_off.insert(DECL_UID(node->decl));
}

void queue_put_off_functions()
{
    for (cgraph_node *node : std::exchange(unqueued, {})) {
        DECL_EXTERNAL(node->decl) = false;
        cgraph_new_nodes.safe_push(node);
    }
}

bool is_still_put_off(function *fun)
{
    return put_off.count(DECL_UID(fun->decl));
}
#endif

bool leaves_storage([[gnu::unused]] const gimple *clobber)
{
#if BUILDING_GCC_MAJOR >= 14
    return !gimple_clobber_p(clobber, CLOBBER_STORAGE_END);
#elif BUILDING_GCC_MAJOR >= 12
    return !gimple_clobber_p(clobber, CLOBBER_EOL);
#else
    return false;
#endif
}

unsigned rebuild_block_counts()
{
#if BUILDING_GCC_MAJOR >= 14
    cleanup_tree_cfg(TODO_update_ssa_only_virtuals);
    rebuild_frequencies();
    return 0;
#else
    return TODO_rebuild_frequencies;
#endif
}

std::string source_line(const char *file, int line)
{
    if (!file)
        return "";
#if BUILDING_GCC_MAJOR >= 14
    auto text = global_dc->get_file_cache().get_source_line(file, line);
#else
    char_span text = location_get_source_line(file, line);
#endif
    return text ? std::string(text.get_buffer(), text.length()) : "";
}

location_t expansion_point_of(const line_map_macro *map)
{
#if BUILDING_GCC_MAJOR >= 14
    return map->get_expansion_point_location();
#else
    return MACRO_MAP_EXPANSION_POINT_LOCATION(map);
#endif
}

void silence_all(gimple *statement)
{
#if BUILDING_GCC_MAJOR >= 12
    suppress_warning(statement);
#else
    gimple_set_no_warning(statement, true);
#endif
    for (unsigned i = 0; i < gimple_num_ops(statement); i++) {
        tree part = gimple_op(statement, i);
        if (part && TREE_CODE(part) == ADDR_EXPR && !is_gimple_min_invariant(part))
            part = TREE_OPERAND(part, 0);
        for (; part && REFERENCE_CLASS_P(part); part = TREE_OPERAND(part, 0))
            part->base.nowarning_flag = 1;
    }
}

void silence_uninitialized(tree name)
{
#if BUILDING_GCC_MAJOR >= 12
    if (SSA_NAME_VAR(name))
        suppress_warning(SSA_NAME_VAR(name), OPT_Wuninitialized);
    if (!SSA_NAME_IS_DEFAULT_DEF(name))
        suppress_warning(SSA_NAME_DEF_STMT(name), OPT_Wuninitialized);
#else
    if (SSA_NAME_VAR(name))
        TREE_NO_WARNING(SSA_NAME_VAR(name)) = 1;
#endif
}

bool warns_of_freed_pointers()
{
#if BUILDING_GCC_MAJOR >= 12
    return warn_use_after_free;
#else
    return false;
#endif
}

unsigned position_of_freed_argument([[gnu::unused]] tree callee)
{
#if BUILDING_GCC_MAJOR >= 12
    return fndecl_dealloc_argno(callee);
#else
    return UINT_MAX;
#endif
}

void silence_use_after_free([[gnu::unused]] gimple *statement)
{
#if BUILDING_GCC_MAJOR >= 15
    suppress_warning(statement, OPT_Wuse_after_free_);
#elif BUILDING_GCC_MAJOR >= 12
    suppress_warning(statement, OPT_Wuse_after_free);
#endif
}

} // namespace era
