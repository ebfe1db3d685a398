#include "emu/spidev/handlers.h"

#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <unistd.h>

static const int stops[] = {SIGINT, SIGTERM, SIGHUP, 0};
static struct sigaction programs[NSIG];
static sighandler_t boards[NSIG];
static atomic_bool taken_over;

static void intercept(int number, siginfo_t *info, void *context);
static void wrap(int number);

HOOK(int, sigaction, (int number, const struct sigaction *action, struct sigaction *old))
{
    int result = REAL(sigaction)(number, action, old);
    if (result == 0 && old && old->sa_sigaction == intercept)
        *old = programs[number];
    else if (result == 0 && old && old->sa_handler == boards[number] && guard_outside())
        old->sa_handler = SIG_DFL;
    if (result == 0 && action && taken_over && guard_outside())
        wrap(number);
    return result;
}

static void install(int number)
{
    struct sigaction ours = programs[number];
    ours.sa_sigaction = intercept;
    ours.sa_flags |= SA_SIGINFO;
    REAL(sigaction)(number, &ours, NULL);
}

/* One that must wait is sent again, and stays blocked until guard_leave(). */
static void intercept(int number, siginfo_t *info, void *context)
{
    const struct sigaction *program = &programs[number];
    if (guard_put_off(number)) {
        int saved_errno = errno;
        sigset_t only;
        sigemptyset(&only);
        sigaddset(&only, number);
        pthread_sigmask(SIG_BLOCK, &only, NULL); /* in case of SA_NODEFER */
        sigaddset(&((ucontext_t *)context)->uc_sigmask, number);
        if (program->sa_flags & SA_RESETHAND)
            install(number);
        syscall(SYS_rt_tgsigqueueinfo, getpid(), gettid(), number, info);
        errno = saved_errno;
    } else if (program->sa_flags & SA_SIGINFO) {
        program->sa_sigaction(number, info, context);
    } else {
        program->sa_handler(number);
    }
}

static bool is_fault(int number)
{
    return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL ||
           number == SIGABRT || number == SIGTRAP || number == SIGSYS;
}

static void wrap(int number)
{
    struct sigaction action;
    if (is_fault(number) || REAL(sigaction)(number, NULL, &action) != 0)
        return;
    if (action.sa_handler == SIG_DFL && boards[number]) {
        REAL(sigaction)(number, &(struct sigaction){.sa_handler = boards[number]}, NULL);
    } else if (action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN &&
               action.sa_sigaction != intercept) {
        programs[number] = action;
        install(number);
    }
}

void handlers_take_over(void (*open_board)(void))
{
    struct sigaction saved[sizeof stops / sizeof *stops], found;
    for (int number = 1; number < NSIG; number++)
        wrap(number);
    /* The board takes only signals that have no handler. */
    sigset_t held, before;
    sigemptyset(&held);
    for (int i = 0; stops[i]; i++)
        sigaddset(&held, stops[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    for (int i = 0; stops[i]; i++)
        REAL(sigaction)(stops[i], &(struct sigaction){.sa_handler = SIG_DFL}, &saved[i]);
    open_board();
    for (int i = 0; stops[i]; i++) {
        REAL(sigaction)(stops[i], saved[i].sa_handler == SIG_DFL ? NULL : &saved[i], &found);
        boards[stops[i]] = found.sa_handler;
    }
    taken_over = true;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

/* The board that would answer a signal is not in a forked child. */
void handlers_after_fork(void)
{
    for (const int *number = stops; *number; number++) {
        struct sigaction action;
        if (REAL(sigaction)(*number, NULL, &action) == 0 && action.sa_handler == boards[*number])
            REAL(sigaction)(*number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
        boards[*number] = NULL;
    }
}

static sighandler_t set_handler(sighandler_t (*real)(int, sighandler_t), int number,
                                sighandler_t handler)
{
    struct sigaction old;
    if (!taken_over || !guard_outside() || hook_sigaction(number, NULL, &old) != 0)
        return real(number, handler);
    if (real(number, handler) == SIG_ERR)
        return SIG_ERR;
    wrap(number);
    return old.sa_handler;
}

HOOK(sighandler_t, signal, (int number, sighandler_t handler))
{
    return set_handler(REAL(signal), number, handler);
}

/* What signal() becomes in strict ISO C. */
HOOK(sighandler_t, __sysv_signal, (int number, sighandler_t handler))
{
    return set_handler(REAL(__sysv_signal), number, handler);
}
