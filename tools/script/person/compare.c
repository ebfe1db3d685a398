#include "tools/script/person/compare.h"

#include <stdlib.h>
#include <sys/param.h>

#define OPAQUE 0xFF000000U
#define DIFFERING_COLOR 0xFFFF0000U
#define OUTLINE_COLOR 0xFFFFC800U
#define LEFT_OUT_COLOR 0xFF9CC3F0U

enum {
    LEFT_OUT = -1,
    NO_COUNTERPART = 256,
    OUTLINE_GAP = 5 /* so that a single pixel can be found by eye */
};

static const uint32_t *pixel_at(const picture_file *p, int x, int y)
{
    return x < p->width && y < p->height ? &p->pixels[(size_t)y * p->width + x] : NULL;
}

static int channel(uint32_t pixel, int index)
{
    return (int)(pixel >> 8 * index & 0xFF);
}

static int distance(const picture_file *expected, const picture_file *actual, int x, int y)
{
    const uint32_t *a = pixel_at(expected, x, y), *b = pixel_at(actual, x, y);
    if (!a || !b)
        return a || b ? NO_COUNTERPART : LEFT_OUT;
    if (*a < OPAQUE || *b < OPAQUE)
        return LEFT_OUT;
    int most = 0;
    for (int i = 0; i < 3 && *a != *b; i++)
        most = MAX(most, abs(channel(*a, i) - channel(*b, i)));
    return most;
}

static area extent(const picture_file *a, const picture_file *b)
{
    return (area){0, 0, MAX(a->width, b->width), MAX(a->height, b->height)};
}

/* Rows must come from the top down. */
static void include(area *a, int x, int y)
{
    if (!a->width)
        *a = (area){x, y, 1, 1};
    int left = MIN(a->x, x), right = MAX(a->x + a->width, x + 1);
    *a = (area){left, a->y, right - left, y + 1 - a->y};
}

comparison compare_pictures(const picture_file *expected, const picture_file *actual, int tolerance)
{
    comparison c = {0};
    area all = extent(expected, actual);
    for (int y = 0; y < all.height; y++)
        for (int x = 0; x < all.width; x++) {
            int gap = distance(expected, actual, x, y);
            c.compared += gap != LEFT_OUT;
            if (gap <= tolerance)
                continue;
            c.differing++;
            include(&c.bounds, x, y);
            if (gap > c.worst) {
                c.worst = gap;
                c.worst_x = x;
                c.worst_y = y;
            }
        }
    return c;
}

static bool is_within(area a, int margin, int x, int y)
{
    return a.width && x >= a.x - margin && x < a.x + a.width + margin && y >= a.y - margin &&
           y < a.y + a.height + margin;
}

static uint32_t faint_grey(uint32_t pixel)
{
    int brightness = (channel(pixel, 0) + 2 * channel(pixel, 1) + channel(pixel, 2)) / 4;
    return OPAQUE | (uint32_t)(192 + brightness / 4) * 0x010101U;
}

picture_file compare_draw(const picture_file *expected, const picture_file *actual, int tolerance)
{
    area all = extent(expected, actual);
    area bounds = compare_pictures(expected, actual, tolerance).bounds;
    picture_file drawn = {calloc((size_t)all.width * all.height, 4), all.width, all.height};
    uint32_t *to = drawn.pixels;
    for (int y = 0; to && y < all.height; y++)
        for (int x = 0; x < all.width; x++) {
            int gap = distance(expected, actual, x, y);
            const uint32_t *pixel = pixel_at(actual, x, y);
            if (gap > tolerance)
                *to++ = DIFFERING_COLOR;
            else if (is_within(bounds, OUTLINE_GAP + 2, x, y) &&
                     !is_within(bounds, OUTLINE_GAP, x, y))
                *to++ = OUTLINE_COLOR;
            else
                *to++ = gap == LEFT_OUT || !pixel ? LEFT_OUT_COLOR : faint_grey(*pixel);
        }
    return drawn;
}

unsigned compare_ink(const picture_file *expected, const picture_file *actual)
{
    uint64_t error = 0, ink = 0;
    for (int y = 0; y < expected->height; y++)
        for (int x = 0; x < expected->width; x++) {
            uint32_t wanted = expected->pixels[(size_t)y * expected->width + x];
            uint32_t got = actual->pixels[(size_t)y * actual->width + x];
            ink += (uint64_t)channel(wanted, 1);
            error += (uint64_t)abs(channel(wanted, 1) - channel(got, 1));
        }
    ink = MAX(ink, 1);
    return (unsigned)((100 * error + ink - 1) / ink);
}
