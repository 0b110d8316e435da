#include "plugin/suggest/insertion.h"

#include "plugin/gimple/checks.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

const size_t NOWHERE = std::string::npos;
const size_t MAX_SLICE = 64, MAX_WIDTH = 132, MAX_FIXED_WIDTH = 72, MAX_CONDITION = 60;

int line_of(class loop *loop)
{
    return LOCATION_LINE(location_of(site{exit_of(loop), site::WHOLE}));
}

bool is_overwritten(gassign *load, tree memory)
{
    struct question {
        gimple *load;
        bool is_overwritten;
    } asked = {load, false};
    auto judge = [](ao_ref * /*read*/, tree written, void *closure) {
        auto *open = static_cast<question *>(closure);
        gimple *writer = SSA_NAME_DEF_STMT(written);
        open->is_overwritten |=
            gimple_bb(writer) == gimple_bb(open->load)
                ? !precedes_in_block(writer, open->load)
                : dominated_by_p(CDI_DOMINATORS, gimple_bb(writer), gimple_bb(open->load));
        return true;
    };
    ao_ref read;
    ao_ref_init(&read, gimple_assign_rhs1(load));
    if (memory && memory != gimple_vuse(load))
        walk_aliased_vdefs(&read, memory, judge, &asked, nullptr);
    return asked.is_overwritten;
}

/* The guard computes exactly, where C would convert a sign or wrap a narrow sum. */
bool may_convert_or_wrap(const std::string &condition, const std::vector<tree> &names)
{
    bool has_signed = false;
    unsigned least_unsigned = UINT_MAX;
    for (tree name : names) {
        tree type = TREE_TYPE(name);
        if (!INTEGRAL_TYPE_P(type) || TYPE_PRECISION(type) < TYPE_PRECISION(integer_type_node) ||
            !(has_source_name(name) || gimple_assign_load_p(SSA_NAME_DEF_STMT(name))))
            continue;
        has_signed |= !TYPE_UNSIGNED(type);
        if (TYPE_UNSIGNED(type))
            least_unsigned = std::min<unsigned>(least_unsigned, TYPE_PRECISION(type));
    }
    return least_unsigned != UINT_MAX &&
           (has_signed || (least_unsigned < TYPE_PRECISION(sizetype) &&
                           condition.find_first_of("+*") != NOWHERE));
}

/* GCC would compare the bytes of two vectors, of which only `<=` carries over; see
 * lower_lengths.cc. */
bool is_strict_order_of_lengths(const std::string &condition, const std::vector<tree> &names)
{
    std::set<HOST_WIDE_INT> sizes;
    for (tree name : names) {
        gassign *step = computation_of(name);
        tree size = step && gimple_assign_rhs_code(step) == EXACT_DIV_EXPR
                        ? gimple_assign_rhs2(step)
                        : NULL_TREE;
        if (size && tree_fits_shwi_p(size) && !sizes.insert(tree_to_shwi(size)).second)
            return condition.find(" < ") != NOWHERE;
    }
    return false;
}

} // namespace

bool is_extent(tree value)
{
    sum whole = read_value(value);
    return !whole.is_constant() &&
           std::all_of(whole.terms.begin(), whole.terms.end(), [](const sum::term &part) {
               size_t end = part.name.size() - std::min(part.name.size(), strlen(".size()"));
               return part.name.substr(end) == ".size()" || !part.name.compare(0, 5, "size(") ||
                      part.name.find("bound(") == 1;
           });
}

insertion::insertion(class loop *loop, const function_text &text)
    : location(location_of(site{exit_of(loop), site::WHOLE})), loop(loop),
      file(LOCATION_FILE(location)), line(LOCATION_LINE(location)), text(text)
{
}

/* The loop must not be the body of an `if`, or have a label or a pragma of its own. */
bool insertion::follows_a_statement() const
{
    for (int number = line - 1; number >= text.first_line; number--) {
        std::vector<std::string> tokens = text.tokens(number);
        if (tokens.empty())
            continue;
        if (current_dialect() < DIALECT_FORTRAN)
            return tokens.front() != "#" && is_among(tokens.back(), {";", "{", "}"});
        return !is_among(tokens.back(), {"#", "&", ":"});
    }
    return false;
}

/* In an inlined loop or a clone, the values and their names are some caller's. */
bool insertion::is_possible() const
{
    cgraph_node *node = cgraph_node::get(current_function_decl);
    std::vector<location_t> calls = inlined_calls(location);
    if (!file || strcmp(file, DECL_SOURCE_FILE(current_function_decl)) != 0 ||
        is_in_library(location) || from_macro_expansion_at(location) || !calls.empty() ||
        node->former_clone_of || node->clone_of ||
        (loop_outer(loop_outer(loop)) && line_of(loop_outer(loop)) >= line))
        return false;
    std::vector<std::string> tokens = text.tokens(line);
    if (current_dialect() == DIALECT_FORTRAN && tokens.size() > 2 && tokens[1] == ":")
        tokens.erase(tokens.begin(), tokens.begin() + 2);
    bool starts_loop = !tokens.empty() && (current_dialect() == DIALECT_FORTRAN
                                               ? tokens[0] == "do"
                                               : is_among(tokens[0], {"for", "while"}));
    /* The `while` that ends a `do`, or a second loop on the line. */
    auto heads = std::count_if(tokens.begin(), tokens.end(), [](const std::string &token) {
        return is_among(token, {"for", "while"});
    });
    return starts_loop && heads <= 1 &&
           !(tokens[0] == "while" && tokens.back() == ";" && tokens[tokens.size() - 2] == ")") &&
           follows_a_statement();
}

bool insertion::is_in_scope(tree variable) const
{
    if (DECL_CONTEXT(variable) != current_function_decl || DECL_FROM_INLINE(variable) ||
        DECL_SOURCE_LINE(variable) >= line)
        return TREE_CODE(variable) == PARM_DECL;
    int nesting = 0;
    for (int number = DECL_SOURCE_LINE(variable) + 1; number < line && nesting >= 0; number++)
        for (const std::string &token : text.tokens(number))
            nesting += nesting < 0 ? 0 : (token == "{") - (token == "}");
    return nesting >= 0;
}

/* Whether the variable still has that value before the loop. */
bool insertion::is_current(tree name) const
{
    gimple *definition = SSA_NAME_DEF_STMT(name);
    int since = DECL_SOURCE_LINE(current_function_decl);
    if (!SSA_NAME_IS_DEFAULT_DEF(name)) {
        class loop *around = gimple_bb(definition)->loop_father;
        int start = loop_outer(around) ? line_of(around) : since;
        bool is_counter = is_a<gphi *>(definition) && gimple_bb(definition) == around->header;
        since = is_counter ? start : gimple_lineno(definition);
        if (!flow_loop_nested_p(around, loop) || since >= line || (!is_counter && since <= start))
            return false;
    }
    /* The line that gives the value may hold that one change, and no other. */
    unsigned changes = 0;
    for (int number = since; number < line; number++)
        changes += text.changes_of(describe(name), number);
    return changes <= std::min(1U, text.changes_of(describe(name), since)) &&
           is_in_scope(SSA_NAME_VAR(name));
}

/* The words for a value leave out its conversions, and say nothing of when it was loaded. */
bool insertion::is_had(tree name, tree memory) const
{
    if (has_source_name(name))
        return is_current(name);
    auto *definition = dyn_cast<gassign *>(SSA_NAME_DEF_STMT(name));
    if (!definition)
        return classify_check(SSA_NAME_DEF_STMT(name)) || SSA_NAME_IS_DEFAULT_DEF(name);
    tree operand = gimple_assign_rhs1(definition);
    if (gimple_assign_cast_p(definition))
        return INTEGRAL_TYPE_P(TREE_TYPE(operand)) &&
               TYPE_PRECISION(TREE_TYPE(name)) >= TYPE_PRECISION(TREE_TYPE(operand));
    bool is_bound = current_dialect() >= DIALECT_FORTRAN && TREE_CODE(operand) == COMPONENT_REF;
    return !gimple_assign_load_p(definition) || is_bound || !is_overwritten(definition, memory);
}

bool insertion::can_say(const std::string &condition, const std::vector<tree> &values,
                        tree memory) const
{
    if (!is_source_language(condition) || condition.size() > MAX_CONDITION ||
        condition.find('?') != NOWHERE)
        return false;
    for (const std::string &token : tokens_of(condition)) {
        bool is_built_in = current_dialect() == DIALECT_FORTRAN
                               ? is_among(token, {"size", "lbound", "ubound", "min", "max", "mod"})
                           : current_dialect() == DIALECT_ADA
                               ? is_among(token, {"first", "last", "integer"})
                               : token == "size";
        if (is_built_in && current_dialect() == DIALECT_FORTRAN && text.has_variable(token))
            return false;
        if (ISIDST(token[0]) && !is_built_in &&
            (is_among(token, {"min", "max", "abs", "data"}) || !text.uses(token)))
            return false;
    }
    std::vector<tree> names;
    std::copy_if(values.begin(), values.end(), std::back_inserter(names),
                 [](tree value) { return TREE_CODE(value) == SSA_NAME; });
    names = slice_of(names, MAX_SLICE, [](gimple *definition) {
        return (is_gimple_assign(definition) || classify_check(definition)) &&
               !has_source_name(gimple_get_lhs(definition));
    });
    return names.size() < MAX_SLICE && !may_convert_or_wrap(condition, names) &&
           !is_strict_order_of_lengths(condition, names) &&
           std::all_of(names.begin(), names.end(), [&](tree name) { return is_had(name, memory); });
}

/* None of these depends on a switch such as NDEBUG or -gnata, unless it is known to be right. */
std::string insertion::statement_for(const std::vector<std::string> &conditions) const
{
    std::string all;
    for (const std::string &condition : conditions)
        all += (all.empty() ? "" : conjunction()) + condition;
    if (current_dialect() == DIALECT_ADA)
        return "if not (" + all + ") then raise Constraint_Error; end if;";
    if (current_dialect() == DIALECT_FORTRAN) {
        for (size_t at = all.find("size("); at != NOWHERE; at = all.find("size(", at + 1))
            if (!at || !ISIDNUM(all[at - 1]))
                all.insert(all.find(')', all.find(", ", at)), ", kind=8");
        return "if (.not. (" + all + ")) error stop";
    }
    bool has_assert =
        !in_lto_p && maybe_get_identifier("__assert_fail") && !strcmp(file, main_input_filename);
    return has_assert ? "assert(" + all + ");" : "if (!(" + all + ")) __builtin_trap();";
}

std::vector<std::string> insertion::lines_for(const std::vector<std::string> &conditions) const
{
    std::string head = source_line(file, line);
    std::string indent = head.substr(0, head.find_first_not_of(" \t"));
    size_t width = text.is_fixed_form ? MAX_FIXED_WIDTH : MAX_WIDTH;
    if (indent.size() + statement_for(conditions).size() <= width)
        return {indent + statement_for(conditions)};
    std::vector<std::string> lines;
    for (const std::string &condition : conditions) {
        lines.push_back(indent + statement_for({condition}));
        if (lines.back().size() > width && current_dialect() == DIALECT_FORTRAN)
            return {};
    }
    return lines;
}

} // namespace era
