/* All that the analysis assumes of overflow: a branch sees the ideal value.
 *
 * Every operation wraps, signed or not, so computing, storing or passing a value teaches nothing
 * about its operands. That survives whatever GCC has speculated or reassociated. Only where a
 * branch compares a signed or pointer expression, and its outcome hangs on that, is the expression
 * as a whole taken to equal the unbounded integer that it denotes. Its parts may still wrap:
 *
 *     t = hi + 3;  u = t - lo;  if (u < n)      gives      u = hi + 3 - lo, and nothing about t
 */
#ifndef ERA_IDEAL_H
#define ERA_IDEAL_H

#include "plugin/gcc.h"

namespace era
{

struct ideal_value {
    std::vector<gassign *> steps; /* the expression, operands first; the last yields the value */
    tree other, extreme;          /* if set, it holds only where these two differ */
    gcond *test;
    edge taken; /* where it holds; null for before the test */
};

/* Whether some operands make the operation overflow, and that is undefined under the flags. */
bool overflow_is_undefined(const gassign *assignment);

/* Whether the PHI's value moves by a fixed step on each trip, and decides when its loop ends. */
bool is_loop_counter(gphi *phi);

/* Needs dominators. */
class ideal_values
{
  public:
    explicit ideal_values(function *fun);

    /* Those that hold before the test (`taken` is null), and the further ones on an edge. */
    std::vector<ideal_value> at(gcond *test, edge taken);

  private:
    struct compared {
        tree_code code;
        tree left, right;
    };

    void find_overflow_tests();
    bool is_tested_for_overflow(const gassign *step);
    bool collect_steps(tree value, std::vector<gassign *> &steps);
    void add_side(tree value, tree other, tree extreme, std::vector<ideal_value> &found);
    std::vector<ideal_value> needed_by(gcond *test, edge taken);

    function *fun;
    bool has_overflow_tests = false;
    hash_set<tree> tested_at_limits, tested_for_null;
};

} // namespace era

#endif
