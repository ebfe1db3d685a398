#include "coproc/media/input.h"

#include "coproc/media/state.h"
#include "core/bits.h"

#include <string.h>

/* The released bytes that lie in one piece from REG_MEDIAFIFO_READ. */
static uint32_t fifo_ready(const coproc *cp)
{
    uint32_t read = cp->core->reg[REG_MEDIAFIFO_READ], write = cp->core->reg[REG_MEDIAFIFO_WRITE];
    uint32_t size = cp->media->fifo.size;
    if (read >= size)
        return 0;
    return (write < read ? size : MIN(write, size)) - read;
}

static void fifo_advance(coproc *cp, uint32_t count)
{
    uint32_t *read = &cp->core->reg[REG_MEDIAFIFO_READ];
    *read += count;
    if (*read == cp->media->fifo.size)
        *read = 0;
}

void media_fifo_written(coproc *cp)
{
    media_fifo *fifo = &cp->media->fifo;
    if (fifo->owed_at != cp->core->reg[REG_MEDIAFIFO_READ])
        fifo->owed = 0;
    for (int piece = 0; piece < 2 && fifo->owed; piece++) {
        uint32_t count = MIN(fifo->owed, fifo_ready(cp));
        fifo_advance(cp, count);
        fifo->owed -= count;
    }
    fifo->owed_at = cp->core->reg[REG_MEDIAFIFO_READ];
}

void input_end_file(coproc *cp, uint32_t rest)
{
    media_fifo *fifo = &cp->media->fifo;
    fifo->owed_at = cp->core->reg[REG_MEDIAFIFO_READ];
    fifo->owed = rest + (0U - (fifo->owed_at + rest)) % 4;
    media_fifo_written(cp);
}

static void check_fifo(coproc *cp)
{
    const media_fifo *fifo = &cp->media->fifo;
    uint32_t write = cp->core->reg[REG_MEDIAFIFO_WRITE];
    if (!fifo->size)
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_MEDIAFIFO,
                    "send CMD_MEDIAFIFO first, and again after a reset or CMD_COLDSTART",
                    "%s waits for data from the media FIFO, but none is set up", cp->info->name);
    else if (write > fifo->size)
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_MEDIAFIFO,
                    "write an offset from the start of the FIFO, not an address",
                    "REG_MEDIAFIFO_WRITE is 0x%X, beyond the media FIFO's %u bytes", write,
                    fifo->size);
}

bool input_peek(coproc *cp, bool from_fifo, input *in)
{
    in->taken = 0;
    if (from_fifo) {
        check_fifo(cp);
        media_fifo_written(cp);
        in->size = MIN(fifo_ready(cp), INPUT_PIECE);
        memory_peek(cp->core, cp->media->fifo.start + cp->core->reg[REG_MEDIAFIFO_READ], in->bytes,
                    in->size);
    } else {
        const uint8_t *bytes;
        size_t size = coproc_peek(cp, &bytes);
        in->size = MIN(size, INPUT_PIECE);
        if (in->size)
            memcpy(in->bytes, bytes, in->size);
    }
    return in->size > 0;
}

void input_commit(coproc *cp, bool from_fifo, const input *in)
{
    if (from_fifo)
        fifo_advance(cp, (uint32_t)in->taken);
    else
        coproc_take(cp, in->taken);
    coproc_charge(cp, WORK_COPY_BYTE, in->taken);
}

bool input_gather(input *in, uint8_t *to, uint32_t *have, uint32_t want)
{
    uint32_t count = (uint32_t)MIN(in->size - in->taken, want - *have);
    if (to)
        memcpy(to + *have, in->bytes + in->taken, count);
    in->taken += count;
    *have += count;
    return *have == want;
}

step run_mediafifo(coproc *cp)
{
    core *c = cp->core;
    uint32_t start = cp->arg[0] & ADDRESS_MASK, size = cp->arg[1];
    if (start % 4 || size % 4)
        diag_report(
            c, DIAG_MISALIGNED, CMD_MEDIAFIFO, "make the address and the size multiples of 4",
            "CMD_MEDIAFIFO sets up %u bytes at 0x%06X, which are not whole words", size, start);
    if (!memory_in_ram_g(c, start, size))
        diag_report(c, DIAG_RAM_OVERFLOW, CMD_MEDIAFIFO, "move the FIFO down or make it smaller",
                    "CMD_MEDIAFIFO sets up %u bytes at 0x%06X, but RAM_G ends at 0x%06X", size,
                    start, c->family->ram_g_size);
    cp->media->fifo = (media_fifo){.start = start, .size = size};
    c->reg[REG_MEDIAFIFO_READ] = c->reg[REG_MEDIAFIFO_WRITE] = 0;
    return STEP_DONE;
}
