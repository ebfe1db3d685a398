/* Draws a display list with the rasterizer alone. Every set of kernels draws it, and must agree. */
#ifndef TESTS_GPU_EASEL_H
#define TESTS_GPU_EASEL_H

#include "core/bits.h"
#include "gpu/raster.h"
#include "gpu/shape.h"
#include "tests/support/suite.h"

enum {
    EASEL_WIDTH = 96,
    EASEL_HEIGHT = 80,
};

typedef struct {
    uint32_t color[EASEL_HEIGHT][EASEL_WIDTH];
    uint8_t stencil[EASEL_HEIGHT][EASEL_WIDTH], tag[EASEL_HEIGHT][EASEL_WIDTH];
} easel_frame;

typedef struct {
    scene_source source; /* a test may change the family, macros and rotation */
    bitmap_handle handles[DL_HANDLES];
    uint8_t *memory;
    scene *scene;
    raster *raster;
    easel_frame frame;
} easel_state;

/* An FT81x with zeroed memory, anew for each test. */
extern easel_state easel;
void easel_add_fixture(TCase *tests);

/* The rest of RAM_DL holds DISPLAY. */
void easel_decode(const uint32_t *words, size_t count);
void easel_draw(const uint32_t *words, size_t count);

/* Checks the first pixels of a line. */
void easel_expect(int y, const uint32_t *colors, size_t count);

#define LIST(...) (const uint32_t[]){__VA_ARGS__}, COUNT_OF(((const uint32_t[]){__VA_ARGS__}))
#define DRAW(...) easel_draw(LIST(__VA_ARGS__))
#define OP(name, arguments) dl_word(DL_##name, arguments)
#define AT(x, y) dl_vertex2ii(x, y, 0, 0)
#define BLEND(source, target) OP(BLEND_FUNC, BLEND_##source << 3 | BLEND_##target)
#define COLOR(argb) OP(COLOR_RGB, argb), OP(COLOR_A, (uint32_t)(argb) >> 24)
#define BACKGROUND(argb)                                                                           \
    OP(CLEAR_COLOR_RGB, argb), OP(CLEAR_COLOR_A, (uint32_t)(argb) >> 24), OP(CLEAR, 7)
#define LAYOUT(format, stride, rows) OP(BITMAP_LAYOUT, (format) << 19 | (stride) << 9 | (rows))
#define SIZE(flags, width, height) OP(BITMAP_SIZE, (flags) | (width) << 9 | (height))
#define BITMAPS OP(BEGIN, PRIM_BITMAPS)

/* Flags of SIZE. */
enum {
    BILINEAR = 1 << 20,
    REPEAT_X = 1 << 19,
    REPEAT_Y = 1 << 18,
};

/* After these words each vertex draws one pixel, with the current colour as its source. */
#define DOTS OP(BITMAP_SOURCE, EASEL_WHITE), LAYOUT(FORMAT_L8, 1, 1), SIZE(0, 1, 1), BITMAPS
enum {
    EASEL_WHITE = 0x8000 /* the address of a byte that holds 255 */
};

#endif
