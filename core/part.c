#include "core/part.h"

#include "core/bits.h"

#include <ctype.h>

static const family families[FAMILY_COUNT] = {
    {.id = FAMILY_FT80X,
     .name = "FT80x",
     .ram_g_size = 256 << 10,
     .rom_start = 0x0BB23C,
     .rom_end = 0x100000,
     .ram_dl = 0x100000,
     .ram_reg = 0x102400,
     .ram_cmd = 0x108000,
     .ram_pal = 0x102000,
     .ram_line = 0x1C2000,
     .clock_hz = 48000000,
     .max_size = 512,
     .last_font = 31},
    {.id = FAMILY_FT81X,
     .name = "FT81x",
     .ram_g_size = 1024 << 10,
     .rom_start = 0x1E0000,
     .rom_end = 0x300000,
     .ram_dl = 0x300000,
     .ram_reg = 0x302000,
     .ram_cmd = 0x308000,
     .ram_line = 0x3C2000,
     .clock_hz = 60000000,
     .max_size = 2048,
     .last_font = 34},
    {.id = FAMILY_BT88X,
     .name = "BT88x",
     .ram_g_size = 256 << 10,
     .rom_start = 0x200000,
     .rom_end = 0x300000,
     .ram_dl = 0x300000,
     .ram_reg = 0x302000,
     .ram_cmd = 0x308000,
     .ram_line = 0x3C2000,
     .clock_hz = 60000000,
     .max_size = 2048,
     .last_font = 31},
};

static const part parts[] = {
    {"FT800", &families[FAMILY_FT80X], 0x00010008, false, 6},
    {"FT801", &families[FAMILY_FT80X], 0x00010108, true, 6},
    {"FT810", &families[FAMILY_FT81X], 0x00011008, false, 6},
    {"FT811", &families[FAMILY_FT81X], 0x00011108, true, 6},
    {"FT812", &families[FAMILY_FT81X], 0x00011208, false, 8},
    {"FT813", &families[FAMILY_FT81X], 0x00011308, true, 8},
    {"BT880", &families[FAMILY_BT88X], 0x00018008, false, 6},
    {"BT881", &families[FAMILY_BT88X], 0x00018108, true, 6},
    {"BT882", &families[FAMILY_BT88X], 0x00018208, false, 8},
    {"BT883", &families[FAMILY_BT88X], 0x00018308, true, 8},
};

const family *family_get(family_id id)
{
    return &families[id];
}

const part *part_at(size_t index)
{
    return index < COUNT_OF(parts) ? &parts[index] : NULL;
}

static bool same_name(const char *upper, const char *any_case)
{
    while (*upper && *upper == toupper((unsigned char)*any_case)) {
        upper++;
        any_case++;
    }
    return !*upper && !*any_case;
}

const part *part_find(const char *name)
{
    for (size_t i = 0; name && i < COUNT_OF(parts); i++)
        if (same_name(parts[i].name, name))
            return &parts[i];
    return NULL;
}
