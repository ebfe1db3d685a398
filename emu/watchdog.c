/* Mistakes that are states rather than acts. Correct firmware passes through each of them for a
 * moment, so they count only when they last. */
#include "emu/chip.h"
#include "gpu/shape.h"

enum {
    TICKS_A_SECOND = 50,
    UNSWAPPED_TICKS = 2 * TICKS_A_SECOND,
    HALF_WORD_TICKS = 2 * TICKS_A_SECOND,
    BT88X_MOST_PIXELS = 128 * 1024,
};

#define DARK_PATIENCE_NS NS_PER_SECOND

typedef struct {
    reg_id size, offset, cycle, sync0, sync1;
} axis;

static bool check_axis(core *c, bool report, axis of)
{
    static const char cure[] = "take all the timing registers from the panel's data sheet; a cycle "
                               "is longer than the offset and the size together";
    const uint32_t *reg = c->reg;
    reg_id sync = reg[of.sync0] > reg[of.sync1] ? of.sync0 : of.sync1;
    bool possible = reg[of.size] && reg[of.size] <= c->family->max_size;
    bool fits = reg[of.offset] + reg[of.size] < reg[of.cycle];
    bool syncs = reg[sync] <= reg[of.cycle];
    if (report && !possible)
        diag_report(c, DIAG_BAD_TIMING, of.size, "set it to the panel's size",
                    "%s is %u, but the %s draws 1 to %u pixels each way", register_name(of.size),
                    reg[of.size], c->part->name, c->family->max_size);
    else if (report && !fits)
        diag_report(c, DIAG_BAD_TIMING, of.size, cure, "%s %u + %s %u = %u does not fit in %s %u",
                    register_name(of.offset), reg[of.offset], register_name(of.size), reg[of.size],
                    reg[of.offset] + reg[of.size], register_name(of.cycle), reg[of.cycle]);
    else if (report && !syncs)
        diag_report(c, DIAG_BAD_TIMING, sync, cure, "%s %u lies beyond %s %u", register_name(sync),
                    reg[sync], register_name(of.cycle), reg[of.cycle]);
    return possible && fits && syncs;
}

static bool check_area(core *c, bool report)
{
    uint32_t width = c->reg[REG_HSIZE], height = c->reg[REG_VSIZE];
    bool fits = c->family->id != FAMILY_BT88X || width * height <= BT88X_MOST_PIXELS;
    if (report && !fits)
        diag_report(c, DIAG_BAD_TIMING, REG_NONE, "use a smaller panel, or an FT81x",
                    "%u x %u is %u pixels, but the %s drives at most %u", width, height,
                    width * height, c->part->name, BT88X_MOST_PIXELS);
    return fits;
}

static bool check_divisor(core *c, bool report)
{
    bool possible = c->family->id != FAMILY_FT80X || c->reg[REG_PCLK] != 1;
    if (report && !possible)
        diag_report(c, DIAG_BAD_TIMING, REG_PCLK, "use a divisor of 2 or more, or an FT81x",
                    "REG_PCLK is 1, which the %s does not support", c->part->name);
    return possible;
}

static bool check_timing(core *c, bool report)
{
    bool across =
        check_axis(c, report, (axis){REG_HSIZE, REG_HOFFSET, REG_HCYCLE, REG_HSYNC0, REG_HSYNC1});
    bool down =
        check_axis(c, report, (axis){REG_VSIZE, REG_VOFFSET, REG_VCYCLE, REG_VSYNC0, REG_VSYNC1});
    bool area = check_area(c, report);
    return check_divisor(c, report) && area && across && down;
}

static bool shows_picture(eveline *chip)
{
    const scene *s = scanout_scene(chip->screen);
    if (!s->count)
        return false;
    const shape *last = &s->shapes[s->count - 1];
    return last->primitive != PRIM_NONE || last->paint.color & last->paint.color_mask & 0xFFFFFF;
}

/* A backlight that is turned off after a picture has been seen is saving power, and a
 * firmware that blanks the screen as it ends is tidying up. */
static void check_light(eveline *chip, bool ended)
{
    static const struct {
        const char *cause, *cure;
    } darkness[] = {
        [OUTPUT_NO_CLOCK] = {"REG_PCLK is 0", "set REG_PCLK once the timing registers are written"},
        [OUTPUT_DISP_LOW] = {"the DISP pin is low",
                             "set bit 7 of REG_GPIO and of REG_GPIO_DIR; if the board does not use "
                             "DISP, run with --always-lit"},
        [OUTPUT_NO_BACKLIGHT] = {"REG_PWM_DUTY is 0", "set REG_PWM_DUTY; 128 is full brightness"},
    };
    core *c = &chip->core;
    watchdog *w = &chip->watchdog;
    output_state state = output_state_of(c);
    w->seen_picture |= state == OUTPUT_LIT && shows_picture(chip);
    if (state == OUTPUT_LIT || (state == OUTPUT_NO_BACKLIGHT && w->seen_picture))
        w->dark_since = NEVER;
    w->was_lit |= state == OUTPUT_LIT;
    if (ended && !w->was_lit)
        w->dark_since = MIN(w->dark_since, w->first_swap);
    bool for_good = ended && (!w->seen_picture || shows_picture(chip));
    if (w->dark_since == NEVER || (c->clock.now - w->dark_since < DARK_PATIENCE_NS && !for_good))
        return;
    diag_report(c, DIAG_SCREEN_DARK, state, darkness[state].cure,
                "a display list was swapped in %u ms ago, but the screen is dark because %s",
                (unsigned)((c->clock.now - w->dark_since) / NS_PER_MS), darkness[state].cause);
    w->dark_since = w->first_swap = NEVER;
}

static void check_half_word(eveline *chip, bool ended)
{
    core *c = &chip->core;
    watchdog *w = &chip->watchdog;
    bool stands = c->memory.port_bytes && c->reg[REG_CMD_WRITE] == w->write_pointer;
    w->half_word_ticks = stands ? w->half_word_ticks + 1 : 0;
    w->write_pointer = c->reg[REG_CMD_WRITE];
    if (ended ? c->memory.port_bytes : w->half_word_ticks == HALF_WORD_TICKS)
        diag_report(c, DIAG_FIFO_UNALIGNED, REG_CMDB_WRITE,
                    "pad each string and stream to a multiple of 4 bytes",
                    "REG_CMDB_WRITE was left with %u of the 4 bytes of a word, which the "
                    "coprocessor cannot take",
                    c->memory.port_bytes);
}

/* The words of a list in RAM_DL that has been written from its start to a DISPLAY; 0 for none. */
static int whole_list_length(const display_list *list)
{
    for (int word = 0; word < RAM_DL_WORDS && list->authors[word].kind != AUTHOR_NOBODY; word++)
        if (load32(&list->bytes[4 * word]) == dl_word(DL_DISPLAY, 0))
            return word + 1;
    return 0;
}

/* Behind a picture, a list may be kept ready on purpose. */
static void check_swap(eveline *chip)
{
    core *c = &chip->core;
    watchdog *w = &chip->watchdog;
    bool blank = !w->seen_picture && !shows_picture(chip) && !c->reg[REG_DLSWAP];
    int words = blank ? whole_list_length(c->memory.back) : 0;
    w->unswapped_ticks = words > 1 ? w->unswapped_ticks + 1 : 0;
    if (w->unswapped_ticks == UNSWAPPED_TICKS)
        diag_report(c, DIAG_MISSING_SWAP, 0,
                    "follow DISPLAY() with CMD_SWAP, or write DLSWAP_FRAME to REG_DLSWAP",
                    "the screen is blank, while a whole list of %d words has waited %d s in RAM_DL "
                    "for a swap",
                    words, UNSWAPPED_TICKS / TICKS_A_SECOND);
}

static void look(eveline *chip, bool ended)
{
    watchdog *w = &chip->watchdog;
    bool bad = chip->core.reg[REG_PCLK] && !check_timing(&chip->core, false);
    bool lasts = bad && (w->timing_was_bad || ended);
    if (lasts && !w->timing_reported)
        check_timing(&chip->core, true);
    w->timing_reported = lasts;
    w->timing_was_bad = bad;
    check_light(chip, ended);
    check_half_word(chip, ended);
    check_swap(chip);
    coproc_check_starved(chip->coproc, ended);
}

void eveline_conclude(eveline *chip)
{
    if (chip->core.power.state == POWER_ACTIVE)
        look(chip, true);
}

void watchdog_start(eveline *chip)
{
    core *c = &chip->core;
    uint64_t next = clock_cycle(&c->clock) + c->family->clock_hz / TICKS_A_SECOND;
    clock_schedule(&c->clock, EVENT_WATCHDOG, c->diagnostics.listener ? next : NEVER);
}

static void tick(void *self, event_id event)
{
    (void)event;
    eveline *chip = self;
    look(chip, false);
    watchdog_start(chip);
}

/* Drivers swap in a blank list long before they light the panel, and stop the pixel clock for a
 * snapshot just after a swap. */
static void signalled(void *self, signal_id signal)
{
    eveline *chip = self;
    watchdog *w = &chip->watchdog;
    if (signal == SIGNAL_RESET) {
        *w = (watchdog){.first_swap = NEVER, .dark_since = NEVER};
        watchdog_start(chip);
    } else if (signal == SIGNAL_SWAP_ASKED) {
        w->asked_while_lit = output_state_of(&chip->core) == OUTPUT_LIT;
    } else if (signal == SIGNAL_SWAP) {
        w->unswapped_ticks = 0;
        if (!w->asked_while_lit && w->dark_since == NEVER && (w->swapped || shows_picture(chip)))
            w->dark_since = chip->core.clock.now;
        if (!w->swapped)
            w->first_swap = chip->core.clock.now;
        w->swapped = true;
    } else if (signal == SIGNAL_FRAME) {
        w->was_lit |= output_state_of(&chip->core) == OUTPUT_LIT;
    } else if (signal == SIGNAL_CLOCK_CHANGED) {
        w->dark_since = NEVER;
    }
}

void watchdog_attach(eveline *chip)
{
    chip->core.engines[ENGINE_WATCHDOG] =
        (engine){.self = chip, .signal = signalled, .event = tick};
}
