#include "tests/touch/finger.h"

#include <math.h>

static uint64_t macros(eveline *chip)
{
    return (uint64_t)host_get(chip, REG_MACRO_0) << 32 | host_get(chip, REG_MACRO_1);
}

static void next_frame(eveline *chip)
{
    for (uint64_t frames = eveline_get(chip, EVELINE_FRAMES);
         eveline_get(chip, EVELINE_FRAMES) == frames;)
        eveline_advance(chip, MS);
}

static eveline *spin(const char *name, uint32_t style, uint32_t scale)
{
    eveline *chip = host_boot(name, 320, 272);
    host_send(chip, WORDS(CMD(DLSTART), dl_word(DL_CLEAR, 7), CMD(SPINNER), PAIR(160, 136),
                          PAIR(style, scale)));
    ck_assert(host_finish(chip));
    eveline_advance(chip, 50 * MS);
    return chip;
}

START_TEST(the_ring_is_eight_dim_points_and_two_macros)
{
    eveline *chip = spin(_i ? "FT800" : "FT812", 0, 0);
    host_set(chip, REG_DLSWAP, DLSWAP_FRAME); /* brings the list back into RAM_DL */
    next_frame(chip);
    uint32_t list[15] = {0};
    host_read(chip, host_family(chip)->ram_dl, list, sizeof list);
    static const uint32_t around[] = {0x26000007, 0x0D000088, 0x1F000002, 0x10000040,
                                      0x25000000, 0x25000001, 0};
    for (size_t i = 0; i < COUNT_OF(around); i++)
        ck_assert_uint_eq(list[i < 4 ? i : i + 8], around[i]);
    for (int i = 4; i < 12; i++) {
        ck_assert_int_eq(dl_opcode_of(list[i]), DL_VERTEX2F);
        ck_assert_double_eq_tol(hypot(bits_signed(list[i], 15, 15) / 16.0 - 160,
                                      bits_signed(list[i], 0, 15) / 16.0 - 136),
                                25.5, 0.1);
    }
    eveline_close(chip);
}
END_TEST

/* The guide gives 2, 1.25, 2 and 1 seconds at 60 frames a second. */
START_TEST(each_style_repeats_in_its_time)
{
    static const int periods[] = {120, 75, 120, 60};
    eveline *chip = spin("FT812", _i, 0);
    next_frame(chip);
    uint64_t first = macros(chip);
    for (int frame = 1; frame <= periods[_i]; frame++) {
        next_frame(chip);
        ck_assert_int_eq(macros(chip) == first, frame == periods[_i]);
    }
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

static int lit_pixels(eveline *chip)
{
    int width, height, count = 0;
    const uint32_t *pixels = eveline_frame(chip, &width, &height);
    for (int i = 0; i < width * height; i++)
        count += (pixels[i] >> 16 & 0xFF) > 30;
    return count;
}

START_TEST(a_step_of_scale_doubles_the_size)
{
    eveline *small = spin("FT812", _i, 0), *large = spin("FT812", _i, 1);
    ck_assert_int_gt(lit_pixels(small), 100);
    ck_assert_double_eq_tol((double)lit_pixels(large) / lit_pixels(small), 4, 0.6);
    eveline_close(small);
    eveline_close(large);
}
END_TEST

START_TEST(a_job_ends_when_it_is_stopped_or_replaced)
{
    eveline *chip = spin("FT812", 3, 0);
    if (_i < 2)
        host_send(chip, WORDS(_i ? CMD(COLDSTART) : CMD(STOP)));
    else if (_i == 2)
        host_send(chip, WORDS(CMD(SKETCH), 0, PAIR(8, 8), 0, FORMAT_L8));
    else
        host_recover(chip);
    ck_assert(host_finish(chip));
    uint64_t last = macros(chip);
    eveline_advance(chip, 100 * MS);
    ck_assert_uint_eq(macros(chip), last);
    eveline_close(chip);
}
END_TEST

START_TEST(a_style_that_does_not_exist_is_reported)
{
    eveline *chip = spin("FT812", 4, 0);
    ck_assert_pstr_eq(host_raised(chip, "bad-argument"), "CMD_SPINNER has style 4 and scale 0");
    eveline_close(chip);
}
END_TEST

START_TEST(the_screensaver_roams_the_screen_with_one_macro)
{
    eveline *chip = host_boot(_i ? "FT800" : "FT812", 160, 120);
    host_set(chip, REG_MACRO_1, 0x1234);
    host_send(chip, WORDS(CMD(SCREENSAVER)));
    uint32_t last = 0, quarters = 0;
    for (int frame = 0; frame < 1000; frame++) {
        next_frame(chip);
        uint32_t word = host_get(chip, REG_MACRO_0);
        uint32_t x = bits_unsigned(word, 15, 15) / 16, y = bits_unsigned(word, 0, 15) / 16;
        ck_assert(dl_opcode_of(word) == DL_VERTEX2F && word != last && x < 160 && y < 120);
        quarters |= 1U << (x / 80 + y / 60 * 2);
        last = word;
    }
    ck_assert_uint_eq(quarters, 15);
    ck_assert_uint_eq(host_get(chip, REG_MACRO_1), 0x1234);
    eveline_close(chip);
}
END_TEST

START_TEST(the_logo_plays_for_two_and_a_half_seconds_and_zeroes_the_pointers)
{
    eveline *chip = _i == 2 ? host_wake("FT812") : host_boot(_i ? "FT800" : "FT812", 160, 120);
    host_send(chip, WORDS(CMD(DLSTART), CMD(LOGO)));
    eveline_advance(chip, 500 * MS);
    int early = _i == 2 ? 0 : lit_pixels(chip);
    eveline_advance(chip, 1990 * MS);
    ck_assert_uint_ne(host_get(chip, REG_CMD_READ), host_get(chip, REG_CMD_WRITE));
    if (_i < 2)
        ck_assert_int_gt(lit_pixels(chip), early);
    eveline_advance(chip, 20 * MS);
    ck_assert_uint_eq(host_get(chip, REG_CMD_READ), 0);
    ck_assert_uint_eq(host_get(chip, REG_CMD_WRITE), 0);
    host_send(chip, WORDS(CMD(MEMSET), 0, 7, 4));
    ck_assert(host_finish(chip));
    ck_assert_uint_eq(host_read32(chip, 0), 0x07070707);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_ring_is_eight_dim_points_and_two_macros, 0, 2);
    tcase_add_loop_test(tests, each_style_repeats_in_its_time, 0, 4);
    tcase_add_loop_test(tests, a_step_of_scale_doubles_the_size, 0, 4);
    tcase_add_loop_test(tests, a_job_ends_when_it_is_stopped_or_replaced, 0, 4);
    tcase_add_test(tests, a_style_that_does_not_exist_is_reported);
    tcase_add_loop_test(tests, the_screensaver_roams_the_screen_with_one_macro, 0, 2);
    tcase_add_loop_test(tests, the_logo_plays_for_two_and_a_half_seconds_and_zeroes_the_pointers, 0,
                        3);
}
