#include "gpu/pack.h"
#include "tests/coproc/media/feed.h"

/* Each channel of grey 0x5n becomes 6 where its threshold is 16 - n or more, and is otherwise 5. */
START_TEST(each_channel_has_its_own_dither)
{
    static const uint8_t thresholds[3][16] = {
        {0, 15, 3, 12, 8, 7, 11, 4, 2, 13, 1, 14, 10, 5, 9, 6},
        {0, 12, 3, 15, 8, 4, 11, 7, 2, 14, 1, 13, 10, 6, 9, 5},
        {0, 12, 3, 15, 10, 6, 9, 5, 2, 14, 1, 13, 8, 4, 11, 7},
    };
    for (int at = 0; at < 16; at++) {
        uint32_t pixel = (0x50 + _i) * 0x010101U;
        uint8_t out[2];
        ck_assert_uint_eq(pack_pixels(FORMAT_ARGB4, &pixel, 8 + at % 4, 4 + at / 4, 1, out), 2);
        for (int channel = 0; channel < 3; channel++)
            ck_assert_uint_eq(load16(out) >> 4 * channel & 15,
                              5 + (thresholds[channel][at] + _i >= 16));
    }
}
END_TEST

START_TEST(rgb565_scales_the_dither_and_white_stays_white)
{
    const uint32_t pixels[] = {0x000000, 0x020101, 0x060306, 0xFFFFFF};
    uint8_t out[8];
    pack_pixels(FORMAT_RGB565, pixels, 0, 0, 4, out);
    ck_assert_mem_eq(out, ((const uint16_t[]){0, 0x0821, 0, 0xFFFF}), sizeof out);
}
END_TEST

/* Red, but for a green box of 8 x 4 pixels at (10, 6). */
static eveline *boot_with_box(const char *name)
{
    eveline *chip = host_boot(name, 64, 32);
    int shift = host_family(chip)->id == FAMILY_FT80X ? 0 : 2;
    host_send(chip,
              WORDS(CMD(DLSTART), dl_word(DL_CLEAR_COLOR_RGB, 0xF80000),
                    dl_word(DL_CLEAR_COLOR_A, 0x40), dl_word(DL_CLEAR, 7),
                    dl_word(DL_SCISSOR_XY, 10 << (9 + shift) | 6),
                    dl_word(DL_SCISSOR_SIZE, 8 << (10 + shift) | 4),
                    dl_word(DL_CLEAR_COLOR_RGB, 0x00FC00), dl_word(DL_CLEAR, 7), 0, CMD(SWAP)));
    return chip;
}

START_TEST(the_whole_screen_is_argb4_with_the_pixel_clock_off)
{
    eveline *chip = boot_with_box(_i ? "FT812" : "FT800");
    eveline_advance(chip, 50 * MS);
    host_set(chip, REG_PCLK, 0);
    host_send(chip, WORDS(CMD(SNAPSHOT), IMAGE_AT));
    ck_assert(host_finish(chip));
    for (int y = 0; y < 32; y++)
        for (int x = 0; x < 64; x++)
            ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * (64 * y + x)),
                              x >= 10 && x < 18 && y >= 6 && y < 10 ? 0x40F0 : 0x4F00);
    ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * 64 * 32), 0);
    eveline_close(chip);
}
END_TEST

static void assert_part(eveline *chip, uint32_t format, uint32_t corner, uint32_t size,
                        const uint32_t *words, size_t words_size)
{
    host_send(chip, WORDS(CMD(MEMSET), IMAGE_AT, 0x11, 64));
    host_send(chip, WORDS(CMD(SNAPSHOT2), format, IMAGE_AT, corner, size));
    ck_assert(host_finish(chip));
    for (uint32_t at = 0; at <= words_size; at += 4)
        ck_assert_uint_eq(host_read32(chip, IMAGE_AT + at),
                          at < words_size ? words[at / 4] : 0x11111111);
}

START_TEST(a_part_follows_the_swap_and_counts_in_16_bits)
{
    eveline *chip = boot_with_box("FT812");
    assert_part(chip, FORMAT_RGB565, PAIR(9, 5), PAIR(2, 2), WORDS(0xF800F800, 0x07E0F800));
    assert_part(chip, FORMAT_ARGB8, PAIR(18, 6), PAIR(4, 1), WORDS(0x40F80000, 0x4000FC00));
    assert_part(chip, FORMAT_RGB565, PAIR(63, 31), PAIR(2, 2), WORDS(0xF800, 0));
    assert_part(chip, FORMAT_RGB565, PAIR(-1, -1), PAIR(2, 2), WORDS(0, 0xF8000000));
    assert_part(chip, FORMAT_RGB565, 0, PAIR(-2, 2), NULL, 0);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(mistakes_are_explained)
{
    eveline *chip = boot_with_box("FT812");
    host_send(chip, WORDS(CMD(SNAPSHOT2), FORMAT_L8, 0, 0, PAIR(32767, 32767)));
    ck_assert(host_finish(chip));
    assert_raised(chip, "bad-argument", "format 3");
    assert_raised(chip, "ram-overflow", "CMD_SNAPSHOT2");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_channel_has_its_own_dither, 0, 16);
    tcase_add_test(tests, rgb565_scales_the_dither_and_white_stays_white);
    tcase_add_loop_test(tests, the_whole_screen_is_argb4_with_the_pixel_clock_off, 0, 2);
    tcase_add_test(tests, a_part_follows_the_swap_and_counts_in_16_bits);
    tcase_add_test(tests, mistakes_are_explained);
}
