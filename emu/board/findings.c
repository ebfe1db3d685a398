/* Prints the chip's diagnostics: each once as it is raised, and at the end how often. */
#include "emu/board/report.h"
#include "emu/board/state.h"

#include <eveline/inspect.h>
#include <inttypes.h>
#include <string.h>

static void print(void *self, const eveline_diagnostic *d)
{
    board *b = self;
    const char *bold = report_ink(stderr, INK_BOLD), *plain = report_ink(stderr, INK_PLAIN);
    const char *cyan = report_ink(stderr, INK_CYAN);
    char line[16] = "", time[REPORT_TIME_SIZE];
    bool located = b->file && b->line;
    if (located)
        snprintf(line, sizeof line, ":%" PRIu32, b->line);
    fprintf(stderr, "%s%s%s: %s%s[%s]:%s %s\n  %swhen:%s %s of virtual time\n  %scure:%s %s\n",
            bold, located ? b->file : "eveline", line,
            report_ink(stderr, d->error ? INK_RED : INK_YELLOW), d->error ? "error" : "warning",
            d->code, plain, d->message, cyan, plain, report_time(b->epoch + d->time, time), cyan,
            plain, d->cure);
    if (b->options.strict)
        board_fail(b, STATUS_FAILED);
}

static void list_codes(void)
{
    enum {
        WIDTH = 78
    };
    const char *code;
    size_t column = WIDTH;
    fputs("The codes are:", stderr);
    for (size_t i = 0; eveline_code_at(i, &code); i++) {
        if (column + strlen(code) >= WIDTH) {
            fputs("\n ", stderr);
            column = 1;
        }
        fprintf(stderr, " %s", code);
        column += 1 + strlen(code);
    }
    fputc('\n', stderr);
}

bool findings_listen(board *b, eveline *chip)
{
    eveline_on_diagnostic(chip, print, b);
    for (const char *rest = b->options.silence; rest && *(rest += strspn(rest, ", "));) {
        char code[64];
        int length = (int)strcspn(rest, ", ");
        snprintf(code, sizeof code, "%.*s", length, rest);
        if (!eveline_silence(chip, code)) {
            report_error("--silence: no diagnostic has the code '%s'", code);
            list_codes();
            return false;
        }
        rest += length;
    }
    return true;
}

void findings_summarize(const board *b)
{
    eveline_diagnostic d;
    char time[REPORT_TIME_SIZE];
    for (size_t i = 0; eveline_diagnostic_at(b->chip, i, &d); i++)
        if (d.count > 1)
            report_note("the %s of %s happened %" PRIu64 " times in all", d.code,
                        report_time(b->epoch + d.time, time), d.count);
}
