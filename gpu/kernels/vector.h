/* What the vector kernels share: their names, and arithmetic on four channels at once. */
#ifndef GPU_KERNELS_VECTOR_H
#define GPU_KERNELS_VECTOR_H

#include "gpu/kernels/kernels.h"
#include "gpu/kernels/lanes.h"

void KERNEL(clear)(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask);
void KERNEL(paint_spans)(const paint *p, const figure_spans *spans, int lines, const canvas *to);
void KERNEL(paint_block)(const paint *p, const block *from, const canvas *to);
void KERNEL(sample)(const bitmap *b, const uint8_t *memory, texture_point at, block *to);

/* Pixels with each channel in the upper byte of a half. */
typedef struct {
    halves red_blue, alpha_green;
} channels;

INLINE words channels_join(channels c)
{
    return (words)(c.red_blue >> 8 | (c.alpha_green & 0xFF00));
}

/* A weight w is held as 257 * w. For all bytes c and w, c * w / 255 rounded down is the top byte of
 * the 32-bit product (256 * c + 1) * (257 * w). */
INLINE channels channels_scale(words pixels, halves red_blue, halves alpha_green)
{
    return (channels){lanes_multiply_high((halves)pixels << 8 | 1, red_blue),
                      lanes_multiply_high(((halves)pixels & 0xFF00) | 1, alpha_green)};
}

INLINE words pixels_mix(words p, halves p_weight, words q, halves q_weight)
{
    channels a = channels_scale(p, p_weight, p_weight), b = channels_scale(q, q_weight, q_weight);
    return channels_join((channels){lanes_add_bytes(a.red_blue, b.red_blue),
                                    lanes_add_bytes(a.alpha_green, b.alpha_green)});
}

#endif
