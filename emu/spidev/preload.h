/* What the preloaded library offers to another bridge in the same process, which finds it with
 * dlsym(). */
#ifndef EMU_SPIDEV_PRELOAD_H
#define EMU_SPIDEV_PRELOAD_H

#include "emu/board/board.h"

/* A board's time, in nanoseconds. Any thread may call, and reading it must let a little pass. */
typedef struct {
    void (*delay)(uint64_t nanoseconds);
    uint64_t (*time)(void);
} virtual_clock;

typedef struct {
    /* From now on the program's sleeps and clocks are this one's. */
    void (*follow)(virtual_clock clock);
    /* Between these, the calling thread and those that it starts see the system as it is. They
     * may be nested. */
    void (*enter)(void);
    void (*leave)(void);
} preload_services;

EVELINE_API extern const preload_services eveline_preload;

#endif
