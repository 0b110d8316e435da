#include "plugin/edit/rewrite.h"

#include "plugin/edit/keep_checks.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

const size_t MAX_SLICE = 32;
const unsigned MAX_CHECK_DEPTH = 4;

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

/* Whether the source has stored the value, or passed it on, by then. GCC speculates neither. */
bool is_used_before(tree name, gimple *statement)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        gimple *user = USE_STMT(use);
        if (!is_gimple_debug(user) && !is_a<gphi *>(user) && gimple_vdef(user) &&
            (gimple_bb(user) == gimple_bb(statement)
                 ? comes_before(user, statement)
                 : dominated_by_p(CDI_DOMINATORS, gimple_bb(statement), gimple_bb(user))))
            return true;
    }
    return false;
}

/* Whether two equal values come of the same steps, each of which can be undone. Their operands are
 * then equal too, so that one overflows just where the other does. */
bool are_twins(tree a, tree b)
{
    std::vector<std::pair<tree, tree>> pairs(1, {a, b});
    auto add = [&](tree x, tree y) {
        if (x != y && !contains(pairs, {x, y}))
            pairs.emplace_back(x, y);
    };
    for (size_t next = 0; next < pairs.size(); next++) {
        std::tie(a, b) = pairs[next];
        if (TREE_CODE(b) != SSA_NAME || !is_computation_or_phi(SSA_NAME_DEF_STMT(b)))
            continue;
        gimple *first = TREE_CODE(a) == SSA_NAME ? SSA_NAME_DEF_STMT(a) : nullptr;
        gimple *second = SSA_NAME_DEF_STMT(b);
        if (next == MAX_SLICE || !first || gimple_code(first) != gimple_code(second) ||
            !types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)))
            return false;
        if (is_a<gphi *>(first) && gimple_bb(first) == gimple_bb(second)) {
            for (unsigned i = 0; i < gimple_phi_num_args(first); i++)
                add(gimple_phi_arg_def(first, i), gimple_phi_arg_def(second, i));
            continue;
        }
        tree_code code = is_a<gphi *>(first) ? ERROR_MARK : gimple_assign_rhs_code(first);
        tree step = code == ERROR_MARK ? NULL_TREE : gimple_assign_rhs2(first);
        if (!step || code != gimple_assign_rhs_code(second) ||
            !operand_equal_p(step, gimple_assign_rhs2(second)) ||
            !(code == PLUS_EXPR || code == MINUS_EXPR ||
              (code == MULT_EXPR && TREE_CODE(step) == INTEGER_CST &&
               (TREE_INT_CST_LOW(step) & 1))))
            return false;
        add(gimple_assign_rhs1(first), gimple_assign_rhs1(second));
    }
    return true;
}

/* GCC takes a signed operation not to overflow wherever its result is used. So one that may have
 * been computed ahead of need, and all that comes of it, must not gain a use. */
bool may_have_overflowed(const rewrite &r)
{
    bool is_suspect = false;
    auto follows = [&](gimple *definition) {
        auto *phi = dyn_cast<gphi *>(definition);
        if (!is_computation_or_phi(definition) || (phi && is_loop_counter(phi)) ||
            is_used_before(phi ? gimple_phi_result(phi) : gimple_get_lhs(definition),
                           r.place.statement))
            return false;
        is_suspect |= !phi && overflow_is_undefined(as_a<gassign *>(definition));
        return true;
    };
    return slice_of({r.value}, MAX_SLICE, follows).size() >= MAX_SLICE || is_suspect;
}

bool choose_equal_value(const model &m, rewrite &r)
{
    tree name = replaced_name(r.place);
    r.value = m.values[r.finding->replacement];
    bool is_phi = gimple_code(r.place.statement) == GIMPLE_PHI;
    r.kind = is_phi || is_same_variable(name, r.value) ? REWRITE_ASSIGNMENT : REWRITE_REUSE;
    return useless_type_conversion_p(TREE_TYPE(name), TREE_TYPE(r.value)) &&
           is_available_at(r.value, r.place.statement) &&
           (are_twins(name, r.value) || !may_have_overflowed(r));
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

/* GCC crashes when it counts the trips of a loop with such a step. */
bool adds_least_integer(const gcall *check)
{
    if (classify_check(check) != CHECK_ARITHMETIC && classify_check(check) != CHECK_OVERFLOW)
        return false;
    tree step = gimple_call_arg(check, 1);
    return TREE_CODE(step) == INTEGER_CST && wi::only_sign_bit_p(wi::to_wide(step));
}

/* At -O3 GCC hoists such a test out of the nest, and needs it to count the inner loop's trips. */
bool is_hoistable_entry_test(gcond *test, bool outcome)
{
    edge on_true = nullptr;
    edge on_false = nullptr;
    extract_true_false_edges_from_block(gimple_bb(test), &on_true, &on_false);
    basic_block next = (outcome ? on_true : on_false)->dest;
    if (single_succ_p(next) && next != next->loop_father->header)
        next = single_succ(next);
    class loop *outer = gimple_bb(test)->loop_father;
    return flag_unswitch_loops && loop_outer(outer) && next == next->loop_father->header &&
           loop_outer(next->loop_father) == outer && !varies_in(test, outer);
}

bool comes_from_last_call(tree name)
{
    auto passes_on = [](gimple *definition) {
        return is_a<gphi *>(definition) || gimple_assign_cast_p(definition);
    };
    for (tree source : slice_of({name}, MAX_SLICE, passes_on))
        if (auto *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(source)))
            if (must_return_result(call))
                return true;
    return false;
}

bool has_index(tree place)
{
    for (; handled_component_p(place); place = TREE_OPERAND(place, 0))
        if (TREE_CODE(place) == ARRAY_REF)
            return true;
    return false;
}

/* Unlike get_base_address, this keeps the offset of a reference into a variable. */
tree whole_of(tree place)
{
    while (handled_component_p(place))
        place = TREE_OPERAND(place, 0);
    return place;
}

/* To GCC `p->a[1]` and `q->a[0]` are different places, so a store to one cannot stand for the
 * other. They are the same if the memory has been used anew, a little further on. */
bool may_repeat_other_element(const model &m, gassign *store)
{
    tree place = gimple_assign_lhs(store);
    auto own = std::find_if(m.accesses.begin(), m.accesses.end(),
                            [&](const memory_access &a) { return a.statement == store; });
    if (!has_index(place) || own == m.accesses.end() || DECL_P(whole_of(place)))
        return false;
    return std::any_of(m.accesses.begin(), m.accesses.end(), [&](const memory_access &other) {
        tree reference = gimple_op(other.statement, gimple_store_p(other.statement) ? 0 : 1);
        return other.symbol == own->symbol &&
               !operand_equal_p(whole_of(reference), whole_of(place));
    });
}

/* GCC drops such a store itself, once it sees that the two addresses are equal. So it is not told
 * the value of anything that places a structure whose elements are stored to. */
bool places_stored_element(tree name, unsigned depth = MAX_CHECK_DEPTH)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        auto *user = dyn_cast<gassign *>(USE_STMT(use));
        tree result = user ? gimple_assign_lhs(user) : NULL_TREE;
        if (user && is_computation(user)
                ? depth && places_stored_element(result, depth - 1)
                : user && has_index(result) && TREE_CODE(whole_of(result)) == MEM_REF &&
                      TREE_OPERAND(whole_of(result), 0) == name)
            return true;
    }
    return false;
}

bool choose(const model &m, rewrite &r)
{
    switch (r.finding->kind) {
    case ERA_FOUND_BRANCH: {
        edge failure = failure_edge(as_a<gcond *>(r.place.statement));
        bool passes = failure && r.finding->outcome != ((failure->flags & EDGE_TRUE_VALUE) != 0);
        r.kind = passes ? REWRITE_CHECK : REWRITE_BRANCH;
        return passes || m.after_loop_passes || m.context.is_guarded ||
               !is_hoistable_entry_test(as_a<gcond *>(r.place.statement), r.finding->outcome);
    }
    case ERA_FOUND_CASE:
    case ERA_FOUND_DEFAULT:
        r.kind = REWRITE_SWITCH;
        return r.place.index ||
               default_is_worth_removing(m.fun, as_a<gswitch *>(r.place.statement));
    case ERA_FOUND_CHECK:
        r.kind = REWRITE_CHECK;
        return !adds_least_integer(as_a<gcall *>(r.place.statement));
    case ERA_FOUND_STORE:
        r.kind = REWRITE_STORE;
        return !may_repeat_other_element(m, as_a<gassign *>(r.place.statement));
    default:
        /* PRE leaves dead statements behind; there is no gain in those. */
        return !has_zero_uses(replaced_name(r.place)) &&
               !comes_from_last_call(replaced_name(r.place)) &&
               (m.context.is_guarded || !places_stored_element(replaced_name(r.place))) &&
               (r.finding->kind == ERA_FOUND_CONSTANT ? choose_constant : choose_equal_value)(m, r);
    }
}

bool serves_only_checks(tree flag, unsigned depth = MAX_CHECK_DEPTH)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, flag) {
        gimple *user = USE_STMT(use);
        if (is_gimple_debug(user) || (is_a<gcond *>(user) && failure_edge(as_a<gcond *>(user))))
            continue;
        if (!depth || !is_computation(user) || !serves_only_checks(gimple_get_lhs(user), depth - 1))
            return false;
    }
    return true;
}

/* GCC loses a sanitizer's reports in more ways than can be listed, once it knows more of values
 * and paths. So there it is told nothing but that checks pass, and what a guard has loaded. */
bool is_safe_for_sanitizers(const model &m, const rewrite &r)
{
    if (r.kind == REWRITE_COMPARISON && r.place.index == site::WHOLE)
        return serves_only_checks(replaced_name(r.place));
    return r.kind == REWRITE_CHECK ||
           (m.context.is_guarded && r.value && gimple_assign_load_p(r.place.statement));
}

/* The truth values that serve only this test die with it, and need no rewrite of their own. */
void add_parts_of_test(gimple *test, hash_set<tree> &parts)
{
    std::vector<gimple *> users(1, test);
    while (!users.empty()) {
        gimple *user = users.back();
        users.pop_back();
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(operand, user, uses, SSA_OP_USE)
            if (TREE_CODE(TREE_TYPE(operand)) == BOOLEAN_TYPE && has_single_use(operand) &&
                assignment_to(operand) && !parts.add(operand))
                users.push_back(assignment_to(operand));
    }
}

/* GCC's folder finishes an AND or OR of which a half is known, and a test of a removed check's
 * flag. */
bool follows_by_folding(gimple *statement, hash_set<tree> &replaced)
{
    if (auto *test = dyn_cast<gcond *>(statement)) {
        gassign *flag = assignment_to(gimple_cond_lhs(test));
        return flag && gimple_assign_rhs_code(flag) == IMAGPART_EXPR &&
               integer_zerop(gimple_cond_rhs(test)) &&
               replaced.contains(TREE_OPERAND(gimple_assign_rhs1(flag), 0));
    }
    tree_code code = is_gimple_assign(statement) ? gimple_assign_rhs_code(statement) : ERROR_MARK;
    return (code == BIT_AND_EXPR || code == BIT_IOR_EXPR) &&
           TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(statement))) == 1 &&
           (replaced.contains(gimple_assign_rhs1(statement)) ||
            replaced.contains(gimple_assign_rhs2(statement)));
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
    /* A caller would drop a pure call, and its checks, along with an argument that is unused. */
    bool only_checks_go = has_deletable_checks() || (m.before_inlining && is_fortran_or_ada(m.fun));
    std::vector<rewrite> candidates;
    hash_set<tree> settled;
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind > ERA_FOUND_STORE)
            continue;
        rewrite r = {REWRITE_BRANCH, &finding, m.sites[finding.source], NULL_TREE};
        if (choose(m, r) && (!only_checks_go || is_safe_for_sanitizers(m, r)))
            candidates.push_back(r);
        if (finding.kind == ERA_FOUND_BRANCH)
            add_parts_of_test(r.place.statement, settled);
    }

    std::vector<rewrite> rewrites;
    hash_set<tree> replaced;
    for (const rewrite &r : candidates) {
        tree name = r.value ? replaced_name(r.place) : gimple_get_lhs(r.place.statement);
        if (settings.disabled[r.kind] ||
            (r.value && (settled.contains(name) || replaced.contains(name))))
            continue;
        if (!follows_by_folding(r.place.statement, replaced))
            rewrites.push_back(r);
        if (name && r.place.index == site::WHOLE && r.kind != REWRITE_STORE)
            replaced.add(name);
    }
    return rewrites;
}

} // namespace era
