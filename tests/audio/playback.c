/* Sample playback, against recordings that sox and ffmpeg made and decoded. */
#include "audio/stream.h"
#include "tests/audio/bench.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SWEEP = 2048, /* samples, at 8 kHz */
    SWEEP_MS = SWEEP / 8,
    UPSAMPLING = AUDIO_RATE / 8000,
};

static uint8_t coded[SWEEP], decoded[2 * SWEEP];

static void read_data(const char *path, long offset, uint8_t *bytes, size_t size)
{
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot open %s", path);
    ck_assert(!fseek(file, offset, SEEK_SET) && fread(bytes, 1, size, file) == size);
    fclose(file);
}

/* Fills `coded` and `decoded`, and returns the size of the former. */
static uint32_t read_sweep(uint32_t format)
{
    read_data(format == ADPCM ? DATA_FOLDER "sweep-vag.s16" : DATA_FOLDER "sweep-ulaw.s16", 0,
              decoded, sizeof decoded);
    if (format == ADPCM) {
        read_data(DATA_FOLDER "sweep.vag", 14, coded, SWEEP / 2);
        for (int i = 0; i < SWEEP / 2; i++)
            coded[i] = (uint8_t)(coded[i] << 4 | coded[i] >> 4);
        return SWEEP / 2;
    }
    read_data(DATA_FOLDER "sweep.ulaw", 0, coded, SWEEP);
    for (int i = 0; format == LINEAR && i < SWEEP; i++) {
        coded[i] = decoded[2 * i + 1];
        decoded[2 * i] = 0;
    }
    return SWEEP;
}

/* The filter passes through the source's own samples. */
static void assert_sweep_heard(int from, int tape_begins_at)
{
    for (int i = from; i < SWEEP; i++) {
        int expected = (int16_t)load16(decoded + 2 * i) / 2;
        int actual = heard.samples[(i - tape_begins_at + STREAM_DELAY) * UPSAMPLING];
        ck_assert_msg(abs(actual - expected) <= 2, "sample %d is %d, not %d", i, actual, expected);
    }
}

START_TEST(formats_decode_as_other_tools_do)
{
    uint32_t format = _i / FAMILY_COUNT, size = read_sweep(format);
    bench_start(one_of_each_family[_i % FAMILY_COUNT]);
    memory_write(chip, 0x1000, coded, size);
    bench_play(0x1000, size, 8000, format, false);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), SWEEP_MS);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), INT_PLAYBACK);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_READPTR), 0x1000 + size);
    bench_wait(20);
    assert_sweep_heard(0, 0);
    ck_assert_int_eq(heard_peak((span){SWEEP_MS + 4, SWEEP_MS + 20}), 0);
}
END_TEST

/* Nobody flushes, so each write must bring the engine up to date by itself. */
START_TEST(a_recording_streams_through_a_small_ring)
{
    enum {
        BASE = 0x2000,
        RING = 64
    };
    uint32_t size = read_sweep(_i), sent = RING;
    bench_start("FT812");
    memory_write(chip, BASE, coded, RING);
    bench_play(BASE, RING, 8000, _i, true);
    while (sent < size) {
        clock_advance(chip, 3 * NS_PER_MS + 777);
        uint32_t playing = bench_get(REG_PLAYBACK_READPTR) - BASE;
        for (; sent < size && sent % RING != playing; sent++)
            memory_write(chip, BASE + sent % RING, coded + sent, 1);
    }
    bench_wait(30);
    assert_sweep_heard(0, 0);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), 0);
}
END_TEST

START_TEST(a_listener_may_join_adpcm_midway)
{
    uint32_t size = read_sweep(ADPCM);
    bench_start("FT812");
    audio_listen(unit, NULL, NULL);
    memory_write(chip, 0, coded, size);
    bench_play(0, size, 8000, ADPCM, false);
    bench_wait(200);
    audio_listen(unit, tape_record, &heard);
    bench_wait(60);
    assert_sweep_heard(1600, 1600);
}
END_TEST

static const uint32_t rates[] = {1000, 8000, 11025, 22050, 44100, 48000, 65535};

START_TEST(any_rate_keeps_pitch_and_has_no_images)
{
    const span steady = {100, 300};
    double hz = rates[_i] / 4.0; /* whose samples are exact in 8 bits */
    bench_start("FT812");
    bench_load_sine(64, 16);
    bench_play(0, 64, rates[_i], LINEAR, true);
    bench_wait(300);
    ck_assert_double_eq_tol(heard_level(steady, hz), 120 * 128, 50);
    ck_assert_double_lt(heard_impurity(steady, hz, 1), -60);
}
END_TEST

START_TEST(what_the_output_cannot_hold_is_filtered_out)
{
    bench_start("FT812");
    bench_load_sine(64, 30); /* 30.7 kHz, which would fold to 17.3 kHz */
    bench_play(0, 64, 65535, LINEAR, true);
    bench_wait(100);
    ck_assert_double_lt(heard_level((span){10, 100}, AUDIO_RATE - 65535 * 30 / 64.0), 15);
}
END_TEST

START_TEST(the_read_pointer_follows_rate_and_loop)
{
    bench_start("FT812");
    bench_play(800, 1600, 8000, LINEAR, true);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_READPTR), 800);
    bench_wait(250);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_READPTR), 800 + 400);
    bench_set(REG_PLAYBACK_FREQ, 0);
    bench_wait(50);
    bench_set(REG_PLAYBACK_FREQ, 4000);
    bench_wait(100);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_READPTR), 800 + 800);
    bench_set(REG_PLAYBACK_LOOP, 0);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), 200);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), INT_PLAYBACK);
}
END_TEST

START_TEST(a_length_of_zero_stops_playback)
{
    bench_start("FT812");
    bench_load_sine(64, 4);
    bench_play(0, 64, 8000, LINEAR, true);
    bench_wait(50);
    bench_play(0, 0, _i ? 8000 : 0, LINEAR, true);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_PLAY), 0);
    bench_wait(50);
    ck_assert_int_gt(heard_peak((span){40, 50}), 10000);
    ck_assert_int_eq(heard_peak((span){54, 100}), 0);
}
END_TEST

START_TEST(writing_zero_starts_again)
{
    bench_start("FT812");
    bench_play(0, 800, 8000, LINEAR, false);
    bench_wait(60);
    bench_set(REG_PLAYBACK_PLAY, 0);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), 100);
}
END_TEST

START_TEST(a_writer_is_told_when_the_next_sample_is_read)
{
    bench_start("FT812");
    bench_play(800, 800, 8000, LINEAR, false);
    ck_assert_uint_eq(memory_will_change(chip, 792, 9), chip->clock.now + 125000);
    ck_assert_uint_eq(memory_will_change(chip, 1599, 9), chip->clock.now + 125000);
    ck_assert_uint_eq(memory_will_change(chip, 792, 8), NEVER);
    ck_assert_uint_eq(memory_will_change(chip, 1600, 8), NEVER);
}
END_TEST

START_TEST(a_sound_track_plays_without_seams)
{
    int16_t samples[SWEEP];
    read_sweep(ULAW);
    for (int i = 0; i < SWEEP; i++)
        samples[i] = (int16_t)load16(decoded + 2 * i);
    bench_start("FT812");
    for (int at = 0; at < SWEEP; at += 256) {
        audio_queue(unit, samples + at, 256, 8000);
        bench_wait(30);
    }
    bench_wait(60);
    assert_sweep_heard(0, 0);
    ck_assert_int_eq(heard_peak((span){SWEEP_MS + 4, 300}), 0);

    audio_queue(unit, samples + SWEEP - 256, 256, 8000);
    bench_wait(10);
    audio_drop_queue(unit);
    bench_wait(20);
    ck_assert_int_gt(heard_peak((span){300, 310}), 2000);
    ck_assert_int_eq(heard_peak((span){314, 330}), 0);
}
END_TEST

void add_playback_tests(TCase *tests)
{
    tcase_add_loop_test(tests, formats_decode_as_other_tools_do, 0, 3 * FAMILY_COUNT);
    tcase_add_loop_test(tests, a_recording_streams_through_a_small_ring, LINEAR, ADPCM + 1);
    tcase_add_test(tests, a_listener_may_join_adpcm_midway);
    tcase_add_loop_test(tests, any_rate_keeps_pitch_and_has_no_images, 0, COUNT_OF(rates));
    tcase_add_test(tests, what_the_output_cannot_hold_is_filtered_out);
    tcase_add_test(tests, the_read_pointer_follows_rate_and_loop);
    tcase_add_loop_test(tests, a_length_of_zero_stops_playback, 0, 2);
    tcase_add_test(tests, writing_zero_starts_again);
    tcase_add_test(tests, a_writer_is_told_when_the_next_sample_is_read);
    tcase_add_test(tests, a_sound_track_plays_without_seams);
}
