/* The whole window: the picture, what lies over it, and the inspector. */
#ifndef EMU_WINDOW_PAINT_H
#define EMU_WINDOW_PAINT_H

#include "emu/window/canvas.h"
#include "emu/window/controls.h"

void paint_window(canvas *c, const showing *s, const requests *asked, const controls *input);

#endif
