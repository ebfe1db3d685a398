/* The controller is a plain one: words of 8 bits, and no loopback or three-wire mode. */
#include "emu/spidev/spi.h"

#include "emu/board/board.h"
#include "emu/board/report.h"
#include "emu/spidev/chip.h"
#include "emu/spidev/descriptors.h"
#include "emu/spidev/wiring.h"

#include <errno.h>
#include <limits.h>
#include <linux/spi/spidev.h>
#include <string.h>

enum {
    MOST_DEVICES = 16,
    FASTEST_HZ = 125000000,
    WORD_BITS = 8,
    MICROSECOND = 1000,
    MESSAGE_GAP = 10 * MICROSECOND /* stands for the time that the kernel takes */
};

#define WIDE_OUT (SPI_TX_DUAL | SPI_TX_QUAD)
#define WIDE_IN (SPI_RX_DUAL | SPI_RX_QUAD)
#define KNOWN_MODES (SPI_MODE_3 | SPI_CS_HIGH | SPI_LSB_FIRST | SPI_NO_CS | WIDE_OUT | WIDE_IN)

/* Says a thing the first time that it is so. */
#define NOTE_ONCE(...)                                                                             \
    do {                                                                                           \
        static bool told;                                                                          \
        if (!told)                                                                                 \
            report_note(__VA_ARGS__);                                                              \
        told = true;                                                                               \
    } while (0)

typedef struct {
    int bus, select;
    uint32_t mode, hz;
} device;

typedef struct spi_ioc_transfer transfer;

static device devices[MOST_DEVICES];
static int device_count;

static uint8_t *buffer_at(uint64_t address)
{
    return (uint8_t *)(uintptr_t)address; // NOLINT(performance-no-int-to-ptr): as the kernel does
}

static uint8_t reversed(uint8_t byte)
{
    uint8_t result = 0;
    for (int bit = 0; bit < WORD_BITS; bit++)
        result = (uint8_t)(result << 1 | (byte >> bit & 1));
    return result;
}

static void select_chip(const device *d, bool selected)
{
    bool low = !(d->mode & SPI_NO_CS) && selected != ((d->mode & SPI_CS_HIGH) != 0);
    if (wiring_controller_select(low) && selected && !low)
        NOTE_ONCE("CS_N stays high: SPI_NO_CS or SPI_CS_HIGH is set, and no GPIO line is known to "
                  "do its job; name one with --cs-pin");
}

static void shift(const device *d, const transfer *t)
{
    const uint8_t *out = buffer_at(t->tx_buf);
    uint8_t *in = buffer_at(t->rx_buf);
    bool lsb_first = d->mode & SPI_LSB_FIRST;
    if (lsb_first)
        NOTE_ONCE("SPI_LSB_FIRST is set, but the chip takes the most significant bit first");
    if (!lsb_first && !t->word_delay_usecs) {
        chip()->transfer(out, in, t->len);
        return;
    }
    for (uint32_t i = 0; i < t->len; i++) {
        uint8_t byte = !out ? 0 : lsb_first ? reversed(out[i]) : out[i];
        chip()->delay(i ? t->word_delay_usecs * (uint64_t)MICROSECOND : 0);
        chip()->transfer(&byte, &byte, 1);
        if (in)
            in[i] = lsb_first ? reversed(byte) : byte;
    }
}

/* cs_change raises CS between two transfers, but after the last it leaves CS low. */
static void run_message(const device *d, const transfer *transfers, size_t count)
{
    static uint32_t clock_hz;
    for (size_t i = 0; i < count; i++) {
        const transfer *t = &transfers[i];
        uint32_t hz = t->speed_hz ? t->speed_hz : d->hz;
        if (hz != clock_hz)
            chip()->spi_clock(hz < FASTEST_HZ ? hz : FASTEST_HZ);
        clock_hz = hz;
        if (i == 0 || transfers[i - 1].cs_change)
            select_chip(d, true);
        shift(d, t);
        if (t->delay_usecs)
            chip()->delay(t->delay_usecs * (uint64_t)MICROSECOND);
        if ((t->cs_change != 0) != (i == count - 1))
            select_chip(d, false);
    }
}

static bool lanes_allowed(uint8_t lanes, uint32_t mode, uint32_t dual, uint32_t quad)
{
    return lanes <= 1 || (lanes == 2 && mode & (dual | quad)) || (lanes == 4 && mode & quad);
}

static bool word_size_allowed(uint8_t bits)
{
    if (bits && bits != WORD_BITS)
        NOTE_ONCE("the SPI controller refuses words of %d bits; the chip needs 8", bits);
    return !bits || bits == WORD_BITS;
}

/* Its size in bytes. */
static long check_message(const device *d, const transfer *transfers, size_t count)
{
    long total = 0, sent = 0, received = 0;
    for (const transfer *t = transfers; t < transfers + count; t++) {
        if (!word_size_allowed(t->bits_per_word) ||
            (t->tx_buf && !lanes_allowed(t->tx_nbits, d->mode, SPI_TX_DUAL, SPI_TX_QUAD)) ||
            (t->rx_buf && !lanes_allowed(t->rx_nbits, d->mode, SPI_RX_DUAL, SPI_RX_QUAD)))
            return -EINVAL;
        total += t->len;
        sent += t->tx_buf ? t->len : 0;
        received += t->rx_buf ? t->len : 0;
    }
    if (total > INT_MAX)
        return -EMSGSIZE;
    if (sent > SPI_BUFFER_SIZE || received > SPI_BUFFER_SIZE)
        NOTE_ONCE("an SPI message of %ld bytes passes here, but Linux refuses more than %d unless "
                  "spidev.bufsiz is raised",
                  sent > received ? sent : received, SPI_BUFFER_SIZE);
    return total;
}

/* The chip samples on the rising edge, as modes 0 and 3 do. */
static bool is_heard(const device *d)
{
    uint32_t mode = d->mode & SPI_MODE_3;
    if (mode == SPI_MODE_1 || mode == SPI_MODE_2) {
        NOTE_ONCE("the chip hears nothing in SPI mode %u; it needs mode 0", mode);
        return false;
    }
    return true;
}

static long send_message(const device *d, const transfer *transfers, size_t count)
{
    long size = check_message(d, transfers, count);
    if (size < 0 || !count)
        return size;
    if (!chip_connect())
        return -EIO;
    if (d == devices && is_heard(d)) {
        const uint8_t *first = transfers->len ? buffer_at(transfers->tx_buf) : NULL;
        wiring_before_message((size_t)size, first ? *first : 0);
        run_message(d, transfers, count);
    } else {
        for (const transfer *t = transfers; t < transfers + count; t++)
            if (t->rx_buf)
                memset(buffer_at(t->rx_buf), 0, t->len);
    }
    chip()->delay(MESSAGE_GAP);
    gpio_sample();
    return size;
}

static long set_mode(device *d, uint32_t mode)
{
    if (mode & ~KNOWN_MODES || (mode & WIDE_OUT) == WIDE_OUT || (mode & WIDE_IN) == WIDE_IN)
        return -EINVAL;
    d->mode = mode;
    return 0;
}

static long write_setting(device *d, unsigned long request, uint32_t value)
{
    switch (request) {
    case SPI_IOC_WR_MODE:
    case SPI_IOC_WR_MODE32:
        return set_mode(d, value);
    case SPI_IOC_WR_LSB_FIRST:
        return set_mode(d, (uint32_t)(value ? d->mode | SPI_LSB_FIRST : d->mode & ~SPI_LSB_FIRST));
    case SPI_IOC_WR_BITS_PER_WORD:
        return word_size_allowed((uint8_t)value) ? 0 : -EINVAL;
    case SPI_IOC_WR_MAX_SPEED_HZ:
        d->hz = value ? value : d->hz;
        return value ? 0 : -EINVAL;
    default:
        return -ENOTTY;
    }
}

static long read_setting(const device *d, unsigned long request)
{
    switch (request) {
    case SPI_IOC_RD_MODE:
    case SPI_IOC_RD_MODE32:
        return d->mode;
    case SPI_IOC_RD_LSB_FIRST:
        return (d->mode & SPI_LSB_FIRST) != 0;
    case SPI_IOC_RD_BITS_PER_WORD:
        return WORD_BITS;
    case SPI_IOC_RD_MAX_SPEED_HZ:
        return d->hz;
    default:
        return -ENOTTY;
    }
}

static long control(open_file *file, unsigned long request, void *argument)
{
    device *d = file->data;
    size_t size = _IOC_SIZE(request);
    if (_IOC_TYPE(request) != SPI_IOC_MAGIC)
        return -ENOTTY;
    if (size && !argument)
        return -EFAULT;
    if (_IOC_NR(request) == _IOC_NR(SPI_IOC_MESSAGE(1)) && _IOC_DIR(request) == _IOC_WRITE)
        return size % sizeof(transfer) ? -EINVAL
                                       : send_message(d, argument, size / sizeof(transfer));
    uint32_t word = 0;
    if (size != 1 && size != sizeof word)
        return -ENOTTY;
    if (_IOC_DIR(request) == _IOC_WRITE) {
        memcpy(&word, argument, size);
        return write_setting(d, request, size == 1 ? *(uint8_t *)argument : word);
    }
    long value = read_setting(d, request);
    if (value < 0)
        return value;
    word = (uint32_t)value;
    memcpy(argument, size == 1 ? (void *)&(uint8_t){(uint8_t)word} : &word, size);
    return 0;
}

static long half_duplex(const open_file *file, const void *out, void *in, size_t size)
{
    transfer t = {.tx_buf = (uintptr_t)out, .rx_buf = (uintptr_t)in, .len = (uint32_t)size};
    return size > INT_MAX ? -EMSGSIZE : send_message(file->data, &t, 1);
}

static long read_bytes(open_file *file, void *data, size_t size)
{
    return half_duplex(file, NULL, data, size);
}

static long write_bytes(open_file *file, const void *data, size_t size)
{
    return half_duplex(file, data, NULL, size);
}

int spi_open(int bus, int select, int flags)
{
    static const file_kind kind = {.control = control, .read = read_bytes, .write = write_bytes};
    device *d = devices;
    while (d < devices + device_count && (d->bus != bus || d->select != select))
        d++;
    if (d == devices + MOST_DEVICES)
        return -ENOENT;
    if (!device_count)
        wiring_read_options();
    if (!chip_connect())
        return -EIO;
    if (d == devices + device_count) {
        *d = (device){bus, select, SPI_MODE_0, BOARD_DEFAULT_SPI_HZ};
        if (device_count++)
            report_note(
                "nothing is on /dev/spidev%d.%d; the chip is on /dev/spidev%d.%d, which was "
                "opened first",
                bus, select, devices->bus, devices->select);
        else
            wiring_connect();
    }
    return descriptor_open((open_file){.kind = &kind, .data = d}, flags);
}
