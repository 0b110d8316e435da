#include "plugin/warn/claims.h"

#include "plugin/inlining/accessors.h"
#include "plugin/settings/selection.h"
#include "plugin/warn/lower_early.h"
#include "plugin/warn/source.h"
#include "plugin/words/describe.h"

#include <context.h>

namespace era
{
namespace
{

const char begin_marker[] = "era_claim_begins";
const char failure_marker[] = "era_claim_fails";

const unsigned MAX_DEPTH = 6; /* of accessors that call accessors */

const pass_data description = {
    GIMPLE_PASS, "era_claims", OPTGROUP_OTHER, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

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
void explain(const model &m, const era_findings &findings, basic_block failure, location_t place)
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
        std::string needed = describe_test(test, !on_true);
        if (finding.kind == ERA_FOUND_OPEN)
            inform(place, "%qs is needed, but all that is known is that %s", needed.c_str(),
                   era_string(&finding.reason));
        else if (finding.outcome == on_true)
            inform(place, "%qs is false, because %s", needed.c_str(), era_string(&finding.reason));
    }
}

/* A claim stands only if its failure was found unreachable, so giving up can never pass it. */
struct attempt {
    attempt(function *fun, const options &settings) : m(fun, settings.level)
    {
        if (is_jumped_into(fun))
            return;
        calculate_dominance_info(CDI_DOMINATORS);
        early_lowering(m).run();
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

/* By types, fewer stores matter. Without them, as at -O1, more loads are equal. */
std::vector<gcall *> unproved(function *fun, const options &settings, std::vector<gcall *> failures)
{
    int by_types = flag_strict_aliasing;
    for (; flag_strict_aliasing >= 0 && !failures.empty(); flag_strict_aliasing--) {
        attempt proof(fun, settings);
        failures.erase(std::remove_if(failures.begin(), failures.end(),
                                      [&](gcall *failure) {
                                          return proof.unreachable.contains(gimple_bb(failure));
                                      }),
                       failures.end());
    }
    flag_strict_aliasing = by_types;
    return failures;
}

void complain(function *fun, const options &settings, const std::vector<gcall *> &failures)
{
    attempt proof(fun, settings);
    const era_findings &findings = proof.findings;
    for (gcall *failure : failures) {
        auto_diagnostic_group group;
        location_t place = expansion_point(gimple_location(failure));
        const char *claim =
            gimple_call_num_args(failure) == 1 ? c_getstr(gimple_call_arg(failure, 0)) : nullptr;
        error_at(place, "era: cannot prove %qs", claim ? claim : "the claim");
        if (is_jumped_into(fun))
            inform(place, "a function that is the target of non-local jumps is not analysed");
        else if (findings.thoroughness != ERA_THOROUGH)
            inform(place, "the function is over a limit; see %<-fplugin-arg-era-budget%>");
        explain(proof.m, findings, gimple_bb(failure), place);
    }
}

/* -Os and -Og leave calls of accessors that -O1 opens. That would be an error, so the code may
 * change. */
void prove(function *fun, const options &settings)
{
    std::vector<gcall *> failures = unproved(fun, settings, calls_to(fun, failure_marker));
    for (unsigned depth = 0; depth < MAX_DEPTH && !failures.empty() && inline_small_callees(fun);
         depth++)
        failures = unproved(fun, settings, calls_to(fun, failure_marker));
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
    explicit claims_pass(const options &settings)
        : gimple_opt_pass(description, g), settings(settings)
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
        prove(fun, settings);
        for (gcall *begin : calls_to(fun, begin_marker))
            remove_claim(begin);
        free_dominance_info(CDI_DOMINATORS);
        return TODO_cleanup_cfg | TODO_update_ssa_only_virtuals;
    }

  private:
    const options &settings;
};

} // namespace

bool begins_claim(const gimple *statement)
{
    return !strcmp(callee_name(statement), begin_marker);
}

/* Early inlining has opened accessors such as size(). Nothing has yet been inlined that still holds
 * a claim, or been written out for -flto, and the pass runs at every level of optimization. */
void register_claims(const char *plugin_name, const options &settings)
{
    register_pass_info placement = {new claims_pass(settings), "einline", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &placement);
}

} // namespace era
