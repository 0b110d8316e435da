/* Which of a loop's checks a guard might settle, and the conditions that it would test. */
#ifndef ERA_GUARD_CONDITIONS_H
#define ERA_GUARD_CONDITIONS_H

#include "plugin/guards/guess/loop_forms.h"

namespace era
{

/* One comparison of a check. A check that is a call has one. */
struct check_part {
    gimple *check;
    comparison claim;
    bool is_covered;
};

struct condition {
    era_form form;  /* must be at least zero */
    gimple *origin; /* the statement of the part that first asked for it */
};

class guard_conditions
{
  public:
    /* Leaves out the parts whose statements are `refused`. See fixed_values.h for `past_stores`,
     * and loop_forms.h for `all_wrap`. */
    guard_conditions(const region &area, bool past_stores, bool all_wrap,
                     const std::vector<gimple *> &refused, era_int widest_index = 0);

    /* For a loop: the trips that it can make, unless it leaves early, if the conditions hold. */
    era_interval trips_when_passed();

    fixed_values fixed;
    loop_forms linear;
    std::vector<check_part> parts;
    std::vector<condition> conditions; /* a guard must test them in this order */
    terms needed;                      /* by all of them */
    bool is_complete = true;           /* false if some loads could not be kept apart from stores */

  private:
    bool covers(gimple *check) const;
    bool add_terms_of(const era_form &form, bool is_tested = true);
    bool add_condition(const era_form &form);
    bool add_found_conditions();
    bool require(const era_form &form);
    bool require_within(const era_form &form, era_interval range);
    bool require_fixed(tree_code code, tree left, tree right);
    bool require_comparison(const comparison &claim);
    bool require_null_check(gcall *call);
    bool require_call(gcall *call);
    bool attempt(const std::function<bool()> &step);
    void drop_implied_conditions();
    void add_part(gimple *check, const comparison &claim);

    /* store_conditions.cc */
    struct extent {
        era_form first, last; /* addresses of bytes */
    };
    bool find_address(tree reference, era_form &address);
    bool find_extent(gimple *access, extent &result);
    bool separate_loads_from_stores();

    gimple *origin = nullptr;
    std::vector<era_form> known; /* where the present check stands */
    std::vector<edge> ways_under_test;
};

} // namespace era

#endif
