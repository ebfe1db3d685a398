#include "emu/spidev/guard.h"

#include "emu/board/witness.h"
#include "emu/spidev/hook.h"

#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static _Thread_local struct {
    volatile sig_atomic_t depth;
    bool locked;
    int cancel_state;         /* the program's own */
    _Atomic uint64_t put_off; /* a bit for each signal, from 1 */
} self __attribute__((tls_model("initial-exec")));

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_int other_threads;
static bool dormant;
static pid_t process;

static void after_fork(void)
{
    lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    process = getpid();
    other_threads = 0;
}

__attribute__((constructor)) static void start(void)
{
    process = getpid();
    dormant = dlsym(RTLD_DEFAULT, "eveline_host_select");
    dlerror(); /* the program is not to find our failure there */
    pthread_atfork(NULL, NULL, after_fork);
    witness_tell(WITNESS_PRELOADED, "");
}

bool guard_outside(void)
{
    return !self.depth && !dormant;
}

bool guard_borrowed(void)
{
    return process && getpid() != process;
}

void guard_enter(void)
{
    /* A thread that is cancelled here would take our locks with it. */
    if (!self.depth++)
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &self.cancel_state);
}

static void let_signals_in(void)
{
    sigset_t waiting;
    sigemptyset(&waiting);
    uint64_t bits = atomic_exchange(&self.put_off, 0);
    for (int number = 1; bits; number++, bits >>= 1)
        if (bits & 1)
            sigaddset(&waiting, number);
    pthread_sigmask(SIG_UNBLOCK, &waiting, NULL);
}

void guard_leave(void)
{
    if (self.depth == 1)
        pthread_setcancelstate(self.cancel_state, NULL);
    if (!--self.depth && self.put_off)
        let_signals_in();
}

bool guard_put_off(int signal_number)
{
    if (self.depth)
        self.put_off |= UINT64_C(1) << (signal_number - 1);
    return self.depth;
}

bool guard_interrupted(void)
{
    return self.put_off;
}

void guard_lock(void)
{
    guard_enter();
    pthread_mutex_lock(&lock);
    self.locked = true;
}

void guard_unlock(void)
{
    self.locked = false;
    pthread_mutex_unlock(&lock);
    guard_leave();
}

/* The emulator ends the run by exit(), whose handlers are the program's again. */
HOOK(void, exit, (int status))
{
    if (self.locked)
        guard_unlock();
    while (self.depth)
        guard_leave();
    REAL(exit)(status);
}

typedef struct {
    void *(*run)(void *argument);
    void *argument;
    bool ours;
} thread_plan;

static void count_out(void *plan)
{
    other_threads -= !((thread_plan *)plan)->ours;
    free(plan);
}

static void *run_thread(void *argument)
{
    thread_plan *plan = argument;
    void *volatile result = NULL;
    if (plan->ours)
        guard_enter();
    pthread_cleanup_push(count_out, plan);
    result = plan->run(plan->argument);
    pthread_cleanup_pop(true);
    return result;
}

HOOK(int, pthread_create,
     (pthread_t * thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument))
{
    if (dormant)
        return REAL(pthread_create)(thread, attributes, run, argument);
    thread_plan *plan = malloc(sizeof *plan);
    if (!plan)
        return EAGAIN;
    *plan = (thread_plan){run, argument, self.depth};
    other_threads += !plan->ours;
    int error = REAL(pthread_create)(thread, attributes, run_thread, plan);
    if (error)
        count_out(plan);
    return error;
}

bool guard_alone(void)
{
    return !other_threads;
}

static bool is_running(const char *task)
{
    char path[NAME_MAX + 32], status[128] = "";
    snprintf(path, sizeof path, "/proc/self/task/%s/stat", task);
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return false;
    const char *name_end = read(fd, status, sizeof status - 1) > 0 ? strrchr(status, ')') : NULL;
    close(fd);
    return name_end && (name_end[2] == 'R' || name_end[2] == 'D');
}

/* Threads block in too many ways for hooks to follow, so the kernel is asked. */
bool guard_others_idle(void)
{
    if (guard_alone())
        return true;
    DIR *tasks = opendir("/proc/self/task");
    if (!tasks)
        return false;
    bool idle = true;
    for (const struct dirent *task; idle && (task = readdir(tasks));) {
        long id = strtol(task->d_name, NULL, 10);
        idle = !id || id == gettid() || !is_running(task->d_name);
    }
    closedir(tasks);
    return idle;
}
