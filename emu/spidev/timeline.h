/* The program's time. It is the system's until a board is followed, and then that board's. */
#ifndef EMU_SPIDEV_TIMELINE_H
#define EMU_SPIDEV_TIMELINE_H

#include "emu/spidev/preload.h"

#include <time.h>

#define TIMELINE_FOREVER (UINT64_MAX / 2)

void timeline_follow(virtual_clock clock);

/* Whether the caller is the program, and its time is virtual. */
bool timeline_applies(void);

/* False for clocks that count processor time, which stay the system's. */
bool timeline_keeps(clockid_t id);

/* A clock's virtual reading. */
uint64_t timeline_read(clockid_t id);

/* Notes a reading that the program took from the system. Virtual time starts there, so that the
 * interval from a start-up time stamp is the same on every run. */
void timeline_seen(clockid_t id, const struct timespec *reading);

/* Returns the time left, which is 0 unless a signal cut the sleep short. */
uint64_t timeline_sleep(uint64_t nanoseconds);

/* Lets time pass at once, whatever other threads are doing. */
void timeline_skip(uint64_t nanoseconds);

/* Saturates at TIMELINE_FOREVER; negative times are 0. */
uint64_t timeline_from_timespec(const struct timespec *time);
struct timespec timeline_to_timespec(uint64_t nanoseconds);

#endif
