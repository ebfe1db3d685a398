/* What the vector kernels share: their names, and arithmetic on four channels at once. */
#ifndef GPU_KERNELS_VECTOR_H
#define GPU_KERNELS_VECTOR_H

#include "gpu/kernels/kernels.h"
#include "gpu/kernels/lanes.h"

#include <stdalign.h>

enum {
    BLOCK_WIDTH = STAMP_SIDE, /* small enough for a block to stay in the first-level cache */
    BLOCK_STRIDE = BLOCK_WIDTH + LANES,
};

/* A bitmap's samples for a box of pixels, as 0xAARRGGBB. */
typedef struct {
    alignas(words) uint32_t texels[FIGURE_LINES][BLOCK_STRIDE];
    int width, lines;
} block;

/* The members of `kernels`. */
void KERNEL(clear)(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask);
void KERNEL(cover)(const figure *f, figure_piece piece, const box *window, figure_spans *spans);
void KERNEL(paint_spans)(const paint *p, const figure_spans *spans, int lines, const canvas *to);
void KERNEL(blend_figure)(const paint *p, const figure *f, const box *window, figure_spans *spans,
                          const canvas *to);
void KERNEL(draw_bitmap)(const paint *p, const bitmap *b, const uint8_t *memory, texture_point at,
                         int width, int lines, const canvas *to);
size_t KERNEL(make_stamp)(const bitmap *b, uint32_t color, const uint8_t *memory, int width,
                          int height, stamp *to);
void KERNEL(paint_stamp)(const stamp *s, int first, int end, uint32_t *to);

/* Fills the block with the samples from `at` onwards. */
void KERNEL(sample)(const bitmap *b, const uint8_t *memory, texture_point at, block *to);

/* The same by the slowest way, for a texture that has a width. */
void KERNEL(gather)(const bitmap *b, const uint8_t *memory, texture_point at, block *to);

/* A block of one line is repeated on all `lines`. */
void KERNEL(paint_block)(const paint *p, const block *from, int lines, const canvas *to);

/* Draws only the flat runs, in the default state. */
void KERNEL(blend_flats)(const figure_spans *spans, int lines, uint32_t rgb, uint32_t *to);

/* Draws each line with one texel. */
void KERNEL(paint_lines)(const paint *p, const uint32_t *texels, int width, int lines,
                         const canvas *to);

/* Pixels with each channel in the upper byte of a half. The lower bytes mean nothing. */
typedef struct {
    halves red_blue, alpha_green;
} channels;

INLINE words channels_join(channels c)
{
    return (words)(c.red_blue >> 8 | (c.alpha_green & 0xFF00));
}

INLINE channels channels_split(words pixels)
{
    return (channels){(halves)pixels << 8, (halves)pixels};
}

/* A weight w is held as 257 * w. For all bytes c and w, c * w / 255 rounded down is the top byte of
 * the 32-bit product (256 * c + 1) * (257 * w). */
INLINE channels channels_scale(channels c, halves red_blue, halves alpha_green)
{
    return (channels){lanes_multiply_high((c.red_blue & 0xFF00) | 1, red_blue),
                      lanes_multiply_high((c.alpha_green & 0xFF00) | 1, alpha_green)};
}

INLINE channels channels_mix(channels p, halves p_weight, channels q, halves q_weight)
{
    channels a = channels_scale(p, p_weight, p_weight), b = channels_scale(q, q_weight, q_weight);
    return (channels){lanes_add_bytes(a.red_blue, b.red_blue),
                      lanes_add_bytes(a.alpha_green, b.alpha_green)};
}

INLINE words pixels_scale(words pixels, halves weight)
{
    return channels_join(channels_scale(channels_split(pixels), weight, weight));
}

INLINE words pixels_tint(words pixels, uint32_t color)
{
    return channels_join(channels_scale(channels_split(pixels),
                                        (halves)lanes_all((color & 0xFF00FF) * 257),
                                        (halves)lanes_all((color >> 8 & 0xFF00FF) * 257)));
}

INLINE words pixels_mix(words p, halves p_weight, words q, halves q_weight)
{
    return channels_join(channels_mix(channels_split(p), p_weight, channels_split(q), q_weight));
}

#endif
