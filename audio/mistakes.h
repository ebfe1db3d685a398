/* Diagnostics for the firmware's use of the audio engine. */
#ifndef AUDIO_MISTAKES_H
#define AUDIO_MISTAKES_H

#include "audio/playback.h"

/* When REG_PLAY has been written. */
void mistakes_in_sound(core *c);

/* When a write to REG_PLAYBACK_PLAY has started `p`, and the register still holds what was
 * written. */
void mistakes_in_playback(core *c, const playback *p, bool was_playing);

/* When the first `size` bytes of the buffer have been read. */
void mistakes_in_samples(core *c, const playback *p, uint32_t size);

#endif
