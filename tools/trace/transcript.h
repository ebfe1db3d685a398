/* The lines that `eveline trace` prints. Repeats of a line, or of a few reads in turn as a polling
 * loop makes them, are only counted. */
#ifndef TOOLS_TRACE_TRANSCRIPT_H
#define TOOLS_TRACE_TRANSCRIPT_H

#include <stdint.h>

enum {
    TRANSCRIPT_LINE_SIZE = 400,
    TRANSCRIPT_MEMORY = 4
};

typedef struct {
    uint64_t time;
    char text[TRANSCRIPT_LINE_SIZE];
} transcript_line;

typedef struct {
    uint64_t time; /* of the lines to come */
    transcript_line recent[TRANSCRIPT_MEMORY];
    uint64_t count;   /* of all lines */
    uint64_t repeats; /* the latest lines, which are not printed yet */
    unsigned period;  /* of those */
    uint64_t reads;   /* the latest lines that are reads */
} transcript;

void transcript_add(transcript *t, const char *verb, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
