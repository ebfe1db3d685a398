/* A run of samples that is paced by the chip's clock, and what it sounds like at AUDIO_RATE.
 *
 * Which sample plays in a cycle is plain arithmetic, so registers never depend on whether anyone
 * listens. For a listener, each sample is taken from the source in the cycle in which it begins,
 * and passes through a windowed sinc filter, which delays it by STREAM_DELAY samples. */
#ifndef AUDIO_STREAM_H
#define AUDIO_STREAM_H

#include <stdbool.h>
#include <stdint.h>

enum {
    STREAM_DELAY = 12,
    STREAM_HISTORY = 512,
    KERNEL_STEPS = 128, /* to a sample */
};

/* One side of the filter's response. */
typedef struct {
    int32_t weights[STREAM_DELAY * KERNEL_STEPS + 2];
} stream_kernel;

/* Asked for sample 0, 1, 2 and so on. */
typedef int16_t stream_source(void *self, uint64_t index);

typedef struct {
    stream_source *source;
    void *self;
    uint64_t length; /* silence follows; may be NEVER, and may change ahead of the position */

    uint32_t rate, period; /* `rate` samples play in `period` cycles */
    uint32_t bandwidth;    /* the share of the source's spectrum that fits the output, of 65536 */
    uint64_t base_cycle, base_index;
    uint32_t base_phase; /* of `period` */

    uint64_t taken;   /* samples so far, with the silence after the end */
    uint32_t newest;  /* in `history` */
    uint32_t ringing; /* samples to take before `history` is all zeros */
    int16_t history[STREAM_HISTORY];
} stream;

void stream_kernel_init(stream_kernel *k);

/* Silent, with a rate of 0. */
void stream_init(stream *s, stream_source *source, void *self);

/* From `cycle` on, with a clock of `hz`. A rate of 0 stands still, in silence. */
void stream_set_pace(stream *s, uint64_t cycle, uint32_t rate, uint32_t period, uint32_t hz);

/* Sample 0 begins in `cycle`. What is left in the filter dies away. */
void stream_start(stream *s, uint64_t cycle, uint64_t length);

/* The sample that plays in `cycle`. It counts on past the end. */
uint64_t stream_index_at(const stream *s, uint64_t cycle);

/* The cycle in which a sample begins, or NEVER. */
uint64_t stream_cycle_of(const stream *s, uint64_t index);

/* Takes the samples that have begun by `cycle`. */
void stream_advance(stream *s, uint64_t cycle);

/* Passes over them instead, and forgets the past. */
void stream_skip(stream *s, uint64_t cycle);

static inline bool stream_is_silent(const stream *s)
{
    return !s->rate || (s->taken >= s->length && !s->ringing);
}

/* Takes the samples, and gives the filter's output. It may overshoot 16 bits. */
int32_t stream_output(stream *s, const stream_kernel *k, uint64_t cycle);

#endif
