/* Messages on standard error, in the manner of a compiler, coloured only on a terminal. */
#ifndef EMU_BOARD_REPORT_H
#define EMU_BOARD_REPORT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum {
    INK_PLAIN,
    INK_BOLD,
    INK_RED,
    INK_YELLOW,
    INK_GREEN,
    INK_CYAN
} ink;

/* The escape sequence, or "" where `stream` is no terminal or NO_COLOR is set. */
const char *report_ink(FILE *stream, ink color);

/* "eveline: error: ..." and "eveline: note: ...", each with a newline added. */
void report_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
void report_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

enum {
    REPORT_TIME_SIZE = 32
};

/* Spells a time as "12.345 ms" or "1.234567 s", and returns `text`. */
const char *report_time(uint64_t nanoseconds, char text[REPORT_TIME_SIZE]);

#endif
