#include "plugin/warn/claims.h"

#include "plugin/inlining/accessors.h"
#include "plugin/settings/selection.h"
#include "plugin/warn/warnings.h"
#include "plugin/words/describe.h"

#include <context.h>

namespace era
{
namespace
{

const char begin_marker[] = "era_claim_begins";
const char failure_marker[] = "era_claim_fails";

const unsigned MAX_DEPTH = 6; /* of accessors that call accessors */

const pass_data before_inlining = {
    GIMPLE_PASS, "era_claims_early", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};
const pass_data after_inlining = {
    GIMPLE_PASS, "era_claims", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

struct complaint {
    location_t place;
    std::string claim;
    std::vector<std::string> notes;
};

/* After an error GCC inlines nothing more, and true claims would fail too. So they wait. */
std::vector<complaint> complaints;

void give_complaints(void * /*event*/, void * /*data*/)
{
    for (const complaint &each : std::exchange(complaints, {})) {
        auto_diagnostic_group group;
        error_at(each.place, "era: cannot prove %qs", each.claim.c_str());
        for (const std::string &note : each.notes)
            inform(each.place, "%s", note.c_str());
    }
}

std::vector<gcall *> calls_to(function *fun, const char *name)
{
    std::vector<gcall *> calls;
    for_each_statement(fun, [&](gimple *statement) {
        if (!strcmp(callee_name(statement), name))
            calls.push_back(as_a<gcall *>(statement));
    });
    return calls;
}

/* What is known at a test from which the claim can fail. */
void explain(const model &m, const era_findings &findings, basic_block failure,
             std::vector<std::string> &notes)
{
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind != ERA_FOUND_BRANCH && finding.kind != ERA_FOUND_OPEN)
            continue;
        auto *test = dyn_cast<gcond *>(m.sites[finding.source].statement);
        edge way = test ? find_edge(gimple_bb(test), failure) : nullptr;
        if (!way || !finding.reason.length)
            continue;
        bool on_true = way->flags & EDGE_TRUE_VALUE;
        std::string needed = quote(describe_test(test, !on_true));
        if (finding.kind == ERA_FOUND_OPEN)
            notes.push_back(needed + " is needed, but all that is known is that " +
                            era_string(&finding.reason));
        else if (finding.outcome == on_true)
            notes.push_back(needed + " is false, because " + era_string(&finding.reason));
    }
}

/* At -O2 an accessor's switch has become a table. */
class claim_lowering : public early_lowering
{
  public:
    using early_lowering::early_lowering;

  private:
    void lower_statement(gimple *statement) override
    {
        early_lowering::lower_statement(statement);
        if (gimple_assign_load_p(statement) && !stmt_can_throw_internal(m.fun, statement) &&
            TREE_CODE(gimple_assign_lhs(statement)) == SSA_NAME &&
            !gimple_has_volatile_ops(statement) &&
            is_supported_type(TREE_TYPE(gimple_assign_lhs(statement))))
            assume_table_contents(as_a<gassign *>(statement));
    }
};

/* A claim stands only if its failure was found unreachable, so giving up can never pass it. */
struct attempt {
    attempt(function *fun, const options &settings) : m(fun, settings.level)
    {
        if (is_jumped_into(fun))
            return;
        calculate_dominance_info(CDI_DOMINATORS);
        claim_lowering(m).run();
        findings = analyze_early(m, settings, true);
        add_unreachable_blocks(m, findings, unreachable);
    }
    ~attempt()
    {
        era_release_findings(&findings);
    }
    attempt(const attempt &) = delete;
    attempt &operator=(const attempt &) = delete;

    model m;
    era_findings findings = {};
    hash_set<basic_block> unreachable;
};

/* By types, fewer stores matter. Without them, as at -O1, more loads are equal. A claim that is
 * proved loses its text, and so is not tried again. */
std::vector<gcall *> unproved(function *fun, const options &settings)
{
    std::vector<gcall *> failures = calls_to(fun, failure_marker);
    auto drop_proved = [&] {
        failures.erase(std::remove_if(failures.begin(), failures.end(),
                                      [](gcall *failure) {
                                          return gimple_call_num_args(failure) == 1 &&
                                                 integer_zerop(gimple_call_arg(failure, 0));
                                      }),
                       failures.end());
    };
    drop_proved();
    int by_types = flag_strict_aliasing;
    for (; flag_strict_aliasing >= 0 && !failures.empty(); flag_strict_aliasing--) {
        attempt proof(fun, settings);
        for (gcall *failure : failures)
            if (proof.unreachable.contains(gimple_bb(failure)) &&
                gimple_call_num_args(failure) == 1) {
                gimple_call_set_arg(failure, 0,
                                    build_zero_cst(TREE_TYPE(gimple_call_arg(failure, 0))));
                update_stmt(failure);
            }
        drop_proved();
    }
    flag_strict_aliasing = by_types;
    return failures;
}

void complain(function *fun, const options &settings, const std::vector<gcall *> &failures)
{
    attempt proof(fun, settings);
    const era_findings &findings = proof.findings;
    for (gcall *failure : failures) {
        const char *claim =
            gimple_call_num_args(failure) == 1 ? c_getstr(gimple_call_arg(failure, 0)) : nullptr;
        complaint next = {LOCATION_LOCUS(expansion_point(gimple_location(failure))),
                          claim ? claim : "the claim",
                          {}};
        if (is_jumped_into(fun))
            next.notes.emplace_back(
                "a function that is the target of non-local jumps is not analysed");
        else if (findings.thoroughness != ERA_THOROUGH)
            next.notes.push_back("the function is over a limit; see " +
                                 quote("-fplugin-arg-era-budget"));
        explain(proof.m, findings, gimple_bb(failure), next.notes);
        complaints.push_back(next);
    }
}

/* -Os and -Og leave calls of accessors that -O1 opens. That would be an error, so the code may
 * change. */
void prove(function *fun, const options &settings)
{
    std::vector<gcall *> failures = unproved(fun, settings);
    for (unsigned depth = 0; depth < MAX_DEPTH && !failures.empty() && inline_small_callees(fun);
         depth++)
        failures = unproved(fun, settings);
    if (!failures.empty())
        complain(fun, settings, failures);
}

/* The claim's code is then dead, and goes with the next clean-up of the graph, even at -O0. */
void remove_claim(gcall *begin)
{
    if (tree result = gimple_call_lhs(begin))
        if (TREE_CODE(result) == SSA_NAME)
            replace_uses_by(result, build_zero_cst(TREE_TYPE(result)));
    gimple_stmt_iterator at = gsi_for_stmt(begin);
    unlink_stmt_vdef(begin);
    gsi_remove(&at, true);
    release_defs(begin);
}

class claims_pass : public gimple_opt_pass
{
  public:
    claims_pass(const options &settings, bool is_last)
        : gimple_opt_pass(is_last ? after_inlining : before_inlining, g), settings(settings),
          is_last(is_last)
    {
    }

    /* A unit that does not include the header has never seen the name. */
    bool gate(function * /*fun*/) override
    {
        return maybe_get_identifier(begin_marker);
    }

    unsigned execute(function *fun) override
    {
        if (calls_to(fun, begin_marker).empty())
            return 0;
        if (!is_last) {
            unproved(fun, settings);
            free_dominance_info(CDI_DOMINATORS);
            return 0;
        }
        prove(fun, settings);
        for (gcall *begin : calls_to(fun, begin_marker))
            remove_claim(begin);
        free_dominance_info(CDI_DOMINATORS);
        return TODO_cleanup_cfg | TODO_update_ssa_only_virtuals;
    }

  private:
    const options &settings;
    bool is_last;
};

} // namespace

bool begins_claim(const gimple *statement)
{
    return !strcmp(callee_name(statement), begin_marker);
}

/* Early inlining has opened accessors such as size(). Nothing has yet been inlined that still holds
 * a claim, or been written out for -flto, and the pass runs at every level of optimization.
 * Before that inlining, two calls of a pure function are still seen to be equal. */
void register_claims(const char *plugin_name, const options &settings)
{
    for (bool is_last : {false, true}) {
        register_pass_info placement = {new claims_pass(settings, is_last), "einline", 1,
                                        is_last ? PASS_POS_INSERT_AFTER : PASS_POS_INSERT_BEFORE};
        register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &placement);
    }
    for (plugin_event event : {PLUGIN_EARLY_GIMPLE_PASSES_END, PLUGIN_FINISH_UNIT})
        register_callback(plugin_name, event, give_complaints, nullptr);
}

} // namespace era
