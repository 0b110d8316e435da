/* The GIMPLE pass: lower, analyse, choose, report, edit. */
#ifndef ERA_PASS_H
#define ERA_PASS_H

#include "plugin/report.h"

namespace era
{

/* Functions with this attribute are left alone. */
extern const char opt_out_attribute[];

/* Whether the attribute, `only=` or `skip=` rules the function out. */
bool is_left_alone(const options &settings, function *fun);

/* Control can come back into these by ways that the graph shows only in part. */
bool is_jumped_into(const function *fun);

/* Registers the pass, which keeps both references. */
void register_passes(const char *plugin_name, const options &settings, report &output);

} // namespace era

#endif
