#include "emu/window/speaker.h"

#include "emu/board/report.h"

enum {
    DEVICE_SAMPLES = 512
};

static void SDLCALL feed(void *self, Uint8 *stream, int size)
{
    exchange *shared = self;
    pthread_mutex_lock(&shared->lock);
    playout_get(&shared->playout, (int16_t *)stream, (size_t)size / sizeof(int16_t));
    pthread_mutex_unlock(&shared->lock);
}

void speaker_open_once(speaker *s, exchange *shared)
{
    if (s->tried)
        return;
    s->tried = true;
    const SDL_AudioSpec format = {.freq = EVELINE_SAMPLE_RATE,
                                  .format = AUDIO_S16SYS,
                                  .channels = 1,
                                  .samples = DEVICE_SAMPLES,
                                  .callback = feed,
                                  .userdata = shared};
    s->initialized = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    if (s->initialized) /* with no changes allowed, SDL converts for the device */
        s->device = SDL_OpenAudioDevice(NULL, 0, &format, NULL, 0);
    if (s->device)
        SDL_PauseAudioDevice(s->device, 0);
    else
        report_note("there is no sound device, so the run is silent; --wav FILE saves the sound");
}

void speaker_close(speaker *s)
{
    if (s->device)
        SDL_CloseAudioDevice(s->device);
    if (s->initialized)
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
}
