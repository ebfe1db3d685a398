/* The mixer, and how the engine follows the clock, power and resets. */
#include "tests/audio/bench.h"

/* A sine of 440 Hz from the synthesizer, and a second of 1 kHz from memory. */
static void play_both(void)
{
    bench_load_sine(8000, 1000);
    bench_play(0, 8000, 8000, LINEAR, false);
    bench_sound(0x02, 69);
}

START_TEST(each_volume_scales_its_own_source)
{
    const span full = {10, 100}, less = {100, 200}, none = {200, 300};
    bench_start("FT812");
    play_both();
    clock_advance(chip, 100 * NS_PER_MS);
    bench_set(REG_VOL_SOUND, 51);
    bench_set(REG_VOL_PB, 85);
    clock_advance(chip, 100 * NS_PER_MS);
    bench_set(REG_VOL_SOUND, 0);
    bench_set(REG_VOL_PB, 0);
    bench_wait(100);
    ck_assert_double_eq_tol(heard_level(full, 440) / heard_level(less, 440), 5, 0.01);
    ck_assert_double_eq_tol(heard_level(full, 1000) / heard_level(less, 1000), 3, 0.01);
    ck_assert_int_lt(heard_peak(full), INT16_MAX);
    ck_assert_int_eq(heard_peak(none), 0);
}
END_TEST

START_TEST(pitch_follows_the_clock_until_reg_frequency_is_told)
{
    bench_start("FT800");
    play_both();
    power_host_command(chip, HOST_CLKSEL, 0); /* from 48 to 36 MHz */
    bench_wait(200);
    bench_set(REG_FREQUENCY, 36000000);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), 850);
    ck_assert_double_eq_tol(heard_pitch((span){10, 200}, 330), 330, 0.5);
    ck_assert_double_eq_tol(heard_pitch((span){10, 200}, 750), 750, 0.5);
    ck_assert_double_eq_tol(heard_pitch((span){210, 400}, 440), 440, 0.5);
    ck_assert_double_eq_tol(heard_pitch((span){210, 400}, 1000), 1000, 0.5);
}
END_TEST

START_TEST(a_stopped_clock_pauses_in_silence)
{
    bench_start("FT812");
    play_both();
    clock_advance(chip, 100 * NS_PER_MS);
    power_host_command(chip, _i ? HOST_SLEEP : HOST_STANDBY, 0);
    clock_advance(chip, 200 * NS_PER_MS);
    power_host_command(chip, HOST_ACTIVE, 0);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), 900);
    ck_assert_int_gt(heard_peak((span){99, 100}), 10000);
    ck_assert_int_eq(heard_peak((span){100, 300}), 0);
    ck_assert_double_gt(heard_level((span){300, 400}, 440), 10000);
}
END_TEST

static const struct {
    const char *part;
    uint8_t command;
    uint32_t cpureset;
} resets[] = {{"FT812", HOST_RST_PULSE, 0},
              {"FT812", HOST_PWRDOWN, 0},
              {"FT812", HOST_ACTIVE, 4},
              {"BT880", HOST_ACTIVE, 4},
              {"FT800", HOST_ACTIVE, 1}};

START_TEST(a_reset_stops_everything_without_an_interrupt)
{
    bench_start(resets[_i].part);
    play_both();
    clock_advance(chip, 50 * NS_PER_MS);
    bench_set(REG_CPURESET, resets[_i].cpureset);
    power_host_command(chip, resets[_i].command, 0);
    if (resets[_i].cpureset)
        play_both();
    ck_assert_uint_eq(bench_get(REG_PLAY) | bench_get(REG_PLAYBACK_PLAY), 0);
    bench_set(REG_CPURESET, 0);
    power_host_command(chip, HOST_ACTIVE, 0);
    bench_wait(1050);
    ck_assert_uint_eq(bench_get(REG_INT_FLAGS), 0);
    play_both();
    bench_wait(10);
    ck_assert_int_gt(heard_peak((span){49, 50}), 10000);
    ck_assert_int_eq(heard_peak((span){50, 1100}), 0);
    ck_assert_int_gt(heard_peak((span){1100, 1110}), 20000);
}
END_TEST

START_TEST(the_other_engines_resets_leave_audio_alone)
{
    bench_start("FT812");
    play_both();
    bench_set(REG_CPURESET, HOLD_COPROC | HOLD_TOUCH);
    ck_assert_uint_eq(bench_wait_for(REG_PLAYBACK_PLAY), 1000);
}
END_TEST

/* This would never end if anything were done for each sample. */
START_TEST(a_century_passes_at_once_without_a_listener)
{
    const uint64_t seconds = UINT64_C(100) * 365 * 24 * 3600;
    bench_start("FT812");
    audio_listen(unit, NULL, NULL);
    bench_sound(0x01, 60);
    bench_play(0, 8008, 44100, ADPCM, true);
    clock_advance(chip, seconds * NS_PER_SECOND);
    ck_assert_uint_eq(bench_get(REG_PLAYBACK_READPTR), seconds * 44100 / 2 % 8008);
    audio_listen(unit, tape_record, &heard);
    bench_wait(200);
    ck_assert_double_eq_tol(heard_pitch((span){0, 200}, 261.6), 261.6, 0.5);
}
END_TEST

/* ---- The same random traffic, with time sliced in different ways ---- */

enum {
    STEPS = 400,
    ARENA = 512
};

static void act_at_random(uint32_t *seed)
{
    static const struct {
        reg_id id;
        uint32_t mask;
    } writes[] = {{REG_SOUND, 0xFF57},
                  {REG_SOUND, 0x7F07},
                  {REG_PLAY, 1},
                  {REG_VOL_SOUND, 255},
                  {REG_VOL_PB, 255},
                  {REG_PLAYBACK_START, 255},
                  {REG_PLAYBACK_LENGTH, 255},
                  {REG_PLAYBACK_FREQ, 0xFFFF},
                  {REG_PLAYBACK_FREQ, 0x4000},
                  {REG_PLAYBACK_FORMAT, 3},
                  {REG_PLAYBACK_LOOP, 1},
                  {REG_PLAYBACK_PLAY, 1},
                  {REG_PLAYBACK_PLAY, 1},
                  {REG_TRIM, 31},
                  {REG_FREQUENCY, 0x7000000}};
    int16_t noise[64];
    for (size_t i = 0; i < COUNT_OF(noise); i++)
        noise[i] = (int16_t)test_random(seed);
    uint32_t choice = test_random(seed) % (COUNT_OF(writes) + 8), value = test_random(seed);
    if (choice < COUNT_OF(writes))
        bench_set(writes[choice].id, value & writes[choice].mask);
    else if (choice == COUNT_OF(writes))
        audio_queue(unit, noise, COUNT_OF(noise), value % 50000);
    else if (choice == COUNT_OF(writes) + 1)
        power_host_command(chip, value % 4 ? HOST_ACTIVE : HOST_STANDBY, 0);
    else if (choice == COUNT_OF(writes) + 2)
        bench_set(REG_CPURESET, value % 8 ? 0 : 7);
    else
        memory_write(chip, value % ARENA, (const uint8_t *)noise, sizeof noise);
}

static void run_at_random(uint32_t seed, uint32_t slicing, bool listening, uint32_t log[STEPS])
{
    bench_start(one_of_each_family[seed % FAMILY_COUNT]);
    audio_listen(unit, listening ? tape_record : NULL, &heard);
    for (int step = 0; step < STEPS; step++) {
        act_at_random(&seed);
        uint32_t left = test_random(&seed) % 4000000;
        left >>= test_random(&seed) % 3 * 5;
        while (slicing && left) {
            uint32_t slice = test_random(&slicing) % left + 1;
            clock_advance(chip, slice);
            left -= slice;
            if (slicing & 16)
                audio_flush(unit);
            if (slicing & 32)
                memory_will_change(chip, 0, ARENA);
        }
        clock_advance(chip, left);
        log[step] = bench_get(REG_PLAYBACK_READPTR) | bench_get(REG_PLAY) << 20 |
                    bench_get(REG_PLAYBACK_PLAY) << 21 | bench_get(REG_INT_FLAGS) << 24;
    }
    audio_flush(unit);
}

START_TEST(slicing_and_listening_change_nothing)
{
    static tape whole;
    uint32_t seed = 0x9E3779B1U * _i, expected[STEPS], sliced[STEPS], unheard[STEPS];
    run_at_random(seed, 0, true, expected);
    ck_assert_int_gt(heard_peak((span){0, (int)heard.count / PER_MS}), 0);
    whole = heard;
    run_at_random(seed, ~seed, true, sliced);
    ck_assert_uint_eq(heard.count, whole.count);
    for (size_t i = 0; i < whole.count; i++)
        if (heard.samples[i] != whole.samples[i])
            ck_abort_msg("sample %zu is %d, not %d", i, heard.samples[i], whole.samples[i]);
    run_at_random(seed, 0, false, unheard);
    ck_assert_mem_eq(sliced, expected, sizeof expected);
    ck_assert_mem_eq(unheard, expected, sizeof expected);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, bench_close);
    add_synth_tests(tests);
    add_playback_tests(tests);
    add_mistake_tests(tests);
    tcase_add_test(tests, each_volume_scales_its_own_source);
    tcase_add_test(tests, pitch_follows_the_clock_until_reg_frequency_is_told);
    tcase_add_loop_test(tests, a_stopped_clock_pauses_in_silence, 0, 2);
    tcase_add_loop_test(tests, a_reset_stops_everything_without_an_interrupt, 0, COUNT_OF(resets));
    tcase_add_test(tests, the_other_engines_resets_leave_audio_alone);
    tcase_add_test(tests, a_century_passes_at_once_without_a_listener);
    tcase_add_loop_test(tests, slicing_and_listening_change_nothing, 1, 31);
}
