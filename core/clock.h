/* Virtual time, the chip's clock, and the few events that are timed by it.
 *
 * Time is in nanoseconds and always runs. Cycles are counted only while the chip is ACTIVE, so a
 * sleeping chip's events wait for it. */
#ifndef CORE_CLOCK_H
#define CORE_CLOCK_H

#include <stdint.h>

typedef struct core core;

#define NEVER UINT64_MAX
#define NS_PER_SECOND UINT64_C(1000000000)
#define NS_PER_MS UINT64_C(1000000)

/* Events that are due in the same cycle fire in this order. clock.c says whose each is. */
typedef enum {
    EVENT_BOOT,
    EVENT_LINE,
    EVENT_FRAME,
    EVENT_TOUCH,
    EVENT_SOUND,
    EVENT_PLAYBACK,
    EVENT_COPROC,
    EVENT_TIMER, /* CMD_INTERRUPT */
    EVENT_JOB,   /* the coprocessor's background job */
    EVENT_WATCHDOG,
    EVENT_COUNT,
} event_id;

typedef struct {
    uint64_t now;
    uint32_t hz;                    /* 0 while the clock is stopped */
    uint64_t base_time, base_cycle; /* when the frequency last changed */
    uint64_t due[EVENT_COUNT];      /* in cycles */
    uint64_t next_time;             /* of the earliest event */
    event_id next;
} timebase;

void clock_init(timebase *t);
uint64_t clock_cycle(const timebase *t);

/* The first instant at which the count has reached `cycle`; NEVER while the clock is stopped. */
uint64_t clock_time_of(const timebase *t, uint64_t cycle);

/* The first cycle that begins at or after `time`, at the present frequency. */
uint64_t clock_cycle_at(const timebase *t, uint64_t time);

void clock_set_hz(timebase *t, uint32_t hz);

/* Replaces the event's earlier appointment. NEVER cancels it; a past cycle means at once. */
void clock_schedule(timebase *t, event_id event, uint64_t cycle);

static inline void clock_schedule_in(timebase *t, event_id event, uint64_t cycles)
{
    clock_schedule(t, event, clock_cycle(t) + cycles);
}

/* Lets time pass, firing each event at its own instant. */
void clock_advance(core *c, uint64_t nanoseconds);

#endif
