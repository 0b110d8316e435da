#include "plugin/words/requirement.h"

#include "plugin/words/describe.h"
#include "plugin/words/quoting.h"

namespace era
{
namespace
{

const size_t MAX_CLAUSE = 100;
const unsigned MAX_DISTANCE = 24;

/* The call that reports the failure, also within a stub that GCC has split off. */
gcall *handler_after(edge failure)
{
    std::vector<basic_block> blocks = blocks_of_failure(failure);
    blocks.push_back(failure->dest);
    for (gimple *statement : statements_of(blocks)) {
        auto *call = dyn_cast<gcall *>(statement);
        if (!call || !reports_error(call))
            continue;
        tree callee = gimple_call_fndecl(call);
        cgraph_node *node = callee ? cgraph_node::get(callee) : nullptr;
        function *stub = node && node->split_part ? DECL_STRUCT_FUNCTION(callee) : nullptr;
        gcall *inner = stub && stub->cfg && stub != cfun
                           ? handler_after(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(stub)))
                           : nullptr;
        return inner ? inner : call;
    }
    return nullptr;
}

gcall *handler_of(gcond *test, bool passes_if)
{
    edge first = EDGE_SUCC(gimple_bb(test), 0);
    return handler_after(passes_if == ((first->flags & EDGE_TRUE_VALUE) != 0) ? other_edge(first)
                                                                              : first);
}

std::string name_of(const gcall *handler)
{
    tree callee = handler ? gimple_call_fndecl(handler) : NULL_TREE;
    return callee && DECL_NAME(callee) ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
}

/* Fortran's strings have no closing zero of their own. */
std::string string_in(tree argument)
{
    tree text =
        TREE_CODE(argument) == ADDR_EXPR ? get_base_address(TREE_OPERAND(argument, 0)) : NULL_TREE;
    return text && TREE_CODE(text) == STRING_CST
               ? std::string(TREE_STRING_POINTER(text),
                             strnlen(TREE_STRING_POINTER(text), TREE_STRING_LENGTH(text)))
               : "";
}

/* The last string that it is passed: a library's condition, or Fortran's message. */
std::string message_of(const gcall *handler)
{
    for (unsigned i = handler ? gimple_call_num_args(handler) : 0; i-- > 0;)
        if (!string_in(gimple_call_arg(handler, i)).empty())
            return string_in(gimple_call_arg(handler, i));
    return "";
}

bool ends_with(const std::string &text, const std::string &end)
{
    return text.size() >= end.size() && !text.compare(text.size() - end.size(), end.size(), end);
}

/* libstdc++ asserts `__n < this->size()` in the very function that the user has called. */
std::string in_callers_words(const std::string &condition, location_t location)
{
    std::vector<location_t> calls = inlined_calls(location);
    if (calls.empty() || !is_in_library(location) || is_in_library(calls.front()))
        return "";
    quoted_call call = quote_call(calls.front());
    if (call.whole.empty())
        return "";
    if (condition == "!empty()" || condition == "!this->empty()")
        return "!" + call.object + ".empty()";
    size_t link = condition.find(" <");
    if (link == std::string::npos || condition.find(' ') != link || call.argument.empty() ||
        !(ends_with(condition, " size()") || ends_with(condition, " this->size()")))
        return "";
    return call.argument + (condition[link + 2] == '=' ? " <= " : " < ") + call.object + ".size()";
}

/* "Index '%ld' of dimension 1 of array 'y' above upper bound of %ld" */
std::string for_fortran(const std::string &message, location_t location)
{
    size_t array = message.find("array '");
    size_t dimension = message.find("dimension ");
    if (array == std::string::npos || dimension == std::string::npos)
        return "";
    array += strlen("array '");
    std::string name = message.substr(array, message.find('\'', array) - array);
    std::string number = ", " + message.substr(dimension + strlen("dimension "), 1) + ")";
    if (message.find("mismatch") != std::string::npos)
        return quoted("size(" + name + number) + " conforms";
    std::string element = quote_element(location, name.substr(name.rfind('%') + 1));
    bool is_upper = message.find("above") != std::string::npos;
    bool is_lower = message.find("below") != std::string::npos;
    return (element.empty() ? "the index of " + quoted(name) : quoted(element)) +
           (is_upper   ? " is not above " + quoted("ubound(" + name + number)
            : is_lower ? " is not below " + quoted("lbound(" + name + number)
                       : " is within its bounds");
}

bool refuses_memory(const gcall *handler)
{
    std::string name = name_of(handler);
    return name == "__throw_length_error" || name == "__throw_bad_alloc" ||
           name == "__throw_bad_array_new_length" || name == "__cxa_throw_bad_array_new_length";
}

std::string by_quoting(gimple *check, const gcall *handler)
{
    location_t location = location_of(site{check, site::WHOLE});
    std::vector<location_t> own = own_places(location);
    std::string text = for_fortran(message_of(handler), location);
    if (!text.empty())
        return text;
    text = quote_source(own.empty() ? location : own.front());
    std::string name = name_of(handler);
    auto is = [&](const char *kind) { return strcasestr(name.c_str(), kind) != nullptr; };
    check_kind kind = classify_check(check);
    return (text.empty() ? "the code here" : quoted(text)) +
           (refuses_memory(handler) ? " asks for a size that there can be"
            : is("overflow") || kind == CHECK_ARITHMETIC || kind == CHECK_OVERFLOW
                ? " does not overflow"
            : is("index") || is("range") || kind == CHECK_BOUNDS ? " is in range"
            : is("access_check") || kind == CHECK_NULL           ? " has no null pointer"
                                                                 : " passes its check");
}

std::string by_operands(gcall *call)
{
    switch (classify_check(call)) {
    case CHECK_ARITHMETIC:
    case CHECK_OVERFLOW:
        return quoted(describe_computation(call)) + " does not overflow";
    case CHECK_NULL:
        return quoted(describe(gimple_call_arg(call, 0))) + " is non-null and aligned";
    case CHECK_POINTER:
        return "the step from " + quoted(describe(gimple_call_arg(call, 0))) + " does not wrap";
    case CHECK_OBJECT_SIZE:
        return quoted(describe(gimple_call_arg(call, 0))) + " points within its object";
    default: {
        limit_operands operands = limit_of_check(call);
        const char *lower = TYPE_UNSIGNED(TREE_TYPE(operands.value)) ? "" : "0 <= ";
        return quoted(lower + describe(operands.value) +
                      (operands.code == LT_EXPR ? " < " : " <= ") + describe(operands.limit));
    }
    }
}

/* GCC tests a product for overflow by adding a huge number. */
bool is_plain(const std::string &clause)
{
    const size_t MAX_DIGITS = 12;
    size_t digits = 0;
    for (char c : clause)
        if ((digits = ISDIGIT(c) ? digits + 1 : 0) > MAX_DIGITS)
            return false;
    return clause.size() <= MAX_CLAUSE && is_source_language(clause);
}

bool is_narrowed(tree value)
{
    gassign *conversion = computation_of(value);
    tree from = conversion && gimple_assign_cast_p(conversion)
                    ? TREE_TYPE(gimple_assign_rhs1(conversion))
                    : NULL_TREE;
    return from && INTEGRAL_TYPE_P(from) && INTEGRAL_TYPE_P(TREE_TYPE(value)) &&
           TYPE_PRECISION(from) > TYPE_PRECISION(TREE_TYPE(value));
}

/* Whether the earlier test reads as if it settled the check. */
bool seems_to_settle(const comparison &earlier, const std::string &clause)
{
    return !CONSTANT_CLASS_P(earlier.right) &&
           clause.find(describe(earlier.left)) != std::string::npos &&
           clause.find(describe(earlier.right)) != std::string::npos;
}

} // namespace

std::string quoted(const std::string &code)
{
    return "`" + code + "`";
}

std::string requirement(gimple *check, bool passes_if)
{
    auto *test = dyn_cast<gcond *>(check);
    gcall *handler = test ? handler_of(test, passes_if) : nullptr;
    std::string clause = in_callers_words(message_of(handler), gimple_location(check));
    if (!clause.empty())
        return quoted(clause);
    clause = test ? quoted(describe_test(test, passes_if)) : by_operands(as_a<gcall *>(check));
    return is_plain(clause) && !refuses_memory(handler) ? clause : by_quoting(check, handler);
}

std::string requirement(gimple *check)
{
    auto *test = dyn_cast<gcond *>(check);
    return requirement(check, !test || !branch_check(test).fails_if_true);
}

std::string misleading_test_before(gimple *check)
{
    basic_block block = gimple_bb(check);
    for (unsigned distance = 0; block && distance < MAX_DISTANCE;
         distance++, block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        gcond *test = single_pred_p(block) ? test_of(single_pred(block)) : nullptr;
        if (!test)
            continue;
        for (const comparison &part : comparisons_on(single_pred_edge(block)))
            if (part.left && (is_narrowed(part.left) || is_narrowed(part.right)) &&
                seems_to_settle(part, requirement(check)))
                return "line " +
                       std::to_string(LOCATION_LINE(location_of(site{test, site::WHOLE}))) +
                       " compares only the low " +
                       std::to_string(TYPE_PRECISION(TREE_TYPE(part.left))) + " bits" +
                       (current_dialect() == DIALECT_FORTRAN ? "; give `size` the argument `kind=8`"
                                                             : "");
    }
    return "";
}

std::string identity_of(gimple *check)
{
    auto *test = dyn_cast<gcond *>(check);
    if (!test)
        return std::to_string(classify_check(check));
    gcall *handler = failure_edge(test) ? handler_after(failure_edge(test)) : nullptr;
    return current_dialect() >= DIALECT_FORTRAN ? name_of(handler) + message_of(handler) : "";
}

} // namespace era
