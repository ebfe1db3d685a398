/* Every command with extreme arguments and garbage for fonts. The sanitizers see the rest. */
#include "tests/coproc/widgets/bench.h"

#include <string.h>

/* Argument types: s and u are signed and unsigned 16 bits, w is a word. */
static const struct {
    widget_command *run;
    const char *types;
} commands[] = {
    {widget_text, "sssu"},        {widget_number, "sssuw"},
    {widget_button, "sssssu"},    {widget_keys, "sssssu"},
    {widget_toggle, "ssssuu"},    {widget_slider, "ssssuuu"},
    {widget_progress, "ssssuuu"}, {widget_scrollbar, "ssssuuuu"},
    {widget_dial, "sssuu"},       {widget_gauge, "sssuuuuu"},
    {widget_clock, "sssuuuuu"},   {widget_gradient, "sswssw"},
    {widget_translate, "ww"},     {widget_scale, "ww"},
    {widget_rotate, "w"},         {widget_setmatrix, ""},
    {widget_loadidentity, ""},    {widget_bitmap_transform, "wwwwwwwwwwww"},
    {widget_setfont, "ww"},       {widget_setfont2, "www"},
    {widget_romfont, "ww"},       {widget_setbitmap, "wuuu"},
    {widget_setbase, "w"},        {widget_setscratch, "w"},
    {widget_fgcolor, "w"},
};

static int32_t pick_argument(char type, uint32_t *seed)
{
    static const int32_t extremes[] = {0, 1, -1, INT16_MAX, INT16_MIN, INT32_MAX, INT32_MIN};
    uint32_t choice = test_random(seed) % (2 * COUNT_OF(extremes));
    int32_t value = choice < COUNT_OF(extremes) ? extremes[choice] : (int32_t)test_random(seed);
    return type == 's' ? (int16_t)value : type == 'u' ? (uint16_t)value : value;
}

static const char *pick_text(uint32_t *seed)
{
    static char long_text[100000];
    static const char *const texts[] = {"", "\377", "a\377\377\200", "keys"};
    if (test_random(seed) % 64)
        return texts[test_random(seed) % COUNT_OF(texts)];
    return memset(long_text, 'w', sizeof long_text - 1);
}

static void run_any_command(uint32_t *seed)
{
    size_t which = test_random(seed) % COUNT_OF(commands);
    int32_t arg[BENCH_ARGUMENTS] = {0};
    for (size_t i = 0; commands[which].types[i]; i++)
        arg[i] = pick_argument(commands[which].types[i], seed);
    bench_run(commands[which].run, pick_text(seed), arg);
}

START_TEST(any_command_ends_with_its_contexts_closed)
{
    uint32_t seed = 1;
    for (family_id id = 0; id < FAMILY_COUNT; id++) {
        bench_start(id);
        for (size_t at = 0; at < ADDRESS_SPACE; at += 4)
            store32(bench.memory + at, test_random(&seed));
        for (int round = 0; round < 10000; round++) {
            run_any_command(&seed);
            ck_assert_uint_eq(bench_count(DL_SAVE_CONTEXT), bench_count(DL_RESTORE_CONTEXT));
        }
    }
}
END_TEST

START_TEST(a_gauge_with_countless_ticks_still_overflows_the_list)
{
    bench_start(FAMILY_FT81X);
    RUN(gauge, NULL, 0, 0, 50, 0, UINT16_MAX, UINT16_MAX, 0, 0);
    ck_assert_uint_gt(bench.count, RAM_DL_WORDS);
}
END_TEST

START_TEST(the_report_of_a_missing_font_is_optional)
{
    bench_start(FAMILY_FT81X);
    bench.canvas.no_font = NULL;
    RUN(text, "a", 1, 2, 3, 0);
    EXPECT_RUN(GLYPH(1, 2, 3, 'a'));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, any_command_ends_with_its_contexts_closed);
    tcase_add_test(tests, a_gauge_with_countless_ticks_still_overflows_the_list);
    tcase_add_test(tests, the_report_of_a_missing_font_is_optional);
}
