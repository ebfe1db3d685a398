#include "tools/trace/journal.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Always in milliseconds, so that the column lines up and sorts. */
static void print_time(uint64_t nanoseconds)
{
    uint64_t us = nanoseconds / 1000;
    printf("%8" PRIu64 ".%03" PRIu64 " ms  ", us / 1000, us % 1000);
}

void journal_flush(journal *j)
{
    if (j->repeats)
        print_time(j->last_time);
    if (j->repeats == 1)
        puts(j->last);
    else if (j->repeats)
        printf("        the same, %" PRIu64 " more times until now\n", j->repeats);
    j->repeats = 0;
}

void journal_add(journal *j, const char *verb, const char *format, ...)
{
    char line[JOURNAL_LINE_SIZE];
    int used = snprintf(line, sizeof line, "%-8s", verb);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + used, sizeof line - (size_t)used, format, arguments);
    va_end(arguments);

    if (strcmp(line, j->last) == 0) {
        j->repeats++;
        j->last_time = j->time;
        return;
    }
    journal_flush(j);
    print_time(j->time);
    puts(line);
    memcpy(j->last, line, sizeof line);
}
