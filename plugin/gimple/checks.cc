#include "plugin/gimple/checks.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

/* How many straight-line blocks may lie between a test and its handler. */
const int MAX_HANDLER_DISTANCE = 3;

/* How many tests and calls may lie between a test and its handler, if GCC expects it to pass. */
const unsigned MAX_FAILURE_STEPS = 48;
const int FAILURE_ODDS = 200;

const unsigned MAX_PARTS = 16;

bool is_fortified_copy(const gcall *call)
{
    if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL))
        return false;
    switch (DECL_FUNCTION_CODE(gimple_call_fndecl(call))) {
    case BUILT_IN_MEMCPY_CHK:
    case BUILT_IN_MEMPCPY_CHK:
    case BUILT_IN_MEMMOVE_CHK:
    case BUILT_IN_MEMSET_CHK:
    case BUILT_IN_STRNCPY_CHK:
    case BUILT_IN_STPNCPY_CHK:
    case BUILT_IN_SNPRINTF_CHK:
    case BUILT_IN_VSNPRINTF_CHK:
        return !integer_all_onesp(gimple_call_arg(call, 3));
    default:
        return false;
    }
}

check_kind classify_internal(const gcall *call)
{
    switch (gimple_call_internal_fn(call)) {
    case IFN_UBSAN_BOUNDS:
        return CHECK_BOUNDS;
    case IFN_UBSAN_CHECK_ADD:
    case IFN_UBSAN_CHECK_SUB:
    case IFN_UBSAN_CHECK_MUL:
        return gimple_call_lhs(call) ? CHECK_ARITHMETIC : NOT_A_CHECK;
    case IFN_ADD_OVERFLOW:
    case IFN_SUB_OVERFLOW:
    case IFN_MUL_OVERFLOW:
        return gimple_call_lhs(call) ? CHECK_OVERFLOW : NOT_A_CHECK;
    case IFN_UBSAN_NULL:
        return CHECK_NULL;
    case IFN_UBSAN_PTR:
        return CHECK_POINTER;
    case IFN_UBSAN_OBJECT_SIZE: {
        tree size = gimple_call_arg(call, 2);
        return TREE_CODE(size) == INTEGER_CST && !integer_all_onesp(size) ? CHECK_OBJECT_SIZE
                                                                          : NOT_A_CHECK;
    }
    default:
        return NOT_A_CHECK;
    }
}

bool is_only_a_check(basic_block block)
{
    gcond *test = single_pred_p(block) ? test_of(block) : nullptr;
    return test && statements_of({block}).size() == 1 && failure_edge(test);
}

bool starts_with(const char *string, const char *prefix)
{
    return !strncmp(string, prefix, strlen(prefix));
}

/* One follows the handler of a contract that is only observed. */
bool is_checkpoint(const gimple *call)
{
    tree callee = gimple_call_fndecl(call);
    return callee && DECL_NAME(callee) &&
           id_equal(DECL_NAME(callee), "__builtin_observable_checkpoint");
}

comparison with_outcome(gimple *statement, tree_code code, tree left, tree right, bool outcome)
{
    return {statement, outcome ? code : invert_tree_comparison(code, HONOR_NANS(left)), left,
            right};
}

} // namespace

/* The handlers of UBSan, Modula-2 and C++ contracts are not declared noreturn. */
bool reports_error(const gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (gimple_call_builtin_p(call, BUILT_IN_UNREACHABLE))
        return false;
    if (gimple_call_noreturn_p(call))
        return true;
    const char *name = callee && DECL_NAME(callee) ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
    return starts_with(name, "__builtin___ubsan_handle_") ||
           !strcmp(name, "handle_contract_violation") || starts_with(name, "__tu_has_violation") ||
           !strcmp(name, "__tu_terminate_wrapper") ||
           (strstr(name, "M2RTS_") && strstr(name, "Exception"));
}

bool formats_into_buffer(const gimple *call)
{
    tree callee = gimple_call_fndecl(call);
    const char *name = callee && DECL_NAME(callee) ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
    return strstr(name, "sprintf") || strstr(name, "snprintf");
}

bool accesses_are_checked()
{
    return flag_sanitize & (SANITIZE_ADDRESS | SANITIZE_HWADDRESS | SANITIZE_THREAD);
}

check_kind classify_check(const gimple *statement)
{
    const auto *call = dyn_cast<const gcall *>(statement);
    if (!call)
        return NOT_A_CHECK;
    if (!gimple_call_internal_p(call))
        return is_fortified_copy(call) ? CHECK_FORTIFIED : NOT_A_CHECK;
    check_kind kind = classify_internal(call);
    for (unsigned i = 0; kind && i < gimple_call_num_args(call); i++)
        if (!is_supported_type(TREE_TYPE(gimple_call_arg(call, i))))
            return NOT_A_CHECK;
    bool has_result = kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW;
    if (has_result &&
        (TREE_CODE(gimple_call_lhs(call)) != SSA_NAME || !is_supported_type(checked_type(call)) ||
         TYPE_PRECISION(checked_type(call)) < 2))
        return NOT_A_CHECK;
    return kind;
}

tree_code checked_operation(const gcall *call)
{
    internal_fn function = gimple_call_internal_fn(call);
    if (function == IFN_UBSAN_CHECK_ADD || function == IFN_ADD_OVERFLOW)
        return PLUS_EXPR;
    return function == IFN_UBSAN_CHECK_SUB || function == IFN_SUB_OVERFLOW ? MINUS_EXPR : MULT_EXPR;
}

tree checked_type(const gcall *call)
{
    tree type = TREE_TYPE(gimple_call_lhs(call));
    return TREE_CODE(type) == COMPLEX_TYPE ? TREE_TYPE(type) : type;
}

bool check_is_fatal(const gcall *call)
{
    unsigned sanitizer = 0;
    switch (classify_check(call)) {
    case CHECK_BOUNDS:
        sanitizer = SANITIZE_BOUNDS;
        break;
    case CHECK_ARITHMETIC:
        /* GCC is about to delete one whose result is unused. */
        if (has_zero_uses(gimple_call_lhs(call)))
            return false;
        sanitizer = SANITIZE_SI_OVERFLOW;
        break;
    case CHECK_NULL:
        sanitizer = SANITIZE_NULL;
        break;
    case CHECK_POINTER:
        sanitizer = SANITIZE_POINTER_OVERFLOW;
        break;
    default: /* these let some operands through that are over their limit */
        return false;
    }
    /* One handler serves the null and the alignment check. */
    unsigned sharing = sanitizer == SANITIZE_NULL ? sanitizer | SANITIZE_ALIGNMENT : sanitizer;
    return sanitize_flags_p(sanitizer) &&
           (sanitizer_traps(sanitizer) || !(flag_sanitize_recover & sharing));
}

limit_operands limit_of_check(const gcall *call)
{
    if (classify_check(call) != CHECK_FORTIFIED)
        return {gimple_call_arg(call, 1),
                classify_check(call) == CHECK_BOUNDS && BOUNDS_CHECK_HAS_LENGTH ? LT_EXPR : LE_EXPR,
                gimple_call_arg(call, 2)};
    bool prints = gimple_call_builtin_p(call, BUILT_IN_SNPRINTF_CHK) ||
                  gimple_call_builtin_p(call, BUILT_IN_VSNPRINTF_CHK);
    return {gimple_call_arg(call, prints ? 1 : 2), LE_EXPR, gimple_call_arg(call, 3)};
}

unsigned HOST_WIDE_INT checked_alignment(const gcall *call)
{
    unsigned HOST_WIDE_INT wanted = tree_to_uhwi(gimple_call_arg(call, 2));
    return wanted > get_pointer_alignment(gimple_call_arg(call, 0)) / BITS_PER_UNIT ? wanted : 1;
}

bool leads_to_handler(basic_block block)
{
    for (int distance = 0; distance < MAX_HANDLER_DISTANCE && block->index >= NUM_FIXED_BLOCKS;
         distance++) {
        gimple_stmt_iterator at = gsi_last_nondebug_bb(block);
        auto *call = gsi_end_p(at) ? nullptr : dyn_cast<gcall *>(gsi_stmt(at));
        if (call && reports_error(call))
            return true;
        /* A handler that returns may be followed by what PRE put on its edge. */
        for (; !gsi_end_p(at) && single_pred_p(block); gsi_prev_nondebug(&at))
            if (is_gimple_call(gsi_stmt(at)) && !is_checkpoint(gsi_stmt(at)))
                return reports_error(as_a<gcall *>(gsi_stmt(at)));
        if (!single_succ_p(block))
            break;
        block = single_succ(block);
    }
    return false;
}

bool is_guardable_check(gimple *statement)
{
    if (auto *test = dyn_cast<gcond *>(statement))
        return failure_edge(test);
    check_kind kind = classify_check(statement);
    return kind != NOT_A_CHECK && kind != CHECK_OVERFLOW;
}

basic_block start_of_check(gimple *check)
{
    basic_block block = gimple_bb(check);
    if (!is_a<gcond *>(check))
        return block;
    basic_block passed = block;
    for (int distance = 0;
         distance < MAX_HANDLER_DISTANCE && (passed == block || is_only_a_check(passed));
         distance++)
        passed = other_edge(failure_edge(test_of(passed)))->dest;
    basic_block first = block;
    for (int distance = 0; distance < MAX_HANDLER_DISTANCE && single_pred_p(first); distance++) {
        first = single_pred(first);
        if (find_edge(first, passed) && !is_only_a_check(first))
            return first;
        if (!is_only_a_check(first))
            break;
    }
    passed = other_edge(failure_edge(as_a<gcond *>(check)))->dest;
    return single_pred_p(block) && find_edge(single_pred(block), passed) ? single_pred(block)
                                                                         : block;
}

std::vector<basic_block> blocks_of_failure(edge taken)
{
    std::vector<basic_block> blocks(1, taken->dest);
    unsigned steps = 0;
    bool reports = false;
    for (size_t next = 0; next < blocks.size(); next++) {
        basic_block block = blocks[next];
        if (block->index < NUM_FIXED_BLOCKS || block == taken->src)
            return {};
        gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
        steps += last && !is_gimple_assign(last) && !is_a<glabel *>(last);
        reports |= last && is_a<gcall *>(last) && reports_error(as_a<gcall *>(last));
        for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
            edge e = EDGE_SUCC(block, i);
            if (steps > MAX_FAILURE_STEPS || (e->flags & EDGE_ABNORMAL))
                return {};
            if (!(e->flags & EDGE_EH) && !contains(blocks, e->dest))
                blocks.push_back(e->dest);
        }
    }
    return reports ? blocks : std::vector<basic_block>();
}

edge failure_edge(const gcond *test)
{
    edge failure = nullptr;
    for (unsigned i = 0; i < EDGE_COUNT(gimple_bb(test)->succs); i++) {
        edge e = EDGE_SUCC(gimple_bb(test), i);
        if (leads_to_handler(e->dest) && (!failure || e->probability < failure->probability))
            failure = e;
    }
    /* A handler may first have to build its message, or its exception. */
    for (unsigned i = 0; i < EDGE_COUNT(gimple_bb(test)->succs) && !failure; i++) {
        edge e = EDGE_SUCC(gimple_bb(test), i);
        if (e->probability <= profile_probability::guessed_always().apply_scale(1, FAILURE_ODDS) &&
            !blocks_of_failure(e).empty())
            failure = e;
    }
    /* That code has tests of its own. */
    bool has_failed = failure && gimple_bb(test)->count == profile_count::zero() &&
                      !blocks_of_failure(other_edge(failure)).empty();
    return has_failed ? nullptr : failure;
}

branch_check::branch_check(gcond *test)
    : test(test), fails_if_true(failure_edge(test)->flags & EDGE_TRUE_VALUE)
{
}

edge branch_check::failure() const
{
    edge first = EDGE_SUCC(gimple_bb(test), 0);
    return fails_if_true == ((first->flags & EDGE_TRUE_VALUE) != 0) ? first : other_edge(first);
}

edge branch_check::passing() const
{
    return other_edge(failure());
}

gcall *overflow_test(gassign *part, tree_code which)
{
    if (!part || gimple_assign_rhs_code(part) != which)
        return nullptr;
    tree pair = TREE_OPERAND(gimple_assign_rhs1(part), 0);
    return TREE_CODE(pair) == SSA_NAME && classify_check(SSA_NAME_DEF_STMT(pair)) == CHECK_OVERFLOW
               ? as_a<gcall *>(SSA_NAME_DEF_STMT(pair))
               : nullptr;
}

std::vector<comparison> comparisons_on(edge taken)
{
    auto *test = test_of(taken->src);
    std::vector<comparison> parts;
    std::vector<comparison> pending(1, with_outcome(test, gimple_cond_code(test),
                                                    gimple_cond_lhs(test), gimple_cond_rhs(test),
                                                    taken->flags & EDGE_TRUE_VALUE));
    for (size_t next = 0; next < pending.size(); next++) {
        comparison c = pending[next];
        bool tests_flag = (c.code == EQ_EXPR || c.code == NE_EXPR) && integer_zerop(c.right);
        gassign *flag = tests_flag && next < MAX_PARTS ? assignment_to(c.left) : nullptr;
        tree_code code = flag ? gimple_assign_rhs_code(flag) : ERROR_MARK;
        bool outcome = c.code == NE_EXPR;
        if (gcall *operation = outcome ? nullptr : overflow_test(flag, IMAGPART_EXPR))
            parts.push_back({operation, ERROR_MARK, NULL_TREE, NULL_TREE});
        else if (flag && TREE_CODE_CLASS(code) == tcc_comparison)
            pending.push_back(with_outcome(flag, code, gimple_assign_rhs1(flag),
                                           gimple_assign_rhs2(flag), outcome));
        else if (flag && code == (outcome ? BIT_AND_EXPR : BIT_IOR_EXPR) &&
                 TREE_CODE(TREE_TYPE(c.left)) == BOOLEAN_TYPE)
            for (tree half : {gimple_assign_rhs1(flag), gimple_assign_rhs2(flag)})
                pending.push_back({c.statement, c.code, half, c.right});
        else
            parts.push_back(c);
    }
    return parts;
}

} // namespace era
