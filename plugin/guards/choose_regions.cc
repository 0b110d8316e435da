/* Which regions to version, of what the loops' own guards have left. A region starts at a loop or
 * at a check, and takes in the checks that can only be reached from there. */
#include "plugin/edit/quiet/judged_calls.h"
#include "plugin/gimple/checks.h"
#include "plugin/gimple/immediates.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/unreachable.h"
#include "plugin/guards/guess/loop_costs.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/guards/versioning.h"

#include <predict.h>
#include <tree-inline.h>

namespace era
{
namespace
{

/* Instructions in a region with loops, and in one without. */
const unsigned MAX_SIZE = 320, MAX_STRAIGHT_SIZE = 100;
const unsigned MIN_CHECKS = 3, MAX_ATTEMPTS = 2;

/* How far to look for checks that have a value in common: ahead, and into their operands. */
const size_t NEIGHBOURHOOD = 6, MAX_SLICE = 10;

/* Each entry must save this many instructions, and this part of what the region takes. */
const double MIN_GAIN = 3, MIN_SHARE = 0.08;

std::vector<gimple *> checks_in(const std::vector<basic_block> &blocks)
{
    std::vector<gimple *> checks;
    for (gimple *statement : statements_of(blocks))
        if (is_guardable_check(statement))
            checks.push_back(statement);
    return checks;
}

bool is_arithmetic(gimple *statement)
{
    return is_computation(statement) || classify_check(statement) == CHECK_OVERFLOW ||
           classify_check(statement) == CHECK_ARITHMETIC;
}

bool have_common_operand(gimple *first, gimple *second)
{
    std::vector<tree> own = slice_of(names_used_by(first), MAX_SLICE, is_arithmetic);
    for (tree name : slice_of(names_used_by(second), MAX_SLICE, is_arithmetic))
        if (contains(own, name))
            return true;
    return false;
}

/* A veil stands before a guard, and so before two versions of one loop. */
bool may_be_in_region(basic_block block)
{
    std::vector<gimple *> statements = statements_of({block});
    return EDGE_COUNT(block->succs) && !is_in_fallback(block) && !bb_has_abnormal_pred(block) &&
           !bb_has_eh_pred(block) && !find_edge(block, EXIT_BLOCK_PTR_FOR_FN(cfun)) &&
           !leads_to_handler(block) && can_copy_bbs_p(&block, 1) && !block->loop_father->simduid &&
           std::all_of(statements.begin(), statements.end(), [](gimple *statement) {
               return can_be_copied(statement) && !is_mark(statement, MARK_VEIL);
           });
}

/* Takes out each block that some other way leads to, and so each loop of which a part is out. */
void keep_single_entry(std::vector<basic_block> &blocks)
{
    for (size_t count = 0; count != blocks.size();) {
        count = blocks.size();
        hash_set<basic_block> inside;
        for (basic_block block : blocks)
            inside.add(block);
        auto is_entered = [&](basic_block block) {
            for (unsigned i = 0; i < EDGE_COUNT(block->preds); i++)
                if (!inside.contains(EDGE_PRED(block, i)->src))
                    return true;
            return false;
        };
        blocks.erase(std::remove_if(blocks.begin() + 1, blocks.end(), is_entered), blocks.end());
    }
}

void keep_ways_to(std::vector<basic_block> &blocks, const std::vector<gimple *> &checks)
{
    std::vector<basic_block> kept(1, blocks.front());
    auto keep = [&](basic_block block) {
        if (!contains(kept, block))
            kept.push_back(block);
    };
    for (gimple *check : checks)
        keep(gimple_bb(check));
    for (size_t next = 1; next < kept.size(); next++)
        for (unsigned i = 0; i < EDGE_COUNT(kept[next]->preds); i++)
            keep(EDGE_PRED(kept[next], i)->src);
    blocks.erase(std::remove_if(blocks.begin(), blocks.end(),
                                [&](basic_block block) { return !contains(kept, block); }),
                 blocks.end());
}

/* Returns the new block that starts with what the check computes after its last load. */
basic_block split_before(gimple *check)
{
    gimple_stmt_iterator at = gsi_for_stmt(check);
    do
        gsi_prev_nondebug(&at);
    while (!gsi_end_p(at) && is_arithmetic(gsi_stmt(at)) && !is_guardable_check(gsi_stmt(at)));
    return split_block(gimple_bb(check), gsi_stmt(at))->dest;
}

/* Whether the block leads straight into a cycle. */
bool starts_cycle(basic_block block)
{
    if (single_succ_p(block) && loop_outer(single_succ(block)->loop_father) == block->loop_father)
        return true;
    for (basic_block next = first_dom_son(CDI_DOMINATORS, block); next;
         next = next_dom_son(CDI_DOMINATORS, next))
        if ((next->flags & ~block->flags) & BB_IRREDUCIBLE_LOOP)
            return true;
    return false;
}

class chooser
{
  public:
    chooser(function *fun, const options &settings);
    std::vector<guarded_choice> run(size_t allowed);

  private:
    std::vector<basic_block> grow(size_t position, bool with_cycles);
    bool is_worth(const region &area, const std::vector<check_part> &parts, double guard) const;
    void try_guard(std::vector<basic_block> blocks);
    void try_cycle(size_t position);
    bool has_neighbours(size_t index) const;
    void try_check(size_t position, size_t index);

    const options &settings;
    loop_costs costs;
    std::vector<basic_block> order; /* reverse postorder */
    std::vector<gimple *> checks;   /* in that order */
    std::vector<basic_block> printed;
    bool may_need_unrolling;
    hash_set<basic_block> taken;
    hash_set<gimple *> tried; /* the checks that an earlier start could cover */
    std::vector<guarded_choice> chosen;
};

chooser::chooser(function *fun, const options &settings)
    : settings(settings), costs(fun), printed(blocks_with_printed_ranges(fun)),
      may_need_unrolling(may_need_constants(fun))
{
    std::vector<int> numbers(n_basic_blocks_for_fn(fun));
    int count = pre_and_rev_post_order_compute_fn(fun, nullptr, numbers.data(), false);
    for (int i = 0; i < count; i++)
        order.push_back(BASIC_BLOCK_FOR_FN(fun, numbers[i]));
    checks = checks_in(order);
}

/* The blocks from one on, as far as the last check. */
std::vector<basic_block> chooser::grow(size_t position, bool with_cycles)
{
    basic_block first = order[position];
    class loop *outer = first->loop_father;
    std::vector<basic_block> blocks(1, first);
    unsigned size = 0;
    unsigned limit = std::min(with_cycles ? MAX_SIZE : MAX_STRAIGHT_SIZE, settings.copy_size);
    for (size_t i = position + 1; i < std::min(order.size(), position + limit / 2); i++) {
        basic_block block = order[i];
        bool repeats =
            block->loop_father != outer || ((block->flags & ~first->flags) & BB_IRREDUCIBLE_LOOP);
        if (!dominated_by_p(CDI_DOMINATORS, block, first) || !flow_bb_inside_loop_p(outer, block) ||
            (repeats && !with_cycles) ||
            (repeats && may_need_unrolling && may_be_unrolled_fully(block->loop_father)) ||
            taken.contains(block) || !may_be_in_region(block))
            continue;
        size += estimate_num_insns_seq(bb_seq(block), &eni_size_weights);
        if (size > limit)
            break;
        blocks.push_back(block);
    }
    keep_single_entry(blocks);
    keep_ways_to(blocks, checks_in(blocks));
    return blocks;
}

bool chooser::is_worth(const region &area, const std::vector<check_part> &parts, double guard) const
{
    double time = 0;
    for (gimple *statement : statements_of(area.body))
        time += costs.frequency(gimple_bb(statement)) *
                estimate_num_insns(statement, &eni_time_weights);
    double gain = costs.cost_of(parts) + costs.cost_of_operands(parts) - guard;
    return gain >= MIN_GAIN * costs.frequency(area.head) && gain >= MIN_SHARE * time;
}

void chooser::try_guard(std::vector<basic_block> blocks)
{
    std::vector<gimple *> refused;
    for (unsigned count = 1; count <= MAX_ATTEMPTS && may_be_in_region(blocks.front()); count++) {
        std::unique_ptr<guard_conditions> source(
            new guard_conditions(region(blocks), false, true, refused));
        std::vector<gimple *> covered;
        for (const check_part &part : source->parts)
            if (part.is_covered) {
                tried.add(part.check);
                covered.push_back(part.check);
            }
        /* What follows the last of them may be what shows that the guard's values are set. */
        std::vector<basic_block> fewer = blocks;
        keep_ways_to(fewer, covered);
        std::unique_ptr<guard_conditions> smaller(
            fewer.size() < blocks.size() && !covered.empty()
                ? new guard_conditions(region(fewer), false, true, refused)
                : nullptr);
        if (smaller && costs.cost_of(smaller->parts) >= costs.cost_of(source->parts)) {
            source = std::move(smaller);
            blocks = fewer;
        }
        const region &area = source->fixed.area;
        if (covered.empty() || !source->is_complete ||
            !is_worth(area, source->parts, costs.least_cost_of_guard(*source)))
            return;
        std::unique_ptr<guard_proof> outcome(new guard_proof(*source, settings));
        if (outcome->is_valid && (outcome->failures.empty() || count == MAX_ATTEMPTS) &&
            !outcome->stops_a_loop &&
            is_worth(area, outcome->proved,
                     costs.cost_of_guard(outcome->code.statements, outcome->tests, area)) &&
            can_test_operands(outcome->tests) && outcome->prove_loads_safe()) {
            for (basic_block block : blocks)
                taken.add(block);
            chosen.push_back({std::move(source), std::move(outcome)});
            return;
        }
        outcome->code.remove();
        if (outcome->failures.empty())
            return;
        refused.insert(refused.end(), outcome->failures.begin(), outcome->failures.end());
    }
}

void chooser::try_cycle(size_t position)
{
    basic_block first = order[position];
    std::vector<basic_block> blocks = grow(position, true);
    std::vector<gimple *> found = checks_in({blocks.begin() + 1, blocks.end()});
    class loop *loop = single_succ_p(first) ? single_succ(first)->loop_father : nullptr;
    auto is_in_loop = [&](gimple *check) {
        return loop && flow_bb_inside_loop_p(loop, gimple_bb(check));
    };
    size_t inside = std::count_if(found.begin(), found.end(), is_in_loop);
    bool is_natural = loop && loop != first->loop_father;
    /* A loop on its own has had its turn. */
    if (found.empty() || (is_natural && (!inside || found.size() < inside + MIN_CHECKS - 1 ||
                                         tried.contains(found.front()))))
        return;
    gimple *last = gsi_stmt(gsi_last_bb(first));
    if (last && stmt_ends_bb_p(last) && !is_ctrl_stmt(last))
        return;
    blocks[0] = order[position] =
        last && is_ctrl_stmt(last) ? split_before(last) : split_block(first, last)->dest;
    try_guard(blocks);
}

bool chooser::has_neighbours(size_t index) const
{
    unsigned count = 1;
    for (size_t i = index + 1;
         i < std::min(checks.size(), index + NEIGHBOURHOOD) && count < MIN_CHECKS; i++)
        count += gimple_bb(checks[i])->loop_father == gimple_bb(checks[index])->loop_father &&
                 dominated_by_p(CDI_DOMINATORS, gimple_bb(checks[i]), gimple_bb(checks[index])) &&
                 (have_common_operand(checks[i], checks[i - 1]) ||
                  have_common_operand(checks[i], checks[index]));
    return count == MIN_CHECKS;
}

void chooser::try_check(size_t position, size_t index)
{
    if (tried.contains(checks[index]) || !has_neighbours(index))
        return;
    order[position] = split_before(checks[index]);
    gimple *last = gsi_stmt(gsi_last_bb(order[position]));
    if (is_a<greturn *>(last))
        split_before(last);
    try_guard(grow(position, false));
}

std::vector<guarded_choice> chooser::run(size_t allowed)
{
    size_t index = 0;
    for (size_t position = 0; position < order.size(); position++) {
        auto is_open = [&] {
            basic_block block = order[position];
            /* A guard has GCC forget the ranges of all that comes before it. */
            return chosen.size() < allowed && !taken.contains(block) &&
                   optimize_bb_for_speed_p(block) &&
                   std::none_of(printed.begin(), printed.end(), [&](basic_block earlier) {
                       return dominated_by_p(CDI_DOMINATORS, block, earlier);
                   });
        };
        size_t end = index + checks_in({order[position]}).size();
        for (; index < end; index++)
            if (is_open())
                try_check(position, index);
        if (starts_cycle(order[position]) && is_open())
            try_cycle(position);
    }
    return std::move(chosen);
}

} // namespace

bool may_have_regions(function *fun)
{
    unsigned count = 0;
    for_each_statement(fun, [&](gimple *statement) { count += is_guardable_check(statement); });
    return count && !needs_constants(fun);
}

std::vector<guarded_choice> choose_regions(function *fun, const options &settings, size_t allowed)
{
    return chooser(fun, settings).run(allowed);
}

} // namespace era
