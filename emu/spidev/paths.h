/* The files that we add to the program's view of /dev and /sys. They are known by their absolute
 * paths, hide any real ones, and do not appear in listings. */
#ifndef EMU_SPIDEV_PATHS_H
#define EMU_SPIDEV_PATHS_H

#include <stdbool.h>

/* Our devices borrow the status of /dev/null, and so its number. */
#define PATHS_DEVICE_NUMBER "1:3"

/* False if the path is not ours. Otherwise *result is a descriptor, or -1 with errno set. */
bool paths_open(const char *path, int flags, int *result);

/* A real file whose status will do for this one, which is `path` itself if that is not ours. */
const char *paths_stand_in(const char *path);

/* The same for resolving links; NULL if the path is not ours. */
const char *paths_resolve(const char *path);

#endif
