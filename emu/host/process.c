#include "emu/host/process.h"

#include "emu/board/report.h"
#include "emu/board/threads.h"
#include "emu/host/turn.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* The keeper's periods are in real time. */
#define KEEPER_PERIOD (100 * BOARD_MS)
#define KEEPER_STEP (5 * BOARD_MS)
enum {
    PERIODS_UNTIL_STUCK = 50
};

static turn lock = {.queue = PTHREAD_MUTEX_INITIALIZER};
static board *the_board;
static pid_t owner; /* 0 until the board has been opened; a forked child leaves the board alone */
static char default_chip[32];
static atomic_bool called; /* since the keeper last looked */

/* Call with the lock, which it releases. */
static int close_board(void)
{
    int status = board_close(the_board);
    the_board = NULL;
    turn_end(&lock);
    return status;
}

/* The firmware has finished by itself. Its exit status stands unless the run failed. */
static void at_exit(void)
{
    if (getpid() != owner)
        return;
    atomic_store(&called, true);
    turn_take(&lock);
    if (!the_board) {
        turn_end(&lock);
        return;
    }
    fflush(stdout);
    board_linger(the_board);
    int status = close_board();
    if (status != STATUS_OK) {
        fflush(NULL);
        _exit(status);
    }
}

static void stand_in(unsigned silent_periods)
{
    if (board_has_window(the_board))
        while (!called && !board_over(the_board))
            board_wait(the_board, KEEPER_STEP);
    else if (silent_periods == PERIODS_UNTIL_STUCK)
        report_note("the firmware has left the chip alone for %d s, so virtual time stands still; "
                    "an idle loop must call a delay function",
                    (int)(PERIODS_UNTIL_STUCK * KEEPER_PERIOD / BOARD_SECOND));
}

/* Much firmware ends in `for (;;) {}`, blocks on input, or sleeps in real time. Meanwhile this
 * thread keeps a window's chip running, and answers an interrupt. Without a window it never moves
 * time, so that such runs do not depend on the machine's speed. */
static void *keep(void *unused)
{
    uint64_t last_time = 0;
    for (unsigned silent_periods = 0;;) {
        nanosleep(&(struct timespec){.tv_nsec = KEEPER_PERIOD}, NULL);
        silent_periods = atomic_exchange(&called, false) ? 0 : silent_periods + 1;
        if (!turn_try(&lock))
            continue;
        if (!the_board)
            break;
        if (board_time(the_board) - last_time < KEEPER_STEP)
            stand_in(silent_periods);
        last_time = board_time(the_board);
        if (board_over(the_board) && silent_periods) {
            /* Not exit(): its handlers would pull objects from under the running firmware. */
            int status = close_board();
            fflush(stdout);
            _exit(status);
        }
        turn_end(&lock);
    }
    turn_end(&lock);
    return unused;
}

static void open_board(void)
{
    owner = getpid();
    run_options options = {.default_chip = *default_chip ? default_chip : NULL};
    if (options_import(&options))
        the_board = board_open(&options, program_invocation_short_name);
    if (!the_board) {
        turn_end(&lock);
        exit(STATUS_USAGE);
    }
    atexit(at_exit);
    pthread_t keeper;
    if (thread_start(&keeper, keep, NULL))
        pthread_detach(keeper);
}

void process_default_chip(const char *chip)
{
    turn_take(&lock);
    if (!owner)
        snprintf(default_chip, sizeof default_chip, "%s", chip ? chip : "");
    turn_end(&lock);
}

board *process_enter(void)
{
    atomic_store_explicit(&called, true, memory_order_relaxed);
    turn_take(&lock);
    if (!owner)
        open_board();
    board *b = the_board;
    if (!b)
        turn_end(&lock);
    return b;
}

void process_leave(board *b)
{
    if (!b)
        return;
    if (board_over(b))
        exit(close_board());
    turn_end(&lock);
}
