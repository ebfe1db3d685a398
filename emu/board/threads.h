/* Threads of ours inside a firmware's process. */
#ifndef EMU_BOARD_THREADS_H
#define EMU_BOARD_THREADS_H

#include <pthread.h>
#include <stdbool.h>

/* The thread, and those that it starts, take no signals: they are meant for the firmware. */
bool thread_start(pthread_t *thread, void *(*run)(void *self), void *self);

#endif
