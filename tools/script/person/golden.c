/* Holds the screen to a golden picture, or with --update the golden to the screen. */
#include "emu/board/report.h"
#include "tools/script/link.h"
#include "tools/script/person/evidence.h"
#include "tools/script/person/journal.h"
#include "tools/script/person/state.h"

#include <errno.h>
#include <eveline/inspect.h>
#include <stdlib.h>
#include <unistd.h>

/* A screen that never rests is compared as it is then, which is the same on every run. */
#define SETTLING_LIMIT BOARD_SECOND
#define ALPHA 0xFF000000U

enum {
    LIKENESS_PERCENT = 30 /* of the ink, by which the stand-in fonts may differ from the chip's */
};

typedef struct {
    const call *call;
    const char *path;
    area part;
    int tolerance;
    bool by_ink;

    picture_file expected, actual, masked;
    bool missing;
    char objection[PERSON_TEXT_SIZE]; /* empty if they match */
} trial;

static void judge_pixels(trial *t)
{
    comparison c = compare_pictures(&t->expected, &t->masked, t->tolerance);
    if (!c.compared)
        report_note("%s: every pixel is masked or transparent, so none is compared", t->path);
    if (!c.differing)
        return;
    size_t worst = (size_t)c.worst_y * t->actual.width + c.worst_x;
    snprintf(t->objection, sizeof t->objection,
             "%zu pixel%s, in %dx%d at (%d, %d); most, by %d, at (%d, %d): #%06X, not #%06X",
             c.differing, c.differing == 1 ? " differs" : "s differ", c.bounds.width,
             c.bounds.height, t->part.x + c.bounds.x, t->part.y + c.bounds.y, c.worst,
             t->part.x + c.worst_x, t->part.y + c.worst_y, t->actual.pixels[worst] & ~ALPHA,
             t->expected.pixels[worst] & ~ALPHA);
}

static void judge_ink(trial *t)
{
    unsigned percent = compare_ink(&t->expected, &t->actual);
    if (percent > LIKENESS_PERCENT)
        snprintf(t->objection, sizeof t->objection, "%u%% of the ink differs, and %d%% may",
                 percent, LIKENESS_PERCENT);
}

static bool sizes_match(const trial *t)
{
    return t->expected.width == t->actual.width && t->expected.height == t->actual.height;
}

static void judge(trial *t)
{
    t->missing = access(t->path, F_OK) != 0 && errno == ENOENT;
    if (t->missing)
        snprintf(t->objection, sizeof t->objection, "the golden is missing; --update writes it");
    else if (!picture_read(t->path, &t->expected, t->objection))
        return;
    else if (!sizes_match(t))
        snprintf(t->objection, sizeof t->objection, "the %s is %dx%d, and the golden %dx%d",
                 t->part.width ? "region" : "frame", t->actual.width, t->actual.height,
                 t->expected.width, t->expected.height);
    else if (t->by_ink)
        judge_ink(t);
    else
        judge_pixels(t);
}

/* What someone has made transparent in the old golden stays so. */
static void inherit_alpha(trial *t)
{
    for (int i = 0; sizes_match(t) && i < t->actual.width * t->actual.height; i++)
        t->actual.pixels[i] &= t->expected.pixels[i] | ~ALPHA;
}

static bool update(runner *r, trial *t)
{
    char error[PICTURE_ERROR_SIZE];
    if (r->script->idle) { /* the golden would be black, and pass for ever */
        runner_miss(r, t->call->source->at, "%s is not written, as no firmware is running",
                    t->path);
        return false;
    }
    make_folders_for(t->path);
    inherit_alpha(t);
    if (!picture_save(t->path, &t->actual, error)) {
        runner_miss(r, t->call->source->at, "cannot write %s: %s", t->path, error);
        board_fail(r->board, STATUS_USAGE);
        return false;
    }
    if (t->missing)
        report_note("created %s", t->path);
    else
        report_note("changed %s: %s", t->path, t->objection);
    journal_put((journal_entry){t->missing ? JOURNAL_CREATED : JOURNAL_CHANGED, t->path, NULL,
                                t->objection});
    return true;
}

static void object(runner *r, const trial *t)
{
    runner_miss(r, t->call->source->at, "%s: %s", t->path, t->objection);
    failure_pictures pictures = {t->path, t->objection, t->expected, t->actual, {0}};
    if (t->expected.pixels)
        pictures.difference = compare_draw(&t->expected, &t->masked, t->tolerance);
    else if (!t->missing)
        board_fail(r->board, STATUS_USAGE);
    person_leave_pictures(r, t->call, &pictures);
    free(pictures.difference.pixels);
}

static void settle(runner *r, area part)
{
    spot dot;
    view_arrive(r);
    if (r->script->person && !eveline_calibration_dot(runner_chip(r), &dot.x, &dot.y))
        link_drain(r);
    view_catch_up(r);
    if (r->script->person)
        view_await_still(r, part, PERSON_QUIET, SETTLING_LIMIT);
}

static void explain_no_picture(runner *r, const trial *t)
{
    int width, height;
    if (eveline_frame(runner_chip(r), &width, &height))
        view_fail(r, t->call, true, "the region reaches outside the %dx%d frame", width, height);
    else
        view_fail(r, t->call, true, "%s: the chip has scanned out no frame: %s", t->path,
                  board_why_no_frame(r->board));
}

/* A golden that a run names twice is updated only the first time: the second is a real check. */
static void hold_trial(runner *r, trial *t)
{
    settle(r, t->part);
    t->actual = view_copy(r, t->part, false);
    if (!t->actual.pixels) {
        explain_no_picture(r, t);
        return;
    }
    t->masked = view_copy(r, t->part, true);
    judge(t);
    known_name **goldens = &person_of(r)->goldens;
    bool first = !person_knows(*goldens, t->path), good = !*t->objection;
    if (good && first)
        journal_put((journal_entry){.kind = JOURNAL_MATCHED, .golden = t->path});
    else if (first && board_options(r->board)->update)
        good = update(r, t);
    else if (!good)
        object(r, t);
    free(t->expected.pixels);
    free(t->actual.pixels);
    free(t->masked.pixels);
    if (good)
        person_learn(r, goldens, t->path);
}

void act_expect_frame(runner *r, const call *c)
{
    trial t = {.call = c, .path = c->arguments[0].bytes};
    if (c->count >= 5)
        t.part = person_area(r, c, 1);
    if (c->count % 2 == 0)
        t.tolerance = (int)runner_ranged(r, c, c->count - 1, 0, UINT8_MAX, "the tolerance");
    hold_trial(r, &t);
}

void act_expect_text(runner *r, const call *c)
{
    hold_trial(r, &(trial){.call = c, .path = c->arguments[0].bytes, .by_ink = true});
}
