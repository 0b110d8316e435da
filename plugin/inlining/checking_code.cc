#include "plugin/inlining/checking_code.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/unreachable.h"

namespace era
{
namespace
{

/* __LINE__ in a macro's call of several lines need not be the line of the call. */
const int LINE_TOLERANCE = 12;
const unsigned MAX_FAILURE_BLOCKS = 4;

/* Of the run-time libraries of GCC's own front ends. */
const char *const handler_prefixes[] = {
    "_gfortran_runtime_error", "_gfortran_os_error",
    "__gnat_rcheck_",          "system__assertions__raise_assert_failure",
    "_d_arraybounds",          "_d_assert"};

bool passes_its_own_line(const gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
        tree argument = gimple_call_arg(call, i);
        if (TREE_CODE(argument) == INTEGER_CST && !integer_zerop(argument) &&
            wi::leu_p(wi::abs(wi::to_widest(argument) - gimple_lineno(call)), LINE_TOLERANCE))
            return true;
    }
    return false;
}

/* As the handler of any `assert` does. */
bool passes_its_own_place(const gcall *call)
{
    bool has_text = false;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        has_text |= TREE_CODE(gimple_call_arg(call, i)) == ADDR_EXPR;
    return has_text && passes_its_own_line(call);
}

bool passes_its_own_file(const gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call) && gimple_filename(call); i++) {
        const char *text = c_getstr(gimple_call_arg(call, i));
        if (text && !strcmp(lbasename(text), lbasename(gimple_filename(call))))
            return true;
    }
    return false;
}

/* An assertion that writes its own message, piece by piece. */
bool prints_its_own_place(edge failure)
{
    bool has_file = false;
    bool has_line = false;
    for (gimple *statement : statements_of(blocks_of_failure(failure)))
        if (auto *call = dyn_cast<gcall *>(statement)) {
            has_file |= passes_its_own_file(call);
            has_line |= passes_its_own_line(call);
        }
    return has_file && has_line;
}

tree symbol_of(tree declaration)
{
    return DECL_ASSEMBLER_NAME_SET_P(declaration) ? DECL_ASSEMBLER_NAME(declaration)
                                                  : DECL_NAME(declaration);
}

bool has_prefix(tree name, const char *prefix)
{
    return name && !strncmp(IDENTIFIER_POINTER(name), prefix, strlen(prefix));
}

/* Ada's libraries write their checks by hand, and raise what the language's own checks do. */
bool raises_check_exception(const gcall *call)
{
    tree first = gimple_call_num_args(call) ? gimple_call_arg(call, 0) : NULL_TREE;
    if (!first || TREE_CODE(first) != ADDR_EXPR || !VAR_P(TREE_OPERAND(first, 0)) ||
        !has_prefix(symbol_of(gimple_call_fndecl(call)), "__gnat_raise_exception"))
        return false;
    tree exception = symbol_of(TREE_OPERAND(first, 0));
    return has_prefix(exception, "constraint_error") || has_prefix(exception, "program_error");
}

/* Follows the straight line from a block that does not return. */
bool starts_report(basic_block block)
{
    for (unsigned distance = 0; distance < MAX_FAILURE_BLOCKS; distance++) {
        for (gimple *statement : statements_of({block}))
            if (is_a<gcall *>(statement) && reports_fault(as_a<gcall *>(statement)))
                return true;
        if (!single_succ_p(block) || (single_succ_edge(block)->flags & EDGE_COMPLEX))
            break;
        block = single_succ(block);
    }
    return false;
}

/* GCC moves a handler's call into a stub of its own, which calls no further stub. */
bool is_failure_stub(tree callee)
{
    cgraph_node *node = cgraph_node::get(callee);
    function *stub = DECL_STRUCT_FUNCTION(callee);
    return node && node->split_part && TREE_THIS_VOLATILE(callee) && stub && stub->cfg &&
           starts_report(single_succ(ENTRY_BLOCK_PTR_FOR_FN(stub)));
}

class unchecked_function
{
  public:
    explicit unchecked_function(function *fun);
    bool has_checks() const
    {
        return check_count;
    }
    void find_needed();
    bool needs(gimple *statement)
    {
        return needed.contains(statement);
    }

  private:
    void visit_blocks();
    bool is_root(gimple *statement);
    basic_block next_with_work(basic_block block) const;

    function *fun;
    std::vector<basic_block> postorder; /* of the blocks that are reached while no check fails */
    std::vector<edge> failures;         /* by block */
    std::vector<basic_block> shortcuts; /* by block: where to go instead, if it only checks */
    hash_set<gimple *> needed;
    unsigned check_count = 0;
};

unchecked_function::unchecked_function(function *fun)
    : fun(fun), failures(last_basic_block_for_fn(fun)), shortcuts(failures.size())
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun) {
        edge failure = test_of(block) ? failure_edge(test_of(block)) : nullptr;
        if (failure && (starts_report(failure->dest) || prints_its_own_place(failure)) &&
            !starts_report(other_edge(failure)->dest)) {
            failures[block->index] = failure;
            check_count++;
        }
        /* From GCC 15 each size () states a range, which would keep all that it reads needed. */
        for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++)
            if (breaks_assumption(EDGE_SUCC(block, i)))
                failures[block->index] = EDGE_SUCC(block, i);
    }
}

void unchecked_function::visit_blocks()
{
    std::vector<bool> seen(failures.size());
    std::vector<std::pair<basic_block, unsigned>> stack(1, {ENTRY_BLOCK_PTR_FOR_FN(fun), 0});
    while (!stack.empty()) {
        basic_block block = stack.back().first;
        if (stack.back().second == EDGE_COUNT(block->succs)) {
            if (block->index >= NUM_FIXED_BLOCKS)
                postorder.push_back(block);
            stack.pop_back();
            continue;
        }
        edge e = EDGE_SUCC(block, stack.back().second++);
        if (e != failures[block->index] && !seen[e->dest->index]) {
            seen[e->dest->index] = true;
            stack.emplace_back(e->dest, 0);
        }
    }
}

basic_block unchecked_function::next_with_work(basic_block block) const
{
    return shortcuts[block->index] ? shortcuts[block->index] : block;
}

/* In `assert (a || b)` both ways from the test of `a` lead to the same work. */
bool unchecked_function::is_root(gimple *statement)
{
    basic_block block = gimple_bb(statement);
    if (is_a<gcond *>(statement))
        return !failures[block->index] && next_with_work(EDGE_SUCC(block, 0)->dest) !=
                                              next_with_work(EDGE_SUCC(block, 1)->dest);
    if (is_a<glabel *>(statement) || gimple_code(statement) == GIMPLE_PREDICT)
        return false;
    return gimple_vdef(statement) || !gimple_get_lhs(statement) ||
           gimple_has_volatile_ops(statement);
}

void unchecked_function::find_needed()
{
    visit_blocks();
    std::vector<gimple *> pending;
    for (basic_block block : postorder) {
        size_t count = pending.size();
        for (gimple *statement : statements_of({block}))
            if (is_root(statement) && !needed.add(statement))
                pending.push_back(statement);
        bool chooses = false;
        for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
            chooses |= !virtual_operand_p(gimple_phi_result(at.phi()));
        if (count != pending.size() || chooses || !EDGE_COUNT(block->succs))
            continue;
        edge onward = failures[block->index] ? other_edge(failures[block->index])
                      : test_of(block)       ? EDGE_SUCC(block, 0)
                                             : find_fallthru_edge(block->succs);
        shortcuts[block->index] = onward ? next_with_work(onward->dest) : nullptr;
    }
    while (!pending.empty()) {
        gimple *statement = pending.back();
        pending.pop_back();
        for (tree name : names_used_by(statement))
            if (!SSA_NAME_IS_DEFAULT_DEF(name) && !needed.add(SSA_NAME_DEF_STMT(name)))
                pending.push_back(SSA_NAME_DEF_STMT(name));
    }
}

} // namespace

bool reports_fault(const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (!callee)
        return false;
    if (gimple_call_builtin_p(call, BUILT_IN_TRAP) || gimple_call_builtin_p(call, BUILT_IN_ABORT) ||
        passes_its_own_place(call) || raises_check_exception(call))
        return true;
    if (is_failure_stub(callee))
        return true;
    for (const char *prefix : handler_prefixes)
        if (has_prefix(symbol_of(callee), prefix))
            return true;
    return false;
}

std::vector<gimple *> checking_code_of(function *fun)
{
    std::vector<gimple *> code;
    unchecked_function unchecked(fun);
    if (!unchecked.has_checks())
        return code;
    unchecked.find_needed();
    for_each_statement(fun, [&](gimple *statement) {
        if (!unchecked.needs(statement) && !is_assumption(statement))
            code.push_back(statement);
    });
    return code;
}

} // namespace era
