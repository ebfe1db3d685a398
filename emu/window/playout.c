#include "emu/window/playout.h"

enum {
    TAPS = 4,
    MOST_DELAY = PLAYOUT_SIZE * 3 / 4
};

#define MOST_BEND 0.005 /* of the rate: under a tenth of a semitone */
#define SMOOTHING 2e-5  /* for each sample: about a second */
#define FADE 0.995      /* likewise: about 4 ms */
#define INAUDIBLE 0.01

void playout_put(playout *p, const int16_t *samples, size_t count)
{
    for (size_t i = 0; i < count; i++)
        p->ring[p->written++ % PLAYOUT_SIZE] = samples[i];
}

static double clamp(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

/* A Catmull-Rom curve through the next four samples, between the middle two. */
static double interpolate(const playout *p)
{
    double s[TAPS], t = p->phase;
    for (int i = 0; i < TAPS; i++)
        s[i] = p->ring[(p->read + i) % PLAYOUT_SIZE];
    double cubic = 3 * (s[1] - s[2]) + s[3] - s[0];
    double square = 2 * s[0] - 5 * s[1] + 4 * s[2] - s[3];
    return s[1] + t * (s[2] - s[0] + t * (square + t * cubic)) / 2;
}

/* Stops, starts or skips ahead if need be, and says whether it did. */
static bool jump(playout *p)
{
    uint64_t waiting = p->written - p->read;
    if (p->playing ? waiting >= TAPS && waiting <= MOST_DELAY : waiting < PLAYOUT_DELAY)
        return false;
    p->playing = waiting >= TAPS;
    if (waiting > MOST_DELAY)
        p->read = p->written - PLAYOUT_DELAY;
    p->excess = 0;
    return true;
}

static void move_on(playout *p)
{
    p->excess += ((double)(p->written - p->read) - PLAYOUT_DELAY - p->excess) * SMOOTHING;
    p->phase += 1 + MOST_BEND * clamp(2 * p->excess / PLAYOUT_DELAY, -1, 1);
    int whole = (int)p->phase;
    p->read += whole;
    p->phase -= whole;
}

void playout_get(playout *p, int16_t *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bool jumped = jump(p);
        double value = p->playing ? interpolate(p) : 0;
        p->fading = jumped ? p->last - value : p->fading * FADE;
        if (p->fading > -INAUDIBLE && p->fading < INAUDIBLE)
            p->fading = 0;
        p->last = clamp(value + p->fading, INT16_MIN, INT16_MAX);
        samples[i] = (int16_t)p->last;
        if (p->playing)
            move_on(p);
    }
}
