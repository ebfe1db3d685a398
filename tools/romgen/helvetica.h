/* Fonts 20 to 25: the X Window System's 100 dpi Helvetica, which the chips hold bit for bit. */
#ifndef TOOLS_ROMGEN_HELVETICA_H
#define TOOLS_ROMGEN_HELVETICA_H

#include "tools/romgen/sheet.h"

/* `index` is 0 for font 20. */
void helvetica_draw(const workshop *shop, int index, const sheet *into);

#endif
