/* The effects, against the data sheet's tables. */
#include "tests/audio/bench.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SILENCE,
    SQUARE,
    SINE,
    SAWTOOTH,
    TRIANGLE,
    BEEPING,
    ALARM,
    WARBLE,
    CAROUSEL,
    ONE_PIP = 0x10,
    HARP = 0x40,
    XYLOPHONE,
    TUBA,
    GLOCKENSPIEL,
    ORGAN,
    TRUMPET,
    PIANO,
    CHIMES,
    MUSIC_BOX,
    BELL,
    CLICK = 0x50,
    HIHAT = 0x54,
    KICKDRUM,
    CHACK = 0x58,
    MUTE = 0x60,
    UNMUTE,
    A4 = 69,
};

static const span opening = {10, 210};

static void record(uint32_t number, uint32_t key, uint32_t ms)
{
    bench_start("FT812");
    bench_sound(number, key);
    bench_wait(ms);
}

static const struct {
    uint32_t key;
    double hz;
} keys[] = {{0, 261.6}, {21, 27.5}, {40, 82.4}, {60, 261.6}, {69, 440}, {87, 1244.5}, {108, 4186}};

START_TEST(notes_have_the_data_sheets_pitch)
{
    bench_start(one_of_each_family[_i % FAMILY_COUNT]);
    bench_sound(SINE, keys[_i].key);
    bench_wait(510);
    ck_assert_double_eq_tol(heard_pitch((span){10, 510}, keys[_i].hz) / keys[_i].hz, 1, 0.001);
}
END_TEST

START_TEST(waves_have_their_fourier_series)
{
    static const double second[] = {0, 0, 1 / 2.0, 0}, third[] = {1 / 3.0, 0, 1 / 3.0, 1 / 9.0};
    record(_i, A4, 210);
    double first = heard_level(opening, 440);
    ck_assert_double_gt(first, 5000);
    ck_assert_double_eq_tol(heard_level(opening, 880) / first, second[_i - SQUARE], 0.002);
    ck_assert_double_eq_tol(heard_level(opening, 1320) / first, third[_i - SQUARE], 0.002);
}
END_TEST

START_TEST(high_waves_do_not_alias)
{
    record(_i, 105, 210);
    ck_assert_double_lt(heard_impurity(opening, 3520, 6), -60);
}
END_TEST

START_TEST(continuous_effects_play_until_silence)
{
    record(_i, 0, 3000);
    ck_assert_int_gt(heard_peak((span){2500, 3000}), 5000);
    ck_assert_uint_eq(bench_get(REG_PLAY), 1);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), 0);
    bench_sound(SILENCE, 0);
    ck_assert_uint_eq(bench_get(REG_PLAY), 0);
    bench_wait(20);
    ck_assert_int_eq(heard_peak((span){3003, 3020}), 0);
}
END_TEST

static int count_bursts(void)
{
    int bursts = 0;
    for (int ms = 0, before = 0; (size_t)(ms + 10) * PER_MS <= heard.count; ms += 10) {
        int peak = heard_peak((span){ms, ms + 10});
        bursts += peak && !before;
        before = peak;
    }
    return bursts;
}

START_TEST(pips_are_counted)
{
    record(ONE_PIP + _i, A4, 0);
    ck_assert_uint_eq(bench_wait_for(REG_PLAY), 100 * (_i + 1));
    bench_wait(200);
    ck_assert_int_eq(count_bursts(), _i + 1);
    ck_assert_double_eq_tol(heard_pitch((span){0, 50}, 440), 440, 2);
}
END_TEST

START_TEST(beeps_and_alarms_have_their_patterns)
{
    record(BEEPING, A4, 2000);
    ck_assert_int_eq(count_bursts(), 4);
    record(ALARM, A4, 500);
    ck_assert_double_eq_tol(heard_pitch((span){0, 250}, 440), 440, 1);
    ck_assert_double_eq_tol(heard_pitch((span){250, 500}, 587.3), 587.3, 1);
    record(WARBLE, 93, 200);
    ck_assert_double_gt(heard_pitch((span){90, 110}, 1860), 1860);
    ck_assert_double_lt(heard_pitch((span){140, 160}, 1660), 1660);
    record(CAROUSEL, A4, 500);
    static const double chord[] = {440, 554.4, 659.3, 880};
    for (int i = 0; i < 4; i++)
        ck_assert_double_eq_tol(heard_pitch((span){125 * i, 125 * i + 125}, chord[i]), chord[i], 1);
}
END_TEST

/* ITU-T Q.23. */
static const struct {
    uint32_t number;
    double low, high;
} dtmf[] = {{0x23, 941, 1477}, {0x2C, 941, 1209}, {0x30, 941, 1336}, {0x31, 697, 1209},
            {0x32, 697, 1336}, {0x33, 697, 1477}, {0x34, 770, 1209}, {0x35, 770, 1336},
            {0x36, 770, 1477}, {0x37, 852, 1209}, {0x38, 852, 1336}, {0x39, 852, 1477}};

START_TEST(dtmf_is_two_tones_whatever_the_note)
{
    record(dtmf[_i].number, 80, 210);
    double rms = heard_rms(opening);
    ck_assert_double_gt(rms, 5000);
    ck_assert_double_eq_tol(heard_level(opening, dtmf[_i].low) / rms, 1, 0.005);
    ck_assert_double_eq_tol(heard_level(opening, dtmf[_i].high) / rms, 1, 0.005);
    ck_assert_uint_eq(bench_get(REG_PLAY), 1);
}
END_TEST

static void assert_ends_cleanly(int shortest_ms, int longest_ms)
{
    int ms = (int)bench_wait_for(REG_PLAY);
    ck_assert_int_ge(ms, shortest_ms);
    ck_assert_int_le(ms, longest_ms);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), INT_SOUND);
    bench_wait(20);
    ck_assert_int_gt(heard_peak((span){0, ms}), 8000);
    ck_assert_int_lt(heard_peak((span){0, ms}), 16000);
    ck_assert_int_lt(heard_peak((span){ms - 1, ms + 1}), 300);
    ck_assert_int_eq(heard_peak((span){ms + 1, ms + 20}), 0);
}

START_TEST(instruments_are_in_tune_and_end)
{
    for (int octave = -1; octave <= 2; octave += 3) {
        double hz = 440 * exp2(octave);
        record(_i, A4 + 12 * octave, 0);
        assert_ends_cleanly(400, 2000);
        ck_assert_double_eq_tol(heard_pitch((span){50, 250}, hz) / hz, 1, 0.004);
        ck_assert_double_gt(heard_level((span){50, 250}, hz), heard_rms((span){50, 250}) / 2);
    }
}
END_TEST

START_TEST(only_blown_instruments_hold_their_level)
{
    record(_i, A4, 600);
    double kept = heard_rms((span){500, 600}) / heard_rms((span){50, 150});
    ck_assert_int_eq(kept > 0.7, _i == TUBA || _i == ORGAN || _i == TRUMPET);
}
END_TEST

START_TEST(percussion_is_short_and_ignores_the_note)
{
    static tape first;
    record(_i, 0, 0);
    assert_ends_cleanly(10, 350);
    first = heard;
    record(_i, 90, (uint32_t)first.count / PER_MS);
    ck_assert(!memcmp(first.samples, heard.samples, first.count * sizeof(int16_t)));
}
END_TEST

static int sign_changes(span s)
{
    int changes = 0;
    for (int i = s.from_ms * PER_MS; i < s.to_ms * PER_MS; i++)
        changes += (heard.samples[i] < 0) != (heard.samples[i + 1] < 0);
    return changes;
}

START_TEST(the_kick_is_deep_and_the_hihat_is_bright)
{
    record(KICKDRUM, 0, 210);
    ck_assert_double_eq_tol(heard_pitch((span){80, 200}, 55), 55, 2);
    record(HIHAT, 0, 110);
    ck_assert_int_gt(sign_changes((span){0, 100}), 2 * 7000 / 10);
}
END_TEST

START_TEST(mute_and_unmute_are_silent_and_end)
{
    record(_i, 0, 0);
    ck_assert_uint_eq(bench_wait_for(REG_PLAY), 100);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), INT_SOUND);
    ck_assert_int_eq(heard_peak((span){0, 100}), 0);
}
END_TEST

START_TEST(a_note_that_is_cut_short_does_not_click)
{
    record(SINE, 45, 102); /* 110 Hz, near its crest */
    if (_i) {
        bench_sound(SILENCE, 0);
        clock_advance(chip, 10000);
    }
    bench_sound(SINE, 45);
    bench_wait(10);
    for (size_t i = 1; i < heard.count; i++)
        ck_assert_int_lt(abs(heard.samples[i] - heard.samples[i - 1]), 400);
}
END_TEST

START_TEST(only_reg_play_starts_a_sound_whatever_is_written)
{
    bench_start("FT812");
    bench_set(REG_SOUND, PIANO);
    bench_wait(10);
    bench_set(REG_PLAY, 0);
    ck_assert_uint_eq(bench_get(REG_PLAY), 1);
    bench_wait(10);
    ck_assert_int_eq(heard_peak((span){0, 10}), 0);
    ck_assert_int_gt(heard_peak((span){10, 20}), 5000);
}
END_TEST

void add_synth_tests(TCase *tests)
{
    tcase_add_loop_test(tests, notes_have_the_data_sheets_pitch, 0, COUNT_OF(keys));
    tcase_add_loop_test(tests, waves_have_their_fourier_series, SQUARE, TRIANGLE + 1);
    tcase_add_loop_test(tests, high_waves_do_not_alias, SQUARE, TRIANGLE + 1);
    tcase_add_loop_test(tests, continuous_effects_play_until_silence, SQUARE, CAROUSEL + 1);
    tcase_add_loop_test(tests, pips_are_counted, 0, 16);
    tcase_add_test(tests, beeps_and_alarms_have_their_patterns);
    tcase_add_loop_test(tests, dtmf_is_two_tones_whatever_the_note, 0, COUNT_OF(dtmf));
    tcase_add_loop_test(tests, instruments_are_in_tune_and_end, HARP, BELL + 1);
    tcase_add_loop_test(tests, only_blown_instruments_hold_their_level, HARP, BELL + 1);
    tcase_add_loop_test(tests, percussion_is_short_and_ignores_the_note, CLICK, CHACK + 1);
    tcase_add_test(tests, the_kick_is_deep_and_the_hihat_is_bright);
    tcase_add_loop_test(tests, mute_and_unmute_are_silent_and_end, MUTE, UNMUTE + 1);
    tcase_add_loop_test(tests, a_note_that_is_cut_short_does_not_click, 0, 2);
    tcase_add_test(tests, only_reg_play_starts_a_sound_whatever_is_written);
}
