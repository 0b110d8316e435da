#include "plugin/compat/diagnostics.h"

#include <diagnostic.h>
#include <langhooks.h>
#include <opts-diagnostic.h>
#include <opts.h>

namespace era
{
namespace
{

option_hooks hooks;

#if BUILDING_GCC_MAJOR >= 16
using manager = diagnostics::option_id_manager;
using stock_manager = compiler_diagnostic_option_id_manager;
using option_id = diagnostics::option_id;
using kind = diagnostics::kind;
#elif BUILDING_GCC_MAJOR == 15
using manager = diagnostic_option_manager;
using stock_manager = compiler_diagnostic_option_manager;
using option_id = diagnostic_option_id;
using kind = diagnostic_t;
#endif

#if BUILDING_GCC_MAJOR >= 15
class own_manager : public manager
{
  public:
    int option_enabled_p(option_id option) const override
    {
        return hooks.is_spared(option.m_idx) ? 0 : stock.option_enabled_p(option);
    }

    char *make_option_name(option_id option, kind given, kind shown) const override
    {
        return hooks.own_name() ? xstrdup(hooks.own_name())
                                : stock.make_option_name(option, given, shown);
    }

    char *make_option_url(option_id option) const override
    {
        return stock.make_option_url(option);
    }

  private:
    stock_manager stock{*global_dc, lang_hooks.option_lang_mask(), &global_options};
};
#else
int is_enabled(int option, unsigned languages, void *state)
{
    return hooks.is_spared(option) ? 0 : option_enabled(option, languages, state);
}

template <typename context>
char *name_of(context *all, int option, diagnostic_t given, diagnostic_t shown)
{
    return hooks.own_name() ? xstrdup(hooks.own_name()) : option_name(all, option, given, shown);
}
#endif

} // namespace

void install_option_hooks(option_hooks wanted)
{
    hooks = wanted;
#if BUILDING_GCC_MAJOR >= 16
    global_dc->set_option_id_manager(std::make_unique<own_manager>(), global_dc->get_lang_mask());
#elif BUILDING_GCC_MAJOR == 15
    global_dc->set_option_manager(std::make_unique<own_manager>(), global_dc->get_lang_mask());
#elif BUILDING_GCC_MAJOR == 14
    global_dc->set_option_hooks(is_enabled, &global_options, name_of, get_option_url,
                                global_dc->get_lang_mask());
#else
    global_dc->option_enabled = is_enabled;
    global_dc->option_name = name_of;
#endif
}

} // namespace era
