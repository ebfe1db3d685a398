/* CMD_TRACK, and REG_TRACKER to REG_TRACKER_4. */
#include "coproc/jobs/state.h"
#include "coproc/widgets/sine.h"

#include <stdlib.h>

enum {
    MAX_VALUE = 0xFFFF
};

static uint32_t octant_angle(int32_t opposite, int32_t adjacent)
{
    uint32_t low = 0;
    for (uint32_t bit = FULL_TURN / 8; bit >= 64; bit /= 2)
        if (sine(low + bit) * (int64_t)adjacent <= cosine(low + bit) * (int64_t)opposite)
            low += bit;
    return low;
}

/* Clockwise from straight down. */
static uint32_t rotary_value(int32_t x, int32_t y)
{
    if (!x && !y)
        return 0;
    uint32_t angle = abs(x) <= abs(y) ? octant_angle(abs(x), abs(y))
                                      : QUARTER_TURN - octant_angle(abs(y), abs(x));
    if (y < 0)
        angle = HALF_TURN - angle;
    return (x > 0 ? FULL_TURN - angle : angle) % FULL_TURN;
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
