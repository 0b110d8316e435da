#include "plugin/pass.h"

#include "plugin/describe.h"
#include "plugin/lower.h"

#include <context.h>

namespace era
{

const char opt_out_attribute[] = "no_era";

namespace
{

const pass_data description = {
    GIMPLE_PASS, "era", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

/* A line of its own in -ftime-report. */
struct timed_scope {
    timed_scope()
    {
        if (g_timer)
            g_timer->push_client_item("era");
    }
    ~timed_scope()
    {
        if (g_timer)
            g_timer->pop_client_item();
    }
    timed_scope(const timed_scope &) = delete;
    timed_scope &operator=(const timed_scope &) = delete;
};

/* By its name in the source or its symbol. Clones, such as f.part.0, go by the name of f. */
bool is_listed(const std::vector<std::string> &names, function *fun)
{
    for (const std::string &name : names)
        if (name == describe(fun->decl) ||
            name == IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(fun->decl)))
            return true;
    return false;
}

class pass : public gimple_opt_pass
{
  public:
    pass(const options &settings, report &output)
        : gimple_opt_pass(description, g), settings(settings), output(output),
          rewrites_left(settings.limit)
    {
    }

    bool gate(function *fun) override
    {
        return optimize && !optimize_debug &&
               !lookup_attribute(opt_out_attribute, DECL_ATTRIBUTES(fun->decl)) &&
               (settings.only.empty() || is_listed(settings.only, fun)) &&
               !is_listed(settings.skip, fun);
    }

    unsigned execute(function *fun) override;

  private:
    unsigned act_on(model &m, const era_findings &findings);

    const options &settings;
    report &output;
    size_t rewrites_left;
};

unsigned pass::act_on(model &m, const era_findings &findings)
{
    std::vector<rewrite> rewrites = choose_rewrites(m, findings, settings);
    if (rewrites.size() > rewrites_left)
        rewrites.resize(rewrites_left);
    rewrites_left -= rewrites.size();
    if (output.is_wanted())
        output.add_function(m, findings, rewrites);
    if (rewrites.empty())
        return 0;
    for (const rewrite &r : rewrites)
        statistics_counter_event(m.fun, rewrite_names[r.kind], 1);
    if (settings.verify)
        return assert_rewrites(m.fun, rewrites);
    pin_checks(m, findings, rewrites);
    return apply_rewrites(m.fun, rewrites);
}

unsigned pass::execute(function *fun)
{
    timed_scope timing;
    /* Control can come back into these by ways that the graph shows only in part. */
    if (fun->calls_setjmp || fun->has_nonlocal_label) {
        output.add_skipped_function(fun, "the target of non-local jumps, so it was skipped");
        return 0;
    }
    calculate_dominance_info(CDI_DOMINATORS);
    model m(fun, settings.level);
    lower_function(m);

    era_names names = names_of(m);
    era_settings wanted = {settings.threshold, settings.budget,
                           output.is_wanted() ? &names : nullptr, output.wants_kept_checks(),
                           settings.invariants};
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    unsigned todo = act_on(m, findings);
    era_release_findings(&findings);
    return todo;
}

} // namespace

opt_pass *make_pass(const options &settings, report &output)
{
    return new pass(settings, output);
}

} // namespace era
