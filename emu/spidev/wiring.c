#include "emu/spidev/wiring.h"

#include "emu/board/board.h"
#include "emu/board/report.h"
#include "emu/board/witness.h"
#include "emu/spidev/chip.h"
#include "emu/spidev/pin.h"

#include <stdatomic.h>
#include <stdlib.h>

enum {
    LEAST_NAP = 2000000, /* in nanoseconds: longer than any set-up time, shorter than a reset */
    HOST_COMMAND_SIZE = 3,
    CHANCES = 2 /* messages without a line, after which the controller's CS is the chip's */
};

typedef struct {
    bool settled; /* by an option, or by what the program has done */
    pin pin;
} wire;

static wire cs = {.pin.number = PIN_NONE}, pd = {.pin.number = PIN_NONE}, interrupt;
static atomic_uint naps;
static unsigned pulses, chances_missed;
static const gpio_line *last_lowered;
static unsigned lowered_at; /* in naps, as is a line's fell_at */

/* A line that went low just before a message is CS_N on trial, until it rises after it. */
static struct {
    const gpio_line *line;
    bool could_be_whole; /* what has been sent is one host command, so the line should rise */
} trial;

static void read_option(wire *w, const char *variable, const char *option)
{
    const char *text = getenv(variable);
    w->settled = text && *text;
    if (!w->settled || pin_parse(text, &w->pin))
        return;
    report_error("%s needs a GPIO line such as 25, or 1:19 on /dev/gpiochip1, or none; not '%s'",
                 option, text);
    witness_tell(WITNESS_NOT_STARTED, "");
    exit(STATUS_USAGE);
}

void wiring_read_options(void)
{
    read_option(&cs, "EVELINE_CS_PIN", "--cs-pin");
    read_option(&pd, "EVELINE_PD_PIN", "--pd-pin");
    read_option(&interrupt, "EVELINE_INT_PIN", "--int-pin");
}

static bool joins(const wire *w, const gpio_line *line)
{
    return w->pin.number == line->number &&
           (w->pin.chip == PIN_ANY_CHIP || w->pin.chip == line->chip);
}

static void settle(wire *w, const gpio_line *line, const char *name, const char *option)
{
    *w = (wire){true, {line->chip, line->number}};
    report_note("GPIO %d is used as %s, so it is wired to it; %s overrides this", line->number,
                name, option);
}

static void drive(const gpio_line *line)
{
    if (chip() && joins(&cs, line))
        chip()->select(gpio_drives_low(line));
    if (chip() && joins(&pd, line))
        chip()->power_down(gpio_drives_low(line));
}

void wiring_connect(void)
{
    const gpio_line *line;
    for (unsigned i = 0; (line = gpio_at(i)); i++)
        if (gpio_drives_low(line))
            drive(line);
}

void wiring_slept(uint64_t nanoseconds)
{
    naps += nanoseconds >= LEAST_NAP;
}

void wiring_driven(gpio_line *line, bool was_low, bool written)
{
    bool low = gpio_drives_low(line);
    if (low && !was_low)
        line->fell_at = naps;
    if (low && written) {
        last_lowered = line;
        lowered_at = naps;
    }
    if (was_low && !low && line->fell_at != naps && !line->pulse_rank)
        line->pulse_rank = ++pulses;
    if (line == trial.line && !low) {
        trial.line = NULL;
        settle(&cs, line, "CS_N", "--cs-pin");
    }
    drive(line);
}

/* INT_N has a pull-up. A line with a pull-down is for something else, such as a button. */
bool wiring_input(const gpio_line *line)
{
    bool pulled_down = line->flags & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN;
    bool is_interrupt = interrupt.settled ? joins(&interrupt, line) : !pulled_down;
    return is_interrupt ? !(chip() && chip()->interrupt()) : !pulled_down;
}

/* PD_N is the first line that was held low for a while, before anything was sent. */
static void find_power_down(void)
{
    const gpio_line *line, *first = NULL;
    for (unsigned i = 0; (line = gpio_at(i)); i++)
        if (line->pulse_rank && !gpio_drives_low(line) && !joins(&cs, line) &&
            (!first || line->pulse_rank < first->pulse_rank))
            first = line;
    if (first)
        settle(&pd, first, "PD_N", "--pd-pin");
    pd.settled = true;
}

static void find_select(size_t size, uint8_t first)
{
    if (trial.line && !trial.could_be_whole && lowered_at == naps)
        return;
    if (trial.line) {
        chip()->select(false);
        trial.line = last_lowered = NULL;
    }
    if (last_lowered && gpio_drives_low(last_lowered) && lowered_at == naps) {
        trial.line = last_lowered;
        trial.could_be_whole = size == HOST_COMMAND_SIZE && (!first || first >> 6 == 1);
        chip()->select(true);
    } else if (++chances_missed == CHANCES) {
        cs.settled = true;
    }
}

void wiring_before_message(size_t size, uint8_t first)
{
    if (!cs.settled)
        find_select(size, first);
    if (!pd.settled)
        find_power_down();
}

bool wiring_controller_select(bool low)
{
    if (trial.line || cs.pin.number != PIN_NONE)
        return false;
    chip()->select(low);
    return true;
}
