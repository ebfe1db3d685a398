/* Fonts 26 to 34. The chips hold an early Roboto; today's stands in, so glyphs are near, not equal.
 */
#ifndef TOOLS_ROMGEN_ROBOTO_H
#define TOOLS_ROMGEN_ROBOTO_H

#include "core/part.h"
#include "tools/romgen/sheet.h"

/* `index` is 0 for font 26. */
void roboto_draw(const workshop *shop, const family *of, int index, const sheet *into);

#endif
