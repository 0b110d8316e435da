#include "plugin/pass.h"

#include "plugin/analyse.h"
#include "plugin/calls/static_ranges.h"
#include "plugin/cheapen/cheapen.h"
#include "plugin/edit/distinct_checks.h"
#include "plugin/edit/keep_checks.h"
#include "plugin/edit/quiet/dead_ends.h"
#include "plugin/edit/quiet/loop_accesses.h"
#include "plugin/edit/stack_slots.h"
#include "plugin/edit/stubs.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/guards/repetition.h"
#include "plugin/guards/versioning.h"
#include "plugin/inlining/weights.h"
#include "plugin/pass_kinds.h"
#include "plugin/prepare/assumptions.h"
#include "plugin/prepare/stray_sums.h"
#include "plugin/prepare/unguarded_sums.h"
#include "plugin/settings/selection.h"
#include "plugin/suggest/suggest.h"

#include <context.h>
#include <tree-into-ssa.h>

namespace era
{
namespace
{

shared_state *shared;

bool always(function * /*fun*/)
{
    return true;
}

bool chosen(function *fun)
{
    return is_chosen(shared->settings, fun);
}

bool analysed(function *fun)
{
    return chosen(fun) && !is_jumped_into(fun);
}

bool may_assume(function *fun)
{
    return HAS_ASSUME_ATTRIBUTE && analysed(fun);
}

bool may_lose_marks(function * /*fun*/)
{
    return IF_CONVERSION_DELETES_ASMS;
}

bool will_run_pre(function *fun)
{
    return flag_tree_pre && chosen(fun);
}

bool removes_checks()
{
    return shared->settings.limit && !shared->settings.disabled[REWRITE_CHECK];
}

bool may_lose_checks(function *fun)
{
    return removes_checks() && chosen(fun);
}

bool may_lose_stubs(function * /*none*/)
{
    return optimize && shared->settings.only.empty() && removes_checks();
}

/* A sanitizer's check in a caller would go with an argument that the callee no longer uses. */
bool may_cross_calls(function * /*none*/)
{
    return optimize && shared->settings.crosses_calls && !flag_live_patching &&
           !has_deletable_checks() && !seen_error();
}

/* A live patch may bring a store of its own. */
bool may_bound_statics(function * /*none*/)
{
    return optimize && shared->settings.crosses_calls && !flag_live_patching && !seen_error();
}

/* GCC may drop a sanitizer's check from a body that it has inlined. It measures a function before
 * and after the early passes; only the second counts for callers. */
bool may_discount(function *fun)
{
    return fun->always_inline_functions_inlined && optimize >= 2 && !optimize_size &&
           removes_checks() && shared->rewrites_left &&
           !shared->settings.disabled[REWRITE_INLINING] && !has_deletable_checks() && chosen(fun);
}

bool has_discounted(function * /*none*/)
{
    return !shared->discounted.empty();
}

bool wanted_now(function *fun)
{
    shared->second_look_wanted = false;
    return !accesses_are_checked() && is_wanted(shared->settings, fun);
}

bool wanted_once_sanitized(function *fun)
{
    return accesses_are_checked() && is_wanted(shared->settings, fun);
}

bool wanted_again(function *fun)
{
    return std::exchange(shared->second_look_wanted, false) && is_wanted(shared->settings, fun);
}

/* Under -ftrapv any sum is a check, which a guard would have to compute. */
bool may_guard(function *fun)
{
    const options &settings = shared->settings;
    return optimize >= 2 && !optimize_size && !flag_trapv &&
           !settings.disabled[REWRITE_VERSIONING] && !settings.disabled[REWRITE_CHECK] &&
           settings.level == ERA_LEVEL_ORDER && analysed(fun);
}

bool may_version(function *fun)
{
    shared->has_versioned = false;
    return number_of_loops(fun) > 1 && may_guard(fun);
}

bool may_suggest(function *fun)
{
    return shared->output.wants_suggestions() && may_version(fun);
}

bool will_count(function * /*none*/)
{
    return shared->settings.counts;
}

bool may_version_regions(function *fun)
{
    return !shared->settings.disabled[REWRITE_REGION] && may_guard(fun);
}

bool may_skip_repetitions(function *fun)
{
    return number_of_loops(fun) > 2 && !shared->settings.disabled[REWRITE_REPETITION] &&
           may_guard(fun);
}

bool may_cheapen(function *fun)
{
    return optimize >= 2 && !optimize_size && removes_checks() &&
           shared->settings.level == ERA_LEVEL_ORDER && analysed(fun);
}

bool has_versioned(function * /*fun*/)
{
    return shared->has_versioned;
}

/* For an action that leaves GCC nothing to tidy up. */
template <void (*action)(function *)> unsigned just(function *fun)
{
    action(fun);
    return 0;
}

void look_across_calls(function * /*none*/)
{
    analyse_with_callers(*shared);
}

void bound_statics(function * /*none*/)
{
    bound_static_data(shared->settings, analysed);
}

void discount_for_early_inliner(function *fun)
{
    if (!may_gain_by_discount(fun))
        return;
    inlining_sizes sizes = discount_checks(fun);
    shared->rewrites_left--;
    shared->discounted.insert(DECL_UID(fun->decl));
    shared->output.add_discount(fun, sizes.checked, sizes.unchecked);
}

void discount_for_inliner()
{
    cgraph_node *node = nullptr;
    FOR_EACH_FUNCTION_WITH_GIMPLE_BODY(node)
    if (shared->discounted.count(DECL_UID(node->decl)))
        discount_checks(DECL_STRUCT_FUNCTION(node->decl));
}

void silence_inlined(function *fun)
{
    silence_inlined_accesses(fun, shared->discounted);
}

void delay_stubs(function * /*none*/)
{
    put_off_stubs();
}

void queue_stubs(void * /*none*/, void * /*none*/)
{
    queue_put_off_functions();
}

unsigned discard(function *fun)
{
    TREE_ASM_WRITTEN(fun->decl) = true;
    return TODO_discard_function;
}

unsigned repeat_assumptions(function *fun)
{
    unsigned todo = repeat_stated_bounds(fun);
    return todo | repeat_assumed_conditions(fun);
}

unsigned rejoin_twin_sums(function *fun)
{
    return lift_veils(fun, MARK_TWIN) ? TODO_cleanup_cfg : 0;
}

unsigned look(function *fun)
{
    return analyse(*shared, fun, false);
}

unsigned look_again(function *fun)
{
    return analyse(*shared, fun, true);
}

unsigned version(function *fun)
{
    unsigned todo = version_loops(fun, shared->settings, shared->output, shared->rewrites_left);
    shared->has_versioned = todo != 0;
    return todo;
}

unsigned version_the_rest(function *fun)
{
    unsigned todo = version_regions(fun, shared->settings, shared->output, shared->rewrites_left);
    shared->has_versioned |= todo != 0;
    return todo;
}

unsigned skip_repetitions(function *fun)
{
    unsigned todo =
        skip_repeated_checks(fun, shared->settings, shared->output, shared->rewrites_left);
    shared->has_versioned |= todo != 0;
    return todo;
}

unsigned cheapen(function *fun)
{
    return cheapening(fun, shared->settings, shared->output, shared->rewrites_left).run();
}

unsigned remove_unneeded_dead_ends(function *fun)
{
    return remove_dead_ends(fun, true) ? TODO_cleanup_cfg : 0;
}

unsigned remove_marks(function *fun)
{
    demand_called_stubs(fun);
    if (was_edited(fun))
        reveal_loaded_callees(fun);
    bool had_veils = lift_veils(fun);
    had_veils |= lift_veils(fun, MARK_READING);
    return remove_dead_ends(fun, false) || had_veils ? TODO_cleanup_cfg : 0;
}

void suggest(function *fun)
{
    suggest_assertions(fun, shared->settings, shared->output);
}

void prepare_counting(function * /*none*/)
{
    add_counters_constructor();
}

unsigned take_stock(function *fun)
{
    shared->output.take_stock(fun);
    return need_ssa_update_p(fun) ? TODO_update_ssa_only_virtuals : 0;
}

bool is_baseline(function * /*fun*/)
{
    return shared->output.plain.is_being_taken();
}

void finish_baseline(function * /*fun*/)
{
    shared->output.plain.finish_function();
}

void finish_report(function * /*fun*/)
{
    shared->output.finish_function();
}

void spare_callers(void *runs, void * /*none*/)
{
    if (cfun && was_edited(cfun) && would_tell_callers_too_much(cfun, current_pass))
        *static_cast<bool *>(runs) = false;
}

} // namespace

/* docs/architecture.md has this list, with the reasons. Of two passes after the same one of GCC's,
 * the later in this list runs first. */
void register_passes(const char *plugin_name, const options &settings, report &output)
{
    static shared_state state = {settings, output, settings.limit, false, false, {}};
    shared = &state;
    auto add = [&](pass_positioning_ops side, const char *anchor, int instance, opt_pass *pass) {
        register_pass_info placement = {pass, anchor, instance, side};
        register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &placement);
    };
    auto before = [&](const char *anchor, opt_pass *pass) {
        add(PASS_POS_INSERT_BEFORE, anchor, 1, pass);
    };
    auto after = [&](const char *anchor, opt_pass *pass) {
        add(PASS_POS_INSERT_AFTER, anchor, 1, pass);
    };
    auto before_each = [&](const char *anchor, opt_pass *pass) {
        add(PASS_POS_INSERT_BEFORE, anchor, 0, pass);
    };
    auto after_each = [&](const char *anchor, opt_pass *pass) {
        add(PASS_POS_INSERT_AFTER, anchor, 0, pass);
    };

    after("ssa", function_pass("era_assume", may_assume, keep_assumed_memory));
    after("ubsan", function_pass("era_wrap_fields", chosen, just<make_bit_field_steps_wrap>));
    before_each("tailr", function_pass("era_wrap_moved", chosen, just<make_moved_sums_wrap>));
    after_each("tailr", function_pass("era_wrap", chosen, just<make_accumulators_wrap>));
    after_each("local-fnsummary",
               function_pass("era_weights_early", may_discount, just<discount_for_early_inliner>));
    after("fnsummary", summary_pass("era_weights", has_discounted, discount_for_inliner));
    before("increase_alignment", unit_pass("era_statics", may_bound_statics, just<bound_statics>));
    before("increase_alignment",
           unit_pass("era_callers", may_cross_calls, just<look_across_calls>));
    after("simdclone", unit_pass("era_stubs", may_lose_stubs, just<delay_stubs>));
    after("simdclone", unit_pass("era_counters", will_count, just<prepare_counting>));
    before("ehdisp", function_pass("era_unused", is_still_put_off, discard));
    before("vrp", function_pass("era_bounds", analysed, repeat_assumptions));
    after("vrp", function_pass("era_library", may_lose_checks, drop_library_assumptions));
    before("ifcombine", function_pass("era_wrap_merged", chosen, just<make_unguarded_sums_wrap>));
    before("reassoc", function_pass("era_wrap_chains", chosen, just<make_sums_in_chains_wrap>));
    before("pre", function_pass("era_twins", will_run_pre, just<keep_twin_sums_apart>));
    after("pre", function_pass("era", wanted_now, look));
    after("pre", function_pass("era_twins_done", always, rejoin_twin_sums));
    after("tsan", function_pass("era_sanitized", wanted_once_sanitized, look));
    before("loop", function_pass("era_suggest", may_suggest, just<suggest>));
    before("loop", function_pass("era_loops", may_version, version, OPTGROUP_LOOP));
    before("loop", function_pass("era_repeats", may_skip_repetitions, skip_repetitions));
    before("loop", function_pass("era_regions", may_version_regions, version_the_rest));
    before("loop", function_pass("era_dead_ends", always, remove_unneeded_dead_ends));
    before("loop", repeated_pass("era_dce", has_versioned, make_pass_dce(g)));
    before("loop", repeated_pass("era_lim", has_versioned, make_pass_lim(g)));
    before("ifcvt",
           function_pass("era_marks", may_lose_marks, just<keep_marks_through_if_conversion>));
    after("recip", function_pass("era_wrap_late", was_edited, just<make_sums_in_chains_wrap>));
    before("strlen", function_pass("era_silence", was_edited, just<silence_loop_accesses>));
    before("strlen", function_pass("era_silence_inlined", has_discounted, just<silence_inlined>));
    after("wrestrict", function_pass("era_late", wanted_again, look_again));
    before("tailc", function_pass("era_storage", was_edited, just<keep_storage_alive>));
    before("sanopt", function_pass("era_sanopt", was_edited, just<keep_checks_apart>));
    before("optimized", function_pass("era_finish", always, remove_marks));
    before("optimized", function_pass("era_stock", always, take_stock));
    before("optimized", function_pass("era_cheapen", may_cheapen, cheapen));
    before("optimized", function_pass("era_report", always, just<finish_report>));
    before("shorten", rtl_pass("era_baseline", is_baseline, just<finish_baseline>));
    if (settings.counts)
        register_counters(plugin_name);
    register_callback(plugin_name, PLUGIN_ALL_PASSES_START, queue_stubs, nullptr);
    register_callback(plugin_name, PLUGIN_OVERRIDE_GATE, spare_callers, nullptr);
}

} // namespace era
