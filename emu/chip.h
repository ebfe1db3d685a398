/* The chip assembled: what lies behind the public header. */
#ifndef EMU_CHIP_H
#define EMU_CHIP_H

#include "coproc/coproc.h"
#include "gpu/output.h"
#include "touch/touch.h"

#include <eveline/inspect.h>

/* Memory that grows as needed. Its contents are lost when it does. */
typedef struct {
    void *data;
    size_t size;
} buffer;

/* NULL if memory runs out. */
void *buffer_reserve(buffer *b, size_t size);

typedef struct {
    bool timing_was_bad, timing_reported;
    bool swapped, was_lit, seen_picture; /* since the last reset */
    bool asked_while_lit;                /* the last swap was */
    uint64_t first_swap;                 /* its time; NEVER once darkness has been reported */
    uint64_t dark_since;                 /* when a list was swapped in unseen; NEVER if none was */
    uint32_t write_pointer;              /* REG_CMD_WRITE at the last tick */
    uint64_t half_word_ticks;            /* for which REG_CMDB_WRITE has held part of a word */
    uint32_t unswapped_ticks;
} watchdog;

struct eveline {
    core core;
    scanout *screen;
    audio *sound;
    touch *touch;
    coproc *coproc;
    watchdog watchdog;
    int wiring;
    eveline_diagnostic_listener *listener;
    void *listener_user;

    buffer view;        /* of eveline_screen() */
    output_stage stage; /* when EVELINE_SCREEN_SERIAL was last read */
    uint64_t stage_changes;

    buffer texts, characters; /* of eveline_text_at() */
    size_t text_count;
    uint64_t text_serial;
};

/* The family of a part; NULL for an unknown name. */
const family *family_named_by(const char *name);

/* Watches, while the chip has a listener, for mistakes that only show with time. */
void watchdog_attach(eveline *chip);
void watchdog_start(eveline *chip);

#endif
