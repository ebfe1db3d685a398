/* Spells out the bytes that firmware hands to the coprocessor, as commands and their data. */
#ifndef TOOLS_TRACE_STREAM_H
#define TOOLS_TRACE_STREAM_H

#include "tools/trace/payload.h"
#include "tools/trace/transcript.h"

#include <eveline/inspect.h>

typedef enum {
    STREAM_IDLE,
    STREAM_ARGUMENTS,
    STREAM_DATA
} stream_state;

typedef struct {
    transcript *transcript;
    const char *part;
    stream_state state;
    uint32_t word;
    int word_bytes;
    eveline_command command;
    const char *arguments; /* the letters still to come */
    bool in_string;
    uint32_t last_number;
    char text[TRANSCRIPT_LINE_SIZE / 2];
    payload data;
} stream;

void stream_take(stream *s, uint8_t byte);

/* Prints what is unfinished, and starts afresh. */
void stream_restart(stream *s);

#endif
