/* Walks a script's statements, and reports what goes wrong. */
#include "emu/board/report.h"
#include "tools/script/person/person.h"
#include "tools/script/runner.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    SKETCH_WIDTH = 480,
    SKETCH_HEIGHT = 272,
    MISSES_SHOWN = 100
};

#define INTERRUPTIBLE_STEP (5 * BOARD_MS)

runner *runner_open(const script *s, board *b, const run_hooks *hooks)
{
    runner *r = calloc(1, sizeof *r);
    slot *slots = calloc(s->slots + 1, sizeof *slots);
    int64_t *values = calloc(2 * s->most_arguments + 1, sizeof *values);
    if (!r || !slots || !values) {
        report_error("there is not enough memory to run %s", s->path);
        free(values);
        free(slots);
        free(r);
        return NULL;
    }
    r->script = s;
    r->board = b;
    r->hooks = hooks ? *hooks : (run_hooks){0};
    r->slots = slots;
    r->values = values;
    boot_learn_names(r);
    return r;
}

static void leave_board(runner *r)
{
    if (!r->script->person)
        board_mark(r->board, NULL, 0);
    person_free(r);
    r->person = NULL;
}

void runner_close(runner *r)
{
    if (!r)
        return;
    leave_board(r);
    free(r->slots);
    free(r->values);
    free(r);
}

void runner_retire(runner *r)
{
    if (!r)
        return;
    leave_board(r);
    board_settle(r->board);
    runner_hint(r);
    runner_close(r);
}

const script_problem *runner_problem(const runner *r)
{
    return r->problem.message[0] ? &r->problem : NULL;
}

bool runner_chip_error(const runner *r, eveline_diagnostic *d)
{
    for (size_t i = 0; eveline_diagnostic_at(runner_chip(r), i, d); i++)
        if (d->error)
            return true;
    return false;
}

bool runner_has_drawn(const runner *r)
{
    return eveline_get(runner_chip(r), EVELINE_SWAPS) > r->boot_swaps;
}

PRINTF_LIKE(3, 0)
static void complain(runner *r, const char *at, const char *format, va_list arguments)
{
    problem_vset(&r->problem, r->script->path, r->script->text, at, format, arguments);
    problem_print(&r->problem);
}

void runner_miss(runner *r, const char *at, const char *format, ...)
{
    board_fail(r->board, STATUS_FAILED);
    if (++r->misses == MISSES_SHOWN + 1)
        report_note("more expectations are not met; only the first %d are shown", MISSES_SHOWN);
    if (r->misses > MISSES_SHOWN)
        return;
    va_list arguments;
    va_start(arguments, format);
    complain(r, at, format, arguments);
    va_end(arguments);
}

void runner_stop(runner *r, int status, const char *at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    complain(r, at, format, arguments);
    va_end(arguments);
    runner_give_up(r, status);
}

void runner_give_up(runner *r, int status)
{
    r->status = status;
    longjmp(r->escape, 1);
}

int64_t runner_ranged(runner *r, const call *c, size_t index, int64_t least, int64_t most,
                      const char *what)
{
    int64_t value = c->values[index];
    if (value < least || value > most)
        runner_stop(r, STATUS_USAGE, c->arguments[index].at,
                    "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what, least, most,
                    value);
    return value;
}

void runner_pass(runner *r, uint64_t nanoseconds)
{
    const run_hooks *h = &r->hooks;
    do {
        uint64_t step = nanoseconds;
        if (h->interrupted && step > INTERRUPTIBLE_STEP)
            step = INTERRUPTIBLE_STEP;
        if (step && h->wait)
            h->wait(h->user, step);
        else if (step)
            board_wait(r->board, step);
        if (board_over(r->board) || (h->interrupted && h->interrupted(h->user)))
            longjmp(r->escape, 1);
        nanoseconds -= step;
    } while (nanoseconds);
}

static void run_repeat(runner *r, const statement *s)
{
    int64_t count = evaluate(r, s->arguments[0].value), outer = r->rounds;
    if (count < 0)
        runner_stop(r, STATUS_USAGE, s->arguments[0].at, "cannot repeat %" PRId64 " times", count);
    if (count > SCRIPT_MAX_ROUNDS / outer)
        runner_stop(r, STATUS_USAGE, s->arguments[0].at,
                    "a loop may run at most %d times, counting the loops around it",
                    SCRIPT_MAX_ROUNDS);
    r->rounds *= count;
    for (int64_t i = 0; i < count; i++) {
        r->slots[s->slot] = (slot){i, true};
        runner_block(r, s->body);
    }
    r->rounds = outer;
}

static void run_call(runner *r, const statement *s)
{
    if (r->hooks.capture && (s->verb->flags & VERB_OBSERVES))
        return;
    if (!r->script->person)
        board_mark(r->board, r->script->path, s->line);
    /* A screen may be drawn while a statement outside it waits. */
    int64_t *values = r->values + (r->drawing_screen ? r->script->most_arguments : 0);
    for (size_t i = 0; i < s->count; i++)
        values[i] = s->arguments[i].value ? evaluate(r, s->arguments[i].value) : 0;
    s->verb->act(r, &(call){s, s->arguments, values, s->count});
}

void runner_block(runner *r, const statement *first)
{
    for (const statement *s = first; s; s = s->next) {
        r->at = s->at;
        r->line = s->line;
        if (r->rounds == 1 && !r->drawing_screen)
            r->reached = s->at;
        runner_pass(r, 0);
        if (s->kind == STATEMENT_CALL)
            run_call(r, s);
        else if (s->kind == STATEMENT_REPEAT)
            run_repeat(r, s);
        else
            r->slots[s->slot] = (slot){evaluate(r, s->arguments[0].value), true};
    }
}

/* The target of every long jump. */
static int guarded(runner *r, void (*job)(runner *r))
{
    r->status = STATUS_OK;
    r->rounds = 1;
    r->drawing_screen = false;
    if (!setjmp(r->escape))
        job(r);
    return r->status;
}

static void run_all(runner *r)
{
    r->reached = r->script->text;
    if (r->script->sketch) {
        boot_chip(r, SKETCH_WIDTH, SKETCH_HEIGHT);
        r->list_wanted = true;
    }
    runner_block(r, r->script->body);
    r->reached = NULL;
    list_complete(r);
    person_finish(r);
}

static void redraw(runner *r)
{
    screens_show(r, r->shown);
}

static void linger(runner *r)
{
    runner_wait(r, BOARD_NEVER);
}

int runner_run(runner *r)
{
    return guarded(r, run_all);
}

void runner_check_finished(runner *r)
{
    const char *last = r->script->last_expectation;
    if (r->reached && last && r->reached <= last)
        runner_miss(r, last, "the run ended before this was checked");
}

int runner_show(runner *r, const char *screen_name)
{
    for (const screen *s = r->script->screens; s; s = s->next) {
        if (strcmp(s->name, screen_name) == 0) {
            r->shown = s;
            return guarded(r, redraw);
        }
    }
    return STATUS_OK;
}

const char *runner_screen(const runner *r)
{
    return r->shown ? r->shown->name : "";
}

int runner_linger(runner *r)
{
    return guarded(r, linger);
}
