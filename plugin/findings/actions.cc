#include "plugin/findings/actions.h"

#include "plugin/words/describe.h"
#include "plugin/words/requirement.h"

namespace era
{
namespace
{

const size_t MAX_CODE = 70, MAX_SLICE = 24;
const size_t MAX_REST = sizeof " and  and 99 more tests pass";

/* A test against such a number only keeps the guard's own sums from overflowing. */
const int64_t HUGE_LIMIT = int64_t{1} << 30;

/* A guard compares addresses as numbers of bytes. */
bool is_about_addresses(gassign *test)
{
    for (tree name : slice_of(names_used_by(test), MAX_SLICE, is_computation)) {
        gassign *step = computation_of(name);
        if (step && gimple_assign_cast_p(step) &&
            POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(step))))
            return true;
    }
    return false;
}

class wording
{
  public:
    explicit wording(bool internals) : internals(internals) {}
    std::string action(const rewrite &r) const;

  private:
    std::string shown(const std::string &code, const char *otherwise) const;
    std::string label_text(gswitch *choice, int label) const;

    bool internals;
};

std::string wording::shown(const std::string &code, const char *otherwise) const
{
    return internals || (is_source_language(code) && code.size() <= MAX_CODE) ? quoted(code)
                                                                              : otherwise;
}

std::string wording::label_text(gswitch *choice, int label) const
{
    tree entry = gimple_switch_label(choice, label);
    std::string range = !label ? "the default" : "case " + describe(CASE_LOW(entry));
    if (CASE_HIGH(entry))
        range += " ... " + describe(CASE_HIGH(entry));
    return range + " of the switch on " + shown(describe(gimple_switch_index(choice)), "a value");
}

std::string wording::action(const rewrite &r) const
{
    gimple *statement = r.place.statement;
    switch (r.kind) {
    case REWRITE_BRANCH:
        return "folded " + shown(describe_test(as_a<gcond *>(statement)), "a condition") +
               (r.finding->outcome ? " to true" : " to false");
    case REWRITE_SWITCH:
        return "removed " + label_text(as_a<gswitch *>(statement), r.place.index);
    case REWRITE_CHECK:
        return "removed the check that " + requirement(statement, r.finding->outcome);
    case REWRITE_COMPARISON:
        return "folded " + shown(describe_computation(statement), "a comparison") +
               (integer_zerop(r.value) ? " to false" : " to true");
    case REWRITE_STORE:
        return "removed the store of " + shown(describe(gimple_assign_rhs1(statement)), "a value") +
               " to " + shown(describe(gimple_assign_lhs(statement)), "memory");
    case REWRITE_ASSIGNMENT:
        return "removed the assignment to " +
               shown(describe(replaced_name(r.place)), "a temporary") + " and used " +
               shown(describe(r.value), "an equal value");
    default: {
        bool computes = r.place.index == site::WHOLE && gimple_code(statement) != GIMPLE_PHI;
        return "replaced " +
               shown(computes ? describe_computation(statement) : describe(replaced_name(r.place)),
                     "a value") +
               " by " + shown(describe(r.value), "an equal one");
    }
    }
}

} // namespace

std::string action_of(const rewrite &r, bool internals)
{
    return wording(internals).action(r);
}

std::string condition_of_guard(const std::vector<gassign *> &tests, bool internals, size_t room)
{
    std::string text;
    unsigned others = 0;
    for (gassign *test : tests) {
        tree limit = gimple_assign_rhs2(test);
        std::string next = quoted(describe_computation(test));
        bool is_technical =
            TREE_CODE(limit) == INTEGER_CST && wi::ges_p(wi::abs(wi::to_widest(limit)), HUGE_LIMIT);
        if (!internals &&
            (!is_source_language(next) ||
             (is_about_addresses(test) && next.find(".size()") == std::string::npos) ||
             (is_technical && tests.size() > 1) || text.size() + next.size() + MAX_REST > room ||
             next.find(".data()") != std::string::npos || text.find(next) != std::string::npos))
            others++;
        else
            text += (text.empty() ? "" : " and ") + next;
    }
    if (!others)
        return text;
    return (text.empty() ? "" : text + " and ") + std::to_string(others) +
           (text.empty() ? "" : " more") + (others == 1 ? " test passes" : " tests pass");
}

} // namespace era
