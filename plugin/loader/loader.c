/* The installed era.so. Every GCC on a system finds this one file, and it hands over to the build
 * for the one that is running:
 *
 *     era/era.so                              this loader
 *     era/x86_64-linux-gnu-12/plugin.so       a build
 *     era/x86_64-linux-gnu-12/compiler        the GCC that it serves; see abi.h
 */
#include "plugin/loader/abi.h"
#include "plugin/loader/mismatch.h"

#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define EXPORTED __attribute__((visibility("default")))

typedef int entry_point(struct plugin_name_args *, struct plugin_gcc_version *);

EXPORTED int plugin_is_GPL_compatible;
EXPORTED entry_point plugin_init;

static bool find_own_folder(char folder[PATH_MAX])
{
    /* An exported name might resolve to another plugin's. */
    static const char anchor;
    Dl_info self;
    if (!dladdr(&anchor, &self) || !realpath(self.dli_fname, folder))
        return false;
    *strrchr(folder, '/') = '\0';
    return true;
}

static bool join(char path[PATH_MAX], const char *folder, const char *build, const char *file)
{
    return snprintf(path, PATH_MAX, "%s/%s/%s", folder, build, file) < PATH_MAX;
}

static bool file_holds(const char *path, const char *text)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    int next = getc(file);
    for (; *text && next == (unsigned char)*text; text++)
        next = getc(file);
    (void)fclose(file);
    return !*text && next == EOF;
}

static bool find_build(const char *folder, const struct plugin_gcc_version *running,
                       char path[PATH_MAX])
{
    char *identity = era_identify_compiler(running);
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    bool found = false;
    for (int i = 0; i < count; i++) {
        const char *build = entries[i]->d_name;
        found = found || (identity && build[0] != '.' && join(path, folder, build, "compiler") &&
                          file_holds(path, identity) && join(path, folder, build, "plugin.so"));
        free(entries[i]);
    }
    free(entries);
    free(identity);
    return found;
}

int plugin_init(struct plugin_name_args *arguments, struct plugin_gcc_version *running)
{
    char folder[PATH_MAX] = "";
    char path[PATH_MAX];
    char problem[2 * PATH_MAX];
    if (find_own_folder(folder) && find_build(folder, running, path)) {
        void *build = dlopen(path, RTLD_NOW);
        entry_point *start = build ? (entry_point *)dlsym(build, "plugin_init") : NULL;
        if (start)
            return start(arguments, running);
        (void)snprintf(problem, sizeof problem,
                       "the build for this compiler does not load (%s); install it again",
                       dlerror());
    } else {
        (void)snprintf(problem, sizeof problem,
                       "%s has no build for this compiler (GCC %s, with its target and "
                       "configuration); install one with 'make install CC=...' or from a package",
                       folder, running->basever);
    }
    era_refuse_compiler(arguments, problem);
    return 0;
}
