#include "emu/arduino/shield/shield.h"

#include "emu/arduino/shield/card.h"
#include "emu/arduino/shield/wiring.h"
#include "emu/board/report.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    BUS_IDLE = 0xFF
};

struct shield {
    board *board;
    card *card; /* NULL without --sd */
    wiring wiring;
    uint32_t hz;
    uint64_t byte_ns;
    unsigned mode;
    bool lsb_first;
    bool reached, guessed_power_pin, told_of_mode;
};

shield *shield_open(board *b, unsigned pin_count)
{
    const run_options *options = board_options(b);
    shield *s = calloc(1, sizeof *s);
    if (!s) {
        report_error("there is not enough memory for a shield");
        return NULL;
    }
    s->board = b;
    bool wired = wiring_init(&s->wiring, options, pin_count);
    if (wired && options->sd)
        s->card = card_open(options->sd);
    if (!wired || (options->sd && !s->card)) {
        free(s);
        return NULL;
    }
    return s;
}

void shield_explain_silence(const shield *s)
{
    const wiring *w = &s->wiring;
    if (s->reached)
        return;
    if (!w->bytes)
        report_note("the firmware never reached the chip: it sent nothing through the SPI port");
    else if (w->select == PIN_UNKNOWN)
        report_note("the firmware never reached the chip: it sent %" PRIu64 " SPI bytes, but no "
                    "output pin was low for just one host command; name CS_N with --cs-pin",
                    w->bytes);
    else
        report_note("the firmware never reached the chip: it sent %" PRIu64 " SPI bytes, but none "
                    "while the pin of --cs-pin was a low output",
                    w->bytes);
}

void shield_close(shield *s)
{
    if (s)
        card_close(s->card);
    free(s);
}

/* Whatever pin was pulsed last before the first word to the chip is its PD_N. That pulse needs no
 * replay, as the chip has only just been powered on. */
static void reach_chip(shield *s)
{
    wiring *w = &s->wiring;
    s->reached = true;
    if (w->power_down != PIN_UNKNOWN)
        return;
    w->power_down = w->last_pulsed == w->select ? PIN_NONE : w->last_pulsed;
    s->guessed_power_pin = true;
}

static void drive_power_down(shield *s, bool down)
{
    if (s->guessed_power_pin)
        report_note("pin %u went low, and is taken for PD_N because it was pulsed before the chip "
                    "was woken; --pd-pin confirms or corrects that",
                    s->wiring.power_down);
    s->guessed_power_pin = false;
    board_power_down(s->board, down);
}

void shield_drive(shield *s, unsigned pin, bool low)
{
    wiring *w = &s->wiring;
    if (low == wiring_is_low(w, pin))
        return;
    size_t missed = wiring_see_edge(w, pin, low, board_time(s->board));
    if (missed) {
        reach_chip(s);
        board_select(s->board, true);
        board_transfer(s->board, w->recent + WIRING_HISTORY - missed, NULL, missed);
    }
    if (pin == w->select)
        board_select(s->board, low);
    else if (pin == w->power_down)
        drive_power_down(s, low);
    else if (pin == w->card && !low)
        card_deselect(s->card);
}

void shield_set_format(shield *s, uint32_t hz, unsigned mode, bool lsb_first)
{
    s->mode = mode;
    s->lsb_first = lsb_first;
    if (hz == s->hz)
        return;
    s->hz = hz;
    board_set_spi_clock(s->board, hz);
    uint64_t fixed = board_options(s->board)->spi_hz;
    s->byte_ns = 8000 * BOARD_MS / (fixed ? fixed : hz);
}

static uint8_t in_wire_order(const shield *s, uint8_t byte)
{
    if (!s->lsb_first)
        return byte;
    unsigned reversed = 0;
    for (int bit = 0; bit < 8; bit++)
        reversed = reversed << 1 | (byte >> bit & 1);
    return (uint8_t)reversed;
}

static uint8_t exchange_with_chip(shield *s, uint8_t mosi)
{
    if (!s->reached)
        reach_chip(s);
    if (s->mode != 0 && !s->told_of_mode) {
        report_note("the firmware talks to the chip in SPI mode %u; a real one needs mode 0",
                    s->mode);
        s->told_of_mode = true;
    }
    uint8_t miso;
    board_transfer(s->board, &mosi, &miso, 1);
    return miso;
}

uint8_t shield_exchange(shield *s, uint8_t mosi)
{
    wiring *w = &s->wiring;
    mosi = in_wire_order(s, mosi);
    for (size_t missed = wiring_see_byte(w, mosi); missed > 1; missed--)
        card_exchange(s->card, w->recent[WIRING_HISTORY - missed]);

    uint8_t miso = wiring_is_low(w, w->card) ? card_exchange(s->card, mosi) : BUS_IDLE;
    if (wiring_is_low(w, w->select))
        miso &= exchange_with_chip(s, mosi);
    else
        board_wait(s->board, s->byte_ns);
    return in_wire_order(s, miso);
}

unsigned shield_interrupt_pin(const shield *s)
{
    return s->wiring.interrupt;
}

bool shield_i2c(shield *s, uint32_t hz, unsigned address, const uint8_t *write, size_t write_size,
                uint8_t *read, size_t read_size)
{
    shield_set_format(s, hz, s->mode, s->lsb_first);
    bool answered = board_i2c(s->board, address, write, write_size, read, read_size);
    if (answered && !s->reached)
        reach_chip(s);
    return answered;
}
