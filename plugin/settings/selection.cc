#include "plugin/settings/selection.h"

#include "plugin/gimple/describe.h"

namespace era
{
namespace
{

/* By its name in the source or its symbol. Clones, such as f.part.0, go by the name of f. */
bool is_listed(const std::vector<std::string> &names, function *fun)
{
    for (const std::string &name : names)
        if (name == describe(fun->decl) ||
            name == IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(fun->decl)))
            return true;
    return false;
}

} // namespace

const char opt_out_attribute[] = "no_era";

bool is_left_alone(const options &settings, function *fun)
{
    return lookup_attribute(opt_out_attribute, DECL_ATTRIBUTES(fun->decl)) ||
           (!settings.only.empty() && !is_listed(settings.only, fun)) ||
           is_listed(settings.skip, fun);
}

bool is_jumped_into(const function *fun)
{
    return fun->calls_setjmp || fun->has_nonlocal_label;
}

/* A transaction may hold no asm, and so no mark. */
bool is_wanted(const options &settings, function *fun)
{
    return !flag_tm && opt_for_fn(fun->decl, optimize) && !opt_for_fn(fun->decl, optimize_debug) &&
           !is_assumed_condition(fun) && !is_left_alone(settings, fun);
}

} // namespace era
