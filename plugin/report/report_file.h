/* The JSON report as a file: its folder, its name, its heading, and writing it in one step. */
#ifndef ERA_REPORT_FILE_H
#define ERA_REPORT_FILE_H

#include "plugin/report/unit_outcomes.h"

namespace era
{

/* Makes the folder and its parents, if need be. False, with errno set, unless it can be written. */
bool prepare_report_folder(const std::string &folder);

/* The unit's source file or, at a link with -flto, the name of its partition. */
const char *unit_source();

/* The MD5 sum in hexadecimal, or nothing if this is no regular file that can be read. */
std::string digest_of_file(const char *path);

/* Replaces the report of an earlier run of the same compilation, and no other. */
void write_report_file(const std::string &folder, unit_outcomes &contents, unsigned counters);

} // namespace era

#endif
