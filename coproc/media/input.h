/* Where a decoder's bytes come from: the command FIFO, or the media FIFO in RAM_G. */
#ifndef COPROC_MEDIA_INPUT_H
#define COPROC_MEDIA_INPUT_H

#include "coproc/command.h"

enum {
    INPUT_PIECE = 256 /* the most that one run decodes, which bounds what it can expand to */
};

typedef enum {
    READ_MORE,
    READ_DONE,
    READ_FAILED, /* the coprocessor has been faulted */
} read_status;

typedef struct {
    uint32_t start, size;
    uint32_t owed;    /* the end of the last file, which the host has yet to release */
    uint32_t owed_at; /* void once the host moves REG_MEDIAFIFO_READ from here */
} media_fifo;

/* A copy, because a decoder's output may land on its input. */
typedef struct {
    uint8_t bytes[INPUT_PIECE];
    size_t size, taken;
} input;

/* The next bytes that have arrived. False if there are none. */
bool input_peek(coproc *cp, bool from_fifo, input *in);

/* Removes the bytes that the decoder has taken. */
void input_commit(coproc *cp, bool from_fifo, const input *in);

/* Ends a file in the media FIFO: its last `rest` bytes and its padding go, now or as they come. */
void input_end_file(coproc *cp, uint32_t rest);

/* Moves bytes to `to`, or skips them if it is NULL, until `*have` reaches `want`; true then. */
bool input_gather(input *in, uint8_t *to, uint32_t *have, uint32_t want);

#endif
