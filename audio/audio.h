/* The audio engine: synthesizer, sample playback and mixer. */
#ifndef AUDIO_AUDIO_H
#define AUDIO_AUDIO_H

#include "core/core.h"

enum {
    AUDIO_RATE = 48000
};

typedef struct audio audio;
typedef void audio_sink(void *user, const int16_t *samples, size_t count);

/* Attaches itself to the core. */
audio *audio_create(core *c);
void audio_destroy(audio *a);

/* From now on every sample, silent ones too, goes to `sink`: sample n belongs to the virtual time
 * n / AUDIO_RATE. Without a sink no sample is computed. */
void audio_listen(audio *a, audio_sink *sink, void *user);

/* Hands the sink all samples up to the present. */
void audio_flush(audio *a);

/* A video's sound track: plays after what is queued already, at the playback volume. */
void audio_queue(audio *a, const int16_t *samples, size_t count, uint32_t rate);
void audio_drop_queue(audio *a);

#endif
