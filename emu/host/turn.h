/* A lock for something that one thread takes for every SPI byte, and others seldom. Unopposed, it
 * costs one atomic exchange: half of what a mutex does, which is most of a byte's time. */
#ifndef EMU_HOST_TURN_H
#define EMU_HOST_TURN_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <time.h>

enum {
    TURN_RETRY_NS = 50000
};

typedef struct {
    atomic_bool taken;
    atomic_int waiting;
    pthread_mutex_t queue; /* held by the waiter whose turn is next */
} turn;

/* Fails while another thread waits, so that a busy one cannot starve it. */
static inline bool turn_try(turn *t)
{
    return !atomic_load_explicit(&t->waiting, memory_order_relaxed) &&
           !atomic_exchange_explicit(&t->taken, true, memory_order_acquire);
}

static inline void turn_take(turn *t)
{
    if (turn_try(t))
        return;
    t->waiting++;
    pthread_mutex_lock(&t->queue);
    while (atomic_exchange_explicit(&t->taken, true, memory_order_acquire))
        nanosleep(&(struct timespec){.tv_nsec = TURN_RETRY_NS}, NULL);
    pthread_mutex_unlock(&t->queue);
    t->waiting--;
}

static inline void turn_end(turn *t)
{
    atomic_store_explicit(&t->taken, false, memory_order_release);
}

#endif
