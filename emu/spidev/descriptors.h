/* The program's open files that are ours. Each is a real descriptor, so that it can be duplicated,
 * polled and closed like any other. Unless a function says otherwise, call it with the devices
 * locked. Results below 0 are negated errnos. */
#ifndef EMU_SPIDEV_DESCRIPTORS_H
#define EMU_SPIDEV_DESCRIPTORS_H

#include <stdbool.h>
#include <sys/types.h>

typedef struct open_file open_file;

/* Any of these may be NULL. */
typedef struct {
    long (*control)(open_file *file, unsigned long request, void *argument);
    long (*read)(open_file *file, void *data, size_t size); /* else the real descriptor is read */
    long (*write)(open_file *file, const void *data, size_t size);
    void (*refresh)(const open_file *file, int fd); /* before the real descriptor is read */
    void (*release)(open_file *file);
    bool has_events; /* the real descriptor is a pipe that events of GPIO lines are written to */
} file_kind;

struct open_file {
    const file_kind *kind;
    int number; /* for the kind's own use, as is `data` */
    void *data;
    int access; /* O_RDONLY, O_WRONLY or O_RDWR */
    int references;
    dev_t device;
    ino_t inode;
};

/* Opens a file like `model` on an empty file in memory. `flags` are those of open(). */
int descriptor_open(open_file model, int flags);

/* The same on `fd`, which is closed on failure. */
int descriptor_adopt(open_file model, int fd);

/* Whether a call of the program's on `fd` may be for us. Needs no lock, and is quick. */
bool descriptor_may_be_ours(int fd);
bool descriptor_has_events(int fd);

/* NULL if it is not ours after all, because it was closed in a way that we do not see. */
open_file *descriptor_find(int fd);

/* The same without that check, which takes a system call. */
open_file *descriptor_listed(int fd);

void descriptor_copied(int from, int to);
void descriptor_closed(int fd);

#endif
