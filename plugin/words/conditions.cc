/* Comparisons, and the tests that GCC has made of several. */
#include "plugin/gimple/checks.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

struct relation {
    std::string left;
    tree_code code; /* ERROR_MARK if `left` says it all */
    std::string right;

    std::string text() const
    {
        return code == ERROR_MARK ? left : left + " " + operator_text(code) + " " + right;
    }
};

/* In brackets only where a comparison would bind more tightly. */
std::string side_text(const std::string &text)
{
    std::string bracketed = operand_text(text);
    for (const char *loose : {" & ", " | ", " ^ ", " ? ", " < ", " > ", "= "})
        if (text.find(loose) != std::string::npos)
            return bracketed;
    return text;
}

std::string range_text(const std::string &low, const std::string &value, const std::string &high)
{
    if (current_dialect() != DIALECT_ADA)
        return low + " <= " + side_text(value) + " <= " + high;
    size_t mark = low.rfind("'First");
    std::string whole = mark == std::string::npos ? "" : low.substr(0, mark);
    std::string dimension = mark == std::string::npos ? "" : low.substr(mark + strlen("'First"));
    return value + " in " +
           (!whole.empty() && high == whole + "'Last" + dimension ? whole + "'Range" + dimension
                                                                  : low + " .. " + high);
}

bool comes_from_signed(tree value)
{
    for (gassign *step = computation_of(value); step; step = computation_of(value)) {
        if (!gimple_assign_cast_p(step) && gimple_assign_rhs_code(step) != PLUS_EXPR)
            break;
        value = gimple_assign_rhs1(step);
        if (!TYPE_UNSIGNED(TREE_TYPE(value)))
            return true;
    }
    return false;
}

/* GCC writes `low <= x && x <= high` as one unsigned test of `x - low`. */
bool is_range_test(tree_code code, tree left, tree right, const sum &value)
{
    return code == LE_EXPR && TREE_CODE(right) == INTEGER_CST && INTEGRAL_TYPE_P(TREE_TYPE(left)) &&
           TYPE_UNSIGNED(TREE_TYPE(left)) && !has_source_name(left) && !value.is_constant() &&
           (comes_from_signed(left) || value.constant < 0);
}

/* The lesser side comes first, unless it is a constant. */
relation ordered(const std::string &left, tree_code code, const std::string &right, bool is_fixed)
{
    if ((code == GT_EXPR || code == GE_EXPR) && !is_fixed)
        return {side_text(right), swap_tree_comparison(code), side_text(left)};
    return {side_text(left), code, side_text(right)};
}

/* What the two sides have in common may be all that has no name. */
relation balanced(tree_code code, sum left, const sum &right)
{
    left.add(right, -1);
    int64_t divisor = 0;
    for (const sum::term &part : left.terms)
        divisor = era_gcd(divisor, static_cast<int64_t>(part.factor));
    if (divisor && (code == GE_EXPR || code == LT_EXPR))
        left.constant = era_floor_divide(left.constant, divisor) * divisor;
    if (divisor && (code == LE_EXPR || code == GT_EXPR))
        left.constant = -era_floor_divide(-left.constant, divisor) * divisor;
    left.divide(divisor);
    sum other = left.split();
    if (left.is_constant() && !other.is_constant())
        return ordered(other.text(), swap_tree_comparison(code), left.text(), true);
    if (left.constant < 0 || other.is_constant())
        other.constant = -std::exchange(left.constant, 0);
    return ordered(left.text(), code, other.text(), other.is_constant());
}

relation relation_of(tree_code code, tree left, tree right)
{
    if (TREE_CODE(TREE_TYPE(left)) == BOOLEAN_TYPE && integer_zerop(right))
        return {code == NE_EXPR ? describe(left)
                                : (current_dialect() == DIALECT_ADA       ? "not "
                                   : current_dialect() == DIALECT_FORTRAN ? ".not. "
                                                                          : "!") +
                                      operand_text(describe(left)),
                ERROR_MARK, ""};
    /* The top bit of an unsigned value. */
    if ((code == GE_EXPR || code == LT_EXPR) && integer_zerop(right) && !has_source_name(left) &&
        INTEGRAL_TYPE_P(TREE_TYPE(left)) && TYPE_UNSIGNED(TREE_TYPE(unconverted(left))) &&
        current_dialect() < DIALECT_FORTRAN)
        return ordered(describe(left), code == GE_EXPR ? LE_EXPR : GT_EXPR,
                       describe(TYPE_MAX_VALUE(TREE_TYPE(left))), true);
    sum value = read_value(left);
    sum limit = read_value(right);
    if (is_range_test(code, left, right, value)) {
        era_int low = -std::exchange(value.constant, 0);
        return {range_text(integer_text(low), value.text(), integer_text(low + limit.constant)),
                ERROR_MARK, ""};
    }
    relation plain = ordered(describe(left), code, describe(right), CONSTANT_CLASS_P(right));
    /* Two values of one variable. */
    if ((plain.left == plain.right && left != right) ||
        (value.is_constant() && limit.is_constant() && value.constant == limit.constant))
        plain.right = unnamed;
    bool has_lengths = plain.text().find(".data()") != std::string::npos ||
                       (value.terms.size() == 1 && value.terms[0].factor > 1 && !value.constant &&
                        value.terms[0].name.find(".size()") != std::string::npos);
    if ((is_source_language(plain.text()) && !has_lengths) || FLOAT_TYPE_P(TREE_TYPE(left)))
        return plain;
    relation other = balanced(code, value, limit);
    bool is_bytes =
        POINTER_TYPE_P(TREE_TYPE(left)) && (other.text().find(".size()") == std::string::npos ||
                                            other.text().find(".data()") != std::string::npos);
    return is_source_language(other.text()) && !is_bytes && other.left != other.right ? other
                                                                                      : plain;
}

/* Both as `lesser <= greater`. */
bool joins(relation a, relation b, std::string &range)
{
    for (relation *part : {&a, &b})
        if (part->code == GE_EXPR)
            *part = {part->right, LE_EXPR, part->left};
    if (b.right == a.left)
        std::swap(a, b);
    range = range_text(a.left, a.right, b.right);
    return a.code == LE_EXPR && b.code == LE_EXPR && a.right == b.left;
}

} // namespace

std::string describe_comparison(tree_code code, tree left, tree right)
{
    return relation_of(code, left, right).text();
}

std::string describe_for_assertion(tree_code code, tree left, tree right)
{
    if (POINTER_TYPE_P(TREE_TYPE(left)) || TREE_CODE(TREE_TYPE(left)) == BOOLEAN_TYPE)
        return unnamed;
    sum rest = read_value(left).add(read_value(right), -1);
    /* Such a test only keeps a sum from overflowing, and in the source might overflow itself. */
    bool is_near_limit = era_abs(rest.constant) > INT32_MAX / 2;
    return rest.is_constant() || is_near_limit ? unnamed : balanced(code, rest, sum()).text();
}

std::string describe_test(const gcond *test, bool outcome)
{
    edge taken = EDGE_SUCC(gimple_bb(test), 0);
    if (outcome != ((taken->flags & EDGE_TRUE_VALUE) != 0))
        taken = other_edge(taken);
    std::vector<relation> parts;
    for (const comparison &part : comparisons_on(taken)) {
        if (!part.left)
            parts.push_back(
                {"!overflows(" + describe_computation(part.statement) + ")", ERROR_MARK, ""});
        else if (part.code == ERROR_MARK) /* the opposite of an order of floats */
            parts.push_back({unnamed, ERROR_MARK, ""});
        else
            parts.push_back(relation_of(part.code, part.left, part.right));
    }
    std::string text;
    if (parts.size() == 2 && joins(parts[0], parts[1], text))
        return text;
    text.clear();
    for (const relation &part : parts)
        text += (text.empty() ? "" : conjunction()) + part.text();
    return text;
}

} // namespace era
