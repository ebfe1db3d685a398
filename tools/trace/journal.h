/* The lines that `eveline trace` prints. A line that repeats the last is only counted. */
#ifndef TOOLS_TRACE_JOURNAL_H
#define TOOLS_TRACE_JOURNAL_H

#include <stdint.h>

enum {
    JOURNAL_LINE_SIZE = 400
};

typedef struct {
    uint64_t time; /* of the lines to come */
    char last[JOURNAL_LINE_SIZE];
    uint64_t repeats, last_time;
} journal;

void journal_add(journal *j, const char *verb, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Prints the count of repeats that is owed. */
void journal_flush(journal *j);

#endif
