/* A trace: everything that reached a chip, in order. docs/traces.md describes the format, which
 * is kept: a change to the meaning of a record needs a new version. */
#ifndef EMU_BOARD_TRACE_FORMAT_H
#define EMU_BOARD_TRACE_FORMAT_H

#include <eveline/eveline.h>

#define TRACE_MAGIC "eveline trace\n"

enum {
    TRACE_VERSION = 1,
    TRACE_MAX_NUMBERS = 3,
    TRACE_MAX_DATA = 4 << 20 /* bytes in one record: the chips' whole address space */
};

typedef enum {
    TRACE_END,
    TRACE_CHIP,       /* data: the part's name */
    TRACE_SETTING,    /* an eveline_setting, its value */
    TRACE_ROM,        /* data */
    TRACE_WAIT,       /* nanoseconds */
    TRACE_SELECT,     /* CS_N low */
    TRACE_DESELECT,   /* CS_N high */
    TRACE_BYTES,      /* data: MOSI */
    TRACE_POWER_DOWN, /* 1 for PD_N low */
    TRACE_TOUCH,      /* finger, x, y */
    TRACE_RELEASE,    /* finger */
    TRACE_I2C,        /* address, bytes to read; data: those written */
    TRACE_CONCLUDE,   /* the firmware has ended */
    TRACE_KINDS
} trace_kind;

_Static_assert(EVELINE_TOUCH_RESISTANCE == 6 && EVELINE_ALWAYS_LIT == 7,
               "traces store settings by number, so a new one goes last");

typedef struct {
    trace_kind kind;
    int64_t numbers[TRACE_MAX_NUMBERS];
    const uint8_t *data;
    size_t size;
} trace_record;

typedef struct {
    int numbers;
    bool data;
} trace_shape;

static inline trace_shape trace_shape_of(trace_kind kind)
{
    static const trace_shape shapes[TRACE_KINDS] = {
        [TRACE_CHIP] = {0, true},   [TRACE_SETTING] = {2, false}, [TRACE_ROM] = {0, true},
        [TRACE_WAIT] = {1, false},  [TRACE_BYTES] = {0, true},    [TRACE_POWER_DOWN] = {1, false},
        [TRACE_TOUCH] = {3, false}, [TRACE_RELEASE] = {1, false}, [TRACE_I2C] = {2, true},
    };
    return shapes[kind];
}

#endif
