#include "tools/bench/driver.h"

#include "emu/board/bytes.h"
#include "emu/board/lookup.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WRITE_FLAG = 0x80,
    HOFFSET = 88,
    HBLANK = 128,
    VOFFSET = 32,
    VBLANK = 45,
    COMMAND_SIZE_MAX = 128,
};

_Noreturn static void fail(const char *problem, const char *subject)
{
    fprintf(stderr, "eveline-bench: %s %s\n", problem, subject);
    exit(EXIT_FAILURE);
}

static void begin(eveline *chip, uint8_t flag, uint32_t address)
{
    const uint8_t header[] = {(uint8_t)(flag | address >> 16), (uint8_t)(address >> 8),
                              (uint8_t)address};
    eveline_select(chip, true);
    eveline_transfer(chip, header, NULL, sizeof header);
}

void driver_begin_write(eveline *chip, uint32_t address)
{
    begin(chip, WRITE_FLAG, address);
}

void driver_write(eveline *chip, uint32_t address, const void *data, size_t size)
{
    driver_begin_write(chip, address);
    eveline_transfer(chip, data, NULL, size);
    eveline_select(chip, false);
}

void driver_write_words(eveline *chip, uint32_t address, const uint32_t *words, size_t count)
{
    uint8_t bytes[4 * DRIVER_LIST_WORDS];
    for (size_t i = 0; i < count; i++)
        bytes_put(bytes + 4 * i, words[i], 4);
    driver_write(chip, address, bytes, 4 * count);
}

uint32_t driver_read(eveline *chip, uint32_t address)
{
    uint8_t reply[5]; /* a dummy byte, then the value */
    begin(chip, 0, address);
    eveline_transfer(chip, NULL, reply, sizeof reply);
    eveline_select(chip, false);
    return bytes_get(reply + 1, 4);
}

eveline *driver_boot(int width, int height)
{
    eveline *chip = eveline_open(DRIVER_PART);
    if (!chip)
        fail("no memory for an", DRIVER_PART);
    begin(chip, 0, 0); /* ACTIVE */
    eveline_select(chip, false);
    eveline_advance(chip, BOARD_SECOND);
    const struct {
        const char *name;
        uint32_t value;
    } settings[] = {
        {"REG_HSIZE", width},  {"REG_HOFFSET", HOFFSET}, {"REG_HCYCLE", width + HBLANK},
        {"REG_VSIZE", height}, {"REG_VOFFSET", VOFFSET}, {"REG_VCYCLE", height + VBLANK},
        {"REG_GPIO", 0x80},    {"REG_PCLK", 2},
    };
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++)
        driver_write_words(chip, lookup_constant(chip, settings[i].name), &settings[i].value, 1);
    return chip;
}

static void feed(eveline *chip, const char *name, const void *bytes, size_t size)
{
    driver_write(chip, lookup_constant(chip, "REG_CMDB_WRITE"), bytes, size);
    eveline_advance(chip, BOARD_SECOND);
    if (lookup_register(chip, "REG_CMD_READ") != lookup_register(chip, "REG_CMD_WRITE"))
        fail("the coprocessor stopped at", name);
}

uint32_t driver_encode(const char *instruction, const double *arguments)
{
    eveline_instruction found;
    for (size_t i = 0; eveline_instruction_at(DRIVER_PART, i, &found); i++) {
        if (strcmp(found.name, instruction) != 0)
            continue;
        for (size_t field = 0; field < found.count; field++)
            found.word |=
                ((uint32_t)lround(arguments[field]) & ((1U << found.fields[field].bits) - 1))
                << found.fields[field].shift;
        return found.word;
    }
    fail("there is no instruction", instruction);
}

void driver_instruction(eveline *chip, const char *name, const double *arguments)
{
    uint8_t word[4];
    bytes_put(word, driver_encode(name, arguments), sizeof word);
    feed(chip, name, word, sizeof word);
}

static size_t pack(uint8_t *bytes, size_t at, uint32_t value, size_t size)
{
    bytes_put(bytes + at, value, size);
    return at + size;
}

void driver_command(eveline *chip, const char *name, const double *arguments, const char *text)
{
    eveline_command found;
    for (size_t i = 0; eveline_command_at(DRIVER_PART, i, &found); i++) {
        if (strcmp(found.name, name) != 0)
            continue;
        uint8_t bytes[COMMAND_SIZE_MAX] = {0};
        size_t size = pack(bytes, 0, found.word, 4);
        for (const char *kind = found.arguments; *kind; kind++)
            if (*kind == 's')
                size += 1 + snprintf((char *)bytes + size, sizeof bytes - size, "%s", text);
            else
                size = pack(bytes, size, (uint32_t)lround(*arguments++), *kind == 'i' ? 4 : 2);
        feed(chip, name, bytes, (size + 3) / 4 * 4);
        return;
    }
    fail("there is no command", name);
}
