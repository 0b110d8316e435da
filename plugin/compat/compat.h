/* All that differs between the supported releases of GCC, 11 to 16.
 *
 * GCC binds every symbol of a plugin as it loads it. Those that only some releases have are weak
 * here, so that a build for another release gets as far as saying so.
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

namespace era
{

/* The last argument of .UBSAN_BOUNDS was the last valid index, and became the length. */
const bool BOUNDS_CHECK_HAS_LENGTH = BUILDING_GCC_MAJOR >= 13;

const bool CALLERS_LEARN_RESULT_RANGES = BUILDING_GCC_MAJOR >= 14;
const bool HAS_ASSUME_ATTRIBUTE = BUILDING_GCC_MAJOR >= 13;
const bool IF_CONVERSION_DELETES_ASMS = BUILDING_GCC_MAJOR >= 13;
const bool IFCOMBINE_MAKES_SUMS_WRAP = BUILDING_GCC_MAJOR >= 13;

/* Whether a failed check of this sanitizer traps. */
bool sanitizer_traps(unsigned sanitizer);

/* What GCC has recorded of an integer name, as a guess. False if nothing. */
bool get_recorded_range(tree name, wide_int &low, wide_int &high);

/* Whether the array of an ARRAY_REF may be longer than its type says. */
bool is_flexible_array(tree reference);

bool states_assumption(const gimple *statement);

/* The function that holds the condition of an `[[assume]]`, for a call that states one; or null. */
function *assumed_condition(const gimple *statement);
bool is_assumed_condition(const function *fun);

/* Whether the call yields its first argument, and only notes the size that `counted_by` gives. */
bool notes_counted_size(const gcall *call);

/* Whether an asm at file scope may name a function without the call graph showing it. */
bool has_unrecorded_asm_references();

/* A function that is put off is compiled after all others, and only if that has been undone by
 * then. GCC 11 and 12 need help with that: the second as each function's passes start, and a pass
 * that discards those for which the third is true. */
void put_off_compiling(cgraph_node *node, bool is_put_off);
void queue_put_off_functions();
bool is_still_put_off(function *fun);

/* Whether a clobber ends an object, and leaves its storage. GCC 11 does not say: there, none does.
 */
bool leaves_storage(const gimple *clobber);

/* Estimates the blocks' counts anew, at once or by the TODO flags that it returns. */
unsigned rebuild_block_counts();

/* The text of a line, or "" if the file cannot be read. */
std::string source_line(const char *file, int line);
location_t expansion_point_of(const line_map_macro *map);

/* Turn off every warning for a statement, and that of an unset variable for its name. */
void silence_all(gimple *statement);
void silence_uninitialized(tree name);

/* GCC 11 does not look for uses after free. */
bool warns_of_freed_pointers();
unsigned position_of_freed_argument(tree callee); /* or UINT_MAX */
void silence_use_after_free(gimple *statement);

} // namespace era

#endif
