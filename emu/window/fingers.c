#include "emu/window/fingers.h"

#include <string.h>

#define LEAST_HOLD (60 * BOARD_MS) /* three turns of a main loop that polls at 50 Hz */

enum {
    RESERVE = 2 * FINGERS + 1 /* a move and a lift for every finger */
};

bool fingers_post(finger_queue *queue, finger_event event)
{
    if (event.action == FINGER_PRESS && queue->count + RESERVE > FINGER_QUEUE_SIZE)
        return false;
    size_t after = queue->count;
    while (after && queue->events[after - 1].finger != event.finger)
        after--;
    if (after && event.action == FINGER_MOVE && queue->events[after - 1].action == FINGER_MOVE)
        queue->events[after - 1] = event;
    else
        queue->events[queue->count++] = event;
    return true;
}

static bool deliver(finger_event event, finger_state *state, board *b)
{
    if (event.action != FINGER_MOVE) {
        if (board_time(b) < state->steady_until[event.finger])
            return false;
        state->steady_until[event.finger] = board_time(b) + LEAST_HOLD;
        state->down[event.finger] = event.action == FINGER_PRESS;
    }
    eveline_screen_to_frame(board_chip(b), &event.x, &event.y);
    if (event.action == FINGER_LIFT)
        board_release(b, event.finger);
    else if (state->down[event.finger]) /* not if it was pressed on an earlier chip */
        board_touch(b, event.finger, event.x, event.y);
    return true;
}

void fingers_deliver(finger_queue *queue, finger_state *state, board *b)
{
    size_t done = 0;
    while (done < queue->count && deliver(queue->events[done], state, b))
        done++;
    queue->count -= done;
    memmove(queue->events, queue->events + done, queue->count * sizeof *queue->events);
}
