/* What became of a unit's functions, for the JSON report and the totals. */
#ifndef ERA_UNIT_OUTCOMES_H
#define ERA_UNIT_OUTCOMES_H

#include "plugin/findings/findings.h"
#include "plugin/report/json.h"

namespace era
{

class unit_outcomes
{
  public:
    explicit unit_outcomes(bool with_libraries) : with_libraries(with_libraries) {}

    /* What was found before inlining is a record of its own. */
    void open_function(tree declaration);
    void close_function(const std::vector<finding> &findings);

    /* One of the states, which are JSON, holds on entry to the block. */
    void add_invariant(basic_block block, const std::vector<std::string> &states);

    unsigned checks(check_fate fate) const
    {
        return fates[fate];
    }

    bool is_empty() const
    {
        return functions.empty();
    }

    /* Adds the members `files` and `functions`. */
    void finish(json_object &report);

  private:
    struct function_record {
        json_object heading;
        std::vector<std::string> invariants;
        string_table states;
    };

    std::string place_of(location_t location);
    json_object whereabouts_of(const std::vector<location_t> &places);
    std::string lines_of(basic_block block);
    std::string json_for(const finding &news);

    bool with_libraries;
    std::unique_ptr<function_record> current;
    std::vector<std::string> functions;
    string_table files;
    unsigned fates[FATE_COUNT] = {};
};

} // namespace era

#endif
