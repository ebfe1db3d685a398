/* Standing in front of the C library's functions. */
#ifndef EMU_SPIDEV_HOOK_H
#define EMU_SPIDEV_HOOK_H

#include <eveline/eveline.h>

typedef void any_function(void);

/* The definition that ours hides. `version` may be NULL, or one that this system never had. */
any_function *hook_find(any_function *_Atomic *cache, const char *name, const char *version);

/* Defines a function under the library's symbol, but under a C name of its own, since the headers
 * declare the original with attributes that do not hold for ours. */
#define HOOK(type, name, parameters)                                                               \
    EVELINE_API type hook_##name parameters __asm__(#name);                                        \
    type hook_##name parameters

/* A second symbol for a hook. On 64-bit systems open64() is open(), and so on. */
#define ALSO(other, name)                                                                          \
    EVELINE_API __typeof__(hook_##name) hook_##other __asm__(#other) __attribute__((alias(#name)))

/* The library's own function. Where it has two versions, dlsym() may give the older. */
#define REAL(name) REAL_VERSION(name, NULL)
#define REAL_VERSION(name, version)                                                                \
    __extension__({                                                                                \
        static any_function *_Atomic cache;                                                        \
        (__typeof__(&hook_##name))hook_find(&cache, #name, version);                               \
    })

/* Our devices return a negated errno, as the kernel does. This makes it a result for a program. */
long hook_result(long result);

#endif
