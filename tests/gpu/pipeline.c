/* From a source pixel to colour, stencil and tag. */
#include "tests/gpu/easel.h"

#define STENCIL_FUNC(test, reference, mask)                                                        \
    OP(STENCIL_FUNC, (test) << 16 | (reference) << 8 | (mask))
#define STENCIL_OP(fail, pass) OP(STENCIL_OP, (fail) << 3 | (pass))

/* 0x40C86432 weighed by each factor, as the source over 0xC0102030 and as the target under it. */
static const uint32_t as_source[] = {0, 0x40C86432, 0x1032190C, 0x30964B25, 0x2F954A25, 0x0F31180C};
static const uint32_t as_target[] = {0, 0x40C86432, 0x30964B25, 0x1032190C, 0x0F31180C, 0x2F954A25};

START_TEST(each_factor_weighs_all_four_channels)
{
    DRAW(DOTS, BACKGROUND(0xC0102030), COLOR(0x40C86432), OP(BLEND_FUNC, _i << 3), AT(0, 0));
    easel_expect(0, as_source + _i, 1);
    DRAW(DOTS, BACKGROUND(0x40C86432), COLOR(0xC0102030), OP(BLEND_FUNC, _i), AT(0, 0));
    easel_expect(0, as_target + _i, 1);
}
END_TEST

START_TEST(both_products_round_down_before_they_are_added)
{
    DRAW(DOTS, BACKGROUND(0xFF6464FF), COLOR(0x806400FF), AT(0, 0));
    easel_expect(0, LIST(0xBF6331FF));
}
END_TEST

START_TEST(sums_saturate)
{
    DRAW(DOTS, BACKGROUND(0x80F01080), COLOR(0x8020107F), BLEND(ONE, ONE), AT(0, 0));
    easel_expect(0, LIST(0xFFFF20FF));
}
END_TEST

/* Each alpha meets each target, so that the vector kernels' division is checked everywhere. */
START_TEST(every_product_is_divided_exactly)
{
    for (int alpha = 0; alpha < 256; alpha++)
        easel.memory[alpha] = (uint8_t)alpha;
    for (uint32_t target = 0; target < 256; target++) {
        DRAW(BACKGROUND(target), COLOR(0xFF000000), LAYOUT(FORMAT_L8, 16, 16), SIZE(0, 16, 16),
             BITMAPS, AT(0, 0));
        int wrong = 0;
        for (uint32_t alpha = 0; alpha < 256; alpha++)
            wrong +=
                (easel.frame.color[alpha / 16][alpha % 16] & 255) != target * (255 - alpha) / 255;
        ck_assert_int_eq(wrong, 0);
    }
}
END_TEST

/* For each dl_test, whether a value below, at and above the reference passes. */
static const char *const outcomes[] = {"000", "100", "110", "001", "011", "010", "101", "111"};

START_TEST(the_alpha_test_guards_colour_stencil_and_tag)
{
    DRAW(DOTS, OP(ALPHA_FUNC, _i << 8 | 100), STENCIL_OP(STENCIL_INCR, STENCIL_INCR),
         OP(COLOR_A, 99), AT(0, 0), OP(COLOR_A, 100), AT(1, 0), OP(COLOR_A, 101), AT(2, 0));
    for (int x = 0; x < 3; x++) {
        bool passes = outcomes[_i][x] == '1';
        ck_assert_int_eq(easel.frame.color[0][x] != 0, passes);
        ck_assert_int_eq(easel.frame.stencil[0][x], passes);
        ck_assert_int_eq(easel.frame.tag[0][x], passes ? 255 : 0);
    }
}
END_TEST

START_TEST(the_stencil_is_on_the_left_of_its_masked_test)
{
    DRAW(DOTS, OP(CLEAR_STENCIL, 0x15), OP(CLEAR, 7), STENCIL_FUNC(_i, 0x26, 15), AT(0, 0),
         STENCIL_FUNC(_i, 0x25, 15), AT(1, 0), STENCIL_FUNC(_i, 0x24, 15), AT(2, 0));
    for (int x = 0; x < 3; x++) {
        ck_assert_int_eq(easel.frame.color[0][x] != 0, outcomes[_i][x] == '1');
        ck_assert_int_eq(easel.frame.tag[0][x] != 0, outcomes[_i][x] == '1');
    }
}
END_TEST

static const struct {
    dl_stencil_op op;
    uint8_t before, mask, after;
} operations[] = {
    {STENCIL_ZERO, 0x37, 255, 0},       {STENCIL_KEEP, 0x37, 255, 0x37},
    {STENCIL_REPLACE, 0x37, 255, 0xA9}, {STENCIL_INCR, 0x37, 255, 0x38},
    {STENCIL_INCR, 255, 255, 0},        {STENCIL_DECR, 0, 255, 255},
    {STENCIL_INVERT, 0x37, 255, 0xC8},  {STENCIL_INVERT, 0x37, 15, 0x38},
};

START_TEST(stencil_operations_wrap_and_obey_the_mask)
{
    dl_stencil_op op = operations[_i].op;
    DRAW(DOTS, OP(CLEAR_STENCIL, operations[_i].before), OP(CLEAR, 7),
         OP(STENCIL_MASK, operations[_i].mask), STENCIL_FUNC(TEST_ALWAYS, 0xA9, 1),
         STENCIL_OP(STENCIL_KEEP, op), AT(0, 0), STENCIL_FUNC(TEST_NEVER, 0xA9, 1),
         STENCIL_OP(op, STENCIL_KEEP), AT(1, 0));
    ck_assert_int_eq(easel.frame.stencil[0][0], operations[_i].after);
    ck_assert_int_eq(easel.frame.stencil[0][1], operations[_i].after);
}
END_TEST

START_TEST(the_colour_mask_runs_from_red_to_alpha)
{
    DRAW(DOTS, OP(COLOR_MASK, 8), AT(0, 0), OP(COLOR_MASK, 4), AT(1, 0), OP(COLOR_MASK, 2),
         AT(2, 0), OP(COLOR_MASK, 1), AT(3, 0));
    easel_expect(0, LIST(0xFF0000, 0xFF00, 0xFF, 0xFF000000));
}
END_TEST

START_TEST(an_invisible_pixel_is_still_tagged)
{
    DRAW(DOTS, OP(TAG, 5), OP(COLOR_A, 0), AT(0, 0), OP(COLOR_MASK, 0), AT(1, 0), OP(TAG_MASK, 0),
         AT(2, 0));
    ck_assert_mem_eq(easel.frame.tag[0], "\5\5\0", 3);
}
END_TEST

START_TEST(clear_obeys_the_scissor_and_the_masks_but_no_test)
{
    DRAW(OP(SCISSOR_XY, 1 << 11), OP(SCISSOR_SIZE, 1 << 12 | 1), OP(COLOR_MASK, 9),
         OP(STENCIL_MASK, 15), OP(CLEAR_STENCIL, 0x77), OP(CLEAR_TAG, 9), OP(ALPHA_FUNC, 0),
         STENCIL_FUNC(TEST_NEVER, 0, 0), BACKGROUND(0x11223344), OP(TAG_MASK, 0), OP(CLEAR_TAG, 3),
         OP(CLEAR, 1));
    easel_expect(0, LIST(0, 0x11220000, 0));
    easel_expect(1, LIST(0, 0));
    ck_assert_mem_eq(easel.frame.stencil[0], "\0\7\0", 3);
    ck_assert_mem_eq(easel.frame.tag[0], "\0\11\0", 3);
}
END_TEST

START_TEST(the_ft80x_scissor_has_narrower_fields)
{
    easel.source.family = family_get(FAMILY_FT80X);
    DRAW(OP(SCISSOR_XY, 2 << 9 | 1), OP(SCISSOR_SIZE, 1 << 10 | 1), BACKGROUND(7));
    easel_expect(1, LIST(0, 0, 7, 0));
}
END_TEST

START_TEST(strokes_list_the_shapes_that_reach_a_pixel)
{
    DRAW(BACKGROUND(7), DOTS, AT(5, 5), COLOR(0xFF00FF00), AT(4, 5), OP(ALPHA_FUNC, 0), AT(4, 5));
    raster_stroke strokes[2];
    ck_assert_int_eq(
        raster_strokes(easel.raster, easel.scene, easel.memory, (point){4, 5}, strokes, 2), 2);
    ck_assert(strokes[0].shape == 0 && strokes[0].color == 7);
    ck_assert(strokes[1].shape == 2 && strokes[1].color == 0xFF00FF00);
    ck_assert_int_eq(
        raster_strokes(easel.raster, easel.scene, easel.memory, (point){4, 5}, NULL, 0), 2);
}
END_TEST

void add_tests(TCase *tests)
{
    easel_add_fixture(tests);
    tcase_add_loop_test(tests, each_factor_weighs_all_four_channels, 0, COUNT_OF(as_source));
    tcase_add_test(tests, both_products_round_down_before_they_are_added);
    tcase_add_test(tests, sums_saturate);
    tcase_add_test(tests, every_product_is_divided_exactly);
    tcase_add_loop_test(tests, the_alpha_test_guards_colour_stencil_and_tag, 0, COUNT_OF(outcomes));
    tcase_add_loop_test(tests, the_stencil_is_on_the_left_of_its_masked_test, 0,
                        COUNT_OF(outcomes));
    tcase_add_loop_test(tests, stencil_operations_wrap_and_obey_the_mask, 0, COUNT_OF(operations));
    tcase_add_test(tests, the_colour_mask_runs_from_red_to_alpha);
    tcase_add_test(tests, an_invisible_pixel_is_still_tagged);
    tcase_add_test(tests, clear_obeys_the_scissor_and_the_masks_but_no_test);
    tcase_add_test(tests, the_ft80x_scissor_has_narrower_fields);
    tcase_add_test(tests, strokes_list_the_shapes_that_reach_a_pixel);
}
