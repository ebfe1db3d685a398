/* A child's output. Of a flood, only the start and the end are kept. */
#ifndef TOOLS_TEST_CAPTURE_H
#define TOOLS_TEST_CAPTURE_H

#include <stdbool.h>
#include <stdint.h>

enum {
    CAPTURE_HALF = 32 << 10
};

typedef struct {
    int pipe; /* which does not block; -1 once it has ended */
    uint64_t size;
    char head[CAPTURE_HALF], tail[CAPTURE_HALF]; /* the tail is a ring */
} capture;

/* Reads once. False if there was nothing. */
bool capture_read(capture *c);

/* Reads what is left, and closes the pipe. The caller frees the text. */
char *capture_end(capture *c);

#endif
