#include "tools/cli/live.h"

#include "emu/board/lookup.h"
#include "emu/board/report.h"

#include <eveline/inspect.h>
#include <string.h>

#define ATTEND_PERIOD (4 * BOARD_MS)

enum {
    SCREEN_NAME_SIZE = 128,
    SWAP_FRAMES = 2,   /* a swap at the next line spoils the frame under way */
    RETURN_FRAMES = 60 /* time for the script to end, and for return_to_screen() */
};

typedef struct {
    board *board;
    const char *path;
    const script_setup *setup;
    watch *files;
    script *saved; /* a version that waits for its turn */

    /* A new version is hurried, behind the old picture, until it has one of its own. This is its
     * runner until then. */
    const runner *hidden;
    uint64_t reveal_frame; /* 0 until it has drawn */

    /* The screen that the last version ended on, and the one that taps then led to, if any. */
    char home[SCREEN_NAME_SIZE], visited[SCREEN_NAME_SIZE];
} session;

static void show_problem(session *s, const script_problem *problem)
{
    char text[PROBLEM_TEXT_SIZE];
    problem_spell(problem, NULL, text);
    if (problem->line) /* a caret would point astray in the window's proportional type */
        *strrchr(text, '\n') = '\0';
    board_show_message(s->board, text);
}

static void reveal(session *s)
{
    s->hidden = NULL;
    board_hurry(s->board, false);
    board_hold_picture(s->board, false);
}

static bool is_sounding(eveline *chip)
{
    return lookup_register(chip, "REG_PLAY") || lookup_register(chip, "REG_PLAYBACK_PLAY");
}

static void reveal_when_drawn(session *s)
{
    eveline *chip = board_chip(s->board);
    uint64_t frames = eveline_get(chip, EVELINE_FRAMES);
    if (!s->reveal_frame && runner_has_drawn(s->hidden))
        s->reveal_frame = frames + (*s->visited ? RETURN_FRAMES : SWAP_FRAMES);
    if (s->reveal_frame && frames >= s->reveal_frame)
        reveal(s);
    else if (is_sounding(chip))
        board_hurry(s->board, false);
}

/* A version that does not load leaves the one before it running. */
static void reload(session *s)
{
    script_problem problem;
    watch_clear(s->files);
    script_free(s->saved);
    s->saved = script_load(s->path, s->setup, &problem);
    if (s->saved && script_firmware(s->saved)) {
        script_free(s->saved);
        s->saved = NULL;
        board_show_message(s->board, "The script now names a firmware(). Start it again.");
    } else if (!s->saved) {
        problem_print(&problem);
        show_problem(s, &problem);
    }
}

static uint64_t attend(void *self)
{
    session *s = self;
    if (s->hidden)
        reveal_when_drawn(s);
    if (watch_saved(s->files))
        reload(s);
    return board_time(s->board) + ATTEND_PERIOD;
}

static bool is_outdated(void *self)
{
    return ((const session *)self)->saved;
}

/* An error of the chip, such as a coprocessor fault, leaves no new picture to speak for itself. */
static bool show_chip_error(session *s, const runner *r)
{
    eveline_diagnostic d;
    if (!runner_chip_error(r, &d))
        return false;
    char text[PROBLEM_TEXT_SIZE];
    snprintf(text, sizeof text, "error[%s]: %s\ncure: %s", d.code, d.message, d.cure);
    board_show_message(s->board, text);
    return true;
}

/* Someone who edits a screen that lies a few taps away stays on it. */
static int return_to_screen(session *s, runner *r)
{
    bool same_home = strcmp(s->home, runner_screen(r)) == 0;
    snprintf(s->home, sizeof s->home, "%s", runner_screen(r));
    return same_home ? runner_show(r, s->visited) : STATUS_OK;
}

static int follow_taps(session *s, runner *r)
{
    int status = runner_linger(r);
    bool at_home = strcmp(s->home, runner_screen(r)) == 0;
    snprintf(s->visited, sizeof s->visited, "%s", at_home ? "" : runner_screen(r));
    return status;
}

/* Returns when the run is over, the script has been saved again, or it has stopped in error. */
static int run_version(session *s, runner *r)
{
    s->hidden = r;
    s->reveal_frame = 0;
    board_show_message(s->board, NULL);
    board_hurry(s->board, true);
    int status = runner_run(r);
    if (status == STATUS_OK && !s->saved)
        status = return_to_screen(s, r);
    if (status != STATUS_OK || s->saved)
        return status;
    if (s->hidden)
        board_settle(s->board);
    runner_hint(r);
    if (!show_chip_error(s, r) || runner_has_drawn(r))
        reveal(s);
    if (runner_problem(r))
        show_problem(s, runner_problem(r));
    s->hidden = NULL;
    board_hurry(s->board, false);
    return follow_taps(s, r);
}

static int serve_version(session *s, const script *version)
{
    runner *r = runner_open(version, s->board, &(run_hooks){.interrupted = is_outdated, .user = s});
    if (!r)
        return STATUS_USAGE;
    int status = run_version(s, r);
    s->hidden = NULL;
    board_hurry(s->board, false);
    if (status != STATUS_OK)
        show_problem(s, runner_problem(r));
    runner_close(r);
    return status;
}

void live_run(board *b, const char *path, const script_setup *setup, watch *files, script **current)
{
    session s = {.board = b, .path = path, .setup = setup, .files = files};
    board_attend(b, attend, &s, board_time(b));
    int status;
    for (;;) {
        status = serve_version(&s, *current);
        while (!s.saved && !board_over(b))
            board_wait(b, ATTEND_PERIOD);
        if (board_over(b))
            break;
        script_free(*current);
        *current = s.saved;
        s.saved = NULL;
        report_note("running %s again", path);
        board_hold_picture(b, true);
        if (!board_fit(b, script_chip(*current)))
            board_end(b, STATUS_USAGE);
    }
    board_dismiss(b, &s);
    script_free(s.saved);
    board_fail(b, status);
}
