/* All that differs between the supported versions of GCC.
 *
 * GCC binds every symbol of a plugin as it loads it. Those that only some versions have are weak
 * here, so that a build for another version gets as far as saying so.
 */
#ifndef ERA_COMPAT_H
#define ERA_COMPAT_H

#include <bversion.h>

// NOLINTBEGIN(readability-redundant-declaration)
#if BUILDING_GCC_MAJOR >= 12
__attribute__((weak)) bool gimple_could_trap_p(const gimple *);
__attribute__((weak)) void suppress_warning(tree, opt_code, bool);
__attribute__((weak)) void suppress_warning(gimple *, opt_code, bool);
__attribute__((weak)) void copy_warning(location_t, location_t);
__attribute__((weak)) gcall *gimple_build_call_vec(tree, const vec<tree> &);
#else
__attribute__((weak)) bool gimple_could_trap_p(gimple *);
__attribute__((weak)) extern vnull vNULL;
__attribute__((weak)) gcall *gimple_build_call_vec(tree, vec<tree>);
#endif
// NOLINTEND(readability-redundant-declaration)

inline void silence_all(gimple *statement)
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

/* For a name that stands for a variable's being unset. */
inline void silence_uninitialized(tree name)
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

#endif
