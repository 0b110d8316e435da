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

#include "plugin/gimple/wrapping.h"

namespace era
{

struct ideal_value {
    std::vector<gassign *> steps; /* the expression, operands first; the last yields the value */
    tree other, extreme;          /* if set, it holds only where these two differ */
    gimple *test;
    edge taken; /* where it holds; null for before the test */
};

/* Whether the premise holds in the function, as long as the loop passes have not run on it. */
bool may_trust_branches(function *fun);

/* Whether the PHI's value takes a step on each trip, and decides when its loop ends. */
bool is_loop_counter(gphi *phi);

/* Needs dominators. */
class ideal_values
{
  public:
    explicit ideal_values(function *fun) : fun(fun) {}

    /* Those that hold before a test, the further ones on its edges, and those on a loop's edges. */
    std::vector<ideal_value> before(gcond *test);
    std::vector<ideal_value> before(gswitch *choice);
    std::vector<ideal_value> on(edge taken);
    std::vector<ideal_value> entering(edge e);

  private:
    struct compared {
        tree_code code;
        tree left, right;
    };

    void find_overflow_tests();
    bool is_tested_for_overflow(const gassign *step);
    bool collect_steps(tree value, size_t room, ideal_value &premise);
    void add_value(tree value, ideal_value premise, std::vector<ideal_value> &found);
    void add_side(const compared &c, bool is_left, ideal_value premise,
                  std::vector<ideal_value> &found);
    std::vector<ideal_value> needed_before(gcond *test);
    std::vector<ideal_value> needed_on(edge taken);

    function *fun;
    bool has_overflow_tests = false;
    hash_set<tree> tested_at_limits, tested_for_null;
};

} // namespace era

#endif
