/* A real chip's metrics may differ from ours (the data sheets' do), so an image is checked for
 * sense, not for equality. */
#include "rom/rom.h"

#include "core/bits.h"
#include "core/dl.h"
#include "core/rom_layout.h"

#include <string.h>

enum {
    LARGEST_CELL = 255, /* an advance is one byte */
    CHIP_ID_SIZE = 4,
};

static const char *check_size(const family *of, size_t size)
{
    static const char *const wrong_family[FAMILY_COUNT] = {
        [FAMILY_FT80X] = "the image has the size of an FT80x ROM, but the chip is not an FT80x",
        [FAMILY_FT81X] = "the image has the size of an FT81x ROM, but the chip is not an FT81x",
        [FAMILY_BT88X] = "the image has the size of a BT88x ROM, but the chip is not a BT88x",
    };
    static const char *const wrong_size[FAMILY_COUNT] = {
        [FAMILY_FT80X] = "an FT80x ROM image must be the 282052 bytes from 0x0BB23C to 0x0FFFFF",
        [FAMILY_FT81X] = "an FT81x ROM image must be the 1179648 bytes from 0x1E0000 to 0x2FFFFF",
        [FAMILY_BT88X] = "a BT88x ROM image must be the 1048576 bytes from 0x200000 to 0x2FFFFF",
    };
    for (family_id id = 0; id < FAMILY_COUNT; id++) {
        const family *other = family_get(id);
        if (size == other->rom_end - other->rom_start)
            return id == of->id ? NULL : wrong_family[id];
    }
    return wrong_size[of->id];
}

static bool is_blank(const uint8_t *bytes, size_t size)
{
    return memcmp(bytes, bytes + 1, size - 1) == 0;
}

static const char *check_font(const family *of, const uint8_t *image, const uint8_t *block)
{
    uint32_t format = load32(block + ROM_FONT_FORMAT), stride = load32(block + ROM_FONT_STRIDE);
    uint32_t width = load32(block + ROM_FONT_WIDTH), height = load32(block + ROM_FONT_HEIGHT);
    if (format != FORMAT_L1 && format != FORMAT_L4)
        return "a font's metric block names a format other than L1 and L4, so the image is corrupt";
    uint32_t pixels_per_byte = format == FORMAT_L1 ? 8 : 2;
    if (!width || !height || MAX(stride, height) > LARGEST_CELL || width > stride * pixels_per_byte)
        return "a font's metric block gives an impossible glyph size, so the image is corrupt";

    uint32_t glyphs = load32(block + ROM_FONT_GLYPHS), cell = stride * height;
    if (glyphs < of->rom_start || glyphs > of->rom_end ||
        cell * ROM_FONT_CODES > of->rom_end - glyphs)
        return "a font's glyphs lie outside the ROM, so the image is corrupt or of another chip";
    if (is_blank(image + (glyphs - of->rom_start) + cell * 'A', cell * ('Z' - 'A' + 1)))
        return "a font's glyphs are blank, so part of the ROM was not read";
    return NULL;
}

static const char *check_fonts(const family *of, const uint8_t *image, size_t size)
{
    if (is_blank(image, size))
        return "every byte of the image is the same: was the chip awake when it was read?";

    uint32_t fonts = of->last_font - ROM_FIRST_FONT + 1;
    uint32_t root = load32(image + size - ROM_ROOT_SIZE);
    if (root < of->rom_end - rom_stored_size(of) ||
        root > of->rom_end - fonts * ROM_FONT_BLOCK_SIZE)
        return "the image's last word does not point to font metrics in this family's ROM: it is "
               "of "
               "another chip, or was read with a wrong address or number of dummy bytes";

    const uint8_t *block = image + (root - of->rom_start);
    const char *fault = NULL;
    for (uint32_t i = 0; i < fonts && !fault; i++)
        fault = check_font(of, image, block + i * ROM_FONT_BLOCK_SIZE);
    return fault;
}

const char *rom_replace(const family *of, uint8_t *memory, const uint8_t *image, size_t size)
{
    const char *fault = check_size(of, size);
    if (!fault)
        fault = check_fonts(of, image, size);
    if (fault)
        return fault;

    /* On FT80x the ID lies inside the ROM, and an FT801's image must not turn an FT800 into one. */
    uint8_t chip_id[CHIP_ID_SIZE];
    memcpy(chip_id, memory + CHIP_ID_ADDRESS, sizeof chip_id);
    memcpy(memory + of->rom_start, image, size);
    memcpy(memory + CHIP_ID_ADDRESS, chip_id, sizeof chip_id);
    return NULL;
}
