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
__attribute__((weak)) void copy_warning(location_t, location_t);
__attribute__((weak)) gcall *gimple_build_call_vec(tree, const vec<tree> &);
#else
__attribute__((weak)) bool gimple_could_trap_p(gimple *);
__attribute__((weak)) extern vnull vNULL;
__attribute__((weak)) gcall *gimple_build_call_vec(tree, vec<tree>);
#endif
// NOLINTEND(readability-redundant-declaration)

inline void silence_uninitialized(tree variable)
{
#if BUILDING_GCC_MAJOR >= 12
    suppress_warning(variable, OPT_Wuninitialized);
#else
    TREE_NO_WARNING(variable) = 1;
#endif
}

#endif
