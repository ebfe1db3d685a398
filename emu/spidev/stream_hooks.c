/* stdio on our files. The C library's own calls of read() and write() pass no hook, so such a
 * stream is built on functions of ours. */
#include "emu/spidev/descriptors.h"
#include "emu/spidev/hook.h"
#include "emu/spidev/paths.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The stream's cookie is its descriptor. */
static ssize_t read_stream(void *fd, char *data, size_t size)
{
    return read((int)(intptr_t)fd, data, size);
}

static ssize_t write_stream(void *fd, const char *data, size_t size)
{
    ssize_t written = write((int)(intptr_t)fd, data, size);
    return written < 0 ? 0 : written;
}

static int seek_stream(void *fd, off64_t *offset, int whence)
{
    *offset = lseek((int)(intptr_t)fd, *offset, whence);
    return *offset < 0 ? -1 : 0;
}

static int close_stream(void *fd)
{
    return close((int)(intptr_t)fd);
}

static FILE *open_stream(int fd, const char *mode)
{
    static const cookie_io_functions_t functions = {read_stream, write_stream, seek_stream,
                                                    close_stream};
    void *cookie = (void *)(intptr_t)fd; // NOLINT(performance-no-int-to-ptr)
    FILE *stream = fopencookie(cookie, mode, functions);
    if (stream)
        stream->_fileno = fd; /* for fileno(), through which C++'s streams do all their work */
    return stream;
}

HOOK(FILE *, fopen, (const char *path, const char *mode))
{
    int fd, flags = strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY;
    if (!paths_open(path, flags | (strchr(mode, 'e') ? O_CLOEXEC : 0), &fd))
        return REAL(fopen)(path, mode);
    FILE *stream = fd < 0 ? NULL : open_stream(fd, mode);
    if (!stream && fd >= 0)
        close(fd);
    return stream;
}
ALSO(fopen64, fopen);

HOOK(FILE *, fdopen, (int fd, const char *mode))
{
    return descriptor_may_be_ours(fd) ? open_stream(fd, mode) : REAL(fdopen)(fd, mode);
}

__attribute__((format(printf, 2, 0))) static int print(int fd, const char *format, va_list values)
{
    char *text;
    int length = vasprintf(&text, format, values);
    if (length < 0)
        return length;
    length = (int)write(fd, text, (size_t)length);
    free(text);
    return length;
}

HOOK(__attribute__((format(printf, 2, 3))) int, dprintf, (int fd, const char *format, ...))
{
    va_list values;
    va_start(values, format);
    int length = (descriptor_may_be_ours(fd) ? print : vdprintf)(fd, format, values);
    va_end(values);
    return length;
}

int __vdprintf_chk(int fd, int level, const char *format, va_list values);

HOOK(__attribute__((format(printf, 3, 4))) int, __dprintf_chk,
     (int fd, int level, const char *format, ...))
{
    va_list values;
    va_start(values, format);
    int length = descriptor_may_be_ours(fd) ? print(fd, format, values)
                                            : __vdprintf_chk(fd, level, format, values);
    va_end(values);
    return length;
}
