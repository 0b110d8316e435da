/* The GIMPLE pass: lower, analyse, choose, report, edit. */
#ifndef ERA_PASS_H
#define ERA_PASS_H

#include "plugin/report.h"

namespace era
{

/* Functions with this attribute are left alone. */
extern const char opt_out_attribute[];

/* The pass keeps both references. */
opt_pass *make_pass(const options &settings, report &output);

} // namespace era

#endif
