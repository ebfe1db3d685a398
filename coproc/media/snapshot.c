/* The chip draws a line in the format asked for, and copies part of it in units of 16 bits. That is
 * why x and the width of an ARGB8 snapshot count half pixels. */
#include "coproc/media/state.h"
#include "core/bits.h"
#include "gpu/pack.h"

#include <string.h>

enum {
    MAX_PIXELS = RAM_LINE_SIZE / 4,
    MAX_UNITS = RAM_LINE_SIZE / 2,
};

/* What lies outside the frame reads as zero. */
static void capture_line(coproc *cp, uint32_t format, int x, int y, int width, uint8_t *out)
{
    point frame = core_frame_size(cp->core);
    memset(out, 0, 2 * (size_t)width);
    if (y < 0 || y >= frame.y || frame.x <= 0)
        return;
    uint32_t pixels[MAX_PIXELS];
    uint8_t line[RAM_LINE_SIZE];
    scanout_draw(cp->screen, y, y + 1, (raster_planes){.color = pixels});
    int units = (int)pack_pixels(format, pixels, 0, y, frame.x, line) / 2;
    int first = MAX(x, 0), end = MIN(x + width, units);
    if (first < end)
        memcpy(&out[2 * (first - x)], &line[2 * first], 2 * (size_t)(end - first));
    coproc_charge(cp, WORK_SNAPSHOT_PIXEL, frame.x);
}

/* One line a run. */
static step capture(coproc *cp, uint32_t format, int32_t address, point corner, point size)
{
    image *im = &cp->media->image;
    if (!cp->progress) {
        if (media_swap_is_pending(cp))
            return STEP_FRAME;
        *im = (image){.address = address & ADDRESS_MASK,
                      .format = FORMAT_RGB565, /* for the size of a unit */
                      .width = CLAMP(size.x, 0, MAX_UNITS),
                      .height = MAX(size.y, 0)};
        image_check_place(cp, im);
        cp->progress = 1;
    }
    if (im->lines_done == im->height)
        return STEP_DONE;
    uint8_t line[RAM_LINE_SIZE];
    capture_line(cp, format, corner.x, corner.y + (int)im->lines_done, (int)im->width, line);
    image_store_line(cp, im, line);
    coproc_charge(cp, WORK_COPY_BYTE, image_stride(im));
    return STEP_AGAIN;
}

step run_snapshot(coproc *cp)
{
    return capture(cp, FORMAT_ARGB4, cp->arg[0], (point){0, 0}, core_frame_size(cp->core));
}

step run_snapshot2(coproc *cp)
{
    const int32_t *arg = cp->arg;
    uint32_t format = arg[0];
    if (!cp->runs && format != FORMAT_ARGB4 && format != FORMAT_RGB565 && format != FORMAT_ARGB8)
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_SNAPSHOT2,
                    "use RGB565, ARGB4, or 0x20 for ARGB8", "CMD_SNAPSHOT2 cannot write format %u",
                    format);
    return capture(cp, format, arg[1], (point){arg[2], arg[3]}, (point){arg[4], arg[5]});
}
