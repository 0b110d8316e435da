#include "plugin/suggest/function_text.h"

#include "plugin/gimple/statements.h"
#include "plugin/words/dialect.h"

namespace era
{
namespace
{

const size_t NOWHERE = std::string::npos;
const size_t MAX_LINES = 20000; /* a #line may put the end anywhere */

std::string lowered(std::string text)
{
    for (char &c : text)
        c = static_cast<char>(current_dialect() >= DIALECT_FORTRAN ? TOLOWER(c) : c);
    return text;
}

/* The place of the quote that closes the one at `at`, or `at` if that opens no string. */
size_t end_of_string(const std::string &line, size_t at)
{
    if (current_dialect() == DIALECT_ADA && line[at] == '\'')
        return at + 2 < line.size() && line[at + 2] == '\'' ? at + 2 : at;
    for (size_t end = at + 1; end < line.size(); end++) {
        if (line[end] == line[at])
            return end;
        end += line[end] == '\\' && current_dialect() < DIALECT_FORTRAN;
    }
    return at;
}

bool is_macro_name(const std::string &word)
{
    return ISUPPER(word[0]) &&
           std::none_of(word.begin(), word.end(), [](char c) { return ISLOWER(c); });
}

/* The list has two empty tokens before it, and three after. */
bool is_change(const token_list &tokens, size_t at)
{
    const std::string &last = tokens[at - 1];
    std::string after = tokens[at + 1] + tokens[at + 2];
    bool is_declared = current_dialect() < DIALECT_FORTRAN && ISIDST(last[0]) &&
                       !is_among(last, {"return", "case", "else", "sizeof"});
    bool is_argument =
        is_among(last, {"(", ","}) && is_among(tokens[at + 1], {")", ","}) &&
        std::any_of(tokens.begin(), tokens.begin() + static_cast<ptrdiff_t>(at),
                    [](const std::string &word) { return word == "call" || is_macro_name(word); });
    return is_declared || is_argument || (tokens[at + 1] == "=" && after != "==") ||
           is_among(tokens[at - 2] + last, {"++", "--", "(&", ",&"}) ||
           is_among(after, {"++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", ":="}) ||
           is_among(after + tokens[at + 3], {"<<=", ">>="});
}

} // namespace

token_list tokens_of(const std::string &code)
{
    std::string text = lowered(code);
    token_list tokens;
    for (size_t i = 0; i < text.size(); i++)
        if (i && ISIDNUM(text[i]) && ISIDNUM(text[i - 1]))
            tokens.back() += text[i];
        else if (!ISSPACE(text[i]))
            tokens.emplace_back(1, text[i]);
    return tokens;
}

bool is_among(const std::string &word, std::initializer_list<const char *> words)
{
    return std::any_of(words.begin(), words.end(), [&](const char *one) { return word == one; });
}

std::string function_text::code_of(std::string line)
{
    bool is_fortran = current_dialect() == DIALECT_FORTRAN;
    if (is_fixed_form && !line.empty() && strchr("cC*", line[0]))
        line[0] = '!';
    if (is_fortran && (line.find("!$") != NOWHERE || lowered(line).find("!gcc$") != NOWHERE))
        return "#";
    const char *comment = is_fortran ? "!" : current_dialect() == DIALECT_ADA ? "--" : "//";
    std::string code;
    for (size_t at = 0; at < line.size(); at++) {
        if (current_dialect() < DIALECT_FORTRAN &&
            !line.compare(at, 2, is_in_comment ? "*/" : "/*")) {
            is_in_comment = !is_in_comment;
            code += ' ';
            at++;
        } else if (!is_in_comment && !line.compare(at, strlen(comment), comment)) {
            break;
        } else if (!is_in_comment) {
            code += line[at];
            at = line[at] == '"' || line[at] == '\'' ? end_of_string(line, at) : at;
        }
    }
    return code;
}

function_text::function_text(function *fun) : first_line(DECL_SOURCE_LINE(fun->decl))
{
    const char *file = DECL_SOURCE_FILE(fun->decl);
    const char *suffix = file ? strrchr(file, '.') : nullptr;
    is_fixed_form = suffix && is_among(lowered(suffix), {".f", ".for", ".ftn", ".fpp"});
    int last = LOCATION_LINE(fun->function_end_locus);
    for_each_statement(fun, [&](gimple *statement) {
        const char *own = gimple_filename(statement);
        if (file && own && !strcmp(own, file) && last < gimple_lineno(statement) &&
            LOCATION_LINE(fun->function_end_locus) <= first_line)
            last = gimple_lineno(statement);
    });
    for (int number = first_line; number <= last && lines.size() < MAX_LINES; number++)
        lines.push_back(tokens_of(code_of(source_line(file, number))));
}

token_list function_text::tokens(int line) const
{
    auto index = static_cast<size_t>(line - first_line);
    return index < lines.size() ? lines[index] : token_list();
}

bool function_text::uses(const std::string &word) const
{
    return std::any_of(lines.begin(), lines.end(),
                       [&](const token_list &line) { return contains(line, word); });
}

bool function_text::has_variable(const std::string &word) const
{
    for (const token_list &line : lines)
        for (size_t i = 0; i < line.size(); i++)
            if (line[i] == word && (i + 1 == line.size() || line[i + 1] != "("))
                return true;
    return false;
}

unsigned function_text::changes_of(const std::string &name, int line) const
{
    token_list padded = tokens(line);
    padded.insert(padded.begin(), 2, "");
    padded.resize(padded.size() + 3);
    unsigned count = 0;
    for (size_t at = 2; at + 3 < padded.size(); at++)
        count += padded[at] == lowered(name) && is_change(padded, at);
    return count;
}

} // namespace era
