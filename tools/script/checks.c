/* Expectations about memory, the display list and the results of commands. */
#include "tools/script/link.h"

#include <inttypes.h>

enum {
    SPELLING_SIZE = 80
};

/* Words wrap, so 0xFFFFFFFF is within 1 of 0. */
static uint32_t distance(uint32_t a, uint32_t b)
{
    return a - b < b - a ? a - b : b - a;
}

void act_expect_memory(runner *r, const call *c)
{
    size_t size = c->source->verb->bytes;
    int64_t range = INT64_C(1) << 8 * size;
    uint32_t address = (uint32_t)runner_ranged(r, c, 0, 0, ADDRESS_SPACE - 1, "an address");
    int64_t value = runner_ranged(r, c, 1, -range / 2, range - 1, "the value");
    uint32_t expected = (uint32_t)(value & (range - 1));
    int64_t tolerance = c->count > 2 ? runner_ranged(r, c, 2, 0, range - 1, "the tolerance") : 0;
    uint32_t found = link_load(r, address, size);
    if (distance(found, expected) > tolerance)
        runner_miss(r, c->source->at,
                    "expected %" PRIu32 " (0x%" PRIX32 ") at 0x%06" PRIX32 ", but found %" PRIu32
                    " (0x%" PRIX32 ")",
                    expected, expected, address, found, found);
}

void act_expect_dl(runner *r, const call *c)
{
    link_finish(r);
    size_t count = link_peek(r, r->names.cmd_dl) / 4 % LIST_WORDS;
    const char *part = eveline_part_of(runner_chip(r)).name;
    for (size_t i = 0; i < count && i < c->count; i++) {
        uint32_t found = link_peek(r, r->names.ram_dl + 4 * (uint32_t)i);
        if (found == (uint32_t)c->values[i])
            continue;
        char spelling[SPELLING_SIZE];
        eveline_disassemble(part, found, spelling, sizeof spelling);
        runner_miss(r, c->arguments[i].at, "word %zu of the display list is %s", i, spelling);
        return;
    }
    if (count != c->count)
        runner_miss(r, c->source->at, "expected %zu words in the display list, but found %zu",
                    c->count, count);
}

void act_expect_result(runner *r, const call *c)
{
    link_finish(r);
    uint32_t at = link_peek(r, r->names.cmd_write) - 4 * (uint32_t)c->count;
    for (size_t i = 0; i < c->count; i++, at += 4) {
        uint32_t found = link_peek(r, r->names.ram_cmd + at % FIFO_SIZE);
        if (found != (uint32_t)c->values[i]) {
            runner_miss(r, c->arguments[i].at, "this result is %" PRId32 " (0x%" PRIX32 ")",
                        (int32_t)found, found);
            return;
        }
    }
}
