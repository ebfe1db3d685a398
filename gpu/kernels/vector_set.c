#include "gpu/kernels/vector.h"

#define QUOTED(name) QUOTE(name)
#define QUOTE(name) #name

const kernels KERNEL(kernels) = {
    .name = QUOTED(LEVEL),
    .clear = KERNEL(clear),
    .cover = KERNEL(cover),
    .paint_spans = KERNEL(paint_spans),
    .blend_figure = KERNEL(blend_figure),
    .draw_bitmap = KERNEL(draw_bitmap),
    .make_stamp = KERNEL(make_stamp),
    .paint_stamp = KERNEL(paint_stamp),
};
