#include "plugin/assumptions.h"

namespace era
{
namespace
{

/* How many blocks may lie between a definition and what is stated of it. */
const unsigned MAX_DISTANCE = 64;

/* A name, and those that GCC will make of it by copying its block. Nothing here is followed as a
 * pointer, so the statement may be freed. */
using identity = std::pair<uint64_t, uintptr_t>;

identity identity_of(tree name)
{
    gimple *definition = SSA_NAME_DEF_STMT(name);
    if (!gimple_has_lhs(definition) || !gimple_has_location(definition))
        return {SSA_NAME_VERSION(name), reinterpret_cast<uintptr_t>(definition)};
    return {uint64_t{gimple_location(definition)} << 32 | gimple_expr_code(definition),
            reinterpret_cast<uintptr_t>(TREE_TYPE(name))};
}

struct note {
    identity subject;
    stated_bound fact;
};

/* GCC takes one function at a time through the watched passes and ours. */
struct {
    std::vector<note> notes;             /* sorted by subject */
    std::vector<identity> on_some_paths; /* the subjects of other assumptions, sorted */
    unsigned function;                   /* by DECL_UID */
} watch;

bool precedes(const note &a, const note &b)
{
    return a.subject < b.subject;
}

bool is_small_integer(tree value)
{
    return INTEGRAL_TYPE_P(TREE_TYPE(value)) &&
           TYPE_PRECISION(TREE_TYPE(value)) <= HOST_BITS_PER_WIDE_INT;
}

era_int number(const wide_int &value, tree type)
{
    return TYPE_UNSIGNED(type) ? era_int{value.to_uhwi()} : era_int{value.to_shwi()};
}

/* Whether every use but the assumption's own comes after the edge that upholds it. */
bool holds_at_each_use(tree name, const gimple *own_use, edge upheld)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, name) {
        gimple *user = USE_STMT(use);
        if (user == own_use || is_gimple_debug(user))
            continue;
        auto *phi = dyn_cast<gphi *>(user);
        edge way = phi ? gimple_phi_arg_edge(phi, PHI_ARG_INDEX_FROM_USE(use)) : nullptr;
        basic_block block = way ? way->src : gimple_bb(user);
        if (way != upheld &&
            (block == upheld->src || !dominated_by_p(CDI_DOMINATORS, block, upheld->src)))
            return false;
    }
    return true;
}

/* Whether the run may end in the block, or in what follows `definition` if that is there. */
bool may_stop_in(basic_block block, const gimple *definition)
{
    for (gimple_stmt_iterator at = gsi_last_nondebug_bb(block);
         !gsi_end_p(at) && gsi_stmt(at) != definition; gsi_prev_nondebug(&at))
        if (is_gimple_call(gsi_stmt(at)) ||
            (gimple_has_side_effects(gsi_stmt(at)) && !gimple_clobber_p(gsi_stmt(at))) ||
            stmt_could_throw_p(cfun, gsi_stmt(at)))
            return true;
    return false;
}

/* Whether each run that defines the name goes on to the block. If not, GCC may yet give the name a
 * use on another path, and keep its range: it merges tests, and reuses values that it finds equal.
 * A parameter is no such value, so for it a run may end in a call, or in a check whose handler
 * serves no other test. */
bool always_reaches(tree name, basic_block target)
{
    bool is_parameter = SSA_NAME_IS_DEFAULT_DEF(name);
    gimple *definition = SSA_NAME_DEF_STMT(name);
    basic_block start = is_parameter ? ENTRY_BLOCK_PTR_FOR_FN(cfun) : gimple_bb(definition);
    std::vector<basic_block> passed(1, start);
    for (size_t next = 0; next < passed.size(); next++) {
        basic_block block = passed[next];
        if (next == MAX_DISTANCE || block == EXIT_BLOCK_PTR_FOR_FN(cfun) ||
            (!is_parameter && may_stop_in(block, definition)) ||
            (!EDGE_COUNT(block->succs) && !(is_parameter && single_pred_p(block))))
            return false;
        for (unsigned i = 0; i < EDGE_COUNT(block->succs) && block != target; i++) {
            edge e = EDGE_SUCC(block, i);
            if (e->dest == start)
                return false;
            if (!breaks_assumption(e) &&
                std::find(passed.begin(), passed.end(), e->dest) == passed.end())
                passed.push_back(e->dest);
        }
    }
    return true;
}

/* GCC records ranges for the operands of the test, and for what serves only to compute them. */
void note_conditional_subjects(gimple *test)
{
    std::vector<gimple *> users(1, test);
    for (size_t next = 0; next < users.size(); next++) {
        tree name = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(name, users[next], uses, SSA_OP_USE) {
            gimple *definition = SSA_NAME_DEF_STMT(name);
            if (!is_gimple_assign(definition) || gimple_vuse(definition)) {
                if (is_small_integer(name) && !always_reaches(name, gimple_bb(test)))
                    watch.on_some_paths.push_back(identity_of(name));
            } else if (has_single_use(name)) {
                users.push_back(definition);
            }
        }
    }
}

void note_bound(tree name, const gimple *own_use, edge upheld, tree_code code, era_int bound)
{
    if (holds_at_each_use(name, own_use, upheld) && always_reaches(name, upheld->src))
        watch.notes.push_back({identity_of(name), {code, bound}});
}

/* GCC writes low <= x && x <= low + width as (unsigned)x - low <= width. */
void note_range_test(tree name, edge upheld, era_int width)
{
    gimple *step = SSA_NAME_DEF_STMT(name);
    gimple *own_use = nullptr;
    era_int low = 0;
    if (!TYPE_UNSIGNED(TREE_TYPE(name)) || !has_single_use(name))
        return;
    if (is_gimple_assign(step) && gimple_assign_rhs_code(step) == PLUS_EXPR &&
        TREE_CODE(gimple_assign_rhs2(step)) == INTEGER_CST) {
        low = -era_int{wi::to_wide(gimple_assign_rhs2(step)).to_shwi()};
        name = gimple_assign_rhs1(step);
        own_use = step;
    }
    step = TREE_CODE(name) == SSA_NAME ? SSA_NAME_DEF_STMT(name) : nullptr;
    if (step && gimple_assign_cast_p(step) && has_single_use(name) &&
        tree_nop_conversion_p(TREE_TYPE(name), TREE_TYPE(gimple_assign_rhs1(step)))) {
        name = gimple_assign_rhs1(step);
        own_use = step;
    }
    tree type = TREE_TYPE(name);
    if (!own_use || TREE_CODE(name) != SSA_NAME || !is_small_integer(name) ||
        !era_fits({low, low + width}, era_integer_type(TYPE_PRECISION(type), !TYPE_UNSIGNED(type))))
        return;
    note_bound(name, own_use, upheld, GE_EXPR, low);
    note_bound(name, own_use, upheld, LE_EXPR, low + width);
}

void note_clear_bits(tree masked, edge upheld)
{
    auto *mask = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(masked));
    if (mask && gimple_assign_rhs_code(mask) == BIT_AND_EXPR && has_single_use(masked) &&
        TREE_CODE(gimple_assign_rhs1(mask)) == SSA_NAME &&
        TREE_CODE(gimple_assign_rhs2(mask)) == INTEGER_CST)
        note_bound(gimple_assign_rhs1(mask), mask, upheld, BIT_AND_EXPR,
                   number(wi::to_wide(gimple_assign_rhs2(mask)), TREE_TYPE(masked)));
}

void note_assumption(edge broken)
{
    auto *test = as_a<gcond *>(last_stmt(broken->src));
    edge upheld = EDGE_SUCC(broken->src, EDGE_SUCC(broken->src, 0) == broken);
    tree name = gimple_cond_lhs(test);
    tree constant = gimple_cond_rhs(test);
    note_conditional_subjects(test);
    if (TREE_CODE(name) != SSA_NAME || TREE_CODE(constant) != INTEGER_CST ||
        !is_small_integer(name))
        return;
    tree_code code = upheld->flags & EDGE_TRUE_VALUE
                         ? gimple_cond_code(test)
                         : invert_tree_comparison(gimple_cond_code(test), false);
    era_int bound = number(wi::to_wide(constant), TREE_TYPE(name));
    bound += code == LT_EXPR ? -1 : code == GT_EXPR;
    code = code == LT_EXPR ? LE_EXPR : code == GT_EXPR ? GE_EXPR : code;
    calculate_dominance_info(CDI_DOMINATORS);
    if (code != EQ_EXPR)
        note_bound(name, test, upheld, code, bound);
    else if (!bound)
        note_clear_bits(name, upheld);
    if (code == LE_EXPR)
        note_range_test(name, upheld, bound);
}

/* A copy made before the assumption was noted may lie on a path that avoids it. */
void drop_ambiguous_notes(size_t first)
{
    std::vector<identity> identities;
    for (unsigned i = 1; i < num_ssa_names; i++)
        if (ssa_name(i) && SSA_NAME_DEF_STMT(ssa_name(i)))
            identities.push_back(identity_of(ssa_name(i)));
    std::sort(identities.begin(), identities.end());
    auto is_ambiguous = [&](const note &n) {
        auto range = std::equal_range(identities.begin(), identities.end(), n.subject);
        return range.second - range.first > 1;
    };
    auto start = watch.notes.begin() + static_cast<ptrdiff_t>(first);
    watch.notes.erase(std::remove_if(start, watch.notes.end(), is_ambiguous), watch.notes.end());
}

/* Both watched passes start by computing dominators themselves. */
void before_pass(void *next, void * /*data*/)
{
    const char *name = static_cast<opt_pass *>(next)->name;
    if (!cfun || !name || (strcmp(name, "vrp") != 0 && strcmp(name, "dom") != 0))
        return;
    if (watch.function != DECL_UID(cfun->decl))
        watch = {};
    watch.function = DECL_UID(cfun->decl);
    size_t known = watch.notes.size();
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, cfun)
        for (unsigned i = 0; !EDGE_COUNT(block->succs) && i < EDGE_COUNT(block->preds); i++)
            if (breaks_assumption(EDGE_PRED(block, i)))
                note_assumption(EDGE_PRED(block, i));
    std::sort(watch.on_some_paths.begin(), watch.on_some_paths.end());
    if (watch.notes.size() == known)
        return;
    drop_ambiguous_notes(known);
    std::stable_sort(watch.notes.begin(), watch.notes.end(), precedes);
}

/* GCC drops the recorded range when it moves the definition to where that may not hold. */
bool is_still_recorded(tree name, stated_bound fact)
{
    if (!SSA_NAME_RANGE_INFO(name))
        return false;
    if (fact.code == BIT_AND_EXPR)
        return !(number(get_nonzero_bits(name), TREE_TYPE(name)) & fact.bound);
    era_int low = number(SSA_NAME_RANGE_INFO(name)->get_min(), TREE_TYPE(name));
    era_int high = number(SSA_NAME_RANGE_INFO(name)->get_max(), TREE_TYPE(name));
    bool is_excluded = SSA_NAME_RANGE_TYPE(name) == VR_ANTI_RANGE;
    if (fact.code == NE_EXPR)
        return is_excluded == (low <= fact.bound && fact.bound <= high);
    return !is_excluded && (fact.code == LE_EXPR ? high <= fact.bound : fact.bound <= low);
}

} // namespace

bool breaks_assumption(edge e)
{
    return (e->flags & (EDGE_TRUE_VALUE | EDGE_FALSE_VALUE)) && !EDGE_COUNT(e->dest->succs) &&
           gimple_seq_unreachable_p(bb_seq(e->dest));
}

bool is_assumption(const gimple *statement)
{
    return gimple_code(statement) == GIMPLE_COND &&
           (breaks_assumption(EDGE_SUCC(gimple_bb(statement), 0)) ||
            breaks_assumption(EDGE_SUCC(gimple_bb(statement), 1)));
}

std::vector<stated_bound> stated_bounds(function *fun, tree name)
{
    std::vector<stated_bound> facts;
    if (watch.notes.empty() || watch.function != DECL_UID(fun->decl) || !is_small_integer(name))
        return facts;
    auto range = std::equal_range(watch.notes.begin(), watch.notes.end(),
                                  note{identity_of(name), {}}, precedes);
    for (auto at = range.first; at != range.second; ++at)
        if (is_still_recorded(name, at->fact))
            facts.push_back(at->fact);
    return facts;
}

bool is_bounded_on_some_paths(function *fun, tree name)
{
    return watch.function == DECL_UID(fun->decl) &&
           std::binary_search(watch.on_some_paths.begin(), watch.on_some_paths.end(),
                              identity_of(name));
}

void watch_assumptions(const char *plugin_name)
{
    register_callback(plugin_name, PLUGIN_PASS_EXECUTION, before_pass, nullptr);
}

} // namespace era
