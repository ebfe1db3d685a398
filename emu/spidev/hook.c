#include "emu/spidev/hook.h"

#include <dlfcn.h>
#include <errno.h>
#include <string.h>

any_function *hook_find(any_function *_Atomic *cache, const char *name, const char *version)
{
    any_function *function = *cache;
    if (function)
        return function;
    void *symbol = version ? dlvsym(RTLD_NEXT, name, version) : NULL;
    if (!symbol)
        symbol = dlsym(RTLD_NEXT, name);
    memcpy(&function, &symbol, sizeof function);
    *cache = function;
    return function;
}

long hook_result(long result)
{
    if (result >= 0)
        return result;
    errno = (int)-result;
    return -1;
}
