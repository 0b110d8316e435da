/* Warnings about control flow: tests that always fail, and code that no run reaches. */
#include "plugin/gimple/checks.h"
#include "plugin/warn/warnings.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* How many straight-line blocks are searched for a statement. */
const int MAX_DISTANCE = 4;

/* The first statement that passes the test, from `at` on and before control forks or joins. */
gimple *find_ahead(basic_block block, gimple_stmt_iterator at,
                   const std::function<bool(gimple *)> &passes)
{
    for (int distance = 0; distance < MAX_DISTANCE; distance++) {
        for (; !gsi_end_p(at); gsi_next(&at))
            if (!is_gimple_debug(gsi_stmt(at)) && passes(gsi_stmt(at)))
                return gsi_stmt(at);
        edge next = find_fallthru_edge(block->succs);
        if (!next || !single_pred_p(next->dest) || next->dest->index < NUM_FIXED_BLOCKS)
            break;
        block = next->dest;
        at = gsi_start_bb(block);
    }
    return nullptr;
}

gimple *find_ahead(basic_block block, const std::function<bool(gimple *)> &passes)
{
    return find_ahead(block, gsi_start_bb(block), passes);
}

bool is_unreachable_mark(const gimple *statement)
{
    return gimple_call_builtin_p(statement, BUILT_IN_UNREACHABLE);
}

/* __assert_fail and its likes, in the C libraries and in GNAT's. */
bool fails_assertion(gimple *statement)
{
    return is_unreachable_mark(statement) ||
           (strstr(callee_name(statement), "_assert") && gimple_call_noreturn_p(statement));
}

edge edge_for(const gcond *test, bool outcome)
{
    edge first = EDGE_SUCC(gimple_bb(test), 0);
    return outcome == ((first->flags & EDGE_TRUE_VALUE) != 0) ? first
                                                              : EDGE_SUCC(gimple_bb(test), 1);
}

bool exits_normally(gimple *statement)
{
    return strstr(callee_name(statement), "exit") && gimple_call_num_args(statement) == 1 &&
           integer_zerop(gimple_call_arg(statement, 0));
}

/* A function may well end in a call that does not return; other code then runs into it too. */
bool reports_failure(basic_block block)
{
    for (edge way : *block->preds)
        if (!(way->flags & (EDGE_TRUE_VALUE | EDGE_FALSE_VALUE)))
            return false;
    return leads_to_handler(block) && !find_ahead(block, exits_normally);
}

/* In `assert(a || b)` a false b is no failure, as long as a can lead past it. */
bool can_be_bypassed(const gcond *test, basic_block passed, hash_set<edge> &closed)
{
    location_t location = gimple_location(test);
    for (int distance = 0; distance < MAX_DISTANCE; distance++) {
        for (edge way : *passed->preds) {
            auto *other = test_of(way->src);
            if (other && !closed.contains(way) &&
                (!from_macro_expansion_at(location) ||
                 expansion_point(gimple_location(other)) == expansion_point(location)))
                return true;
        }
        if (!single_succ_p(passed) || find_ahead(passed, [&](gimple *statement) {
                return gimple_bb(statement) == passed &&
                       (is_gimple_assign(statement) || is_gimple_call(statement));
            }))
            break;
        passed = single_succ(passed);
    }
    return false;
}

/* The edges from tests that no run takes. */
void add_closed_edges(const model &m, const era_findings &findings, hash_set<edge> &closed)
{
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind == ERA_FOUND_BRANCH)
            closed.add(
                edge_for(as_a<gcond *>(m.sites[finding.source].statement), !finding.outcome));
        for (unsigned k = 0; finding.kind == ERA_FOUND_UNREACHABLE &&
                             k < EDGE_COUNT(m.blocks[finding.source]->succs);
             k++)
            closed.add(EDGE_SUCC(m.blocks[finding.source], k));
    }
}

/* Where the front end marks nothing, a test is the user's if it reads a variable of its line. */
bool is_users_test(gimple *test)
{
    std::vector<gimple *> parts(1, test);
    for (size_t i = 0; i < parts.size() && i < MAX_DISTANCE && !is_c_family(); i++) {
        tree operand = NULL_TREE;
        ssa_op_iter uses;
        FOR_EACH_SSA_TREE_OPERAND(operand, parts[i], uses, SSA_OP_USE) {
            tree variable = variable_behind(operand);
            if (variable && is_named_by(test, variable))
                return true;
            if (!variable && is_gimple_assign(SSA_NAME_DEF_STMT(operand)))
                parts.push_back(SSA_NAME_DEF_STMT(operand));
        }
    }
    return is_c_family();
}

/* Tells dead code that the user wrote from the rest. */
class dead_code
{
  public:
    dead_code(const model &m, const era_findings &findings)
    {
        add_unreachable_blocks(m, findings, blocks);
        for_each_statement(m.fun, [&](gimple *statement) {
            if (!blocks.contains(gimple_bb(statement)) && is_written(statement))
                live_places.push_back(place_of(statement));
        });
        std::sort(live_places.begin(), live_places.end());
    }

    /* The statement to point at, or null. Code that reports an error is meant never to run, and a
     * clean-up that the compiler has copied may run elsewhere. */
    gimple *start_of(basic_block block)
    {
        if (!blocks.contains(block) || leads_to_handler(block) ||
            find_ahead(block, is_unreachable_mark))
            return nullptr;
        gimple *first = find_ahead(block, is_written);
        return first && !std::binary_search(live_places.begin(), live_places.end(), place_of(first))
                   ? first
                   : nullptr;
    }

  private:
    static std::pair<int, int> place_of(const gimple *statement)
    {
        expanded_location place = expand_location(gimple_location(statement));
        return {place.line, is_c_family() ? place.column : 0};
    }

    hash_set<basic_block> blocks;
    std::vector<std::pair<int, int>> live_places;
};

} // namespace

void find_failing_tests(const model &m, const era_findings &findings, const macro_lines &macros,
                        warning_list &found)
{
    hash_set<edge> closed;
    add_closed_edges(m, findings, closed);
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind != ERA_FOUND_BRANCH)
            continue;
        auto *test = as_a<gcond *>(m.sites[finding.source].statement);
        basic_block taken = edge_for(test, finding.outcome)->dest;
        basic_block passed = edge_for(test, !finding.outcome)->dest;
        gimple *assertion = find_ahead(taken, [](gimple *s) { return is_gimple_call(s); });
        bool asserts = assertion && fails_assertion(assertion);
        bool checks = is_written(test) && reports_failure(taken) && !leads_to_handler(passed) &&
                      !macros.touches_with_arguments(test);
        if ((!asserts && !checks) || can_be_bypassed(test, passed, closed))
            continue;
        /* What follows a test that passes may be an `assert(0)` of its own. */
        if (asserts && from_macro_expansion_at(gimple_location(assertion)) &&
            LOCATION_LINE(gimple_location(assertion)) !=
                LOCATION_LINE(location_of({test, site::WHOLE})))
            continue;
        const char *verdict = !asserts                         ? "this check always fails: "
                              : is_unreachable_mark(assertion) ? "this assumption never holds: "
                                                               : "this assertion always fails: ";
        found.add(asserts ? WARN_ASSERTION : WARN_CHECK,
                  expansion_point(location_of({test, site::WHOLE})),
                  verdict + quote(describe_test(test, !finding.outcome)) + " is false", &finding);
    }
}

/* A default is left alone: it is there for what cannot happen. So is a test of a setting. */
void find_dead_branches(const model &m, const era_findings &findings, warning_list &found)
{
    dead_code dead(m, findings);
    for (uint32_t i = 0; i < findings.count; i++) {
        const era_finding &finding = findings.at[i];
        if (finding.kind != ERA_FOUND_BRANCH && finding.kind != ERA_FOUND_CASE)
            continue;
        site place = m.sites[finding.source];
        gimple *first = nullptr;
        std::string fact;
        if (auto *test = dyn_cast<gcond *>(place.statement)) {
            if (!is_literal(gimple_cond_lhs(test)) || !is_literal(gimple_cond_rhs(test)))
                first = dead.start_of(edge_for(test, !finding.outcome)->dest);
            fact = quote(describe_test(test, !finding.outcome)) + " is never true";
        } else {
            auto *choice = as_a<gswitch *>(place.statement);
            if (!is_literal(gimple_switch_index(choice)))
                first = dead.start_of(gimple_switch_label_bb(m.fun, choice, place.index));
            fact = quote(gimple_switch_index(choice)) + " never matches its label";
        }
        if (first && is_written(place.statement) && is_users_test(place.statement))
            found.add(WARN_INACCESSIBLE, gimple_location(first),
                      "no run reaches this code: " + fact + " on line " +
                          std::to_string(LOCATION_LINE(gimple_location(place.statement))),
                      &finding);
    }
}

void find_code_after(gimple *error, warning_list &found)
{
    int line = LOCATION_LINE(gimple_location(error));
    int last_line = LOCATION_LINE(get_finish(gimple_location(error)));
    gimple *next = find_ahead(gimple_bb(error), gsi_for_stmt(error), [&](gimple *statement) {
        location_t location = gimple_location(statement);
        return is_written(statement) && gimple_code(statement) != GIMPLE_RETURN &&
               LOCATION_LINE(get_start(location)) > last_line;
    });
    if (next)
        found.add(WARN_INACCESSIBLE, gimple_location(next),
                  "no run reaches this code, because the division on line " + std::to_string(line) +
                      " fails");
}

} // namespace era
