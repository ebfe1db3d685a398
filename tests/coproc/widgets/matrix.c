/* The matrix, fitted transforms and gradients. */
#include "tests/coproc/widgets/bench.h"

#define TERM(letter, value) WORD(BITMAP_TRANSFORM_##letter, (value)&0x1FFFF)
#define OFFSET(letter, value) WORD(BITMAP_TRANSFORM_##letter, value)

static void expect_matrix(const int32_t expected[6])
{
    RUN(getmatrix, NULL, 0);
    for (int i = 0; i < 6; i++)
        ck_assert_int_eq(bench.arg[i], expected[i]);
}

START_TEST(each_command_applies_its_inverse)
{
    bench_start(FAMILY_FT81X);
    RUN(translate, NULL, 0x30000, -0x10000);
    RUN(scale, NULL, 0x30000, -0x8000);
    expect_matrix((int32_t[]){0x5555, 0, -0xFFFF, 0, -0x20000, -0x20000});
    RUN(loadidentity, NULL, 0);
    RUN(rotate, NULL, 0x4000);
    expect_matrix((int32_t[]){0, 0xFFFE, 0, -0xFFFE, 0, 0});
}
END_TEST

START_TEST(each_product_rounds_down)
{
    bench_start(FAMILY_FT81X);
    RUN(translate, NULL, 1, 1);
    RUN(rotate, NULL, 0x2000);
    expect_matrix((int32_t[]){46338, 46338, -2, -46338, 46338, -1});
}
END_TEST

START_TEST(setmatrix_writes_backwards_and_rounds_down)
{
    bench_start(FAMILY_FT80X);
    RUN(translate, NULL, 1, -0x1FF);
    RUN(scale, NULL, -0x30000, 0x10000);
    RUN(setmatrix, NULL, 0);
    EXPECT_ONLY(OFFSET(F, 1), TERM(E, 256), TERM(D, 0), OFFSET(C, 0), TERM(B, 0), TERM(A, -86));
}
END_TEST

START_TEST(a_fitted_transform_rounds_towards_zero)
{
    bench_start(FAMILY_FT81X);
    RUN(bitmap_transform, NULL, 1, 2, 4, 2, 1, 9, 0, 0, 1, 0, 0, -1);
    EXPECT_ONLY(TERM(A, 85), TERM(B, 0), TERM(D, 0), TERM(E, -36), OFFSET(C, -85), OFFSET(F, 73));
    ck_assert_int_eq(bench.arg[12], -1);
    RUN(bitmap_transform, NULL, 0, 0, 1, 1, 2, 2, 0, 0, 1, 0, 0, 1, 99);
    ck_assert_int_eq(bench.arg[12], 0);
}
END_TEST

START_TEST(a_gradient_spans_the_middle_of_its_ramp)
{
    bench_start(FAMILY_FT81X);
    RUN(gradient, NULL, 10, 20, 0, 40, -20, 0);
    EXPECT_RUN(WORD(SAVE_CONTEXT, 0), TERM(A, 786), TERM(B, -1048), TERM(D, 0), TERM(E, 0),
               OFFSET(C, 45875), OFFSET(F, 0), WORD(BITMAP_HANDLE, 15),
               WORD(BITMAP_SOURCE, 0x200065));
}
END_TEST

START_TEST(a_gradient_adds_rising_then_falling_channels)
{
    bench_start(FAMILY_FT80X);
    RUN(gradient, NULL, 0, 0, 0x108030, 9, 0, 0x502030);
    EXPECT_RUN(WORD(COLOR_RGB, 0x102030), WORD(COLOR_A, 255), BLEND(ONE, ZERO));
    EXPECT_RUN(WORD(COLOR_RGB, 0x400000), BLEND(DST_ALPHA, ONE), GLYPH(0, 0, 15, 0),
               WORD(COLOR_RGB, 0x006000), BLEND(ONE_MINUS_DST_ALPHA, ONE), GLYPH(0, 0, 15, 0),
               CLOSE);
    RUN(gradient, NULL, 0, 0, 0x000001, 9, 0, 0x000002);
    ck_assert_uint_eq(bench_count(DL_VERTEX2II), 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_command_applies_its_inverse);
    tcase_add_test(tests, each_product_rounds_down);
    tcase_add_test(tests, setmatrix_writes_backwards_and_rounds_down);
    tcase_add_test(tests, a_fitted_transform_rounds_towards_zero);
    tcase_add_test(tests, a_gradient_spans_the_middle_of_its_ramp);
    tcase_add_test(tests, a_gradient_adds_rising_then_falling_channels);
}
