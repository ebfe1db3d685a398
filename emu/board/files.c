#include "emu/board/files.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int last_error(void)
{
    int error = errno;
    return error ? error : EIO;
}

int file_read_whole(const char *path, size_t limit, uint8_t **data, size_t *size)
{
    FILE *from = fopen(path, "rbe");
    if (!from)
        return last_error();
    uint8_t *bytes = NULL;
    size_t used = 0;
    int error = 0;
    for (size_t room = 1 << 16; !error && !feof(from); room *= 2) {
        room = room > limit ? limit + 1 : room;
        uint8_t *grown = realloc(bytes, room);
        if (!grown) {
            error = ENOMEM;
            break;
        }
        bytes = grown;
        used += fread(bytes + used, 1, room - used, from);
        error = ferror(from) ? last_error() : used > limit ? EFBIG : 0;
    }
    fclose(from);
    if (error) {
        free(bytes);
        return error;
    }
    *data = bytes;
    *size = used;
    return 0;
}

static int fill_and_close(FILE *to, file_filler *fill, void *self)
{
    if (!to)
        return last_error();
    errno = 0;
    int error = fill(to, self) && !ferror(to) ? 0 : last_error();
    return fclose(to) != 0 && !error ? last_error() : error;
}

/* The draft lies beside the file, as a rename is atomic only within one file system. */
static int replace(const char *path, const struct stat *old, file_filler *fill, void *self)
{
    int folder_length = (int)(file_name_of(path) - path);
    char draft[PATH_MAX + 64];
    FILE *to;
    int attempt = 0;
    do {
        snprintf(draft, sizeof draft, "%.*s.eveline-%ld-%d", folder_length, path, (long)getpid(),
                 attempt);
        to = fopen(draft, "wbxe");
    } while (!to && errno == EEXIST && ++attempt < 1000);
    if (!to)
        return last_error();
    if (old)
        fchmod(fileno(to), old->st_mode & 0777);

    int error = fill_and_close(to, fill, self);
    if (!error && rename(draft, path) != 0)
        error = last_error();
    if (error)
        unlink(draft);
    return error;
}

/* -1 unless the path names one. A file behind it may be open for appending, or have no name. */
static int descriptor_named(const char *path)
{
    static const char folder[] = "/dev/fd/";
    if (strncmp(path, folder, strlen(folder)) == 0) {
        char *end;
        long number = strtol(path + strlen(folder), &end, 10);
        return *end || number < 1 || number > INT_MAX ? -1 : (int)number;
    }
    return strcmp(path, "/dev/stdout") == 0 ? STDOUT_FILENO : -1;
}

static FILE *open_copy(int descriptor)
{
    int copy = dup(descriptor);
    FILE *file = copy < 0 ? NULL : fdopen(copy, "wb");
    if (copy >= 0 && !file)
        close(copy);
    return file;
}

int file_write_whole(const char *path, file_filler *fill, void *self)
{
    if (descriptor_named(path) >= 0)
        return fill_and_close(open_copy(descriptor_named(path)), fill, self);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return fill_and_close(fopen(path, "wbe"), fill, self);
    char target[PATH_MAX];
    if (exists && realpath(path, target)) /* a symbolic link stays one */
        path = target;

    /* These wait until the draft is in place or gone, so that none is left lying about. */
    static const int stoppers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXFSZ};
    sigset_t held, before;
    sigemptyset(&held);
    for (size_t i = 0; i < sizeof stoppers / sizeof *stoppers; i++)
        sigaddset(&held, stoppers[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    int error = replace(path, exists ? &old : NULL, fill, self);
    if (error == EFBIG) { /* setting it to be ignored discards the signal that came with this */
        void (*handler)(int) = signal(SIGXFSZ, SIG_IGN);
        signal(SIGXFSZ, handler);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

int file_check_writable(const char *path)
{
    if (descriptor_named(path) >= 0)
        return fcntl(descriptor_named(path), F_GETFD) < 0 ? last_error() : 0;
    struct stat old;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode))
        return S_ISDIR(old.st_mode) ? EISDIR : access(path, W_OK) == 0 ? 0 : last_error();
    char copy[PATH_MAX];
    if (snprintf(copy, sizeof copy, "%s", path) >= PATH_MAX)
        return ENAMETOOLONG;
    return access(dirname(copy), W_OK | X_OK) == 0 ? 0 : last_error();
}

char *file_anchor(const char *path)
{
    char folder[PATH_MAX], *whole;
    if (*path == '/' || !getcwd(folder, sizeof folder))
        return strdup(path);
    return asprintf(&whole, "%s/%s", folder, path) < 0 ? NULL : whole;
}

const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}
