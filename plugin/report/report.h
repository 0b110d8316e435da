/* The dump, -fopt-info remarks, the JSON report, and the unit's totals. */
#ifndef ERA_REPORT_H
#define ERA_REPORT_H

#include "plugin/edit/rewrite.h"
#include "plugin/gimple/checks.h"
#include "plugin/regions/region.h"
#include "plugin/report/snapshots.h"
#include "plugin/report/unit_outcomes.h"

namespace era
{

class report
{
  public:
    explicit report(const options &settings) : settings(settings) {}

    /* Whether anyone listens, in the function being compiled. */
    bool is_wanted() const;
    bool wants_kept_checks() const;

    /* Call this before the function is edited. */
    void add_function(const model &m, const era_findings &findings,
                      const std::vector<rewrite> &rewrites);
    void add_invariants(const model &m, const era_findings &findings, snapshots &states);
    void add_skipped_function(function *fun, const char *why);
    void add_versioned(const region &area, const std::vector<gassign *> &tests,
                       const std::vector<rewrite> &rewrites);
    void add_unversioned_loop(class loop *loop, const char *why);
    void add_repetition(class loop *loop, const std::vector<branch_check> &checks);
    void add_rewrite(rewrite_kind kind, gimple *place, const std::function<std::string()> &text);
    void add_discount(function *fun, int checked_size, int unchecked_size);
    void finish_unit(bool made_code);

  private:
    void add_line(location_t location, const char *kind, const std::string &text);
    void remark(dump_flags_t flags, gimple *statement, const entry &news);
    void note(const entry &news);
    void add_observation(const model &m, const era_finding &finding);
    void add_unreachable_code(const model &m, const era_findings &findings,
                              hash_set<basic_block> &unreachable);
    void add_outcomes(const model &m, const era_findings &findings,
                      const std::vector<rewrite> &rewrites);
    void add_totals();
    void flush();

    const options &settings;
    std::string pending;
    unsigned counts[REWRITE_KIND_COUNT] = {};
    unit_outcomes outcomes;
};

} // namespace era

#endif
