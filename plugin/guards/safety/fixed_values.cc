#include "plugin/guards/safety/fixed_values.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/unreachable.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/lower/premises/block_writes.h"

namespace era
{
namespace
{

/* The test that skips an inner loop with no trips to make: the last branch before it. */
bool is_entry_test(basic_block block, basic_block target)
{
    /* GCC may have hoisted the load as far as the inner loop's preheader. */
    if (target->loop_father == block->loop_father && single_succ_p(target))
        target = single_succ(target);
    if (!flow_loop_nested_p(block->loop_father, target->loop_father))
        return false;
    class loop *inner = superloop_at_depth(target->loop_father, loop_depth(block->loop_father) + 1);
    for (basic_block at = loop_preheader_edge(inner)->src; single_pred_p(at);) {
        at = single_pred(at);
        auto *test = test_of(at);
        if (test && !failure_edge(test) && !is_assumption(test))
            return at == block && TREE_CODE(TREE_TYPE(gimple_cond_lhs(test))) != BOOLEAN_TYPE &&
                   !FLOAT_TYPE_P(TREE_TYPE(gimple_cond_lhs(test)));
    }
    return false;
}

/* A function that is declared pure may still stop the program. */
bool is_sure_to_return(const gcall *call)
{
    return !gimple_vdef(call) &&
           (gimple_call_internal_p(call) || gimple_call_builtin_p(call, BUILT_IN_NORMAL));
}

/* Other than as a check does. */
bool may_not_return(gimple *statement)
{
    auto *call = dyn_cast<gcall *>(statement);
    return call && !classify_check(call) && !reports_error(call) && !is_sure_to_return(call);
}

bool is_plain_store(gimple *statement)
{
    block_write bytes = {};
    return find_block_write(statement, bytes);
}

template <typename T> void append(std::vector<T> &to, const std::vector<T> &more)
{
    to.insert(to.end(), more.begin(), more.end());
}

/* Whether the program may go on after the check has failed. */
bool may_be_caught(gcond *check)
{
    std::vector<basic_block> blocks = blocks_of_failure(failure_edge(check));
    blocks.push_back(failure_edge(check)->dest);
    std::vector<gimple *> statements = statements_of(blocks);
    return !is_fortran_or_ada(cfun) &&
           std::any_of(statements.begin(), statements.end(),
                       [](gimple *statement) { return stmt_could_throw_p(cfun, statement); });
}

} // namespace

fixed_values::fixed_values(const region &area, bool past_stores)
    : area(area), memory_on_entry(area.memory_on_entry()), past_stores(past_stores)
{
    for (gimple *statement : statements_of(area.body))
        if (gimple_vdef(statement))
            writers.push_back(statement);
    for (basic_block block : area.body) {
        for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
            study_join(at.phi());
        for (gimple *statement : statements_of({block}))
            if (study(statement) && !fixed.get(gimple_get_lhs(statement)))
                fixed.put(gimple_get_lhs(statement), -1);
    }
}

bool fixed_values::is_outside(tree value) const
{
    return TREE_CODE(value) != SSA_NAME || SSA_NAME_IS_DEFAULT_DEF(value) ||
           !area.contains(gimple_bb(SSA_NAME_DEF_STMT(value)));
}

bool fixed_values::is_fixed(tree value)
{
    return is_outside(value) || fixed.get(value);
}

tree fixed_values::on_first_trip(tree value) const
{
    auto *phi = is_outside(value) ? nullptr : dyn_cast<gphi *>(SSA_NAME_DEF_STMT(value));
    return phi && gimple_bb(phi) == area.head ? PHI_ARG_DEF_FROM_EDGE(phi, area.entry()) : value;
}

bool fixed_values::operands_are_fixed(gimple *statement)
{
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, statement, uses, SSA_OP_USE)
        if (!is_fixed(operand))
            return false;
    return true;
}

std::vector<gimple *> fixed_values::clobbers(gimple *load) const
{
    std::vector<gimple *> found;
    for (gimple *writer : writers)
        if (stmt_may_clobber_ref_p(writer, gimple_assign_rhs1(load)) &&
            area.may_precede(writer, load))
            found.push_back(writer);
    return found;
}

/* Also through two loads of one pointer. */
bool fixed_values::is_same_place(tree a, tree b)
{
    if (operand_equal_p(a, b))
        return true;
    for (; TREE_CODE(a) == COMPONENT_REF; a = TREE_OPERAND(a, 0), b = TREE_OPERAND(b, 0))
        if (TREE_CODE(b) != COMPONENT_REF || TREE_OPERAND(a, 1) != TREE_OPERAND(b, 1) ||
            TREE_OPERAND(a, 2) || TREE_OPERAND(b, 2))
            return false;
    return TREE_CODE(a) == MEM_REF && TREE_CODE(b) == MEM_REF &&
           types_compatible_p(TREE_TYPE(a), TREE_TYPE(b)) &&
           REF_REVERSE_STORAGE_ORDER(a) == REF_REVERSE_STORAGE_ORDER(b) &&
           original_of(TREE_OPERAND(a, 0)) == original_of(TREE_OPERAND(b, 0)) &&
           tree_int_cst_equal(TREE_OPERAND(a, 1), TREE_OPERAND(b, 1));
}

/* An earlier load of the same place, which a guard can use in its stead. A loop's bound has one
 * in the copy of its test that GCC puts before it. */
gassign *fixed_values::find_twin(gassign *load)
{
    bool is_unchanged = !past_stores || clobbers(load).empty();
    auto is_twin = [&](gimple *other) {
        return gimple_assign_load_p(other) && !gimple_vdef(other) &&
               (dominated_by_p(CDI_DOMINATORS, gimple_bb(load), gimple_bb(other)) ||
                (area.contains(gimple_bb(other)) && is_unchanged)) &&
               is_same_place(gimple_assign_rhs1(other), gimple_assign_rhs1(load)) &&
               useless_type_conversion_p(TREE_TYPE(gimple_assign_lhs(load)),
                                         TREE_TYPE(gimple_assign_lhs(other)));
    };
    gassign *twin = nullptr;
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, memory_on_entry)
        if (is_twin(USE_STMT(use)) && is_outside(gimple_get_lhs(USE_STMT(use))) &&
            flow_bb_inside_loop_p(gimple_bb(USE_STMT(use))->loop_father, area.head) &&
            !is_guard_code(USE_STMT(use)) &&
            (!twin || SSA_NAME_VERSION(gimple_get_lhs(USE_STMT(use))) <
                          SSA_NAME_VERSION(gimple_assign_lhs(twin))))
            twin = as_a<gassign *>(USE_STMT(use));
    for (size_t i = 0; i < loads.size() && !twin; i++)
        twin = is_twin(loads[i].original) ? loads[i].original : nullptr;
    return twin;
}

tree fixed_values::original_of(tree value)
{
    int *index = TREE_CODE(value) == SSA_NAME ? fixed.get(value) : nullptr;
    return index && *index >= 0 ? gimple_assign_lhs(loads[*index].original) : value;
}

const std::vector<gimple *> &fixed_values::protectors(tree value)
{
    return loads[*fixed.get(value)].needed.checks;
}

bool fixed_values::is_protected(tree value)
{
    int *index = TREE_CODE(value) == SSA_NAME ? fixed.get(value) : nullptr;
    return index && *index >= 0 && !protectors(value).empty();
}

/* Whether the first trip gets past a statement that comes before the load. */
bool fixed_values::can_pass(gimple *statement, gassign *load, load_info &info)
{
    check_kind kind = classify_check(statement);
    if (kind && kind != CHECK_OVERFLOW)
        info.needed.checks.push_back(statement);
    if (gimple_vdef(statement))
        info.may_be_stale |= stmt_may_clobber_ref_p(statement, gimple_assign_rhs1(load));
    if (kind)
        return kind != CHECK_FORTIFIED && !info.follows_stale_load;
    if (is_mark(statement, MARK_USE))
        return true;

    /* The guard decides branches and checks by what memory held on entry. */
    tree result = gimple_get_lhs(statement);
    int *earlier = result && TREE_CODE(result) == SSA_NAME ? fixed.get(result) : nullptr;
    bool repeats = !flow_bb_inside_loop_p(gimple_bb(statement)->loop_father, gimple_bb(load));
    if (earlier && *earlier >= 0 &&
        (loads[*earlier].may_be_stale || (repeats && !loads[*earlier].needed.loads.empty()))) {
        info.follows_stale_load = true;
        return gimple_bb(statement) == gimple_bb(load);
    }
    return (gimple_clobber_p(statement) || !gimple_has_side_effects(statement)) &&
           !stmt_could_throw_p(cfun, statement) && !is_a<gasm *>(statement) &&
           (!is_gimple_call(statement) || is_sure_to_return(as_a<gcall *>(statement)));
}

/* Whether an edge that avoids the target can be ruled out. */
bool fixed_values::can_leave(edge away, basic_block target, terms &needed)
{
    if (breaks_assumption(away))
        return true;
    auto *test = test_of(away->src);
    if (test && failure_edge(test) == away)
        needed.checks.push_back(test);
    else if (test && (area.loop && away->src == area.head && !area.contains(away->dest)
                          ? is_fixed(on_first_trip(gimple_cond_lhs(test))) &&
                                is_fixed(on_first_trip(gimple_cond_rhs(test)))
                          : operands_are_fixed(test) && is_entry_test(away->src, target)))
        needed.ways_in.push_back(EDGE_SUCC(away->src, EDGE_SUCC(away->src, 0) == away));
    else
        return false;
    return true;
}

std::vector<basic_block> fixed_values::blocks_up_to(basic_block target) const
{
    std::vector<basic_block> before(1, target);
    hash_set<basic_block> seen;
    seen.add(target);
    for (size_t next = 0; next < before.size(); next++) {
        basic_block block = before[next];
        class loop *inner = block->loop_father;
        for (unsigned i = 0; i < EDGE_COUNT(block->preds) && block != area.head; i++) {
            basic_block source = EDGE_PRED(block, i)->src;
            if (!(source == inner->latch && flow_bb_inside_loop_p(inner, target)) &&
                !seen.add(source))
                before.push_back(source);
        }
    }
    return before;
}

/* Unless a check ends the program first. */
bool fixed_values::is_sure_to_reach(basic_block target, terms &needed)
{
    std::vector<basic_block> before = blocks_up_to(target);
    terms ways;
    for (basic_block block : before)
        for (unsigned i = 0; i < EDGE_COUNT(block->succs) && block != target; i++) {
            edge e = EDGE_SUCC(block, i);
            if (!contains(before, e->dest) && !(e->flags & EDGE_EH) && !can_leave(e, target, ways))
                return false;
        }
    for (gimple *statement : statements_of(before))
        if (may_not_return(statement))
            return false;
    for (gimple *check : ways.checks)
        if (may_be_caught(as_a<gcond *>(check)))
            needed.checks.push_back(check);
    append(needed.ways_in, ways.ways_in);
    return true;
}

bool fixed_values::is_sure_to_reach_any(const std::vector<basic_block> &targets) const
{
    std::vector<basic_block> passed(1, area.head);
    for (size_t next = 0; next < passed.size(); next++) {
        basic_block block = passed[next];
        gcond *test = test_of(block);
        for (unsigned i = 0; i < EDGE_COUNT(block->succs) && !contains(targets, block); i++) {
            edge e = EDGE_SUCC(block, i);
            if ((e->flags & EDGE_EH) || breaks_assumption(e) ||
                (test && failure_edge(test) == e && !may_be_caught(test)))
                continue;
            if (!area.contains(e->dest) || e->dest == area.head)
                return false;
            if (!contains(passed, e->dest))
                passed.push_back(e->dest);
        }
    }
    std::vector<gimple *> statements = statements_of(passed);
    return std::none_of(statements.begin(), statements.end(), may_not_return);
}

bool fixed_values::is_set(tree value, terms &needed)
{
    auto is_relied_on = [&](tree name) {
        std::vector<basic_block> blocks = blocks_that_rely_on(name);
        for (basic_block block : blocks)
            if (block != area.head && dominated_by_p(CDI_DOMINATORS, area.head, block))
                return true;
        for (basic_block block : blocks)
            if (area.contains(block) && is_sure_to_reach(block, needed))
                return true;
        for (const load_info &twin : loads)
            if (twin.load != twin.original && gimple_assign_lhs(twin.original) == name)
                append(blocks, blocks_that_rely_on(gimple_assign_lhs(twin.load)));
        return !past_stores && is_sure_to_reach_any(blocks);
    };
    std::vector<tree> sources;
    return find_doubtful_sources(value, sources) &&
           (std::all_of(sources.begin(), sources.end(), is_relied_on) || is_relied_on(value));
}

/* If a store may come first, it may be what sets the place. Then only an earlier read will do. */
bool fixed_values::is_set_on_entry(gassign *load, terms &needed)
{
    if (!loads[*fixed.get(gimple_assign_lhs(load))].may_be_stale || is_harmless_load(load))
        return is_set(gimple_assign_lhs(load), needed);
    for (tree pointer : names_used_by(load)) {
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, pointer) {
            gimple *other = USE_STMT(use);
            if (gimple_assign_load_p(other) && !gimple_vdef(other) && !is_guard_code(other) &&
                dominated_by_p(CDI_DOMINATORS, area.entry()->src, gimple_bb(other)) &&
                operand_equal_p(gimple_assign_rhs1(other), gimple_assign_rhs1(load)) &&
                is_set(gimple_assign_lhs(other), needed))
                return true;
        }
    }
    return false;
}

bool fixed_values::is_sure_to_run(gassign *load, load_info &info)
{
    basic_block target = gimple_bb(load);
    std::vector<basic_block> before = blocks_up_to(target);
    hash_set<basic_block> leads_there;
    for (basic_block block : before) {
        class loop *inner = block->loop_father;
        if ((block->flags & BB_IRREDUCIBLE_LOOP) ||
            (!flow_bb_inside_loop_p(inner, target) && !inner->finite_p && !inner->any_upper_bound))
            return false;
        leads_there.add(block);
    }
    for (basic_block block : before) {
        info.follows_stale_load = false;
        for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block);
             !gsi_end_p(at) && gsi_stmt(at) != load; gsi_next_nondebug(&at))
            if (!can_pass(gsi_stmt(at), load, info))
                return false;
        for (unsigned i = 0; i < EDGE_COUNT(block->succs) && block != target; i++)
            if (!leads_there.contains(EDGE_SUCC(block, i)->dest) &&
                !can_leave(EDGE_SUCC(block, i), target, info.needed))
                return false;
    }
    return true;
}

bool fixed_values::study_load(gassign *load)
{
    load_info info = {};
    info.load = load;
    if (may_load_invalid_value(load))
        return false;
    std::vector<gimple *> stores = clobbers(load);
    if (!stores.empty() &&
        (!past_stores || !std::all_of(stores.begin(), stores.end(), is_plain_store)))
        return false;
    for (gimple *store : stores)
        if (is_gimple_assign(store) &&
            is_same_place(gimple_assign_lhs(store), gimple_assign_rhs1(load)))
            return false;
    gassign *twin = find_twin(load);
    bool is_sure = is_sure_to_run(load, info);
    bool is_harmless = is_harmless_load(load) || reads_enclosing_frame(load);
    if (!is_sure && !twin && !is_harmless)
        return false;
    info.may_be_stale |= !is_sure && !stores.empty();
    info.original = twin ? twin : load;
    if (twin || is_harmless)
        info.needed = {};
    if (twin && is_outside(gimple_assign_lhs(twin)))
        earlier_loads.push_back(twin);

    terms address;
    tree operand = NULL_TREE;
    ssa_op_iter uses;
    FOR_EACH_SSA_TREE_OPERAND(operand, load, uses, SSA_OP_USE)
        collect_terms(operand, address, false);
    for (gassign *source : address.loads)
        if (loads[*fixed.get(gimple_assign_lhs(source))].may_be_stale)
            return false;
    if (!stores.empty()) {
        info.needed.loads.push_back(load);
        exposed.push_back(load);
    }
    fixed.put(gimple_assign_lhs(load), static_cast<int>(loads.size()));
    loads.push_back(info);
    return true;
}

/* PRE joins the loads of one place from the arms of a branch. */
void fixed_values::study_join(gphi *phi)
{
    tree result = gimple_phi_result(phi);
    int *first = nullptr;
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++) {
        tree arm = gimple_phi_arg_def(phi, i);
        int *index = TREE_CODE(arm) == SSA_NAME ? fixed.get(arm) : nullptr;
        first = i ? first : index;
        if (!index || *index < 0 || loads[*index].original != loads[*first].original ||
            contains(exposed, loads[*index].load))
            return;
    }
    if (first && !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(result))
        fixed.put(result, int{*first});
}

bool fixed_values::study(gimple *statement)
{
    tree result = gimple_get_lhs(statement);
    if (!result || TREE_CODE(result) != SSA_NAME || !is_supported_type(TREE_TYPE(result)) ||
        SCALAR_FLOAT_TYPE_P(TREE_TYPE(result)) || !operands_are_fixed(statement))
        return false;
    if (classify_check(statement) == CHECK_ARITHMETIC)
        return true;
    auto *assignment = dyn_cast<gassign *>(statement);
    if (!assignment || gimple_has_side_effects(assignment) ||
        (stmt_could_throw_p(cfun, assignment) && !reads_enclosing_frame(assignment)))
        return false;
    return gimple_vuse(assignment) ? study_load(assignment) : is_harmless_operation(assignment);
}

bool fixed_values::collect_terms(tree value, terms &needed, bool is_tested)
{
    std::vector<tree> values(1, value);
    if (COMPARISON_CLASS_P(value))
        values = {TREE_OPERAND(value, 0), TREE_OPERAND(value, 1)};
    hash_set<tree> seen;
    while (!values.empty()) {
        tree name = values.back();
        values.pop_back();
        if (TREE_CODE(name) == ADDR_EXPR && may_be_missing(name))
            return false;
        if (TREE_CODE(name) != SSA_NAME || seen.add(name))
            continue;
        if (is_outside(name)) {
            if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name) || (is_tested && !is_set(name, needed)))
                return false;
            /* The region may load it anew, after a store. */
            for (gassign *load : exposed)
                if (is_tested && original_of(gimple_assign_lhs(load)) == name)
                    needed.loads.push_back(load);
            continue;
        }
        if (*fixed.get(name) >= 0) {
            const terms &own = loads[*fixed.get(name)].needed;
            append(needed.checks, own.checks);
            append(needed.ways_in, own.ways_in);
            append(needed.loads, own.loads);
            values.push_back(original_of(name));
            if (original_of(name) == name && is_tested &&
                !is_set_on_entry(assignment_to(name), needed))
                return false;
        }
        if (!is_a<gphi *>(SSA_NAME_DEF_STMT(name)))
            append(values, names_used_by(SSA_NAME_DEF_STMT(name)));
    }
    return true;
}

} // namespace era
