#include "emu/window/pace.h"

#include "emu/board/wallclock.h"

#include <time.h>

#define MOST_LAG (BOARD_SECOND / 10)

void pace_sleep(uint64_t nanoseconds)
{
    struct timespec span = {(time_t)(nanoseconds / BOARD_SECOND),
                            (long)(nanoseconds % BOARD_SECOND)};
    clock_nanosleep(CLOCK_MONOTONIC, 0, &span, NULL);
}

void pace_restart(pace *p, uint64_t virtual_time)
{
    *p = (pace){wallclock_now(), virtual_time};
}

void pace_keep(pace *p, uint64_t virtual_time)
{
    uint64_t now = wallclock_now(), due = p->real + (virtual_time - p->virtual);
    if (due > now)
        pace_sleep(due - now);
    else if (now - due > MOST_LAG)
        pace_restart(p, virtual_time);
}
