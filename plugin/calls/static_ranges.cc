#include "plugin/calls/static_ranges.h"

#include "plugin/calls/static_stores.h"
#include "plugin/gimple/checks.h"
#include "plugin/lower/lower.h"

namespace era
{
namespace
{

/* A function that stores is analysed once in each round. */
const unsigned MAX_NAMES = 1500, MAX_SLICE = 8;

/* A bound that a store passes moves to that store's, then to the next constant that is tested, and
 * then to the end of the type. */
enum move { TO_STORED, TO_THRESHOLD, TO_LIMIT };

struct candidate {
    private_cell source;
    era_interval whole, assumed, stored;
    unsigned moves[2];
};

era_interval interval_of(tree type)
{
    return era_type_interval(era_integer_type(TYPE_PRECISION(type), !TYPE_UNSIGNED(type)));
}

void assume(const candidate &c, era_interval range)
{
    tree type = c.source.type;
    bool says_something = !era_within(c.whole, range);
    set_static_range(c.source.cell, says_something ? integer_tree(type, range.low) : NULL_TREE,
                     integer_tree(type, range.high));
}

/* Of the constants that a stored value or its sources are compared with. */
era_int next_threshold(const candidate &c, era_int bound, int sign)
{
    era_int best = sign * (sign > 0 ? c.whole.high : c.whole.low);
    for (const auto &entry : c.source.stores)
        for (tree name :
             slice_of(names_used_by(entry.second.store), MAX_SLICE, is_computation_or_phi)) {
            use_operand_p use = nullptr;
            imm_use_iterator uses;
            FOR_EACH_IMM_USE_FAST(use, uses, name) {
                auto *test = dyn_cast<gcond *>(USE_STMT(use));
                tree limit = test ? gimple_cond_rhs(test) : NULL_TREE;
                if (limit && TREE_CODE(limit) == INTEGER_CST &&
                    TYPE_PRECISION(TREE_TYPE(limit)) <= 64 &&
                    sign * integer_value(limit) >= sign * bound) {
                    /* A counter is reset when its next value reaches the limit. */
                    bool is_stored = !gimple_assign_load_p(SSA_NAME_DEF_STMT(name));
                    best = era_min(best,
                                   era_max(sign * integer_value(limit) - is_stored, sign * bound));
                }
            }
        }
    return sign * best;
}

/* True if it moved a bound. */
bool widen(candidate &c)
{
    era_interval before = c.assumed;
    for (int sign : {-1, 1}) {
        era_int &bound = sign > 0 ? c.assumed.high : c.assumed.low;
        era_int wanted = sign > 0 ? c.stored.high : c.stored.low;
        if (sign * wanted <= sign * bound)
            continue;
        unsigned step = c.moves[sign > 0]++;
        bound = step == TO_STORED      ? wanted
                : step == TO_THRESHOLD ? next_threshold(c, wanted, sign)
                : sign > 0             ? c.whole.high
                                       : c.whole.low;
    }
    return !era_within(c.assumed, before);
}

era_interval value_in(const era_summary &summary, era_interval whole)
{
    return summary.ports[0] ? era_overlap(summary.values[summary.ports[0]].range, whole) : whole;
}

void observe_stores(function *fun, std::vector<candidate> &candidates, const options &settings)
{
    push_cfun(fun);
    calculate_dominance_info(CDI_DOMINATORS);
    model m(fun, settings.level);
    m.before_inlining = true;
    m.trusts_branches = may_trust_branches(fun);
    hash_map<gimple *, candidate *> owners;
    for (candidate &c : candidates)
        for (const auto &entry : c.source.stores)
            if (entry.first == fun) {
                m.watched_stores.push_back(entry.second);
                owners.put(entry.second.store, &c);
            }
    lower_function(m);
    era_settings wanted = {};
    wanted.threshold = settings.threshold;
    wanted.budget = settings.budget;
    era_findings findings = era_analyze(&m.context, &m.flow, &wanted);
    for (uint32_t i = 0; i < findings.count; i++) {
        if (findings.at[i].kind != ERA_FOUND_SUMMARY)
            continue;
        candidate &c = **owners.get(m.sites[findings.at[i].source].statement);
        c.stored = era_hull(c.stored, value_in(*findings.at[i].summary, c.whole));
    }
    for (const watched_store &watched : m.watched_stores)
        if (findings.thoroughness == ERA_STOPPED)
            (*owners.get(watched.store))->stored = (*owners.get(watched.store))->whole;
    era_release_findings(&findings);
    free_dominance_info(CDI_DOMINATORS);
    pop_cfun();
}

/* True if some range had to grow. */
bool run_round(std::vector<candidate> &candidates, const options &settings)
{
    std::vector<function *> writers;
    for (candidate &c : candidates) {
        assume(c, c.assumed);
        c.stored = c.source.initial;
        for (const auto &entry : c.source.stores)
            if (!contains(writers, entry.first))
                writers.push_back(entry.first);
    }
    for (function *fun : writers)
        observe_stores(fun, candidates, settings);
    bool has_grown = false;
    for (candidate &c : candidates)
        has_grown |= widen(c);
    return has_grown;
}

} // namespace

void bound_static_data(const options &settings, const std::function<bool(function *)> &may_analyze)
{
    auto is_seen = [&](const std::pair<function *, watched_store> &entry) {
        function *fun = entry.first;
        push_cfun(fun);
        bool is_fit =
            vec_safe_length(SSANAMES(fun)) <= MAX_NAMES && !flag_trapv && may_analyze(fun);
        pop_cfun();
        return is_fit;
    };
    std::vector<candidate> candidates;
    for (const private_cell &found : find_private_cells())
        if (std::all_of(found.stores.begin(), found.stores.end(), is_seen))
            candidates.push_back({found, interval_of(found.type), found.initial, {}, {}});
    /* Each bound moves three times at most. */
    while (run_round(candidates, settings))
        continue;
    /* All stores kept to the ranges, so what they did store is a range too. */
    for (const candidate &c : candidates)
        assume(c, c.stored);
}

} // namespace era
