/* Draws a band of lines at a time, from the shapes that touch it, and copies the band out. */
#include "gpu/raster.h"

#include "core/bits.h"
#include "gpu/kernels/kernels.h"
#include "gpu/shape.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum {
    BAND_SIZE = FIGURE_LINES * CANVAS_STRIDE,
    CACHE_LINE = 64,
    STAMP_STORE_SIZE = 1 << 20,
    STAMP_LINES_MIN = 4 * FIGURE_LINES, /* fewer lines do not repay making whole stamps */
};

struct raster {
    alignas(CACHE_LINE) uint32_t color[BAND_SIZE];
    uint8_t stencil[BAND_SIZE], tag[BAND_SIZE];
    figure_spans spans;
    const kernels *kernels;
    /* Stamps last for one call, during which memory cannot change. */
    stamp stamps[SCENE_LOOKS_MAX + 1]; /* by look; without pixels until made */
    size_t stamp_store_used;
    alignas(CACHE_LINE) uint8_t stamp_store[STAMP_STORE_SIZE];
};

/* The part of a scene that is in the band's buffers. */
typedef struct {
    const uint8_t *memory;
    box box;
    bool stencil, tag; /* whether these planes are kept */
    bool stamps;       /* whether they may be used */
} band;

raster *raster_create(void)
{
    raster *r = aligned_alloc(alignof(raster), sizeof *r);
    if (!r)
        return NULL;
    memset(r, 0, offsetof(raster, stamps));
    for (size_t i = 0; kernels_at(i); i++)
        r->kernels = kernels_at(i);
    return r;
}

void raster_destroy(raster *r)
{
    free(r);
}

bool raster_use_kernels(raster *r, const char *name)
{
    for (size_t i = 0; kernels_at(i); i++)
        if (strcmp(kernels_at(i)->name, name) == 0) {
            r->kernels = kernels_at(i);
            return true;
        }
    return false;
}

const char *raster_kernels(const raster *r)
{
    return r->kernels->name;
}

static canvas canvas_at(raster *r, const band *in, const paint *p, int x, int y)
{
    int at = (y - in->box.top) * CANVAS_STRIDE + x;
    bool inert = p->stencil_test == TEST_ALWAYS && p->stencil_pass == STENCIL_KEEP;
    return (canvas){r->color + at, in->stencil && !inert ? r->stencil + at : NULL,
                    in->tag && p->tag_mask ? r->tag + at : NULL};
}

static void clear_bytes(uint8_t *to, int width, int lines, uint8_t value, uint8_t mask)
{
    for (int y = 0; y < lines; y++, to += CANVAS_STRIDE) {
        if (mask == 255)
            memset(to, value, width);
        else
            for (int x = 0; x < width; x++)
                to[x] ^= (to[x] ^ value) & mask;
    }
}

static void draw_clear(raster *r, const band *in, const paint *p, box b)
{
    int at = (b.top - in->box.top) * CANVAS_STRIDE + b.left;
    int width = b.right - b.left, lines = b.bottom - b.top;
    if (p->color_mask)
        r->kernels->clear(r->color + at, width, lines, p->color, p->color_mask);
    if (in->stencil && p->stencil_mask)
        clear_bytes(r->stencil + at, width, lines, p->stencil_ref, p->stencil_mask);
    if (in->tag && p->tag_mask)
        clear_bytes(r->tag + at, width, lines, p->tag, 255);
}

/* NULL if the bitmap is drawn only once, or is too large, or there is no room. */
static const stamp *stamp_of(raster *r, const band *in, const shape *s)
{
    if (!in->stamps || !s->look)
        return NULL;
    stamp *found = &r->stamps[s->look];
    if (found->pixels)
        return found;
    int width = s->box.right - s->box.left, height = s->box.bottom - s->box.top;
    if (MAX(width, height) > STAMP_SIDE || r->stamp_store_used + STAMP_BYTES_MAX > STAMP_STORE_SIZE)
        return NULL;
    found->pixels = r->stamp_store + r->stamp_store_used;
    r->stamp_store_used +=
        r->kernels->make_stamp(&s->bitmap, s->paint.color, in->memory, width, height, found);
    return found;
}

static void draw_bitmap(raster *r, const band *in, const shape *s, box b)
{
    canvas to = canvas_at(r, in, &s->paint, b.left, b.top);
    const stamp *made = is_default(&s->paint, &to) ? stamp_of(r, in, s) : NULL;
    int x = b.left - s->box.left, y = b.top - s->box.top, lines = b.bottom - b.top;
    if (made)
        r->kernels->paint_stamp(made, y, y + lines, to.color);
    else
        r->kernels->draw_bitmap(&s->paint, &s->bitmap, in->memory,
                                bitmap_step(&s->bitmap, s->bitmap.origin, x, y), b.right - b.left,
                                lines, &to);
}

static void draw_figure(raster *r, const band *in, const shape *s, box b)
{
    canvas to = canvas_at(r, in, &s->paint, 0, b.top);
    if (is_default(&s->paint, &to)) {
        r->kernels->blend_figure(&s->paint, &s->figure, &b, &r->spans, &to);
        return;
    }
    for (figure_piece piece = PIECE_BODY; piece <= figure_last_piece(&s->figure); piece++) {
        r->kernels->cover(&s->figure, piece, &b, &r->spans);
        r->kernels->paint_spans(&s->paint, &r->spans, b.bottom - b.top, &to);
    }
}

static void draw_shape(raster *r, const band *in, const shape *s)
{
    box b = {MAX(s->box.left, in->box.left), MAX(s->box.top, in->box.top),
             MIN(s->box.right, in->box.right), MIN(s->box.bottom, in->box.bottom)};
    if (b.left >= b.right || b.top >= b.bottom)
        return;
    if (s->primitive == PRIM_NONE) {
        draw_clear(r, in, &s->paint, b);
    } else if (s->primitive == PRIM_BITMAPS) {
        draw_bitmap(r, in, s, b);
    } else {
        draw_figure(r, in, s, b);
    }
}

/* Lines start as zeros, which need not be written where the list opens by clearing them. */
static void start_band(raster *r, const band *in, const scene *s)
{
    paint zeros = {.color_mask = UINT32_MAX, .stencil_mask = 255, .tag_mask = true};
    const shape *first = s->shapes;
    if (s->count && first->primitive == PRIM_NONE && first->paint.color_mask == UINT32_MAX &&
        memcmp(&first->box, &(box){0, 0, s->width, s->height}, sizeof(box)) == 0)
        zeros.color_mask = 0;
    draw_clear(r, in, &zeros, in->box);
}

static void draw_band(raster *r, const band *in, const scene *s)
{
    start_band(r, in, s);
    for (int group = 0; group * 64 < s->count; group++)
        for (uint64_t set = s->bands[group][in->box.top / FIGURE_LINES]; set; set &= set - 1)
            draw_shape(r, in, &s->shapes[group * 64 + __builtin_ctzll(set)]);
}

static inline void copy_line(void *to, const void *from, size_t count, size_t size, bool flip)
{
    if (!flip)
        memcpy(to, from, count * size);
    else
        for (size_t x = 0; x < count; x++)
            memcpy((char *)to + x * size, (const char *)from + (count - 1 - x) * size, size);
}

void raster_draw(raster *r, const scene *s, const uint8_t *memory, int first, int end,
                 raster_planes to)
{
    bool flip_x = rotation_flips_x(s->rotate), flip_y = rotation_flips_y(s->rotate);
    int top = flip_y ? s->height - end : first, bottom = top + end - first;
    band in = {.memory = memory,
               .box = {0, top, s->width, top},
               .stencil = to.stencil || s->tests_stencil,
               .tag = to.tag != NULL,
               .stamps = r->kernels->make_stamp && end - first >= STAMP_LINES_MIN};
    if (in.stamps) {
        memset(r->stamps, 0, (s->looks + 1) * sizeof *r->stamps);
        r->stamp_store_used = 0;
    }
    while (in.box.bottom < bottom) {
        in.box.top = in.box.bottom;
        in.box.bottom = MIN((in.box.top / FIGURE_LINES + 1) * FIGURE_LINES, bottom);
        draw_band(r, &in, s);
        for (int y = in.box.top; y < in.box.bottom; y++) {
            int from = (y - in.box.top) * CANVAS_STRIDE;
            int at = (flip_y ? bottom - 1 - y : y - top) * s->width;
            copy_line(to.color + at, r->color + from, s->width, sizeof *to.color, flip_x);
            if (to.stencil)
                copy_line(to.stencil + at, r->stencil + from, s->width, 1, flip_x);
            if (to.tag)
                copy_line(to.tag + at, r->tag + from, s->width, 1, flip_x);
        }
    }
}

size_t raster_strokes(raster *r, const scene *s, const uint8_t *memory, point in_frame,
                      raster_stroke *strokes, size_t capacity)
{
    point p = rotation_flip(s->rotate, s->width, s->height, in_frame);
    if (p.x < 0 || p.x >= s->width || p.y < 0 || p.y >= s->height)
        return 0;
    band in = {memory, {p.x, p.y, p.x + 1, p.y + 1}, .stencil = true, .tag = true};
    start_band(r, &in, s);
    size_t count = 0;
    for (int i = 0; i < s->count; i++) {
        /* A shape writes its tag exactly where it covers and passes. */
        shape marked = s->shapes[i];
        marked.paint.tag = 1;
        marked.paint.tag_mask = true;
        r->tag[p.x] = 0;
        draw_shape(r, &in, &marked);
        if (r->tag[p.x] && count++ < capacity)
            strokes[count - 1] = (raster_stroke){i, r->color[p.x]};
    }
    return count;
}
