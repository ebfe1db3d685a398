/* expect_frame(), and the files that it reads and writes. */
#include "tests/support/shell.h"

#include <png.h>
#include <stdio.h>
#include <stdlib.h>

#define RUN "eveline run --headless a.eve"

enum {
    WIDTH = 480,
    HEIGHT = 272,
    GREY = 0x55, /* which every bit depth but 1 can hold */
    DOT_X = 301,
    DOT_Y = 77
};

/* A grey screen with one pixel of another colour. */
static void write_script(uint32_t dot, const char *statements)
{
    char text[1024];
    snprintf(text, sizeof text,
             "cmd(CLEAR_COLOR_RGB(%d, %d, %d), CLEAR(1, 1, 1), SCISSOR_XY(%d, %d),"
             "SCISSOR_SIZE(1, 1), CLEAR_COLOR_RGB(%u, %u, %u), CLEAR(1, 1, 1));\n%s",
             GREY, GREY, GREY, DOT_X, DOT_Y, dot >> 16, dot >> 8 & 255, dot & 255, statements);
    shell_write("a.eve", text);
}

typedef struct {
    int type, depth, interlace;
} encoding;

static const encoding encodings[] = {
    {PNG_COLOR_TYPE_PALETTE, 1, 0}, {PNG_COLOR_TYPE_PALETTE, 8, 1},    {PNG_COLOR_TYPE_GRAY, 2, 0},
    {PNG_COLOR_TYPE_GRAY, 4, 1},    {PNG_COLOR_TYPE_GRAY, 8, 0},       {PNG_COLOR_TYPE_GRAY, 16, 0},
    {PNG_COLOR_TYPE_RGB, 16, 1},    {PNG_COLOR_TYPE_GRAY_ALPHA, 8, 0}, {PNG_COLOR_TYPE_RGBA, 16, 0},
};

static void encode_row(uint8_t *to, encoding e, int channels, int y, uint8_t dot_alpha)
{
    for (int x = 0; x < WIDTH; x++) {
        bool dot = x == DOT_X && y == DOT_Y;
        int level = (dot ? 255 : GREY) >> (e.depth < 8 ? 8 - e.depth : 0);
        for (int i = 0; i < channels; i++) {
            bool is_alpha = (e.type & PNG_COLOR_MASK_ALPHA) && i == channels - 1;
            int sample = e.type == PNG_COLOR_TYPE_PALETTE ? dot : level;
            for (int byte = 0; byte < (e.depth + 7) / 8; byte++)
                *to++ = (uint8_t)(!is_alpha ? sample : dot ? dot_alpha : 255);
        }
    }
}

/* The screen with a white dot, as another program might save it, with a gamma to be ignored. */
static void write_golden(encoding e, uint8_t dot_alpha)
{
    FILE *file = fopen("g.png", "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, WIDTH, HEIGHT, e.depth, e.type, e.interlace, 0, 0);
    png_set_gAMA(png, info, 1.0);
    if (e.type == PNG_COLOR_TYPE_PALETTE)
        png_set_PLTE(png, info, (png_color[]){{GREY, GREY, GREY}, {255, 255, 255}}, 2);
    png_write_info(png, info);
    png_set_packing(png);
    uint8_t row[WIDTH * 8];
    for (int passes = png_set_interlace_handling(png); passes--;)
        for (int y = 0; y < HEIGHT; y++) {
            encode_row(row, e, png_get_channels(png, info), y, dot_alpha);
            png_write_row(png, row);
        }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    ck_assert_int_eq(fclose(file), 0);
}

START_TEST(a_golden_in_any_encoding_matches_and_is_left_alone)
{
    write_golden(encodings[_i], 255);
    write_script(0xFFFFFF, "expect_frame(\"g.png\");");
    shell_expect(0, "", "cp g.png before && " RUN " && " RUN " --update && cmp g.png before");
    write_script(0xFFFEFF, "expect_frame(\"g.png\");");
    shell_expect(1, "1 pixel differs", RUN);
}
END_TEST

START_TEST(a_missing_golden_fails_until_it_is_written)
{
    write_script(0x102030, "expect_frame(\"new/folder/g.png\");");
    shell_expect(1, "new/folder/g.png: the golden is missing", RUN);
    ck_assert_uint_eq(shell_pixel("eveline-results/g.actual.png", DOT_X, DOT_Y), 0x102030);
    shell_expect(0, "created new/folder/g.png", "test ! -e new && " RUN " --update");
    shell_expect(0, "", RUN);
}
END_TEST

START_TEST(one_level_in_one_pixel_fails_and_leaves_three_pictures)
{
    write_script(0x102030, "expect_frame(\"g.png\");");
    shell_expect(0, "", RUN " --update");
    write_script(0x102030 + (1U << 8 * _i), "expect_frame(\"g.png\");");
    shell_expect(1, "1 pixel differs, in 1x1 at (301, 77); most, by 1,", RUN " --results out");
    ck_assert_uint_eq(shell_pixel("out/g.expected.png", DOT_X, DOT_Y), 0x102030);
    ck_assert_uint_eq(shell_pixel("out/g.actual.png", DOT_X, DOT_Y), 0x102030 + (1U << 8 * _i));
    ck_assert_uint_eq(shell_pixel("out/g.difference.png", DOT_X, DOT_Y), 0xFF0000);
    ck_assert_uint_ne(shell_pixel("out/g.difference.png", DOT_X + 1, DOT_Y), 0xFF0000);
}
END_TEST

START_TEST(the_tolerance_is_the_most_that_a_channel_may_differ)
{
    write_golden(encodings[0], 255);
    write_script(0xFAFFFA, "expect_frame(\"g.png\", 5);");
    shell_expect(0, "", RUN);
    write_script(0xFFF9FF, "expect_frame(\"g.png\", 5);");
    shell_expect(1, "most, by 6,", RUN);
}
END_TEST

START_TEST(a_mask_covers_its_own_pixels_and_no_more)
{
    write_golden(encodings[0], 255);
    write_script(0, "mask(-5, -5, 307, 83); expect_frame(\"g.png\");");
    shell_expect(0, "", RUN);
    write_script(0, "mask(0, 0, 301, 999); mask(302, 0, 999, 999); mask(0, 0, 999, 77);"
                    "mask(0, 78, 999, 999); expect_frame(\"g.png\");");
    shell_expect(1, "1 pixel differs", RUN);
}
END_TEST

START_TEST(a_region_has_its_own_golden_and_the_frames_coordinates)
{
    write_script(0, "expect_frame(\"r.png\", 300, 70, 10, 8);");
    shell_expect(0, "", RUN " --update");
    ck_assert_uint_eq(shell_pixel("r.png", 1, 7), 0);
    write_script(2, "expect_frame(\"r.png\", 300, 70, 10, 8, 1);");
    shell_expect(1, "at (301, 77): #000002, not #000000", RUN);
    write_script(2, "mask(301, 77, 1, 1); expect_frame(\"r.png\", 300, 70, 10, 8);");
    shell_expect(0, "", RUN);
    write_script(0, "expect_frame(\"r.png\");");
    shell_expect(1, "the frame is 480x272, and the golden 10x8", RUN);
    write_script(0, "expect_frame(\"r.png\", 471, 70, 10, 8);");
    shell_expect(1, "the region reaches outside the 480x272 frame", RUN);
}
END_TEST

START_TEST(a_transparent_pixel_is_left_out_and_outlasts_an_update)
{
    write_golden((encoding){PNG_COLOR_TYPE_RGBA, 8, 0}, 254);
    write_script(0, "expect_frame(\"g.png\");");
    shell_expect(0, "", RUN);
#define MARK "cmd(SCISSOR_XY(0, 0), CLEAR_COLOR_RGB(1, 2, 3), CLEAR(1, 1, 1));"
    write_script(0, MARK "expect_frame(\"g.png\");");
    shell_expect(0, "changed g.png: 1 pixel differs", RUN " --update");
    write_script(0x123456, MARK "expect_frame(\"g.png\");");
    shell_expect(0, "", RUN);
}
END_TEST

START_TEST(a_golden_named_twice_is_updated_once)
{
    write_script(0, "expect_frame(\"g.png\"); cmd(CLEAR(1, 1, 1)); expect_frame(\"g.png\");");
    shell_expect(1, "pixels differ", RUN " --update");
    ck_assert_uint_eq(shell_pixel("g.png", 0, 0), GREY * 0x010101);
}
END_TEST

START_TEST(a_damaged_golden_is_named_and_can_be_replaced)
{
    write_golden(encodings[0], 255);
    write_script(0, "expect_frame(\"cut.png\");");
    shell_expect(2, "cut.png: the PNG is damaged", "head -c 70 g.png > cut.png && " RUN);
    shell_expect(0, "changed cut.png", RUN " --update && " RUN);
}
END_TEST

/* The limit on a file's size makes a write fail half way, as a full disk does. */
START_TEST(a_write_that_fails_leaves_the_old_golden_and_no_draft)
{
    write_golden(encodings[0], 255);
    shell_write("a.eve", "cmd_gradient(0, 0, 0, 400, 200, 0xFF80FF); expect_frame(\"g.png\");");
    shell_expect(2, "cannot write g.png: File too large",
                 "cp g.png before && ulimit -f 2 && " RUN " --update");
    shell_expect(0, "", "cmp g.png before && ! ls -A | grep '^[.]eveline'");
}
END_TEST

START_TEST(a_chip_without_a_frame_says_why)
{
    shell_write("a.eve", "chip(\"FT812\"); expect_frame(\"g.png\");");
    shell_expect(1, "no frame: it is not awake", RUN " --update");
}
END_TEST

START_TEST(text_is_held_to_its_likeness)
{
    shell_write("a.eve", "cmd_text(9, 9, 31, 0, \"Hello, world\"); expect_text(\"g.png\");");
    shell_expect(0, "created", RUN " --update");
    shell_write("a.eve", "cmd_text(9, 9, 31, 0, \"Other words\"); expect_text(\"g.png\");");
    shell_expect(1, "of the ink differs", RUN);
    shell_write("a.eve", "cmd_text(9, 9, 31, 0, \"Hello, world.\"); expect_text(\"g.png\");");
    shell_expect(0, "", RUN);
}
END_TEST

START_TEST(a_test_that_forgets_its_firmware_writes_no_golden)
{
    shell_write("a.eve", "expect_frame(\"g.png\");");
    shell_expect(1, "Name its program with firmware(", RUN " --update");
    ck_assert(shell_said("g.png is not written"));
    ck_assert_int_ne(shell("test -e g.png"), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_loop_test(tests, a_golden_in_any_encoding_matches_and_is_left_alone, 0,
                        sizeof encodings / sizeof *encodings);
    tcase_add_test(tests, a_missing_golden_fails_until_it_is_written);
    tcase_add_loop_test(tests, one_level_in_one_pixel_fails_and_leaves_three_pictures, 0, 3);
    tcase_add_test(tests, the_tolerance_is_the_most_that_a_channel_may_differ);
    tcase_add_test(tests, a_mask_covers_its_own_pixels_and_no_more);
    tcase_add_test(tests, a_region_has_its_own_golden_and_the_frames_coordinates);
    tcase_add_test(tests, a_transparent_pixel_is_left_out_and_outlasts_an_update);
    tcase_add_test(tests, a_golden_named_twice_is_updated_once);
    tcase_add_test(tests, a_damaged_golden_is_named_and_can_be_replaced);
    tcase_add_test(tests, a_write_that_fails_leaves_the_old_golden_and_no_draft);
    tcase_add_test(tests, a_chip_without_a_frame_says_why);
    tcase_add_test(tests, a_test_that_forgets_its_firmware_writes_no_golden);
    tcase_add_test(tests, text_is_held_to_its_likeness);
}
