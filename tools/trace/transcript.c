#include "tools/trace/transcript.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

/* Always in milliseconds, so that the column lines up and sorts. */
static void print_time(uint64_t nanoseconds)
{
    uint64_t us = nanoseconds / 1000;
    printf("%8" PRIu64 ".%03" PRIu64 " ms  ", us / 1000, us % 1000);
}

/* 1 is the latest. */
static transcript_line *line_back(transcript *t, uint64_t back)
{
    return &t->recent[(t->count - back) % TRANSCRIPT_MEMORY];
}

static void print_line(const transcript_line *line)
{
    print_time(line->time);
    puts(line->text);
}

static void print_repeats(transcript *t)
{
    if (t->repeats <= TRANSCRIPT_MEMORY) {
        for (; t->repeats; t->repeats--)
            print_line(line_back(t, t->repeats));
        return;
    }
    print_time(line_back(t, 1)->time);
    if (t->period == 1)
        printf("...     the same %" PRIu64 " more times\n", t->repeats);
    else
        printf("...     %" PRIu64 " more reads, the last %u in turn\n", t->repeats, t->period);
    t->repeats = 0;
}

static bool repeats_with(transcript *t, unsigned period, const char *text)
{
    return (period == 1 || t->reads >= period) && strcmp(line_back(t, period)->text, text) == 0;
}

/* The distance to the line that this one repeats; 0 for none. */
static unsigned find_period(transcript *t, const char *text)
{
    for (unsigned period = 1; period <= TRANSCRIPT_MEMORY; period++)
        if (repeats_with(t, period, text))
            return period;
    return 0;
}

void transcript_add(transcript *t, const char *verb, const char *format, ...)
{
    transcript_line line = {.time = t->time};
    int used = snprintf(line.text, sizeof line.text, "%-8s", verb);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.text + used, sizeof line.text - (size_t)used, format, arguments);
    va_end(arguments);

    if (!t->repeats || !repeats_with(t, t->period, line.text)) {
        /* A line cannot be said to repeat one that was itself only counted. */
        bool counted = t->repeats > TRANSCRIPT_MEMORY;
        print_repeats(t);
        t->reads = counted ? 0 : t->reads;
        t->period = counted ? 0 : find_period(t, line.text);
    }
    if (t->period)
        t->repeats++;
    else
        print_line(&line);
    t->count++;
    *line_back(t, 1) = line;
    t->reads = strcmp(verb, "read") == 0 ? t->reads + 1 : 0;
}
