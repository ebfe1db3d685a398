/* The rules of docs/rules-geometry.md. The alphas are those that the vendor's emulator draws for
 * the same figures, unless a test says otherwise. Every set of kernels must give them. */
#include "tests/gpu/geometry/drawn.h"

enum {
    NO = UNDRAWN
};

static drawing point_at(int32_t x, int32_t y, int32_t radius)
{
    return (drawing){PRIM_POINTS, {x, y}, {x, y}, radius, 255};
}

static drawing joining(dl_primitive primitive, int32_t x0, int32_t y0, int32_t x1, int32_t y1,
                       int32_t radius)
{
    return (drawing){primitive, {x0, y0}, {x1, y1}, radius, 255};
}

static void expect_one_way(drawing d, int x, int y, const int *alphas, int count)
{
    static drawn_lines drawn;
    figure figures[FIGURES_MAX];
    ck_assert_int_eq(figure_init(figures, d.primitive, d.from, d.to, d.radius, d.alpha), 1);
    for (size_t level = 0; kernels_at(level); level++) {
        draw_window(kernels_at(level), figures, false, (box){x, y, x + count, y + 1}, drawn);
        for (int i = 0; i < count; i++)
            ck_assert_msg(drawn[0][x + i] == alphas[i], "%s gives %d at (%d, %d), not %d",
                          kernels_at(level)->name, drawn[0][x + i], x + i, y, alphas[i]);
    }
}

/* The order of the vertices never matters. */
static void expect_alphas(drawing d, int x, int y, const int *alphas, int count)
{
    expect_one_way(d, x, y, alphas, count);
    expect_one_way((drawing){d.primitive, d.to, d.from, d.radius, d.alpha}, x, y, alphas, count);
}

/* The pixels from (x, y) rightwards. */
#define EXPECT(d, x, y, ...)                                                                       \
    expect_alphas(d, x, y, (int[]){__VA_ARGS__}, sizeof((int[]){__VA_ARGS__}) / sizeof(int))

START_TEST(a_point_fades_over_the_pixel_around_its_radius)
{
    EXPECT(point_at(1120, 480, 16), 69, 29, 21, 127, 21);
    EXPECT(point_at(1120, 480, 16), 69, 30, 127, 255, 127);
    EXPECT(point_at(1317, 241, 40), 81, 13, 142, 233, 211, 85);
    EXPECT(point_at(1317, 241, 40), 80, 15, 175, 255, 255, 255, 255, 79);
    EXPECT(point_at(11200, 1285, 8191), 188, 80, 111, 255);
}
END_TEST

START_TEST(a_point_under_a_pixel_wide_is_fainter)
{
    EXPECT(point_at(800, 160, 3), 50, 10, 95);
    EXPECT(point_at(2400, 160, 8), 150, 10, 255);
}
END_TEST

/* From the rule. Scaling the 21 of an opaque point would give 10. */
START_TEST(color_a_is_applied_before_rounding)
{
    drawing d = point_at(1120, 480, 16);
    d.alpha = 128;
    EXPECT(d, 69, 29, 11, 64, 11);
}
END_TEST

START_TEST(a_point_has_a_transparent_rim)
{
    EXPECT(point_at(3046, 1188, 27), 188, 72, NO, 0, 0, 0, NO);
    /* At exactly a pixel past the radius it is drawn, except straight across from the centre. */
    EXPECT(point_at(2240, 2176, 2160), 204, 16, 0, NO);
    EXPECT(point_at(2240, 2176, 2160), 276, 136, NO);
    EXPECT(point_at(2240, 2176, 2160), 256, 65, NO);
}
END_TEST

START_TEST(a_rectangle_with_a_radius_under_a_pixel_is_square_and_faint)
{
    EXPECT(joining(PRIM_RECTS, 1584, 112, 1776, 208, 4), 99, 7, 35, 47, 47);
    EXPECT(joining(PRIM_RECTS, 1584, 112, 1776, 208, 4), 99, 8, 47, 63, 63);
    EXPECT(joining(PRIM_RECTS, 1584, 432, 1776, 528, 12), 98, 26, 11, 47, 47);
    EXPECT(joining(PRIM_RECTS, 1584, 432, 1776, 528, 12), 110, 27, 191, 191, 47);
}
END_TEST

START_TEST(within_one_row_or_column_it_is_not_faint)
{
    EXPECT(joining(PRIM_RECTS, 1584, 160, 1776, 160, 4), 99, 10, 95, 127, 127);
    EXPECT(joining(PRIM_LINES, 1680, 80, 1680, 240, 4), 105, 5, 95);
    EXPECT(joining(PRIM_LINES, 1680, 80, 1680, 240, 4), 105, 6, 127);
}
END_TEST

START_TEST(a_round_rectangle_blends_its_sides_into_its_corners)
{
    EXPECT(joining(PRIM_RECTS, 3504, 752, 3696, 848, 24), 218, 46, 149, 255, 255);
    drawing d = joining(PRIM_RECTS, 2517, 740, 2773, 869, 16);
    EXPECT(d, 157, 45, 56, 63, 63);
    EXPECT(d, 172, 45, 63, 62, 18);
    EXPECT(d, 156, 46, 43, 255);
    EXPECT(d, 156, 47, 47, 255);
    EXPECT(d, 173, 46, 255, 198);
    EXPECT(d, 173, 47, 255, 207);
}
END_TEST

START_TEST(only_the_corners_of_a_rectangle_have_a_rim)
{
    drawing d = joining(PRIM_RECTS, 3255, 2003, 2240, 1353, 84);
    EXPECT(d, 133, 84, NO, 0);
    EXPECT(d, 133, 85, NO, NO);
    EXPECT(d, 138, 131, NO, NO);
}
END_TEST

START_TEST(a_line_of_no_length_is_a_point_and_then_a_rectangle)
{
    static drawn_lines drawn;
    figure figures[FIGURES_MAX];
    vertex at = {1680, 160};
    ck_assert_int_eq(figure_init(figures, PRIM_LINES, at, at, 4, 255), 2);
    /* One over the other gives the vendor's 158. */
    draw_window(&kernels_scalar, &figures[0], false, (box){105, 10, 106, 11}, drawn);
    ck_assert_int_eq(drawn[0][105], 127);
    draw_window(&kernels_scalar, &figures[1], false, (box){105, 10, 106, 11}, drawn);
    ck_assert_int_eq(drawn[0][105], 63);
}
END_TEST

START_TEST(a_hairline_is_a_pixel_wide_and_has_square_ends)
{
    drawing d = joining(PRIM_LINES, 1600, 80, 1760, 240, 4);
    EXPECT(d, 100, 5, 63, 37);
    EXPECT(d, 100, 6, 36, 127, 37);
    d = joining(PRIM_LINE_STRIP, 2435, 1602, 2924, 1908, 8);
    EXPECT(d, 152, 100, 68, 118);
    EXPECT(d, 152, 101, 32, 175, 199, 63);
    EXPECT(d, 154, 102, 94, 230, 144, 9);
}
END_TEST

START_TEST(a_wider_line_blends_its_sides_into_round_caps)
{
    drawing d = joining(PRIM_LINES, 160, 400, 320, 560, 9);
    EXPECT(d, 9, 25, 15, 255, 90);
    EXPECT(d, 10, 26, 89, 255, 90);
    d = joining(PRIM_LINES, 2169, 1834, 2406, 2360, 40);
    EXPECT(d, 135, 112, 80, 86, 1);
    EXPECT(d, 134, 113, 190, 255, 255, 212, 19);
    EXPECT(d, 133, 115, 105, 255, 255, 255, 255, 237, 4);
    EXPECT(d, 134, 118, 47, 255, 255, 255, 255, 255, 86);
}
END_TEST

START_TEST(a_nearly_level_line_fades_along_its_length)
{
    drawing d = joining(PRIM_LINES, 2522, 804, 2768, 805, 16);
    EXPECT(d, 157, 49, 26, 61, 62, 61, 60, 59, 58, 57, 56, 55, 54, 53, 52, 51, 50, 49, 47);
    EXPECT(d, 157, 50, 211, 255);
    EXPECT(d, 172, 51, 205, 207, 73);
}
END_TEST

START_TEST(the_rim_of_a_cap_can_stand_apart_from_the_body)
{
    EXPECT(joining(PRIM_LINES, 2027, 1713, 3314, 1757, 115), 124, 115, NO, 0, NO, NO, NO, NO, NO,
           NO, NO, NO, 0);
}
END_TEST

/* Both pixels lie exactly where the side's ramp is 0. */
START_TEST(a_body_includes_its_left_bound_but_not_its_right)
{
    drawing d = joining(PRIM_LINES, 1579, 220, 405, 1869, 38);
    EXPECT(d, 89, 21, NO, 0);
    EXPECT(d, 70, 59, NO);
}
END_TEST

/* From the rule: the same alphas as the short diagonal above. */
START_TEST(the_longest_line_does_not_overflow)
{
    EXPECT(joining(PRIM_LINES, -327680, -327680, 327680, 327680, 9), 999, 1000, 89, 255, 90);
}
END_TEST

START_TEST(an_edge_is_not_smoothed)
{
    EXPECT(joining(PRIM_EDGE_STRIP_R, 3062, 597, 2626, 853, 16), 187, 39, NO, 255);
    EXPECT(joining(PRIM_EDGE_STRIP_L, 2180, 597, 1605, 853, 16), 131, 39, 255, NO);
    EXPECT(joining(PRIM_EDGE_STRIP_A, 896, 1904, 1280, 834, 16), 67, 85, 255, NO);
    EXPECT(joining(PRIM_EDGE_STRIP_B, 896, 1643, 1280, 1229, 16), 67, 89, NO, 255);
}
END_TEST

/* From the rule. */
START_TEST(an_edge_fills_to_the_end_of_the_screen_and_leaves_its_last_column_or_line)
{
    drawing d = joining(PRIM_EDGE_STRIP_B, 896, 1643, 1280, 1229, 16);
    EXPECT(d, 55, 2047, NO, 255);
    EXPECT(d, 79, 2047, 255, NO);
    EXPECT(d, 79, 76, NO);
    d.primitive = PRIM_EDGE_STRIP_A;
    EXPECT(d, 79, 0, 255, NO);
    d = joining(PRIM_EDGE_STRIP_R, 100, 160, 200, 320, 16);
    EXPECT(d, 2047, 9, NO);
    EXPECT(d, 2047, 10, 255);
    EXPECT(d, 2047, 19, 255);
    EXPECT(d, 2047, 20, NO);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_point_fades_over_the_pixel_around_its_radius);
    tcase_add_test(tests, a_point_under_a_pixel_wide_is_fainter);
    tcase_add_test(tests, color_a_is_applied_before_rounding);
    tcase_add_test(tests, a_point_has_a_transparent_rim);
    tcase_add_test(tests, a_rectangle_with_a_radius_under_a_pixel_is_square_and_faint);
    tcase_add_test(tests, within_one_row_or_column_it_is_not_faint);
    tcase_add_test(tests, a_round_rectangle_blends_its_sides_into_its_corners);
    tcase_add_test(tests, only_the_corners_of_a_rectangle_have_a_rim);
    tcase_add_test(tests, a_line_of_no_length_is_a_point_and_then_a_rectangle);
    tcase_add_test(tests, a_hairline_is_a_pixel_wide_and_has_square_ends);
    tcase_add_test(tests, a_wider_line_blends_its_sides_into_round_caps);
    tcase_add_test(tests, a_nearly_level_line_fades_along_its_length);
    tcase_add_test(tests, the_rim_of_a_cap_can_stand_apart_from_the_body);
    tcase_add_test(tests, a_body_includes_its_left_bound_but_not_its_right);
    tcase_add_test(tests, the_longest_line_does_not_overflow);
    tcase_add_test(tests, an_edge_is_not_smoothed);
    tcase_add_test(tests,
                   an_edge_fills_to_the_end_of_the_screen_and_leaves_its_last_column_or_line);
    add_kernel_tests(tests);
}
