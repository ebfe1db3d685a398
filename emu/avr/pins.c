/* The processor's ports, as Arduino pins. */
#include "emu/avr/mcu.h"

#include <avr_adc.h>
#include <avr_ioport.h>
#include <string.h>

enum {
    ANALOG_INPUTS = 16,
    ANALOG_MIDDLE = 2503 /* millivolts that read as 512 */
};

static void set_port(port *p, uint8_t outputs, uint8_t levels)
{
    unsigned low = outputs & ~levels, changed = (low ^ (p->outputs & ~p->levels)) & p->wired;
    p->outputs = outputs;
    p->levels = levels;
    if (!changed)
        return;
    mcu_catch_up(p->mcu);
    for (int bit = 0; bit < 8; bit++)
        if (changed >> bit & 1)
            shield_drive(p->mcu->shield, p->pins[bit], low >> bit & 1);
    pins_show_interrupt(p->mcu);
}

static void set_outputs(avr_irq_t *irq, uint32_t value, void *self)
{
    (void)irq;
    port *p = self;
    set_port(p, (uint8_t)value, p->levels);
}

static void set_levels(avr_irq_t *irq, uint32_t value, void *self)
{
    (void)irq;
    port *p = self;
    set_port(p, p->outputs, (uint8_t)value);
}

static avr_irq_t *port_irq(const mcu *m, char name, int index)
{
    return avr_io_getirq(m->avr, AVR_IOCTL_IOPORT_GETIRQ(name), index);
}

/* simavr would not repeat a value, though a reset has cleared the register in between. */
static void watch(port *p, char name, int index, avr_irq_notify_t notify)
{
    avr_irq_t *irq = port_irq(p->mcu, name, index);
    irq->flags &= (uint8_t)~IRQ_FLAG_FILTERED;
    avr_irq_register_notify(irq, notify, p);
}

void pins_connect(mcu *m)
{
    uint8_t pin = 0;
    for (const char *name = m->model->pins; *name; name += 2, pin++) {
        port *p = &m->ports[name[0] - 'A'];
        if (!p->mcu) {
            p->mcu = m;
            watch(p, name[0], IOPORT_IRQ_DIRECTION_ALL, set_outputs);
            watch(p, name[0], IOPORT_IRQ_REG_PORT, set_levels);
        }
        p->wired |= (uint8_t)(1 << (name[1] - '0'));
        p->pins[name[1] - '0'] = pin;
    }
    for (int i = 0; i < ANALOG_INPUTS; i++)
        avr_raise_irq(avr_io_getirq(m->avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + i), ANALOG_MIDDLE);
}

static void drive_interrupt(mcu *m, bool low)
{
    size_t pin = shield_interrupt_pin(m->shield);
    m->interrupt_low = low;
    if (pin >= strlen(m->model->pins) / 2)
        return;
    char name = m->model->pins[2 * pin];
    int bit = m->model->pins[2 * pin + 1] - '0';
    /* Without the first, simavr's pull-up would win at the next write to the port. */
    avr_ioport_external_t level = {(unsigned char)name & 0x7Fu, (uint8_t)(1 << bit),
                                   (uint8_t)(!low << bit)};
    avr_ioctl(m->avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(name), &level);
    avr_irq_t *irq = port_irq(m, name, bit);
    irq->flags &= (uint8_t)~IRQ_FLAG_FILTERED;
    avr_raise_irq(irq, !low);
}

void pins_reset(mcu *m)
{
    for (port *p = m->ports; p < m->ports + MCU_PORTS; p++)
        set_port(p, 0, 0);
    drive_interrupt(m, eveline_interrupt(board_chip(m->board)));
}

void pins_show_interrupt(mcu *m)
{
    bool low = eveline_interrupt(board_chip(m->board));
    if (low != m->interrupt_low)
        drive_interrupt(m, low);
}
