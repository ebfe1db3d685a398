#include "emu/bt8xxemu/rack.h"

#include "emu/board/threads.h"
#include "emu/board/wallclock.h"
#include "emu/bt8xxemu/run.h"
#include "emu/spidev/preload.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* These are in real time. */
#define TICK (4 * BOARD_MS)
#define CALLBACK_PATIENCE BOARD_SECOND /* it may be waiting for a lock that the firmware holds */

enum {
    SLOTS = 16,
    GRACE_TICKS = 500, /* for a program to wind up, or to show that it is not idle */
    CLOCK_READ_NS = 1000
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t work = PTHREAD_COND_INITIALIZER, done = PTHREAD_COND_INITIALIZER;
static emulator *slots[SLOTS];
static const preload_services *preload;
static pid_t owner; /* 0 until the thread has been started */
static _Thread_local bool is_keeper, is_holder;
static bool is_virtual;
static unsigned idle_ticks; /* since the firmware last called */

static struct {
    const emulator *emulator; /* whose callbacks are being made */
    uint64_t asked, answered; /* rounds of them */
} calling;

void rack_lock(void)
{
    is_holder = true;
    pthread_mutex_lock(&lock);
}

void rack_unlock(void)
{
    pthread_mutex_unlock(&lock);
    is_holder = false;
}

bool rack_is_real(void)
{
    return !is_virtual;
}

/* False if real time ran out. */
static bool wait_on(pthread_cond_t *condition, uint64_t nanoseconds)
{
    if (preload)
        preload->enter();
    uint64_t end = wallclock_now() + nanoseconds;
    struct timespec until = {(time_t)(end / BOARD_SECOND), (long)(end % BOARD_SECOND)};
    bool woken = pthread_cond_clockwait(condition, &lock, CLOCK_MONOTONIC, &until) == 0;
    if (preload)
        preload->leave();
    return woken;
}

/* Lets the callbacks that are due be made before the firmware goes on, so that they miss nothing.
 */
static void await_callbacks(void)
{
    if (is_keeper || calling.answered != calling.asked)
        return;
    uint64_t round = ++calling.asked;
    pthread_cond_signal(&work);
    while (calling.answered < round && wait_on(&done, CALLBACK_PATIENCE)) {
    }
}

static bool has_callbacks(const emulator *e)
{
    return e->board && (e->parameters.Graphics || e->parameters.Log || e->parameters.Close);
}

static int close_run(void)
{
    for (emulator **e = slots; e < slots + SLOTS; e++)
        if (*e && (*e)->board) {
            run_give_back((*e)->board);
            (*e)->board = NULL;
        }
    return run_close();
}

/* The keeper does not use exit(), whose handlers would pull objects from under the firmware. */
static void end_process(void)
{
    int status = close_run();
    rack_unlock();
    if (!is_keeper)
        exit(status);
    fflush(stdout);
    _exit(status);
}

static bool notice_end(emulator *e)
{
    if (!e->board || e->ended || !board_over(e->board))
        return false;
    e->ended = true;
    if (!e->heeded && e->board == run_board())
        end_process();
    return true;
}

static void keep_up(emulator *e)
{
    bool ends = notice_end(e);
    if (has_callbacks(e) &&
        (ends || (is_virtual && !e->ended && board_time(e->board) >= e->told.due)))
        await_callbacks();
}

void rack_leave(emulator *e)
{
    idle_ticks = is_keeper ? idle_ticks : 0;
    keep_up(e);
    rack_unlock();
}

void rack_catch_up(emulator *e)
{
    if (!is_virtual)
        wallclock_follow(e->board, &e->real_mark);
}

/* The part of `nanoseconds` that may pass before a callback is due. */
static uint64_t next_step(uint64_t nanoseconds)
{
    for (emulator **e = slots; e < slots + SLOTS; e++) {
        if (!*e || !has_callbacks(*e))
            continue;
        uint64_t now = board_time((*e)->board), due = (*e)->told.due;
        if (due > now && due - now < nanoseconds)
            nanoseconds = due - now;
    }
    return nanoseconds;
}

static void pass_time(uint64_t nanoseconds)
{
    idle_ticks = 0;
    for (uint64_t step; nanoseconds; nanoseconds -= step) {
        step = next_step(nanoseconds);
        run_wait(step);
        for (emulator **e = slots; e < slots + SLOTS; e++) {
            if (*e && (*e)->board && (*e)->board != run_board())
                board_wait((*e)->board, step);
            if (*e)
                keep_up(*e);
        }
    }
}

/* These two are also reached from inside our own calls, as some allocators read the clock. */
static void virtual_delay(uint64_t nanoseconds)
{
    if (is_holder)
        return;
    rack_lock();
    pass_time(nanoseconds);
    rack_unlock();
}

static uint64_t virtual_time(void)
{
    static _Atomic uint64_t latest;
    if (is_holder)
        return latest;
    rack_lock();
    pass_time(CLOCK_READ_NS);
    uint64_t now = run_time();
    latest = now;
    rack_unlock();
    return now;
}

/* Virtual time stands still for a program that only waits, perhaps for a callback. After a while
 * it is therefore let run. */
static void tend(emulator *e, bool ticked, bool may_call)
{
    if (e->board && (!is_virtual || idle_ticks > GRACE_TICKS))
        wallclock_follow(e->board, &e->real_mark);
    else
        e->real_mark = wallclock_now();
    notice_end(e);
    calling.emulator = e;
    if (may_call || e->ended)
        callbacks_make(e);
    calling.emulator = NULL;
    bool ignored = e->in_main ? e->ended || !e->board : e->board && board_over(e->board);
    e->overdue += ignored && ticked;
    if (e->overdue > GRACE_TICKS)
        end_process();
    rack_sweep(e);
}

static void *keep(void *unused)
{
    is_keeper = true;
    rack_lock();
    for (uint64_t last_tick = 0;;) {
        if (calling.answered == calling.asked)
            wait_on(&work, TICK);
        bool ticked = wallclock_now() - last_tick >= TICK;
        last_tick = ticked ? wallclock_now() : last_tick;
        idle_ticks += ticked && idle_ticks <= GRACE_TICKS;
        uint64_t round = calling.asked;
        /* In virtual time, callbacks come only where the firmware waits for them. */
        bool may_call = !is_virtual || round != calling.answered || idle_ticks > GRACE_TICKS;
        for (emulator **e = slots; e < slots + SLOTS; e++)
            if (*e)
                tend(*e, ticked, may_call);
        if (run_board() && !run_board_is_taken() && board_over(run_board()))
            end_process();
        calling.answered = round;
        pthread_cond_broadcast(&done);
    }
    return unused;
}

/* The program has finished by itself. Its exit status stands unless the run failed. */
static void at_exit(void)
{
    /* A signal's handler may exit in the middle of a call, when the board cannot be touched. */
    if (getpid() != owner || is_holder)
        return;
    rack_lock();
    fflush(stdout);
    if (run_board_is_taken())
        board_linger(run_board());
    int status = close_run();
    rack_unlock();
    if (status != STATUS_OK) {
        fflush(NULL);
        _exit(status);
    }
}

static bool start(void)
{
    preload = dlsym(RTLD_DEFAULT, "eveline_preload");
    pthread_t keeper;
    if (preload)
        preload->enter();
    bool started = thread_start(&keeper, keep, NULL);
    if (preload)
        preload->leave();
    if (!started)
        return false;
    pthread_detach(keeper);
    owner = getpid();
    atexit(at_exit);
    if (preload && run_is_headless()) {
        is_virtual = true;
        rack_unlock();
        preload->follow((virtual_clock){virtual_delay, virtual_time});
        rack_lock();
    }
    return true;
}

bool rack_add(emulator *e)
{
    if (!owner && !start())
        return false;
    for (emulator **slot = slots; slot < slots + SLOTS; slot++)
        if (!*slot) {
            *slot = e;
            e->real_mark = is_virtual ? 0 : wallclock_now();
            return true;
        }
    return false;
}

void rack_stop(emulator *e)
{
    if (e->board && !e->ended)
        board_settle(e->board);
    notice_end(e);
    if (has_callbacks(e))
        await_callbacks();
    if (e->board)
        run_give_back(e->board);
    e->board = NULL;
    while (!is_keeper && calling.emulator == e)
        wait_on(&done, CALLBACK_PATIENCE);
}

void rack_sweep(emulator *e)
{
    if (!e->destroyed || e->in_main || e->stoppers || calling.emulator == e)
        return;
    for (emulator **slot = slots; slot < slots + SLOTS; slot++)
        *slot = *slot == e ? NULL : *slot;
    free(e->shown.pixels);
    free(e);
}
