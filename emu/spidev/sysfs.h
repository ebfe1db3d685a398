/* The files of /sys/class/gpio, and the few others in sysfs that libraries consult. A script may
 * have prepared a line in another process, so each counts as exported until it is unexported, and
 * may be written until it is made an input. Not modelled: edges. */
#ifndef EMU_SPIDEV_SYSFS_H
#define EMU_SPIDEV_SYSFS_H

#include <stdbool.h>

typedef enum {
    SYSFS_EXPORT,
    SYSFS_UNEXPORT,
    SYSFS_DEVICE_NUMBER,
    SYSFS_BUFFER_SIZE,
    SYSFS_DIRECTION, /* this one and the rest belong to a line */
    SYSFS_VALUE,
    SYSFS_ACTIVE_LOW,
    SYSFS_EDGE
} sysfs_file;

/* Call with the devices locked. */
bool sysfs_is_exported(int number);

/* A descriptor, or a negated errno. */
int sysfs_open(sysfs_file which, int number, int flags);

#endif
