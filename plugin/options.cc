#include "plugin/options.h"

#include "plugin/report/report_file.h"

#include <opts.h>
#include <toplev.h>

namespace era
{

const char help_text[] =
    "ERA optimizes by analysis of equality relationships, at -O1, -O2, -O3 and -Os.\n"
    "Arguments, each written -fplugin-arg-era-NAME:\n"
    "  help           print this text\n"
    "  dump[=FILE]    report each rewrite and the totals, on standard error or appended to FILE\n"
    "  report=DIR     write a JSON report of the unit into DIR, for era-report to show\n"
    "  missed         also report each check that stays, and what was not proved\n"
    "  suggest        give a note with a fix-it for each assertion that would remove checks\n"
    "  count          have the program count its checks and guards, beside the JSON report\n"
    "  net            compile twice, and report only on checks that GCC does not remove alone\n"
    "  internals      report the code as the pass sees it: libraries, copies, unnamed values\n"
    "  invariants     also report what is known on entry to each block\n"
    "  warn[=LIST]    warn, even at -O0, of: indefinite, division, range, null, check, assertion,\n"
    "                 inaccessible, redundant, unused, simpler; or all (the default)\n"
    "  error[=LIST]   the same, as errors\n"
    "  level=LEVEL    symbols, constants, algebra, ranges or order (the default); or 0 to 4\n"
    "  d=N            at loop heads, cut cyclic equalities from states of more than N terms\n"
    "  disable=LIST   leave out kinds of rewrite: branch, switch, comparison, check, constant,\n"
    "                 assignment, store, reuse, versioning, region, repetition, inlining,\n"
    "                 hoisting, cheapening, stub; calls, for facts across them; or all\n"
    "  copy-size=N    version no loop of more than N instructions (default 1200)\n"
    "  verify[=all]   rewrite nothing; assert each finding at run time; with all, each premise "
    "too\n"
    "  limit=N        apply only the first N rewrites of the unit\n"
    "  only=LIST      work only on these functions\n"
    "  skip=LIST      leave these functions alone\n"
    "  budget=N       units of work for each function, after which facts are forgotten\n"
    "  mismatch=WHAT  if there is no build for this compiler: error (the default), or go on\n"
    "                 without the plugin: warn, quiet\n";

namespace
{

const char *const level_names[] = {"symbols", "constants", "algebra", "ranges", "order"};

struct argument {
    const char *plugin, *key, *value;
};

[[noreturn]] void reject(const argument &given, const char *advice)
{
    std::string spelling = std::string("-fplugin-arg-") + given.plugin + "-" + given.key;
    if (given.value)
        spelling += std::string("=") + given.value;
    fatal_error(UNKNOWN_LOCATION, "era: %qs: %s", spelling.c_str(), advice);
}

bool parse_flag(const argument &given)
{
    if (given.value)
        reject(given, "this argument takes no value; drop the equals sign and what follows");
    return true;
}

uint32_t parse_number(const argument &given)
{
    const uint32_t largest = INT32_MAX;
    const char *digits = given.value ? given.value : "";
    uint64_t number = 0;
    size_t length = strspn(digits, "0123456789");
    for (size_t i = 0; i < length && number <= largest; i++)
        number = 10 * number + (digits[i] - '0');
    if (!length || digits[length] || number > largest)
        reject(given, "give a whole number from 0 to 2147483647 after an equals sign");
    return static_cast<uint32_t>(number);
}

/* The arguments of a template have commas of their own. */
size_t length_of_item(const char *list)
{
    int nesting = 0;
    size_t length = 0;
    for (; list[length] && (nesting || list[length] != ','); length++)
        nesting += (list[length] == '<') - (nesting && list[length] == '>');
    return nesting ? strcspn(list, ",") : length;
}

void parse_list(const argument &given, std::vector<std::string> &items)
{
    for (const char *rest = given.value ? given.value : "";; rest++) {
        size_t length = length_of_item(rest);
        if (!length)
            reject(given, "give one or more names after an equals sign, with commas between them");
        items.emplace_back(rest, length);
        rest += length;
        if (!*rest)
            return;
    }
}

era_level parse_level(const argument &given)
{
    for (int level = 0; given.value && level <= ERA_LEVEL_ORDER; level++)
        if (!strcmp(given.value, level_names[level]) || given.value == std::to_string(level))
            return static_cast<era_level>(level);
    reject(given,
           "give one of the levels symbols, constants, algebra, ranges and order, or 0 to 4");
}

void parse_disabled(const argument &given, options &result)
{
    std::vector<std::string> names;
    parse_list(given, names);
    for (const std::string &name : names) {
        bool known = name == "calls";
        result.crosses_calls &= !known && name != "all";
        for (int kind = 0; kind < REWRITE_KIND_COUNT; kind++)
            if (name == "all" || name == rewrite_names[kind])
                known = result.disabled[kind] = true;
        if (!known)
            reject(given, "choose among branch, switch, comparison, check, constant, assignment, "
                          "store, reuse, versioning, region, repetition, inlining, hoisting, "
                          "cheapening, stub, calls and all");
    }
}

void parse_warned(const argument &given, bool *warned)
{
    std::vector<std::string> names;
    parse_list({given.plugin, given.key, given.value ? given.value : "all"}, names);
    for (const std::string &name : names) {
        bool known = false;
        for (int kind = 0; kind < WARNING_KIND_COUNT; kind++)
            if (name == "all" || name == warning_names[kind])
                known = warned[kind] = true;
        if (!known)
            reject(given, "choose among indefinite, division, range, null, check, assertion, "
                          "inaccessible, redundant, unused, simpler and all");
    }
}

/* Appends, so that the compilers of a parallel build can share one file. */
void open_dump(const argument &given, options &result)
{
    if (given.value && !*given.value)
        reject(given, "name a file, or drop the equals sign to report on standard error");
    if (result.dump_name)
        (void)fclose(result.dump);
    result.dump_name = given.value;
    result.dump = given.value ? fopen(given.value, "a") : stderr;
    if (!result.dump) {
        std::string advice = std::string("cannot write the report (") + xstrerror(errno) +
                             "); name a writable file in a folder that exists";
        reject(given, advice.c_str());
    }
}

const char *parse_folder(const argument &given)
{
    if (!given.value || !*given.value)
        reject(given, "name a folder after an equals sign");
    if (!prepare_report_folder(given.value)) {
        std::string advice = std::string("cannot write reports there (") + xstrerror(errno) +
                             "); name a folder that can be made and written";
        reject(given, advice.c_str());
    }
    return given.value;
}

void parse_verify(const argument &given, options &result)
{
    if (given.value && strcmp(given.value, "all") != 0)
        reject(given, "this argument takes no value but all");
    result.verify = true;
    result.verifies_premises |= given.value != nullptr;
}

/* It has no effect here, but a slip should show before the compiler is upgraded. */
void check_mismatch(const argument &given)
{
    if (era_parse_mismatch(given.value) == ERA_MISMATCH_UNKNOWN)
        reject(given, "give error, warn or quiet after an equals sign");
}

void parse_argument(const argument &given, options &result)
{
    std::string key = given.key;
    if (key == "help" && parse_flag(given))
        (void)fputs(help_text, stderr);
    else if (key == "dump")
        open_dump(given, result);
    else if (key == "report")
        result.report_folder = parse_folder(given);
    else if (key == "missed")
        result.missed = parse_flag(given);
    else if (key == "internals")
        result.internals = parse_flag(given);
    else if (key == "suggest")
        result.suggests = parse_flag(given);
    else if (key == "count")
        result.counts = parse_flag(given);
    else if (key == "net")
        result.is_net = parse_flag(given);
    else if (key == "invariants")
        result.invariants = parse_flag(given);
    else if (key == "verify")
        parse_verify(given, result);
    else if (key == "level")
        result.level = parse_level(given);
    else if (key == "d")
        result.threshold = parse_number(given);
    else if (key == "budget")
        result.budget = parse_number(given);
    else if (key == "copy-size")
        result.copy_size = parse_number(given);
    else if (key == "limit")
        result.limit = parse_number(given);
    else if (key == "disable")
        parse_disabled(given, result);
    else if (key == "warn" || key == "error")
        parse_warned(given, key == "warn" ? result.warned : result.is_error);
    else if (key == "only" || key == "skip")
        parse_list(given, key == "only" ? result.only : result.skip);
    else if (key == "mismatch")
        check_mismatch(given);
    else
        reject(given, "unknown argument; -fplugin-arg-era-help lists the known ones");
}

/* GCC cuts a character off a value for each equals sign in it, as a path may have. */
std::vector<const char *> whole_values(const plugin_name_args &arguments)
{
    std::string prefix = std::string(arguments.base_name) + "-";
    std::vector<const char *> values;
    for (unsigned i = 1; i < save_decoded_options_count; i++) {
        const cl_decoded_option &option = save_decoded_options[i];
        if (option.opt_index != OPT_fplugin_arg_ ||
            strncmp(option.arg, prefix.c_str(), prefix.size()) != 0)
            continue;
        const char *sign = strchr(option.arg, '=');
        values.push_back(sign ? sign + 1 : nullptr);
    }
    return values;
}

} // namespace

options parse_options(const plugin_name_args &arguments)
{
    options result;
    std::vector<const char *> values = whole_values(arguments);
    bool are_whole = values.size() == static_cast<size_t>(arguments.argc);
    for (int i = 0; i < arguments.argc; i++)
        parse_argument({arguments.base_name, arguments.argv[i].key,
                        are_whole ? values[i] : arguments.argv[i].value},
                       result);
    /* Bisection needs each rewrite, in order. */
    result.internals |= result.limit != UINT32_MAX;
    for (int kind = 0; kind < WARNING_KIND_COUNT; kind++)
        result.warned[kind] |= result.is_error[kind];
    if (result.counts && !result.report_folder)
        result.report_folder = parse_folder({arguments.base_name, "report", "."});
    if (!result.dump && (result.missed || (result.is_net && !result.report_folder) ||
                         (result.invariants && !result.report_folder)))
        result.dump = stderr;
    return result;
}

} // namespace era
