#include "audio/synth.h"

#include "audio/curves.h"
#include "core/bits.h"
#include "core/clock.h"

enum {
    PER_MS = SYNTH_RATE / 1000,
    FADE = 2 * PER_MS,
    SHORTEST_ATTACK = PER_MS / 4,
    MIDDLE_C = 60,
    TOP_KEY = 141, /* the A six octaves above 440 Hz; every pitch is reckoned down from it */
    TOP_KEY_HZ = 440 << 6,
    HIGHEST_HZ = 19000,
    MOST_HARMONICS = 256,
    TIME_BITS = 16, /* of fraction, in a time that vibrato and bend have warped */
};

/* A pitch is the phase that passes in a sample. */
static uint64_t pitch_of_hz(uint32_t hz)
{
    return ((uint64_t)hz << 32) / SYNTH_RATE;
}

static uint64_t pitch_of_key(int key)
{
    return pitch_of_hz(TOP_KEY_HZ) * (uint64_t)curve_decay((uint32_t)(TOP_KEY - key), 12) / UNIT;
}

static int64_t ramp(uint64_t at, uint64_t width)
{
    return at < width ? (int64_t)(at * UNIT / width) : UNIT;
}

static int64_t decay(uint64_t age, uint32_t half_life_ms)
{
    return curve_decay((uint32_t)MIN(age, UINT32_MAX), half_life_ms * PER_MS);
}

/* The integral of the relative pitch, so that phase is pitch times this time. */
static uint64_t warped_time(const effect *e, uint64_t age)
{
    enum {
        LN_2_THOUSANDTHS = 693
    };
    int64_t lead = 0;
    if (e->vibrato_hz)
        lead += curve_sine((uint32_t)(age * pitch_of_hz(e->vibrato_hz))) * e->vibrato_depth *
                SYNTH_RATE / (2 * PI_THOUSANDTHS * e->vibrato_hz);
    if (e->bend)
        lead += (UNIT - decay(age, e->bend_half_life)) * e->bend * e->bend_half_life * PER_MS * 10 /
                LN_2_THOUSANDTHS;
    return (age << TIME_BITS) + (uint64_t)(lead >> (UNIT_BITS - TIME_BITS));
}

/* The Fourier series of a square, a sawtooth or a triangle. */
static int64_t harmonics(wave_shape shape, uint32_t phase, uint32_t count)
{
    int64_t sum = 0;
    for (uint32_t n = 1; n <= count; n += shape == WAVE_SAWTOOTH ? 1 : 2) {
        int32_t divisor = (int32_t)(shape == WAVE_TRIANGLE ? n * n : n);
        bool negative = shape == WAVE_SAWTOOTH ? n % 2 == 0 : shape == WAVE_TRIANGLE && n % 4 == 3;
        sum += (int32_t)curve_sine(n * phase) / (negative ? -divisor : divisor);
    }
    if (shape == WAVE_TRIANGLE)
        return sum * 8000 / PI_THOUSANDTHS * 1000 / PI_THOUSANDTHS;
    return sum * (shape == WAVE_SQUARE ? 4000 : 2000) / PI_THOUSANDTHS;
}

static int64_t scramble(uint32_t x)
{
    for (int round = 0; round < 3; round++)
        x = (x ^ x >> 15) * 0x9E3779B1U + 1;
    return (int32_t)x / 2;
}

/* A carrier whose strength, in each of two phases, glides between random values. */
static int64_t noise(uint64_t turns, uint32_t seed)
{
    uint64_t place = turns / 3 * 2;
    uint32_t knot = (uint32_t)(place >> 32) * 2 + (seed << 16);
    int64_t blend = (UNIT - curve_cosine((uint32_t)place / 2)) / 2, sum = 0;
    for (uint32_t side = 0; side < 2; side++) {
        int64_t from = scramble(knot + side), to = scramble(knot + side + 2);
        sum += unit_times(from + unit_times(to - from, blend),
                          curve_sine((uint32_t)turns + side * UNIT));
    }
    return sum;
}

static int64_t partial_sample(const partial *p, uint64_t pitch, uint64_t age, uint64_t time)
{
    uint64_t delay = (uint64_t)p->delay * PER_MS;
    pitch = pitch * p->ratio / 1000;
    uint64_t audible = pitch_of_hz(HIGHEST_HZ) / MAX(pitch, 1);
    if (age < delay || !audible)
        return 0;
    age -= delay;
    int64_t level = ramp(age, MAX(p->attack * PER_MS, SHORTEST_ATTACK)) * p->level / 100;
    if (p->half_life)
        level = unit_times(level, decay(age, p->half_life));
    uint64_t turns = pitch * time >> TIME_BITS;
    if (p->shape == WAVE_SINE)
        return unit_times(level, curve_sine((uint32_t)turns));
    if (p->shape == WAVE_NOISE)
        return unit_times(level, noise(turns, p->ratio));
    return unit_times(level,
                      harmonics(p->shape, (uint32_t)turns, (uint32_t)MIN(audible, MOST_HARMONICS)));
}

static int64_t note_sample(const note *n, uint64_t age)
{
    const effect *e = &n->effect;
    uint64_t end = n->length;
    int key = n->key;
    if (age < end && e->rhythm.steps) {
        uint64_t step = (uint64_t)e->rhythm.step_ms * PER_MS;
        key += e->rhythm.semitones[age / step % e->rhythm.steps];
        age %= step;
        end = (uint64_t)e->rhythm.sounding_ms * PER_MS;
    }
    if (age >= end)
        return 0;
    uint64_t pitch = e->pitched ? pitch_of_key(key) : pitch_of_hz(UNPITCHED_HZ);
    uint64_t time = warped_time(e, age);
    int64_t sum = 0;
    for (int i = 0; i < EFFECT_PARTIALS && e->partials[i].ratio; i++)
        sum += partial_sample(&e->partials[i], pitch, age, time);
    return unit_times(sum, ramp(end - age, (uint64_t)e->release_ms * PER_MS));
}

static int16_t synth_sample(void *self, uint64_t index)
{
    const synth *s = self;
    int64_t sum = note_sample(&s->note, index);
    if (index < s->fade_left)
        sum +=
            unit_times(note_sample(&s->cut, s->cut_age + index), ramp(s->fade_left - index, FADE));
    return (int16_t)CLAMP(sum * INT16_MAX / UNIT, INT16_MIN, INT16_MAX);
}

void synth_init(synth *s)
{
    *s = (synth){0};
    stream_init(&s->stream, synth_sample, s);
}

void synth_play(synth *s, uint64_t cycle, uint32_t sound)
{
    uint64_t age = stream_index_at(&s->stream, cycle) + 1;
    if (age < s->fade_left) {
        s->cut_age += age;
        s->fade_left -= age;
    } else {
        s->cut = s->note;
        s->cut_age = age;
        s->fade_left = age < s->note.length ? FADE : 0;
    }
    note *n = &s->note;
    effect_find((uint8_t)sound, &n->effect);
    n->key = sound >> 8 ? (int)MIN(sound >> 8, HIGHEST_NOTE) : MIDDLE_C;
    n->length = n->effect.continuous ? NEVER : (uint64_t)n->effect.length_ms * PER_MS;
    stream_start(&s->stream, cycle, MAX(n->length, s->fade_left));
}
