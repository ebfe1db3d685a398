/* Every set of vector kernels must draw what the scalar one does, on seeded random lists and frames
 * of odd sizes. This is a program of its own, without Check, so that it can be cross-compiled with
 * nothing but a C library. An argument sets the number of lists. */
#include "core/bits.h"
#include "gpu/kernels/kernels.h"
#include "gpu/raster.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LISTS = 1500,
    MOST_WIDTH = 300,
    MOST_HEIGHT = 100,
    MOST_PIXELS = MOST_WIDTH * MOST_HEIGHT,
};

typedef struct {
    uint32_t color[MOST_PIXELS];
    uint8_t stencil[MOST_PIXELS], tag[MOST_PIXELS];
} frame;

static uint64_t state;
static uint8_t list[RAM_DL_SIZE];
static size_t length;

static uint32_t any(void)
{
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(state >> 32);
}

static int32_t below(uint32_t limit)
{
    return (int32_t)(any() % limit);
}

static int32_t around_zero(int32_t reach)
{
    return below(2 * reach + 1) - reach;
}

static void add(uint32_t word)
{
    store32(list + 4 * length++, word);
}

static void add_state(void)
{
    static const dl_opcode opcodes[] = {
        DL_COLOR_RGB,  DL_COLOR_A,      DL_COLOR_MASK,      DL_BLEND_FUNC,    DL_ALPHA_FUNC,
        DL_STENCIL_OP, DL_STENCIL_FUNC, DL_STENCIL_MASK,    DL_CLEAR_STENCIL, DL_TAG,
        DL_TAG_MASK,   DL_CLEAR_TAG,    DL_CLEAR_COLOR_RGB, DL_CLEAR_COLOR_A};
    uint32_t choices = below(2) ? COUNT_OF(opcodes) : 2;
    for (int count = below(6); count > 0; count--)
        add(dl_word(opcodes[below(choices)], any()));
    if (below(4) == 0) {
        add(dl_word(DL_SCISSOR_XY, below(40) << 11 | below(8)));
        add(dl_word(DL_SCISSOR_SIZE, below(MOST_WIDTH) << 12 | below(MOST_HEIGHT)));
    }
}

/* Unscaled, scaled, turned or wild, each of which the kernels sample in a way of their own. */
static void add_transform(void)
{
    static const int32_t reaches[] = {64, 300, 1000, 65535};
    int kind = below(4);
    int32_t reach = reaches[below(COUNT_OF(reaches))];
    for (dl_opcode opcode = DL_BITMAP_TRANSFORM_A; kind && opcode <= DL_BITMAP_TRANSFORM_F;
         opcode++) {
        bool offset = opcode == DL_BITMAP_TRANSFORM_C || opcode == DL_BITMAP_TRANSFORM_F;
        bool skew = opcode == DL_BITMAP_TRANSFORM_B || opcode == DL_BITMAP_TRANSFORM_D;
        if (offset)
            add(dl_word(opcode, around_zero(20) * (below(2) ? 256 : reach)));
        else if (kind > 1 + skew && below(6))
            add(dl_word(opcode, around_zero(reach)));
        else if (kind > 1)
            add(dl_word(opcode, 0));
    }
}

static void add_bitmap(void)
{
    uint32_t stride = below(2) ? 1 << below(10) : below(1024);
    uint32_t rows = below(2) ? 1 << below(7) : below(64);
    add(dl_word(DL_BITMAP_SOURCE, below(8) ? below(ADDRESS_SPACE) : ADDRESS_MASK - below(2000)));
    add(dl_word(DL_PALETTE_SOURCE, any()));
    add(dl_word(DL_BITMAP_LAYOUT, below(FORMAT_L2 + 2) << 19 | stride << 9 | rows));
    int shrink = 1 + below(2) * below(8);
    add(dl_word(DL_BITMAP_SIZE,
                below(8) << 18 | below(MOST_WIDTH / shrink) << 9 | below(MOST_HEIGHT / shrink)));
    add(dl_word(DL_CELL, any()));
    add_transform();
}

static void make_list(int width, int height)
{
    length = 0;
    add(dl_word(DL_CLEAR_COLOR_RGB, any()));
    add(dl_word(DL_CLEAR_COLOR_A, any()));
    add(dl_word(DL_CLEAR, 7));
    for (int shapes = 1 + below(6); shapes > 0; shapes--) {
        add(dl_word(DL_SAVE_CONTEXT, 0));
        add_state();
        dl_primitive primitive = below(2) ? PRIM_BITMAPS : (dl_primitive)below(PRIM_RECTS + 1);
        if (primitive == PRIM_BITMAPS)
            add_bitmap();
        add(dl_word(DL_POINT_SIZE, below(16 << below(10))));
        add(dl_word(DL_LINE_WIDTH, below(16 << below(8))));
        add(dl_word(primitive == PRIM_NONE ? DL_CLEAR : DL_BEGIN, primitive ? primitive : any()));
        int32_t grid = below(2) ? ~15 : ~0, margin = below(8) ? 200 : 8000;
        for (int count = primitive == PRIM_NONE ? 0 : 1 + below(8); count > 0; count--) {
            int32_t x = below(16 * width + 2 * margin) - margin;
            add(dl_vertex2f(x & grid, (below(16 * height + 2 * margin) - margin) & grid));
        }
        add(dl_word(DL_RESTORE_CONTEXT, 0));
    }
    add(dl_word(DL_DISPLAY, 0));
}

static bool same(const frame *expected, const frame *actual, int width, int height)
{
    for (int i = 0; i < width * height; i++)
        if (expected->color[i] != actual->color[i] || expected->stencil[i] != actual->stencil[i] ||
            expected->tag[i] != actual->tag[i]) {
            printf("(%d, %d) has colour, stencil and tag %08X %02X %02X, not %08X %02X %02X\n",
                   i % width, i / width, actual->color[i], actual->stencil[i], actual->tag[i],
                   expected->color[i], expected->stencil[i], expected->tag[i]);
            return false;
        }
    return true;
}

static bool levels_agree(raster *r, scene *s, const uint8_t *memory, int seed)
{
    static frame expected, actual;
    state = seed;
    bitmap_handle handles[DL_HANDLES] = {0};
    scene_source source = {.family = family_get((family_id)below(FAMILY_COUNT)), .list = list};
    source.width = 1 + below(MOST_WIDTH);
    source.height = 1 + below(MOST_HEIGHT);
    source.rotate = below(4) ? 0 : below(8);
    make_list(source.width, source.height);
    scene_decode(s, &source, handles);
    bool all_planes = below(3) == 0;
    for (size_t level = 0; kernels_at(level); level++) {
        frame *to = level ? &actual : &expected;
        memset(to, 0, sizeof *to);
        raster_use_kernels(r, kernels_at(level)->name);
        raster_draw(r, s, memory, 0, source.height,
                    (raster_planes){to->color, all_planes ? to->stencil : NULL,
                                    all_planes ? to->tag : NULL});
        if (level && !same(&expected, &actual, source.width, source.height)) {
            printf("with %s, in list %d:\n", raster_kernels(r), seed);
            for (size_t i = 0; i < length; i++)
                printf("%08X%c", load32(list + 4 * i), i % 8 == 7 || i + 1 == length ? '\n' : ' ');
            return false;
        }
    }
    return true;
}

int main(int argc, char **argv)
{
    static uint8_t guarded[MEMORY_GUARD + ADDRESS_SPACE + MEMORY_GUARD];
    uint8_t *memory = guarded + MEMORY_GUARD;
    for (size_t at = 0; at < ADDRESS_SPACE; at += 4)
        store32(memory + at, any());
    raster *r = raster_create();
    scene *s = scene_create();
    long lists = argc > 1 ? strtol(argv[1], NULL, 10) : LISTS;
    bool good = r && s;
    for (int seed = 1; good && seed <= lists; seed++)
        good = levels_agree(r, s, memory, seed);
    for (size_t level = 1; good && kernels_at(level); level++)
        printf("%s equals scalar on %ld lists\n", kernels_at(level)->name, lists);
    scene_destroy(s);
    raster_destroy(r);
    return !good;
}
