/* Verify mode: findings, and for `verify=all` premises, become run-time assertions. So any program
 * with tests also tests the analysis, and what it takes for granted. */
#ifndef ERA_VERIFY_H
#define ERA_VERIFY_H

#include "plugin/edit/rewrite.h"
#include "plugin/verify/assertions.h"

namespace era
{

/* Each of these adds statements and leaves the branches to `list`. */
void assert_findings(const std::vector<rewrite> &rewrites, assertions &list);
void assert_ideal_values(const std::vector<ideal_value> &premises, assertions &list);
void assert_memory_facts(model &m, assertions &list);
void assert_static_ranges(const model &m, assertions &list);
void assert_summaries(const model &m, const era_findings &findings, assertions &list);

} // namespace era

#endif
