/* The dump, -fopt-info remarks, the JSON report, and the unit's totals. */
#ifndef ERA_REPORT_H
#define ERA_REPORT_H

#include "plugin/counts/baseline.h"
#include "plugin/edit/rewrite.h"
#include "plugin/findings/suggestions.h"
#include "plugin/gimple/checks.h"
#include "plugin/regions/region.h"
#include "plugin/report/snapshots.h"
#include "plugin/report/unit_outcomes.h"

namespace era
{

class report
{
  public:
    explicit report(const options &settings) : settings(settings), outcomes(settings.internals) {}

    /* Whether anyone listens, in the function being compiled. */
    bool is_wanted() const;
    bool wants_kept_checks() const;
    bool wants_suggestions() const;

    void start_unit(bool makes_code);

    /* Call this before the function is edited. */
    void add_function(const model &m, const era_findings &found,
                      const std::vector<rewrite> &rewrites);
    void add_invariants(const model &m, const era_findings &found, snapshots &states);
    void add_skipped_function(function *fun, const char *why);

    /* Returns the guard's counter, if the program is to count. */
    unsigned add_versioned(const region &area, const std::vector<gassign *> &tests,
                           const std::vector<rewrite> &rewrites);
    void add_unversioned_loop(class loop *loop, const char *why);
    void add_repetition(class loop *loop, const std::vector<branch_check> &checks);
    void add_rewrite(rewrite_kind kind, gimple *place, const std::function<std::string()> &text);
    void add_discount(function *fun, int checked_size, int unchecked_size);
    void add_suggestion(const suggestion &advice);
    void add_warning(warning_kind kind, location_t location, const std::string &text);
    void finish_warnings();

    /* Once GCC has removed the checks that it can. If asked to, has the others counted. */
    void take_stock(function *fun);
    void finish_function();
    void finish_unit(bool made_code);

    baseline plain;

  private:
    void open_function();
    finding placed(finding news) const;
    size_t room_after(const finding &news) const;
    std::string line_for(const finding &news) const;
    void remark(dump_flags_t flags, const finding &news) const;
    void note(const finding &news);
    void note_rewrite(const finding &news, bool settles = false);
    void sift();
    void drop_what_gcc_removes();
    void close_function(bool may_remark);
    void add_invariant(const model &m, const era_finding &invariant);
    void add_unreachable_code(const model &m, const era_findings &found,
                              hash_set<basic_block> &unreachable);
    void add_outcomes(const model &m, const era_findings &found,
                      const std::vector<rewrite> &rewrites);
    std::string about_baseline() const;
    void add_totals();
    void flush();

    const options &settings;
    std::string pending;
    unsigned counts[REWRITE_KIND_COUNT] = {};
    unsigned function_uid = 0; /* that the findings are of; 0 for none */
    findings_list findings;
    unit_outcomes outcomes;
    std::set<std::string> fix_its;
    unsigned hidden_checks = 0, removed_by_gcc = 0, counters = 0, guards = 0;
    bool has_analysed = false;
};

} // namespace era

#endif
