/* Finds the end of the data that follows a coprocessor command, which only the data can tell. */
#ifndef TOOLS_TRACE_PAYLOAD_H
#define TOOLS_TRACE_PAYLOAD_H

#include <stdbool.h>
#include <stdint.h>
#include <zlib.h>

typedef enum {
    PAYLOAD_COUNTED,
    PAYLOAD_ZLIB,
    PAYLOAD_MEDIA, /* becomes one of the following with its first byte */
    PAYLOAD_JPEG,
    PAYLOAD_PNG,
    PAYLOAD_AVI,
    PAYLOAD_BROKEN /* has no end */
} payload_kind;

typedef struct {
    payload_kind kind;
    uint64_t size;   /* so far */
    uint64_t skip;   /* bytes to come that need no look */
    bool last;       /* the data ends with them */
    uint64_t recent; /* the bytes looked at since, the latest lowest */
    int recent_count;
    z_stream zlib;
} payload;

/* `count` is the size of PAYLOAD_COUNTED data, and not zero. */
void payload_begin(payload *p, payload_kind kind, uint32_t count);
void payload_end(payload *p);

/* True if that was the last byte. */
bool payload_take(payload *p, uint8_t byte);

/* Such as "a PNG". */
const char *payload_name(const payload *p);

#endif
