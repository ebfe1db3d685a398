/* The C library's clocks and sleeps. */
#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"
#include "emu/spidev/timeline.h"
#include "emu/spidev/wiring.h"

#include <errno.h>
#include <sys/time.h>
#include <threads.h>

HOOK(int, clock_gettime, (clockid_t id, struct timespec *now))
{
    int result = REAL(clock_gettime)(id, now);
    if (result == 0 && timeline_applies() && timeline_keeps(id))
        *now = timeline_to_timespec(timeline_read(id));
    else if (result == 0)
        timeline_seen(id, now);
    return result;
}

HOOK(int, gettimeofday, (struct timeval * now, void *zone))
{
    int result = REAL(gettimeofday)(now, zone);
    struct timespec exact;
    if (result == 0 && now && guard_outside() && hook_clock_gettime(CLOCK_REALTIME, &exact) == 0)
        TIMESPEC_TO_TIMEVAL(now, &exact);
    return result;
}

HOOK(time_t, time, (time_t * copy))
{
    if (!timeline_applies())
        return REAL(time)(copy);
    time_t now = (time_t)(timeline_read(CLOCK_REALTIME) / BOARD_SECOND);
    if (copy)
        *copy = now;
    return now;
}

HOOK(int, timespec_get, (struct timespec * now, int base))
{
    if (base != TIME_UTC || !timeline_applies())
        return REAL(timespec_get)(now, base);
    return hook_clock_gettime(CLOCK_REALTIME, now) == 0 ? base : 0;
}

static bool is_valid(const struct timespec *time)
{
    return time && time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < (long)BOARD_SECOND;
}

HOOK(int, clock_nanosleep,
     (clockid_t id, int flags, const struct timespec *until, struct timespec *left))
{
    if (!guard_outside() || !timeline_keeps(id) || !is_valid(until))
        return REAL(clock_nanosleep)(id, flags, until, left);
    uint64_t length = timeline_from_timespec(until);
    struct timespec reading;
    if (flags & TIMER_ABSTIME && hook_clock_gettime(id, &reading) == 0) {
        uint64_t now = timeline_from_timespec(&reading);
        length = length > now ? length - now : 0;
    }
    wiring_slept(length);
    if (!timeline_applies())
        return REAL(clock_nanosleep)(id, flags, until, left);
    length = timeline_sleep(length);
    if (length && left && !(flags & TIMER_ABSTIME))
        *left = timeline_to_timespec(length);
    return length ? EINTR : 0;
}

HOOK(int, nanosleep, (const struct timespec *length, struct timespec *left))
{
    return (int)hook_result(-hook_clock_nanosleep(CLOCK_REALTIME, 0, length, left));
}

HOOK(int, usleep, (unsigned microseconds))
{
    struct timespec length = timeline_to_timespec(microseconds * UINT64_C(1000));
    return hook_nanosleep(&length, NULL);
}

HOOK(unsigned, sleep, (unsigned seconds))
{
    struct timespec left = {.tv_sec = seconds};
    return hook_nanosleep(&left, &left) == 0 ? 0 : (unsigned)left.tv_sec;
}

HOOK(int, thrd_sleep, (const struct timespec *length, struct timespec *left))
{
    int error = hook_clock_nanosleep(CLOCK_REALTIME, 0, length, left);
    return error == 0 ? 0 : error == EINTR ? -1 : -2;
}
