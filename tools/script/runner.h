/* A running script, as its statements see it. */
#ifndef TOOLS_SCRIPT_RUNNER_H
#define TOOLS_SCRIPT_RUNNER_H

#include "tools/script/verbs.h"

#include <setjmp.h>

enum {
    LIST_WORDS = 2048,
    FIFO_SIZE = 4096,
    ADDRESS_SPACE = 1 << 22,
    TAGS = 256
};

/* The addresses and words that are needed often, for the part on the board. */
typedef struct {
    uint32_t ram_dl, ram_cmd, cmd_read, cmd_write, cmd_dl, dlswap, media_read, touch_tag, touch_xy;
    uint32_t dlstart, swap, memwrite;
} chip_names;

typedef enum {
    LIST_SCRIPTS, /* the script looks after its lists */
    LIST_OFFERED, /* the runner started this one, and shows it at the next wait */
    LIST_ADOPTED  /* the script started it, and the runner shows it if the script never does */
} list_keeping;

typedef struct {
    int64_t value;
    bool known;
} slot;

struct runner {
    const script *script;
    board *board;
    run_hooks hooks;
    slot *slots;
    int64_t *values;
    int64_t rounds; /* of the loops under way, multiplied */

    const char *at;      /* the statement under way */
    uint32_t line;       /* its line */
    const char *reached; /* all before this place is done; NULL once the whole script is */
    jmp_buf escape;
    int status;
    uint64_t misses;
    script_problem problem;

    chip_names names;
    uint64_t boot_swaps;
    uint32_t list[LIST_WORDS]; /* what dl() has written since the last dl_swap() */
    size_t list_count;

    list_keeping keeping;
    bool list_wanted;    /* a sketch gets a new list when it next sends anything */
    bool list_written;   /* by wr32() or its like */
    bool clear_added;    /* the last list starts with a CLEAR that the script did not write */
    uint64_t list_swaps; /* the count of swaps when that list was started */

    const screen *shown, *targets[TAGS];
    bool drawing_screen;
    int parts, part_depth; /* other screens shown inside this one */
    uint8_t pressed_tag;

    bool sent_raw; /* by spi() or host_command(), so the script sees to the power itself */
    bool told_of_wrap;

    struct person *person; /* NULL until a statement in person/ needs it */
};

/* run.c. Each `at` is a place in the script: c->source->at, c->arguments[i].at or r->at. */
void runner_block(runner *r, const statement *first);

/* Reports an expectation that was not met. The script goes on. */
void runner_miss(runner *r, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);

/* Ends the script with a long jump, so the caller must hold no memory. */
_Noreturn void runner_stop(runner *r, int status, const char *at, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Likewise, for a problem that has been reported. */
_Noreturn void runner_give_up(runner *r, int status);

/* The value of an argument, which stops the script unless it lies in the range. */
int64_t runner_ranged(runner *r, const call *c, size_t index, int64_t least, int64_t most,
                      const char *what);

/* Lets time pass, and nothing else. If the run is over it ends the script, like runner_stop(). */
void runner_pass(runner *r, uint64_t nanoseconds);

/* outside.c: as wait_ms(), so a sketch is shown and taps lead from screen to screen. */
void runner_wait(runner *r, uint64_t nanoseconds);

/* As finish(), and then waits until the result has been scanned out. */
void runner_settle(runner *r);

static inline eveline *runner_chip(const runner *r)
{
    return board_chip(r->board);
}

/* evaluate.c */
int64_t evaluate(runner *r, const node *n);

/* hints.c */
void hint_on_field(runner *r, const node *n, size_t field, int64_t value);

/* boot.c */
void boot_learn_names(runner *r);
void boot_await(runner *r);
void boot_chip(runner *r, int width, int height);

/* lists.c */
void list_append(runner *r, uint32_t word);
void list_swap(runner *r);
void list_offer(runner *r);
void list_prepare(runner *r);  /* before anything that may draw */
void list_adopt(runner *r);    /* just before the script's own CMD_DLSTART */
void list_complete(runner *r); /* shows what a sketch or a screen has drawn and not swapped in */

/* screens.c */
void screens_show(runner *r, const screen *s);
void screens_follow_taps(runner *r);

#endif
