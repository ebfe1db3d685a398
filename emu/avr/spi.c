/* The SPI port. It replaces simavr's data register, which takes 100 us a byte at any clock. */
#include "emu/avr/mcu.h"

enum {
    SPCR_DORD = 0x20,
    SPCR_MODE_SHIFT = 2,
    SPSR_SPI2X = 0x01,
    SPSR_WCOL = 0x40
};

static avr_cycle_count_t finish_byte(avr_t *avr, avr_cycle_count_t when, void *self)
{
    (void)when;
    mcu *m = self;
    m->spi_busy = false;
    m->spi_received = m->spi_coming;
    avr_raise_interrupt(avr, &m->spi->spi);
    return 0;
}

static void clear_flags(mcu *m)
{
    avr_clear_interrupt(m->avr, &m->spi->spi);
    m->avr->data[m->spi->r_spsr] &= SPSR_SPI2X;
}

static void set_format(mcu *m)
{
    static const unsigned dividers[] = {4, 16, 64, 128};
    unsigned control = m->avr->data[m->spi->r_spcr];
    unsigned divider = dividers[control & 3] >> (m->avr->data[m->spi->r_spsr] & SPSR_SPI2X);
    shield_set_format(m->shield, m->avr->frequency / divider, control >> SPCR_MODE_SHIFT & 3,
                      control & SPCR_DORD);
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t mosi, void *self)
{
    (void)address;
    mcu *m = self;
    if (m->spi_busy) {
        avr->data[m->spi->r_spsr] |= SPSR_WCOL;
        return;
    }
    clear_flags(m);
    if (!avr_regbit_get(avr, m->spi->spe) || !avr_regbit_get(avr, m->spi->mstr))
        return;
    mcu_catch_up(m);
    mcu_check_stack(m);
    set_format(m);
    /* The board knows how long the byte takes, since --spi-hz may have overridden the clock. */
    uint64_t start = board_time(m->board);
    m->spi_coming = shield_exchange(m->shield, mosi);
    m->spi_busy = true;
    uint64_t cycles = ((board_time(m->board) - start) * MCU_MHZ + 500) / 1000;
    avr_cycle_timer_register(avr, cycles, finish_byte, m);
}

static uint8_t read_data(avr_t *avr, avr_io_addr_t address, void *self)
{
    (void)avr, (void)address;
    mcu *m = self;
    clear_flags(m);
    return m->spi_received;
}

/* The flags are read-only. */
static void write_status(avr_t *avr, avr_io_addr_t address, uint8_t value, void *self)
{
    (void)self;
    avr->data[address] = (uint8_t)((avr->data[address] & ~SPSR_SPI2X) | (value & SPSR_SPI2X));
}

void spi_connect(mcu *m)
{
    m->spi = (avr_spi_t *)mcu_peripheral(m, "spi");
    int data = AVR_DATA_TO_IO(m->spi->r_spdr);
    m->avr->io[data].w.c = write_data;
    m->avr->io[data].r.c = read_data;
    m->avr->io[data].w.param = m->avr->io[data].r.param = m;
    avr_register_io_write(m->avr, m->spi->r_spsr, write_status, m);
}
