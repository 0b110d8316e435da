/* What was found in one function. A check that the first pass keeps and a later one guards or
 * removes has one finding, the last. */
#ifndef ERA_FINDINGS_H
#define ERA_FINDINGS_H

#include "plugin/counts/counters.h"

namespace era
{

enum check_fate { NO_FATE, FATE_REMOVED, FATE_GUARDED, FATE_KEPT, FATE_COUNT };

struct finding {
    const char *kind;
    location_t location;
    std::string text, reason;
    check_fate fate = NO_FATE; /* if it counts as a check */

    /* For a check. The statement is only compared: it may be freed before a later pass. */
    const gimple *check = nullptr;
    std::string identity; /* the same for GCC's copies of it */
    std::string trace;    /* see survivors.h */
    unsigned loop_depth = 0;
    double frequency = 0; /* runs for each call or, with a profile, in all */
    bool is_profiled = false;

    unsigned guard = 0; /* the same for a guard and the checks that it serves */

    /* Of a check's runs; or of a guard's, and the next of its failures. */
    unsigned counter = NO_COUNTER;

    /* For a suggestion: the new lines, and the places of the checks that they remove. */
    std::vector<std::string> insertion;
    std::vector<location_t> removed;

    const char *warning = nullptr; /* its kind, if it is one */

    /* Its place and the calls that it was inlined at, innermost first. Empty if it is hidden. */
    std::vector<location_t> places;
};

finding new_finding(const char *kind, location_t location, const std::string &text,
                    const std::string &reason = "");

/* Makes it the finding of a check. */
finding with_fate(finding news, check_fate fate, gimple *check);

class findings_list
{
  public:
    void add(const finding &news);

    /* Puts the finding in the place of the one that kept the same check, if there is such. */
    void settle(const finding &news);

    /* Takes in a later pass's verdicts on all the function's checks. */
    void revise(const std::vector<finding> &checks);

    /* Forgets the checks that were left to GCC, and that it has removed since. Where it has
     * decided a guard, the checks under that are removed outright. */
    void keep_only(const std::vector<gimple *> &survivors);

    /* In the order of the source, and once for all the copies that GCC has made of a check. */
    std::vector<finding> distinct() const;

    std::vector<finding> all; /* in the order of the rewrites */
};

/* For each of the checks the finding that speaks of it, or null. */
std::vector<finding *> findings_of(const std::vector<gimple *> &checks, std::vector<finding> &all);

} // namespace era

#endif
