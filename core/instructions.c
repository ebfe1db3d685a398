#include "core/instructions.h"

#include "core/bits.h"

#include <stdio.h>

// clang-format off
#define OP(name, ...) {#name, DL_##name, {__VA_ARGS__}}
#define U(shift, bits) {shift, bits, FIELD_NUMBER}
#define S(shift, bits) {shift, bits, FIELD_SIGNED}
#define F(shift, bits, kind) {shift, bits, FIELD_##kind}
#define NONE U(0, 0)

static const instruction table[] = {
    OP(DISPLAY,            NONE),
    OP(BITMAP_SOURCE,      F(0, 22, ADDRESS)),
    OP(CLEAR_COLOR_RGB,    U(16, 8), U(8, 8), U(0, 8)),
    OP(TAG,                U(0, 8)),
    OP(COLOR_RGB,          U(16, 8), U(8, 8), U(0, 8)),
    OP(BITMAP_HANDLE,      U(0, 5)),
    OP(CELL,               U(0, 7)),
    OP(BITMAP_LAYOUT,      F(19, 5, FORMAT), U(9, 10), U(0, 9)),
    OP(BITMAP_SIZE,        F(20, 1, FILTER), F(19, 1, WRAP), F(18, 1, WRAP), U(9, 9), U(0, 9)),
    OP(ALPHA_FUNC,         F(8, 3, TEST), U(0, 8)),
    OP(STENCIL_FUNC,       F(16, 3, TEST), U(8, 8), U(0, 8)),
    OP(BLEND_FUNC,         F(3, 3, BLEND), F(0, 3, BLEND)),
    OP(STENCIL_OP,         F(3, 3, STENCIL_OP), F(0, 3, STENCIL_OP)),
    OP(POINT_SIZE,         U(0, 13)),
    OP(LINE_WIDTH,         U(0, 12)),
    OP(CLEAR_COLOR_A,      U(0, 8)),
    OP(COLOR_A,            U(0, 8)),
    OP(CLEAR_STENCIL,      U(0, 8)),
    OP(CLEAR_TAG,          U(0, 8)),
    OP(STENCIL_MASK,       U(0, 8)),
    OP(TAG_MASK,           U(0, 1)),
    OP(BITMAP_TRANSFORM_A, S(0, 17)),
    OP(BITMAP_TRANSFORM_B, S(0, 17)),
    OP(BITMAP_TRANSFORM_C, S(0, 24)),
    OP(BITMAP_TRANSFORM_D, S(0, 17)),
    OP(BITMAP_TRANSFORM_E, S(0, 17)),
    OP(BITMAP_TRANSFORM_F, S(0, 24)),
    OP(SCISSOR_XY,         U(11, 11), U(0, 11)),
    OP(SCISSOR_SIZE,       U(12, 12), U(0, 12)),
    OP(CALL,               U(0, 16)),
    OP(JUMP,               U(0, 16)),
    OP(BEGIN,              F(0, 4, PRIMITIVE)),
    OP(COLOR_MASK,         U(3, 1), U(2, 1), U(1, 1), U(0, 1)),
    OP(END,                NONE),
    OP(SAVE_CONTEXT,       NONE),
    OP(RESTORE_CONTEXT,    NONE),
    OP(RETURN,             NONE),
    OP(MACRO,              U(0, 1)),
    OP(CLEAR,              U(2, 1), U(1, 1), U(0, 1)),
    OP(VERTEX_FORMAT,      U(0, 3)),
    OP(BITMAP_LAYOUT_H,    U(2, 2), U(0, 2)),
    OP(BITMAP_SIZE_H,      U(2, 2), U(0, 2)),
    OP(PALETTE_SOURCE,     F(0, 22, ADDRESS)),
    OP(VERTEX_TRANSLATE_X, S(0, 17)),
    OP(VERTEX_TRANSLATE_Y, S(0, 17)),
    OP(NOP,                NONE),
    OP(VERTEX2F,           S(15, 15), S(0, 15)),
    OP(VERTEX2II,          U(21, 9), U(12, 9), U(7, 5), U(0, 7)),
};

static const instruction ft80x_scissors[] = {
    OP(SCISSOR_XY,         U(9, 9), U(0, 9)),
    OP(SCISSOR_SIZE,       U(10, 10), U(0, 10)),
};

static const char *const value_names[FIELD_KINDS][FORMAT_L2 + 1] = {
    [FIELD_PRIMITIVE] = {NULL, "BITMAPS", "POINTS", "LINES", "LINE_STRIP", "EDGE_STRIP_R",
                         "EDGE_STRIP_L", "EDGE_STRIP_A", "EDGE_STRIP_B", "RECTS"},
    [FIELD_FORMAT] = {"ARGB1555", "L1", "L4", "L8", "RGB332", "ARGB2", "ARGB4", "RGB565",
                      "PALETTED", "TEXT8X8", "TEXTVGA", "BARGRAPH", NULL, NULL, "PALETTED565",
                      "PALETTED4444", "PALETTED8", "L2"},
    [FIELD_TEST] = {"NEVER", "LESS", "LEQUAL", "GREATER", "GEQUAL", "EQUAL", "NOTEQUAL", "ALWAYS"},
    [FIELD_BLEND] = {"ZERO", "ONE", "SRC_ALPHA", "DST_ALPHA", "ONE_MINUS_SRC_ALPHA",
                     "ONE_MINUS_DST_ALPHA"},
    [FIELD_STENCIL_OP] = {"ZERO", "KEEP", "REPLACE", "INCR", "DECR", "INVERT"},
    [FIELD_FILTER] = {"NEAREST", "BILINEAR"},
    [FIELD_WRAP] = {"BORDER", "REPEAT"},
};
// clang-format on

const instruction *instruction_at(const family *of, size_t index)
{
    if (of->id == FAMILY_FT80X && (index == DL_SCISSOR_XY || index == DL_SCISSOR_SIZE))
        return &ft80x_scissors[index - DL_SCISSOR_XY];
    return index < COUNT_OF(table) ? &table[index] : NULL;
}

bool instruction_supported(const family *of, dl_opcode opcode)
{
    return of->id != FAMILY_FT80X || opcode < DL_VERTEX_FORMAT || opcode > DL_NOP;
}

const char *instruction_value_name(field_kind kind, uint32_t value)
{
    return value < COUNT_OF(value_names[0]) ? value_names[kind][value] : NULL;
}

/* The instruction whose macro gives exactly this word. */
static const instruction *find(const family *of, uint32_t word)
{
    const instruction *op;
    size_t index = 0;
    while ((op = instruction_at(of, index)) && op->opcode != dl_opcode_of(word))
        index++;
    if (!op)
        return NULL;
    uint32_t rest = word ^ (uint32_t)op->opcode << 24;
    for (int i = 0; i < MAX_FIELDS; i++)
        rest &= ~(((1U << op->fields[i].bits) - 1) << op->fields[i].shift);
    return rest ? NULL : op;
}

const char *instruction_spell(const family *of, uint32_t word, char text[SPELLING_SIZE])
{
    const instruction *op = find(of, word);
    if (!op) {
        (void)snprintf(text, SPELLING_SIZE, "0x%08X", word);
        return text;
    }
    int at = snprintf(text, SPELLING_SIZE, "%s(", op->name);
    for (int i = 0; i < MAX_FIELDS && op->fields[i].bits; i++) {
        int shift = op->fields[i].shift, bits = op->fields[i].bits;
        field_kind kind = op->fields[i].kind;
        uint32_t value = bits_unsigned(word, shift, bits);
        const char *name = instruction_value_name(kind, value), *comma = i ? ", " : "";
        size_t room = SPELLING_SIZE - at;
        if (name)
            at += snprintf(text + at, room, "%s%s", comma, name);
        else if (kind == FIELD_SIGNED)
            at += snprintf(text + at, room, "%s%d", comma, bits_signed(word, shift, bits));
        else
            at +=
                snprintf(text + at, room, kind == FIELD_ADDRESS ? "%s0x%X" : "%s%u", comma, value);
    }
    (void)snprintf(text + at, SPELLING_SIZE - at, ")");
    return text;
}
