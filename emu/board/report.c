#include "emu/board/report.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *report_ink(FILE *stream, ink color)
{
    static const char *const sequences[] = {
        [INK_PLAIN] = "\033[0m",     [INK_BOLD] = "\033[1m",     [INK_RED] = "\033[1;31m",
        [INK_YELLOW] = "\033[1;33m", [INK_GREEN] = "\033[1;32m", [INK_CYAN] = "\033[1;36m",
    };
    const char *no_color = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    bool refused = (no_color && *no_color) || (terminal && strcmp(terminal, "dumb") == 0);
    return refused || !isatty(fileno(stream)) ? "" : sequences[color];
}

__attribute__((format(printf, 3, 0))) static void print(ink color, const char *level,
                                                        const char *format, va_list arguments)
{
    fprintf(stderr, "eveline: %s%s:%s ", report_ink(stderr, color), level,
            report_ink(stderr, INK_PLAIN));
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

void report_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print(INK_RED, "error", format, arguments);
    va_end(arguments);
}

void report_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print(INK_CYAN, "note", format, arguments);
    va_end(arguments);
}

const char *report_time(uint64_t nanoseconds, char text[REPORT_TIME_SIZE])
{
    uint64_t us = nanoseconds / 1000;
    if (us < 1000000)
        snprintf(text, REPORT_TIME_SIZE, "%" PRIu64 ".%03" PRIu64 " ms", us / 1000, us % 1000);
    else
        snprintf(text, REPORT_TIME_SIZE, "%" PRIu64 ".%06" PRIu64 " s", us / 1000000, us % 1000000);
    return text;
}
