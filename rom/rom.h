/* The ROM of each family: font metrics, glyphs and the widgets' ramps, at the chip's addresses. */
#ifndef ROM_ROM_H
#define ROM_ROM_H

#include "core/part.h"

/* Unpacks the ROM into `memory`, the zeroed flat view of core/part.h. False if out of memory. */
bool rom_load(const family *of, uint8_t *memory);

#endif
