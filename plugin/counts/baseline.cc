#include "plugin/counts/baseline.h"

#include "plugin/counts/survivors.h"
#include "plugin/settings/selection.h"
#include "plugin/words/requirement.h"

// clang-format off
#include <memmodel.h>
#include <emit-rtl.h>
// clang-format on
#include <sys/resource.h>
#include <sys/wait.h>

namespace era
{
namespace
{

const int MAX_DESCRIPTOR = 1024;

/* The parent shares each file's position. LTO's reader, which still needs its files, seeks. */
bool detach_files(int kept)
{
    int nothing = open("/dev/null", O_RDWR);
    for (int descriptor = 0; descriptor < MAX_DESCRIPTOR && nothing >= 0; descriptor++) {
        int mode = fcntl(descriptor, F_GETFL);
        if (mode >= 0 && descriptor != kept && !(in_lto_p && (mode & O_ACCMODE) == O_RDONLY) &&
            dup2(nothing, descriptor) < 0)
            return false;
    }
    return nothing >= 0;
}

/* GCC opens some outputs anew for each function. Those may not grow. */
void spare_later_files()
{
    const rlimit nothing = {0, 0};
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &nothing);
    flag_dump_final_insns = nullptr;
}

bool is_conditional(const rtx_insn *insn)
{
    return NONDEBUG_INSN_P(insn) &&
           (any_condjump_p(insn) ||
            (GET_CODE(PATTERN(insn)) == TRAP_IF && !CONSTANT_P(TRAP_CONDITION(PATTERN(insn)))));
}

double seconds_of(const timeval &time)
{
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

} // namespace

/* Each trace ends with a zero byte, and an empty one ends them all. */
void baseline::read_from(int descriptor)
{
    FILE *stream = fdopen(descriptor, "r");
    std::string trace;
    for (int c = 0; stream && (c = getc(stream)) != EOF;) {
        if (c)
            trace += static_cast<char>(c);
        else if (trace.empty())
            is_known = true;
        else
            traces.insert(std::exchange(trace, ""));
    }
    checks = traces.size();
    (void)(stream ? fclose(stream) : close(descriptor));
}

void baseline::take()
{
    int ends[2];
    if (pipe(ends))
        return;
    pid_t child = fork();
    if (!child) {
        close(ends[0]);
        channel = detach_files(ends[1]) ? fdopen(ends[1], "w") : nullptr;
        if (!channel)
            _exit(EXIT_FAILURE);
        spare_later_files();
        leave_all_alone();
        return;
    }
    close(ends[1]);
    read_from(ends[0]);
    rusage usage = {};
    if (child > 0 && wait4(child, nullptr, 0, &usage) == child)
        seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
}

/* As in the report, GCC's copies of a check count as one, and those before its loop not at all. */
void baseline::add_function(function *fun)
{
    std::map<std::string, std::map<unsigned, std::set<std::string>>> found;
    for (gimple *check : surviving_checks(fun))
        found[trace_of(check)][bb_loop_depth(gimple_bb(check))].insert(requirement(check));
    in_gimple.clear();
    for (const auto &place : found)
        in_gimple[place.first] = place.second.rbegin()->second.size();
}

/* The passes on RTL remove many more, such as a sanitizer's check that repeats another. */
void baseline::finish_function()
{
    std::multiset<std::string> jumps;
    for (rtx_insn *insn = get_insns(); insn; insn = NEXT_INSN(insn))
        if (is_conditional(insn))
            jumps.insert(trace_of(INSN_LOCATION(insn)));
    for (const auto &place : std::exchange(in_gimple, {})) {
        size_t count = jumps.count(place.first.substr(place.first.find(START_OF_PLACES)));
        for (count = std::min(count, place.second); count; count--)
            (void)fwrite(place.first.c_str(), 1, place.first.size() + 1, channel);
    }
}

void baseline::finish()
{
    _exit(putc(0, channel) == EOF || fclose(channel) ? EXIT_FAILURE : EXIT_SUCCESS);
}

bool baseline::claim(const std::string &trace)
{
    auto found = traces.lower_bound(trace);
    if (found == traces.end() || found->compare(0, trace.size(), trace) != 0)
        return false;
    traces.erase(found);
    return true;
}

} // namespace era
