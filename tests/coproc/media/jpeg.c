#include "coproc/media/jpeg_pixels.h"
#include "tests/coproc/media/feed.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

START_TEST(the_transform_rounds_as_the_chip_does)
{
    const int16_t block[64] = {-21, 400, -150, 90, 33, -70, 51, 120, 77, [26] = -95};
    uint16_t steps[64];
    for (int i = 0; i < 64; i++)
        steps[i] = 1;
    uint8_t samples[8][8];
    jpeg_block_to_samples(block, steps, samples[0], 8);
    ck_assert_mem_eq(samples[0], ((const uint8_t[]){183, 164, 199, 155, 208, 121, 52, 23}), 8);
    ck_assert_mem_eq(samples[5], ((const uint8_t[]){159, 142, 179, 138, 190, 102, 30, 0}), 8);
}
END_TEST

/* The exact values are 135.99, 99.94 and 103.77, which would each reach the next step if rounded.
 */
START_TEST(colour_conversion_rounds_down)
{
    const uint8_t y[] = {143, 101, 102}, cb[] = {128, 129, 129}, cr[] = {123, 129, 128};
    uint8_t out[6];
    jpeg_samples_to_rgb565((const uint8_t *const[]){y, cb, cr}, 3, out);
    ck_assert_uint_eq(load16(out) >> 11, 135 >> 3);
    ck_assert_uint_eq(load16(out + 2) >> 5 & 63, 99 >> 2);
    ck_assert_uint_eq(load16(out + 4) & 31, 103 >> 3);
}
END_TEST

/* The library's own pixels, with chroma repeated. */
static void decode_by_library(const file *f, J_COLOR_SPACE space, uint8_t *out)
{
    struct jpeg_decompress_struct info;
    struct jpeg_error_mgr errors;
    info.err = jpeg_std_error(&errors);
    jpeg_create_decompress(&info);
    jpeg_mem_src(&info, f->bytes, f->size);
    jpeg_read_header(&info, TRUE);
    info.out_color_space = space;
    info.do_fancy_upsampling = FALSE;
    jpeg_start_decompress(&info);
    for (int y = 0; y < ART_HEIGHT; y++, out += ART_WIDTH * info.output_components)
        jpeg_read_scanlines(&info, &out, 1);
    jpeg_destroy_decompress(&info);
}

static const jpeg_style styles[] = {
    {.across = 1},
    {.across = 2},
    {.across = 2, .down = 2},
    {.down = 2},
    {.across = 4},
    {.grey = true},
    {.grey = true, .across = 2, .down = 2},
    {.across = 2, .down = 2, .restart_interval = 1},
    {.thumbnail = true},
};

START_TEST(pixels_are_within_a_step_of_the_librarys)
{
    eveline *chip = host_wake("FT812");
    file f = file_jpeg(styles[_i]);
    uint8_t want[ART_PIXELS][3];
    decode_by_library(&f, JCS_RGB, want[0]);
    ck_assert(feed_image(chip, &f, 0));
    int worst = 0;
    for (int i = 0; i < ART_PIXELS; i++) {
        int got = (int)ram_word16(chip, IMAGE_AT + 2 * i);
        worst = MAX(worst, abs((got >> 11) - (want[i][0] >> 3)));
        worst = MAX(worst, abs((got >> 5 & 63) - (want[i][1] >> 2)));
        worst = MAX(worst, abs((got & 31) - (want[i][2] >> 3)));
    }
    ck_assert_int_le(worst, 1);
    ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * ART_PIXELS), 0);

    host_send(chip, WORDS(CMD(LOADIMAGE), 0x8000, OPT_NODL));
    feed_in_pieces(chip, &f, 4);
    assert_props(chip, 0x8000, ART_WIDTH, ART_HEIGHT);
    ck_assert_uint_eq(ram_crc(chip, 0x8000, 2 * ART_PIXELS),
                      ram_crc(chip, IMAGE_AT, 2 * ART_PIXELS));
    ck_assert_pstr_eq(host_raised(chip, NULL), NULL);
    eveline_close(chip);
}
END_TEST

START_TEST(mono_keeps_the_luma)
{
    eveline *chip = host_wake("FT800");
    file f = file_jpeg((jpeg_style){.across = 2, .down = 2});
    uint8_t want[ART_PIXELS], got[ART_PIXELS];
    decode_by_library(&f, JCS_GRAYSCALE, want);
    ck_assert(feed_image(chip, &f, OPT_MONO));
    assert_list(chip, WORDS(0x01001000, 0x07185A26, 0x08005A26));
    host_read(chip, IMAGE_AT, got, sizeof got);
    for (int i = 0; i < ART_PIXELS; i++)
        ck_assert_int_le(abs(got[i] - want[i]), 2);

    host_send(chip, WORDS(CMD(LOADIMAGE), UINT32_MAX, 0));
    host_send(chip, f.bytes, f.size);
    assert_props(chip, IMAGE_AT + ART_PIXELS, ART_WIDTH, ART_HEIGHT);
    eveline_close(chip);
}
END_TEST

START_TEST(options_choose_the_list)
{
    eveline *chip = host_boot("FT812", 160, 76);
    file f = file_jpeg((jpeg_style){0});
    ck_assert(feed_image(chip, &f, 0));
    assert_list(chip, WORDS(0x01001000, 0x28000000, 0x0738B426, 0x29000000, 0x08005A26));
    ck_assert(feed_image(chip, &f, OPT_FULLSCREEN));
    assert_list(chip, WORDS(0x01001000, 0x28000000, 0x0738B426, 0x29000000, 0x0800B44C, 0x15000080,
                            0x19000080));
    ck_assert(feed_image(chip, &f, OPT_NODL));
    assert_list(chip, NULL, 0);
    eveline_close(chip);
}
END_TEST

static const struct {
    jpeg_style style;
    const char *phrase;
} refusals[] = {
    {{.progressive = true}, "progressive"},
    {{.cmyk = true}, "CMYK"},
    {{.separate_scans = true}, "a scan for each channel"},
};

START_TEST(other_kinds_are_refused)
{
    eveline *chip = host_wake(_i ? "FT812" : "FT800");
    file f = file_jpeg(refusals[_i].style);
    feed_image(chip, &f, 0);
    assert_fault_and_recovery(chip, "image-unsupported", refusals[_i].phrase);
    eveline_close(chip);
}
END_TEST

START_TEST(an_absurd_size_is_refused)
{
    eveline *chip = host_wake("FT812");
    file f = file_jpeg((jpeg_style){0});
    memset(file_find(&f, "\xFF\xC0") + 5, 0xEE, 4);
    feed_image(chip, &f, 0);
    assert_fault_and_recovery(chip, "image-unsupported", "61166 x 61166");
    eveline_close(chip);
}
END_TEST

START_TEST(half_a_file_shows_its_top_and_eats_the_next_commands)
{
    eveline *chip = host_wake("FT812");
    file f = file_jpeg((jpeg_style){0});
    f.size = f.size / 8 * 4;
    feed_image(chip, &f, 0);
    eveline_advance(chip, 10 * MS);
    ck_assert(!host_faulted(chip));
    ck_assert_uint_ne(ram_word16(chip, IMAGE_AT), 0);
    ck_assert_uint_eq(ram_word16(chip, IMAGE_AT + 2 * ART_PIXELS - 2), 0);
    host_send(chip, WORDS(CMD(SWAP), CMD(SWAP)));
    assert_fault_and_recovery(chip, "corrupt-data", "cut short");
    eveline_close(chip);
}
END_TEST

START_TEST(a_bad_place_is_reported)
{
    eveline *chip = host_wake("FT812");
    file f = file_jpeg((jpeg_style){0});
    host_send(chip, WORDS(CMD(LOADIMAGE), 0xFFF01, 0));
    host_send(chip, f.bytes, f.size);
    ck_assert(host_finish(chip));
    assert_raised(chip, "ram-overflow", "45 x 38 pixels, which take 3420 bytes");
    assert_raised(chip, "misaligned", "0x0FFF01");
    eveline_close(chip);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_transform_rounds_as_the_chip_does);
    tcase_add_test(tests, colour_conversion_rounds_down);
    tcase_add_loop_test(tests, pixels_are_within_a_step_of_the_librarys, 0, COUNT_OF(styles));
    tcase_add_test(tests, mono_keeps_the_luma);
    tcase_add_test(tests, options_choose_the_list);
    tcase_add_loop_test(tests, other_kinds_are_refused, 0, COUNT_OF(refusals));
    tcase_add_test(tests, an_absurd_size_is_refused);
    tcase_add_test(tests, half_a_file_shows_its_top_and_eats_the_next_commands);
    tcase_add_test(tests, a_bad_place_is_reported);
}
