#include "emu/board/module.h"

#include <dlfcn.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>

bool module_path(const char *file, char *path, size_t size)
{
    /* The address of a function could be that of a stub in the executable; a string's cannot. */
    Dl_info library;
    char real[PATH_MAX];
    if (!dladdr(eveline_version(), &library) || !realpath(library.dli_fname, real))
        return false;
    return (size_t)snprintf(path, size, "%s/eveline-modules/%s", dirname(real), file) < size;
}

const board_module *module_load(const char *file, const char **reason)
{
    char path[PATH_MAX];
    if (!module_path(file, path, sizeof path)) {
        *reason = "the folder of libeveline cannot be found";
        return NULL;
    }
    void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    const board_module *module = handle ? dlsym(handle, "eveline_module") : NULL;
    if (!module)
        *reason = dlerror();
    return module;
}
