/* A finding, tied to its statement. Editing, verifying and reporting all start from this. */
#ifndef ERA_REWRITE_H
#define ERA_REWRITE_H

#include "plugin/model.h"
#include "plugin/options.h"

namespace era
{

struct rewrite {
    rewrite_kind kind;
    const era_finding *finding;
    site place;
    tree value; /* what replaces a result or an operand */
};

/* The findings that can be applied and are worth it, less the disabled kinds. The statements that
 * these leave for GCC to finish are added to `folded`. */
std::vector<rewrite> choose_rewrites(const model &m, const era_findings &findings,
                                     const options &settings, std::vector<gimple *> &folded);

/* The name that a rewrite of a value replaces: a statement's result, or one operand. */
tree replaced_name(site place);

/* edit.cc. Returns TODO flags. */
unsigned apply_rewrites(function *fun, const std::vector<rewrite> &rewrites);

/* pin.cc: keeps alive the overflow checks whose results the changes may leave unused. */
void pin_checks(const model &m, const era_findings &findings, const std::vector<gimple *> &changed);
void pin_check(gcall *check);
void unpin_check(gcall *check);
bool is_pin(const gimple *statement);

} // namespace era

#endif
