#include "plugin/warn/warnings.h"

#include "plugin/settings/selection.h"
#include "plugin/warn/severity.h"
#include "plugin/words/describe.h"

#include <context.h>
#include <intl.h>
#include <ipa-utils.h>

namespace era
{
namespace
{

const pass_data description = {SIMPLE_IPA_PASS, "era_warn", OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0};

bool wants_any(const options &settings, int first, int last)
{
    return std::count(settings.warned + first, settings.warned + last + 1, true);
}

bool is_worth_reading(const options &settings, cgraph_node *node)
{
    function *fun = node->has_gimple_body_p() ? DECL_STRUCT_FUNCTION(node->decl) : nullptr;
    return fun && gimple_in_ssa_p(fun) && !is_left_alone(settings, fun) && !is_jumped_into(fun) &&
           (!DECL_ARTIFICIAL(node->decl) || DECL_LAMBDA_FUNCTION_P(node->decl)) &&
           (warn_system_headers || !in_system_header_at(DECL_SOURCE_LOCATION(node->decl)));
}

class warning_pass : public simple_ipa_opt_pass
{
  public:
    warning_pass(const options &settings, report &output)
        : simple_ipa_opt_pass(description, g), settings(settings), output(output)
    {
    }

    bool gate(function * /*fun*/) override
    {
        return !inhibit_warnings && !seen_error();
    }

    unsigned execute(function * /*fun*/) override;

  private:
    warning_list read_function(const macro_lines &macros, equal_parameters &parameters) const;

    const options &settings;
    report &output;
};

warning_list warning_pass::read_function(const macro_lines &macros,
                                         equal_parameters &parameters) const
{
    warning_list found;
    bool had_dominators = dom_info_available_p(CDI_DOMINATORS);
    calculate_dominance_info(CDI_DOMINATORS);
    /* A division by zero also makes code inaccessible. */
    if (wants_any(settings, WARN_INDEFINITE, WARN_INACCESSIBLE))
        find_errors(settings, macros, found);
    if (wants_any(settings, WARN_INACCESSIBLE, WARN_SIMPLER) && !has_variants(cfun)) {
        find_advice(settings, macros, parameters, found);
        find_unused_values(macros, found);
    }
    if (!had_dominators)
        free_dominance_info(CDI_DOMINATORS);
    return found;
}

/* Callers are read first, for what they pass. The warnings then come in the order of the source. */
unsigned warning_pass::execute(function * /*fun*/)
{
    std::vector<cgraph_node *> order(symtab->cgraph_count);
    order.resize(ipa_reverse_postorder(order.data()));
    macro_lines macros;
    equal_parameters parameters;
    using result = std::pair<cgraph_node *, warning_list>;
    std::vector<result> results;
    for (cgraph_node *node : order) {
        if (!is_worth_reading(settings, node))
            continue;
        push_cfun(DECL_STRUCT_FUNCTION(node->decl));
        results.emplace_back(node, read_function(macros, parameters));
        pop_cfun();
    }
    auto position = [](const result &r) {
        return std::make_pair(expansion_point(DECL_SOURCE_LOCATION(r.first->decl)), r.first->order);
    };
    std::sort(results.begin(), results.end(),
              [&](const result &a, const result &b) { return position(a) < position(b); });
    for (result &r : results) {
        push_cfun(DECL_STRUCT_FUNCTION(r.first->decl));
        r.second.issue(settings, output);
        pop_cfun();
    }
    return 0;
}

} // namespace

std::string quote(const std::string &code)
{
    return open_quote + code + close_quote;
}

std::string quote(tree value)
{
    return quote(describe(value));
}

void warning_list::add(warning_kind kind, location_t location, const std::string &text,
                       const era_finding *cause)
{
    std::string reason = cause ? era_string(&cause->reason) : "";
    entries.push_back({kind, location, reason.empty() ? text : text + ", because " + reason});
}

void warning_list::issue(const options &settings, report &output)
{
    auto position = [](const entry &e) {
        return std::make_pair(LOCATION_LINE(e.location), e.kind);
    };
    std::stable_sort(entries.begin(), entries.end(),
                     [&](const entry &a, const entry &b) { return position(a) < position(b); });
    const entry *last = nullptr;
    for (const entry &e : entries) {
        bool shares_line = last && position(*last).first == position(e).first;
        if (!settings.warned[e.kind] ||
            (shares_line && (last->kind == e.kind || e.kind > WARN_INACCESSIBLE)))
            continue;
        if (give_warning(settings, e.kind, e.location, e.text))
            output.add_warning(e.kind, e.location, e.text);
        last = &e;
    }
    output.finish_warnings();
}

void register_warnings(const char *plugin_name, const options &settings, report &output)
{
    if (!wants_any(settings, 0, WARNING_KIND_COUNT - 1))
        return;
    register_kinds_of_warning();
    register_pass_info placement = {new warning_pass(settings, output), "build_ssa_passes", 1,
                                    PASS_POS_INSERT_AFTER};
    register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &placement);
}

} // namespace era
