#include "gpu/kernels/vector.h"

#define QUOTED(name) QUOTE(name)
#define QUOTE(name) #name

const kernels KERNEL(kernels) = {
    .name = QUOTED(LEVEL),
    .clear = KERNEL(clear),
    .cover = figure_cover,
    .paint_spans = KERNEL(paint_spans),
    .sample = KERNEL(sample),
    .paint_block = KERNEL(paint_block),
};
