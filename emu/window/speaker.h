/* The sound device. It is opened at the first sound, since most screens make none. */
#ifndef EMU_WINDOW_SPEAKER_H
#define EMU_WINDOW_SPEAKER_H

#include "emu/window/exchange.h"

#include <SDL.h>

typedef struct {
    bool tried, initialized;
    SDL_AudioDeviceID device;
} speaker;

/* Without a device, it prints a note and the run is silent. */
void speaker_open_once(speaker *s, exchange *shared);
void speaker_close(speaker *s);

#endif
