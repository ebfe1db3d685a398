/* The board's module for --script. The firmware owns the clock, so the script runs on a stack of
 * its own, and hands the thread back whenever it waits. A thread of its own could not call the C
 * library safely from inside a bridge that intercepts it. */
#include "emu/board/module.h"
#include "emu/board/report.h"
#include "tools/script/person/journal.h"
#include "tools/script/runner.h"

#include <eveline/inspect.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

enum {
    STACK_SIZE = 4 << 20
};

typedef struct {
    ucontext_t registers;
    const void *stack;
    size_t stack_size;
} context;

typedef struct {
    board *board;
    script *script;
    runner *runner;
    context inside, outside;
    uint64_t wakes;
    bool finished;
    bool alone; /* the firmware has gone, so the script moves the clock itself */
    char stack[STACK_SIZE];
} actor;

/* makecontext() passes no pointers. */
static _Thread_local actor *entering;

/* Firmware is often tested under AddressSanitizer, which must be told of a change of stack. */
__attribute__((weak)) void __sanitizer_start_switch_fiber(void **save, const void *stack,
                                                          size_t size);
__attribute__((weak)) void __sanitizer_finish_switch_fiber(void *saved, const void **old_stack,
                                                           size_t *old_size);

static void arrive(void *saved, context *from)
{
    if (__sanitizer_finish_switch_fiber)
        __sanitizer_finish_switch_fiber(saved, &from->stack, &from->stack_size);
}

static void switch_stacks(context *own, context *other)
{
    void *saved = NULL;
    if (__sanitizer_start_switch_fiber)
        __sanitizer_start_switch_fiber(&saved, other->stack, other->stack_size);
    swapcontext(&own->registers, &other->registers);
    arrive(saved, other);
}

static void pass_time(void *self, uint64_t nanoseconds)
{
    actor *a = self;
    if (a->alone) {
        board_wait(a->board, nanoseconds);
        return;
    }
    a->wakes = board_time(a->board) + nanoseconds;
    switch_stacks(&a->inside, &a->outside);
    if (a->alone && a->wakes > board_time(a->board))
        board_wait(a->board, a->wakes - board_time(a->board));
}

static void perform(void)
{
    actor *a = entering;
    arrive(NULL, &a->outside);
    int status = runner_run(a->runner);
    if (status == STATUS_OK && board_over(a->board))
        runner_miss(a->runner, a->runner->at, "the run ended before the script got past this");
    else
        journal_put((journal_entry){.kind = JOURNAL_FINISHED});
    bool stays = status == STATUS_OK && board_options(a->board)->duration;
    (stays || board_has_window(a->board) ? board_fail : board_end)(a->board, status);
    a->finished = true;
    switch_stacks(&a->inside, &a->outside);
}

static uint64_t resume(void *self)
{
    actor *a = entering = self;
    switch_stacks(&a->outside, &a->inside);
    return a->finished ? BOARD_NEVER : a->wakes;
}

static void dismiss(actor *a)
{
    runner_close(a->runner);
    script_free(a->script);
    free(a);
}

static bool load(actor *a, const char *path)
{
    const char *fitted = eveline_part_of(board_chip(a->board)).name;
    script_setup setup = {
        .chip = board_options(a->board)->chip, .default_chip = fitted, .person = true};
    script_problem problem;
    a->script = script_load(path, &setup, &problem);
    if (!a->script) {
        problem_print(&problem);
        return false;
    }
    const char *wanted = script_chip(a->script);
    if (strcmp(wanted, fitted) != 0 && !board_fit(a->board, wanted))
        return false;
    a->runner = runner_open(a->script, a->board, &(run_hooks){.wait = pass_time, .user = a});
    return a->runner;
}

static void prepare_stack(actor *a)
{
    a->inside = (context){.stack = a->stack, .stack_size = sizeof a->stack};
    getcontext(&a->inside.registers);
    a->inside.registers.uc_stack = (stack_t){.ss_sp = a->stack, .ss_size = sizeof a->stack};
    makecontext(&a->inside.registers, perform, 0);
}

static void *open_script(board *b, const char *path)
{
    actor *a = calloc(1, sizeof *a);
    if (!a) {
        report_error("there is not enough memory to run %s", path);
        return NULL;
    }
    a->board = b;
    if (!load(a, path) || !board_attend(b, resume, a, 0)) {
        dismiss(a);
        return NULL;
    }
    prepare_stack(a);
    journal_put((journal_entry){.kind = JOURNAL_STARTED});
    return a;
}

/* A firmware that has drawn its screen and returned leaves that screen to be looked at. */
static void close_script(void *self)
{
    actor *a = self;
    board_dismiss(a->board, a);
    a->alone = true;
    if (!a->finished)
        resume(a);
    dismiss(a);
}

const board_module eveline_module = {.open = open_script, .close = close_script};
