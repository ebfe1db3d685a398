/* A program as the firmware. It opens the board itself, through libeveline_host or the preloaded
 * spidev library, and finds the options in its environment. */
#include "emu/board/module.h"
#include "emu/board/report.h"
#include "emu/board/witness.h"
#include "tools/cli/firmware.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SIGNALLED = 128
};

static bool prepend(const char *variable, const char *item)
{
    const char *old = getenv(variable);
    char *value;
    if (asprintf(&value, "%s%s%s", item, old && *old ? ":" : "", old ? old : "") < 0)
        return false;
    bool done = setenv(variable, value, 1) == 0;
    free(value);
    return done;
}

static bool preload(void)
{
    char path[PATH_MAX];
    int fd = module_path("spidev.so", path, sizeof path) ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (fd < 0)
        return false;
    /* LD_PRELOAD has no way to quote its separators. */
    if (strpbrk(path, " :"))
        snprintf(path, sizeof path, "/proc/%d/fd/%d", (int)getpid(), fd);
    else
        close(fd);
    /* AddressSanitizer refuses to start behind a preloaded library, although it works there. */
    return prepend("LD_PRELOAD", path) && prepend("ASAN_OPTIONS", "verify_asan_link_order=0");
}

static void become_program(char *const *words)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    execvp(words[0], words);
    int cause = errno;
    if (cause == ENOENT && !strchr(words[0], '/') && access(words[0], F_OK) == 0)
        report_error("%s is not along PATH; for the file here, write ./%s", words[0], words[0]);
    else
        report_error("cannot run %s: %s", words[0], strerror(cause));
    witness_tell(WITNESS_NOT_STARTED, "");
    _exit(STATUS_USAGE);
}

/* Passes on the signals that a process sends us; a terminal's reach the program by themselves. */
static int attend(pid_t program, const sigset_t *signals)
{
    int status = 0;
    while (waitpid(program, &status, WNOHANG) == 0) {
        siginfo_t sent;
        if (sigwaitinfo(signals, &sent) > 0 && sent.si_signo != SIGCHLD && sent.si_code <= 0)
            kill(program, sent.si_signo);
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}

static int run_to_end(char *const *words)
{
    static const int numbers[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2};
    sigset_t signals, before;
    sigemptyset(&signals);
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        sigaddset(&signals, numbers[i]);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &signals, &before);
    pid_t program = fork();
    if (program == 0) {
        sigprocmask(SIG_SETMASK, &before, NULL);
        become_program(words);
    }
    if (program > 0)
        return attend(program, &signals);
    report_error("cannot start %s: %s", words[0], strerror(errno));
    witness_tell(WITNESS_NOT_STARTED, "");
    return STATUS_USAGE;
}

static void explain_absence(const char *name, const testimony *t, bool has_preload)
{
    const char *why =
        "It opened no /dev/spidevB.C and made no call of libeveline_host. It may have stopped\n"
        "  early, or started the real firmware through sudo or env -i, which undo preloading.\n"
        "  A program that is static, is written in Go, or uses an FT4222 or MPSSE adapter cannot\n"
        "  be seen at all.";
    if (!has_preload)
        why = "The library that stands in for /dev/spidev*, eveline-modules/spidev.so, is missing.";
    else if (!t->preloaded)
        why = "The library that stands in for /dev/spidev* could not be preloaded into it: it is\n"
              "  statically linked, set-user-ID, or built for another processor.";
    else if (strstr(t->other_device, "tty"))
        why = "For a client of the SPIDriver, run 'eveline serve' and give it that port instead.";
    else if (strstr(t->other_device, "i2c"))
        why = "Only SPI is offered to Linux programs; for I2C, link libeveline_host.";
    else if (*t->other_device)
        why = "Libraries that map the computer's registers, such as bcm2835, pigpio, wiringPi and\n"
              "  RPi.GPIO, cannot be emulated; use /dev/spidev* and /dev/gpiochip*.";
    report_note("%s never reached the chip%s%s.\n  %s", name,
                *t->other_device ? ", but tried to open " : "", t->other_device, why);
}

/* A run that could not do what was asked of it must not pass for a success. */
static int judge(const run_options *o, const char *name, const testimony *t, bool has_preload)
{
    if (t->not_started || (t->opened && t->closed >= t->opened))
        return t->status;
    bool asked = o->png || o->wav || o->record || o->script || o->strict;
    if (!t->opened)
        explain_absence(name, t, has_preload);
    else if (asked)
        report_note("%s ended without exit(), so the run's files and checks are incomplete", name);
    return asked ? STATUS_FAILED : t->status;
}

int program_run(const run_options *options, char *const *words)
{
    if (!options_export(options))
        return STATUS_USAGE;
    bool has_preload = preload();
    int witness = witness_summon();
    int status = run_to_end(words);
    bool interrupted = status == SIGNALLED + SIGINT || status == SIGNALLED + SIGTERM;
    if (status > SIGNALLED && status < SIGNALLED + SIGRTMIN && !interrupted)
        report_note("%s was stopped by a signal: %s", words[0], strsignal(status - SIGNALLED));
    if (witness < 0)
        return status;
    testimony t = witness_hear(witness);
    int verdict = judge(options, words[0], &t, has_preload);
    return status ? status : verdict;
}
