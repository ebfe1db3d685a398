#include "tests/audio/bench.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

core *chip;
audio *unit;
tape heard;

const char *const one_of_each_family[FAMILY_COUNT] = {"FT800", "FT812", "BT881"};

void tape_record(void *self, const int16_t *samples, size_t count)
{
    tape *t = self;
    ck_assert_uint_le(t->count + count, TAPE_SIZE);
    memcpy(t->samples + t->count, samples, count * sizeof *samples);
    t->count += count;
}

void bench_close(void)
{
    audio_destroy(unit);
    if (chip)
        core_free(chip);
    free(chip);
    chip = NULL;
    unit = NULL;
}

void bench_start(const char *name)
{
    bench_close();
    chip = calloc(1, sizeof *chip);
    ck_assert(chip && core_init(chip, part_find(name)));
    unit = audio_create(chip);
    power_on(chip);
    power_host_command(chip, HOST_ACTIVE, 0);
    bench_wait(50);
    heard.count = 0;
    audio_listen(unit, tape_record, &heard);
}

void bench_set(reg_id id, uint32_t value)
{
    uint8_t bytes[4];
    store32(bytes, value);
    memory_write(chip, register_address(chip->family, id), bytes, sizeof bytes);
}

uint32_t bench_get(reg_id id)
{
    return memory_read32(chip, register_address(chip->family, id));
}

void bench_wait(uint32_t ms)
{
    clock_advance(chip, ms * NS_PER_MS);
    audio_flush(unit);
}

uint32_t bench_wait_for(reg_id id)
{
    uint32_t ms = 0;
    for (; ms < 3000 && bench_get(id); ms++)
        bench_wait(1);
    return ms;
}

void bench_sound(uint32_t number, uint32_t key)
{
    bench_set(REG_SOUND, key << 8 | number);
    bench_set(REG_PLAY, 1);
}

void bench_play(uint32_t start, uint32_t length, uint32_t rate, uint32_t format, bool loop)
{
    bench_set(REG_PLAYBACK_START, start);
    bench_set(REG_PLAYBACK_LENGTH, length);
    bench_set(REG_PLAYBACK_FREQ, rate);
    bench_set(REG_PLAYBACK_FORMAT, format);
    bench_set(REG_PLAYBACK_LOOP, loop);
    bench_set(REG_PLAYBACK_PLAY, 1);
}

void bench_load_sine(uint32_t length, uint32_t cycles)
{
    for (uint32_t at = 0; at < length; at++) {
        uint8_t byte = (uint8_t)lround(120 * sin(TWO_PI * cycles * at / length));
        memory_write(chip, at, &byte, 1);
    }
}

static const int16_t *samples_of(span s, int *count)
{
    ck_assert_uint_le((size_t)s.to_ms * PER_MS, heard.count);
    *count = (s.to_ms - s.from_ms) * PER_MS;
    return heard.samples + s.from_ms * PER_MS;
}

int heard_peak(span s)
{
    int count, peak = 0;
    const int16_t *x = samples_of(s, &count);
    for (int i = 0; i < count; i++)
        peak = MAX(peak, abs(x[i]));
    return peak;
}

/* Hann's window, with a mean of 1. */
static double window(int i, int count)
{
    return 1 - cos(TWO_PI * i / count);
}

double heard_rms(span s)
{
    int count;
    const int16_t *x = samples_of(s, &count);
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += window(i, count) * x[i] * x[i];
    return sqrt(sum / count);
}

static double complex component(const int16_t *x, int count, double hz)
{
    double complex sum = 0, turn = 1, step = cexp(-I * TWO_PI * hz / AUDIO_RATE);
    for (int i = 0; i < count; i++, turn *= step)
        sum += window(i, count) * x[i] * turn;
    return 2 * sum / count;
}

double heard_level(span s, double hz)
{
    int count;
    const int16_t *x = samples_of(s, &count);
    return cabs(component(x, count, hz));
}

double heard_pitch(span s, double hz)
{
    double best = 0, strongest = 0;
    for (int cents = -100; cents <= 100; cents += 2) {
        double tried = hz * exp2(cents / 1200.0), level = heard_level(s, tried);
        if (level > strongest) {
            strongest = level;
            best = tried;
        }
    }
    return best;
}

double heard_impurity(span s, double hz, int harmonics)
{
    int count;
    const int16_t *x = samples_of(s, &count);
    double complex parts[32];
    ck_assert_int_le(harmonics, COUNT_OF(parts));
    for (int n = 0; n < harmonics; n++)
        parts[n] = component(x, count, hz * (n + 1));
    double sum = 0;
    for (int i = 0; i < count; i++) {
        double rest = x[i];
        for (int n = 0; n < harmonics; n++)
            rest -= creal(parts[n] * cexp(I * TWO_PI * hz * (n + 1) * i / AUDIO_RATE));
        sum += rest * rest;
    }
    return 20 * log10(sqrt(sum / count) / heard_rms(s));
}
