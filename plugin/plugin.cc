/* The entry point: checks the compiler, reads the arguments and registers the pass. */
#include "plugin/options.h"
#include "plugin/pass.h"
#include "plugin/settings/selection.h"
#include "plugin/warn/claims.h"
#include "plugin/warn/warnings.h"

#include <plugin-version.h>

#define EXPORTED __attribute__((visibility("default")))

EXPORTED int plugin_is_GPL_compatible;

namespace
{

/* Only a build that is loaded by its own path, not by the loader, can meet another compiler. */
bool accepts_compiler(const plugin_name_args &arguments, plugin_gcc_version *running)
{
    if (plugin_default_version_check(running, &gcc_version))
        return true;
    std::string problem = std::string(arguments.full_name) +
                          " was built for another compiler (GCC " + gcc_version.basever + " of " +
                          gcc_version.datestamp + "; this is GCC " + running->basever + " of " +
                          running->datestamp + "); rebuild it with 'make CC=...' naming this one";
    era_refuse_compiler(&arguments, problem.c_str());
    return false;
}

tree check_opt_out(tree *node, tree name, tree /*arguments*/, int /*flags*/, bool *ignore)
{
    *ignore = TREE_CODE(*node) != FUNCTION_DECL;
    if (*ignore)
        warning(OPT_Wattributes, "%qE attribute applies only to functions", name);
    return NULL_TREE;
}

void register_attributes(void * /*event*/, void * /*data*/)
{
    static const attribute_spec opt_out = {
        era::opt_out_attribute, 0, 0, true, false, false, false, check_opt_out, nullptr};
    register_attribute(&opt_out);
}

/* With -flto the code is generated, and the totals are known, only at the link. */
bool makes_code()
{
    return !flag_wpa && (!flag_generate_lto || flag_fat_lto_objects);
}

void start_unit(void * /*event*/, void *output)
{
    static_cast<era::report *>(output)->start_unit(makes_code());
}

void finish_unit(void * /*event*/, void *output)
{
    static_cast<era::report *>(output)->finish_unit(makes_code());
}

} // namespace

EXPORTED int plugin_init(plugin_name_args *plugin_info, plugin_gcc_version *version)
{
    if (!accepts_compiler(*plugin_info, version))
        return 0;
    static const era::options settings = era::parse_options(*plugin_info);
    static era::report output(settings);
    static struct plugin_info info = {ERA_VERSION, era::help_text};

    era::register_passes(plugin_info->base_name, settings, output);
    era::register_warnings(plugin_info->base_name, settings, output);
    era::register_claims(plugin_info->base_name, settings);
    register_callback(plugin_info->base_name, PLUGIN_INFO, nullptr, &info);
    register_callback(plugin_info->base_name, PLUGIN_ATTRIBUTES, register_attributes, nullptr);
    register_callback(plugin_info->base_name, PLUGIN_ALL_IPA_PASSES_START, start_unit, &output);
    register_callback(plugin_info->base_name, PLUGIN_FINISH_UNIT, finish_unit, &output);
    return 0;
}
