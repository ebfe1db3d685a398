/* The first serial port, on the terminal. */
#include "emu/avr/mcu.h"

static avr_irq_t *uart_irq(const mcu *m, int index)
{
    return avr_io_getirq(m->avr, AVR_IOCTL_UART_GETIRQ('0'), index);
}

static void transmit(avr_irq_t *irq, uint32_t value, void *self)
{
    (void)irq;
    mcu *m = self;
    terminal_write(&m->terminal, (uint8_t)value);
}

void uart_connect(mcu *m)
{
    /* Otherwise simavr prints each line itself, and sleeps when a port is polled. */
    uint32_t flags = 0;
    for (int name = '0'; name <= '3'; name++)
        avr_ioctl(m->avr, AVR_IOCTL_UART_SET_FLAGS(name), &flags);
    avr_irq_register_notify(uart_irq(m, UART_IRQ_OUTPUT), transmit, m);

    for (avr_io_t *io = m->avr->io_port; io; io = io->next)
        if (io->irq_ioctl_get == AVR_IOCTL_UART_GETIRQ('0'))
            m->uart = (avr_uart_t *)io;
}

void uart_serve(mcu *m)
{
    terminal *t = &m->terminal;
    terminal_flush(t);
    bool is_empty = m->uart->input.read == m->uart->input.write;
    if (!is_empty || !avr_regbit_get(m->avr, m->uart->rxen))
        return;
    /* simavr's queue hands them on at the baud rate. */
    for (unsigned n = terminal_available(t, board_time(m->board)); n; n--)
        avr_raise_irq(uart_irq(m, UART_IRQ_INPUT), t->typed[t->taken++]);
}
