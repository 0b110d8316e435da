#include "plugin/pass.h"

#include "plugin/assumptions.h"
#include "plugin/callers.h"
#include "plugin/checks.h"
#include "plugin/dead_ends.h"
#include "plugin/describe.h"
#include "plugin/freed.h"
#include "plugin/loop_accesses.h"
#include "plugin/lower.h"
#include "plugin/marks.h"
#include "plugin/results.h"
#include "plugin/stack_slots.h"
#include "plugin/stray_sums.h"
#include "plugin/stubs.h"
#include "plugin/unset.h"
#include "plugin/verify.h"
#include "plugin/versioning.h"

#include <context.h>

namespace era
{

const char opt_out_attribute[] = "no_era";

namespace
{

const pass_data description = {
    GIMPLE_PASS, "era", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

const pass_data sanitized_description = {
    GIMPLE_PASS, "era_sanitized", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

const pass_data late_description = {
    GIMPLE_PASS, "era_late", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

const pass_data versioning_description = {
    GIMPLE_PASS, "era_loops", OPTGROUP_LOOP, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

const pass_data callers_description = {
    SIMPLE_IPA_PASS, "era_callers", OPTGROUP_IPA, TV_NONE, 0, 0, 0, 0, 0};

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

bool is_wanted(const options &settings, function *fun)
{
    return opt_for_fn(fun->decl, optimize) && !opt_for_fn(fun->decl, optimize_debug) &&
           !is_assumed_condition(fun) && !is_left_alone(settings, fun);
}

bool is_chosen(const options &settings, function *fun)
{
    return is_wanted(settings, fun) && (!fun->cfg || can_keep_checks(fun));
}

bool removes_checks(const options &settings)
{
    return settings.limit && !settings.disabled[REWRITE_CHECK];
}

/* What the passes share. GCC takes one function at a time through them all. */
struct shared_state {
    const options &settings;
    report &output;
    size_t rewrites_left;
    bool second_look_wanted, has_versioned;
};

class pass : public gimple_opt_pass
{
  public:
    pass(shared_state &shared, const pass_data &data)
        : gimple_opt_pass(data, g), shared(shared), settings(shared.settings),
          output(shared.output), is_late(&data == &late_description),
          follows_sanitizers(&data == &sanitized_description)
    {
    }

    bool gate(function *fun) override
    {
        if (!is_late && follows_sanitizers != accesses_are_checked())
            return false;
        bool was_wanted = shared.second_look_wanted;
        shared.second_look_wanted = false;
        return (!is_late || was_wanted) && is_wanted(settings, fun);
    }

    unsigned execute(function *fun) override;

  private:
    shared_state &shared;
    const options &settings;
    report &output;
    bool is_late, follows_sanitizers;
};

unsigned act_on(shared_state &shared, model &m, const era_findings &findings)
{
    const options &settings = shared.settings;
    report &output = shared.output;
    /* A caller is analysed before inlining only for what its call sites know. */
    bool is_edited = !m.before_inlining || m.callers;
    std::vector<rewrite> rewrites;
    if (is_edited)
        rewrites = choose_rewrites(m, findings, settings);
    spare_judged_calls(m.fun, rewrites);
    if (rewrites.size() > shared.rewrites_left)
        rewrites.resize(shared.rewrites_left);
    shared.rewrites_left -= rewrites.size();
    if (is_edited && output.is_wanted())
        output.add_function(m, findings, rewrites);
    if (rewrites.empty() && !settings.verifies_premises)
        return 0;
    for (const rewrite &r : rewrites)
        statistics_counter_event(m.fun, rewrite_names[r.kind], 1);
    if (!m.before_inlining) {
        spare_guarded_variables(m.fun);
        spare_freed_pointers(m.fun);
        keep_variables_named(m.fun);
    }
    pin_checks(m.fun);
    forget_local_ranges(rewrites);
    if (!settings.verify) {
        note_loop_accesses(m.fun);
        keep_facts_known(m.fun, rewrites, m.before_inlining);
        return apply_rewrites(m.fun, rewrites);
    }
    assertions list;
    free_dominance_info(CDI_DOMINATORS);
    assert_findings(rewrites, list);
    if (settings.verifies_premises) {
        assert_memory_facts(m, list);
        assert_ideal_values(m.ideal_premises, list);
        assert_summaries(m, findings, list);
    }
    return list.finish(m.fun);
}

unsigned pass::execute(function *fun)
{
    timed_scope timing;
    if (is_jumped_into(fun)) {
        output.add_skipped_function(fun, "the target of non-local jumps, so it was skipped");
        return 0;
    }
    if (!can_keep_checks(fun)) {
        output.add_skipped_function(fun,
                                    "one where an edit could lose a report, so it was skipped");
        return 0;
    }
    unsigned todo = is_late ? 0 : reveal_stated_bounds(fun);
    calculate_dominance_info(CDI_DOMINATORS);
    model m(fun, settings.level);
    m.after_loop_passes = is_late;
    m.trusts_branches = !is_late && may_trust_branches(fun);
    m.recalls_results = settings.crosses_calls;
    m.summarizes_result = settings.crosses_calls && !is_late && result_is_wanted(fun);
    lower_function(m);

    era_names names = names_of(m);
    era_settings wanted = {settings.threshold,
                           settings.budget,
                           output.is_wanted() ? &names : nullptr,
                           !is_late && output.wants_kept_checks(),
                           !is_late && settings.invariants && settings.dump,
                           nullptr,
                           nullptr};
    snapshots states(m);
    if (!is_late && settings.invariants && settings.report_folder)
        states.watch(wanted);
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    output.add_invariants(m, findings, states);
    shared.second_look_wanted = !is_late && findings.has_state_machine;
    if (m.summarizes_result)
        record_result(fun, findings);
    todo |= act_on(shared, m, findings);
    era_release_findings(&findings);
    return todo;
}

class callers_pass : public simple_ipa_opt_pass
{
  public:
    explicit callers_pass(shared_state &shared)
        : simple_ipa_opt_pass(callers_description, g), shared(shared)
    {
    }

    /* A sanitizer's check in a caller would go with an argument that the callee no longer uses. */
    bool gate(function * /*none*/) override
    {
        return optimize && shared.settings.crosses_calls && !flag_live_patching &&
               !has_deletable_checks() && !seen_error();
    }

    unsigned execute(function * /*none*/) override
    {
        timed_scope timing;
        learn_from_callers(
            shared.settings,
            {[&](function *fun) { return is_chosen(shared.settings, fun) && !is_jumped_into(fun); },
             [&](model &m, const era_findings &findings) { return act_on(shared, m, findings); },
             [&] { return shared.output.is_wanted(); }});
        return 0;
    }

  private:
    shared_state &shared;
};

class stubs_pass : public simple_ipa_opt_pass
{
  public:
    explicit stubs_pass(const options &settings)
        : simple_ipa_opt_pass({SIMPLE_IPA_PASS, "era_stubs", OPTGROUP_IPA, TV_NONE, 0, 0, 0, 0, 0},
                              g),
          settings(settings)
    {
    }

    bool gate(function * /*none*/) override
    {
        return optimize && settings.only.empty() && removes_checks(settings);
    }

    unsigned execute(function * /*none*/) override
    {
        put_off_stubs();
        return 0;
    }

  private:
    const options &settings;
};

class versioning_pass : public gimple_opt_pass
{
  public:
    explicit versioning_pass(shared_state &shared)
        : gimple_opt_pass(versioning_description, g), shared(shared)
    {
    }

    /* Under -ftrapv any sum is a check, which a guard would have to compute. */
    bool gate(function *fun) override
    {
        const options &settings = shared.settings;
        shared.has_versioned = false;
        return optimize >= 2 && !optimize_size && !flag_trapv && number_of_loops(fun) > 1 &&
               !settings.disabled[REWRITE_VERSIONING] && !settings.disabled[REWRITE_CHECK] &&
               settings.level == ERA_LEVEL_ORDER && is_chosen(settings, fun) &&
               !is_jumped_into(fun);
    }

    unsigned execute(function *fun) override
    {
        timed_scope timing;
        unsigned todo = version_loops(fun, shared.settings, shared.output, shared.rewrites_left);
        shared.has_versioned = todo != 0;
        return todo;
    }

  private:
    shared_state &shared;
};

/* A pass that prepares for the analysis, or tidies up after it. */
class helper_pass : public gimple_opt_pass
{
  public:
    helper_pass(const char *name, std::function<unsigned(function *)> action)
        : gimple_opt_pass(
              {GIMPLE_PASS, name, OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0}, g),
          action(std::move(action))
    {
    }

    opt_pass *clone() override
    {
        return new helper_pass(name, action);
    }

    unsigned execute(function *fun) override
    {
        timed_scope timing;
        return action(fun);
    }

  private:
    std::function<unsigned(function *)> action;
};

unsigned remove_unneeded_dead_ends(function *fun)
{
    return remove_dead_ends(fun, true) ? TODO_cleanup_cfg : 0;
}

unsigned remove_marks(function *fun)
{
    demand_called_stubs(fun);
    bool had_veils = lift_veils(fun);
    had_veils |= lift_veils(fun, MARK_READING);
    return remove_dead_ends(fun, false) || had_veils ? TODO_cleanup_cfg : 0;
}

void spare_callers(void *runs, void * /*none*/)
{
    if (cfun && was_edited(cfun) && would_tell_callers_too_much(cfun, current_pass))
        *static_cast<bool *>(runs) = false;
}

/* One of GCC's passes once more, where a loop was versioned: its checks were in their way. */
class repeated_pass : public gimple_opt_pass
{
  public:
    repeated_pass(const shared_state &shared, const char *name, opt_pass *original)
        : gimple_opt_pass(renamed(*original, name), g), shared(shared), original(original)
    {
    }

    bool gate(function *fun) override
    {
        return shared.has_versioned && original->gate(fun);
    }

    unsigned execute(function *fun) override
    {
        return original->execute(fun);
    }

  private:
    static pass_data renamed(pass_data data, const char *name)
    {
        data.name = name;
        return data;
    }

    const shared_state &shared;
    opt_pass *original;
};

} // namespace

bool is_left_alone(const options &settings, function *fun)
{
    return lookup_attribute(opt_out_attribute, DECL_ATTRIBUTES(fun->decl)) ||
           (!settings.only.empty() && !is_listed(settings.only, fun)) ||
           is_listed(settings.skip, fun);
}

bool is_jumped_into(const function *fun)
{
    return fun->calls_setjmp || fun->has_nonlocal_label;
}

/* After PRE, invariant bounds are hoisted; before the loop passes, vectorization still gains. GCC
 * threads the jumps of a state machine only after those, and each state then has facts of its own.
 */
void register_passes(const char *plugin_name, const options &settings, report &output)
{
    static shared_state shared = {settings, output, settings.limit, false, false};
    auto if_chosen = [](void (*action)(function *)) {
        return [action](function *fun) {
            if (is_chosen(shared.settings, fun))
                action(fun);
            return 0U;
        };
    };
    auto repeat_assumptions = [](function *fun) {
        return is_chosen(shared.settings, fun) && !is_jumped_into(fun)
                   ? repeat_stated_bounds(fun) | repeat_assumed_conditions(fun)
                   : 0;
    };
    auto drop_assumptions = [](function *fun) {
        return removes_checks(shared.settings) && is_chosen(shared.settings, fun)
                   ? drop_library_assumptions(fun)
                   : 0;
    };
    auto part_twins = [](function *fun) {
        if (flag_tree_pre && is_chosen(shared.settings, fun))
            keep_twin_sums_apart(fun);
        return 0U;
    };
    auto rejoin_twins = [](function *fun) {
        return lift_veils(fun, MARK_TWIN) ? TODO_cleanup_cfg : 0U;
    };
    auto keep_memory = [](function *fun) {
        return HAS_ASSUME_ATTRIBUTE && is_chosen(shared.settings, fun) && !is_jumped_into(fun)
                   ? keep_assumed_memory(fun)
                   : 0;
    };
    const pass_positioning_ops before = PASS_POS_INSERT_BEFORE;
    const pass_positioning_ops after = PASS_POS_INSERT_AFTER;
    register_pass_info placements[] = {
        {new helper_pass("era_assume", keep_memory), "ssa", 1, after},
        {new helper_pass("era_wrap_fields", if_chosen(make_bit_field_steps_wrap)), "ssa", 1, after},
        {new helper_pass("era_wrap_moved", if_chosen(make_sums_after_recursion_wrap)), "tailr", 0,
         before},
        {new helper_pass("era_wrap", if_chosen(make_accumulators_wrap)), "tailr", 0, after},
        {new callers_pass(shared), "increase_alignment", 1, before},
        {new stubs_pass(settings), "simdclone", 1, after},
        {new helper_pass("era_bounds", repeat_assumptions), "vrp", 1, before},
        {new helper_pass("era_library", drop_assumptions), "vrp", 1, after},
        {new helper_pass("era_wrap_unguarded", if_chosen(make_unguarded_sums_wrap)), "ifcombine", 1,
         before},
        {new helper_pass("era_twins", part_twins), "pre", 1, before},
        {new pass(shared, description), "pre", 1, after},
        {new helper_pass("era_twins_done", rejoin_twins), "pre", 1, after},
        {new pass(shared, sanitized_description), "tsan", 1, after},
        {new versioning_pass(shared), "loop", 1, before},
        {new helper_pass("era_dead_ends", remove_unneeded_dead_ends), "loop", 1, before},
        {new repeated_pass(shared, "era_dce", make_pass_dce(g)), "loop", 1, before},
        {new repeated_pass(shared, "era_lim", make_pass_lim(g)), "loop", 1, before},
        {new helper_pass("era_silence", if_chosen(silence_loop_accesses)), "strlen", 1, before},
        {new pass(shared, late_description), "wrestrict", 1, after},
        {new helper_pass("era_alignment", if_chosen(keep_checks_apart)), "sanopt", 1, before},
        {new helper_pass("era_finish", remove_marks), "optimized", 1, before}};
    for (register_pass_info &placement : placements)
        register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &placement);
    register_callback(plugin_name, PLUGIN_OVERRIDE_GATE, spare_callers, nullptr);
}

} // namespace era
