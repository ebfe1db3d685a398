/* Mistakes in display lists, on each family. */
#include "tests/support/host.h"

#define ORIGIN dl_vertex2ii(0, 0, 0, 0)
#define END_LIST DL(DISPLAY, 0)

static const char *const parts[] = {"FT812", "BT880", "FT800"};

static eveline *loaded(int part)
{
    eveline *chip = host_boot(parts[part], 480, 272);
    host_write(chip, 0, NULL, 8192);
    return chip;
}

START_TEST(a_list_needs_its_own_display)
{
    eveline *chip = loaded(_i);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(CLEAR, 7), END_LIST));
    host_show(chip, WORDS(DL(CLEAR, 7), DL(CLEAR, 7), END_LIST));
    host_show(chip, NULL, 0);
    assert_quiet(chip);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(CLEAR, 7)));
    assert_raised(chip, "missing-display", "2 words");
    eveline_close(chip);
}
END_TEST

START_TEST(a_bare_colour_that_ends_the_list_is_placed)
{
    eveline *chip = loaded(_i);
    host_show(chip, WORDS(DL(CLEAR, 7), 0x00FF8000, DL(CLEAR, 7), END_LIST));
    assert_raised(chip, "missing-display", "0x00FF8000 at word 1");
    eveline_close(chip);
}
END_TEST

START_TEST(loops_and_deep_stacks_are_placed)
{
    eveline *chip = loaded(_i);
    uint32_t save = DL(SAVE_CONTEXT, 0);
    host_show(chip, WORDS(DL(RESTORE_CONTEXT, 0), save, save, save, save, END_LIST));
    assert_quiet(chip);
    host_show(chip, WORDS(save, save, save, save, save, DL(JUMP, 5)));
    assert_raised(chip, "stack-overflow", "SAVE_CONTEXT() at word 4");
    assert_raised(chip, "dl-loop", "JUMP(5) at word 5");
    eveline_close(chip);
}
END_TEST

START_TEST(repeat_needs_a_power_of_two)
{
    eveline *chip = loaded(_i);
    host_show(chip, WORDS(BYTE_BITMAP(0, FORMAT_L8, 32, 30),
                          DL(BITMAP_SIZE, 1 << 19 | 99 << 9 | 99), ORIGIN, END_LIST));
    assert_quiet(chip);
    host_show(chip, WORDS(DL(BEGIN, PRIM_BITMAPS), DL(BITMAP_SIZE, 1 << 18 | 99 << 9 | 99), ORIGIN,
                          END_LIST));
    assert_raised(chip, "repeat-size", "height of 30");
    eveline_close(chip);
}
END_TEST

START_TEST(unwritten_memory_counts_only_where_it_is_drawn)
{
    eveline *chip = loaded(_i);
    host_show(chip,
              WORDS(BYTE_BITMAP(0, FORMAT_L8, 64, 256), dl_vertex2ii(0, 200, 0, 0), END_LIST));
    assert_quiet(chip);
    host_show(chip, WORDS(BYTE_BITMAP(0, FORMAT_L8, 64, 256), ORIGIN, END_LIST));
    assert_raised(chip, "unwritten-memory", "8192 bytes");
    eveline_close(chip);
}
END_TEST

START_TEST(high_bits_of_an_earlier_bitmap_are_stale)
{
    eveline *chip = loaded(_i % 2);
    host_show(chip, WORDS(DL(BITMAP_SIZE_H, 4), BYTE_BITMAP(0, FORMAT_L8, 8, 8), ORIGIN, END_LIST));
    host_show(chip, WORDS(DL(BEGIN, PRIM_BITMAPS), ORIGIN, END_LIST));
    host_show(chip, WORDS(DL(BITMAP_SIZE, 1 << 20 | 8 << 9 | 9), DL(BEGIN, PRIM_BITMAPS), ORIGIN,
                          END_LIST));
    assert_quiet(chip);
    if (_i < 2) {
        host_show(chip, WORDS(BYTE_BITMAP(0, FORMAT_L8, 16, 8), END_LIST));
        host_show(chip, WORDS(DL(BEGIN, PRIM_BITMAPS), ORIGIN, END_LIST));
    } else {
        host_show(chip, WORDS(DL(BITMAP_SIZE_H, 4), BYTE_BITMAP(0, FORMAT_L8, 8, 8), ORIGIN,
                              BYTE_BITMAP(0, FORMAT_L8, 16, 8), ORIGIN, END_LIST));
    }
    assert_raised(chip, "stale-high-bits", "BITMAP_SIZE_H");
    eveline_close(chip);
}
END_TEST

START_TEST(a_list_is_checked_again_when_its_macro_or_the_light_changes)
{
    eveline *chip = loaded(_i);
    host_set(chip, REG_MACRO_0, DL(COLOR_A, 9));
    host_set(chip, REG_PWM_DUTY, 0);
    host_show(chip, WORDS(BYTE_BITMAP(0x8000, FORMAT_L8, 8, 8), ORIGIN, DL(MACRO, 0), END_LIST));
    assert_quiet(chip);
    host_set(chip, REG_PWM_DUTY, 128);
    eveline_advance(chip, 50 * MS);
    assert_raised(chip, "unwritten-memory", "0x008000");
    host_set(chip, REG_MACRO_0, DL(JUMP, 5));
    eveline_advance(chip, 50 * MS);
    assert_raised(chip, "dl-loop", "MACRO(0)");
    eveline_close(chip);
}
END_TEST

START_TEST(a_bitmap_needs_memory_and_a_character_needs_glyphs)
{
    eveline *chip = loaded(_i);
    host_show(chip, WORDS(DL(BEGIN, PRIM_BITMAPS), dl_vertex2ii(0, 0, 31, 'A'), END_LIST));
    assert_quiet(chip);
    host_show(chip, WORDS(BYTE_BITMAP(host_family(chip)->ram_g_size, FORMAT_L8, 8, 8), ORIGIN,
                          dl_vertex2ii(0, 0, 5, 'A'), END_LIST));
    assert_raised(chip, "ram-overflow", "RAM_G ends");
    assert_raised(chip, "no-font", "character 65 of handle 5");
    eveline_close(chip);
}
END_TEST

START_TEST(ram_pal_must_be_written)
{
    eveline *chip = loaded(2);
    if (_i)
        host_write32(chip, host_family(chip)->ram_pal, 0);
    host_show(chip, WORDS(BYTE_BITMAP(0, FORMAT_PALETTED, 8, 8), ORIGIN, END_LIST));
    ck_assert_int_eq(host_raised(chip, "unwritten-memory") == NULL, _i);
    eveline_close(chip);
}
END_TEST

START_TEST(a_word_that_the_part_lacks_is_placed)
{
    const uint32_t strangers[] = {CMD(SWAP), 0x2F000000, DL(VERTEX_FORMAT, 0)};
    eveline *chip = loaded(_i);
    host_show(chip, WORDS(DL(BITMAP_SIZE_H, 0), DL(VERTEX_FORMAT, 4), DL(NOP, 0), END_LIST));
    assert_quiet(chip);
    host_show(chip, WORDS(DL(CLEAR, 7), strangers[_i], END_LIST));
    assert_raised(chip, "unknown-command", "at word 1");
    eveline_close(chip);
}
END_TEST

START_TEST(formats_and_alignment_are_checked)
{
    eveline *chip = loaded(0);
    host_show(chip, WORDS(BYTE_BITMAP(0, FORMAT_PALETTED, 8, 8), ORIGIN,
                          BYTE_BITMAP(1, FORMAT_RGB565, 8, 8), ORIGIN, END_LIST));
    assert_raised(chip, "bad-argument", "format 8");
    assert_raised(chip, "misaligned", "0x000001");
    host_show(chip, WORDS(DL(PALETTE_SOURCE, 3), BYTE_BITMAP(0, FORMAT_PALETTED565, 8, 8), ORIGIN,
                          END_LIST));
    eveline_diagnostic third;
    ck_assert(eveline_diagnostic_at(chip, 2, &third) && strstr(third.message, "palette"));
    eveline_close(chip);
}
END_TEST

/* A line costs a clock for each word, and FT81x draws 16 plain or 4 filtered pixels a clock. */
START_TEST(a_costly_line_is_named_with_its_shapes)
{
    eveline *chip = loaded(0);
    uint32_t list[45] = {DL(CLEAR, 7), BYTE_BITMAP(0, FORMAT_L8, 64, 8),
                         DL(BITMAP_SIZE, 3 << 19 | 480 << 9 | 8)};
    for (int i = 6; i < 44; i++)
        list[i] = dl_vertex2ii(0, 100, 0, 0);
    host_show(chip, list, sizeof list);
    uint32_t costs[272];
    ck_assert_uint_eq(eveline_line_costs(chip, costs, 272), 272);
    ck_assert_uint_eq(costs[99], 45 + 480 / 16);
    ck_assert_uint_eq(costs[100], 45 + 480 / 16 + 38 * 480 / 4);
    assert_raised(chip, "line-overrun", "lines 100 to 107");
    assert_raised(chip, "line-overrun", "38 shapes of BEGIN(BITMAPS) at word 4");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_list_needs_its_own_display, 0, 3);
    tcase_add_loop_test(tests, a_bare_colour_that_ends_the_list_is_placed, 0, 3);
    tcase_add_loop_test(tests, loops_and_deep_stacks_are_placed, 0, 3);
    tcase_add_loop_test(tests, repeat_needs_a_power_of_two, 0, 3);
    tcase_add_loop_test(tests, unwritten_memory_counts_only_where_it_is_drawn, 0, 3);
    tcase_add_loop_test(tests, high_bits_of_an_earlier_bitmap_are_stale, 0, 4);
    tcase_add_loop_test(tests, a_list_is_checked_again_when_its_macro_or_the_light_changes, 0, 3);
    tcase_add_loop_test(tests, a_bitmap_needs_memory_and_a_character_needs_glyphs, 0, 3);
    tcase_add_loop_test(tests, ram_pal_must_be_written, 0, 2);
    tcase_add_loop_test(tests, a_word_that_the_part_lacks_is_placed, 0, 3);
    tcase_add_test(tests, formats_and_alignment_are_checked);
    tcase_add_test(tests, a_costly_line_is_named_with_its_shapes);
}
