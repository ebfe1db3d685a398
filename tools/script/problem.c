#include "tools/script/problem.h"

#include "emu/board/report.h"

static bool starts_character(char byte)
{
    return (byte & 0xC0) != 0x80;
}

/* Keeps a script's bytes from moving a terminal's cursor. */
static void blank_controls(char *text)
{
    for (; *text; text++)
        if ((unsigned char)*text < ' ' || *text == 0x7F)
            *text = ' ';
}

static void take_excerpt(script_problem *p, const char *line, const char *at)
{
    const char *from = at;
    while (from > line && p->caret < PROBLEM_EXCERPT * 3 / 4 && at - from < 3 * PROBLEM_EXCERPT)
        p->caret += starts_character(*--from);
    size_t size = 0;
    for (int count = 0; from[size] && from[size] != '\n' && size < sizeof p->excerpt - 1; size++) {
        count += starts_character(from[size]);
        if (count > PROBLEM_EXCERPT)
            break;
        p->excerpt[size] = from[size];
    }
    blank_controls(p->excerpt);
}

void problem_vset(script_problem *p, const char *path, const char *text, const char *at,
                  const char *format, va_list arguments)
{
    *p = (script_problem){0};
    snprintf(p->path, sizeof p->path, "%s", path);
    vsnprintf(p->message, sizeof p->message, format, arguments);
    blank_controls(p->message);
    if (!at)
        return;
    const char *line = text;
    p->line = p->column = 1;
    for (; text < at; text++) {
        p->column += starts_character(*text);
        if (*text == '\n') {
            p->line++;
            p->column = 1;
            line = text + 1;
        }
    }
    take_excerpt(p, line, at);
}

void problem_spell(const script_problem *p, FILE *stream, char text[PROBLEM_TEXT_SIZE])
{
    const char *bold = stream ? report_ink(stream, INK_BOLD) : "";
    const char *red = stream ? report_ink(stream, INK_RED) : "";
    const char *plain = stream ? report_ink(stream, INK_PLAIN) : "";
    if (!p->line) {
        snprintf(text, PROBLEM_TEXT_SIZE, "%s%s: %serror:%s %s", bold, p->path, red, plain,
                 p->message);
        return;
    }
    snprintf(text, PROBLEM_TEXT_SIZE, "%s%s:%d:%d: %serror:%s %s\n%7d | %s\n%7s | %*s%s^%s", bold,
             p->path, p->line, p->column, red, plain, p->message, p->line, p->excerpt, "", p->caret,
             "", red, plain);
}

void problem_print(const script_problem *p)
{
    char text[PROBLEM_TEXT_SIZE];
    problem_spell(p, stderr, text);
    fprintf(stderr, "%s\n", text);
}
