/* The statements that a function would not have if it were built without its checks. A guess. */
#ifndef ERA_CHECKING_CODE_H
#define ERA_CHECKING_CODE_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Whether the call reports a fault of the program, as opposed to an error that it expects. */
bool reports_fault(const gcall *call);

/* The tests of such faults, what serves only them, and all that runs only after one has failed. */
std::vector<gimple *> checking_code_of(function *fun);

} // namespace era

#endif
