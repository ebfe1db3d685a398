#include "emu/spidev/handlers.h"

#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <unistd.h>

static struct sigaction programs[NSIG];
static atomic_bool taken_over;

static void intercept(int number, siginfo_t *info, void *context);
static void wrap(int number);

HOOK(int, sigaction, (int number, const struct sigaction *action, struct sigaction *old))
{
    int result = REAL(sigaction)(number, action, old);
    if (result == 0 && old && old->sa_sigaction == intercept)
        *old = programs[number];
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
    if (is_fault(number) || REAL(sigaction)(number, NULL, &action) != 0 ||
        action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN ||
        action.sa_sigaction == intercept)
        return;
    programs[number] = action;
    install(number);
}

void handlers_take_over(void)
{
    taken_over = true;
    for (int number = 1; number < NSIG; number++)
        wrap(number);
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
