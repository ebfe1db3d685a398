/* A pseudo-terminal that only its user can open, and that clients may open and close at will. */
#ifndef EMU_SERIAL_TERMINAL_H
#define EMU_SERIAL_TERMINAL_H

#include <stdbool.h>

enum {
    TERMINAL_PATH_SIZE = 64
};

typedef struct {
    int fd; /* our end, which never blocks; reads fail with EIO while there is no client */
    char path[TERMINAL_PATH_SIZE];
    const char *link;
} terminal;

/* Also makes `link`, unless NULL, a symbolic link to it. False, with the reason printed, on
 * failure. */
bool terminal_open(terminal *t, const char *link);
void terminal_close(terminal *t);

/* Drops the replies that the last client did not read. */
void terminal_flush(const terminal *t);

#endif
