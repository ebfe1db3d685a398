/* Carries samples from the chip, which runs by the computer's clock, to a sound card, which has a
 * clock of its own. The rate is bent slightly to keep the delay steady, and whenever samples run
 * out or pile up, the jump is smoothed so that it does not click. */
#ifndef EMU_WINDOW_PLAYOUT_H
#define EMU_WINDOW_PLAYOUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    PLAYOUT_SIZE = 1 << 14,
    PLAYOUT_DELAY = 2880 /* samples: 60 ms */
};

/* All zeros is an empty one. */
typedef struct {
    int16_t ring[PLAYOUT_SIZE];
    uint64_t written, read;
    bool playing;
    double phase;  /* between two samples */
    double excess; /* the smoothed difference from PLAYOUT_DELAY */
    double last;   /* the latest output */
    double fading; /* what remains of the latest jump */
} playout;

void playout_put(playout *p, const int16_t *samples, size_t count);
void playout_get(playout *p, int16_t *samples, size_t count);

#endif
