/* Cheaper forms for the checks that stay.
 *
 * These run after GCC's last pass that reasons or warns, so they can mislead neither. A check that
 * fails still reaches its own handler, after the same side effects.
 */
#ifndef ERA_CHEAPEN_H
#define ERA_CHEAPEN_H

#include "plugin/report/report.h"
#include "plugin/verify/assertions.h"

namespace era
{

/* What the rewrites of one function share. */
class cheapening
{
  public:
    cheapening(function *fun, const options &settings, report &output, size_t &allowed)
        : fun(fun), settings(settings), output(output), allowed(allowed)
    {
    }

    /* Counts and reports one rewrite. False if it is to be left out. */
    bool begin(rewrite_kind kind, gimple *place, const std::function<std::string()> &text);

    /* For verify mode: asserts the condition, which `code` computes, before the statement. */
    void assert_before(gimple *place, condition_builder &code, tree condition);

    /* The checks that are branches, outside cold code. */
    std::vector<gcond *> hot_checks() const;

    /* Returns TODO flags. */
    unsigned run();

    function *const fun;
    const options &settings;

  private:
    report &output;
    size_t &allowed;
    assertions claims;
    bool has_edited = false;
};

void hoist_past_checks(cheapening &job);
void merge_two_sided_checks(cheapening &job);
void compare_lengths_in_bytes(cheapening &job);
void share_failures(cheapening &job);

} // namespace era

#endif
