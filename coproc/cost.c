#include "coproc/cost.h"

#define CLOCKS(n) ((uint32_t)((n)*COST_PER_CLOCK))

/* Estimates, not measurements. They keep to what the manuals do say: FT81x plays video, and is
 * quicker than FT80x at memory commands, hundreds of times so at JPEG and snapshots. */
static const struct {
    uint32_t ft80x, later;
} costs[WORK_COUNT] = {
    [WORK_COMMAND] = {CLOCKS(100), CLOCKS(100)},
    [WORK_LIST_WORD] = {CLOCKS(24), CLOCKS(16)},
    [WORK_WIDGET_WORD] = {CLOCKS(80), CLOCKS(60)},
    [WORK_FILL_BYTE] = {CLOCKS(2), CLOCKS(0.5)},
    [WORK_COPY_BYTE] = {CLOCKS(4), CLOCKS(1)},
    [WORK_CRC_BYTE] = {CLOCKS(16), CLOCKS(4)},
    [WORK_INFLATE_BYTE] = {CLOCKS(40), CLOCKS(20)},
    [WORK_JPEG_PIXEL] = {CLOCKS(600), CLOCKS(2)},
    [WORK_PNG_PIXEL] = {0, CLOCKS(100)},
    [WORK_SNAPSHOT_PIXEL] = {CLOCKS(400), CLOCKS(2)},
};

uint32_t cost_of(const family *of, work_kind kind)
{
    return of->id == FAMILY_FT80X ? costs[kind].ft80x : costs[kind].later;
}
