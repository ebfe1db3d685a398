#include "emu/board/signals.h"

#include <signal.h>
#include <stddef.h>
#include <unistd.h>

enum {
    GRACE_SECONDS = 3
};

static const int stops[] = {SIGINT, SIGTERM, SIGHUP, 0};
static const int crashes[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, 0};
static const int excesses[] = {SIGXFSZ, 0};

static atomic_int caught;
static atomic_int boards; /* that are open */
static void (*crash_handler)(void *self);
static void *crash_self;

static void on_stop(int number)
{
    if (caught)
        return;
    caught = number;
    alarm(GRACE_SECONDS);
}

static void on_crash(int number)
{
    signal(number, SIG_DFL);
    crash_handler(crash_self); // NOLINT(bugprone-signal-handler): the process is lost anyway
    raise(number);
}

/* The write fails instead, and is reported. */
static void on_excess(int number)
{
    (void)number;
}

static void exchange(const int *numbers, void (*from)(int), void (*to)(int))
{
    for (; *numbers; numbers++) {
        struct sigaction action;
        if (sigaction(*numbers, NULL, &action) == 0 && action.sa_handler == from)
            sigaction(*numbers, &(struct sigaction){.sa_handler = to}, NULL);
    }
}

const atomic_int *signals_catch(void)
{
    if (boards++)
        return &caught;
    caught = 0;
    exchange(stops, SIG_DFL, on_stop);
    exchange(excesses, SIG_DFL, on_excess);
    return &caught;
}

void signals_on_crash(void (*last_words)(void *self), void *self)
{
    exchange(crashes, on_crash, SIG_DFL);
    crash_handler = last_words;
    crash_self = self;
    if (last_words)
        exchange(crashes, SIG_DFL, on_crash);
}

void signals_release(void)
{
    if (--boards)
        return;
    if (caught)
        alarm(0);
    exchange(stops, on_stop, SIG_DFL);
    exchange(excesses, on_excess, SIG_DFL);
}
