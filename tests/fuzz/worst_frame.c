/* The largest screen and an endless list of shapes that each cover it. The work is counted in
 * pixels, not timed. */
#include "tests/fuzz/rig.h"

enum {
    SIDE = 2048,
    MAX_PIXELS = 1 << 30,
};

static const dl_primitive primitives[] = {PRIM_BITMAPS, PRIM_POINTS, PRIM_RECTS, PRIM_EDGE_STRIP_R};

START_TEST(an_endless_list_of_huge_shapes_is_cut_short)
{
    eveline *chip = host_boot("FT812", SIDE, SIDE);
    uint32_t list[RAM_DL_WORDS] = {
        dl_word(DL_BITMAP_LAYOUT, FORMAT_RGB565 << 19 | 128 << 9 | 64),
        dl_word(DL_BITMAP_SIZE, 7 << 18), /* filtered, repeated, and of the greatest size */
        dl_word(DL_POINT_SIZE, 8191), dl_word(DL_VERTEX_FORMAT, 0),
        dl_word(DL_BEGIN, primitives[_i])};
    for (int i = 5; i < RAM_DL_WORDS; i++)
        list[i] = i % 2 ? dl_vertex2f(0, 0) : dl_vertex2f(SIDE - 1, SIDE - 1);
    list[RAM_DL_WORDS - 1] = dl_word(DL_CALL, 5);
    host_show(chip, list, sizeof list);

    uint64_t pixels = 0;
    eveline_shape shape;
    for (size_t i = 0; eveline_shape_at(chip, i, &shape); i++)
        pixels += (uint64_t)shape.box.width * shape.box.height;
    ck_assert_uint_gt(pixels, MAX_PIXELS / 8);
    ck_assert_uint_le(pixels, MAX_PIXELS);
    ck_assert_ptr_nonnull(host_raised(chip, "line-overrun"));
    rig_close_after_reset(chip, false);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_endless_list_of_huge_shapes_is_cut_short, 0,
                        COUNT_OF(primitives));
}
