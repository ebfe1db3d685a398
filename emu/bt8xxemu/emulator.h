/* What lies behind a BT8XXEMU_Emulator. The rack's lock guards all of it. */
#ifndef EMU_BT8XXEMU_EMULATOR_H
#define EMU_BT8XXEMU_EMULATOR_H

#include "emu/board/board.h"

#include <bt8xxemu.h>

typedef struct {
    BT8XXEMU_EmulatorParameters parameters;
    board *board; /* NULL once stopped */
    bool ended;   /* by itself: its run is over, or Graphics said so */
    bool heeded;  /* the program has a Close or asks BT8XXEMU_isRunning(), so it will notice */
    bool in_main;
    int stoppers;       /* calls that are waiting for its callbacks, which may destroy it */
    bool destroyed;     /* it is freed once none of those, nor its Main or a callback, runs */
    unsigned overdue;   /* ticks for which the program has ignored its end */
    uint64_t real_mark; /* see wallclock_follow() */
    uint64_t bus_paid;  /* the part of EVELINE_BUS_NS that the firmware has slept for */

    /* What the callbacks have been told, and when they are next due, in the board's time. */
    struct {
        uint64_t frames, swaps, due;
        size_t diagnostics;
        bool closed;
    } told;
    struct {
        uint32_t *pixels;
        int width, height;
    } shown;
} emulator;

/* parameters.c */

enum {
    PART_NAME_SIZE = 16
};

/* Names the part, such as "FT812". False, with the reason logged, if they cannot be met. */
bool parameters_accept(uint32_t version, const BT8XXEMU_EmulatorParameters *p,
                       char part[PART_NAME_SIZE]);
void parameters_refuse(const BT8XXEMU_EmulatorParameters *p, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* callbacks.c */

/* Makes the calls that are due, with the lock released meanwhile. */
void callbacks_make(emulator *e);

#endif
