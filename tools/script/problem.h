/* What is wrong with a script, and where, as a value that outlives the script. */
#ifndef TOOLS_SCRIPT_PROBLEM_H
#define TOOLS_SCRIPT_PROBLEM_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define PRINTF_LIKE(format_at, first) __attribute__((format(printf, format_at, first)))

enum {
    PROBLEM_EXCERPT = 100, /* characters of the line that are kept */
    PROBLEM_TEXT_SIZE = 4096
};

typedef struct {
    char path[1024];
    int line, column; /* from 1; 0 for the file as a whole */
    char message[1024];
    char excerpt[4 * PROBLEM_EXCERPT + 1];
    int caret; /* characters of the excerpt that come before the place */
} script_problem;

/* `at` points into `text`, which is UTF-8 and ends in a zero. It is NULL for the whole file. */
void problem_vset(script_problem *p, const char *path, const char *text, const char *at,
                  const char *format, va_list arguments) PRINTF_LIKE(5, 0);

/* "file:line:column: error: message", then the line with a caret. It is coloured to suit `stream`,
 * and plain if that is NULL. */
void problem_spell(const script_problem *p, FILE *stream, char text[PROBLEM_TEXT_SIZE]);
void problem_print(const script_problem *p);

#endif
