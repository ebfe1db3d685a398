/* Takes commands and display-list words from RAM_CMD, and moves REG_CMD_READ as their time passes.
 */
#include "core/fifo.h"

#include "coproc/internal.h"
#include "core/bits.h"

enum {
    WORDS_A_RUN = 32, /* that pass through before REG_CMD_READ moves */
    FRAME_STAND_IN_US = 1000,
};

static uint32_t arrived(const coproc *cp)
{
    return ((cp->core->reg[REG_CMD_WRITE] & FIFO_WORD_MASK) - cp->cursor) & FIFO_MASK;
}

size_t coproc_peek(coproc *cp, const uint8_t **bytes)
{
    cp->streams = true;
    *bytes = cp->core->memory.ram_cmd + cp->cursor;
    return MIN(arrived(cp), RAM_CMD_SIZE - cp->cursor);
}

void coproc_take(coproc *cp, size_t size)
{
    cp->cursor = (uint32_t)(cp->cursor + size) & FIFO_MASK;
}

void coproc_rewind(coproc *cp)
{
    cp->cursor = cp->core->reg[REG_CMD_READ] = cp->core->reg[REG_CMD_WRITE] = 0;
    cp->core->memory.port_bytes = 0;
}

static uint32_t next_word(const coproc *cp)
{
    return load32(cp->core->memory.ram_cmd + cp->cursor);
}

/* ---- Arguments ---- */

static uint32_t size_of(char letter)
{
    return letter == 'h' || letter == 'H' ? 2 : 4;
}

/* Of the arguments before a string, padded to whole words. */
static uint32_t packed_size(const char *letters)
{
    uint32_t size = 0;
    for (; *letters && *letters != 's'; letters++)
        size += size_of(*letters);
    return (size + 3) & ~3U;
}

static void unpack(coproc *cp)
{
    const uint8_t *at = cp->packed;
    int32_t *arg = cp->arg;
    for (const char *l = cp->info->arguments; *l && *l != 's'; at += size_of(*l++))
        *arg++ = *l == 'h' ? (int16_t)load16(at) : (int32_t)(*l == 'H' ? load16(at) : load32(at));
}

/* A string longer than the buffer loses its end, which could not fit RAM_DL anyway. */
static bool gather_text(coproc *cp, uint32_t packed)
{
    while (arrived(cp)) {
        const uint8_t *word = cp->core->memory.ram_cmd + cp->cursor;
        uint32_t length = MIN(cp->gathered - packed, sizeof cp->text - 4);
        memcpy(cp->text + length, word, 4);
        cp->gathered = packed + length + 4;
        coproc_take(cp, 4);
        if (memchr(word, 0, 4))
            return true;
    }
    return false;
}

static bool gather(coproc *cp)
{
    uint32_t packed = packed_size(cp->info->arguments);
    for (; cp->gathered < packed && arrived(cp); cp->gathered += 4) {
        store32(cp->packed + cp->gathered, next_word(cp));
        coproc_take(cp, 4);
    }
    if (cp->gathered < packed || (strchr(cp->info->arguments, 's') && !gather_text(cp, packed)))
        return false;
    unpack(cp);
    return true;
}

static void store_results(coproc *cp)
{
    uint32_t at = cp->start + 4;
    const int32_t *arg = cp->arg;
    for (const char *l = cp->info->arguments; *l; at += size_of(*l++), arg++)
        if (*l == 'r')
            store32(cp->core->memory.ram_cmd + (at & FIFO_WORD_MASK), *arg);
}

/* ---- One run ---- */

static author author_here(const coproc *cp, author_kind kind, uint32_t opcode)
{
    return (author){.mark = cp->core->memory.cmd_marks[cp->cursor / 4],
                    .serial = (uint16_t)(cp->author.serial + (kind == AUTHOR_COMMAND)),
                    .opcode = (uint8_t)opcode,
                    .kind = (uint8_t)kind};
}

static void pass_words(coproc *cp)
{
    for (int i = 0; i < WORDS_A_RUN && arrived(cp) && next_word(cp) < COMMAND_PREFIX; i++) {
        cp->author = author_here(cp, AUTHOR_FIFO, 0);
        coproc_emit(cp, next_word(cp));
        coproc_take(cp, 4);
    }
}

static void begin_command(coproc *cp)
{
    uint32_t word = next_word(cp);
    cp->author = author_here(cp, AUTHOR_COMMAND, word - COMMAND_PREFIX);
    cp->info = command_find(cp->core->family, word - COMMAND_PREFIX);
    cp->start = cp->cursor;
    cp->runs = cp->progress = cp->gathered = 0;
    cp->complete = cp->streams = cp->acknowledge = cp->stores_in_ram_g = cp->blamed = false;
    cp->starved_reported = false;
    coproc_take(cp, 4);
    coproc_charge(cp, WORK_COMMAND, 1);
    if (!cp->info)
        dispatch_unknown(cp, word);
}

static step run_step(coproc *cp)
{
    if (!cp->info && next_word(cp) < COMMAND_PREFIX)
        pass_words(cp);
    else if (!cp->info)
        begin_command(cp);
    if (!cp->info)
        return STEP_DONE;
    cp->complete = cp->complete || gather(cp);
    if (!cp->complete)
        return STEP_STARVED;
    step result = dispatch_run(cp);
    cp->runs++;
    return result;
}

static void run(coproc *cp)
{
    if (!cp->info && !arrived(cp)) {
        cp->state = COPROC_IDLE;
        return;
    }
    cp->state = COPROC_BUSY;
    cp->work = 0;
    cp->fed = cp->framed = false;
    cp->running = true;
    cp->last_step = run_step(cp);
    cp->running = false;
    if (cp->restart)
        fifo_restart(cp);
    else if (cp->state == COPROC_BUSY)
        clock_schedule_in(&cp->core->clock, EVENT_COPROC, MAX(cp->work / COST_PER_CLOCK, 1));
}

/* ---- After its time has passed ---- */

static void publish(coproc *cp, uint32_t offset)
{
    core *c = cp->core;
    offset &= FIFO_WORD_MASK;
    if (offset == c->reg[REG_CMD_WRITE] && (offset != c->reg[REG_CMD_READ] || !cp->info))
        core_interrupt(c, INT_CMDEMPTY);
    c->reg[REG_CMD_READ] = offset;
}

/* The FIFO reads as empty only once the coprocessor has nothing to do with what it was given. */
static void publish_progress(coproc *cp)
{
    bool wants_more = cp->last_step == STEP_STARVED && (cp->streams || !cp->complete);
    publish(cp, wants_more || cp->acknowledge ? cp->cursor : cp->cursor - 1);
}

static void finish_command(coproc *cp)
{
    if (cp->info)
        store_results(cp);
    cp->info = NULL;
    cp->cursor = (cp->cursor + 3) & FIFO_WORD_MASK;
    publish(cp, cp->cursor);
}

static void await_frame(coproc *cp)
{
    cp->state = COPROC_AWAITS_FRAME;
    if (!scanout_running(cp->screen))
        clock_schedule_in(&cp->core->clock, EVENT_COPROC,
                          coproc_clocks_in(cp, FRAME_STAND_IN_US) + 1);
}

/* True if the coprocessor can go straight on. */
static bool settle(coproc *cp)
{
    if (cp->last_step == STEP_DONE) {
        finish_command(cp);
        return true;
    }
    publish_progress(cp);
    if (cp->last_step == STEP_STARVED && !cp->fed && !(cp->streams && arrived(cp)))
        cp->state = COPROC_STARVED;
    else if (cp->last_step == STEP_FRAME && !cp->framed)
        await_frame(cp);
    return cp->state == COPROC_BUSY;
}

void fifo_event(coproc *cp)
{
    if (cp->state != COPROC_BUSY || settle(cp))
        run(cp);
}

/* Handlers run only from the event, so that none runs inside another's write to a register. */
static void wake(coproc *cp)
{
    clock_schedule(&cp->core->clock, EVENT_COPROC, 0);
}

void fifo_fed(coproc *cp)
{
    cp->fed = true;
    cp->fed_time = cp->core->clock.now;
    if (cp->state == COPROC_IDLE || cp->state == COPROC_STARVED)
        wake(cp);
}

void fifo_framed(coproc *cp)
{
    cp->framed = true;
    if (cp->state == COPROC_AWAITS_FRAME)
        wake(cp);
}

void fifo_restart(coproc *cp)
{
    core *c = cp->core;
    cp->restart = cp->running;
    if (cp->running)
        return;
    bool held = !c->power.booted || core_holds(c, HOLD_COPROC);
    if (held != (cp->state == COPROC_HELD))
        coproc_reset_state(cp);
    else if (cp->info)
        coproc_drop_command(cp);
    cp->info = NULL;
    cp->cursor = c->reg[REG_CMD_READ] & FIFO_WORD_MASK;
    if (held || cp->state != COPROC_STOPPED)
        cp->state = held ? COPROC_HELD : COPROC_IDLE;
    clock_schedule(&c->clock, EVENT_COPROC, cp->state == COPROC_IDLE ? 0 : NEVER);
}
