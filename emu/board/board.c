/* A run from its start to its exit status. */
#include "emu/board/lookup.h"
#include "emu/board/report.h"
#include "emu/board/signals.h"
#include "emu/board/state.h"
#include "emu/board/witness.h"

#include <eveline/inspect.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    LONG_RUN_SECONDS = 120
};

#define CALIBRATION_TAP (100 * BOARD_MS)
#define LONGEST_COMMAND (3000 * BOARD_MS) /* CMD_LOGO takes 2.5 s */

static uint64_t tap_calibration_dots(void *self)
{
    board *b = self;
    int x, y;
    if (b->calibrating) {
        board_release(b, 0);
        b->calibrating = false;
    } else if (eveline_calibration_dot(b->chip, &x, &y)) {
        board_touch(b, 0, x, y);
        b->calibrating = true;
    }
    return board_time(b) + CALIBRATION_TAP;
}

/* Most firmware never returns, and without a window nothing else shows that it is running. */
static uint64_t mention_duration(void *self)
{
    (void)self;
    report_note("still running after %d s of virtual time; Ctrl+C ends a run, as does --duration",
                LONG_RUN_SECONDS);
    return BOARD_NEVER;
}

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

static const board_module *load_window(const char **reason)
{
    static const char file[] = "window.so";
    char path[PATH_MAX];
    if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY") && !is_set("SDL_VIDEODRIVER"))
        *reason = "there is no display";
    else if (module_path(file, path, sizeof path) && access(path, F_OK))
        *reason = "this eveline was built or installed without its SDL2 window";
    else
        return module_load(file, reason);
    return NULL;
}

/* A run that cannot have a window goes on without one. */
static void open_window(board *b, const char *title)
{
    const char *reason = NULL;
    b->window.module = load_window(&reason);
    if (!b->window.module) {
        report_note("running headless, as %s; --png FILE saves the screen", reason);
        return;
    }
    b->window.self = b->window.module->open(b, title);
    outputs_listen(b);
}

static bool open_script(board *b)
{
    const char *reason;
    b->script.module = module_load("script.so", &reason);
    if (!b->script.module) {
        report_error("--script cannot be run: %s", reason);
        return false;
    }
    b->script.self = b->script.module->open(b, b->options.script);
    return b->script.self;
}

static void detach(attachment *a)
{
    if (a->self)
        a->module->close(a->self);
    a->self = NULL;
}

static int dismantle(board *b, bool save)
{
    detach(&b->script);
    detach(&b->window);
    if (save)
        outputs_save_frame(b);
    board_retire_chip(b);
    outputs_close(b, save);
    int status = *b->signal ? 128 + *b->signal : b->status;
    char digits[16];
    snprintf(digits, sizeof digits, "%d", status);
    witness_tell(WITNESS_BOARD_CLOSED, digits);
    signals_release();
    free(b->rom);
    free(b);
    return status;
}

static const char *first_part(const run_options *options)
{
    const char *part = options->chip ? options->chip : options->default_chip;
    return part ? part : BOARD_DEFAULT_CHIP;
}

board *board_open(const run_options *options, const char *title)
{
    board *b = calloc(1, sizeof *b);
    if (!b) {
        report_error("there is not enough memory for a board");
        return NULL;
    }
    witness_tell(WITNESS_BOARD_OPENED, "");
    b->options = *options;
    b->signal = signals_catch();
    board_schedule(b);
    if (!board_read_rom(b) || !outputs_open(b) || !board_fit(b, first_part(options)) ||
        (options->script && !open_script(b)) || !outputs_start(b)) {
        dismantle(b, false);
        return NULL;
    }
    if (options->auto_calibrate)
        board_attend(b, tap_calibration_dots, b, CALIBRATION_TAP);
    if (!options->headless)
        open_window(b, title);
    if (!b->window.self && !options->duration && !options->script)
        board_attend(b, mention_duration, b, BOARD_SECOND * LONG_RUN_SECONDS);
    return b;
}

int board_close(board *b)
{
    return dismantle(b, true);
}

const run_options *board_options(const board *b)
{
    return &b->options;
}

eveline *board_chip(const board *b)
{
    return b->chip;
}

void board_fail(board *b, int status)
{
    if (status > b->status)
        b->status = status;
}

void board_end(board *b, int status)
{
    board_fail(b, status);
    b->ended = true;
}

bool board_has_window(const board *b)
{
    return b->window.self;
}

void board_show_message(board *b, const char *text)
{
    snprintf(b->message, sizeof b->message, "%s", text ? text : "");
}

void board_hold_picture(board *b, bool held)
{
    b->held = held;
}

void board_allow(board *b, bool touches, bool sound)
{
    b->options.hands_off = !touches;
    b->muted = !sound;
}

void board_hurry(board *b, bool hurried)
{
    b->hurried = hurried;
}

static bool coprocessor_is_busy(eveline *chip)
{
    uint32_t read = lookup_register(chip, "REG_CMD_READ");
    bool faulted = read == LOOKUP_FAULT;
    return eveline_get(chip, EVELINE_AWAKE) && !faulted &&
           read != lookup_register(chip, "REG_CMD_WRITE");
}

void board_conclude(board *b)
{
    if (board_over(b))
        return;
    board_record(b, &(trace_record){.kind = TRACE_CONCLUDE});
    eveline_conclude(b->chip);
}

void board_settle(board *b)
{
    uint64_t waited = 0;
    while (waited < LONGEST_COMMAND && !board_over(b) && coprocessor_is_busy(b->chip)) {
        uint64_t step = BOARD_MS + waited / 8;
        board_wait(b, step);
        waited += step;
    }
    /* The frame under way ends with the swap, and the next one shows it. */
    uint64_t frame = eveline_get(b->chip, EVELINE_FRAME_NS);
    board_wait(b, 2 * frame + frame / 8);
    board_conclude(b);
}

void board_linger(board *b)
{
    board_settle(b);
    if (board_has_window(b) || b->options.duration)
        board_wait(b, BOARD_NEVER);
}
