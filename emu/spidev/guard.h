/* Tells the program's calls from those of the emulator, which runs in the same process and must
 * see the system as it is. */
#ifndef EMU_SPIDEV_GUARD_H
#define EMU_SPIDEV_GUARD_H

#include <stdbool.h>

/* Whether the caller is the program. Never in one that links libeveline_host, which needs no
 * help. */
bool guard_outside(void);

/* Between these the thread is the emulator's, as are the threads that it starts. They may be
 * nested. */
void guard_enter(void);
void guard_leave(void);

/* The same, and holds the devices for this thread alone. Not nested in one another. */
void guard_lock(void);
void guard_unlock(void);

/* If the thread is the emulator's: true, and guard_leave() will unblock that signal. */
bool guard_put_off(int signal_number);

/* Whether a signal has been put off. */
bool guard_interrupted(void);

/* Whether the program has no other thread, and whether all its others are blocked. */
bool guard_alone(void);
bool guard_others_idle(void);

/* True in a child of vfork(), which shares our memory but not our descriptors. */
bool guard_borrowed(void);

#endif
