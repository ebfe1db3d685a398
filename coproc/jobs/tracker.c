/* CMD_TRACK, and REG_TRACKER to REG_TRACKER_4. */
#include "coproc/jobs/state.h"
#include "coproc/widgets/sine.h"

#include <stdlib.h>

enum {
    MAX_VALUE = 0xFFFF,
    FINE_BITS = 14,     /* of fraction, below the 65536 steps of a turn */
    RADIAN = 170891319, /* in such fine steps */
    SERIES_LOSS = 48,   /* the most that rounding down its terms takes from the series */
};

/* The arctangent in fine steps, by Euler's series. Up to 45 degrees each term at least halves. */
static uint32_t octant_angle(uint64_t opposite, uint64_t adjacent)
{
    uint64_t square = opposite * opposite + adjacent * adjacent, sum = 0;
    uint64_t term = RADIAN * opposite * adjacent / square;
    for (uint64_t n = 2; term; n += 2) {
        sum += term;
        term = term * opposite * opposite / square * n / (n + 1);
    }
    return (uint32_t)sum;
}

/* Clockwise from straight down. Five reference readings on the right are the true angle rounded up.
 * The only one on the left is a step below the angle rounded down. The axes are the guide's. */
static uint32_t rotary_value(int32_t x, int32_t y)
{
    if (!x)
        return y < 0 ? HALF_TURN : 0;
    uint32_t fine = abs(x) <= abs(y) ? octant_angle(abs(x), abs(y))
                                     : (QUARTER_TURN << FINE_BITS) - octant_angle(abs(y), abs(x));
    if (y < 0)
        fine = (HALF_TURN << FINE_BITS) - fine;
    uint32_t from_down = (fine + SERIES_LOSS) >> FINE_BITS;
    return (x > 0 ? FULL_TURN - from_down : from_down - (y != 0)) % FULL_TURN;
}

/* The first pixel gives 0 and the last 65535. */
static uint32_t linear_value(int32_t offset, int32_t length)
{
    int32_t last = MAX(length - 1, 1);
    return (uint32_t)(CLAMP(offset, 0, last) * MAX_VALUE / last);
}

static uint32_t value_at(const job_area *area, point at)
{
    int32_t x = at.x - area->x, y = at.y - area->y;
    if (area->width == 1 && area->height == 1)
        return rotary_value(x, y);
    return area->width > area->height ? linear_value(x, area->width)
                                      : linear_value(y, area->height);
}

void trackers_update(coproc *cp)
{
    core *c = cp->core;
    for (int finger = 0; finger < contact_tag_count(c); finger++) {
        uint32_t tag = c->reg[contact_tag(finger)];
        const job_area *area = &cp->jobs->trackers[tag];
        uint32_t report = 0;
        if (tag && (area->width || area->height))
            report = value_at(area, contact_unpack(c->reg[contact_tag_xy(finger)])) << 16 | tag;
        c->reg[REG_TRACKER + finger] = report;
    }
}

step run_track(coproc *cp)
{
    const int32_t *arg = cp->arg;
    int32_t tag = arg[4];
    /* Five zeros are a common way to stop tracking. */
    if ((tag < 1 || tag >= TAGS) && (arg[2] || arg[3]))
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_TRACK,
                    "pass the value, from 1 to 255, of the TAG that the object is drawn with",
                    "CMD_TRACK is given tag %d", tag);
    cp->jobs->trackers[(uint32_t)tag % TAGS] = (job_area){arg[0], arg[1], arg[2], arg[3]};
    return STEP_DONE;
}
