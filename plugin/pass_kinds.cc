#include "plugin/pass_kinds.h"

#include <context.h>

namespace era
{
namespace
{

/* A line of its own in -ftime-report. */
struct timed_scope {
    timed_scope()
    {
        if (g_timer)
            g_timer->push_client_item("era");
    }
    ~timed_scope()
    {
        if (g_timer)
            g_timer->pop_client_item();
    }
    timed_scope(const timed_scope &) = delete;
    timed_scope &operator=(const timed_scope &) = delete;
};

template <typename kind> class made_pass : public kind
{
  public:
    made_pass(const pass_data &data, pass_gate is_open, pass_action action)
        : kind(data, g), is_open(std::move(is_open)), action(std::move(action))
    {
    }

    opt_pass *clone() override
    {
        return new made_pass(*this, is_open, action);
    }

    bool gate(function *fun) override
    {
        return is_open(fun);
    }

    unsigned execute(function *fun) override
    {
        return action(fun);
    }

  private:
    pass_gate is_open;
    pass_action action;
};

class made_summary_pass : public ipa_opt_pass_d
{
  public:
    made_summary_pass(const pass_data &data, pass_gate is_open, void (*action)())
        : ipa_opt_pass_d(data, g, action, nullptr, nullptr, nullptr, nullptr, nullptr, 0, nullptr,
                         nullptr),
          is_open(std::move(is_open))
    {
    }

    bool gate(function *fun) override
    {
        return is_open(fun);
    }

  private:
    pass_gate is_open;
};

pass_action timed(pass_action action)
{
    return [action = std::move(action)](function *fun) {
        timed_scope timing;
        return action(fun);
    };
}

} // namespace

opt_pass *function_pass(const char *name, pass_gate gate, pass_action action,
                        optgroup_flags_t group)
{
    return new made_pass<gimple_opt_pass>(
        {GIMPLE_PASS, name, group, TV_NONE, PROP_cfg | PROP_ssa, 0, 0, 0, 0}, std::move(gate),
        timed(std::move(action)));
}

opt_pass *rtl_pass(const char *name, pass_gate gate, pass_action action)
{
    return new made_pass<rtl_opt_pass>({RTL_PASS, name, OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0},
                                       std::move(gate), std::move(action));
}

opt_pass *unit_pass(const char *name, pass_gate gate, pass_action action)
{
    return new made_pass<simple_ipa_opt_pass>(
        {SIMPLE_IPA_PASS, name, OPTGROUP_IPA, TV_NONE, 0, 0, 0, 0, 0}, std::move(gate),
        timed(std::move(action)));
}

opt_pass *summary_pass(const char *name, pass_gate gate, void (*action)())
{
    return new made_summary_pass({IPA_PASS, name, OPTGROUP_IPA, TV_NONE, 0, 0, 0, 0, 0},
                                 std::move(gate), action);
}

opt_pass *repeated_pass(const char *name, pass_gate gate, opt_pass *original)
{
    pass_data data = *original;
    data.name = name;
    return new made_pass<gimple_opt_pass>(
        data,
        [gate = std::move(gate), original](function *fun) {
            return gate(fun) && original->gate(fun);
        },
        [original](function *fun) { return original->execute(fun); });
}

} // namespace era
