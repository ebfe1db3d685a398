/* Named screens, and the taps that lead from one to another. */
#include "tools/script/link.h"

#include <string.h>

#define NO_TOUCH UINT32_C(0x80008000)

void screens_show(runner *r, const screen *s)
{
    const char *at = r->at;
    r->shown = s;
    r->drawing_screen = true;
    r->list_count = 0;
    r->parts = r->part_depth = 0;
    memset(r->targets, 0, sizeof r->targets);
    list_offer(r);
    runner_block(r, s->body);
    list_complete(r);
    r->drawing_screen = false;
    r->at = at;
}

/* A tap counts when the finger is lifted, as on a phone, so sliding off a button cancels it. The
 * tag is noted only while the finger is down, since it follows the finger a frame late. */
void screens_follow_taps(runner *r)
{
    if (link_peek(r, r->names.touch_xy) != NO_TOUCH) {
        r->pressed_tag = (uint8_t)link_peek(r, r->names.touch_tag);
        return;
    }
    const screen *target = r->targets[r->pressed_tag];
    r->pressed_tag = 0;
    if (target)
        screens_show(r, target);
}

/* Inside a screen it draws the other as a part of this one. */
void act_show(runner *r, const call *c)
{
    const screen *s = c->arguments[0].screen;
    if (!r->drawing_screen) {
        screens_show(r, s);
        return;
    }
    if (++r->part_depth > SCRIPT_MAX_NESTING)
        runner_stop(r, STATUS_USAGE, r->at,
                    "screens are shown inside screens more than %d deep; does '%s' show itself?",
                    SCRIPT_MAX_NESTING, s->name);
    if (++r->parts > SCRIPT_MAX_NAMES)
        runner_stop(r, STATUS_USAGE, r->at, "a screen may show others at most %d times",
                    SCRIPT_MAX_NAMES);
    runner_block(r, s->body);
    r->part_depth--;
}

void act_on_tap(runner *r, const call *c)
{
    r->targets[runner_ranged(r, c, 0, 1, TAGS - 1, "a tag")] = c->arguments[1].screen;
}
