/* What a guard may do. It runs where the program might have done none of it, so each operation must
 * be harmless in any state and on any target. Whatever is not listed here is left in the loop. */
#ifndef ERA_HARMLESS_H
#define ERA_HARMLESS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* A guard stands before its loop for a while without its branches. No other may build on it. */
void mark_as_guard_code(gimple *statement);
bool is_guard_code(const gimple *statement);

/* Integer arithmetic that cannot trap, raises no flag and calls no library. */
bool is_harmless_operation(const gassign *assignment);

/* A load that is safe wherever it stands: of a fixed place inside a variable with static storage.
 */
bool is_harmless_load(const gassign *load);

/* Nor can a load of a scalar that a subprogram of Ada or Fortran shares with its parents fail,
 * or of a bound of their array parameters. */
bool reads_enclosing_frame(const gassign *load);

/* C code may name a symbol that is defined nowhere, and count on GCC to find that code dead. */
bool may_be_missing(tree operand);

/* A `bool` in the inactive arm of a union may be 200. */
bool may_load_invalid_value(const gassign *load);

/* A guard must not be the first to branch on bits that were never set. This adds those sources of
 * the value that are known to be set only where the program relies on them. False if one is not
 * even so. */
bool find_doubtful_sources(tree value, std::vector<tree> &sources);

/* Where the program branches on the value, or uses it as an address. */
std::vector<basic_block> blocks_that_rely_on(tree value);

/* A difference of pointers is whole, and a shift's count in range, only where the program computes
 * them. For each behind the tests that it has not relied on by then, this inserts a test of that.
 */
std::vector<gassign *> test_operands(const std::vector<gassign *> &tests);
bool can_test_operands(const std::vector<gassign *> &tests);
unsigned cost_of_operand_tests(const std::vector<gassign *> &tests);

/* Whether a loop with this statement may be copied, and the copy left unoptimized. */
bool can_be_copied(gimple *statement);

} // namespace era

#endif
