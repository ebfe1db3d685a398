/* The C library's functions that take a descriptor. */
#include "emu/spidev/descriptors.h"
#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/uio.h>

#define NOT_OURS LONG_MIN /* a result that leaves the call to the real descriptor */

static long control_ours(int fd, unsigned long request, void *argument)
{
    /* Only our devices answer to these, so the descriptor need not be checked. */
    unsigned type = _IOC_TYPE(request);
    if ((type != SPI_IOC_MAGIC && type != _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)) ||
        !descriptor_may_be_ours(fd))
        return NOT_OURS;
    guard_lock();
    open_file *file = descriptor_listed(fd);
    long result = NOT_OURS;
    if (file && file->kind->control)
        result = file->kind->control(file, request, argument);
    guard_unlock();
    return result;
}

HOOK(int, ioctl, (int fd, unsigned long request, ...))
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    /* The kernel takes 32 bits, and a request that has been through an int has more. */
    long result = control_ours(fd, (unsigned)request, argument);
    return result == NOT_OURS ? REAL(ioctl)(fd, request, argument) : (int)hook_result(result);
}

static long read_ours(int fd, void *data, size_t size)
{
    if (!descriptor_may_be_ours(fd))
        return NOT_OURS;
    /* The event that a read waits for comes only if the chip runs, which poll() sees to. */
    if (descriptor_has_events(fd) && !(fcntl(fd, F_GETFL) & O_NONBLOCK))
        return poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, -1) < 0 ? -errno : NOT_OURS;
    guard_lock();
    open_file *file = descriptor_find(fd);
    long result = NOT_OURS;
    if (file && file->access == O_WRONLY)
        result = -EBADF;
    else if (file && file->kind->read)
        result = data || !size ? file->kind->read(file, data, size) : -EFAULT;
    else if (file && file->kind->refresh)
        file->kind->refresh(file, fd);
    guard_unlock();
    return result;
}

static long write_ours(int fd, const void *data, size_t size)
{
    if (!descriptor_may_be_ours(fd))
        return NOT_OURS;
    guard_lock();
    open_file *file = descriptor_find(fd);
    long result = NOT_OURS;
    if (file && file->access == O_RDONLY)
        result = -EBADF;
    else if (file && !data)
        result = size ? -EFAULT : 0;
    else if (file)
        result = file->kind->write ? file->kind->write(file, data, size) : -EINVAL;
    guard_unlock();
    return result;
}

HOOK(ssize_t, read, (int fd, void *data, size_t size))
{
    long result = read_ours(fd, data, size);
    return result == NOT_OURS ? REAL(read)(fd, data, size) : hook_result(result);
}

HOOK(ssize_t, __read_chk, (int fd, void *data, size_t size, size_t room))
{
    return size <= room ? hook_read(fd, data, size) : REAL(__read_chk)(fd, data, size, room);
}

HOOK(ssize_t, pread, (int fd, void *data, size_t size, off_t offset))
{
    long result = read_ours(fd, data, size);
    return result == NOT_OURS ? REAL(pread)(fd, data, size, offset) : hook_result(result);
}
ALSO(pread64, pread);

HOOK(ssize_t, write, (int fd, const void *data, size_t size))
{
    long result = write_ours(fd, data, size);
    return result == NOT_OURS ? REAL(write)(fd, data, size) : hook_result(result);
}

HOOK(ssize_t, pwrite, (int fd, const void *data, size_t size, off_t offset))
{
    long result = write_ours(fd, data, size);
    return result == NOT_OURS ? REAL(pwrite)(fd, data, size, offset) : hook_result(result);
}
ALSO(pwrite64, pwrite);

/* As with spidev, each part is a call of its own. */
static ssize_t move_parts(int fd, const struct iovec *parts, int count, bool writing)
{
    ssize_t total = 0;
    for (const struct iovec *part = parts; part < parts + count; part++) {
        if (!part->iov_len)
            continue;
        ssize_t moved = writing ? hook_write(fd, part->iov_base, part->iov_len)
                                : hook_read(fd, part->iov_base, part->iov_len);
        if (moved < 0)
            return total ? total : moved;
        total += moved;
        if ((size_t)moved < part->iov_len)
            break;
    }
    return total;
}

HOOK(ssize_t, readv, (int fd, const struct iovec *parts, int count))
{
    return descriptor_may_be_ours(fd) ? move_parts(fd, parts, count, false)
                                      : REAL(readv)(fd, parts, count);
}

HOOK(ssize_t, writev, (int fd, const struct iovec *parts, int count))
{
    return descriptor_may_be_ours(fd) ? move_parts(fd, parts, count, true)
                                      : REAL(writev)(fd, parts, count);
}

HOOK(int, close, (int fd))
{
    if (descriptor_may_be_ours(fd)) {
        guard_lock();
        descriptor_closed(fd);
        guard_unlock();
    }
    return REAL(close)(fd);
}

static int copied(int from, int to)
{
    if (to >= 0 && (descriptor_may_be_ours(from) || descriptor_may_be_ours(to))) {
        guard_lock();
        descriptor_copied(from, to);
        guard_unlock();
    }
    return to;
}

HOOK(int, dup, (int fd))
{
    return copied(fd, REAL(dup)(fd));
}

HOOK(int, dup2, (int from, int to))
{
    return copied(from, REAL(dup2)(from, to));
}

HOOK(int, dup3, (int from, int to, int flags))
{
    return copied(from, REAL(dup3)(from, to, flags));
}

HOOK(int, fcntl, (int fd, int command, ...))
{
    va_list arguments;
    va_start(arguments, command);
    int result = REAL(fcntl)(fd, command, va_arg(arguments, void *));
    va_end(arguments);
    return command == F_DUPFD || command == F_DUPFD_CLOEXEC ? copied(fd, result) : result;
}
ALSO(fcntl64, fcntl);
