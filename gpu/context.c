#include "gpu/context.h"

#include "core/bits.h"

void context_reset(context *c)
{
    *c = (context){
        .paint = {.color = UINT32_MAX,
                  .color_mask = UINT32_MAX,
                  .source_factor = BLEND_SRC_ALPHA,
                  .target_factor = BLEND_ONE_MINUS_SRC_ALPHA,
                  .alpha_test = TEST_ALWAYS,
                  .stencil_test = TEST_ALWAYS,
                  .stencil_test_mask = 255,
                  .stencil_fail = STENCIL_KEEP,
                  .stencil_pass = STENCIL_KEEP,
                  .stencil_mask = 255,
                  .tag = 255,
                  .tag_mask = true},
        .point_size = 16,
        .line_width = 16,
        .scissor_width = 2048,
        .scissor_height = 2048,
        .transform = {.a = 256, .e = 256},
        .vertex_fraction = 4,
    };
}

static uint8_t field(uint32_t word, int shift, int width)
{
    return (uint8_t)bits_unsigned(word, shift, width);
}

static uint32_t with_rgb(uint32_t color, uint32_t word)
{
    return (color & 0xFF000000) | (word & 0xFFFFFF);
}

static uint32_t with_alpha(uint32_t color, uint32_t word)
{
    return (color & 0xFFFFFF) | word << 24;
}

void context_apply(context *c, const family *of, uint32_t word)
{
    paint *p = &c->paint;
    int scissor_bits = of->id == FAMILY_FT80X ? 9 : 11;
    switch (dl_opcode_of(word)) {
    case DL_COLOR_RGB:
        p->color = with_rgb(p->color, word);
        break;
    case DL_COLOR_A:
        p->color = with_alpha(p->color, word);
        break;
    case DL_COLOR_MASK:
        p->color_mask = (word & 1) * 0xFF000000 | (word >> 3 & 1) * 0xFF0000 |
                        (word >> 2 & 1) * 0xFF00 | (word >> 1 & 1) * 0xFF;
        break;
    case DL_BLEND_FUNC:
        p->source_factor = field(word, 3, 3);
        p->target_factor = field(word, 0, 3);
        break;
    case DL_ALPHA_FUNC:
        p->alpha_test = field(word, 8, 3);
        p->alpha_ref = field(word, 0, 8);
        break;
    case DL_STENCIL_FUNC:
        p->stencil_test = field(word, 16, 3);
        p->stencil_ref = field(word, 8, 8);
        p->stencil_test_mask = field(word, 0, 8);
        break;
    case DL_STENCIL_OP:
        p->stencil_fail = field(word, 3, 3);
        p->stencil_pass = field(word, 0, 3);
        break;
    case DL_STENCIL_MASK:
        p->stencil_mask = field(word, 0, 8);
        break;
    case DL_TAG:
        p->tag = field(word, 0, 8);
        break;
    case DL_TAG_MASK:
        p->tag_mask = word & 1;
        break;
    case DL_CLEAR_COLOR_RGB:
        c->clear_color = with_rgb(c->clear_color, word);
        break;
    case DL_CLEAR_COLOR_A:
        c->clear_color = with_alpha(c->clear_color, word);
        break;
    case DL_CLEAR_STENCIL:
        c->clear_stencil = field(word, 0, 8);
        break;
    case DL_CLEAR_TAG:
        c->clear_tag = field(word, 0, 8);
        break;
    case DL_BITMAP_HANDLE:
        c->handle = field(word, 0, 5);
        break;
    case DL_CELL:
        c->cell = field(word, 0, 7);
        break;
    case DL_POINT_SIZE:
        c->point_size = bits_unsigned(word, 0, 13);
        break;
    case DL_LINE_WIDTH:
        c->line_width = bits_unsigned(word, 0, 12);
        break;
    case DL_SCISSOR_XY:
        c->scissor_x = bits_unsigned(word, scissor_bits, scissor_bits);
        c->scissor_y = bits_unsigned(word, 0, scissor_bits);
        break;
    case DL_SCISSOR_SIZE:
        c->scissor_width = bits_unsigned(word, scissor_bits + 1, scissor_bits + 1);
        c->scissor_height = bits_unsigned(word, 0, scissor_bits + 1);
        break;
    case DL_BITMAP_TRANSFORM_A:
        c->transform.a = bits_signed(word, 0, 17);
        break;
    case DL_BITMAP_TRANSFORM_B:
        c->transform.b = bits_signed(word, 0, 17);
        break;
    case DL_BITMAP_TRANSFORM_C:
        c->transform.c = bits_signed(word, 0, 24);
        break;
    case DL_BITMAP_TRANSFORM_D:
        c->transform.d = bits_signed(word, 0, 17);
        break;
    case DL_BITMAP_TRANSFORM_E:
        c->transform.e = bits_signed(word, 0, 17);
        break;
    case DL_BITMAP_TRANSFORM_F:
        c->transform.f = bits_signed(word, 0, 24);
        break;
    case DL_PALETTE_SOURCE:
        c->palette = word & ADDRESS_MASK;
        break;
    case DL_VERTEX_FORMAT:
        c->vertex_fraction = field(word, 0, 3);
        break;
    case DL_VERTEX_TRANSLATE_X:
        c->translate_x = bits_signed(word, 0, 17);
        break;
    case DL_VERTEX_TRANSLATE_Y:
        c->translate_y = bits_signed(word, 0, 17);
        break;
    default:
        break;
    }
}
