/* The handler that attachInterrupt() puts on the pin of INT_N. */
#ifndef EMU_ARDUINO_RUNTIME_INTERRUPTS_H
#define EMU_ARDUINO_RUNTIME_INTERRUPTS_H

#include <stdbool.h>

bool interrupts_have_handler(void);

/* Runs the handler if this level, or an edge that is still pending, calls for it. */
void interrupts_see_level(bool low);

#endif
