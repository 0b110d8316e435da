/* How often a function's blocks run, for weighing a guard against the checks that it replaces.
 *
 * GCC's own guess will not do: it takes a check to fail as often as one time in ten, and so sees
 * few trips in just the loops that matter here.
 */
#ifndef ERA_LOOP_COSTS_H
#define ERA_LOOP_COSTS_H

#include "plugin/guards/guess/guard_conditions.h"

namespace era
{

/* Outer loops before inner ones, starting with the root. */
std::vector<class loop *> loops_from_outside(function *fun);

/* The trips that a loop is expected to make each time that it is entered. */
double expected_trips(class loop *loop);

class loop_costs
{
  public:
    explicit loop_costs(function *fun);

    /* Runs for each call of the function. */
    double frequency(basic_block block) const;

    /* Instructions for each call: those that the covered parts take, and that a guard does. */
    double cost_of(const std::vector<check_part> &parts) const;
    double cost_of_guard(const std::vector<gassign *> &code, const std::vector<gassign *> &tests,
                         const region &area) const;

    /* What computes the operands of the covered parts, and nothing else. */
    double cost_of_operands(const std::vector<check_part> &parts) const;

    /* Before it is built: the tests that only rule out an overflow often prove needless. */
    double least_cost_of_guard(const guard_conditions &source) const;

  private:
    struct run {
        double entries, trips;
        basic_block first_exit; /* of those that every trip passes */
    };

    std::vector<run> runs; /* by loop */
};

} // namespace era

#endif
