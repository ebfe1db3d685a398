/* The process's emulators, their lock, and the thread that keeps them running and calls back.
 *
 * The interface has no delay function, so chips follow real time. Under `eveline run --headless`
 * the preloaded library brings the program's sleeps here instead, and time is virtual. */
#ifndef EMU_BT8XXEMU_RACK_H
#define EMU_BT8XXEMU_RACK_H

#include "emu/bt8xxemu/emulator.h"

void rack_lock(void);
void rack_unlock(void);

/* The rest need the lock. */

/* False if there is no room, or no thread to be had. */
bool rack_add(emulator *e);

/* Returns once no callback of the emulator's runs, unless the caller is that callback. */
void rack_stop(emulator *e);

/* Frees it, if it has been destroyed and is out of use. */
void rack_sweep(emulator *e);

/* Brings a running chip up to date, before the firmware looks at it. */
void rack_catch_up(emulator *e);

/* Releases the lock after the firmware's call. If that has ended the run, and the program would not
 * notice, the process exits. */
void rack_leave(emulator *e);

/* Whether chips follow real time. */
bool rack_is_real(void);

#endif
