/* GCC's pass objects, made from a gate and an action. */
#ifndef ERA_PASS_KINDS_H
#define ERA_PASS_KINDS_H

#include "plugin/compat/gcc.h"

namespace era
{

typedef std::function<bool(function *)> pass_gate;

/* Returns TODO flags. For a pass over the unit, the function is null. */
typedef std::function<unsigned(function *)> pass_action;

opt_pass *function_pass(const char *name, pass_gate gate, pass_action action,
                        optgroup_flags_t group = OPTGROUP_OTHER);
opt_pass *rtl_pass(const char *name, pass_gate gate, pass_action action);
opt_pass *unit_pass(const char *name, pass_gate gate, pass_action action);

/* Its action runs when GCC's passes over the unit summarize it, before any of them decides. */
opt_pass *summary_pass(const char *name, pass_gate gate, void (*action)());

/* One of GCC's passes once more, under another name. */
opt_pass *repeated_pass(const char *name, pass_gate gate, opt_pass *original);

} // namespace era

#endif
