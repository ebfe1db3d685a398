/* Notes on what is legal in a script, and unlikely to be meant. The chip's diagnostics speak of
 * registers and commands; these name the statement that cures it. */
#include "emu/board/report.h"
#include "tools/script/link.h"

#include <inttypes.h>
#include <string.h>

static bool wrote_while_asleep(const runner *r)
{
    eveline_diagnostic d;
    for (size_t i = 0; eveline_diagnostic_at(runner_chip(r), i, &d); i++)
        if (strcmp(d.code, "chip-asleep") == 0)
            return true;
    return false;
}

static bool never_swapped(const runner *r)
{
    const chip_names *at = &r->names;
    bool idle =
        link_peek(r, at->cmd_read) == link_peek(r, at->cmd_write) && !link_peek(r, at->dlswap);
    /* A script that checks something may well draw only to count the words. */
    return idle && !runner_has_drawn(r) && !runner_chip_error(r, &(eveline_diagnostic){0}) &&
           !r->script->last_expectation && (r->list_count || link_peek(r, at->cmd_dl));
}

void runner_hint(const runner *r)
{
    if (r->script->idle && r->misses)
        report_note("%s sends the chip nothing itself. Name its program with firmware(\"path\"),\n "
                    " or after '--' with 'eveline test'",
                    r->script->path);
    if (r->script->sketch || r->reached)
        return;
    if (wrote_while_asleep(r) && !r->sent_raw)
        report_note("%s: the chip sleeps until boot(width, height), which belongs after chip() "
                    "and before the drawing",
                    r->script->path);
    else if (never_swapped(r))
        report_note("%s draws a list that it never swaps in. After boot(), put the drawing in\n"
                    "  'screen main { ... }', or end it with 'cmd(DISPLAY()); cmd_swap();' or "
                    "'dl_swap();'",
                    r->script->path);
}

void hint_on_field(runner *r, const node *n, size_t field, int64_t value)
{
    int64_t most = (INT64_C(1) << n->instruction->fields[field].bits) - 1;
    if ((value >= 0 && value <= most) || field > 1 || r->told_of_wrap ||
        strcmp(n->instruction->name, "VERTEX2II") != 0)
        return;
    r->told_of_wrap = true;
    report_note("%s:%" PRIu32 ": VERTEX2II reaches only from 0 to %" PRId64 ", so %" PRId64
                " wraps to %" PRId64 "; VERTEX2F reaches further",
                r->script->path, r->line, most, value, value & most);
}
