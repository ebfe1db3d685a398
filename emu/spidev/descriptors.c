#include "emu/spidev/descriptors.h"

#include "emu/spidev/guard.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_DESCRIPTORS = 4096
};

static open_file *_Atomic files[MOST_DESCRIPTORS];

open_file *descriptor_listed(int fd)
{
    return fd >= 0 && fd < MOST_DESCRIPTORS ? files[fd] : NULL;
}

bool descriptor_may_be_ours(int fd)
{
    return descriptor_listed(fd) && guard_outside();
}

void descriptor_closed(int fd)
{
    open_file *file = descriptor_listed(fd);
    if (!file || guard_borrowed())
        return;
    files[fd] = NULL;
    if (--file->references)
        return;
    if (file->kind->release)
        file->kind->release(file);
    free(file);
}

open_file *descriptor_find(int fd)
{
    open_file *file = descriptor_listed(fd);
    struct stat real;
    if (file && fstat(fd, &real) == 0 && real.st_ino == file->inode && real.st_dev == file->device)
        return file;
    descriptor_closed(fd);
    return NULL;
}

bool descriptor_has_events(int fd)
{
    if (!descriptor_may_be_ours(fd))
        return false;
    guard_lock();
    const open_file *file = descriptor_find(fd);
    bool has_events = file && file->kind->has_events;
    guard_unlock();
    return has_events;
}

void descriptor_copied(int from, int to)
{
    if (from == to || guard_borrowed())
        return;
    open_file *file = descriptor_find(from);
    descriptor_closed(to);
    if (file && to < MOST_DESCRIPTORS) {
        file->references++;
        files[to] = file;
    }
}

int descriptor_adopt(open_file model, int fd)
{
    struct stat real;
    open_file *file = fd < MOST_DESCRIPTORS ? malloc(sizeof *file) : NULL;
    if (!file || fstat(fd, &real) != 0) {
        free(file);
        close(fd);
        return -EMFILE;
    }
    *file = model;
    file->references = 1;
    file->device = real.st_dev;
    file->inode = real.st_ino;
    descriptor_closed(fd);
    files[fd] = file;
    return fd;
}

int descriptor_open(open_file model, int flags)
{
    int fd = memfd_create("eveline", flags & O_CLOEXEC ? MFD_CLOEXEC : 0);
    if (fd < 0)
        return -errno;
    model.access = flags & O_ACCMODE;
    if (model.kind->refresh && model.access == O_RDONLY) /* it may be read after an exec() */
        model.kind->refresh(&model, fd);
    return descriptor_adopt(model, fd);
}
