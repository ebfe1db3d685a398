#include "emu/board/threads.h"

#include <semaphore.h>
#include <signal.h>

typedef struct {
    void *(*run)(void *self);
    void *self;
    sem_t running;
} launch;

static void *begin(void *argument)
{
    launch *l = argument;
    void *(*run)(void *self) = l->run;
    void *self = l->self;
    sem_post(&l->running);
    return run(self);
}

/* A thread that is still starting may hold a sanitizer's allocator. If the firmware forked just
 * then, its child would wait for that lock for ever. */
bool thread_start(pthread_t *thread, void *(*run)(void *self), void *self)
{
    launch l = {.run = run, .self = self};
    sem_init(&l.running, 0, 0);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    bool started = pthread_create(thread, NULL, begin, &l) == 0;
    while (started && sem_wait(&l.running) != 0)
        continue;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    sem_destroy(&l.running);
    return started;
}
