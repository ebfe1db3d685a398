/* The coprocessor as an engine of the core: its reset, and what it hears of the rest of the chip.
 */
#include "coproc/internal.h"
#include "coproc/jobs/jobs.h"
#include "coproc/media/media.h"
#include "core/bits.h"
#include "core/fifo.h"

#include <stdlib.h>

#define PATIENCE_NS (2 * NS_PER_SECOND)

static void emit_word(void *owner, uint32_t word)
{
    coproc_emit(owner, word);
}

static void report_no_font(void *owner, int font)
{
    coproc *cp = owner;
    const family *f = cp->core->family;
    const char *cure = "use a ROM font from 16 to 31, or give the handle a font with CMD_SETFONT";
    if (cp->author.opcode == CMD_ROMFONT)
        cure = f->last_font > 31 ? "choose a ROM font from 16 to 34"
                                 : "choose a ROM font from 16 to 31";
    else if (font > 31 && font <= (int)f->last_font)
        cure = "load ROM fonts 32 to 34 into a handle with CMD_ROMFONT, and pass that handle";
    diag_report(cp->core, DIAG_NO_FONT, (uint32_t)font % DL_HANDLES, cure,
                "%s is given font %d, which is not set up on the %s", cp->info->name, font,
                cp->core->part->name);
}

void coproc_publish_fonts(coproc *cp)
{
    for (int handle = 0; handle < DL_HANDLES; handle++)
        store32(&cp->core->memory.coproc_ram[FONT_TABLE_OFFSET + 4 * handle],
                cp->canvas.fonts[handle]);
}

static void emit_unseen(void *owner, uint32_t word)
{
    uint8_t **end = owner;
    store32(*end, word);
    *end += 4;
}

void coproc_reload_fonts(coproc *cp)
{
    uint8_t list[RAM_DL_SIZE] = {0}, *end = list;
    canvas_reset(&cp->canvas);
    coproc_publish_fonts(cp);
    canvas unseen = cp->canvas;
    unseen.owner = &end;
    unseen.emit = emit_unseen;
    canvas_bind_rom_fonts(&unseen);
    scanout_run_unseen(cp->screen, list);
}

void coproc_drop_command(coproc *cp)
{
    media_reset(cp);
    cp->core->calibrating = false;
}

void coproc_reset_state(coproc *cp)
{
    coproc_drop_command(cp);
    jobs_reset(cp);
    clock_schedule(&cp->core->clock, EVENT_TIMER, NEVER);
    if (cp->core->power.booted && !core_holds(cp->core, HOLD_COPROC))
        coproc_reload_fonts(cp);
}

static bool is_alive(const coproc *cp)
{
    return cp->state != COPROC_HELD && cp->state != COPROC_STOPPED;
}

static void signalled(void *self, signal_id signal)
{
    coproc *cp = self;
    if (signal == SIGNAL_RESET || signal == SIGNAL_BOOTED)
        fifo_restart(cp);
    if (signal == SIGNAL_FRAME && is_alive(cp))
        jobs_frame(cp);
    if (signal == SIGNAL_FRAME || signal == SIGNAL_SWAP)
        fifo_framed(cp);
}

static void event_due(void *self, event_id event)
{
    coproc *cp = self;
    if (!is_alive(cp))
        return;
    if (event == EVENT_COPROC)
        fifo_event(cp);
    else if (event == EVENT_JOB)
        jobs_tick(cp);
    else
        core_interrupt(cp->core, INT_CMDFLAG);
}

static void write_pointer_moved(coproc *cp)
{
    core *c = cp->core;
    c->memory.port_bytes = 0;
    if (c->reg[REG_CMD_WRITE] % 4)
        diag_report(c, DIAG_FIFO_UNALIGNED, 0,
                    "pad each string and stream to a multiple of 4 bytes",
                    "REG_CMD_WRITE is set to 0x%03X, which is not a multiple of 4, so REG_CMD_READ "
                    "will never equal it",
                    c->reg[REG_CMD_WRITE]);
    fifo_fed(cp);
}

static void read_pointer_moved(coproc *cp)
{
    core *c = cp->core;
    if (c->reg[REG_CMD_READ] % 4)
        diag_report(c, DIAG_FIFO_UNALIGNED, REG_CMD_READ,
                    "write only 0 to REG_CMD_READ, and only while REG_CPURESET is 1",
                    "REG_CMD_READ is set to 0x%03X, which is not a multiple of 4",
                    c->reg[REG_CMD_READ]);
    fifo_restart(cp);
}

/* Firmware may put back the value that a full list leaves. */
static void check_list_pointer(core *c)
{
    if (c->reg[REG_CMD_DL] % 4 && c->reg[REG_CMD_DL] != RAM_DL_SIZE - 1)
        diag_report(c, DIAG_MISALIGNED, register_address(c->family, REG_CMD_DL),
                    "give REG_CMD_DL in bytes, 4 for each word",
                    "REG_CMD_DL is set to %u, which is not a multiple of 4", c->reg[REG_CMD_DL]);
}

static void written(void *self, reg_id id, uint32_t old)
{
    coproc *cp = self;
    uint32_t changed = cp->core->reg[id] ^ old;
    if (id == REG_CMD_WRITE) {
        write_pointer_moved(cp);
    } else if (id == REG_MEDIAFIFO_READ || id == REG_MEDIAFIFO_WRITE) {
        media_fifo_written(cp);
        fifo_fed(cp);
    } else if (id == REG_CMD_DL) {
        check_list_pointer(cp->core);
    } else if (id == REG_CMD_READ && changed) {
        read_pointer_moved(cp);
    } else if (id == REG_CPURESET && changed & HOLD_COPROC) {
        fifo_restart(cp);
    }
}

static void refresh(void *self, reg_id id)
{
    core *c = ((coproc *)self)->core;
    c->reg[id] = fifo_space(c);
}

coproc *coproc_create(core *c, scanout *screen, audio *sound)
{
    coproc *cp = calloc(1, sizeof *cp);
    if (!cp)
        return NULL;
    cp->core = c;
    cp->screen = screen;
    cp->sound = sound;
    cp->media = media_create();
    cp->jobs = jobs_create();
    if (!cp->media || !cp->jobs) {
        coproc_destroy(cp);
        return NULL;
    }
    cp->canvas = (canvas){.family = c->family,
                          .memory = c->memory.flat,
                          .owner = cp,
                          .emit = emit_word,
                          .no_font = report_no_font};
    c->engines[ENGINE_COPROC] = (engine){cp, signalled, event_due, written, refresh, NULL};
    return cp;
}

void coproc_destroy(coproc *cp)
{
    if (!cp)
        return;
    media_destroy(cp->media);
    jobs_destroy(cp->jobs);
    free(cp);
}

bool coproc_font(const coproc *cp, uint32_t handle, uint32_t *metrics)
{
    *metrics = cp->canvas.fonts[handle] & ADDRESS_MASK;
    return cp->canvas.fonts_set >> handle & 1;
}

/* A video from the media FIFO waits for as long as the host likes: that is how one is paused. */
void coproc_check_starved(coproc *cp, bool host_has_ended)
{
    core *c = cp->core;
    uint64_t waited = c->clock.now - cp->fed_time;
    if (cp->state != COPROC_STARVED || cp->starved_reported ||
        ((cp->acknowledge || waited < PATIENCE_NS) && !host_has_ended))
        return;
    cp->starved_reported = true;
    const char *wanted = cp->streams ? "the rest of its data" : "data from the media FIFO";
    if (!cp->complete)
        wanted = strchr(cp->info->arguments, 's') ? "its arguments and the 0 that ends its string"
                                                  : "the rest of its arguments";
    diag_report(c, DIAG_COMMAND_INCOMPLETE, cp->author.opcode,
                "send the whole command, padded to 4 bytes; until then it takes whatever follows",
                "%s at RAM_CMD + 0x%03X has waited %u ms for %s%s", cp->info->name, cp->start,
                (unsigned)(waited / NS_PER_MS), wanted,
                host_has_ended ? ", and the firmware has ended" : "");
}
