#include "eve.h"

#include <eveline/host.h>
#include <string.h>

/* ---- The SPI layer: all that differs from firmware for a microcontroller ---- */

static void delay_ms(uint32_t ms)
{
    eveline_host_delay(ms * UINT64_C(1000000));
}

static void transaction(const uint8_t *head, size_t head_size, const uint8_t *out, uint8_t *in,
                        size_t size)
{
    eveline_host_select(true);
    eveline_host_transfer(head, NULL, head_size);
    eveline_host_transfer(out, in, size);
    eveline_host_select(false);
}

static void power_cycle(void)
{
    eveline_host_power_down(true);
    delay_ms(6);
    eveline_host_power_down(false);
    delay_ms(21);
}

/* ---- Memory and start-up ---- */

enum {
    HOST_ACTIVE = 0x00,
    HOST_CLKEXT = 0x44,
    REG_ID = 0x302000,
    REG_CPURESET = 0x302020,
    REG_DLSWAP = 0x302054,
    REG_PCLK = 0x302070,
    REG_GPIO = 0x302094,
    REG_CMDB_SPACE = 0x302574,
    REG_CMDB_WRITE = 0x302578,
    CHIP_ID = 0x7C,
    GPIO_DISP = 0x80,
    FIFO_EMPTY = 4092,
    BOOT_MS = 300,
};

static const struct {
    uint32_t address, value;
} panel[] = {
    {0x30202C, 1000},          /* REG_HCYCLE: with the next and a 30 MHz clock, 60 Hz */
    {0x302040, 500},           /* REG_VCYCLE */
    {0x302030, 88},            /* REG_HOFFSET */
    {0x302034, SCREEN_WIDTH},  /* REG_HSIZE */
    {0x30203C, 48},            /* REG_HSYNC1 */
    {0x302044, 16},            /* REG_VOFFSET */
    {0x302048, SCREEN_HEIGHT}, /* REG_VSIZE */
    {0x302050, 3},             /* REG_VSYNC1 */
};

static void write_bytes(uint32_t address, const uint8_t *bytes, size_t size)
{
    const uint8_t head[] = {(uint8_t)(0x80 | address >> 16), (uint8_t)(address >> 8),
                            (uint8_t)address};
    transaction(head, sizeof head, bytes, NULL, size);
}

static void store(uint8_t *bytes, uint32_t value)
{
    for (int i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

void eve_write(uint32_t address, uint32_t value)
{
    uint8_t bytes[4];
    store(bytes, value);
    write_bytes(address, bytes, sizeof bytes);
}

uint32_t eve_read(uint32_t address)
{
    const uint8_t head[] = {(uint8_t)(address >> 16), (uint8_t)(address >> 8), (uint8_t)address, 0};
    uint8_t in[4];
    transaction(head, sizeof head, NULL, in, sizeof in);
    return in[0] | in[1] << 8 | in[2] << 16 | (uint32_t)in[3] << 24;
}

static void host_command(uint8_t command)
{
    transaction((const uint8_t[]){command, 0, 0}, 3, NULL, NULL, 0);
}

bool eve_start(void)
{
    power_cycle();
    host_command(HOST_CLKEXT);
    host_command(HOST_ACTIVE);
    for (int waited = 0; eve_read(REG_ID) != CHIP_ID || eve_read(REG_CPURESET); waited++) {
        if (waited == BOOT_MS)
            return false;
        delay_ms(1);
    }
    eveline_host_spi_clock(24000000);
    for (size_t i = 0; i < sizeof panel / sizeof *panel; i++)
        eve_write(panel[i].address, panel[i].value);
    eve_write(REG_GPIO, GPIO_DISP);
    eve_write(REG_PCLK, 2);
    return true;
}

/* ---- The coprocessor's FIFO ---- */

#define CMD(number) (0xFFFFFF00 | (number))

static uint8_t batch[1024];
static size_t batched;

static void flush(void)
{
    while (eve_read(REG_CMDB_SPACE) < batched)
        delay_ms(1);
    write_bytes(REG_CMDB_WRITE, batch, batched);
    batched = 0;
}

static void word(uint32_t value)
{
    if (batched == sizeof batch)
        flush();
    store(batch + batched, value);
    batched += 4;
}

static void pair(int low, int high)
{
    word((uint16_t)low | (uint32_t)high << 16);
}

static void string(const char *text)
{
    size_t length = strlen(text);
    for (size_t start = 0; start <= length; start += 4) {
        uint32_t value = 0;
        for (size_t i = 0; i < 4 && start + i < length; i++)
            value |= (uint32_t)(uint8_t)text[start + i] << 8 * i;
        word(value);
    }
}

static void instruction(uint32_t opcode, uint32_t argument)
{
    word(opcode << 24 | argument);
}

void eve_begin_frame(void)
{
    word(CMD(0x00));      /* CMD_DLSTART */
    instruction(0x26, 7); /* CLEAR(1, 1, 1) */
}

void eve_end_frame(void)
{
    instruction(0x00, 0); /* DISPLAY */
    word(CMD(0x01));      /* CMD_SWAP */
    flush();
    while (eve_read(REG_CMDB_SPACE) != FIFO_EMPTY || eve_read(REG_DLSWAP))
        delay_ms(1);
}

void dl_begin(int primitive)
{
    instruction(0x1F, primitive);
}

void dl_color(uint32_t rgb, int alpha)
{
    instruction(0x04, rgb);
    instruction(0x10, alpha);
}

void dl_line_width(int radius)
{
    instruction(0x0E, radius);
}

void dl_point_size(int radius)
{
    instruction(0x0D, radius);
}

void dl_vertex(int x, int y)
{
    word(1U << 30 | (x & 0x7FFFU) << 15 | (y & 0x7FFFU));
}

void dl_tag(int tag)
{
    instruction(0x03, tag);
}

void cmd_colors(uint32_t foreground, uint32_t background)
{
    word(CMD(0x0A));
    word(foreground);
    word(CMD(0x09));
    word(background);
}

void cmd_gradient(int y0, uint32_t rgb0, int y1, uint32_t rgb1)
{
    word(CMD(0x0B));
    pair(0, y0);
    word(rgb0);
    pair(0, y1);
    word(rgb1);
}

/* Most commands begin with a place and one more pair. */
static void command(uint32_t number, int x, int y, int third, int fourth)
{
    word(CMD(number));
    pair(x, y);
    pair(third, fourth);
}

void cmd_text(int x, int y, int font, int options, const char *text)
{
    command(0x0C, x, y, font, options);
    string(text);
}

void cmd_dial(int x, int y, int radius, int options, int value)
{
    command(0x2D, x, y, radius, options);
    pair(value, 0);
}

void cmd_slider(int x, int y, int width, int height, int options, int value, int range)
{
    command(0x10, x, y, width, height);
    pair(options, value);
    pair(range, 0);
}

void cmd_toggle(int x, int y, int width, int font, int options, bool on, const char *labels)
{
    command(0x12, x, y, width, font);
    pair(options, on ? UINT16_MAX : 0);
    string(labels);
}

void cmd_track(int x, int y, int width, int height, int tag)
{
    command(0x2C, x, y, width, height);
    pair(tag, 0);
}
