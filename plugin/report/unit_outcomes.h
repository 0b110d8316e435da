/* What became of a unit's functions, for the JSON report and the totals.
 *
 * The dump tells each event as it happens. This holds the outcome: a check that the first
 * pass keeps and a later one guards or removes has one entry, the last.
 */
#ifndef ERA_UNIT_OUTCOMES_H
#define ERA_UNIT_OUTCOMES_H

#include "plugin/report/json.h"

namespace era
{

enum check_fate { NO_FATE, FATE_REMOVED, FATE_GUARDED, FATE_KEPT, FATE_COUNT };

struct entry {
    const char *kind;
    location_t location;
    std::string text, reason;
    check_fate fate = NO_FATE;     /* if the entry counts as a check */
    const gimple *check = nullptr; /* only compared: it may be freed before a later pass */
};

/* Each call is about the function being compiled. From inlining on, GCC takes one at a time
 * through all passes; what was found before that is a record of its own. */
class unit_outcomes
{
  public:
    void add(const entry &news);

    /* Puts the entry in the place of the one that kept the same check, if there is such. */
    void settle(const entry &news);

    /* Takes in a later pass's verdicts on all the function's checks. */
    void revise(const std::vector<entry> &checks);

    /* One of the states, which are JSON, holds on entry to the block. */
    void add_invariant(basic_block block, const std::vector<std::string> &states);

    unsigned checks(check_fate fate) const
    {
        return fates[fate];
    }

    bool is_empty() const
    {
        return !current && functions.empty();
    }

    /* Adds the members `files` and `functions`. */
    void finish(json_object &report);

  private:
    struct kept_check {
        const gimple *statement;
        size_t finding;
    };

    struct function_record {
        unsigned uid = 0;
        json_object heading;
        std::vector<std::string> findings, invariants;
        string_table states;
        std::multimap<std::string, kept_check> kept; /* by place, with the inlined calls */
    };

    void open_function();
    void close_function();
    std::string place_of(location_t location);
    json_object whereabouts_of(location_t location);
    std::string lines_of(basic_block block);
    std::string finding_for(const entry &news);

    std::unique_ptr<function_record> current;
    std::vector<std::string> functions;
    string_table files;
    unsigned fates[FATE_COUNT] = {};
};

} // namespace era

#endif
