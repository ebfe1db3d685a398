/* Mistakes in the flow of a list. */
#include "gpu/lint.h"

#include "core/bits.h"
#include "core/commands.h"
#include "core/instructions.h"

#include <stdio.h>

const char *lint_place(const core *c, int word, char text[LINT_PLACE_SIZE])
{
    const display_list *list = c->memory.front;
    const author *by = &list->authors[word];
    bool by_command = by->kind == AUTHOR_COMMAND;
    char spelling[SPELLING_SIZE];
    instruction_spell(c->family, load32(&list->bytes[4 * word]), spelling);
    (void)snprintf(text, LINT_PLACE_SIZE, "%s at word %d%s%s", spelling, word,
                   by_command ? ", from " : "",
                   by_command ? command_named_by(by->opcode)->name : "");
    return text;
}

/* A list without DISPLAY mostly ends all the same, at one that an earlier list left behind or at a
 * zero. A list whose first word is old as well is being shown again on purpose. */
static void check_end(core *c, const scene *s)
{
    static const char cure[] = "end the list with DISPLAY() before the swap";
    const author *authors = c->memory.front->authors;
    int written = 0;
    while (written < RAM_DL_WORDS && authors[written].kind != AUTHOR_NOBODY)
        written++;
    if (s->faults[FAULT_NO_DISPLAY] != NO_WORD)
        diag_report(c, DIAG_MISSING_DISPLAY, 0, cure,
                    "the display list runs to the end of RAM_DL without meeting DISPLAY");
    else if (written && s->display != NO_WORD && authors[s->display].kind == AUTHOR_NOBODY)
        diag_report(c, DIAG_MISSING_DISPLAY, 0, cure,
                    "a list of %d words was swapped in without DISPLAY, so the chip runs on into "
                    "whatever RAM_DL held before",
                    written);
}

/* The chip takes any word whose top byte is 0 for DISPLAY, such as a bare colour or coordinate. */
static void check_false_end(core *c, const scene *s)
{
    const display_list *list = c->memory.front;
    char place[LINT_PLACE_SIZE];
    if (s->display != NO_WORD && list->authors[s->display].kind != AUTHOR_NOBODY &&
        load32(&list->bytes[4 * s->display]) != 0)
        diag_report(c, DIAG_MISSING_DISPLAY, 1,
                    "look for a value sent without its instruction, or a command with too many "
                    "or too few bytes",
                    "%s is not DISPLAY(), but its top byte is 0, so it ends the list",
                    lint_place(c, s->display, place));
}

static const struct {
    diag_kind kind;
    const char *what, *cure;
} faults[FAULT_COUNT] = {
    [FAULT_LOOP] = {DIAG_DL_LOOP, "makes the display list repeat for ever",
                    "let every path through the list reach DISPLAY; a destination counts words"},
    [FAULT_TOO_LONG] = {DIAG_DL_LOOP, "is where the list is cut off, after 8192 executed words",
                        "check the list's CALLs for recursion; a destination counts words"},
    [FAULT_TOO_LARGE] = {DIAG_LINE_OVERRUN,
                         "and the shapes after it are left out, far past what a frame can draw",
                         "draw fewer or smaller shapes"},
    [FAULT_CALL_OVERFLOW] = {DIAG_STACK_OVERFLOW, "nests more than 4 calls",
                             "nest at most 4 calls, and end each subroutine with RETURN"},
    [FAULT_CALL_UNDERFLOW] = {DIAG_STACK_OVERFLOW, "has no CALL to return to",
                              "put subroutines after DISPLAY, or JUMP over them"},
    [FAULT_CONTEXT_OVERFLOW] =
        {DIAG_STACK_OVERFLOW, "saves a fifth context, and loses the oldest",
         "pair each SAVE_CONTEXT with a RESTORE_CONTEXT; widgets save one too"},
    [FAULT_UNKNOWN_WORD] = {DIAG_UNKNOWN_COMMAND, "is no instruction of this part, and is ignored",
                            "build the driver for this chip's family, and send coprocessor "
                            "commands to the FIFO, not to RAM_DL"},
};

/* RESTORE_CONTEXT with nothing saved is no mistake: the guide offers it to load the defaults. */
void lint_list(core *c, const scene *s)
{
    char place[LINT_PLACE_SIZE];
    check_end(c, s);
    check_false_end(c, s);
    for (int fault = 0; fault < FAULT_COUNT; fault++)
        if (faults[fault].what && s->faults[fault] != NO_WORD)
            diag_report(c, faults[fault].kind, fault, faults[fault].cure, "%s %s",
                        lint_place(c, s->faults[fault], place), faults[fault].what);
    lint_bitmaps(c, s);
    lint_line_costs(c, s);
}
