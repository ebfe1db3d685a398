/* Lets a run that is interrupted end in good order. Signals that the firmware handles or ignores
 * stay its own. */
#ifndef EMU_BOARD_SIGNALS_H
#define EMU_BOARD_SIGNALS_H

#include <stdatomic.h>

/* Returns where the number of the first SIGINT, SIGTERM or SIGHUP will be put. A process that has
 * not called signals_release() a few seconds after that is stuck, and is ended. */
const atomic_int *signals_catch(void);

/* Calls `last_words` if the process crashes, which it then goes on to do. NULL stops that. */
void signals_on_crash(void (*last_words)(void *self), void *self);

void signals_release(void);

#endif
