/* Waits for another thread or a timer that end at an absolute time. The program takes that from a
 * virtual clock, and the kernel compares it with a real one. They take real time, since what they
 * wait for may; one that times out moves virtual time to its deadline. */
#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"
#include "emu/spidev/timeline.h"

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/timerfd.h>
#include <sys/wait.h>

#define NEW_CONDITIONS "GLIBC_2.3.2"

typedef struct {
    clockid_t id;
    uint64_t virtual_time; /* 0 where time is real */
    struct timespec real;
} deadline;

static uint64_t time_until(clockid_t id, uint64_t time)
{
    uint64_t now = timeline_read(id);
    return time > now ? time - now : 0;
}

static const struct timespec *translate(deadline *d, clockid_t id, const struct timespec *until)
{
    *d = (deadline){.id = id};
    if (!timeline_applies() || !timeline_keeps(id) || !until ||
        until->tv_nsec >= (long)BOARD_SECOND)
        return until;
    d->virtual_time = timeline_from_timespec(until);
    uint64_t left = time_until(id, d->virtual_time);
    guard_enter();
    clock_gettime(id, &d->real);
    guard_leave();
    d->real = timeline_to_timespec(timeline_from_timespec(&d->real) + left);
    return &d->real;
}

static int conclude(const deadline *d, int error)
{
    if (error == ETIMEDOUT && d->virtual_time)
        timeline_skip(time_until(d->id, d->virtual_time));
    return error;
}

/* The clock of a condition or timer cannot be asked for, but the two lie decades apart. */
static clockid_t guess_clock(const struct timespec *until)
{
    const time_t twenty_years = 20L * 365 * 24 * 3600;
    return until && until->tv_sec < twenty_years ? CLOCK_MONOTONIC : CLOCK_REALTIME;
}

HOOK(int, pthread_cond_timedwait,
     (pthread_cond_t * condition, pthread_mutex_t *mutex, const struct timespec *until))
{
    deadline d;
    until = translate(&d, guess_clock(until), until);
    return conclude(&d,
                    REAL_VERSION(pthread_cond_timedwait, NEW_CONDITIONS)(condition, mutex, until));
}

HOOK(int, pthread_cond_clockwait,
     (pthread_cond_t * condition, pthread_mutex_t *mutex, clockid_t id,
      const struct timespec *until))
{
    deadline d;
    until = translate(&d, id, until);
    return conclude(&d, REAL(pthread_cond_clockwait)(condition, mutex, id, until));
}

HOOK(int, pthread_mutex_clocklock,
     (pthread_mutex_t * mutex, clockid_t id, const struct timespec *until))
{
    deadline d;
    until = translate(&d, id, until);
    return conclude(&d, REAL(pthread_mutex_clocklock)(mutex, id, until));
}

HOOK(int, pthread_mutex_timedlock, (pthread_mutex_t * mutex, const struct timespec *until))
{
    deadline d;
    until = translate(&d, CLOCK_REALTIME, until);
    return conclude(&d, REAL(pthread_mutex_timedlock)(mutex, until));
}

/* With no other thread and no child to post it, the wait for a semaphore is a sleep. Python's
 * Event.wait() is often meant as one. */
static bool is_sleep(sem_t *semaphore)
{
    int value;
    return timeline_applies() && guard_alone() && sem_getvalue(semaphore, &value) == 0 && !value &&
           waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED | WNOHANG | WNOWAIT) != 0;
}

HOOK(int, sem_clockwait, (sem_t * semaphore, clockid_t id, const struct timespec *until))
{
    if (is_sleep(semaphore) && clock_nanosleep(id, TIMER_ABSTIME, until, NULL) == EINTR)
        return (int)hook_result(-EINTR);
    deadline d;
    until = translate(&d, id, until);
    int error = REAL(sem_clockwait)(semaphore, id, until) ? errno : 0;
    return (int)hook_result(-conclude(&d, error));
}

HOOK(int, sem_timedwait, (sem_t * semaphore, const struct timespec *until))
{
    return hook_sem_clockwait(semaphore, CLOCK_REALTIME, until);
}

HOOK(int, timerfd_settime,
     (int fd, int flags, const struct itimerspec *setting, struct itimerspec *old))
{
    bool armed = setting && (setting->it_value.tv_sec || setting->it_value.tv_nsec);
    if (!armed || !(flags & TFD_TIMER_ABSTIME))
        return REAL(timerfd_settime)(fd, flags, setting, old);
    deadline d;
    struct itimerspec real = *setting;
    real.it_value = *translate(&d, guess_clock(&setting->it_value), &setting->it_value);
    return REAL(timerfd_settime)(fd, flags, &real, old);
}
