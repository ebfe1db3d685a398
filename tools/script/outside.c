/* Time and fingers: what happens to the chip without the bus. */
#include "tools/script/link.h"

enum {
    LAST_FINGER = 4
};

#define TAP_POLL (4 * BOARD_MS)

void runner_wait(runner *r, uint64_t nanoseconds)
{
    if (r->keeping == LIST_OFFERED && !r->drawing_screen)
        list_complete(r);
    while (r->shown && !r->drawing_screen && nanoseconds > TAP_POLL) {
        runner_pass(r, TAP_POLL);
        nanoseconds -= TAP_POLL;
        screens_follow_taps(r);
    }
    runner_pass(r, nanoseconds);
}

void runner_settle(runner *r)
{
    list_complete(r);
    link_finish(r);
    /* The frame under way ends with the swap, and the next one shows it. A finger that has just
     * been lifted takes up to another to be noticed. */
    const screen *before;
    do {
        before = r->shown;
        runner_wait(r, 3 * eveline_get(runner_chip(r), EVELINE_FRAME_NS));
    } while (r->shown != before);
}

void act_wait_ms(runner *r, const call *c)
{
    runner_wait(r, runner_ranged(r, c, 0, 0, SCRIPT_MAX_WAIT_MS, "a wait in ms") * BOARD_MS);
}

static int finger(runner *r, const call *c)
{
    return c->count ? (int)runner_ranged(r, c, 0, 0, LAST_FINGER, "the finger") : 0;
}

void act_touch(runner *r, const call *c)
{
    int which = finger(r, c);
    int x = (int)runner_ranged(r, c, 1, INT16_MIN, INT16_MAX, "x");
    int y = (int)runner_ranged(r, c, 2, INT16_MIN, INT16_MAX, "y");
    board_touch(r->board, which, x, y);
}

void act_release(runner *r, const call *c)
{
    board_release(r->board, finger(r, c));
}
