#include "audio/audio.h"

#include "audio/mistakes.h"
#include "audio/playback.h"
#include "audio/synth.h"
#include "core/bits.h"

#include <stdlib.h>

enum {
    BLOCK_SIZE = 512,
    /* Each of the chip's two sources gets half of the range, so that their sum does not clip. */
    FULL_VOLUME = 2 * 255,
    MOST_SPEED_UP = 8, /* bounds the work, whatever REG_FREQUENCY says */
    TRACK_SIZE = 1 << 19,
    TRACK_MAX_RATE = 192000,
    /* So many samples take a whole number of nanoseconds. */
    GROUP_SAMPLES = 3,
    GROUP_NS = GROUP_SAMPLES * NS_PER_SECOND / AUDIO_RATE,
};

struct audio {
    core *core;
    audio_sink *sink;
    void *user;
    uint64_t next_sample;
    /* As they were until now: the core tells of a write after it has happened. */
    int32_t sound_volume, playback_volume;
    synth synth;
    playback playback;
    stream track;
    stream_kernel kernel;
    int16_t track_ring[TRACK_SIZE];
};

static uint64_t this_cycle(const audio *a)
{
    return clock_cycle(&a->core->clock);
}

/* ---- The mixer ---- */

static uint64_t samples_before(uint64_t time)
{
    return (time * GROUP_SAMPLES + GROUP_NS - 1) / GROUP_NS;
}

static bool is_silent(const audio *a)
{
    return !a->core->clock.hz ||
           (stream_is_silent(&a->synth.stream) && stream_is_silent(&a->playback.stream) &&
            stream_is_silent(&a->track));
}

static int16_t mix(audio *a, uint64_t sample)
{
    uint64_t time = sample * GROUP_NS / GROUP_SAMPLES;
    uint64_t cycle = clock_cycle_at(&a->core->clock, time + 1) - 1;
    int32_t sound = stream_output(&a->synth.stream, &a->kernel, cycle);
    int32_t played = stream_output(&a->playback.stream, &a->kernel, cycle) +
                     stream_output(&a->track, &a->kernel, cycle);
    int32_t sum = (sound * a->sound_volume + played * a->playback_volume) / FULL_VOLUME;
    return (int16_t)CLAMP(sum, INT16_MIN, INT16_MAX);
}

/* Comes before every change to what is heard, and so the samples do not depend on who else calls
 * it, or when. */
void audio_flush(audio *a)
{
    if (!a->sink)
        return;
    uint64_t end = samples_before(a->core->clock.now);
    while (a->next_sample < end) {
        int16_t block[BLOCK_SIZE] = {0};
        size_t count = (size_t)MIN(end - a->next_sample, BLOCK_SIZE);
        for (size_t i = 0; i < count && !is_silent(a); i++)
            block[i] = mix(a, a->next_sample + i);
        a->next_sample += count;
        a->sink(a->user, block, count);
    }
}

/* Also takes the source samples that have begun since the last output sample. */
static void catch_up(audio *a)
{
    if (!a->sink)
        return;
    audio_flush(a);
    stream_advance(&a->synth.stream, this_cycle(a));
    stream_advance(&a->playback.stream, this_cycle(a));
    stream_advance(&a->track, this_cycle(a));
}

void audio_listen(audio *a, audio_sink *sink, void *user)
{
    audio_flush(a);
    if (sink && !a->sink) {
        stream_kernel_init(&a->kernel);
        a->next_sample = samples_before(a->core->clock.now);
        stream_skip(&a->synth.stream, this_cycle(a));
        stream_skip(&a->playback.stream, this_cycle(a));
        playback_rejoin(&a->playback);
        stream_skip(&a->track, this_cycle(a));
        a->track.length = 0;
    }
    a->sink = sink;
    a->user = user;
}

/* ---- Timing ---- */

/* The engine knows no time but cycles, and takes REG_FREQUENCY of them for a second. */
static void set_rate(audio *a, stream *s, uint32_t rate)
{
    const core *c = a->core;
    uint32_t hz = c->clock.hz ? c->clock.hz : c->family->clock_hz;
    stream_set_pace(s, this_cycle(a), rate, MAX(c->reg[REG_FREQUENCY], hz / MOST_SPEED_UP), hz);
}

static void schedule_ends(audio *a)
{
    core *c = a->core;
    const stream *played = &a->playback.stream;
    clock_schedule(&c->clock, EVENT_SOUND,
                   c->reg[REG_PLAY] ? stream_cycle_of(&a->synth.stream, a->synth.note.length)
                                    : NEVER);
    clock_schedule(&c->clock, EVENT_PLAYBACK,
                   c->reg[REG_PLAYBACK_PLAY] ? stream_cycle_of(played, played->length) : NEVER);
}

static void follow_clock(audio *a)
{
    set_rate(a, &a->synth.stream, SYNTH_RATE);
    set_rate(a, &a->playback.stream, a->playback.stream.rate);
    set_rate(a, &a->track, a->track.rate);
    schedule_ends(a);
}

static void finish(void *self, event_id event)
{
    audio *a = self;
    core *c = a->core;
    c->reg[event == EVENT_SOUND ? REG_PLAY : REG_PLAYBACK_PLAY] = 0;
    core_interrupt(c, event == EVENT_SOUND ? INT_SOUND : INT_PLAYBACK);
    if (event == EVENT_PLAYBACK)
        mistakes_in_samples(c, &a->playback, a->playback.size);
}

/* ---- A video's sound track ---- */

static int16_t track_sample(void *self, uint64_t index)
{
    const audio *a = self;
    return a->track_ring[index % TRACK_SIZE];
}

void audio_queue(audio *a, const int16_t *samples, size_t count, uint32_t rate)
{
    if (!a->sink || !rate || core_holds(a->core, HOLD_AUDIO))
        return;
    catch_up(a);
    stream *s = &a->track;
    if (s->taken > s->length)
        stream_start(s, this_cycle(a), 0);
    set_rate(a, s, MIN(rate, TRACK_MAX_RATE));
    for (size_t i = 0; i < count && s->length - s->taken < TRACK_SIZE; i++)
        a->track_ring[s->length++ % TRACK_SIZE] = samples[i];
}

void audio_drop_queue(audio *a)
{
    catch_up(a);
    a->track.length = MIN(a->track.length, a->track.taken);
}

/* ---- The registers ---- */

static void read_volumes(audio *a)
{
    a->sound_volume = (int32_t)a->core->reg[REG_VOL_SOUND];
    a->playback_volume = (int32_t)a->core->reg[REG_VOL_PB];
}

/* Everything stops, and raises no interrupt. */
static void reset(audio *a)
{
    a->core->reg[REG_PLAY] = a->core->reg[REG_PLAYBACK_PLAY] = 0;
    synth_init(&a->synth);
    playback_init(&a->playback, a->core);
    stream_init(&a->track, track_sample, a);
    read_volumes(a);
    follow_clock(a);
}

static void play_sound(audio *a)
{
    core *c = a->core;
    mistakes_in_sound(c);
    synth_play(&a->synth, this_cycle(a), c->reg[REG_SOUND]);
    c->reg[REG_PLAY] = 1;
    if (!a->synth.note.length)
        finish(a, EVENT_SOUND);
}

static void play_samples(audio *a, bool was_playing)
{
    core *c = a->core;
    playback_start(&a->playback, this_cycle(a));
    mistakes_in_playback(c, &a->playback, was_playing);
    c->reg[REG_PLAYBACK_PLAY] = 1;
    if (a->playback.size)
        set_rate(a, &a->playback.stream, c->reg[REG_PLAYBACK_FREQ]);
    else
        finish(a, EVENT_PLAYBACK);
}

static void written(void *self, reg_id id, uint32_t old)
{
    audio *a = self;
    core *c = a->core;
    catch_up(a);
    if (core_holds(c, HOLD_AUDIO))
        reset(a);
    else if (id == REG_PLAY)
        play_sound(a);
    else if (id == REG_PLAYBACK_PLAY)
        play_samples(a, old);
    else if (id == REG_PLAYBACK_FREQ && c->reg[REG_PLAYBACK_PLAY])
        set_rate(a, &a->playback.stream, c->reg[id]);
    else if (id == REG_PLAYBACK_LOOP && c->reg[REG_PLAYBACK_PLAY])
        playback_set_loop(&a->playback, this_cycle(a), c->reg[id]);
    else if (id == REG_FREQUENCY)
        follow_clock(a);
    read_volumes(a);
    schedule_ends(a);
}

static void refresh(void *self, reg_id id)
{
    audio *a = self;
    a->core->reg[id] = playback_address(&a->playback, this_cycle(a));
}

static void signalled(void *self, signal_id signal)
{
    audio *a = self;
    if (signal == SIGNAL_CLOCK_CHANGING)
        catch_up(a);
    else if (signal == SIGNAL_CLOCK_CHANGED)
        follow_clock(a);
    else if (signal == SIGNAL_RESET)
        reset(a);
}

static uint64_t will_change(void *self, uint32_t offset, uint32_t size)
{
    audio *a = self;
    if (!a->sink || !playback_reads(&a->playback, offset, size))
        return NEVER;
    catch_up(a);
    const stream *s = &a->playback.stream;
    if (!s->rate || s->taken >= s->length)
        return NEVER;
    return clock_time_of(&a->core->clock, stream_cycle_of(s, s->taken));
}

audio *audio_create(core *c)
{
    audio *a = calloc(1, sizeof *a);
    if (!a)
        return NULL;
    a->core = c;
    c->engines[ENGINE_AUDIO] = (engine){.self = a,
                                        .signal = signalled,
                                        .event = finish,
                                        .written = written,
                                        .refresh = refresh,
                                        .will_change = will_change};
    reset(a);
    return a;
}

void audio_destroy(audio *a)
{
    free(a);
}
