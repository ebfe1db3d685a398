#include "emu/arduino/runtime/stall.h"

#include "emu/arduino/runtime/machine.h"

#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <ucontext.h>

enum {
    BLOCKS_UNTIL_STALLED = 1 << 20,
    BLOCKS_PER_MS = 1000, /* about an Uno's pace */
    LOOK_PERIOD_US = 20000
};

static uint32_t blocks_since_call;

void stall_forget(void)
{
    blocks_since_call = 0;
}

/* Code compiled with -fsanitize-coverage=trace-pc calls this in every basic block. */
EVELINE_API void __sanitizer_cov_trace_pc(void);
void __sanitizer_cov_trace_pc(void)
{
    if (++blocks_since_call < BLOCKS_UNTIL_STALLED)
        return;
    machine_spend(BOARD_MS);
    blocks_since_call = BLOCKS_UNTIL_STALLED - BLOCKS_PER_MS;
}

static bool jumps_to_itself(const mcontext_t *context)
{
    const uint8_t *code = NULL;
#if defined(__x86_64__)
    memcpy(&code, &context->gregs[REG_RIP], sizeof code);
    return code[0] == 0xEB && code[1] == 0xFE;
#elif defined(__aarch64__)
    memcpy(&code, &context->pc, sizeof code);
    return memcmp(code, "\0\0\0\x14", 4) == 0;
#else
    return context && code;
#endif
}

/* GCC leaves the call out of an empty block. Such a loop holds no lock and will never end, so this
 * handler may take its place for good, and it does not matter when the signal comes. */
static void look_for_empty_loop(int number, siginfo_t *info, void *context)
{
    (void)number, (void)info;
    if (jumps_to_itself(&((ucontext_t *)context)->uc_mcontext))
        for (;;)
            machine_spend(BOARD_MS);
}

void stall_watch(void)
{
    /* An interrupt handler that runs from there may end in such a loop too. */
    struct sigaction action = {.sa_sigaction = look_for_empty_loop,
                               .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER};
    struct timeval period = {.tv_usec = LOOK_PERIOD_US};
    if (sigaction(SIGVTALRM, &action, NULL) == 0)
        setitimer(ITIMER_VIRTUAL, &(struct itimerval){period, period}, NULL);
}
