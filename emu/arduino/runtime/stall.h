/* Keeps time going in a loop that calls nothing: sketches end in `for (;;);`, or spin on a flag
 * that a handler sets. Ordinary code takes no time, so it gives the same frames with any compiler.
 */
#ifndef EMU_ARDUINO_RUNTIME_STALL_H
#define EMU_ARDUINO_RUNTIME_STALL_H

void stall_watch(void);

/* The sketch has made a call that takes time. */
void stall_forget(void);

#endif
