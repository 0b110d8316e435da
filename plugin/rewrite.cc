#include "plugin/rewrite.h"

#include "plugin/checks.h"

namespace era
{
namespace
{

bool comes_before(gimple *first, gimple *second)
{
    if (gimple_code(first) == GIMPLE_PHI)
        return first != second;
    return gimple_code(second) != GIMPLE_PHI && gimple_uid(first) < gimple_uid(second);
}

/* The analysis ignores edges that are never taken; SSA form does not. */
bool is_available_at(tree name, gimple *statement)
{
    gimple *definition = SSA_NAME_DEF_STMT(name);
    if (SSA_NAME_IS_DEFAULT_DEF(name))
        return true;
    if (gimple_bb(definition) == gimple_bb(statement))
        return comes_before(definition, statement);
    return dominated_by_p(CDI_DOMINATORS, gimple_bb(statement), gimple_bb(definition));
}

/* Another version of the same source variable: the paper's v = v'. */
bool is_same_variable(tree a, tree b)
{
    return SSA_NAME_VAR(a) && SSA_NAME_VAR(a) == SSA_NAME_VAR(b);
}

bool choose_constant(const model &m, rewrite &r)
{
    tree type = TREE_TYPE(replaced_name(r.place));
    auto *assignment = dyn_cast<gassign *>(r.place.statement);
    bool compares =
        assignment && TREE_CODE_CLASS(gimple_assign_rhs_code(assignment)) == tcc_comparison;
    r.kind = compares ? REWRITE_COMPARISON : REWRITE_CONSTANT;
    r.value = m.constant_tree(r.finding->constant, type);
    /* Any pointer but null has a provenance that a number lacks. */
    return !POINTER_TYPE_P(type) || integer_zerop(r.value);
}

bool choose_equal_value(const model &m, rewrite &r)
{
    tree name = replaced_name(r.place);
    r.value = m.values[r.finding->replacement];
    bool is_phi = gimple_code(r.place.statement) == GIMPLE_PHI;
    r.kind = is_phi || is_same_variable(name, r.value) ? REWRITE_ASSIGNMENT : REWRITE_REUSE;
    return useless_type_conversion_p(TREE_TYPE(name), TREE_TYPE(r.value)) &&
           is_available_at(r.value, r.place.statement);
}

/* A default that already goes nowhere, or where a label goes, is best left so. */
bool default_is_worth_removing(function *fun, gswitch *choice)
{
    basic_block target = gimple_switch_default_bb(fun, choice);
    for (unsigned label = 1; label < gimple_switch_num_labels(choice); label++)
        if (gimple_switch_label_bb(fun, choice, label) == target)
            return false;
    return !gimple_seq_unreachable_p(bb_seq(target));
}

bool choose(const model &m, rewrite &r)
{
    switch (r.finding->kind) {
    case ERA_FOUND_BRANCH: {
        edge failure = failure_edge(as_a<gcond *>(r.place.statement));
        bool passes = failure && r.finding->outcome != ((failure->flags & EDGE_TRUE_VALUE) != 0);
        r.kind = passes ? REWRITE_CHECK : REWRITE_BRANCH;
        return true;
    }
    case ERA_FOUND_CASE:
    case ERA_FOUND_DEFAULT:
        r.kind = REWRITE_SWITCH;
        return r.place.index ||
               default_is_worth_removing(m.fun, as_a<gswitch *>(r.place.statement));
    case ERA_FOUND_CHECK:
        r.kind = REWRITE_CHECK;
        return true;
    case ERA_FOUND_STORE:
        r.kind = REWRITE_STORE;
        return true;
    default:
        /* PRE leaves dead statements behind; there is no gain in those. */
        return !has_zero_uses(replaced_name(r.place)) &&
               (r.finding->kind == ERA_FOUND_CONSTANT ? choose_constant : choose_equal_value)(m, r);
    }
}

} // namespace

tree replaced_name(site place)
{
    if (auto *phi = dyn_cast<gphi *>(place.statement))
        return place.index == site::WHOLE ? gimple_phi_result(phi)
                                          : gimple_phi_arg_def(phi, place.index);
    return place.index == site::WHOLE ? gimple_get_lhs(place.statement)
                                      : gimple_op(place.statement, place.index);
}

std::vector<rewrite> choose_rewrites(const model &m, const era_findings &findings,
                                     const options &settings)
{
    std::vector<rewrite> rewrites;
    hash_set<tree> replaced;
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind > ERA_FOUND_STORE)
            continue;
        rewrite r = {REWRITE_BRANCH, &finding, m.sites[finding.source], NULL_TREE};
        if (!choose(m, r) || settings.disabled[r.kind] ||
            (r.value && replaced.contains(replaced_name(r.place))))
            continue;
        if (r.value && r.place.index == site::WHOLE)
            replaced.add(replaced_name(r.place));
        rewrites.push_back(r);
    }
    return rewrites;
}

} // namespace era
