/* Which function runs each command, and the commands that act on the coprocessor itself. */
#include "coproc/internal.h"
#include "coproc/jobs/jobs.h"
#include "coproc/media/media.h"

enum {
    RESTART_ADDRESS = 0x7FFE,
    RESTART_US = 1000,
    /* Two commands of the BT81x, whose opcodes the FT81x steps over. */
    FLASH_ERASE = 0x44,
    FLASH_FAST = 0x4A,
    LAST_BT81X_OPCODE = 0x8F,
};

static step run_interrupt(coproc *cp)
{
    uint64_t microseconds = (uint32_t)cp->arg[0] * UINT64_C(1000);
    clock_schedule_in(&cp->core->clock, EVENT_TIMER, coproc_clocks_in(cp, microseconds));
    return STEP_DONE;
}

/* EveApps recovers from a fault by a jump to the coprocessor's own start. That finds this command
 * at offset 0 again, until the host zeroes REG_CMD_WRITE. */
static step run_execute(coproc *cp)
{
    if (cp->arg[0] != RESTART_ADDRESS) {
        coproc_fault(
            cp, DIAG_UNKNOWN_COMMAND, "use the documented commands",
            "CMD_EXECUTE jumps to 0x%X in the coprocessor's own program, which is not emulated",
            cp->arg[0]);
        return STEP_DONE;
    }
    coproc_reset_state(cp);
    coproc_delay(cp, coproc_clocks_in(cp, RESTART_US));
    cp->cursor = 0;
    return STEP_DONE;
}

static step run_coldstart(coproc *cp)
{
    widget_coldstart(&cp->canvas, cp->arg, NULL);
    media_coldstart(cp);
    jobs_reset(cp);
    clock_schedule(&cp->core->clock, EVENT_TIMER, NEVER);
    return STEP_DONE;
}

static step set_font(coproc *cp, widget_command *widget)
{
    widget(&cp->canvas, cp->arg, NULL);
    coproc_publish_fonts(cp);
    return STEP_DONE;
}

static widget_command *const fonts[CMD_LIMIT] = {
    [CMD_SETFONT] = widget_setfont,
    [CMD_SETFONT2] = widget_setfont2,
    [CMD_ROMFONT] = widget_romfont,
};

static widget_command *const widgets[CMD_LIMIT] = {
    [CMD_BGCOLOR] = widget_bgcolor,     [CMD_FGCOLOR] = widget_fgcolor,
    [CMD_GRADCOLOR] = widget_gradcolor, [CMD_GRADIENT] = widget_gradient,
    [CMD_TEXT] = widget_text,           [CMD_NUMBER] = widget_number,
    [CMD_BUTTON] = widget_button,       [CMD_KEYS] = widget_keys,
    [CMD_TOGGLE] = widget_toggle,       [CMD_PROGRESS] = widget_progress,
    [CMD_SLIDER] = widget_slider,       [CMD_SCROLLBAR] = widget_scrollbar,
    [CMD_GAUGE] = widget_gauge,         [CMD_CLOCK] = widget_clock,
    [CMD_DIAL] = widget_dial,           [CMD_LOADIDENTITY] = widget_loadidentity,
    [CMD_TRANSLATE] = widget_translate, [CMD_SCALE] = widget_scale,
    [CMD_ROTATE] = widget_rotate,       [CMD_SETMATRIX] = widget_setmatrix,
    [CMD_GETMATRIX] = widget_getmatrix, [CMD_BITMAP_TRANSFORM] = widget_bitmap_transform,
    [CMD_SETBASE] = widget_setbase,     [CMD_SETSCRATCH] = widget_setscratch,
    [CMD_SETBITMAP] = widget_setbitmap,
};

static command_handler *const handlers[CMD_LIMIT] = {
    [CMD_DLSTART] = run_dlstart,
    [CMD_SWAP] = run_swap,
    [CMD_SYNC] = run_sync,
    [CMD_APPEND] = run_append,
    [CMD_INTERRUPT] = run_interrupt,
    [CMD_EXECUTE] = run_execute,
    [CMD_COLDSTART] = run_coldstart,
    [CMD_MEMWRITE] = run_memwrite,
    [CMD_MEMSET] = run_memset,
    [CMD_MEMZERO] = run_memzero,
    [CMD_MEMCPY] = run_memcpy,
    [CMD_MEMCRC] = run_memcrc,
    [CMD_REGREAD] = run_regread,
    [CMD_INFLATE] = run_inflate,
    [CMD_GETPTR] = run_getptr,
    [CMD_LOADIMAGE] = run_loadimage,
    [CMD_GETPROPS] = run_getprops,
    [CMD_MEDIAFIFO] = run_mediafifo,
    [CMD_PLAYVIDEO] = run_playvideo,
    [CMD_VIDEOSTART] = run_videostart,
    [CMD_VIDEOFRAME] = run_videoframe,
    [CMD_SNAPSHOT] = run_snapshot,
    [CMD_SNAPSHOT2] = run_snapshot2,
    [CMD_TRACK] = run_track,
    [CMD_CALIBRATE] = run_calibrate,
    [CMD_TOUCH_TRANSFORM] = run_touch_transform,
    [CMD_SETROTATE] = run_setrotate,
    [CMD_SPINNER] = run_spinner,
    [CMD_SCREENSAVER] = run_screensaver,
    [CMD_SKETCH] = run_sketch,
    [CMD_CSKETCH] = run_sketch,
    [CMD_STOP] = run_stop,
    [CMD_LOGO] = run_logo,
};

step dispatch_run(coproc *cp)
{
    uint32_t opcode = cp->author.opcode;
    if (!cp->runs && cp->core->diagnostics.listener)
        mistakes_in_command(cp);
    if (handlers[opcode])
        return handlers[opcode](cp);
    if (fonts[opcode])
        return set_font(cp, fonts[opcode]);
    widgets[opcode](&cp->canvas, cp->arg, cp->text);
    return STEP_DONE;
}

void dispatch_unknown(coproc *cp, uint32_t word)
{
    static const char cure[] = "build the driver for this chip's family, or check the length and "
                               "padding of the command before";
    core *c = cp->core;
    uint32_t opcode = word - COMMAND_PREFIX;
    const command_info *later = command_named_by(opcode);
    const char *owner = opcode >= CMD_LIMIT && opcode <= LAST_BT81X_OPCODE
                            ? "a command of the BT81x"
                            : "no command";
    if (c->family->id == FAMILY_FT80X) {
        coproc_fault(cp, DIAG_UNKNOWN_COMMAND, cure,
                     "0x%08X at RAM_CMD + 0x%03X is %s%s, and the %s faults", word, cp->start,
                     later ? later->name : owner, later ? " of the FT81x" : "", c->part->name);
        return;
    }
    bool skipped = opcode == FLASH_ERASE || opcode == FLASH_FAST;
    diag_report(
        c, DIAG_UNKNOWN_COMMAND, opcode, cure, "0x%08X at RAM_CMD + 0x%03X is %s, and the %s %s",
        word, cp->start, owner, c->part->name,
        skipped ? "skips it; any arguments land in the display list" : "hangs until a reset");
    if (!skipped)
        cp->state = COPROC_STOPPED;
}
