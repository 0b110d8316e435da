/* Which of a region's values can be had before it, and on what terms.
 *
 * A guard loads only what the region's first trip is sure to load, once the checks and branches on
 * the way there are known to pass. It repeats those branches; guard_proof.cc proves those checks.
 */
#ifndef ERA_FIXED_VALUES_H
#define ERA_FIXED_VALUES_H

#include "plugin/gimple/statements.h"
#include "plugin/regions/region.h"

namespace era
{

/* What must be settled before a guard may compute a value. */
struct terms {
    std::vector<gimple *> checks; /* these must be known to pass */
    std::vector<edge> ways_in;    /* these branches into loops must be taken on the first trip */
    std::vector<gassign *> loads; /* these must be known not to overlap their `clobbers` */
};

class fixed_values
{
  public:
    /* With `past_stores`, a load counts as fixed even if plain stores may alias it. */
    fixed_values(const region &area, bool past_stores);

    bool is_outside(tree value) const;
    bool is_fixed(tree value);

    /* For a fixed load, the result of the first that reads the same place. */
    tree original_of(tree value);

    /* For a PHI of the header, the value that it starts with. */
    tree on_first_trip(tree value) const;

    /* Adds the terms for a fixed value, or a comparison of such. False if it cannot be had. The
     * guard may load more than it tests. */
    bool collect_terms(tree value, terms &needed, bool is_tested = true);

    /* For a fixed load, the checks that must pass before it is safe. */
    const std::vector<gimple *> &protectors(tree value);
    bool is_protected(tree value);

    /* The blocks that the first trip may pass on its way to the target, the target first. */
    std::vector<basic_block> blocks_up_to(basic_block target) const;

    /* The stores of the region that may change what the load yields. */
    std::vector<gimple *> clobbers(gimple *load) const;

    /* Whether each way from the entry leads to one of the blocks, unless a check fails. */
    bool is_sure_to_reach_any(const std::vector<basic_block> &targets) const;

    const region area;
    tree memory_on_entry;
    const bool past_stores;
    std::vector<gassign *> exposed; /* fixed loads that have clobbers */
    std::vector<gassign *>
        earlier_loads; /* originals before the region; memory is still as they saw it */

  private:
    struct load_info {
        gassign *load;
        gassign *original; /* the load itself, or an earlier one of the same place */
        terms needed;
        bool may_be_stale; /* a clobber may run before it in the first trip */
        bool follows_stale_load;
    };

    bool operands_are_fixed(gimple *statement);
    bool is_same_place(tree a, tree b);
    gassign *find_twin(gassign *load);
    bool can_pass(gimple *statement, gassign *load, load_info &info);
    bool can_leave(edge away, basic_block target, terms &needed);
    bool is_sure_to_reach(basic_block target, terms &needed);
    bool is_set(tree value, terms &needed);
    bool is_set_on_entry(gassign *load, terms &needed);
    bool is_sure_to_run(gassign *load, load_info &info);
    bool study_load(gassign *load);
    void study_join(gphi *phi);
    bool study(gimple *statement);

    std::vector<gimple *> writers;
    hash_map<tree, int> fixed; /* an index into `loads`, or -1 */
    std::vector<load_info> loads;
};

} // namespace era

#endif
