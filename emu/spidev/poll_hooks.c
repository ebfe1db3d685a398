/* Waits for descriptors. One with no descriptor is a sleep, and one for an edge of INT_N runs the
 * chip. Any other takes real time, since a file or a peer does; virtual time moves by its time-out
 * if that expires. */
#include "emu/spidev/descriptors.h"
#include "emu/spidev/gpio.h"
#include "emu/spidev/hook.h"
#include "emu/spidev/timeline.h"
#include "emu/spidev/wiring.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/time.h>

#define GLANCE (BOARD_MS / 1000) /* a wait of no length, so that a loop of them ends */

typedef enum {
    FOR_NOTHING,
    FOR_THE_CHIP,
    FOR_THE_WORLD
} subject;

/* The system's own wait. */
typedef int attempt(void *call, const struct timespec *limit);

static int wait_for(subject what, uint64_t timeout, attempt *try, void *call)
{
    if (what == FOR_NOTHING) {
        wiring_slept(timeout);
        return timeline_sleep(timeout) ? (int)hook_result(-EINTR) : 0;
    }
    for (bool first = true;; first = false) {
        uint64_t step = what == FOR_THE_CHIP ? GPIO_SAMPLE_PERIOD : BOARD_MS;
        step = gpio_watched() && step < timeout ? step : timeout;
        bool is_virtual = what == FOR_THE_CHIP && gpio_watched();
        struct timespec limit = timeline_to_timespec(is_virtual ? 0 : step);
        int ready = try(call, &limit);
        if (ready || (!timeout && !first))
            return ready;
        if (!is_virtual || !step)
            timeline_skip(step ? step : GLANCE);
        else if (timeline_sleep(step))
            return (int)hook_result(-EINTR);
        timeout -= step;
    }
}

static uint64_t from_milliseconds(int timeout)
{
    return timeout < 0 ? TIMELINE_FOREVER : (uint64_t)timeout * BOARD_MS;
}

static uint64_t from_timespec(const struct timespec *timeout)
{
    return timeout ? timeline_from_timespec(timeout) : TIMELINE_FOREVER;
}

/* What a wait is for, once `fd` is added to it. */
static subject add_subject(subject so_far, int fd)
{
    return so_far == FOR_THE_CHIP || descriptor_has_events(fd) ? FOR_THE_CHIP : FOR_THE_WORLD;
}

/* A wait for a signal is no sleep. */
static subject first_subject(uint64_t timeout, const sigset_t *signals)
{
    return timeout && timeout < TIMELINE_FOREVER && !signals ? FOR_NOTHING : FOR_THE_WORLD;
}

typedef struct {
    struct pollfd *fds;
    nfds_t count;
    const sigset_t *signals;
} poll_call;

static attempt try_poll;

static int poll_virtually(poll_call call, uint64_t timeout)
{
    subject what = first_subject(timeout, call.signals);
    for (nfds_t i = 0; i < call.count; i++)
        what = add_subject(what, call.fds[i].fd);
    return wait_for(what, timeout, try_poll, &call);
}

HOOK(int, ppoll,
     (struct pollfd * fds, nfds_t count, const struct timespec *timeout, const sigset_t *signals))
{
    if (!timeline_applies())
        return REAL(ppoll)(fds, count, timeout, signals);
    return poll_virtually((poll_call){fds, count, signals}, from_timespec(timeout));
}

HOOK(int, poll, (struct pollfd * fds, nfds_t count, int timeout))
{
    if (!timeline_applies())
        return REAL(poll)(fds, count, timeout);
    return poll_virtually((poll_call){fds, count, NULL}, from_milliseconds(timeout));
}

static int try_poll(void *call, const struct timespec *limit)
{
    const poll_call *c = call;
    return REAL(ppoll)(c->fds, c->count, limit, c->signals);
}

enum {
    SELECT_SETS = 3
};

typedef struct {
    int count;
    fd_set *sets[SELECT_SETS];
    const sigset_t *signals;
    fd_set asked[SELECT_SETS]; /* an attempt overwrites the sets */
} select_call;

static attempt try_select;

/* A set may be shorter than an fd_set. */
static void copy_set(fd_set *to, const fd_set *from, int count)
{
    memcpy(to, from, (size_t)(count + NFDBITS - 1) / NFDBITS * sizeof(fd_mask));
}

static int select_virtually(select_call call, uint64_t timeout)
{
    subject what = first_subject(timeout, call.signals);
    for (int i = 0; i < SELECT_SETS; i++) {
        if (call.sets[i])
            copy_set(&call.asked[i], call.sets[i], call.count);
        for (int fd = 0; fd < call.count; fd++)
            what = FD_ISSET(fd, &call.asked[i]) ? add_subject(what, fd) : what;
    }
    return wait_for(what, timeout, try_select, &call);
}

static bool is_ours_to_select(int count)
{
    return timeline_applies() && count >= 0 && count <= FD_SETSIZE;
}

HOOK(int, pselect,
     (int count, fd_set *in, fd_set *out, fd_set *odd, const struct timespec *timeout,
      const sigset_t *signals))
{
    if (!is_ours_to_select(count))
        return REAL(pselect)(count, in, out, odd, timeout, signals);
    select_call call = {.count = count, .sets = {in, out, odd}, .signals = signals};
    return select_virtually(call, from_timespec(timeout));
}

HOOK(int, select, (int count, fd_set *in, fd_set *out, fd_set *odd, struct timeval *timeout))
{
    if (!is_ours_to_select(count) || (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0)))
        return REAL(select)(count, in, out, odd, timeout);
    struct timespec length = {0};
    if (timeout)
        TIMEVAL_TO_TIMESPEC(timeout, &length);
    int ready = hook_pselect(count, in, out, odd, timeout ? &length : NULL, NULL);
    if (timeout && !ready)
        *timeout = (struct timeval){0};
    return ready;
}

static int try_select(void *call, const struct timespec *limit)
{
    const select_call *c = call;
    for (int i = 0; i < SELECT_SETS; i++)
        if (c->sets[i])
            copy_set(c->sets[i], &c->asked[i], c->count);
    return REAL(pselect)(c->count, c->sets[0], c->sets[1], c->sets[2], limit, c->signals);
}

typedef struct {
    int fd;
    struct epoll_event *events;
    int capacity;
    const sigset_t *signals;
} epoll_call;

static attempt try_epoll;

HOOK(int, epoll_pwait,
     (int fd, struct epoll_event *events, int capacity, int timeout, const sigset_t *signals))
{
    if (!timeline_applies())
        return REAL(epoll_pwait)(fd, events, capacity, timeout, signals);
    epoll_call call = {fd, events, capacity, signals};
    return wait_for(FOR_THE_WORLD, from_milliseconds(timeout), try_epoll, &call);
}

HOOK(int, epoll_wait, (int fd, struct epoll_event *events, int capacity, int timeout))
{
    return hook_epoll_pwait(fd, events, capacity, timeout, NULL);
}

static int try_epoll(void *call, const struct timespec *limit)
{
    const epoll_call *c = call;
    uint64_t milliseconds = timeline_from_timespec(limit) / BOARD_MS;
    return REAL(epoll_pwait)(c->fd, c->events, c->capacity,
                             milliseconds > INT_MAX ? -1 : (int)milliseconds, c->signals);
}

/* What _FORTIFY_SOURCE makes of poll() and ppoll(). */
HOOK(int, __poll_chk, (struct pollfd * fds, nfds_t count, int timeout, size_t room))
{
    return count <= room / sizeof *fds ? hook_poll(fds, count, timeout)
                                       : REAL(__poll_chk)(fds, count, timeout, room);
}

HOOK(int, __ppoll_chk,
     (struct pollfd * fds, nfds_t count, const struct timespec *timeout, const sigset_t *signals,
      size_t room))
{
    return count <= room / sizeof *fds ? hook_ppoll(fds, count, timeout, signals)
                                       : REAL(__ppoll_chk)(fds, count, timeout, signals, room);
}
