/* The bitmap transform that three pairs of points define. */
#ifndef COPROC_WIDGETS_MATRIX_H
#define COPROC_WIDGETS_MATRIX_H

#include "coproc/widgets/widgets.h"

/* Writes BITMAP_TRANSFORM_A to _F so that three screen pixels show three texels. Both are given
 * as x, y, x, y, x, y, of 16 bits (a pixel may have 18). If the pixels lie on one line, every pixel
 * shows the first texel and the result is false. */
bool matrix_fit(canvas *c, const int32_t pixels[6], const int32_t texels[6]);

#endif
