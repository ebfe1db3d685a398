/* The statements that look like calls, as one table for the parser and the runner. */
#ifndef TOOLS_SCRIPT_VERBS_H
#define TOOLS_SCRIPT_VERBS_H

#include "tools/script/run.h"
#include "tools/script/tree.h"

/* A statement on its way to being carried out, with a value for each argument that has one. */
typedef struct {
    const statement *source;
    const argument *arguments;
    const int64_t *values;
    size_t count;
} call;

typedef void verb_action(runner *r, const call *c);

enum {
    VERB_DRIVES = 1,   /* only a script that is the firmware may use it */
    VERB_OBSERVES = 2, /* it acts or looks from outside: not in a screen, and left out of exports */
    VERB_OUTERMOST = 4, /* not in a loop or a screen */
    VERB_IN_SCREEN = 8  /* only there */
};

typedef struct verb {
    const char *name;
    /* A letter for each argument: i an integer, s text for the screen, w a string as it is, p a
     * path, g that of a golden, f a file's contents, n a screen's name, v text or TAG(n), t that or
     * a position. "*" repeats the last, and the arguments may end at any "|". */
    const char *signature;
    const char *usage; /* the arguments, for messages */
    unsigned flags;
    verb_action *act;
    size_t bytes; /* of wr8, expect16 and their like */
} verb;

/* NULL past the last. */
const verb *verb_at(size_t index);

/* Stands for every cmd_* statement that the library's table of commands gives. */
extern const verb verb_command;

/* boot.c */
verb_action act_chip, act_boot;
/* firmware.c */
verb_action act_spi, act_host_command, act_write, act_write_file, act_dl, act_dl_swap, act_cmd,
    act_command, act_cmd_file, act_finish;
/* outside.c */
verb_action act_wait_ms, act_touch, act_release;
/* screens.c */
verb_action act_show, act_on_tap;
/* checks.c */
verb_action act_expect_memory, act_expect_dl, act_expect_result;

#endif
