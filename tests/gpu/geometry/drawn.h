/* What a figure draws, pixel by pixel. */
#ifndef TESTS_GPU_GEOMETRY_DRAWN_H
#define TESTS_GPU_GEOMETRY_DRAWN_H

#include "gpu/kernels/kernels.h"
#include "tests/support/suite.h"

enum {
    UNDRAWN = -1
};

typedef struct {
    dl_primitive primitive;
    vertex from, to;
    int32_t radius, alpha;
} drawing;

typedef int16_t drawn_lines[FIGURE_LINES][FIGURE_SCREEN];

/* Fills the window's columns of `to` with each pixel's alpha, or UNDRAWN. With `visible`, it goes
 * by blend_figure(), and so gives 0 for UNDRAWN. Fails the test if spans are out of order or
 * overlap.
 */
void draw_window(const kernels *k, const figure *f, bool visible, box window, drawn_lines to);

void add_kernel_tests(TCase *tests);

#endif
