/* What a command's handler works with.
 *
 * A handler runs once its fixed arguments have arrived, and again for as long as it returns
 * something other than STEP_DONE. The work that it charges passes as virtual time after each run;
 * only then does REG_CMD_READ move, and do results appear in the FIFO. */
#ifndef COPROC_COMMAND_H
#define COPROC_COMMAND_H

#include "coproc/coproc.h"
#include "coproc/cost.h"
#include "coproc/widgets/widgets.h"
#include "core/commands.h"

typedef enum {
    STEP_DONE,    /* also after coproc_fault() */
    STEP_AGAIN,   /* once the work charged has passed */
    STEP_STARVED, /* when the host has written more to the command or media FIFO */
    STEP_FRAME,   /* after the next frame or swap; a millisecond later if nothing is scanned out */
} step;

typedef step command_handler(coproc *cp);

typedef enum {
    COPROC_HELD, /* by boot or REG_CPURESET */
    COPROC_IDLE, /* between commands */
    COPROC_BUSY, /* until EVENT_COPROC */
    COPROC_STARVED,
    COPROC_AWAITS_FRAME,
    COPROC_STOPPED, /* faulted or hung, until a reset */
} coproc_state;

typedef struct media media;
typedef struct jobs jobs;

struct coproc {
    core *core;
    scanout *screen;
    audio *sound;
    media *media;
    jobs *jobs;
    canvas canvas;

    /* The command in hand. */
    int32_t arg[MAX_ARGUMENTS]; /* a handler leaves its results here too */
    uint32_t runs;              /* of its handler so far */
    uint32_t progress;          /* the handler's own; starts at 0 */
    bool acknowledge;           /* set by a handler: move REG_CMD_READ past the command already */

    /* The rest belongs to the FIFO. */
    coproc_state state;
    const command_info *info; /* NULL between commands */
    author author;
    step last_step;
    uint32_t start, cursor; /* offsets in RAM_CMD of the command and of its next unread byte */
    uint32_t gathered;      /* bytes of arguments and string so far */
    bool complete;          /* they have all arrived */
    bool streams;           /* the handler has asked for the bytes after them */
    uint64_t work;          /* in sixteenths of a clock */
    bool fed;               /* the host has written since the handler last ran */
    bool framed;            /* a frame has ended, or the lists have swapped, since then */
    uint64_t fed_time;
    bool starved_reported;
    bool stores_in_ram_g, blamed; /* for coproc_store() */
    bool restart;                 /* REG_CPURESET or REG_CMD_READ was written under it */
    bool running;
    uint8_t packed[MAX_ARGUMENTS * 4];
    char text[RAM_CMD_SIZE];
};

/* The bytes after the arguments that have arrived and lie in one piece. A handler takes what
 * belongs to it; the padding to a whole word is skipped for it when it is done. */
size_t coproc_peek(coproc *cp, const uint8_t **bytes);
void coproc_take(coproc *cp, size_t size);

/* Appends a word to the display list, or faults if it is full. */
void coproc_emit(coproc *cp, uint32_t word);

/* memory_write(), with a diagnostic that blames this command if the bytes miss writable memory. */
void coproc_store(coproc *cp, uint32_t address, const uint8_t *data, size_t size);

void coproc_charge(coproc *cp, work_kind kind, uint64_t count);

/* Makes the handler's next run wait this long, as well as for the work charged. */
void coproc_delay(coproc *cp, uint64_t clocks);

/* The clocks in a time, as the coprocessor reckons them: by REG_FREQUENCY. */
uint64_t coproc_clocks_in(const coproc *cp, uint64_t microseconds);

/* Stops the coprocessor with REG_CMD_READ at 0xFFF, and says why as diag_report() does. */
void coproc_fault(coproc *cp, diag_kind kind, const char *cure, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Empties the FIFO by zeroing both pointers, as CMD_LOGO does at its end. */
void coproc_rewind(coproc *cp);

#endif
