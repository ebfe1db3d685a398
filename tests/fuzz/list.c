/* A display list: a byte each for the part, REG_ROTATE, the size and the kernels, then the two
 * macro registers and the words. The vector kernels must draw what the scalar ones do. */
#include "tests/fuzz/invent.h"
#include "tests/fuzz/rig.h"

static const char *const vector_kernels[] = {"avx512", "avx2", "sse2", "neon"};

/* Long and thin, to reach the limits of both axes without drawing many pixels. */
static const point sizes[] = {{RIG_WIDTH, RIG_HEIGHT}, {2048, 3}, {3, 2048}, {1, 1}};

static uint32_t draw(tape in, bool scalar)
{
    eveline *chip = host_wake(rig_part(tape_number(&in, 1)));
    host_set(chip, REG_ROTATE, tape_number(&in, 1));
    point size = sizes[tape_number(&in, 1) % COUNT_OF(sizes)];
    int most = MIN(eveline_part_of(chip).max_size, 2048);
    host_set(chip, REG_HSIZE, MIN(size.x, most));
    host_set(chip, REG_VSIZE, MIN(size.y, most));
    size_t level = tape_number(&in, 1);
    eveline_use_kernels(chip, scalar ? "scalar" : vector_kernels[level % COUNT_OF(vector_kernels)]);
    rig_fill_ram(chip);
    host_set(chip, REG_MACRO_0, tape_number(&in, 4));
    host_set(chip, REG_MACRO_1, tape_number(&in, 4));
    tape list = tape_cut(&in, RAM_DL_SIZE);
    host_write(chip, host_family(chip)->ram_dl, list.bytes, list.size);
    host_set(chip, REG_DLSWAP, DLSWAP_FRAME);
    host_set(chip, REG_VCYCLE, MIN(size.y, most) + 20);
    host_set(chip, REG_PCLK, 1);
    eveline_advance(chip, 3 * eveline_get(chip, EVELINE_FRAME_NS));
    ck_assert_uint_gt(eveline_get(chip, EVELINE_SWAPS), 0);
    uint32_t crc = rig_look(chip, 0);
    eveline_close(chip);
    return crc;
}

void target_run(tape in)
{
    ck_assert_uint_eq(draw(in, false), draw(in, true));
}

/* One for each bitmap format, with a primitive, a blend and a stencil operation that vary too. */
const size_t target_seed_count = FORMAT_L2 + 1;

void target_seed(size_t index, seed *out)
{
    uint32_t n = (uint32_t)index;
    seed_bytes(out, BYTES(n % 3, n % 8, n / 6, n % 4));
    seed_bytes(out, WORDS(dl_word(DL_COLOR_A, 200), dl_vertex2f(500, 90)));
    seed_bytes(out, WORDS(dl_word(DL_CLEAR_COLOR_RGB, 0x204060), dl_word(DL_CLEAR, 7),
                          dl_word(DL_SAVE_CONTEXT, 0), dl_word(DL_TAG, n), dl_word(DL_MACRO, 0),
                          dl_word(DL_BITMAP_SOURCE, 64), dl_word(DL_PALETTE_SOURCE, 0),
                          dl_word(DL_BITMAP_LAYOUT, n << 19 | 32 << 9 | 16),
                          dl_word(DL_BITMAP_LAYOUT_H, 0), dl_word(DL_BITMAP_SIZE_H, 0),
                          dl_word(DL_BITMAP_SIZE, n % 8 << 18 | 40 << 9 | 30), dl_word(DL_CELL, 1),
                          dl_word(DL_BEGIN, PRIM_BITMAPS), dl_vertex2ii(2, 1, 0, 0)));
    for (uint32_t term = 0; term < 6; term++)
        seed_number(out, dl_word(DL_BITMAP_TRANSFORM_A + term, 100 + 30 * term), 4);
    seed_bytes(out,
               WORDS(dl_word(DL_MACRO, 1), dl_word(DL_RESTORE_CONTEXT, 0),
                     dl_vertex2ii(0, 9, 16 + n % 16, 'A'), dl_word(DL_COLOR_RGB, 0xF08020),
                     dl_word(DL_BLEND_FUNC, n % 6 << 3 | n / 3), dl_word(DL_COLOR_MASK, 15 - n % 3),
                     dl_word(DL_STENCIL_OP, n / 3 << 3 | n % 6), dl_word(DL_STENCIL_MASK, 0x7F),
                     dl_word(DL_STENCIL_FUNC, (7 - n % 8) << 16 | 0x01FF),
                     dl_word(DL_ALPHA_FUNC, (7 - n / 3) << 8 | 9), dl_word(DL_SCISSOR_XY, 1),
                     dl_word(DL_SCISSOR_SIZE, 0x7FFFF), dl_word(DL_POINT_SIZE, 150),
                     dl_word(DL_LINE_WIDTH, 40), dl_word(DL_VERTEX_FORMAT, 4),
                     dl_word(DL_VERTEX_TRANSLATE_X, 7), dl_word(DL_VERTEX_TRANSLATE_Y, 3),
                     dl_word(DL_BEGIN, PRIM_POINTS + n % 8)));
    uint32_t here = (uint32_t)(out->size - 12) / 4;
    seed_bytes(out, WORDS(dl_word(DL_CALL, here + 2), dl_word(DL_JUMP, here + 7),
                          dl_vertex2f(40, 30), dl_vertex2f(900, 400), dl_vertex2f(-200, 600),
                          dl_vertex2ii(30, 2, 0, 0), dl_word(DL_RETURN, 0)));
}

void target_extend(seed *out, uint32_t *state)
{
    seed_number(out, 0, (int)(-out->size % 4));
    seed_number(out, invent_instruction(state), 4);
}
