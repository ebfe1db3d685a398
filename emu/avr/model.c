/* A HEX file does not name its processor, so that is told from the C start-up code, which loads the
 * stack pointer with the last address of RAM. */
#include "emu/avr/model.h"

#include "emu/board/report.h"

static const char uno_pins[] = "D0D1D2D3D4D5D6D7"
                               "B0B1B2B3B4B5"
                               "C0C1C2C3C4C5";
static const char mega_pins[] = "E0E1E4E5G5E3H3H4H5H6B4B5B6B7"
                                "J1J0H1H0D3D2D1D0"
                                "A0A1A2A3A4A5A6A7C7C6C5C4C3C2C1C0D7G2G1G0L7L6L5L4L3L2L1L0B3B2B1B0"
                                "F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7";

static const model models[] = {
    {"atmega328p", 32 * 1024, 0x08FF, false, uno_pins},
    {"atmega2560", 256 * 1024, 0x21FF, true, mega_pins},
    {"atmega1280", 128 * 1024, 0x21FF, false, mega_pins},
};

enum {
    JMP = 0x940C,
    RJMP = 0xC000,
    LDI = 0xE000,
    OUT = 0xB800,
    IO_EIND = 0x3C,
    IO_SPL = 0x3D,
    IO_SPH = 0x3E,
    START_UP_WORDS = 10
};

static size_t entry_point(const image *program)
{
    unsigned first = image_word(program, 0);
    if ((first & ~1u) == JMP)
        return 2 * ((first & 1) << 16 | image_word(program, 2));
    return (first & 0xF000) == RJMP ? 2 + 2 * (first & 0xFFF) : 0;
}

/* Follows the LDI and OUT instructions that the program starts with. */
static model read_start_up(const image *program)
{
    model wanted = {0};
    uint8_t registers[32] = {0};
    size_t start = entry_point(program);
    for (size_t i = 0; i < START_UP_WORDS; i++) {
        unsigned word = image_word(program, start + 2 * i);
        if ((word & 0xF000) == LDI)
            registers[16 + (word >> 4 & 0xF)] = (uint8_t)((word >> 4 & 0xF0) | (word & 0xF));
        if ((word & 0xF800) != OUT)
            continue;
        unsigned port = (word >> 5 & 0x30) | (word & 0xF), value = registers[word >> 4 & 0x1F];
        wanted.ram_end |= port == IO_SPH ? value << 8 : port == IO_SPL ? value : 0;
        wanted.has_eind |= port == IO_EIND;
    }
    return wanted;
}

const model *model_for(const image *program, const char *path)
{
    model wanted = read_start_up(program);
    for (const model *m = models; m < models + sizeof models / sizeof *models; m++) {
        /* A program that leaves the stack pointer as it is takes the first board that it fits. */
        bool suits =
            !wanted.ram_end || (m->ram_end == wanted.ram_end && m->has_eind == wanted.has_eind);
        if (suits && program->flash_used <= m->flash_size)
            return m;
    }
    report_error("%s is for neither an Uno (ATmega328P) nor a Mega (ATmega2560 or 1280): it takes "
                 "%zu bytes of flash, and its RAM ends at 0x%04X",
                 path, program->flash_used, wanted.ram_end);
    return NULL;
}
