#include "gpu/geometry/figure.h"

#include "core/bits.h"

static int64_t root(int64_t square)
{
    int64_t result = 0;
    for (int64_t bit = 1 << 30; bit; bit >>= 1)
        if ((result + bit) * (result + bit) <= square)
            result += bit;
    return result;
}

static int64_t length(int64_t x, int64_t y)
{
    return root((x * x + y * y) * 256);
}

static int64_t distance(const figure *f, int64_t x, int64_t y)
{
    vertex a = f->from, b = f->to;
    if (f->primitive == PRIM_RECTS)
        return length(x - CLAMP(x, MIN(a.x, b.x), MAX(a.x, b.x)),
                      y - CLAMP(y, MIN(a.y, b.y), MAX(a.y, b.y)));
    int64_t dx = b.x - a.x, dy = b.y - a.y, along = (x - a.x) * dx + (y - a.y) * dy;
    if (along <= 0)
        return length(x - a.x, y - a.y);
    if (along >= dx * dx + dy * dy)
        return length(x - b.x, y - b.y);
    int64_t across = (x - a.x) * dy - (y - a.y) * dx;
    return MAX(across, -across) * 256 / length(dx, dy);
}

static bool is_edge(const figure *f)
{
    return f->primitive >= PRIM_EDGE_STRIP_R && f->primitive <= PRIM_EDGE_STRIP_B;
}

static int edge_coverage(const figure *f, int64_t x, int64_t y)
{
    vertex a = f->from, b = f->to;
    int64_t across = (x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x);
    if (f->primitive <= PRIM_EDGE_STRIP_L) {
        bool right = a.y < b.y ? across >= 0 : across <= 0;
        return (y < a.y) != (y < b.y) && right == (f->primitive == PRIM_EDGE_STRIP_R) ? 256 : 0;
    }
    bool below = a.x < b.x ? across <= 0 : across >= 0;
    return (x < a.x) != (x < b.x) && below == (f->primitive == PRIM_EDGE_STRIP_B) ? 256 : 0;
}

int figure_init(figure *figures, dl_primitive primitive, vertex from, vertex to, int32_t radius,
                int32_t alpha)
{
    figure *f = figures;
    *f = (figure){.primitive = primitive, .from = from, .to = to, .radius = radius, .alpha = alpha};
    int32_t reach = is_edge(f) ? 0 : radius + 8;
    int size = FIGURE_SCREEN;
    f->left = primitive == PRIM_EDGE_STRIP_L ? 0 : (MIN(from.x, to.x) - reach) >> 4;
    f->top = primitive == PRIM_EDGE_STRIP_A ? 0 : (MIN(from.y, to.y) - reach) >> 4;
    f->right = primitive == PRIM_EDGE_STRIP_R ? size : ((MAX(from.x, to.x) + reach) >> 4) + 1;
    f->bottom = primitive == PRIM_EDGE_STRIP_B ? size : ((MAX(from.y, to.y) + reach) >> 4) + 1;
    return 1;
}

void figure_cover(const figure *f, int left, int top, int right, int bottom, figure_spans *spans)
{
    for (int i = 0, y = top; y < bottom; i++, y++) {
        int first = right, end = right;
        for (int x = left; x < right; x++) {
            int64_t value = is_edge(f) ? edge_coverage(f, x * 16, y * 16)
                                       : f->radius * 16 + 128 - distance(f, x * 16, y * 16);
            spans->alpha[i][x] = (uint8_t)(CLAMP(value, 0, 256) * f->alpha >> 8);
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
