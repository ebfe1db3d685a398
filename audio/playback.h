/* Sample playback from RAM_G.
 *
 * The manuals do not say what the chip makes of an unaligned buffer, or of one that leaves RAM_G.
 * Here the low three bits are ignored, and addresses wrap. */
#ifndef AUDIO_PLAYBACK_H
#define AUDIO_PLAYBACK_H

#include "audio/codec.h"
#include "audio/stream.h"
#include "core/core.h"

enum {
    PLAYBACK_ALIGNMENT = 8
};

typedef struct {
    stream stream;
    const core *core;
    uint32_t start, size; /* of the buffer, as they were when playback began */
    codec codec;
} playback;

void playback_init(playback *p, const core *c);

/* Begins with what the registers say. */
void playback_start(playback *p, uint64_t cycle);

/* Goes on for ever, or ends with the pass through the buffer that is under way. */
void playback_set_loop(playback *p, uint64_t cycle, bool loop);

/* REG_PLAYBACK_READPTR. */
uint32_t playback_address(const playback *p, uint64_t cycle);

/* Whether a sample that is still to be taken may lie in these bytes of the flat view. */
bool playback_reads(const playback *p, uint32_t offset, uint32_t size);

/* After stream_skip(), rebuilds the decoder's state from the start of the buffer. */
void playback_rejoin(playback *p);

#endif
