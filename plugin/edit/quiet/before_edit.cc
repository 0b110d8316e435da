#include "plugin/edit/quiet/before_edit.h"

#include "plugin/edit/keep_checks.h"
#include "plugin/edit/quiet/freed.h"
#include "plugin/edit/quiet/loop_accesses.h"
#include "plugin/edit/quiet/unset.h"
#include "plugin/edit/stack_slots.h"

namespace era
{

void before_edit(function *fun, bool is_before_inlining)
{
    calculate_dominance_info(CDI_DOMINATORS);
    spare_freed_pointers(fun);
    if (!is_before_inlining) {
        spare_guarded_variables(fun);
        keep_variables_named(fun);
    }
    keep_checks(fun);
    note_loop_accesses(fun);
}

} // namespace era
