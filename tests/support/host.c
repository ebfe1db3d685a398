#include "tests/support/host.h"

#include "core/bits.h"
#include "core/fifo.h"

#include <string.h>

enum {
    PATIENCE_MS = 10000
};

const family *host_family(const eveline *chip)
{
    return part_find(eveline_part_of(chip).name)->family;
}

static void transact(eveline *chip, uint32_t header, size_t header_size, const void *out, void *in,
                     size_t size)
{
    uint8_t bytes[] = {(uint8_t)(header >> 16), (uint8_t)(header >> 8), (uint8_t)header, 0};
    eveline_select(chip, true);
    eveline_transfer(chip, bytes, NULL, header_size);
    eveline_transfer(chip, out, in, size);
    eveline_select(chip, false);
}

void host_command(eveline *chip, uint8_t command, uint8_t parameter)
{
    transact(chip, (uint32_t)command << 16 | (uint32_t)parameter << 8, 3, NULL, NULL, 0);
}

void host_write(eveline *chip, uint32_t address, const void *data, size_t size)
{
    transact(chip, 0x800000 | address, 3, data, NULL, size);
}

void host_read(eveline *chip, uint32_t address, void *data, size_t size)
{
    transact(chip, address, 4, NULL, data, size);
}

void host_write32(eveline *chip, uint32_t address, uint32_t value)
{
    uint8_t bytes[4];
    store32(bytes, value);
    host_write(chip, address, bytes, sizeof bytes);
}

uint32_t host_read32(eveline *chip, uint32_t address)
{
    uint8_t bytes[4] = {0};
    host_read(chip, address, bytes, sizeof bytes);
    return load32(bytes);
}

void host_set(eveline *chip, reg_id id, uint32_t value)
{
    host_write32(chip, register_address(host_family(chip), id), value);
}

uint32_t host_get(eveline *chip, reg_id id)
{
    return host_read32(chip, register_address(host_family(chip), id));
}

static void ignore(void *user, const eveline_diagnostic *diagnostic)
{
    (void)user;
    (void)diagnostic;
}

eveline *host_wake(const char *part)
{
    eveline *chip = eveline_open(part);
    ck_assert_ptr_nonnull(chip);
    eveline_on_diagnostic(chip, ignore, NULL);
    host_command(chip, HOST_ACTIVE, 0);
    eveline_advance(chip, 50 * MS);
    return chip;
}

eveline *host_boot(const char *part, int width, int height)
{
    eveline *chip = host_wake(part);
    uint32_t hcycle = width + 68, vcycle = height + 20;
    uint32_t line = host_family(chip)->clock_hz / 60 / vcycle;
    uint32_t pclk = CLAMP((line + hcycle / 2) / hcycle, 1, 255);
    const uint32_t values[][2] = {{REG_HCYCLE, hcycle}, {REG_HSIZE, width}, {REG_VCYCLE, vcycle},
                                  {REG_VSIZE, height},  {REG_GPIO, 0x80},   {REG_PCLK, pclk}};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        host_set(chip, (reg_id)values[i][0], values[i][1]);
    host_show(chip, WORDS(dl_word(DL_CLEAR, 7), dl_word(DL_DISPLAY, 0)));
    return chip;
}

void host_show(eveline *chip, const uint32_t *words, size_t size)
{
    host_write(chip, host_family(chip)->ram_dl, words, size);
    host_set(chip, REG_DLSWAP, DLSWAP_FRAME);
    eveline_advance(chip, 2 * eveline_get(chip, EVELINE_FRAME_NS) + MS);
}

bool host_faulted(eveline *chip)
{
    return host_get(chip, REG_CMD_READ) == FIFO_FAULT;
}

static bool await_room(eveline *chip, uint32_t size)
{
    for (int ms = 0; ms < PATIENCE_MS && !host_faulted(chip); ms++) {
        uint32_t used = (host_get(chip, REG_CMD_WRITE) - host_get(chip, REG_CMD_READ)) & FIFO_MASK;
        if (used + size <= FIFO_WORD_MASK)
            return !host_faulted(chip);
        eveline_advance(chip, MS);
    }
    return false;
}

void host_send(eveline *chip, const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        uint8_t piece[1024] = {0};
        uint32_t count = (uint32_t)MIN(size - done, sizeof piece), padded = (count + 3) & ~3U;
        memcpy(piece, (const uint8_t *)data + done, count);
        if (!await_room(chip, padded))
            return;
        uint32_t at = host_get(chip, REG_CMD_WRITE);
        host_write(chip, host_family(chip)->ram_cmd + at, piece, padded);
        host_set(chip, REG_CMD_WRITE, (at + padded) & FIFO_MASK);
        done += count;
    }
}

bool host_finish(eveline *chip)
{
    return await_room(chip, FIFO_WORD_MASK);
}

void host_recover(eveline *chip)
{
    host_set(chip, REG_CPURESET, HOLD_COPROC);
    host_set(chip, REG_CMD_READ, 0);
    host_set(chip, REG_CMD_WRITE, 0);
    host_set(chip, REG_CMD_DL, 0);
    host_set(chip, REG_CPURESET, 0);
    eveline_advance(chip, MS);
}

uint32_t host_result(eveline *chip, int back)
{
    uint32_t at = (host_get(chip, REG_CMD_WRITE) - 4 * back) & FIFO_MASK;
    return host_read32(chip, host_family(chip)->ram_cmd + at);
}

uint32_t host_pixel(eveline *chip, int x, int y)
{
    int width, height;
    const uint32_t *pixels = eveline_frame(chip, &width, &height);
    ck_assert(pixels && x < width && y < height);
    return pixels[y * width + x] & 0xFFFFFF;
}

const char *host_raised(const eveline *chip, const char *code)
{
    eveline_diagnostic d;
    for (size_t i = 0; eveline_diagnostic_at(chip, i, &d); i++)
        if (!code || strcmp(d.code, code) == 0)
            return d.message;
    return NULL;
}
