/* Keeps virtual time from running ahead of real time. */
#ifndef EMU_WINDOW_PACE_H
#define EMU_WINDOW_PACE_H

#include <stdint.h>

typedef struct {
    uint64_t real, virtual; /* two times that went together */
} pace;

void pace_sleep(uint64_t nanoseconds);

/* Forgets any lead or lag. */
void pace_restart(pace *p, uint64_t virtual_time);

/* Sleeps until real time has caught up. A short lag is made good later; a long one is forgotten,
 * so that the firmware does not race after a breakpoint. */
void pace_keep(pace *p, uint64_t virtual_time);

#endif
