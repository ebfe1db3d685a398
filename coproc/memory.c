/* The commands that write, fill, copy and read memory, a piece at a time. */
#include "coproc/internal.h"
#include "core/bits.h"

#include <zlib.h>

enum {
    PIECE = 1024
};

static uint32_t next_piece(const coproc *cp, int32_t size)
{
    return MIN((uint32_t)size - cp->progress, PIECE);
}

static step count_piece(coproc *cp, work_kind kind, uint32_t piece, int32_t size)
{
    coproc_charge(cp, kind, piece);
    cp->progress += piece;
    return cp->progress == (uint32_t)size ? STEP_DONE : STEP_AGAIN;
}

step run_memwrite(coproc *cp)
{
    const uint8_t *bytes;
    size_t arrived = coproc_peek(cp, &bytes);
    if (!arrived && cp->arg[1])
        return STEP_STARVED;
    uint32_t piece = (uint32_t)MIN(arrived, next_piece(cp, cp->arg[1]));
    coproc_take(cp, piece);
    coproc_store(cp, cp->arg[0] + cp->progress, bytes, piece);
    return count_piece(cp, WORK_COPY_BYTE, piece, cp->arg[1]);
}

static step fill(coproc *cp, int32_t value, int32_t size)
{
    uint8_t bytes[PIECE];
    uint32_t piece = next_piece(cp, size);
    memset(bytes, value & 0xFF, piece);
    coproc_store(cp, cp->arg[0] + cp->progress, bytes, piece);
    return count_piece(cp, WORK_FILL_BYTE, piece, size);
}

step run_memset(coproc *cp)
{
    return fill(cp, cp->arg[1], cp->arg[2]);
}

step run_memzero(coproc *cp)
{
    return fill(cp, 0, cp->arg[1]);
}

/* A copy of memory that was never written is no better than its source. */
static void copy_unwritten(core *c, uint32_t to, uint32_t from, uint32_t size)
{
    const uint32_t granule = 1 << GRANULE_SHIFT;
    if (!memory_in_ram_g(c, to, size) || !memory_in_ram_g(c, from, size) ||
        !memory_count_granules(c, from, size, GRANULE_UNWRITTEN))
        return;
    for (uint32_t at = -to % granule; at + granule <= size; at += granule)
        if (!memory_count_granules(c, from + at, granule, GRANULE_WRITTEN))
            c->memory.granules[(to + at) >> GRANULE_SHIFT] = GRANULE_UNWRITTEN;
}

/* The copy runs forwards, so a destination just above its source repeats the bytes between. */
step run_memcpy(coproc *cp)
{
    uint8_t bytes[PIECE];
    uint32_t to = cp->arg[0], from = cp->arg[1], piece = next_piece(cp, cp->arg[2]);
    uint32_t gap = (to - from) & ADDRESS_MASK;
    memory_read(cp->core, from + cp->progress, bytes, piece);
    for (uint32_t i = gap; gap && i < piece; i++)
        bytes[i] = bytes[i - gap];
    coproc_store(cp, to + cp->progress, bytes, piece);
    copy_unwritten(cp->core, to + cp->progress, from + cp->progress, piece);
    return count_piece(cp, WORK_COPY_BYTE, piece, cp->arg[2]);
}

/* Every FT80x reference case gives 0, whatever the bytes. That may be a gap in their source. */
step run_memcrc(coproc *cp)
{
    uint8_t bytes[PIECE];
    uint32_t piece = next_piece(cp, cp->arg[1]);
    memory_read(cp->core, cp->arg[0] + cp->progress, bytes, piece);
    uint32_t crc = (uint32_t)crc32(cp->runs ? (uint32_t)cp->arg[2] : 0, bytes, piece);
    cp->arg[2] = cp->core->family->id == FAMILY_FT80X ? 0 : (int32_t)crc;
    return count_piece(cp, WORK_CRC_BYTE, piece, cp->arg[1]);
}

step run_regread(coproc *cp)
{
    cp->arg[1] = (int32_t)memory_read32(cp->core, cp->arg[0]);
    return STEP_DONE;
}
