/* The sound of a video: the codings of a WAVE stream that the chip plays, all of them mono. */
#ifndef COPROC_MEDIA_SOUNDTRACK_H
#define COPROC_MEDIA_SOUNDTRACK_H

#include "audio/codec.h"
#include "coproc/command.h"

/* Silent while zeroed. */
typedef struct {
    uint32_t rate;
    codec codec;
    uint32_t block_size, position; /* a block is a sample of PCM, or many of ADPCM */
    uint8_t previous_byte;
} soundtrack;

/* Warns, and stays silent, if the chip cannot play the stream that a WAVEFORMAT describes. */
void soundtrack_begin(coproc *cp, soundtrack *s, const uint8_t format[16]);

/* Decodes and queues at most INPUT_PIECE bytes. */
void soundtrack_feed(coproc *cp, soundtrack *s, const uint8_t *bytes, size_t size);

#endif
