/* Looking at the screen: when, at which part, and whether it moves. */
#include "tools/script/person/state.h"

#include <eveline/inspect.h>
#include <stdlib.h>
#include <sys/param.h>
#include <zlib.h>

#define OPAQUE 0xFF000000U

void act_mask(runner *r, const call *c)
{
    person *p = person_of(r);
    if (p->mask_count == PERSON_MAX_MASKS)
        runner_stop(r, STATUS_USAGE, c->source->at, "there may be at most %d masks; see unmask()",
                    PERSON_MAX_MASKS);
    p->masks[p->mask_count] = person_area(r, c, 0);
    p->mask_count++;
}

void act_unmask(runner *r, const call *c)
{
    (void)c;
    person_of(r)->mask_count = 0;
}

static bool is_lit(eveline *chip)
{
    int width, height;
    const uint32_t *pixels = eveline_frame(chip, &width, &height);
    for (int i = 0; pixels && i < width * height; i++)
        if (pixels[i] & ~OPAQUE)
            return true;
    return false;
}

void view_arrive(runner *r)
{
    if (!r->script->person || board_time(r->board) >= BOARD_MS)
        return;
    while (board_time(r->board) < person_of(r)->timeout && !is_lit(runner_chip(r)))
        runner_wait(r, PERSON_GLANCE);
}

void view_catch_up(runner *r)
{
    spot dot;
    view_arrive(r);
    if (r->script->person || eveline_calibration_dot(runner_chip(r), &dot.x, &dot.y))
        runner_wait(r, 3 * eveline_get(runner_chip(r), EVELINE_FRAME_NS));
    else
        runner_settle(r);
}

static void apply_mask(picture_file *picture, area part, area mask)
{
    int left = mask.x - part.x, top = mask.y - part.y;
    for (int y = MAX(top, 0); y < MIN(top + mask.height, part.height); y++)
        for (int x = MAX(left, 0); x < MIN(left + mask.width, part.width); x++)
            picture->pixels[y * part.width + x] = 0;
}

picture_file view_copy(runner *r, area part, bool masked)
{
    const person *p = person_of(r);
    int width, height;
    const uint32_t *frame = eveline_frame(runner_chip(r), &width, &height);
    if (frame && !part.width)
        part = (area){0, 0, width, height};
    if (!frame || part.x < 0 || part.y < 0 || part.x + part.width > width ||
        part.y + part.height > height)
        return (picture_file){0};
    picture_file copy = {person_need(r, calloc((size_t)part.width * part.height, sizeof *frame)),
                         part.width, part.height};
    for (int y = 0; y < part.height; y++)
        for (int x = 0; x < part.width; x++)
            copy.pixels[y * part.width + x] = frame[(part.y + y) * width + part.x + x] | OPAQUE;
    for (size_t i = 0; masked && i < p->mask_count; i++)
        apply_mask(&copy, part, p->masks[i]);
    return copy;
}

static unsigned long fingerprint(runner *r, area part)
{
    picture_file seen = view_copy(r, part, true);
    unsigned long sum = crc32(0, (const Bytef *)seen.pixels,
                              (uInt)(sizeof *seen.pixels * seen.width * seen.height));
    free(seen.pixels);
    return sum;
}

bool view_await_still(runner *r, area part, uint64_t quiet, uint64_t limit)
{
    uint64_t start = board_time(r->board), changed = start;
    uint64_t serial = eveline_get(runner_chip(r), EVELINE_SCREEN_SERIAL);
    unsigned long seen = fingerprint(r, part);
    while (board_time(r->board) - changed < quiet) {
        runner_wait(r, PERSON_GLANCE);
        uint64_t new_serial = eveline_get(runner_chip(r), EVELINE_SCREEN_SERIAL);
        unsigned long now_seen = new_serial == serial ? seen : fingerprint(r, part);
        serial = new_serial;
        if (now_seen == seen)
            continue;
        seen = now_seen;
        changed = board_time(r->board);
        if (changed - start > limit)
            return false;
    }
    return true;
}

void view_fail(runner *r, const call *c, bool goes_on, const char *format, ...)
{
    char message[sizeof r->problem.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    runner_miss(r, c->source->at, "%s", message);
    failure_pictures pictures = {.caption = message, .actual = view_copy(r, VIEW_ALL, false)};
    person_leave_pictures(r, c, &pictures);
    free(pictures.actual.pixels);
    if (!goes_on)
        runner_give_up(r, STATUS_FAILED);
}
