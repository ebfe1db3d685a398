/* Touches on their way from the window to the chip. Each press and each gap between presses is
 * made to last long enough for firmware to notice, however quick the click was. */
#ifndef EMU_WINDOW_FINGERS_H
#define EMU_WINDOW_FINGERS_H

#include "emu/board/board.h"

enum {
    FINGERS = 5,
    FINGER_QUEUE_SIZE = 128
};

typedef enum {
    FINGER_PRESS,
    FINGER_MOVE,
    FINGER_LIFT
} finger_action;

typedef struct {
    finger_action action;
    int finger;
    int x, y; /* on the upright screen */
} finger_event;

typedef struct {
    finger_event events[FINGER_QUEUE_SIZE];
    size_t count;
} finger_queue;

/* Refuses only a press, when the queue is nearly full; its moves and lift must then be left out. */
bool fingers_post(finger_queue *queue, finger_event event);

typedef struct {
    bool down[FINGERS];
    uint64_t steady_until[FINGERS];
} finger_state;

/* Passes on the events that are due. */
void fingers_deliver(finger_queue *queue, finger_state *state, board *b);

#endif
