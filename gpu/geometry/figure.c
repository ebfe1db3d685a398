#include "gpu/geometry/figure.h"

#include "core/bits.h"

#include <stdlib.h>

static int64_t root(int64_t square)
{
    int64_t result = 0;
    for (int64_t bit = 1 << 26; bit; bit >>= 1)
        if ((result + bit) * (result + bit) <= square)
            result += bit;
    return result;
}

static int64_t length(int64_t x, int64_t y)
{
    return root((x * x + y * y) * 256);
}

static int64_t disc(int32_t radius, int64_t x, int64_t y)
{
    if (llabs(x) >= radius + 8 || llabs(y) >= radius + 8)
        return 0;
    int64_t depth = radius * 16 + 128 - length(x, y);
    return CLAMP(depth, 0, 256);
}

static int32_t overlap(int32_t centre, int32_t low, int32_t high)
{
    return MAX(MIN(centre + 8, high) - MAX(centre - 8, low), 0);
}

static int64_t rectangle(const figure *f, int32_t x, int32_t y)
{
    int32_t r = f->radius;
    vertex a = {MIN(f->from.x, f->to.x), MIN(f->from.y, f->to.y)};
    vertex b = {MAX(f->from.x, f->to.x), MAX(f->from.y, f->to.y)};
    if (r < 16) {
        bool thin = f->right - f->left == 1 || f->bottom - f->top == 1;
        return (int64_t)overlap(x, a.x - r, b.x + r) * overlap(y, a.y - r, b.y + r) *
               (thin ? 16 : r) * 128;
    }
    int32_t wx = overlap(x, a.x, b.x), wy = overlap(y, a.y, b.y);
    int32_t u = MIN(x - a.x, b.x - x), v = MIN(y - a.y, b.y - y);
    if (wx && wy)
        return 1 << 19;
    int64_t side = (int64_t)CLAMP(r + 8 + (wx ? v : u), 0, 16) * 16;
    return ((wx + wy) * side + (16 - wx - wy) * disc(r, u, v)) * 128;
}

static int64_t slant(const figure *f, int32_t x, int32_t y)
{
    vertex a = f->from.y < f->to.y ? f->from : f->to, b = f->from.y < f->to.y ? f->to : f->from;
    int32_t r = MAX(f->radius, 8);
    int64_t dx = b.x - a.x, dy = b.y - a.y, l = length(dx, dy);
    int64_t u = (int64_t)(x - a.x) * 16 - (y - a.y) * dx * 16 / dy;
    int64_t outer = (r + 8) * l / dy, inner = (r - 8) * l / dy, half = 8 * l / llabs(dx);
    if (llabs(u) >= outer)
        return 0;
    int64_t body =
        u < 0 ? (u + outer) * 256 / (outer - inner) : 256 - (u - inner) * 256 / (outer - inner);
    body = CLAMP(body, 0, 256);
    vertex p = dx < 0 ? b : a, q = dx < 0 ? a : b;
    int64_t tp = (int64_t)(x - p.x) * 16 + (y - p.y) * dy * 16 / dx;
    int64_t tq = (int64_t)(x - q.x) * 16 + (y - q.y) * dy * 16 / dx;
    int64_t wp = 256 - CLAMP((tp + half) * 128 / half, 0, 256);
    int64_t wq = CLAMP((tq + half) * 128 / half, 0, 256);
    if (r == 8)
        return body * (256 - wp - wq) * f->radius;
    if (llabs(u) <= inner && tp >= -half && tq <= half)
        return 1 << 19;
    return 8 * (body * (256 - wp - wq) + wp * disc(r, x - p.x, y - p.y) +
                wq * disc(r, x - q.x, y - q.y));
}

static bool is_edge(const figure *f)
{
    return f->primitive >= PRIM_EDGE_STRIP_R && f->primitive <= PRIM_EDGE_STRIP_B;
}

static bool edge(const figure *f, int32_t x, int32_t y)
{
    bool sideways = f->primitive <= PRIM_EDGE_STRIP_L;
    bool ordered = sideways ? f->from.y < f->to.y : f->from.x < f->to.x;
    vertex a = ordered ? f->from : f->to, b = ordered ? f->to : f->from;
    if (y < MIN(a.y, b.y) || y >= MAX(a.y, b.y))
        return !sideways && (y < MIN(a.y, b.y)) == (f->primitive == PRIM_EDGE_STRIP_A);
    bool right = x >> 4 >= (a.x + (int64_t)(y - a.y) * (b.x - a.x) / (b.y - a.y)) >> 4;
    return right == (sideways ? f->primitive == PRIM_EDGE_STRIP_R
                              : (a.y < b.y) == (f->primitive == PRIM_EDGE_STRIP_A));
}

static int64_t coverage(const figure *f, int32_t x, int32_t y)
{
    if (is_edge(f))
        return edge(f, x, y) << 19;
    if (f->primitive == PRIM_POINTS)
        return MIN(disc(f->radius, x - f->from.x, y - f->from.y), 32 * (int64_t)f->radius) << 11;
    return f->primitive == PRIM_RECTS ? rectangle(f, x, y) : slant(f, x, y);
}

int figure_init(figure *figures, dl_primitive primitive, vertex from, vertex to, int32_t radius,
                int32_t alpha)
{
    bool line = primitive == PRIM_LINES || primitive == PRIM_LINE_STRIP;
    bool dot = line && from.x == to.x && from.y == to.y;
    if (line && (from.x == to.x || from.y == to.y))
        primitive = PRIM_RECTS;
    figure *f = figures;
    *f = (figure){.primitive = primitive, .from = from, .to = to, .radius = radius, .alpha = alpha};
    int32_t reach = 8 + (line && primitive != PRIM_RECTS ? MAX(radius, 8) : radius);
    vertex low = {MIN(from.x, to.x), MIN(from.y, to.y)};
    vertex high = {MAX(from.x, to.x), MAX(from.y, to.y)};
    f->left = (low.x - reach + 16) >> 4;
    f->top = (low.y - reach + 16) >> 4;
    f->right = (high.x + reach + 15) >> 4;
    f->bottom = (high.y + reach + 15) >> 4;
    if (is_edge(f)) {
        f->left = primitive == PRIM_EDGE_STRIP_L ? 0 : low.x >> 4;
        f->top = primitive == PRIM_EDGE_STRIP_A ? 0 : (low.y + 15) >> 4;
        f->right = primitive == PRIM_EDGE_STRIP_R ? FIGURE_SCREEN : high.x >> 4;
        f->bottom = primitive == PRIM_EDGE_STRIP_B ? FIGURE_SCREEN : (high.y + 15) >> 4;
    } else if (line && primitive != PRIM_RECTS) {
        f->left--;
        f->right++;
    }
    if (dot) {
        f[1] = f[0];
        f->primitive = PRIM_POINTS;
    }
    return 1 + dot;
}

void figure_cover(const figure *f, int left, int top, int right, int bottom, figure_spans *spans)
{
    for (int i = 0, y = top; y < bottom; i++, y++) {
        int first = right, end = right;
        for (int x = left; x < right; x++) {
            int64_t value = coverage(f, x * 16, y * 16);
            spans->alpha[i][x] = (uint8_t)(value * f->alpha >> 19);
            if (value > 0) {
                first = MIN(first, x);
                end = x + 1;
            }
        }
        spans->left[i] = first;
        spans->flat_left[i] = spans->flat_right[i] = spans->right[i] = end;
        spans->flat_alpha[i] = 0;
    }
}
