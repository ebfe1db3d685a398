/* How long the coprocessor takes over its work. */
#ifndef COPROC_COST_H
#define COPROC_COST_H

#include "core/part.h"

typedef enum {
    WORK_COMMAND,     /* any command, once */
    WORK_LIST_WORD,   /* a display-list word that passes through */
    WORK_WIDGET_WORD, /* a display-list word that a command works out */
    WORK_FILL_BYTE,
    WORK_COPY_BYTE,
    WORK_CRC_BYTE,
    WORK_INFLATE_BYTE, /* of output */
    WORK_JPEG_PIXEL,
    WORK_PNG_PIXEL,
    WORK_SNAPSHOT_PIXEL,
    WORK_COUNT,
} work_kind;

enum {
    COST_PER_CLOCK = 16
};

/* In sixteenths of a clock. */
uint32_t cost_of(const family *of, work_kind kind);

#endif
