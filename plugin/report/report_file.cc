#include "plugin/report/report_file.h"

#include <langhooks.h>
#include <md5.h>
#include <opts.h>
#include <toplev.h>

namespace era
{
namespace
{

/* Goes up when a reader of the version before would misread a report; see docs/reports.md. */
const int FORMAT_VERSION = 1;

const size_t DIGEST_BYTES = 16, NAME_DIGITS = 16, MAX_STEM_LENGTH = 64;

std::string hexadecimal(const unsigned char *digest)
{
    std::string text;
    for (size_t i = 0; i < DIGEST_BYTES; i++)
        text.append({"0123456789abcdef"[digest[i] / 16], "0123456789abcdef"[digest[i] % 16]});
    return text;
}

bool starts_with_any(const char *text, std::initializer_list<const char *> prefixes)
{
    return std::any_of(prefixes.begin(), prefixes.end(),
                       [&](const char *prefix) { return !strncmp(text, prefix, strlen(prefix)); });
}

/* Those that only ask for reports are left out, and those that name a temporary file. */
bool shapes_code(const cl_decoded_option &option)
{
    const char *text = option.orig_option_with_args_text;
    if (option.opt_index == OPT_fplugin_arg_) {
        std::string key(text, strcspn(text, "="));
        return !starts_with_any(strrchr(key.c_str(), '-'),
                                {"-report", "-dump", "-missed", "-internals", "-suggest", "-net",
                                 "-count", "-invariants", "-help"});
    }
    return text &&
           starts_with_any(text, {"-O", "-f", "-m", "-g", "-D", "-U", "-I", "-include", "-isystem",
                                  "-iquote", "-std", "--param"}) &&
           !starts_with_any(text, {"-fplugin", "-fdiagnostics", "-fdump", "-fopt-info", "-fltrans",
                                   "-fresolution", "-frandom-seed", "-fcompare-debug", "-gnatem",
                                   "-gnatec", "-gnatO"});
}

/* What tells this compilation from the others of a build. */
json_object describe_unit()
{
    std::vector<std::string> flags;
    for (unsigned i = 1; i < save_decoded_options_count; i++)
        if (shapes_code(save_decoded_options[i]))
            flags.push_back(json_string(save_decoded_options[i].orig_option_with_args_text));
    const char *directory = getpwd();
    json_object unit;
    unit.add_string("source", unit_source())
        .add_string("directory", directory ? directory : "")
        .add_string("output", aux_base_name ? aux_base_name : "")
        .add_string("language", lang_hooks.name)
        .add("flags", json_array(flags));
    return unit;
}

/* The stem is for people, and safe in any file system; the digest makes the name unique. */
std::string file_name_for(const std::string &contents, const char *suffix)
{
    std::string stem = std::string(lbasename(unit_source())).substr(0, MAX_STEM_LENGTH);
    for (size_t i = 0; i < stem.size(); i++)
        if (!ISALNUM(stem[i]) && !(i && strchr(".-+", stem[i])))
            stem[i] = '_';
    unsigned char digest[DIGEST_BYTES];
    md5_buffer(contents.data(), contents.size(), digest);
    return stem + "-" + hexadecimal(digest).substr(0, NAME_DIGITS) + suffix;
}

bool write_all(int descriptor, const std::string &text)
{
    for (size_t done = 0; done < text.size();) {
        ssize_t count = write(descriptor, text.data() + done, text.size() - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count > 0 ? count : 0;
    }
    return true;
}

/* A reader sees the old file or the new one, never a part. Returns errno, or 0. */
int replace_file(const std::string &path, const std::string &text)
{
    std::string temporary = path + ".XXXXXX";
    int descriptor = mkstemp(&temporary[0]);
    if (descriptor < 0)
        return errno;
    mode_t mask = umask(0);
    umask(mask);
    (void)fchmod(descriptor, 0666 & ~mask); /* some file systems have no modes */
    int failure = write_all(descriptor, text) ? 0 : errno;
    if (close(descriptor) && !failure)
        failure = errno;
    if (!failure && rename(temporary.c_str(), path.c_str()))
        failure = errno;
    if (failure)
        unlink(temporary.c_str());
    return failure;
}

} // namespace

/* Another compiler may be making the same folders, so one that exists is no error. */
bool prepare_report_folder(const std::string &folder)
{
    std::string inside = folder + "/";
    for (size_t end = inside.find('/', 1); end != std::string::npos;
         end = inside.find('/', end + 1)) {
        std::string parent = inside.substr(0, end);
        if (access(parent.c_str(), F_OK) && mkdir(parent.c_str(), 0777) && errno != EEXIST)
            return false;
    }
    return !access(inside.c_str(), W_OK | X_OK);
}

const char *unit_source()
{
    const char *name = in_lto_p ? aux_base_name : main_input_filename;
    return name && *name ? name : "<stdin>";
}

std::string digest_of_file(const char *path)
{
    struct stat status = {};
    FILE *file = !stat(path, &status) && S_ISREG(status.st_mode) ? fopen(path, "rb") : nullptr;
    if (!file)
        return "";
    unsigned char digest[DIGEST_BYTES];
    bool failed = md5_stream(file, digest);
    (void)fclose(file);
    return failed ? "" : hexadecimal(digest);
}

void write_report_file(const std::string &folder, unit_outcomes &contents, unsigned counters)
{
    std::string unit = describe_unit().text();
    json_object body;
    contents.finish(body);
    /* A program counts only into a file that goes with its own report. */
    std::string counts = file_name_for(unit + body.text(), ".era.counts");
    define_counters(counters,
                    (IS_ABSOLUTE_PATH(folder.c_str()) ? folder : getpwd() + ("/" + folder)) + "/" +
                        counts);
    json_object report;
    report.add_string("format", "era-report")
        .add("version", std::to_string(FORMAT_VERSION))
        .add_string("plugin", ERA_VERSION)
        .add("unit", unit);
    if (counters)
        report.add("counts", json_object()
                                 .add_string("file", counts)
                                 .add("counters", std::to_string(counters))
                                 .add_string("order", BYTES_BIG_ENDIAN ? "big" : "little")
                                 .text());
    report.add(body);
    /* -fcompare-debug compiles the unit a second time, for no output. */
    if (flag_compare_debug)
        return;
    std::string path = folder + "/" + file_name_for(unit, ".era.json");
    if (int failure = replace_file(path, report.text() + "\n"))
        fatal_error(UNKNOWN_LOCATION,
                    "era: cannot write the report %qs: %s; free some space or name another folder",
                    path.c_str(), xstrerror(failure));
}

} // namespace era
