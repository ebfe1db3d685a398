#include "emu/board/wallclock.h"

#include <time.h>

#define SHORTEST_STEP (BOARD_MS / 20)
#define LONGEST_STEP BOARD_SECOND /* the rest of a stop in a debugger is dropped */

static uint64_t read_clock(clockid_t id)
{
    struct timespec now;
    clock_gettime(id, &now);
    return (uint64_t)now.tv_sec * BOARD_SECOND + (uint64_t)now.tv_nsec;
}

uint64_t wallclock_now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

void wallclock_follow(board *b, uint64_t *mark)
{
    uint64_t now = wallclock_now(), step = now - *mark;
    if (now < *mark + SHORTEST_STEP)
        return;
    uint64_t work = read_clock(CLOCK_THREAD_CPUTIME_ID);
    board_wait(b, step < LONGEST_STEP ? step : LONGEST_STEP);
    work = read_clock(CLOCK_THREAD_CPUTIME_ID) - work;
    /* A window sleeps while the chip is ahead. Counting that sleep would keep it ahead for good. */
    *mark = board_has_window(b) ? wallclock_now() - work : now;
}
