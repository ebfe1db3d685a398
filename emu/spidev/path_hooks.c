/* The C library's functions that take a path. */
#include "emu/spidev/hook.h"
#include "emu/spidev/paths.h"

#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static mode_t take_mode(int flags, va_list arguments)
{
    return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(arguments, mode_t) : 0;
}

HOOK(int, open, (const char *path, int flags, ...))
{
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = take_mode(flags, arguments);
    va_end(arguments);
    int fd;
    return paths_open(path, flags, &fd) ? fd : REAL(open)(path, flags, mode);
}
ALSO(open64, open);

HOOK(int, openat, (int folder, const char *path, int flags, ...))
{
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = take_mode(flags, arguments);
    va_end(arguments);
    int fd;
    return paths_open(path, flags, &fd) ? fd : REAL(openat)(folder, path, flags, mode);
}
ALSO(openat64, openat);

/* What _FORTIFY_SOURCE makes of those two. */
HOOK(int, __open_2, (const char *path, int flags))
{
    int fd;
    return paths_open(path, flags, &fd) ? fd : REAL(__open_2)(path, flags);
}
ALSO(__open64_2, __open_2);

HOOK(int, __openat_2, (int folder, const char *path, int flags))
{
    int fd;
    return paths_open(path, flags, &fd) ? fd : REAL(__openat_2)(folder, path, flags);
}
ALSO(__openat64_2, __openat_2);

HOOK(int, access, (const char *path, int mode))
{
    return REAL(access)(paths_stand_in(path), mode);
}

HOOK(int, euidaccess, (const char *path, int mode))
{
    return REAL(euidaccess)(paths_stand_in(path), mode);
}
ALSO(eaccess, euidaccess);

HOOK(int, faccessat, (int folder, const char *path, int mode, int flags))
{
    return REAL(faccessat)(folder, paths_stand_in(path), mode, flags);
}

HOOK(int, stat, (const char *path, struct stat *status))
{
    return REAL(stat)(paths_stand_in(path), status);
}
ALSO(stat64, stat);

HOOK(int, lstat, (const char *path, struct stat *status))
{
    return REAL(lstat)(paths_stand_in(path), status);
}
ALSO(lstat64, lstat);

HOOK(int, fstatat, (int folder, const char *path, struct stat *status, int flags))
{
    return REAL(fstatat)(folder, paths_stand_in(path), status, flags);
}
ALSO(fstatat64, fstatat);

HOOK(int, statx, (int folder, const char *path, int flags, unsigned mask, struct statx *status))
{
    return REAL(statx)(folder, paths_stand_in(path), flags, mask, status);
}

#ifdef SYS_newfstatat
/* What programs built against glibc before 2.33 call instead. Newer ones hide the originals. */
HOOK(int, __fxstatat, (int version, int folder, const char *path, struct stat *status, int flags))
{
    (void)version;
    return (int)syscall(SYS_newfstatat, folder, paths_stand_in(path), status, flags);
}
ALSO(__fxstatat64, __fxstatat);

HOOK(int, __xstat, (int version, const char *path, struct stat *status))
{
    return hook___fxstatat(version, AT_FDCWD, path, status, 0);
}
ALSO(__xstat64, __xstat);

HOOK(int, __lxstat, (int version, const char *path, struct stat *status))
{
    return hook___fxstatat(version, AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}
ALSO(__lxstat64, __lxstat);
#endif

static char *give_path(const char *path, char *buffer)
{
    return buffer ? memmove(buffer, path, strlen(path) + 1) : strdup(path);
}

HOOK(char *, realpath, (const char *path, char *buffer))
{
    const char *ours = paths_resolve(path);
    return ours ? give_path(ours, buffer) : REAL_VERSION(realpath, "GLIBC_2.3")(path, buffer);
}

HOOK(char *, __realpath_chk, (const char *path, char *buffer, size_t room))
{
    const char *ours = paths_resolve(path);
    return ours && strlen(ours) < room ? give_path(ours, buffer)
                                       : REAL(__realpath_chk)(path, buffer, room);
}
