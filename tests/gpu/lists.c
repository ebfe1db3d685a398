/* How a list runs: its control words, its limits, and what is known of it once decoded. */
#include "tests/gpu/easel.h"

#define SAVE OP(SAVE_CONTEXT, 0)
#define RESTORE OP(RESTORE_CONTEXT, 0)
#define BLUE(level) OP(COLOR_RGB, level)
#define RETURN OP(RETURN, 0)

START_TEST(four_contexts_are_kept_and_then_the_defaults_return)
{
    DRAW(DOTS, BLUE(1), SAVE, BLUE(2), SAVE, BLUE(3), SAVE, BLUE(4), SAVE, BLUE(5), SAVE, BLUE(6),
         RESTORE, AT(0, 0), RESTORE, RESTORE, RESTORE, AT(1, 0), RESTORE, AT(2, 0));
    easel_expect(0, LIST(0xFF000005, 0xFF000002, 0xFFFFFFFF));
    ck_assert_int_eq(easel.scene->faults[FAULT_CONTEXT_OVERFLOW], 13);
    ck_assert_int_eq(easel.scene->faults[FAULT_CONTEXT_UNDERFLOW], 21);
}
END_TEST

START_TEST(calls_jumps_and_macros_count_in_words)
{
    easel.source.macro[0] = BLUE(9);
    easel.source.macro[1] = AT(2, 0);
    DRAW(OP(JUMP, 6), OP(CALL, 4), AT(1, 0), RETURN, AT(0, 0), RETURN, DOTS, OP(CALL, 1),
         OP(MACRO, 0), OP(MACRO, 1));
    easel_expect(0, LIST(0xFFFFFFFF, 0xFFFFFFFF, 0xFF000009));
    ck_assert_int_eq(easel.scene->display, 13);
    ck_assert_int_eq(easel.scene->executed, 14);
}
END_TEST

START_TEST(the_format_scales_vertex2f_alone_and_the_translation_moves_both)
{
    DRAW(DOTS, OP(VERTEX_FORMAT, 1), OP(VERTEX_TRANSLATE_X, 32), OP(VERTEX_TRANSLATE_Y, -16),
         dl_vertex2f(-2, 6), AT(1, 3));
    easel_expect(2, LIST(0, 0xFFFFFFFF, 0, 0xFFFFFFFF));
}
END_TEST

/* Where each REG_ROTATE puts the upright pixel (2, 1); a negative place counts from the far side.
 */
static const point rotated[] = {{2, 1},  {-3, -2}, {1, -3},  {-2, 2},
                                {-3, 1}, {2, -2},  {-2, -3}, {1, 2}};

START_TEST(rotation_moves_pixels_and_tags)
{
    easel.source.rotate = _i;
    DRAW(DOTS, AT(2, 1));
    int x = (rotated[_i].x + EASEL_WIDTH) % EASEL_WIDTH;
    int y = (rotated[_i].y + EASEL_HEIGHT) % EASEL_HEIGHT;
    ck_assert_uint_eq(easel.frame.color[y][x], 0xFFFFFFFF);
    ck_assert_int_eq(easel.frame.tag[y][x], 255);
    ck_assert(shape_on_line(easel.scene, easel.scene->shapes, y));
    ck_assert(!shape_on_line(easel.scene, easel.scene->shapes, y + 1));
}
END_TEST

START_TEST(lines_drawn_apart_equal_the_whole_frame)
{
    easel.source.rotate = _i;
    DRAW(BACKGROUND(0x102030), OP(POINT_SIZE, 500), OP(BEGIN, PRIM_POINTS), AT(40, 37), DOTS,
         SIZE(REPEAT_X | REPEAT_Y, 21, 33), COLOR(0x80FF0000), AT(5, 9), AT(15, 30));
    uint32_t lines[5][EASEL_WIDTH];
    for (int y = 0; y < EASEL_HEIGHT; y += 5) {
        raster_draw(easel.raster, easel.scene, easel.memory, y, y + 5,
                    (raster_planes){.color = (uint32_t *)lines});
        ck_assert_mem_eq(lines, easel.frame.color[y], sizeof lines);
    }
}
END_TEST

START_TEST(a_loop_is_drawn_once)
{
    DRAW(DOTS, OP(JUMP, 6), AT(1, 0), AT(0, 0), OP(JUMP, 4));
    ck_assert_int_eq(easel.scene->faults[FAULT_LOOP], 4);
    ck_assert_int_eq(easel.scene->count, 1);
    ck_assert_int_eq(easel.scene->display, NO_WORD);
}
END_TEST

START_TEST(a_jump_in_a_subroutine_is_no_loop)
{
    DRAW(OP(CALL, 3), OP(CALL, 3), OP(DISPLAY, 0), OP(JUMP, 4), RETURN);
    ck_assert_int_eq(easel.scene->display, 2);
}
END_TEST

START_TEST(a_list_ends_at_a_stray_return_or_its_last_word)
{
    DRAW(RETURN, BACKGROUND(7));
    ck_assert_int_eq(easel.scene->faults[FAULT_CALL_UNDERFLOW], 0);
    ck_assert_int_eq(easel.scene->count, 0);
    static uint32_t words[RAM_DL_WORDS];
    for (size_t i = 0; i < RAM_DL_WORDS; i++)
        words[i] = OP(NOP, 0);
    easel_decode(words, RAM_DL_WORDS);
    ck_assert_int_eq(easel.scene->faults[FAULT_NO_DISPLAY], RAM_DL_WORDS - 1);
}
END_TEST

START_TEST(endless_recursion_on_the_largest_screen_is_bounded)
{
    easel.source.width = easel.source.height = FIGURE_SCREEN;
    easel_decode(LIST(OP(CLEAR, 7), OP(CALL, 0)));
    ck_assert_int_eq(easel.scene->executed, SCENE_WORDS_MAX);
    ck_assert_int_eq(easel.scene->count, SCENE_WORK_MAX / (FIGURE_SCREEN * FIGURE_SCREEN));
    ck_assert_int_eq(easel.scene->faults[FAULT_CALL_OVERFLOW], 1);
    ck_assert_int_eq(easel.scene->faults[FAULT_TOO_LARGE], 0);
    ck_assert_int_eq(easel.scene->faults[FAULT_TOO_LONG], 1);
}
END_TEST

START_TEST(a_scene_knows_the_memory_that_it_reads)
{
    DRAW(OP(BITMAP_SOURCE, 0x10000), OP(PALETTE_SOURCE, 0x20000),
         LAYOUT(FORMAT_PALETTED565, 512, 64), SIZE(0, 16, 4), BITMAPS, AT(0, 0), AT(20, 0));
    ck_assert(scene_reads(easel.scene, 0x10000 + 3 * 512, 1));
    ck_assert(scene_reads(easel.scene, 0x20000 + 511, 1));
    ck_assert(!scene_reads(easel.scene, 0, 0x10000));
    ck_assert(!scene_reads(easel.scene, 0x10000 + 4 * 512, 0x1000));
}
END_TEST

START_TEST(a_line_costs_its_words_and_its_pixels)
{
    uint32_t costs[EASEL_HEIGHT];
    DRAW(OP(CLEAR, 7), LAYOUT(FORMAT_L8, 64, 1), SIZE(0, 64, 2), BITMAPS, AT(0, 1),
         SIZE(BILINEAR, 64, 1), AT(0, 2));
    scene_line_costs(easel.scene, costs);
    const uint32_t base = 8 + EASEL_WIDTH / 16;
    const uint32_t expected[] = {base, base + 4, base + 4 + 16, base};
    ck_assert_mem_eq(costs, expected, sizeof expected);
}
END_TEST

START_TEST(unknown_kernels_are_refused)
{
    ck_assert(raster_use_kernels(easel.raster, "scalar"));
    ck_assert(!raster_use_kernels(easel.raster, "mmx"));
    ck_assert_str_eq(raster_kernels(easel.raster), "scalar");
}
END_TEST

void add_tests(TCase *tests)
{
    easel_add_fixture(tests);
    tcase_add_test(tests, four_contexts_are_kept_and_then_the_defaults_return);
    tcase_add_test(tests, calls_jumps_and_macros_count_in_words);
    tcase_add_test(tests, the_format_scales_vertex2f_alone_and_the_translation_moves_both);
    tcase_add_loop_test(tests, rotation_moves_pixels_and_tags, 0, COUNT_OF(rotated));
    tcase_add_loop_test(tests, lines_drawn_apart_equal_the_whole_frame, 0, COUNT_OF(rotated));
    tcase_add_test(tests, a_loop_is_drawn_once);
    tcase_add_test(tests, a_jump_in_a_subroutine_is_no_loop);
    tcase_add_test(tests, a_list_ends_at_a_stray_return_or_its_last_word);
    tcase_add_test(tests, endless_recursion_on_the_largest_screen_is_bounded);
    tcase_add_test(tests, a_scene_knows_the_memory_that_it_reads);
    tcase_add_test(tests, a_line_costs_its_words_and_its_pixels);
    tcase_add_test(tests, unknown_kernels_are_refused);
}
