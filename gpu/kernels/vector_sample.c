/* Texels, by the cheapest of three ways. An unscaled bitmap is decoded straight from its rows. For
 * a filtered or enlarged one, the patch of texels under a tile of pixels is decoded likewise, once,
 * and then sampled. Anything else gathers each texel from memory. */
#include "core/bits.h"
#include "gpu/kernels/vector_texel.h"

#include <stdlib.h>

enum {
    TILE_WIDTH = 64,   /* in pixels, at most */
    PATCH_SIZE = 2048, /* in texels */
};

/* ---- Rows ---- */

/* Texels that lie side by side within the texture, on successive rows that may lie outside it. */
typedef struct {
    int x, y, width, lines;
    uint32_t *to;
    ptrdiff_t stride; /* with room for a vector after each line */
} strip;

INLINE void decode_strip_as(dl_format format, int bits, const bitmap *b, const uint8_t *memory,
                            strip s)
{
    const texture t = b->texture;
    decoding d = decoding_of(b, memory);
    uint32_t wrap = t.repeat_y ? t.height - 1U : UINT32_MAX;
    ints bit = lanes_index() * bits + s.x * bits % 8;
    words place = lanes_all(1) << (words)(bit & 7);
    for (int x = 0; x < s.width; x += LANES) {
        const uint8_t *column = memory + (s.x + x) * bits / 8;
        if (LANES * bits < 8) { /* a vector is half a byte */
            bit = lanes_index() + (s.x + x) % 8;
            place = lanes_all(1) << (words)(bit & 7);
        }
        for (int line = 0; line < s.lines; line++) {
            uint32_t y = (s.y + line) & wrap;
            words texels = {0};
            if (y < t.height) {
                const uint8_t *from = column + ((t.address + y * t.stride) & ADDRESS_MASK);
                texels = decode(format, d,
                                bits == 16  ? lanes_load16(from)
                                : bits == 8 ? lanes_load8(from)
                                            : unpack(lanes_pick(from, bit >> 3), place, bits));
            }
            lanes_store(s.to + line * s.stride + x, texels);
        }
    }
}

static void decode_strip(const bitmap *b, const uint8_t *memory, const strip *s)
{
    WITH_FORMAT(b->texture.format, decode_strip_as, b, memory, *s)
}

/* Whether a row falls into runs of neighbouring texels that are long enough for decode_area(). */
static bool has_runs(const texture *t)
{
    return !is_drawn(t) &&
           (!t->repeat_x || (t->width >= LANES / 2 && !(t->width & (t->width - 1))));
}

/* As decode_strip(), for columns that may wrap or lie outside the texture. */
static void decode_area(const bitmap *b, const uint8_t *memory, strip area)
{
    const texture *t = &b->texture;
    for (strip s = area; area.width > 0; area.x += s.width, area.width -= s.width) {
        s.x = t->repeat_x ? area.x & (t->width - 1) : area.x;
        s.width = s.x >= t->width ? area.width : MIN(area.width, s.x < 0 ? -s.x : t->width - s.x);
        if (s.x >= 0 && s.x < t->width)
            decode_strip(b, memory, &s);
        else
            for (int line = 0; line < s.lines; line++)
                for (int x = 0; x < s.width; x += LANES)
                    lanes_store(s.to + line * s.stride + x, lanes_all(0));
        s.to += s.width;
    }
}

/* ---- Patches ---- */

/* `pairs` holds each texel followed by the one below it, so that 16 bytes are a pixel's corners. */
INLINE corners load_corners(const uint32_t *pairs, const uint32_t at[LANES])
{
    words a = lanes_load_fours(pairs, at), b = lanes_load_fours(pairs, at + 1);
    words c = lanes_load_fours(pairs, at + 2), d = lanes_load_fours(pairs, at + 3);
    words left_ab = lanes_zip32(a, b, 0), left_cd = lanes_zip32(c, d, 0);
    words right_ab = lanes_zip32(a, b, 1), right_cd = lanes_zip32(c, d, 1);
    return (corners){lanes_zip64(left_ab, left_cd, 0), lanes_zip64(right_ab, right_cd, 0),
                     lanes_zip64(left_ab, left_cd, 1), lanes_zip64(right_ab, right_cd, 1)};
}

/* The texels of one axis that a tile's filter may read. */
static int patch_extent(int32_t across, int32_t down, int width, int lines)
{
    return ((abs(across) * (width - 1) + abs(down) * (lines - 1) + 255) >> 8) + 2;
}

static int patch_start(int32_t origin, int32_t across, int32_t down, int width, int lines)
{
    return (origin + MIN(across, 0) * (width - 1) + MIN(down, 0) * (lines - 1)) >> 8;
}

/* The size of the patch under a tile of this width. */
static strip patch_for(const bitmap *b, int width, int lines)
{
    strip patch = {.width = patch_extent(b->across.u, b->down.u, width, lines),
                   .lines = patch_extent(b->across.v, b->down.v, width, lines)};
    patch.stride = (patch.width + 2 * LANES - 1) & -LANES;
    return patch;
}

/* Decodes the patch into the pairs of load_corners(), `pitch` of them to a row. */
static void decode_pairs(const bitmap *b, const uint8_t *memory, strip patch, int pitch,
                         uint32_t *pairs)
{
    alignas(words) uint32_t texels[PATCH_SIZE];
    patch.to = texels;
    decode_area(b, memory, patch);
    for (int x = 0; x < pitch; x += LANES)
        for (ptrdiff_t y = 0; y < patch.lines - 1; y++) {
            const uint32_t *from = texels + y * patch.stride + x;
            words upper = lanes_load(from), lower = lanes_load(from + patch.stride);
            uint32_t *pair = pairs + 2 * (y * pitch + x);
            lanes_store(pair, lanes_interleave(upper, lower, 0));
            lanes_store(pair + LANES, lanes_interleave(upper, lower, 1));
        }
}

/* In these two, `at` is counted from the corner of the patch. */
static void filter_tile(const bitmap *b, const uint8_t *memory, strip patch, texture_point at,
                        int width, block *to, int left)
{
    alignas(words) uint32_t pairs[2 * PATCH_SIZE], offsets[FIGURE_LINES][TILE_WIDTH];
    const texture_point across = b->across, down = b->down;
    int lines = to->lines;
    int pitch = (patch.width + LANES - 1) & -LANES;
    decode_pairs(b, memory, patch, pitch, pairs);

    /* The offsets pass through memory, which is the cheapest way out of a vector's lanes. */
    ints first_u = lanes_index() * across.u + at.u;
    ints first_v = lanes_index() * across.v + at.v;
    for (int x = 0; x < width; x += LANES) {
        ints u = first_u + x * across.u, v = first_v + x * across.v;
        for (int y = 0; y < lines; y++, u += down.u, v += down.v) {
            words row = (words)((halves)(v >> 8) * (uint16_t)pitch);
            lanes_store(offsets[y] + x, (row + (words)(u >> 8)) * 8);
        }
    }
    for (int x = 0; x < width; x += LANES) {
        ints u = first_u + x * across.u, v = first_v + x * across.v;
        for (int y = 0; y < lines; y++, u += down.u, v += down.v)
            lanes_store(to->texels[y] + left + x,
                        interpolate(load_corners(pairs, offsets[y] + x), u, v));
    }
}

/* For a bitmap whose lines run along its rows, with no more than a texel a pixel. */
static void enlarge_tile(const bitmap *b, const uint8_t *memory, strip patch, texture_point at,
                         int width, block *to, int left)
{
    alignas(words) uint32_t texels[PATCH_SIZE];
    patch.to = texels;
    decode_area(b, memory, patch);
    const texture_point across = b->across, down = b->down;
    int32_t least = MIN(across.u, 0) * (LANES - 1);
    ints steps = lanes_index() * across.u - least;
    for (int y = 0, lines = to->lines; y < lines; y++) {
        const uint32_t *row = texels + ((at.v + y * down.v) >> 8) * patch.stride;
        int32_t u = at.u + y * down.u + least;
        for (int x = 0; x < width; x += LANES, u += LANES * across.u)
            lanes_store(to->texels[y] + left + x,
                        lanes_choose(row + (u >> 8), (steps + (u & 255)) >> 8));
    }
}

/* False if the bitmap's rows or its walk do not suit patches, as when it is much shrunk. */
static bool sample_tiles(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    if (!has_runs(&b->texture) || (!b->bilinear && (b->across.v || abs(b->across.u) > 256)))
        return false;
    int most = TILE_WIDTH, width = (to->width + LANES - 1) & -LANES;
    for (;; most /= 2) {
        if (most < LANES)
            return false;
        strip patch = patch_for(b, most, to->lines);
        if (patch.stride * patch.lines <= PATCH_SIZE)
            break;
    }
    for (int x = 0; x < width; x += most) {
        int tile = MIN(most, width - x);
        texture_point first = bitmap_step(b, at, x, 0);
        strip patch = patch_for(b, tile, to->lines);
        patch.x = patch_start(first.u, b->across.u, b->down.u, tile, to->lines);
        patch.y = patch_start(first.v, b->across.v, b->down.v, tile, to->lines);
        first = (texture_point){first.u - patch.x * 256, first.v - patch.y * 256};
        (b->bilinear ? filter_tile : enlarge_tile)(b, memory, patch, first, tile, to, x);
    }
    return true;
}

void KERNEL(sample)(const bitmap *b, const uint8_t *memory, texture_point at, block *to)
{
    const texture *t = &b->texture;
    bool unscaled = b->across.u == 256 && b->down.v == 256 && !b->across.v && !b->down.u;
    bool on_texels = !b->bilinear || !((at.u | at.v) & 255);
    if (!t->width || (unscaled && on_texels && has_runs(t)))
        decode_area(
            b, memory,
            (strip){at.u >> 8, at.v >> 8, to->width, to->lines, to->texels[0], BLOCK_STRIDE});
    else if (!sample_tiles(b, memory, at, to))
        KERNEL(gather)(b, memory, at, to);
}
