#include "tests/coproc/media/feed.h"

#include <png.h>
#include <zlib.h>

static uint32_t rgb565_at(int x, int y)
{
    return art_sample(x, y, 0) / 8 << 11 | art_sample(x, y, 1) / 4 << 5 | art_sample(x, y, 2) / 8;
}

static uint32_t argb4_at(int x, int y)
{
    return art_sample(x, y, 3) / 16 << 12 | art_sample(x, y, 0) / 16 << 8 |
           art_sample(x, y, 1) / 16 << 4 | art_sample(x, y, 2) / 16;
}

static eveline *load(png_style style)
{
    eveline *chip = host_wake("FT812");
    file f = file_png(style);
    host_send(chip, WORDS(CMD(DLSTART), CMD(LOADIMAGE), IMAGE_AT, 0));
    feed_in_pieces(chip, &f, 4);
    ck_assert(host_finish(chip));
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    return chip;
}

START_TEST(true_colour_is_truncated_to_16_bits)
{
    eveline *chip = load((png_style){.color_type = _i ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB});
    for (int i = 0; i < ART_PIXELS; i++)
        ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * i),
                          (_i ? argb4_at : rgb565_at)(i % ART_WIDTH, i / ART_WIDTH));
    assert_list(
        chip, WORDS(0x01001000, 0x28000000, _i ? 0x0730B426 : 0x0738B426, 0x29000000, 0x08005A26));
    assert_props(chip, IMAGE_AT + 2 * ART_PIXELS, ART_WIDTH, ART_HEIGHT);
    eveline_close(chip);
}
END_TEST

static void assert_bytes(eveline *chip, uint32_t address, uint32_t levels)
{
    for (int i = 0; i < ART_PIXELS; i++)
        ck_assert_uint_eq(ram_word16(chip, address + i) & 255,
                          art_sample(i % ART_WIDTH, i / ART_WIDTH, 0) % levels);
    assert_props(chip, address + ART_PIXELS, ART_WIDTH, ART_HEIGHT);
}

START_TEST(grey_is_l8)
{
    eveline *chip = load((png_style){.color_type = PNG_COLOR_TYPE_GRAY});
    assert_list(chip, WORDS(0x01001000, 0x28000000, 0x07185A26, 0x29000000, 0x08005A26));
    assert_bytes(chip, IMAGE_AT, 256);
    eveline_close(chip);
}
END_TEST

START_TEST(a_palette_comes_before_its_pixels)
{
    int alpha_count = 50 * _i;
    eveline *chip =
        load((png_style){.color_type = PNG_COLOR_TYPE_PALETTE, .alpha_count = alpha_count});
    for (int i = 0; i < ART_COLORS; i++)
        ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * i),
                          _i ? argb4_at(i, 0) | (i < alpha_count ? 0 : 0xF000) : rgb565_at(i, 0));
    assert_list(chip, WORDS(0x2A001000, 0x01001190, 0x28000000, _i ? 0x07785A26 : 0x07705A26,
                            0x29000000, 0x08005A26));
    assert_bytes(chip, IMAGE_AT + 2 * ART_COLORS, ART_COLORS);
    eveline_close(chip);
}
END_TEST

static const struct {
    const char *part;
    png_style style;
    const char *phrase;
} refusals[] = {
    {"FT812", {.interlaced = true}, "interlaced"},
    {"FT812", {.depth = 16}, "bit depth 16"},
    {"BT880", {.depth = 4}, "bit depth 4"},
    {"FT812", {.color_type = PNG_COLOR_TYPE_GRAY_ALPHA}, "grey PNG with alpha"},
    {"FT801", {.depth = 8}, "FT801 cannot"},
};

START_TEST(other_kinds_are_refused)
{
    eveline *chip = host_wake(refusals[_i].part);
    file f = file_png(refusals[_i].style);
    feed_image(chip, &f, 0);
    assert_fault_and_recovery(chip, "image-unsupported", refusals[_i].phrase);
    eveline_close(chip);
}
END_TEST

START_TEST(a_false_height_faults)
{
    eveline *chip = host_wake("FT812");
    file f = file_png((png_style){0});
    uint8_t *header = file_find(&f, "IHDR");
    png_save_uint_32(header + 8, _i ? INT32_MAX : ART_HEIGHT + 1);
    png_save_uint_32(header + 17, (png_uint_32)crc32(0, header, 17));
    feed_image(chip, &f, 0);
    assert_fault_and_recovery(chip, _i ? "image-unsupported" : "corrupt-data",
                              _i ? "45 x 2147483647" : "ends before its picture");
    eveline_close(chip);
}
END_TEST

/* Some encoders understate it. The picture repeats itself at distances of more than 256 bytes. */
START_TEST(the_window_size_in_the_zlib_header_is_ignored)
{
    eveline *chip = host_wake("FT812");
    file f = file_png((png_style){.color_type = PNG_COLOR_TYPE_RGB});
    uint8_t *chunk = file_find(&f, "IDAT");
    uint32_t length = png_get_uint_32(chunk - 4);
    store16(chunk + 4, 0x1D08);
    png_save_uint_32(chunk + 4 + length, (png_uint_32)crc32(0, chunk, 4 + length));
    ck_assert(feed_image(chip, &f, 0));
    ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * ART_PIXELS - 2),
                      rgb565_at(ART_WIDTH - 1, ART_HEIGHT - 1));
    eveline_close(chip);
}
END_TEST

START_TEST(the_top_42_kib_are_lost)
{
    eveline *chip = host_wake(_i ? "BT880" : "FT812");
    uint32_t scratch = _i ? 0x35800 : 0xF5800;
    host_write32(chip, scratch - 2, 0x12345678);
    file f = file_jpeg((jpeg_style){0});
    ck_assert(feed_image(chip, &f, 0));
    ck_assert_uint_eq(ram_word16(chip, scratch), 0x1234);
    f = file_png((png_style){0});
    ck_assert(feed_image(chip, &f, 0));
    ck_assert_uint_eq(ram_word16(chip, scratch - 2), 0x5678);
    ck_assert_uint_ne(ram_word16(chip, scratch), 0x1234);
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);

    host_send(chip, WORDS(CMD(LOADIMAGE), scratch - ART_PIXELS + 1, 0));
    host_send(chip, f.bytes, f.size);
    ck_assert(host_finish(chip));
    assert_raised(chip, "png-scratch", "the image itself");
    eveline_close(chip);
}
END_TEST

START_TEST(every_later_use_of_them_is_named)
{
    static const char *const users[] = {"VERTEX2II", "the host", "CMD_MEMCPY", "playback"};
    const uint32_t kept = 0xF6000;
    eveline *chip = host_boot("FT812", 64, 64);
    host_write(chip, kept, NULL, 64);
    if (_i == 0)
        host_show(chip, WORDS(BYTE_BITMAP(kept, FORMAT_L8, 8, 8), dl_vertex2ii(0, 0, 0, 0), 0));
    assert_quiet(chip);
    file f = file_png((png_style){0});
    ck_assert(feed_image(chip, &f, 0));
    if (_i == 1) {
        host_read32(chip, kept);
    } else if (_i == 2) {
        host_send(chip, WORDS(CMD(MEMCPY), 0, kept, 64));
    } else if (_i == 3) {
        host_set(chip, REG_PLAYBACK_START, kept);
        host_set(chip, REG_PLAYBACK_LENGTH, 64);
        host_set(chip, REG_PLAYBACK_PLAY, 1);
    }
    eveline_advance(chip, 50 * MS);
    assert_raised(chip, "png-scratch", users[_i]);
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, true_colour_is_truncated_to_16_bits, 0, 2);
    tcase_add_test(tests, grey_is_l8);
    tcase_add_loop_test(tests, a_palette_comes_before_its_pixels, 0, 2);
    tcase_add_loop_test(tests, other_kinds_are_refused, 0, COUNT_OF(refusals));
    tcase_add_loop_test(tests, a_false_height_faults, 0, 2);
    tcase_add_test(tests, the_window_size_in_the_zlib_header_is_ignored);
    tcase_add_loop_test(tests, the_top_42_kib_are_lost, 0, 2);
    tcase_add_loop_test(tests, every_later_use_of_them_is_named, 0, 4);
}
