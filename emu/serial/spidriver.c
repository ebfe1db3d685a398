#include "emu/serial/spidriver.h"

#include "emu/board/crc.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    TRANSFER = 0x80,
    WRITE_ONLY = 0x40,
    COUNT_MASK = 0x3F, /* one less than the number of bytes */
    MODE_MASK = 3,
};

void spidriver_init(spidriver *d, spidriver_target target)
{
    *d = (spidriver){.target = target, .high = {true, true, true}, .crc = UINT16_MAX};
}

void spidriver_abandon(spidriver *d)
{
    d->received = 0;
}

static size_t argument_count(uint8_t code)
{
    if (code & TRANSFER)
        return (code & COUNT_MASK) + 1U;
    return code == 'e' || code == 'a' || code == 'b' || code == 'm';
}

static void set_detached(spidriver *d, bool detached)
{
    if (detached == d->detached)
        return;
    d->detached = detached;
    for (spidriver_pin pin = 0; pin < SPIDRIVER_PINS; pin++)
        d->target.drive(d->target.user, pin, detached || d->high[pin]);
}

static void set_pin(spidriver *d, spidriver_pin pin, bool high)
{
    d->high[pin] = high;
    set_detached(d, false);
    d->target.drive(d->target.user, pin, high);
}

static size_t transfer(spidriver *d, uint8_t *reply)
{
    size_t size = argument_count(d->command[0]);
    size_t reply_size = d->command[0] & WRITE_ONLY ? 0 : size;
    set_detached(d, false);
    d->target.transfer(d->target.user, d->mode, d->command + 1, reply, size);
    d->crc = crc_extend(d->crc, d->command + 1, size);
    d->crc = crc_extend(d->crc, reply, reply_size);
    return reply_size;
}

/* Product, serial number, uptime, volts, milliamps, degrees, A, B, CS, CRC and mode. */
static size_t status(const spidriver *d, uint8_t *reply)
{
    memset(reply, ' ', SPIDRIVER_MAX_REPLY);
    int length = snprintf((char *)reply, SPIDRIVER_MAX_REPLY,
                          "[spidriver2 EVELINE0 %09" PRIu32 " 5.000 0 25.0 %d %d %d %04x %d",
                          d->target.uptime(d->target.user), d->high[SPIDRIVER_A],
                          d->high[SPIDRIVER_B], d->high[SPIDRIVER_CS], (unsigned)d->crc, d->mode);
    reply[length] = ' ';
    reply[SPIDRIVER_MAX_REPLY - 1] = ']';
    return SPIDRIVER_MAX_REPLY;
}

static size_t execute(spidriver *d, uint8_t *reply)
{
    uint8_t code = d->command[0], argument = d->command[1];
    if (code & TRANSFER)
        return transfer(d, reply);
    switch (code) {
    case '?':
        return status(d, reply);
    case 'e':
        *reply = argument;
        return 1;
    case 's':
    case 'u':
        set_pin(d, SPIDRIVER_CS, code == 'u');
        break;
    case 'a':
    case 'b':
        set_pin(d, code == 'a' ? SPIDRIVER_A : SPIDRIVER_B, argument & 1);
        break;
    case 'm':
        d->mode = argument & MODE_MASK;
        break;
    case 'x':
        set_detached(d, true);
        break;
    default: /* clients begin with a run of '@', to complete any command left unfinished */
        break;
    }
    return 0;
}

size_t spidriver_take(spidriver *d, uint8_t byte, uint8_t reply[SPIDRIVER_MAX_REPLY])
{
    d->command[d->received++] = byte;
    if (d->received <= argument_count(d->command[0]))
        return 0;
    d->received = 0;
    return execute(d, reply);
}
