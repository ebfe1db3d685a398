/* What the processes of a firmware program tell the `eveline run` that started them, whatever
 * shells and wrappers stand in between. */
#ifndef EMU_BOARD_WITNESS_H
#define EMU_BOARD_WITNESS_H

#include <stdbool.h>

typedef enum {
    WITNESS_NOT_STARTED = 'n',
    WITNESS_PRELOADED = 'p',
    WITNESS_OTHER_DEVICE = 'd', /* with its path */
    WITNESS_BOARD_OPENED = 'o',
    WITNESS_BOARD_CLOSED = 'c' /* with the run's status */
} witness_event;

typedef struct {
    bool not_started, preloaded;
    char other_device[64]; /* the last; "" for none */
    int opened, closed;    /* boards */
    int status;            /* the worst of theirs */
} testimony;

/* Does nothing in a process that `eveline run` did not start. */
void witness_tell(witness_event event, const char *detail);

/* Prepares the environment of programs yet to be started. Returns a descriptor, or -1. */
int witness_summon(void);

/* Reads what has been told, and closes the descriptor. */
testimony witness_hear(int fd);

#endif
