/* Waiting for something on the screen, which ends the script if it is in vain, and expecting it,
 * which does not. */
#include "tools/script/person/state.h"

#include <inttypes.h>

void act_timeout(runner *r, const call *c)
{
    person_of(r)->timeout = person_duration(r, c, 0, 0);
}

static void await(runner *r, const call *c, bool present)
{
    target_await(r, c, target_of(r, c, 0), present,
                 person_duration(r, c, 1, person_of(r)->timeout));
}

void act_wait_for(runner *r, const call *c)
{
    await(r, c, true);
}

void act_wait_gone(runner *r, const call *c)
{
    view_arrive(r);
    await(r, c, false);
}

void act_wait_settled(runner *r, const call *c)
{
    uint64_t limit = person_duration(r, c, 0, person_of(r)->timeout);
    view_arrive(r);
    if (!view_await_still(r, VIEW_ALL, PERSON_QUIET, limit))
        view_fail(r, c, false,
                  "the screen is still changing after %" PRIu64 " ms; mask() what always moves",
                  limit / BOARD_MS);
}

void act_expect_settled(runner *r, const call *c)
{
    uint64_t quiet = person_duration(r, c, 0, PERSON_QUIET);
    view_catch_up(r);
    uint64_t start = board_time(r->board);
    if (!view_await_still(r, VIEW_ALL, quiet, 0))
        view_fail(r, c, true, "the screen changed after %" PRIu64 " ms, and should have been still",
                  (board_time(r->board) - start) / BOARD_MS);
}

void act_expect_visible(runner *r, const call *c)
{
    target t = target_of(r, c, 0);
    spot places[2];
    char wanted[PERSON_TEXT_SIZE], others[PERSON_TEXT_SIZE];
    view_catch_up(r);
    if (!target_find(r, t, places))
        view_fail(r, c, true, "%s is not on the screen; %s", target_spell(t, wanted),
                  target_spell_others(r, t, others));
}

void act_expect_hidden(runner *r, const call *c)
{
    target t = target_of(r, c, 0);
    spot places[2];
    char unwanted[PERSON_TEXT_SIZE];
    view_catch_up(r);
    if (target_find(r, t, places))
        view_fail(r, c, true, "%s is on the screen, at (%d, %d)", target_spell(t, unwanted),
                  places[0].x, places[0].y);
}
