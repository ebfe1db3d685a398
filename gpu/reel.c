#include "gpu/reel.h"

#include "gpu/shape.h"

#include <stdlib.h>

bool reel_init(reel *r, const uint8_t *memory)
{
    *r = (reel){.memory = memory,
                .raster = raster_create(),
                .scenes = {scene_create(), scene_create()},
                .version = 1};
    r->on_show = r->scenes[0];
    return r->raster && r->scenes[0] && r->scenes[1];
}

void reel_free(reel *r)
{
    raster_destroy(r->raster);
    scene_destroy(r->scenes[0]);
    scene_destroy(r->scenes[1]);
    free(r->current.pixels);
    free(r->last.pixels);
}

/* A frame keeps its size from its first drawn line on, so growing it loses nothing. */
static bool draw_up_to(reel *r, reel_frame *frame, const scene *s, int lines)
{
    if (frame->drawn >= lines)
        return true;
    size_t size = (size_t)s->width * s->height;
    if (size > frame->capacity) {
        free(frame->pixels);
        frame->pixels = malloc(size * sizeof *frame->pixels);
        frame->capacity = frame->pixels ? size : 0;
    }
    if (!frame->pixels)
        return false;
    raster_planes to = {.color = frame->pixels + (size_t)frame->drawn * s->width};
    raster_draw(r->raster, s, r->memory, frame->drawn, lines, to);
    frame->drawn = lines;
    return true;
}

void reel_will_change(reel *r, int lines)
{
    draw_up_to(r, &r->current, r->on_show, lines);
    r->version++;
}

void reel_keep_last(reel *r, uint32_t address, uint32_t size)
{
    if (r->of_last && r->last.drawn < r->of_last->height && scene_reads(r->of_last, address, size))
        draw_up_to(r, &r->last, r->of_last, r->of_last->height);
}

scene *reel_next_scene(reel *r)
{
    r->on_show = r->scenes[r->scenes[0] == r->of_last];
    return r->on_show;
}

void reel_rewind(reel *r)
{
    r->current.drawn = 0;
}

void reel_end_frame(reel *r)
{
    if (r->version == r->last_version)
        return;
    r->of_last = r->on_show;
    r->last_version = r->version;
    r->last.drawn = 0;
    if (r->current.drawn) {
        reel_frame torn = r->current;
        r->current = r->last;
        r->last = torn;
        r->version++; /* the next frame will be whole, and so differ */
    }
}

picture reel_last(reel *r)
{
    const scene *s = r->of_last;
    if (!s || !draw_up_to(r, &r->last, s, s->height))
        return (picture){0};
    return (picture){r->last.pixels, s->width, s->height, s->rotate};
}
