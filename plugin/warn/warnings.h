/* The warnings of the paper's section 4.1. They come from a pass that only reads, over the whole
 * unit, once it is in SSA form and before anything is inlined or optimized. */
#ifndef ERA_WARNINGS_H
#define ERA_WARNINGS_H

#include "plugin/report/report.h"
#include "plugin/warn/lower_early.h"
#include "plugin/warn/parameters.h"
#include "plugin/warn/source.h"

namespace era
{

/* Registers the pass, if any warning is wanted. It keeps the references. */
void register_warnings(const char *plugin_name, const options &settings, report &output);

/* The rest is shared by the files of this folder only. */

/* The warnings about one function. */
class warning_list
{
  public:
    void add(warning_kind kind, location_t location, const std::string &text,
             const era_finding *cause = nullptr);

    /* In the order of the source, one of each kind for a line. An error silences advice there. */
    void issue(const options &settings, report &output);

  private:
    struct entry {
        warning_kind kind;
        location_t location;
        std::string text;
    };
    std::vector<entry> entries;
};

/* Code within a message, in the quotation marks of GCC's locale. */
std::string quote(const std::string &code);
std::string quote(tree value);

/* warn_errors.cc and warn_advice.cc: each is one run of the analysis on the current function. */
void find_errors(const options &settings, const macro_lines &macros, warning_list &found);
void find_advice(const options &settings, const macro_lines &macros, equal_parameters &parameters,
                 warning_list &found);

/* warn_branches.cc */
void find_failing_tests(const model &m, const era_findings &findings, const macro_lines &macros,
                        warning_list &found);
void find_dead_branches(const model &m, const era_findings &findings, warning_list &found);
void find_code_after(gimple *error, warning_list &found);

/* warn_unused.cc */
void find_unused_values(const macro_lines &macros, warning_list &found);

} // namespace era

#endif
