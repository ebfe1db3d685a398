/* The bitmap transform that three pairs of points define. */
#ifndef COPROC_WIDGETS_MATRIX_H
#define COPROC_WIDGETS_MATRIX_H

#include "coproc/widgets/widgets.h"

/* Writes BITMAP_TRANSFORM_A to _F so that three screen pixels show three texels. Both are given
 * as x, y, x, y, x, y, of 16 bits (a pixel may have 18). If the pixels lie on one line, every pixel
 * shows the first texel and the result is false. */
bool matrix_fit(canvas *c, const int32_t pixels[6], const int32_t texels[6]);

/* The row of a matrix that turns three points, given as above, into target[0], [2] and [4], with up
 * to 16 `bits` of fraction. False if the points lie on one line. */
bool matrix_solve_row(const int32_t pixels[6], const int32_t *target, int bits, int64_t row[3]);

#endif
