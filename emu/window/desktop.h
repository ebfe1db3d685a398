/* The window itself, with its thread and its sound device. */
#ifndef EMU_WINDOW_DESKTOP_H
#define EMU_WINDOW_DESKTOP_H

#include "emu/window/exchange.h"

typedef struct desktop desktop;

/* NULL, with the reason printed, if no window can be had. */
desktop *desktop_open(exchange *shared, const char *title);
void desktop_close(desktop *d);

/* Makes the open window look at the exchange. */
void desktop_wake(desktop *d);

#endif
