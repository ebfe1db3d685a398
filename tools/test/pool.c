/* Runs tests side by side, each in a process group of its own, so that a firmware that crashes or
 * hangs takes nothing else with it, and leaves nothing behind. */
#include "emu/board/board.h"
#include "emu/board/files.h"
#include "emu/board/wallclock.h"
#include "tools/test/capture.h"
#include "tools/test/suite.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    GRACE_MS = 2000, /* between SIGTERM and SIGKILL, to finish writing a picture */
    MAX_JOURNAL = 256 << 20
};

typedef struct {
    test_case *test; /* NULL while it is free */
    pid_t child;
    char *journal_path;
    uint64_t started, deadline;
    bool stopping;
    capture output;
} slot;

typedef struct {
    const test_request *request;
    test_suite *suite;
    slot *slots;
    struct pollfd *pipes;
    size_t width, begun, done;
    sigset_t caught;
    sigset_t mask; /* as it was; what is caught is let in only while waiting */
} pool;

static const int handled[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGPIPE};
static volatile sig_atomic_t interruption;

static void on_signal(int number)
{
    if (number != SIGCHLD)
        interruption = number;
}

static void catch_signals(pool *p)
{
    sigemptyset(&p->caught);
    for (size_t i = 0; i < sizeof handled / sizeof *handled; i++) {
        struct sigaction before;
        sigaction(handled[i], NULL, &before);
        if (before.sa_handler == SIG_IGN && handled[i] != SIGCHLD)
            continue; /* as under nohup */
        sigaddset(&p->caught, handled[i]);
        sigaction(handled[i], &(struct sigaction){.sa_handler = on_signal}, NULL);
    }
    sigprocmask(SIG_BLOCK, &p->caught, &p->mask);
    sigdelset(&p->mask, SIGCHLD);
}

static void release_signals(const pool *p)
{
    for (size_t i = 0; i < sizeof handled / sizeof *handled; i++)
        if (sigismember(&p->caught, handled[i]))
            signal(handled[i], SIG_DFL);
    sigprocmask(SIG_SETMASK, &p->mask, NULL);
}

static uint64_t now_ms(void)
{
    return wallclock_now() / BOARD_MS;
}

static _Noreturn void become_test(const pool *p, const slot *s, const launch *l, int output)
{
    setpgid(0, 0);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    setenv(JOURNAL_VARIABLE, s->journal_path, 1);
    release_signals(p);
    exit(p->request->run(&l->options, l->words));
}

/* Returns what could not be done, with errno set; or NULL. */
static const char *spawn(const pool *p, slot *s, const launch *l)
{
    int journal = mkstemp(s->journal_path), ends[2];
    if (journal < 0)
        return "make a temporary file; see TMPDIR";
    close(journal);
    if (pipe2(ends, O_CLOEXEC) != 0)
        return "make a pipe";
    s->output.pipe = ends[0];
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    s->child = fork();
    if (s->child == 0)
        become_test(p, s, l, ends[1]);
    close(ends[1]);
    if (s->child < 0)
        return "start a process";
    setpgid(s->child, s->child); /* as the child does, in case it is to be stopped before then */
    return NULL;
}

static void vacate(pool *p, slot *s)
{
    s->test->milliseconds = now_ms() - s->started;
    if (!interruption)
        progress_print_test(s->test, ++p->done, p->suite->count);
    unlink(s->journal_path);
    free(s->journal_path);
    s->test = NULL;
}

static void begin(pool *p, slot *s)
{
    const char *folder = getenv("TMPDIR");
    *s = (slot){.test = &p->suite->tests[p->begun++], .started = now_ms(), .output.pipe = -1};
    s->deadline = s->started + UINT64_C(1000) * p->request->timeout;
    char *pattern = suite_format("%s/eveline-XXXXXX", folder && *folder ? folder : "/tmp");
    s->journal_path = suite_need(file_anchor(pattern));
    free(pattern);

    launch l;
    bool prepared = launch_prepare(p->request, s->test, &l);
    const char *failure = prepared ? spawn(p, s, &l) : NULL;
    if (failure) {
        s->test->verdict = TEST_BROKEN;
        s->test->reason = suite_format("cannot %s: %s", failure, strerror(errno));
        s->test->output = capture_end(&s->output);
    }
    if (failure || !prepared)
        vacate(p, s);
    launch_free(&l);
}

static bool has_exited(pid_t child)
{
    siginfo_t info = {0};
    waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT);
    return info.si_pid == child;
}

static void collect(pool *p, slot *s)
{
    int status = 0;
    kill(-s->child, SIGKILL); /* its strays, while the group's number cannot be reused */
    waitpid(s->child, &status, 0);
    s->test->output = capture_end(&s->output);
    uint8_t *journal = NULL;
    file_read_whole(s->journal_path, MAX_JOURNAL, &journal, &s->test->journal_size);
    s->test->journal = (char *)journal;
    verdict_give(p->request, s->test, status, s->stopping);
    vacate(p, s);
}

static void attend(pool *p, slot *s)
{
    capture_read(&s->output);
    if (has_exited(s->child)) {
        collect(p, s);
    } else if (now_ms() >= s->deadline || (interruption && !s->stopping)) {
        kill(-s->child, s->stopping ? SIGKILL : SIGTERM);
        s->stopping = true;
        s->deadline = now_ms() + GRACE_MS;
    }
}

/* False if no test is running. */
static bool await_news(pool *p)
{
    uint64_t deadline = UINT64_MAX, now = now_ms();
    size_t count = 0;
    for (const slot *s = p->slots; s < p->slots + p->width; s++)
        if (s->test) {
            p->pipes[count++] = (struct pollfd){.fd = s->output.pipe, .events = POLLIN};
            deadline = MIN(deadline, s->deadline);
        }
    if (!count)
        return false;
    uint64_t left = deadline > now ? deadline - now : 0;
    struct timespec limit = {(time_t)(left / 1000), (long)(left % 1000 * BOARD_MS)};
    /* A pipe that is always ready would keep the signals out. */
    if (ppoll(p->pipes, count, &limit, &p->mask) > 0)
        ppoll(NULL, 0, &(struct timespec){0}, &p->mask);
    return true;
}

int pool_run(const test_request *request, test_suite *suite)
{
    pool p = {.request = request, .suite = suite, .width = MIN(request->jobs, suite->count)};
    p.slots = suite_need(calloc(p.width, sizeof *p.slots));
    p.pipes = suite_need(calloc(p.width, sizeof *p.pipes));
    catch_signals(&p);
    uint64_t started = now_ms();
    do {
        for (slot *s = p.slots; s < p.slots + p.width; s++) {
            if (s->test)
                attend(&p, s);
            while (!s->test && p.begun < suite->count && !interruption)
                begin(&p, s);
        }
    } while (await_news(&p));
    suite->milliseconds = now_ms() - started;
    release_signals(&p);
    free(p.slots);
    free(p.pipes);
    return interruption;
}
