#include "emu/spidev/timeline.h"

#include "emu/spidev/gpio.h"
#include "emu/spidev/guard.h"

#include <pthread.h>
#include <stdatomic.h>

/* Times are in nanoseconds. */
enum {
    CLOCK_COUNT = CLOCK_TAI + 1,
    SLICE = 10000000,     /* signals and other threads get their turn this often */
    REAL_PAUSE = 100000,  /* while waiting for other threads */
    ONE_READ = 1000,      /* the time that a reading takes */
    PATIENT_READS = 1000, /* in a row, after which the program is taken to be spinning */
    SPIN_STEP = 50000
};

typedef struct sleeper {
    uint64_t deadline;
    struct sleeper *next;
} sleeper;

static virtual_clock board_clock;
static atomic_bool following;
static _Atomic uint64_t origins[CLOCK_COUNT]; /* until then, the program's last readings */
static pthread_mutex_t sleepers_lock = PTHREAD_MUTEX_INITIALIZER;
static sleeper *sleepers;

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

uint64_t timeline_from_timespec(const struct timespec *time)
{
    if (time->tv_sec < 0)
        return 0;
    if ((uint64_t)time->tv_sec >= TIMELINE_FOREVER / BOARD_SECOND)
        return TIMELINE_FOREVER;
    return (uint64_t)time->tv_sec * BOARD_SECOND + (uint64_t)time->tv_nsec;
}

struct timespec timeline_to_timespec(uint64_t nanoseconds)
{
    return (struct timespec){(time_t)(nanoseconds / BOARD_SECOND),
                             (long)(nanoseconds % BOARD_SECOND)};
}

static uint64_t real_time(clockid_t id)
{
    struct timespec now = {0};
    clock_gettime(id, &now);
    return timeline_from_timespec(&now);
}

bool timeline_keeps(clockid_t id)
{
    return id >= 0 && id < CLOCK_COUNT && id != CLOCK_PROCESS_CPUTIME_ID &&
           id != CLOCK_THREAD_CPUTIME_ID;
}

void timeline_seen(clockid_t id, const struct timespec *reading)
{
    if (timeline_keeps(id) && !following && guard_outside())
        origins[id] = timeline_from_timespec(reading);
}

static void stop_following(void)
{
    following = false;
}

void timeline_follow(virtual_clock clock)
{
    if (following)
        return;
    guard_enter();
    uint64_t elapsed = clock.time();
    for (clockid_t id = 0; id < CLOCK_COUNT; id++) {
        uint64_t now = real_time(id), seen = origins[id];
        origins[id] =
            (now - seen < BOARD_SECOND ? seen : now - now % BOARD_SECOND + BOARD_SECOND) - elapsed;
    }
    board_clock = clock;
    following = true;
    pthread_atfork(NULL, NULL, stop_following);
    guard_leave();
}

bool timeline_applies(void)
{
    return following && guard_outside();
}

void timeline_skip(uint64_t nanoseconds)
{
    guard_enter();
    do {
        uint64_t step = gpio_watched() ? least(nanoseconds, GPIO_SAMPLE_PERIOD) : nanoseconds;
        board_clock.delay(step);
        nanoseconds -= step;
        if (gpio_watched()) {
            guard_lock();
            gpio_sample();
            guard_unlock();
        }
    } while (nanoseconds);
    guard_leave();
}

/* A loop that does nothing but read the clock is a delay, so its steps grow. */
uint64_t timeline_read(clockid_t id)
{
    static _Thread_local uint64_t last, reads;
    guard_enter();
    uint64_t now = board_clock.time();
    reads = now - last <= ONE_READ ? reads + 1 : 0;
    if (reads > PATIENT_READS) {
        timeline_skip(SPIN_STEP);
        now += SPIN_STEP;
    }
    last = now;
    guard_leave();
    return origins[id] + now;
}

static void enlist(sleeper *s)
{
    pthread_mutex_lock(&sleepers_lock);
    s->next = sleepers;
    sleepers = s;
    pthread_mutex_unlock(&sleepers_lock);
}

static void strike_off(const sleeper *s)
{
    pthread_mutex_lock(&sleepers_lock);
    sleeper **link = &sleepers;
    while (*link != s)
        link = &(*link)->next;
    *link = s->next;
    pthread_mutex_unlock(&sleepers_lock);
}

static bool wakes_first(const sleeper *s)
{
    pthread_mutex_lock(&sleepers_lock);
    const sleeper *first = sleepers;
    for (const sleeper *other = sleepers; other; other = other->next)
        first = other->deadline < first->deadline ? other : first;
    pthread_mutex_unlock(&sleepers_lock);
    return first == s;
}

/* Asking the kernel is slow, so an answer of yes is kept for a moment. */
static bool others_are_idle(uint64_t real_now, uint64_t *good_until)
{
    if (real_now >= *good_until && guard_others_idle())
        *good_until = real_time(CLOCK_MONOTONIC) + REAL_PAUSE;
    return real_now < *good_until;
}

/* Time jumps only while nothing else could happen in it: the thread that is due first moves it,
 * once all others are blocked. Beside a thread that computes, a sleep takes real time. */
uint64_t timeline_sleep(uint64_t nanoseconds)
{
    pthread_testcancel();
    guard_enter();
    uint64_t left = nanoseconds, began = real_time(CLOCK_MONOTONIC), idle_until = 0;
    sleeper me = {.deadline = board_clock.time() + nanoseconds};
    enlist(&me);
    while (left && !guard_interrupted()) {
        uint64_t real_now = real_time(CLOCK_MONOTONIC), step = least(left, SLICE);
        bool waited_enough = real_now - began >= nanoseconds - left + step;
        if (wakes_first(&me) && (waited_enough || others_are_idle(real_now, &idle_until))) {
            timeline_skip(step);
            left -= step;
        } else {
            nanosleep(&(struct timespec){.tv_nsec = REAL_PAUSE}, NULL);
        }
        if (!guard_alone()) {
            uint64_t now = board_clock.time();
            left = least(left, me.deadline - least(me.deadline, now));
        }
    }
    strike_off(&me);
    guard_leave();
    return left;
}

const preload_services eveline_preload = {timeline_follow, guard_enter, guard_leave};
