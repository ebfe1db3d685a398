/* Limits that every display list must keep from their statement on. */
#include "emu/board/report.h"
#include "tools/script/person/state.h"

#include <eveline/inspect.h>
#include <inttypes.h>
#include <sys/param.h>

enum {
    MOST_LINES = 2048,
    MOST_PERCENT = 100000
};

static void check_words(runner *r, ceiling *limit, const char *when)
{
    size_t words = eveline_list(runner_chip(r), NULL, 0);
    if (words <= limit->most)
        return;
    runner_miss(r, limit->at, "at %s the display list has %zu words, and the limit is %" PRIu32,
                when, words, limit->most);
    limit->most = 0;
}

static void check_line_cost(runner *r, ceiling *limit, const char *when)
{
    uint32_t costs[MOST_LINES];
    size_t count = eveline_line_costs(runner_chip(r), costs, MOST_LINES), worst = 0;
    for (size_t line = 0; line < MIN(count, MOST_LINES); line++)
        worst = costs[line] > costs[worst] ? line : worst;
    uint64_t budget = eveline_get(runner_chip(r), EVELINE_LINE_BUDGET);
    if (!count || !budget || UINT64_C(100) * costs[worst] <= limit->most * budget)
        return;
    runner_miss(r, limit->at,
                "at %s line %zu takes %" PRIu32 " of its %" PRIu64 " clocks, which is %" PRIu64
                "%%, and the limit is %" PRIu32 "%%",
                when, worst, costs[worst], budget,
                (UINT64_C(100) * costs[worst] + budget - 1) / budget, limit->most);
    limit->most = 0;
}

static void check(runner *r)
{
    person *p = r->person;
    char when[REPORT_TIME_SIZE];
    if (!eveline_get(runner_chip(r), EVELINE_FRAME_NS))
        return;
    report_time(board_time(r->board), when);
    if (p->words.most)
        check_words(r, &p->words, when);
    if (p->line_cost.most)
        check_line_cost(r, &p->line_cost, when);
}

/* Twice a frame, so that no list is shown unseen. */
static uint64_t watch(void *self)
{
    runner *r = self;
    check(r);
    return board_time(r->board) + MAX(eveline_get(runner_chip(r), EVELINE_FRAME_NS) / 2, BOARD_MS);
}

static void set(runner *r, const call *c, ceiling *limit, int64_t most)
{
    person *p = r->person;
    *limit = (ceiling){(uint32_t)most, c->source->at};
    if (!p->watching && !board_attend(r->board, watch, r, board_time(r->board)))
        runner_stop(r, STATUS_USAGE, c->source->at, "the board has no room to watch this");
    p->watching = true;
}

void act_limit_words(runner *r, const call *c)
{
    set(r, c, &person_of(r)->words, runner_ranged(r, c, 0, 1, LIST_WORDS, "the number of words"));
}

void act_limit_line_cost(runner *r, const call *c)
{
    set(r, c, &person_of(r)->line_cost, runner_ranged(r, c, 0, 1, MOST_PERCENT, "the percentage"));
}

void person_finish(runner *r)
{
    if (!r->person || !r->person->watching)
        return;
    view_catch_up(r);
    check(r);
}
