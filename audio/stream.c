#include "audio/stream.h"

#include "audio/audio.h"
#include "audio/curves.h"
#include "core/bits.h"

#include <stdlib.h>
#include <string.h>

enum {
    WHOLE = 1 << 16, /* a sample, a weight of 1, or the full bandwidth */
    MIN_BANDWIDTH = WHOLE / 16,
};

_Static_assert(2 * STREAM_DELAY * WHOLE / MIN_BANDWIDTH < STREAM_HISTORY, "the filter must fit");

typedef struct {
    uint64_t index;
    uint32_t phase;
} position;

/* A sinc under Blackman's window. */
void stream_kernel_init(stream_kernel *k)
{
    const uint32_t width = STREAM_DELAY * KERNEL_STEPS;
    *k = (stream_kernel){0};
    for (uint32_t at = 0; at < width; at++) {
        uint32_t phase = (uint32_t)(((uint64_t)at << 31) / width);
        int64_t window =
            (42 * (int64_t)UNIT + 50 * curve_cosine(phase) + 8 * curve_cosine(2 * phase)) / 100;
        int64_t weight = unit_times(window, curve_sinc(at, KERNEL_STEPS));
        k->weights[at] = (int32_t)((weight * WHOLE + UNIT / 2) >> UNIT_BITS);
    }
}

void stream_init(stream *s, stream_source *source, void *self)
{
    *s = (stream){.source = source, .self = self, .period = 1};
}

static position position_at(const stream *s, uint64_t cycle)
{
    uint64_t cycles = cycle - s->base_cycle;
    uint64_t rest = cycles % s->period * s->rate + s->base_phase;
    return (position){s->base_index + cycles / s->period * s->rate + rest / s->period,
                      (uint32_t)(rest % s->period)};
}

static void forget(stream *s)
{
    memset(s->history, 0, sizeof s->history);
    s->ringing = 0;
}

void stream_set_pace(stream *s, uint64_t cycle, uint32_t rate, uint32_t period, uint32_t hz)
{
    position now = position_at(s, cycle);
    s->base_cycle = cycle;
    s->base_index = now.index;
    s->base_phase = (uint32_t)((uint64_t)now.phase * period / s->period);
    s->rate = rate;
    s->period = period;
    uint64_t fits = (uint64_t)AUDIO_RATE * period * WHOLE / MAX((uint64_t)rate * hz, 1);
    s->bandwidth = (uint32_t)CLAMP(fits, MIN_BANDWIDTH, WHOLE);
    if (!rate)
        forget(s);
}

void stream_start(stream *s, uint64_t cycle, uint64_t length)
{
    s->length = length;
    s->base_cycle = cycle;
    s->base_index = s->taken = 0;
    s->base_phase = 0;
}

uint64_t stream_index_at(const stream *s, uint64_t cycle)
{
    return position_at(s, cycle).index;
}

uint64_t stream_cycle_of(const stream *s, uint64_t index)
{
    if (index <= s->base_index)
        return s->base_cycle;
    if (!s->rate || index == NEVER)
        return NEVER;
    uint64_t before = index - s->base_index - 1;
    uint64_t rest = (before % s->rate + 1) * s->period - s->base_phase;
    return s->base_cycle + before / s->rate * s->period + (rest + s->rate - 1) / s->rate;
}

static void take_through(stream *s, uint64_t index)
{
    for (; s->taken <= index && !stream_is_silent(s); s->taken++) {
        s->newest = (s->newest + 1) % STREAM_HISTORY;
        if (s->taken < s->length) {
            s->history[s->newest] = s->source(s->self, s->taken);
            s->ringing = STREAM_HISTORY;
        } else {
            s->history[s->newest] = 0;
            s->ringing--;
        }
    }
    if (s->rate)
        s->taken = index + 1;
}

void stream_advance(stream *s, uint64_t cycle)
{
    take_through(s, stream_index_at(s, cycle));
}

void stream_skip(stream *s, uint64_t cycle)
{
    s->taken = stream_index_at(s, cycle);
    forget(s);
}

static int32_t weight_at(const stream_kernel *k, int32_t distance)
{
    const int32_t step = WHOLE / KERNEL_STEPS;
    const int32_t *pair = k->weights + abs(distance) / step;
    return pair[0] + (pair[1] - pair[0]) * (abs(distance) % step) / step;
}

int32_t stream_output(stream *s, const stream_kernel *k, uint64_t cycle)
{
    if (stream_is_silent(s))
        return 0;
    position now = position_at(s, cycle);
    take_through(s, now.index);
    int32_t distance =
        (int32_t)((uint64_t)now.phase * s->bandwidth / s->period) - STREAM_DELAY * WHOLE;
    int64_t sum = 0;
    for (uint32_t at = s->newest; distance < STREAM_DELAY * WHOLE; at--) {
        sum += (int64_t)s->history[at % STREAM_HISTORY] * weight_at(k, distance);
        distance += (int32_t)s->bandwidth;
    }
    return (int32_t)(sum * s->bandwidth / WHOLE / WHOLE);
}
