#include "tools/romgen/vga.h"

#include "tools/romgen/metrics.h"

#include <stdbool.h>
#include <string.h>

/* SeaBIOS's video BIOS holds the whole code page at both heights, as plain tables. */
static const source bios = {"seabios", "/usr/share/seabios/vgabios-stdvga.bin"};

/* The BIOS's tall 0, M, T, V to Z, m and v to x are not the chip's; this font's are. */
static const source console = {"console-setup-linux", "/usr/share/consolefonts/Uni2-VGA16.psf.gz"};

enum {
    LARGEST_BIOS = 64 << 10,
    FULL_BLOCK = 219,
    LEFT_HALF_BLOCK = 221,
    RIGHT_HALF_BLOCK = 222,
    PSF_HEADER_SIZE = 4,
    PSF_HEIGHT = 3,
};

static bool every_row_is(const uint8_t *table, int height, int code, uint8_t row)
{
    for (int y = 0; y < height; y++)
        if (table[code * height + y] != row)
            return false;
    return true;
}

/* The BIOS has no symbols, so a table is known by the glyphs that can look only one way. */
static bool is_code_page(const uint8_t *table, int height)
{
    return every_row_is(table, height, ' ', 0) && every_row_is(table, height, FULL_BLOCK, 0xFF) &&
           every_row_is(table, height, LEFT_HALF_BLOCK, 0xF0) &&
           every_row_is(table, height, RIGHT_HALF_BLOCK, 0x0F);
}

static void draw_from_bios(const workshop *shop, int height, uint8_t *glyphs)
{
    uint8_t file[LARGEST_BIOS];
    size_t size = source_read(shop, &bios, file, sizeof file);
    size_t table_size = (size_t)VGA_CODES * height;
    for (size_t at = 0; at + table_size <= size; at++) {
        if (is_code_page(file + at, height)) {
            memcpy(glyphs, file + at, table_size);
            return;
        }
    }
    source_fail(shop, &bios, "found no font table in the file");
}

static void draw_tall_ascii(const workshop *shop, uint8_t *glyphs)
{
    static const uint8_t psf_magic[] = {0x36, 0x04};
    uint8_t file[PSF_HEADER_SIZE + (LAST_PRINTABLE + 1) * VGA_TALL];
    if (source_read(shop, &console, file, sizeof file) != sizeof file ||
        memcmp(file, psf_magic, sizeof psf_magic) != 0 || file[PSF_HEIGHT] != VGA_TALL)
        source_fail(shop, &console, "the file is not a PSF font of 16 rows");
    size_t first = (size_t)FIRST_CODE * VGA_TALL;
    memcpy(glyphs + first, file + PSF_HEADER_SIZE + first, sizeof file - PSF_HEADER_SIZE - first);
}

void vga_draw(const workshop *shop, int height, uint8_t *glyphs)
{
    draw_from_bios(shop, height, glyphs);
    if (height == VGA_TALL)
        draw_tall_ascii(shop, glyphs);
}
