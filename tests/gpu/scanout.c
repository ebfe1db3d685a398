/* Frame timing, swaps, tearing and the registers that look at the frame. */
#include "core/power.h"
#include "tests/support/host.h"

#include <zlib.h>

#define FILLED(color) DL(CLEAR_COLOR_RGB, color), DL(CLEAR, 7), DL(DISPLAY, 0)

enum {
    RAM_DL = 0x300000,
    VOFFSET = 12,
};

static void await_frame(eveline *chip)
{
    uint64_t frames = eveline_get(chip, EVELINE_FRAMES);
    while (eveline_get(chip, EVELINE_FRAMES) == frames)
        eveline_advance(chip, 10000);
}

/* To the middle of a line of the next frame. */
static void await_line(eveline *chip, int line)
{
    await_frame(chip);
    uint64_t line_ns = eveline_get(chip, EVELINE_LINE_BUDGET) * 1000 / 60;
    eveline_advance(chip, (VOFFSET + line) * line_ns + line_ns / 2);
}

START_TEST(frames_follow_the_timing_formula)
{
    eveline *chip = host_wake("FT812");
    ck_assert_ptr_null(eveline_frame(chip, NULL, NULL));
    host_set(chip, REG_PCLK, 5);
    eveline_advance(chip, 10000 * MS);
    ck_assert_uint_eq(host_get(chip, REG_FRAMES), 10 * 60000000ULL / (548 * 292 * 5));
    int width, height;
    ck_assert_ptr_nonnull(eveline_frame(chip, &width, &height));
    ck_assert(width == 480 && height == 272);
    eveline_close(chip);
}
END_TEST

START_TEST(a_frame_swap_waits_for_the_end_of_the_frame)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write(chip, RAM_DL, WORDS(FILLED(0x112233)));
    await_line(chip, 30);
    host_set(chip, REG_DLSWAP, DLSWAP_FRAME);
    eveline_advance(chip, MS);
    ck_assert_uint_eq(host_get(chip, REG_DLSWAP), DLSWAP_FRAME);
    await_frame(chip);
    ck_assert_uint_eq(host_get(chip, REG_DLSWAP), 0);
    ck_assert_uint_eq(host_pixel(chip, 0, 63), 0);
    ck_assert_uint_eq(host_read32(chip, RAM_DL), DL(CLEAR, 7)); /* the other buffer */
    await_frame(chip);
    ck_assert_uint_eq(host_pixel(chip, 0, 0), 0x112233);
    eveline_close(chip);
}
END_TEST

START_TEST(a_line_swap_tears)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write(chip, RAM_DL, WORDS(FILLED(0x112233)));
    await_line(chip, 30);
    host_set(chip, REG_DLSWAP, DLSWAP_LINE);
    await_frame(chip);
    ck_assert_uint_eq(host_pixel(chip, 0, 30), 0);
    ck_assert_uint_eq(host_pixel(chip, 0, 31), 0x112233);
    await_frame(chip);
    ck_assert_uint_eq(host_pixel(chip, 0, 0), 0x112233);
    eveline_close(chip);
}
END_TEST

START_TEST(scan_out_follows_live_memory_and_tears)
{
    eveline *chip = host_boot("FT812", 64, 64);
    uint8_t column[64];
    memset(column, 255, sizeof column);
    host_show(chip, WORDS(DL(CLEAR, 7), BYTE_BITMAP(0, FORMAT_L8, 1, 64), dl_vertex2ii(0, 0, 0, 0),
                          DL(DISPLAY, 0)));
    await_line(chip, 20);
    host_write(chip, 0, column, sizeof column);
    ck_assert_uint_eq(host_pixel(chip, 0, 63), 0); /* the frame before */
    await_frame(chip);
    host_write(chip, 0, NULL, sizeof column);
    ck_assert_uint_eq(host_pixel(chip, 0, 20), 0);
    ck_assert_uint_eq(host_pixel(chip, 0, 21), 0xFFFFFF);
    eveline_close(chip);
}
END_TEST

START_TEST(a_macro_changes_the_picture_without_a_swap)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_show(chip, WORDS(DL(MACRO, 1), DL(CLEAR, 7), DL(DISPLAY, 0)));
    await_line(chip, 9);
    host_set(chip, REG_MACRO_1, DL(CLEAR_COLOR_RGB, 0xABCDEF));
    await_frame(chip);
    ck_assert_uint_eq(host_pixel(chip, 0, 10), 0xABCDEF);
    eveline_close(chip);
}
END_TEST

START_TEST(handles_outlast_lists_and_resets)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_write32(chip, 0x40, 0xFFFFFFFF);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(BEGIN, PRIM_BITMAPS), dl_vertex2ii(0, 0, 0, 0),
                          BYTE_BITMAP(0x40, FORMAT_L8, 4, 1), DL(DISPLAY, 0)));
    ck_assert_uint_eq(host_pixel(chip, 3, 0), 0xFFFFFF);
    host_command(chip, HOST_RST_PULSE, 0);
    eveline_advance(chip, 50 * MS);
    host_set(chip, REG_PCLK, 5);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(BEGIN, PRIM_BITMAPS), dl_vertex2ii(0, 9, 0, 0),
                          DL(DISPLAY, 0)));
    ck_assert_uint_eq(host_pixel(chip, 3, 9), 0xFFFFFF);
    eveline_close(chip);
}
END_TEST

START_TEST(the_same_list_again_is_no_change)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_show(chip, WORDS(FILLED(1), 123));
    uint64_t serial = eveline_get(chip, EVELINE_SCREEN_SERIAL);
    host_show(chip, WORDS(FILLED(1), 456));
    host_write32(chip, 0, 1);
    ck_assert_uint_eq(eveline_get(chip, EVELINE_SCREEN_SERIAL), serial);
    host_set(chip, REG_PWM_DUTY, 3);
    ck_assert_uint_ne(eveline_get(chip, EVELINE_SCREEN_SERIAL), serial);
    eveline_close(chip);
}
END_TEST

START_TEST(reg_tag_answers_after_a_frame)
{
    eveline *chip = host_boot("FT812", 64, 64);
    host_show(chip, WORDS(DL(CLEAR, 7), DL(TAG, 42), DL(POINT_SIZE, 80), DL(BEGIN, PRIM_POINTS),
                          dl_vertex2ii(40, 20, 0, 0), DL(DISPLAY, 0)));
    host_set(chip, REG_TAG_X, 40);
    host_set(chip, REG_TAG_Y, 20);
    ck_assert_uint_eq(host_get(chip, REG_TAG), 0);
    await_frame(chip);
    ck_assert_uint_eq(host_get(chip, REG_TAG), 42);
    eveline_close(chip);
}
END_TEST

START_TEST(tap_crc_is_the_crc_of_the_masked_frame)
{
    eveline *chip = host_boot("FT812", 8, 8);
    host_show(chip, WORDS(FILLED(0x112233)));
    uint8_t bytes[8 * 8 * 4];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (const uint8_t[]){0x33, 0, 0x11, 0}[i % 4];
    uint32_t whole = host_get(chip, REG_TAP_CRC);
    host_set(chip, REG_TAP_MASK, 0x00FF00FF);
    ck_assert_uint_eq(host_get(chip, REG_TAP_CRC), crc32(0, bytes, sizeof bytes));
    ck_assert_uint_ne(host_get(chip, REG_TAP_CRC), whole);
    eveline_close(chip);
}
END_TEST

START_TEST(single_lines_make_a_screenshot)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 64, 64);
    host_show(chip, WORDS(DL(CLEAR_COLOR_A, 0x44), FILLED(0x112233)));
    host_set(chip, REG_RENDERMODE, 1);
    uint32_t frames = host_get(chip, REG_FRAMES);
    host_set(chip, REG_SNAPY, 10);
    host_set(chip, REG_SNAPSHOT, 1);
    eveline_advance(chip, 50 * MS);
    ck_assert_uint_eq(host_read32(chip, _i ? 0x1024D8 : 0x3020E8), 0);
    host_write32(chip, _i ? 0x102554 : 0x302174, 1);
    ck_assert_uint_eq(host_read32(chip, (_i ? 0x1C2000 : 0x3C2000) + 4 * 63), 0x44112233);
    ck_assert_uint_eq(host_get(chip, REG_FRAMES), frames);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

START_TEST(the_screen_is_upright_in_every_rotation)
{
    eveline *chip = host_boot("FT812", 64, 48);
    host_set(chip, REG_ROTATE, _i);
    host_show(chip, WORDS(DL(SCISSOR_XY, 5 << 11 | 9), DL(SCISSOR_SIZE, 1 << 12 | 1),
                          DL(CLEAR_TAG, 7), FILLED(0x123456)));
    int width, height, x = 5, y = 9;
    const uint32_t *screen = eveline_screen(chip, EVELINE_VIEW_DRAWN, &width, &height);
    ck_assert_int_eq(width, _i & 2 ? 48 : 64);
    ck_assert_uint_eq(screen[y * width + x] & 0xFFFFFF, 0x123456);
    ck_assert_uint_eq(eveline_screen(chip, EVELINE_VIEW_TAG, NULL, NULL)[y * width + x] & 0xFFFFFF,
                      0x070707);
    eveline_screen_to_frame(chip, &x, &y);
    ck_assert_uint_eq(host_pixel(chip, x, y), 0x123456);
    eveline_close(chip);
}
END_TEST

START_TEST(a_cell_wraps_at_the_width_of_bitmap_source)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 64, 64);
    uint32_t below_zero = (_i ? 1 << 20 : 1 << 22) - 32;
    host_write(chip, 0, "\x80", 1);
    host_show(chip, WORDS(DL(CLEAR, 7), BYTE_BITMAP(below_zero, FORMAT_L8, 1, 1),
                          dl_vertex2ii(0, 0, 0, 32), DL(DISPLAY, 0)));
    ck_assert_uint_eq(host_pixel(chip, 0, 0), 0x808080);
    assert_quiet(chip);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, frames_follow_the_timing_formula);
    tcase_add_test(tests, a_frame_swap_waits_for_the_end_of_the_frame);
    tcase_add_test(tests, a_line_swap_tears);
    tcase_add_test(tests, scan_out_follows_live_memory_and_tears);
    tcase_add_test(tests, a_macro_changes_the_picture_without_a_swap);
    tcase_add_test(tests, handles_outlast_lists_and_resets);
    tcase_add_test(tests, the_same_list_again_is_no_change);
    tcase_add_test(tests, reg_tag_answers_after_a_frame);
    tcase_add_test(tests, tap_crc_is_the_crc_of_the_masked_frame);
    tcase_add_loop_test(tests, single_lines_make_a_screenshot, 0, 2);
    tcase_add_loop_test(tests, the_screen_is_upright_in_every_rotation, 0, 8);
    tcase_add_loop_test(tests, a_cell_wraps_at_the_width_of_bitmap_source, 0, 2);
}
