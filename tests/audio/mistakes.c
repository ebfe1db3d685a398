/* Each mistake raises its diagnostic and no other, and sound practice raises none. */
#include "tests/audio/bench.h"

#include <string.h>

static int raised;
static diagnostic latest;

static void note_down(void *self, const diagnostic *first)
{
    (void)self;
    raised++;
    latest = *first;
}

static void start_listening(const char *name)
{
    bench_start(name);
    raised = 0;
    chip->diagnostics.listener = note_down;
    bench_load_sine(800, 50);
}

static void assert_raised(diag_kind kind, const char *words)
{
    ck_assert_int_eq(raised, 1);
    ck_assert_str_eq(diag_code(latest.kind), diag_code(kind));
    ck_assert_msg(strstr(latest.message, words), "the message is: %s", latest.message);
}

static const struct {
    uint32_t start, length, rate, format;
    diag_kind kind;
    const char *words;
} playbacks[] = {
    {3, 800, 8000, LINEAR, DIAG_MISALIGNED, "REG_PLAYBACK_START is 3"},
    {0, 797, 8000, LINEAR, DIAG_MISALIGNED, "REG_PLAYBACK_LENGTH is 797"},
    {0, 0x40008, 8000, LINEAR, DIAG_RAM_OVERFLOW, "0x040000"},
    {0, 800, 0, LINEAR, DIAG_BAD_ARGUMENT, "REG_PLAYBACK_FREQ"},
    {0, 800, 8000, 3, DIAG_BAD_ARGUMENT, "REG_PLAYBACK_FORMAT"},
    {0x8000, 0x8000, 8000, ULAW, DIAG_UNWRITTEN_MEMORY, "reads 0x008000"},
    {0, 1600, 8000, ADPCM, DIAG_UNWRITTEN_MEMORY, "reads 0x000320"},
};

START_TEST(bad_playback_is_explained)
{
    start_listening(_i % 2 ? "FT800" : "BT880");
    bench_play(playbacks[_i].start, playbacks[_i].length, playbacks[_i].rate, playbacks[_i].format,
               false);
    bench_wait(500);
    assert_raised(playbacks[_i].kind, playbacks[_i].words);
}
END_TEST

START_TEST(stopping_by_writing_zero_is_explained)
{
    start_listening("FT812");
    bench_play(0, 800, 8000, LINEAR, true);
    bench_set(REG_PLAYBACK_PLAY, 0);
    assert_raised(DIAG_BAD_ARGUMENT, "does not stop");
}
END_TEST

START_TEST(bad_sounds_are_explained)
{
    start_listening("FT812");
    bench_sound(60, 0x46); /* the bytes have changed places */
    assert_raised(DIAG_BAD_ARGUMENT, "no sound effect 0x3C");
    ck_assert_uint_eq(bench_get(REG_PLAY), 0);
    start_listening("FT812");
    bench_sound(0x46, 200);
    assert_raised(DIAG_BAD_ARGUMENT, "no MIDI note 200");
    start_listening("FT812");
    bench_set(REG_FREQUENCY, 72000000);
    bench_sound(0x46, 60);
    assert_raised(DIAG_BAD_ARGUMENT, "too slowly");
}
END_TEST

START_TEST(sound_practice_raises_nothing)
{
    start_listening(one_of_each_family[_i]);
    bench_sound(0x60, 0);
    bench_sound(0x50, 255);
    bench_sound(0, 0);
    bench_play(0, 1600, 8000, LINEAR, false); /* the second half arrives while the first plays */
    bench_wait(50);
    bench_load_sine(1600, 100);
    bench_wait(200);
    bench_set(REG_PLAYBACK_PLAY, 0);
    bench_play(3, 0, 0, LINEAR, false);
    bench_wait(10);
    ck_assert_int_eq(raised, 0);
}
END_TEST

void add_mistake_tests(TCase *tests)
{
    tcase_add_loop_test(tests, bad_playback_is_explained, 0, COUNT_OF(playbacks));
    tcase_add_test(tests, stopping_by_writing_zero_is_explained);
    tcase_add_test(tests, bad_sounds_are_explained);
    tcase_add_loop_test(tests, sound_practice_raises_nothing, 0, FAMILY_COUNT);
}
