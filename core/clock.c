#include "core/clock.h"

#include "core/bits.h"
#include "core/core.h"

/* Time stops here, after 146 years, so that no sum of times can overflow. */
#define END_OF_TIME (UINT64_C(1) << 62)

static const engine_id owners[EVENT_COUNT] = {
    [EVENT_BOOT] = ENGINE_POWER,    [EVENT_LINE] = ENGINE_GPU,
    [EVENT_FRAME] = ENGINE_GPU,     [EVENT_TOUCH] = ENGINE_TOUCH,
    [EVENT_SOUND] = ENGINE_AUDIO,   [EVENT_PLAYBACK] = ENGINE_AUDIO,
    [EVENT_COPROC] = ENGINE_COPROC, [EVENT_TIMER] = ENGINE_COPROC,
    [EVENT_JOB] = ENGINE_COPROC,    [EVENT_WATCHDOG] = ENGINE_WATCHDOG,
};

static void find_next(timebase *t)
{
    event_id next = 0;
    for (event_id event = 1; event < EVENT_COUNT; event++)
        if (t->due[event] < t->due[next])
            next = event;
    t->next = next;
    t->next_time = clock_time_of(t, t->due[next]);
}

void clock_init(timebase *t)
{
    *t = (timebase){.next_time = NEVER};
    for (event_id event = 0; event < EVENT_COUNT; event++)
        t->due[event] = NEVER;
}

static uint64_t cycles_by(const timebase *t, uint64_t time)
{
    uint64_t elapsed = time - t->base_time;
    return t->base_cycle + elapsed / NS_PER_SECOND * t->hz +
           elapsed % NS_PER_SECOND * t->hz / NS_PER_SECOND;
}

uint64_t clock_cycle(const timebase *t)
{
    return cycles_by(t, t->now);
}

uint64_t clock_cycle_at(const timebase *t, uint64_t time)
{
    return time > t->base_time ? cycles_by(t, time - 1) + 1 : t->base_cycle;
}

uint64_t clock_time_of(const timebase *t, uint64_t cycle)
{
    if (!t->hz || cycle == NEVER)
        return NEVER;
    uint64_t cycles = cycle - MIN(cycle, t->base_cycle);
    uint64_t seconds = cycles / t->hz;
    if (seconds > END_OF_TIME / NS_PER_SECOND)
        return NEVER;
    return t->base_time + seconds * NS_PER_SECOND +
           (cycles % t->hz * NS_PER_SECOND + t->hz - 1) / t->hz;
}

void clock_set_hz(timebase *t, uint32_t hz)
{
    t->base_cycle = clock_cycle(t);
    t->base_time = t->now;
    t->hz = hz;
    find_next(t);
}

void clock_schedule(timebase *t, event_id event, uint64_t cycle)
{
    t->due[event] = cycle;
    if (event == t->next || cycle <= t->due[t->next])
        find_next(t);
}

void clock_advance(core *c, uint64_t nanoseconds)
{
    timebase *t = &c->clock;
    uint64_t end = t->now + MIN(nanoseconds, END_OF_TIME - MIN(t->now, END_OF_TIME));
    while (t->next_time <= end) {
        event_id event = t->next;
        t->now = MAX(t->now, t->next_time);
        clock_schedule(t, event, NEVER);
        const engine *owner = &c->engines[owners[event]];
        if (owner->event)
            owner->event(owner->self, event);
    }
    t->now = end;
}
