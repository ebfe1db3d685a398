/* Draws the inspector: the bar of line costs beside the picture, and the panel below it. */
#ifndef EMU_WINDOW_INSPECTOR_H
#define EMU_WINDOW_INSPECTOR_H

#include "emu/window/canvas.h"
#include "emu/window/exchange.h"

void inspector_paint(canvas *c, const showing *s, const requests *asked, const layout *l);

#endif
