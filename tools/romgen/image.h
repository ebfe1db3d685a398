/* Lays out one family's ROM: glyphs, metric blocks, root pointer and ramps. */
#ifndef TOOLS_ROMGEN_IMAGE_H
#define TOOLS_ROMGEN_IMAGE_H

#include "core/part.h"
#include "tools/romgen/source.h"

/* `memory` is the zeroed address space. */
void image_build(const workshop *shop, const family *of, uint8_t *memory);

#endif
