/* Log, Graphics and Close. A program's callback may take its own locks, so ours is not held. */
#include "emu/board/lookup.h"
#include "emu/bt8xxemu/rack.h"

#include <eveline/inspect.h>
#include <stdlib.h>

#define DARK_PERIOD (20 * BOARD_MS) /* between calls while no frame is scanned out */
#define OPAQUE 0xFF000000U

enum {
    FULL_DUTY = 128,
    MESSAGE_SIZE = 2048
};

static bool tell_diagnostic(emulator *e)
{
    eveline_diagnostic d;
    BT8XXEMU_EmulatorParameters *p = &e->parameters;
    if (!p->Log || !eveline_diagnostic_at(board_chip(e->board), e->told.diagnostics, &d))
        return false;
    e->told.diagnostics++;
    char text[MESSAGE_SIZE];
    snprintf(text, sizeof text, "%s[%s]: %s; %s", d.error ? "error" : "warning", d.code, d.message,
             d.cure);
    rack_unlock();
    p->Log(e, p->UserContext, d.error ? BT8XXEMU_LogError : BT8XXEMU_LogWarning, text);
    rack_lock();
    return true;
}

static uint32_t brightness(const emulator *e)
{
    if (!(e->parameters.Flags & BT8XXEMU_EmulatorEnableRegPwmDutyEmulation))
        return FULL_DUTY;
    uint32_t duty = lookup_register(board_chip(e->board), "REG_PWM_DUTY");
    return duty < FULL_DUTY ? duty : FULL_DUTY;
}

static uint32_t dim(uint32_t pixel, uint32_t duty)
{
    return OPAQUE | ((pixel & 0xFF00FF) * duty / FULL_DUTY & 0xFF00FF) |
           ((pixel & 0xFF00) * duty / FULL_DUTY & 0xFF00);
}

/* Brings the emulator's copy of the frame up to date, and returns its flags: 0 for no frame. */
static int copy_frame(emulator *e)
{
    eveline *chip = board_chip(e->board);
    int width, height, flags = BT8XXEMU_FrameBufferComplete;
    const uint32_t *frame = eveline_frame(chip, &width, &height);
    if (!frame)
        return 0;
    size_t count = (size_t)width * (size_t)height;
    uint32_t duty = brightness(e), differences = 0;
    if (width != e->shown.width || height != e->shown.height) {
        free(e->shown.pixels);
        e->shown.pixels = calloc(count, sizeof *frame);
        e->shown.width = e->shown.pixels ? width : 0;
        e->shown.height = height;
    }
    if (!e->shown.pixels)
        return 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t pixel = dim(frame[i], duty);
        differences |= pixel ^ e->shown.pixels[i];
        e->shown.pixels[i] = pixel;
    }
    if (differences)
        flags |= BT8XXEMU_FrameBufferChanged | BT8XXEMU_FrameChanged;
    uint64_t swaps = eveline_get(chip, EVELINE_SWAPS);
    if (swaps != e->told.swaps)
        flags |= BT8XXEMU_FrameSwap;
    e->told.swaps = swaps;
    return flags;
}

static void tell_frame(emulator *e)
{
    eveline *chip = board_chip(e->board);
    uint64_t now = board_time(e->board), period = eveline_get(chip, EVELINE_FRAME_NS);
    uint64_t frames = eveline_get(chip, EVELINE_FRAMES);
    bool is_due = period ? frames != e->told.frames : now >= e->told.due;
    if (is_due || now >= e->told.due)
        e->told.due = now + (period ? period : DARK_PERIOD);
    e->told.frames = frames;
    BT8XXEMU_EmulatorParameters *p = &e->parameters;
    if (!is_due || !p->Graphics || e->ended)
        return;
    int flags = period ? copy_frame(e) : 0;
    rack_unlock();
    bool goes_on = p->Graphics(e, p->UserContext, flags != 0, flags ? e->shown.pixels : NULL,
                               flags ? (uint32_t)e->shown.width : 0,
                               flags ? (uint32_t)e->shown.height : 0, (BT8XXEMU_FrameFlags)flags);
    rack_lock();
    e->ended |= !goes_on;
}

static void tell_end(emulator *e)
{
    BT8XXEMU_EmulatorParameters *p = &e->parameters;
    if (!e->ended || e->told.closed || !p->Close)
        return;
    e->told.closed = true;
    rack_unlock();
    p->Close(e, p->UserContext);
    rack_lock();
}

void callbacks_make(emulator *e)
{
    while (e->board && tell_diagnostic(e)) {
    }
    if (e->board)
        tell_frame(e);
    if (e->board)
        tell_end(e);
}
