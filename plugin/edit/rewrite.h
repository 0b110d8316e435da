/* A finding, tied to its statement. Editing, verifying and reporting all start from this. */
#ifndef ERA_REWRITE_H
#define ERA_REWRITE_H

#include "plugin/lower/model.h"
#include "plugin/settings/settings.h"

namespace era
{

struct rewrite {
    rewrite_kind kind;
    const era_finding *finding;
    site place;
    tree value; /* what replaces a result or an operand */
};

/* The findings that can be applied and are worth it, less the disabled kinds. */
std::vector<rewrite> choose_rewrites(const model &m, const era_findings &findings,
                                     const options &settings);

/* The name that a rewrite of a value replaces: a statement's result, or one operand. */
tree replaced_name(site place);

/* What __builtin_unreachable told GCC about a name holds only at its former uses. This drops it for
 * the names that gain a use, and for what they are computed from. */
void forget_local_ranges(const std::vector<tree> &names);
void forget_local_ranges(const std::vector<rewrite> &rewrites);

/* edit.cc. Returns TODO flags. */
unsigned apply_rewrites(function *fun, const std::vector<rewrite> &rewrites);

} // namespace era

#endif
