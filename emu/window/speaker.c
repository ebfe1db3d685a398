#include "emu/window/speaker.h"

#include "emu/board/report.h"

#include <dlfcn.h>

enum {
    DEVICE_SAMPLES = 512
};

static void SDLCALL feed(void *self, Uint8 *stream, int size)
{
    exchange *shared = self;
    pthread_mutex_lock(&shared->sound_lock);
    playout_get(&shared->playout, (int16_t *)stream, (size_t)size / sizeof(int16_t));
    pthread_mutex_unlock(&shared->sound_lock);
}

typedef void alsa_handler(const char *file, int line, const char *function, int error,
                          const char *format, ...);

static void ignore(const char *file, int line, const char *function, int error, const char *format,
                   ...)
{
    (void)file, (void)line, (void)function, (void)error, (void)format;
}

/* Without a card, ALSA prints eight lines that look like errors of the run. NULL undoes this. */
static void set_alsa_handler(alsa_handler *handler)
{
    void *alsa = dlopen("libasound.so.2", RTLD_LAZY | RTLD_NOLOAD);
    if (!alsa)
        return;
    int (*set)(alsa_handler *);
    *(void **)&set = dlsym(alsa, "snd_lib_error_set_handler");
    if (set)
        set(handler);
    dlclose(alsa);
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
    set_alsa_handler(ignore);
    if (s->initialized) /* with no changes allowed, SDL converts for the device */
        s->device = SDL_OpenAudioDevice(NULL, 0, &format, NULL, 0);
    set_alsa_handler(NULL);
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
