/* The output stage, and the panel behind it: what a person sees of the pixels drawn.
 *
 * Not modelled: the panel's gamma and response time, and the backlight's flicker. The dither
 * pattern and the brightness curve are ours. */
#ifndef GPU_OUTPUT_H
#define GPU_OUTPUT_H

#include "core/core.h"

enum {
    WIRING_ANY = -1
};

/* Everything that decides it. Equal bytes mean equal results. */
typedef struct {
    uint32_t brightness; /* 0 to 256 */
    uint32_t outbits, dither, swizzle, wiring, pin_bits;
} output_stage;

typedef enum {
    OUTPUT_LIT,
    OUTPUT_NO_CLOCK,
    OUTPUT_DISP_LOW,
    OUTPUT_NO_BACKLIGHT,
} output_state;

output_state output_state_of(const core *c);

/* `wiring` is the REG_SWIZZLE that suits the panel. */
output_stage output_stage_of(const core *c, int wiring);

/* For each place in the dither pattern and each channel, what a value adds to the colour seen. */
typedef struct {
    uint32_t seen[4][3][256];
} output_tables;

void output_prepare(output_tables *tables, const output_stage *stage);

/* Turns line `y` of a frame into 0xFFRRGGBB as seen. */
void output_line(const output_tables *tables, const uint32_t *drawn, uint32_t *shown, int width,
                 int y);

#endif
