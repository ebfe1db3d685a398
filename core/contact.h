/* The registers through which the touch engine reports to the host and to the coprocessor. */
#ifndef CORE_CONTACT_H
#define CORE_CONTACT_H

#include "core/bits.h"
#include "core/core.h"

#define CONTACT_NONE 0x80008000U /* screen coordinates without a touch */

enum {
    FINGERS = 5
};

enum {
    TOUCHMODE_OFF,
    TOUCHMODE_ONESHOT,
    TOUCHMODE_FRAME,
    TOUCHMODE_CONTINUOUS
};

static inline uint32_t contact_pack(point p)
{
    return (uint32_t)p.x << 16 | ((uint32_t)p.y & 0xFFFF);
}

static inline point contact_unpack(uint32_t xy)
{
    return (point){bits_signed(xy, 16, 16), bits_signed(xy, 0, 16)};
}

/* REG_CTOUCH_EXTENDED is the capacitive parts' name for REG_TOUCH_ADC_MODE. */
static inline bool contact_is_extended(const core *c)
{
    return c->part->capacitive && !c->reg[REG_TOUCH_ADC_MODE];
}

/* The fingers that have a tag and a tracker. */
static inline int contact_tag_count(const core *c)
{
    return c->family->id == FAMILY_FT80X ? 1 : FINGERS;
}

static inline reg_id contact_tag(int finger)
{
    return (reg_id)(REG_TOUCH_TAG + finger * (REG_TOUCH_TAG1 - REG_TOUCH_TAG));
}

static inline reg_id contact_tag_xy(int finger)
{
    return (reg_id)(REG_TOUCH_TAG_XY + finger * (REG_TOUCH_TAG1_XY - REG_TOUCH_TAG_XY));
}

#endif
