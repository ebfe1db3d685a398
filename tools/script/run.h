/* Runs a script on a board. */
#ifndef TOOLS_SCRIPT_RUN_H
#define TOOLS_SCRIPT_RUN_H

#include "emu/board/board.h"
#include "tools/script/script.h"

typedef struct runner runner;

/* Each may be NULL. */
typedef struct {
    /* Lets time pass in place of board_wait(), for a script that does not own the clock. */
    void (*wait)(void *user, uint64_t nanoseconds);
    /* Asked between statements and during waits. True ends the script, without blame. */
    bool (*interrupted)(void *user);
    /* Makes the run an export: gets coprocessor words that do all that the script sends. */
    void (*capture)(void *user, const void *bytes, size_t size);
    void *user;
} run_hooks;

/* The board must hold the part script_chip(). NULL, with the reason printed, if memory runs out. */
runner *runner_open(const script *s, board *b, const run_hooks *hooks);
void runner_close(runner *r);
void runner_retire(runner *r); /* lets the board settle, gives any hint, and closes */

/* These print what goes wrong. An expectation that is not met fails the board, and the script goes
 * on. The status that they return is that of a problem which stopped the script, and is left to
 * the caller to give to the board. */
int runner_run(runner *r);
int runner_show(runner *r, const char *screen_name); /* does nothing for an unknown name */
int runner_linger(runner *r); /* follows taps from screen to screen until the run ends */

/* After runner_run(): fails the board if the run ended with an expectation still to come. */
void runner_check_finished(runner *r);

/* Once the board has settled: explains a black screen that the script is unlikely to mean. */
void runner_hint(const runner *r);

/* The last thing that went wrong, or NULL. */
const script_problem *runner_problem(const runner *r);

/* Finds the first diagnostic that stopped the coprocessor. False if none did. */
bool runner_chip_error(const runner *r, eveline_diagnostic *d);

/* The name of the screen on show, or "". */
const char *runner_screen(const runner *r);

/* Whether a list of the script's own has been swapped in. */
bool runner_has_drawn(const runner *r);

#endif
