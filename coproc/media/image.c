#include "coproc/media/image.h"

#include "coproc/widgets/bitmap.h"
#include "core/bits.h"

enum {
    MAX_WIDTH = 8192,
    MAX_PIXELS = 1 << 22,
    STORE_LIMIT = 1 << 20,
    UNIT_SCALE = 256, /* of BITMAP_TRANSFORM_A and _E */
};

static uint32_t pixel_size(const image *im)
{
    return im->format == FORMAT_RGB565 || im->format == FORMAT_ARGB4 ? 2 : 1;
}

uint32_t image_stride(const image *im)
{
    return im->width * pixel_size(im);
}

static uint32_t line_address(const image *im, uint32_t line)
{
    return im->address + im->palette_size + line * image_stride(im);
}

uint32_t image_end(const image *im)
{
    return line_address(im, im->height);
}

bool image_size_is_sane(coproc *cp, uint32_t width, uint32_t height)
{
    if (width <= MAX_WIDTH && (uint64_t)width * height <= MAX_PIXELS)
        return true;
    coproc_fault(cp, DIAG_IMAGE_UNSUPPORTED, "scale the image down",
                 "%s was given an image of %u x %u pixels, far more than the chip can hold or draw",
                 cp->info->name, width, height);
    return false;
}

void image_check_place(coproc *cp, const image *im)
{
    core *c = cp->core;
    uint32_t size = image_end(im) - im->address;
    if (!memory_in_ram_g(c, im->address, size))
        diag_report(c, DIAG_RAM_OVERFLOW, im->address, "use a lower address or a smaller image",
                    "%s writes %u x %u pixels, which take %u bytes, at 0x%06X, but RAM_G ends at "
                    "0x%06X",
                    cp->info->name, im->width, im->height, size, im->address,
                    c->family->ram_g_size);
    if (im->address % 2 && (pixel_size(im) == 2 || im->palette_size))
        diag_report(c, DIAG_MISALIGNED, im->address,
                    "use an even address; a destination of -1 is not rounded up",
                    "%s writes 16-bit colours at the odd address 0x%06X", cp->info->name,
                    im->address);
}

static void store(coproc *cp, uint32_t address, const uint8_t *bytes, uint32_t size)
{
    if (address < STORE_LIMIT)
        memory_write(cp->core, address, bytes, MIN(size, STORE_LIMIT - address));
}

void image_store_palette(coproc *cp, const image *im, const uint8_t *entries)
{
    store(cp, im->address, entries, im->palette_size);
}

void image_store_line(coproc *cp, image *im, const uint8_t *pixels)
{
    store(cp, line_address(im, im->lines_done++), pixels, image_stride(im));
}

/* Texels for each pixel, rounded up so that the whole image stays on the screen. */
static uint32_t scale_to_fit(uint32_t length, int screen)
{
    uint32_t room = MAX(screen, 1);
    return MIN((length * UNIT_SCALE + room - 1) / room, UINT16_MAX);
}

point image_describe(coproc *cp, const image *im, bool fullscreen)
{
    point screen = core_upright_size(cp->core);
    uint32_t scale = UNIT_SCALE;
    if (fullscreen)
        scale = MAX(scale_to_fit(im->width, screen.x), scale_to_fit(im->height, screen.y));
    bitmap_setup bitmap = {.source = line_address(im, 0),
                           .format = im->format,
                           .stride = image_stride(im),
                           .lines = im->height,
                           .width = (im->width * UNIT_SCALE + scale - 1) / scale,
                           .height = (im->height * UNIT_SCALE + scale - 1) / scale};
    if (im->palette_size)
        coproc_emit(cp, dl_word(DL_PALETTE_SOURCE, im->address));
    bitmap_describe(&cp->canvas, &bitmap);
    if (fullscreen) {
        coproc_emit(cp, dl_word(DL_BITMAP_TRANSFORM_A, scale));
        coproc_emit(cp, dl_word(DL_BITMAP_TRANSFORM_E, scale));
    }
    return (point){(int)bitmap.width, (int)bitmap.height};
}

void image_lacks_memory(coproc *cp)
{
    coproc_fault(cp, DIAG_OUT_OF_MEMORY, "give the emulator more memory",
                 "the emulator ran out of memory in %s", cp->info->name);
}
