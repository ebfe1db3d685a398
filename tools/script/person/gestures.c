/* Fingers on the panel, at about the pace of a real one. */
#include "tools/script/person/state.h"

#include <eveline/inspect.h>
#include <inttypes.h>

/* Long enough for firmware that polls ten times a second, and too short for a long press. */
#define REST (150 * BOARD_MS)
#define LONG_PRESS BOARD_SECOND
#define STROKE (300 * BOARD_MS)

enum {
    MOST_CALIBRATION_TAPS = 12
};

typedef struct {
    spot from, to;
} path;

/* Reads a position, a text or a tag from the arguments, and moves *index past it. */
static spot aim(runner *r, const call *c, size_t *index)
{
    view_arrive(r);
    if (c->arguments[*index].kind == ARGUMENT_NUMBER) {
        *index += 2;
        return person_spot(r, c, *index - 2);
    }
    target t = target_of(r, c, (*index)++);
    target_await(r, c, t, true, person_of(r)->timeout);
    spot places[2];
    char name[PERSON_TEXT_SIZE];
    size_t count = target_find(r, t, places);
    if (count > 1)
        view_fail(r, c, false,
                  "%s is in %zu places, such as (%d, %d) and (%d, %d); give a tag or a position",
                  target_spell(t, name), count, places[0].x, places[0].y, places[1].x, places[1].y);
    return places[0];
}

/* A finger beside the panel would do nothing, and the mistake would show only later. */
static spot on_screen(runner *r, const call *c, spot at)
{
    int width, height;
    if (eveline_frame(runner_chip(r), &width, &height) &&
        (at.x < 0 || at.y < 0 || at.x >= width || at.y >= height))
        view_fail(r, c, false, "(%d, %d) is outside the %dx%d frame", at.x, at.y, width, height);
    return at;
}

static int between(int from, int to, uint64_t done, uint64_t whole)
{
    return from + (int)((to - from) * (int64_t)done / (int64_t)whole);
}

static void place(runner *r, const path *paths, int fingers, uint64_t done, uint64_t whole)
{
    for (int i = 0; i < fingers; i++)
        board_touch(r->board, i, between(paths[i].from.x, paths[i].to.x, done, whole),
                    between(paths[i].from.y, paths[i].to.y, done, whole));
}

static void lift(runner *r, int fingers)
{
    while (fingers--)
        board_release(r->board, fingers);
    runner_wait(r, REST);
}

static void press(runner *r, spot at, uint64_t duration)
{
    board_touch(r->board, 0, at.x, at.y);
    runner_wait(r, duration);
    lift(r, 1);
}

static void stroke(runner *r, const path *paths, int fingers, uint64_t duration)
{
    place(r, paths, fingers, 0, 1);
    runner_wait(r, REST);
    for (uint64_t done = 0; done < duration; done += PERSON_GLANCE) {
        place(r, paths, fingers, done, duration);
        runner_wait(r, PERSON_GLANCE);
    }
    place(r, paths, fingers, 1, 1);
    runner_wait(r, REST);
    lift(r, fingers);
}

void act_tap(runner *r, const call *c)
{
    size_t index = 0;
    press(r, on_screen(r, c, aim(r, c, &index)), REST);
}

void act_press(runner *r, const call *c)
{
    size_t index = 0;
    spot at = on_screen(r, c, aim(r, c, &index));
    press(r, at, person_duration(r, c, index, LONG_PRESS));
}

void act_drag(runner *r, const call *c)
{
    size_t index = 0;
    path finger = {.from = on_screen(r, c, aim(r, c, &index))};
    finger.to = on_screen(r, c, aim(r, c, &index));
    stroke(r, &finger, 1, person_duration(r, c, index, STROKE));
}

static spot beside(runner *r, const call *c, spot middle, int offset)
{
    return on_screen(r, c, (spot){middle.x + offset, middle.y});
}

void act_pinch(runner *r, const call *c)
{
    eveline_part part = eveline_part_of(runner_chip(r));
    if (!part.capacitive)
        runner_stop(r, STATUS_USAGE, c->source->at,
                    "the %s has a resistive panel, which senses only one finger", part.name);
    size_t index = 0;
    spot middle = aim(r, c, &index);
    int from = (int)runner_ranged(r, c, index, 0, INT16_MAX, "the fingers' distance");
    int to = (int)runner_ranged(r, c, index + 1, 0, INT16_MAX, "the fingers' distance");
    path fingers[] = {
        {beside(r, c, middle, -from / 2), beside(r, c, middle, -to / 2)},
        {beside(r, c, middle, from - from / 2), beside(r, c, middle, to - to / 2)},
    };
    stroke(r, fingers, 2, person_duration(r, c, index + 2, STROKE));
}

static bool await_dot(runner *r, spot *dot, uint64_t limit)
{
    uint64_t start = board_time(r->board);
    while (!eveline_calibration_dot(runner_chip(r), &dot->x, &dot->y)) {
        if (board_time(r->board) - start >= limit)
            return false;
        runner_wait(r, PERSON_GLANCE);
    }
    return true;
}

void act_answer_calibration(runner *r, const call *c)
{
    spot dot;
    uint64_t limit = person_of(r)->timeout;
    if (!await_dot(r, &dot, limit))
        view_fail(r, c, false, "CMD_CALIBRATE has not started within %" PRIu64 " ms",
                  limit / BOARD_MS);
    for (int taps = 0; taps < MOST_CALIBRATION_TAPS; taps++) {
        press(r, dot, REST);
        if (!await_dot(r, &dot, REST))
            return;
    }
    view_fail(r, c, false,
              "CMD_CALIBRATE is still waiting after %d taps; see REG_TOUCH_MODE and "
              "REG_TOUCH_RZTHRESH",
              MOST_CALIBRATION_TAPS);
}
