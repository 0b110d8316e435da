#include "plugin/suggest/suggest.h"

#include "plugin/counts/survivors.h"
#include "plugin/guards/guess/loop_costs.h"
#include "plugin/guards/versioning.h"
#include "plugin/lower/lower.h"
#include "plugin/suggest/insertion.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

const unsigned MAX_BLOCKS = 160, MAX_CONDITIONS = 4, MAX_TRIALS = 16, MAX_DISTANCE = 24;
const unsigned MAX_CONFIRMATIONS = 24; /* in one function; each analyses all of it */
const size_t MAX_TEXT = 100;

/* A guard cannot expect a table for every value of 16 bits, but a programmer may know of one. */
const era_int WIDEST_INDEX = UINT16_MAX;

const int64_t HUGE_LIMIT = int64_t{1} << 30;

/* The numbers of later names, and so the code, would otherwise depend on whether anyone asked. */
class borrowed_names
{
  public:
    explicit borrowed_names(function *fun)
        : flow(*fun->gimple_df), count(vec_safe_length(flow.ssa_names)),
          free_names(std::exchange(flow.free_ssanames, nullptr)),
          freed_names(std::exchange(flow.free_ssanames_queue, nullptr))
    {
    }
    ~borrowed_names()
    {
        vec_safe_truncate(flow.ssa_names, count);
        flow.free_ssanames = free_names;
        flow.free_ssanames_queue = freed_names;
    }
    borrowed_names(const borrowed_names &) = delete;
    borrowed_names &operator=(const borrowed_names &) = delete;

  private:
    gimple_df &flow;
    unsigned count;
    vec<tree, va_gc> *free_names, *freed_names;
};

/* What becomes of one of the guard's tests. */
struct clause {
    std::string text;
    enum { DROPPED, SPOKEN, TACIT } use;
    bool is_least; /* of the form `x >= constant` */
    bool is_eased; /* by one: the guess of a quotient is rounded the safe way */
};

/* The least that the branches before the loop leave of an extent. */
era_int least_on_entry(const std::string &extent, class loop *loop)
{
    era_int least = 0;
    basic_block block = loop_preheader_edge(loop)->src;
    for (unsigned distance = 0; block && distance < MAX_DISTANCE;
         distance++, block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        if (!single_pred_p(block) || !test_of(single_pred(block)))
            continue;
        for (const comparison &known : comparisons_on(single_pred_edge(block))) {
            sum rest = known.left ? read_value(known.left).add(read_value(known.right), -1) : sum();
            if (rest.terms.size() != 1 || rest.terms[0].name != extent)
                continue;
            era_int factor = rest.terms[0].factor;
            tree_code code = factor < 0 ? swap_tree_comparison(known.code) : known.code;
            era_int limit = factor < 0 ? rest.constant : -rest.constant;
            if (code == GT_EXPR || code == GE_EXPR || (code == NE_EXPR && !limit))
                least = era_max(least,
                                era_floor_divide(limit - (code == GE_EXPR), era_abs(factor)) + 1);
        }
    }
    return least;
}

/* A guard computes in signed words, and so tests what is true of any object's size. */
bool goes_without_saying(gassign *test, class loop *loop)
{
    tree limit = gimple_assign_rhs2(test);
    if (TREE_CODE(limit) != INTEGER_CST || !is_extent(gimple_assign_rhs1(test)))
        return false;
    if (wi::ges_p(wi::abs(wi::to_widest(limit)), HUGE_LIMIT))
        return true;
    sum value = read_value(gimple_assign_rhs1(test));
    return gimple_assign_rhs_code(test) == GE_EXPR && value.terms.size() == 1 &&
           value.terms[0].factor > 0 && value.terms[0].name.find("size(") != std::string::npos &&
           value.terms[0].factor * least_on_entry(value.terms[0].name, loop) + value.constant >=
               wi::to_widest(limit).to_shwi();
}

class search
{
  public:
    search(class loop *loop, const insertion &place, const options &settings,
           const std::vector<gimple *> &served, bool all_wrap)
        : source(region(loop), false, all_wrap, parts_of(served), WIDEST_INDEX), place(place),
          settings(settings), served(served)
    {
    }
    suggestion run(unsigned &confirmations);

  private:
    static std::vector<gimple *> parts_of(const std::vector<gimple *> &checks);
    bool assumes(size_t index, gassign *test);
    std::vector<gimple *> whole_checks(const std::vector<rewrite> &rewrites) const;
    std::vector<gimple *> removed_checks();
    std::vector<gimple *> confirmed_checks();
    void drop_needless(const std::vector<gimple *> &removed);

    guard_conditions source;
    const insertion &place;
    const options &settings;
    const std::vector<gimple *> &served;
    std::vector<clause> clauses; /* by test; each proof makes the same ones anew */
};

std::vector<gimple *> search::parts_of(const std::vector<gimple *> &checks)
{
    std::vector<gimple *> parts = checks;
    for (gimple *check : checks)
        if (auto *test = dyn_cast<gcond *>(check))
            for (const comparison &part : comparisons_on(branch_check(test).passing()))
                parts.push_back(part.statement);
    return parts;
}

bool search::assumes(size_t index, gassign *test)
{
    tree value = gimple_assign_rhs1(test);
    tree limit = gimple_assign_rhs2(test);
    tree_code code = gimple_assign_rhs_code(test);
    bool is_new = index == clauses.size();
    if (is_new)
        clauses.push_back(
            {"", clause::SPOKEN,
             code == GE_EXPR && TREE_CODE(limit) == INTEGER_CST && tree_int_cst_sgn(limit) > 0,
             false});
    clause &own = clauses[index];
    if (own.is_eased)
        gimple_assign_set_rhs2(test,
                               int_const_binop(MINUS_EXPR, limit, build_one_cst(TREE_TYPE(limit))));
    own.text = describe_for_assertion(code, value, gimple_assign_rhs2(test));
    if (is_new && goes_without_saying(test, source.fixed.area.loop))
        own.use = clause::TACIT;
    else if (is_new && !place.can_say(own.text, {value, limit}, source.fixed.memory_on_entry))
        own.use = clause::DROPPED;
    return own.use != clause::DROPPED;
}

std::vector<gimple *> search::whole_checks(const std::vector<rewrite> &rewrites) const
{
    std::vector<gimple *> checks;
    for (const rewrite &r : rewrites)
        if (r.kind == REWRITE_CHECK && !contains(served, r.place.statement) &&
            source.fixed.area.contains(gimple_bb(r.place.statement)))
            checks.push_back(r.place.statement);
    /* To the user, a check stays for as long as one of GCC's copies does. */
    std::set<std::string> kept;
    for (const check_part &part : source.parts)
        if (!contains(checks, part.check) && !contains(served, part.check))
            kept.insert(trace_of(part.check));
    checks.erase(std::remove_if(checks.begin(), checks.end(),
                                [&](gimple *check) { return kept.count(trace_of(check)); }),
                 checks.end());
    return checks;
}

std::vector<gimple *> search::removed_checks()
{
    guard_proof proof(source, settings,
                      [this](size_t index, gassign *test) { return assumes(index, test); });
    proof.code.remove();
    return proof.stops_a_loop ? std::vector<gimple *>() : whole_checks(proof.rewrites);
}

/* A guard's proof is handed lemmas. An assertion must do without, in the whole function. */
std::vector<gimple *> search::confirmed_checks()
{
    guard_code code(source);
    model m(cfun, settings.level);
    for (size_t i = 0; i < code.tests.size(); i++)
        if (assumes(i, code.tests[i]))
            m.supposed.push_back(code.tests[i]);
    m.trusts_branches = may_trust_branches(cfun);
    m.recalls_results = settings.crosses_calls;
    lower_function(m);
    era_settings wanted = {};
    wanted.threshold = settings.threshold;
    wanted.budget = settings.budget;
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    std::vector<gimple *> checks = whole_checks(choose_rewrites(m, findings, settings));
    era_release_findings(&findings);
    code.remove();
    return checks;
}

/* The fewer the conditions, the fewer correct runs they stop. */
void search::drop_needless(const std::vector<gimple *> &removed)
{
    unsigned trials = 0;
    auto try_as = [&](size_t index, const clause &other) {
        std::vector<clause> before = clauses;
        clauses[index] = other;
        if (trials++ >= MAX_TRIALS || removed_checks() != removed)
            clauses = before;
    };
    for (size_t i = clauses.size(); i-- > 0;) {
        if (clauses[i].use == clause::SPOKEN)
            try_as(i, {"", clause::DROPPED, false, false});
        if (clauses[i].use == clause::SPOKEN && clauses[i].is_least)
            try_as(i, {"", clause::SPOKEN, true, true});
    }
}

suggestion search::run(unsigned &confirmations)
{
    std::vector<gimple *> removed = source.conditions.empty() || !source.is_complete
                                        ? std::vector<gimple *>()
                                        : removed_checks();
    if (removed.empty())
        return {};
    drop_needless(removed);
    std::vector<std::string> conditions;
    for (const clause &each : clauses)
        if (each.use == clause::SPOKEN && !contains(conditions, each.text))
            conditions.push_back(each.text);
    size_t length = 0;
    for (const std::string &condition : conditions)
        length += condition.size();
    if (conditions.empty() || conditions.size() > MAX_CONDITIONS || length > MAX_TEXT)
        return {};
    confirmations++;
    std::vector<gimple *> confirmed = confirmed_checks();
    removed.erase(std::remove_if(removed.begin(), removed.end(),
                                 [&](gimple *check) { return !contains(confirmed, check); }),
                  removed.end());
    return {place.location, conditions, place.lines_for(conditions), removed};
}

} // namespace

void suggest_assertions(function *fun, const options &settings, report &output)
{
    if (!has_check_in_loop(fun))
        return;
    prepare_loops(fun);
    std::vector<gimple *> served;
    function_text text(fun);
    unsigned confirmations = 0;
    for (class loop *loop : loops_from_outside(fun)) {
        if (!loop_outer(loop) || loop->num_nodes > MAX_BLOCKS || confirmations >= MAX_CONFIRMATIONS)
            continue;
        insertion place(loop, text);
        if (!place.is_possible())
            continue;
        borrowed_names names(fun);
        suggestion found = search(loop, place, settings, served, false).run(confirmations);
        /* The first guess is that no signed value wraps. */
        if (found.removed.empty())
            found = search(loop, place, settings, served, true).run(confirmations);
        if (found.lines.empty() || found.removed.empty())
            continue;
        output.add_suggestion(found);
        served.insert(served.end(), found.removed.begin(), found.removed.end());
    }
    loop_optimizer_finalize();
}

} // namespace era
