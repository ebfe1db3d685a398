/* The frame, and the upright views of it. */
#include "emu/chip.h"
#include "gpu/shape.h"

#define GREY 0x010101U

const uint32_t *eveline_frame(eveline *chip, int *width, int *height)
{
    picture p = scanout_frame(chip->screen);
    if (width)
        *width = p.width;
    if (height)
        *height = p.height;
    return p.pixels;
}

void eveline_screen_to_frame(const eveline *chip, int *x, int *y)
{
    point size = core_frame_size(&chip->core);
    point p = rotation_to_frame(chip->core.reg[REG_ROTATE], size.x, size.y, (point){*x, *y});
    *x = p.x;
    *y = p.y;
}

/* Puts line `y` of a frame in its place in the upright picture. */
static void place_line(const picture *frame, int y, const uint32_t *line, uint32_t *upright)
{
    int width = rotation_is_portrait(frame->rotate) ? frame->height : frame->width;
    point first = rotation_to_upright(frame->rotate, frame->width, frame->height, (point){0, y});
    ptrdiff_t step = rotation_is_portrait(frame->rotate) ? width : 1;
    step = rotation_flips_x(frame->rotate) ? -step : step;
    uint32_t *to = upright + (ptrdiff_t)first.y * width + first.x;
    if (step == 1)
        memcpy(to, line, frame->width * sizeof *line);
    else
        for (int x = 0; x < frame->width; x++)
            to[x * step] = line[x];
}

static void view_colors(eveline *chip, eveline_view view, const picture *frame, uint32_t *upright)
{
    output_tables tables;
    if (view == EVELINE_VIEW_PANEL) {
        output_stage stage = output_stage_of(&chip->core, chip->wiring);
        output_prepare(&tables, &stage);
    }
    for (int y = 0; y < frame->height; y++) {
        const uint32_t *drawn = frame->pixels + (size_t)y * frame->width;
        uint32_t line[FIGURE_SCREEN];
        if (view == EVELINE_VIEW_PANEL)
            output_line(&tables, drawn, line, frame->width, y);
        for (int x = 0; view == EVELINE_VIEW_ALPHA && x < frame->width; x++)
            line[x] = (drawn[x] >> 24) * GREY;
        place_line(frame, y, view == EVELINE_VIEW_DRAWN ? drawn : line, upright);
    }
}

/* The chip keeps no stencil or tag beyond the line in hand, so these are drawn again. */
static void view_plane(eveline *chip, eveline_view view, const picture *frame, uint32_t *upright)
{
    for (int y = 0; y < frame->height; y++) {
        uint32_t line[FIGURE_SCREEN];
        uint8_t values[FIGURE_SCREEN];
        bool tags = view == EVELINE_VIEW_TAG;
        scanout_draw(chip->screen, y, y + 1,
                     (raster_planes){line, tags ? NULL : values, tags ? values : NULL});
        for (int x = 0; x < frame->width; x++)
            line[x] = values[x] * GREY;
        place_line(frame, y, line, upright);
    }
}

const uint32_t *eveline_screen(eveline *chip, eveline_view view, int *width, int *height)
{
    bool of_list = view == EVELINE_VIEW_STENCIL || view == EVELINE_VIEW_TAG;
    const scene *s = scanout_scene(chip->screen);
    picture frame =
        of_list ? (picture){NULL, s->width, s->height, s->rotate} : scanout_frame(chip->screen);
    /* The fresh pages of a copy would take a sixth of a short run. */
    if (view == EVELINE_VIEW_DRAWN && !frame.rotate)
        return eveline_frame(chip, width, height);
    bool exists =
        of_list ? scanout_frames(chip->screen) > 0 : frame.pixels && view <= EVELINE_VIEW_ALPHA;
    size_t bytes = (size_t)frame.width * frame.height * sizeof(uint32_t);
    uint32_t *upright = exists ? buffer_reserve(&chip->view, bytes) : NULL;
    point size =
        upright ? rotation_swap(frame.rotate, (point){frame.width, frame.height}) : (point){0, 0};
    if (upright)
        (of_list ? view_plane : view_colors)(chip, view, &frame, upright);
    if (width)
        *width = size.x;
    if (height)
        *height = size.y;
    return upright;
}
