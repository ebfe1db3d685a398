/* The ten parts, and what each family has where. */
#ifndef CORE_PART_H
#define CORE_PART_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    FAMILY_FT80X,
    FAMILY_FT81X,
    FAMILY_BT88X,
    FAMILY_COUNT
} family_id;

enum {
    ADDRESS_SPACE = 1 << 22,
    ADDRESS_MASK = ADDRESS_SPACE - 1,
    /* The graphics engine's view of memory is one flat array of the address space that holds
     * RAM_G, ROM and RAM_PAL and is zero elsewhere. This many zero bytes lie before and after
     * it, so that a row of texels may be read without wrapping each address. */
    MEMORY_GUARD = 1 << 14,
    CHIP_ID_ADDRESS = 0x0C0000,
    RAM_DL_SIZE = 8192,
    RAM_DL_WORDS = RAM_DL_SIZE / 4,
    RAM_CMD_SIZE = 4096,
    RAM_PAL_SIZE = 1024,
};

typedef struct {
    family_id id;
    const char *name;
    uint32_t ram_g_size;
    uint32_t rom_start, rom_end; /* the last word of ROM points to the font metrics */
    uint32_t ram_dl, ram_reg, ram_cmd;
    uint32_t ram_pal;   /* 0 where there is none */
    uint32_t ram_line;  /* the line that single-line rendering leaves */
    uint32_t clock_hz;  /* after power-on */
    uint32_t max_size;  /* of the screen, in pixels each way */
    uint32_t last_font; /* ROM fonts run from 16 to this */
} family;

typedef struct {
    const char *name;
    const family *family;
    uint32_t chip_id;
    bool capacitive;
    int color_bits; /* RGB pins for each channel */
} part;

const family *family_get(family_id id);

/* NULL past the last part. */
const part *part_at(size_t index);

/* In any letter case; NULL for an unknown name. */
const part *part_find(const char *name);

#endif
