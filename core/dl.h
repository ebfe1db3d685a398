/* The display-list instruction set: opcodes, the values of their arguments, and encoders. */
#ifndef CORE_DL_H
#define CORE_DL_H

#include <stdint.h>

typedef enum {
    DL_DISPLAY,
    DL_BITMAP_SOURCE,
    DL_CLEAR_COLOR_RGB,
    DL_TAG,
    DL_COLOR_RGB,
    DL_BITMAP_HANDLE,
    DL_CELL,
    DL_BITMAP_LAYOUT,
    DL_BITMAP_SIZE,
    DL_ALPHA_FUNC,
    DL_STENCIL_FUNC,
    DL_BLEND_FUNC,
    DL_STENCIL_OP,
    DL_POINT_SIZE,
    DL_LINE_WIDTH,
    DL_CLEAR_COLOR_A,
    DL_COLOR_A,
    DL_CLEAR_STENCIL,
    DL_CLEAR_TAG,
    DL_STENCIL_MASK,
    DL_TAG_MASK,
    DL_BITMAP_TRANSFORM_A,
    DL_BITMAP_TRANSFORM_B,
    DL_BITMAP_TRANSFORM_C,
    DL_BITMAP_TRANSFORM_D,
    DL_BITMAP_TRANSFORM_E,
    DL_BITMAP_TRANSFORM_F,
    DL_SCISSOR_XY,
    DL_SCISSOR_SIZE,
    DL_CALL,
    DL_JUMP,
    DL_BEGIN,
    DL_COLOR_MASK,
    DL_END,
    DL_SAVE_CONTEXT,
    DL_RESTORE_CONTEXT,
    DL_RETURN,
    DL_MACRO,
    DL_CLEAR,
    DL_VERTEX_FORMAT, /* from here to DL_NOP: not on FT80x */
    DL_BITMAP_LAYOUT_H,
    DL_BITMAP_SIZE_H,
    DL_PALETTE_SOURCE,
    DL_VERTEX_TRANSLATE_X,
    DL_VERTEX_TRANSLATE_Y,
    DL_NOP,
    DL_VERTEX2F = 0x40,
    DL_VERTEX2II = 0x80,
} dl_opcode;

typedef enum {
    PRIM_NONE,
    PRIM_BITMAPS,
    PRIM_POINTS,
    PRIM_LINES,
    PRIM_LINE_STRIP,
    PRIM_EDGE_STRIP_R,
    PRIM_EDGE_STRIP_L,
    PRIM_EDGE_STRIP_A,
    PRIM_EDGE_STRIP_B,
    PRIM_RECTS,
} dl_primitive;

typedef enum {
    FORMAT_ARGB1555,
    FORMAT_L1,
    FORMAT_L4,
    FORMAT_L8,
    FORMAT_RGB332,
    FORMAT_ARGB2,
    FORMAT_ARGB4,
    FORMAT_RGB565,
    FORMAT_PALETTED,
    FORMAT_TEXT8X8,
    FORMAT_TEXTVGA,
    FORMAT_BARGRAPH,
    FORMAT_PALETTED565 = 14,
    FORMAT_PALETTED4444,
    FORMAT_PALETTED8,
    FORMAT_L2,
} dl_format;

typedef enum {
    TEST_NEVER,
    TEST_LESS,
    TEST_LEQUAL,
    TEST_GREATER,
    TEST_GEQUAL,
    TEST_EQUAL,
    TEST_NOTEQUAL,
    TEST_ALWAYS,
} dl_test;

typedef enum {
    BLEND_ZERO,
    BLEND_ONE,
    BLEND_SRC_ALPHA,
    BLEND_DST_ALPHA,
    BLEND_ONE_MINUS_SRC_ALPHA,
    BLEND_ONE_MINUS_DST_ALPHA,
} dl_blend;

typedef enum {
    STENCIL_ZERO,
    STENCIL_KEEP,
    STENCIL_REPLACE,
    STENCIL_INCR,
    STENCIL_DECR,
    STENCIL_INVERT,
} dl_stencil_op;

enum {
    FILTER_NEAREST,
    FILTER_BILINEAR
};
enum {
    WRAP_BORDER,
    WRAP_REPEAT
};
enum {
    DL_HANDLES = 32
};

static inline dl_opcode dl_opcode_of(uint32_t word)
{
    return (dl_opcode)(word >> 30 ? word >> 24 & 0xC0 : word >> 24);
}

/* A word whose arguments are already packed into its low 24 bits. */
static inline uint32_t dl_word(dl_opcode opcode, uint32_t arguments)
{
    return (uint32_t)opcode << 24 | (arguments & 0xFFFFFF);
}

static inline uint32_t dl_vertex2f(int32_t x, int32_t y)
{
    return 1U << 30 | ((uint32_t)x & 0x7FFF) << 15 | ((uint32_t)y & 0x7FFF);
}

static inline uint32_t dl_vertex2ii(uint32_t x, uint32_t y, uint32_t handle, uint32_t cell)
{
    return 2U << 30 | (x & 511) << 21 | (y & 511) << 12 | (handle & 31) << 7 | (cell & 127);
}

#endif
