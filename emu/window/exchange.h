/* What passes between the board's thread and the window's. The window has a thread of its own so
 * that it answers while the firmware is busy or stuck. That thread starts SDL and alone uses its
 * video, which X11 and Wayland allow; systems that insist on the main thread are not served. */
#ifndef EMU_WINDOW_EXCHANGE_H
#define EMU_WINDOW_EXCHANGE_H

#include "emu/board/state.h"
#include "emu/window/facts.h"
#include "emu/window/fingers.h"
#include "emu/window/playout.h"

#include <pthread.h>

enum {
    NOTICE_SIZE = 200
};

/* What the person has asked for. */
typedef struct {
    bool quit, paused, inspecting;
    unsigned steps, screenshots; /* not yet taken */
    eveline_view view;
    pixel_pick pick;
    finger_queue touches;
} requests;

/* What the window shows, besides the picture. */
typedef struct {
    int width, height; /* of the picture; 0 while there is none */
    char part[16];
    char absence[NOTICE_SIZE]; /* why there is none */
    char message[BOARD_MESSAGE_SIZE];
    char notice[NOTICE_SIZE]; /* goes away by itself */
    facts facts;
} showing;

typedef struct {
    pthread_mutex_t lock; /* for all up to sound_lock */
    requests requests;
    showing showing;
    uint32_t *pixels;
    bool pixels_fresh; /* the window has yet to take them */
    bool news;         /* likewise, of anything here */
    bool closing;
    bool sounding; /* the chip has made a sound, so a device is wanted */

    /* SDL's audio thread must not wait while a picture is copied or goes to the display. */
    pthread_mutex_t sound_lock;
    playout playout;
} exchange;

#endif
