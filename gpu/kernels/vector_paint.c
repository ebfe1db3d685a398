/* Tests, blending and masks. The default state, which nearly all drawing uses, has loops of its
 * own. Any other is turned into masks, so that one loop serves them all. */
#include "gpu/kernels/vector.h"

enum {
    LONG_RUN = 4 * LANES /* of one alpha, which repays a loop of its own */
};

typedef struct {
    ints less, equal, greater; /* -1 where that outcome passes */
    ints reference;
} comparison;

/* A weight is (source alpha & source | target alpha & target) ^ invert. */
typedef struct {
    halves source, target, invert;
} factor;

/* A stencil operation is ((old & keep) ^ flip) + add. */
typedef struct {
    words keep, flip, add;
} operation;

typedef struct {
    comparison alpha_test, stencil_test;
    factor source, target;
    operation pass, fail;
    words color_mask, test_mask, stencil_mask, tag;
} pipeline;

INLINE words all_if(bool condition)
{
    return lanes_all(condition ? UINT32_MAX : 0);
}

INLINE comparison comparison_of(dl_test test, uint32_t reference)
{
    const uint32_t less = 1 << TEST_LESS | 1 << TEST_LEQUAL | 1 << TEST_NOTEQUAL;
    const uint32_t equal = 1 << TEST_LEQUAL | 1 << TEST_GEQUAL | 1 << TEST_EQUAL;
    const uint32_t greater = 1 << TEST_GREATER | 1 << TEST_GEQUAL | 1 << TEST_NOTEQUAL;
    uint32_t bit = test == TEST_ALWAYS ? UINT32_MAX : 1U << test;
    return (comparison){(ints)all_if(less & bit), (ints)all_if(equal & bit),
                        (ints)all_if(greater & bit), (ints)lanes_all(reference)};
}

INLINE ints passes(const comparison *c, words value)
{
    return (((ints)value < c->reference) & c->less) | (((ints)value == c->reference) & c->equal) |
           (((ints)value > c->reference) & c->greater);
}

INLINE factor factor_of(dl_blend blend)
{
    bool from_source = blend == BLEND_ONE_MINUS_SRC_ALPHA;
    bool from_target = blend == BLEND_ONE_MINUS_DST_ALPHA;
    return (factor){(halves)all_if(from_source || blend == BLEND_SRC_ALPHA),
                    (halves)all_if(from_target || blend == BLEND_DST_ALPHA),
                    (halves)all_if(from_source || from_target || blend == BLEND_ONE)};
}

INLINE halves weight(const factor *f, words source, words target)
{
    return ((lanes_spread(source, 3) & f->source) | (lanes_spread(target, 3) & f->target)) ^
           f->invert;
}

INLINE operation operation_of(dl_stencil_op op, uint32_t reference)
{
    return (operation){all_if(op != STENCIL_ZERO && op != STENCIL_REPLACE),
                       op == STENCIL_REPLACE ? lanes_all(reference) : all_if(op == STENCIL_INVERT),
                       lanes_all((op == STENCIL_INCR) - (op == STENCIL_DECR))};
}

INLINE words operate(const operation *op, words old)
{
    return ((old & op->keep) ^ op->flip) + op->add;
}

INLINE pipeline pipeline_of(const paint *p)
{
    return (pipeline){
        .alpha_test = comparison_of(p->alpha_test, p->alpha_ref),
        .stencil_test = comparison_of(p->stencil_test, p->stencil_ref & p->stencil_test_mask),
        .source = factor_of(p->source_factor),
        .target = factor_of(p->target_factor),
        .pass = operation_of(p->stencil_pass, p->stencil_ref),
        .fail = operation_of(p->stencil_fail, p->stencil_ref),
        .color_mask = lanes_all(p->color_mask),
        .test_mask = lanes_all(p->stencil_test_mask),
        .stencil_mask = lanes_all(p->stencil_mask),
        .tag = lanes_all(p->tag),
    };
}

static bool is_default(const paint *p, const canvas *to)
{
    return p->source_factor == BLEND_SRC_ALPHA && p->target_factor == BLEND_ONE_MINUS_SRC_ALPHA &&
           p->color_mask == UINT32_MAX && p->alpha_test == TEST_ALWAYS && !to->stencil && !to->tag;
}

/* Draws the lanes that are `live`. A NULL pipeline is the default state. */
INLINE void put(const pipeline *p, words source, ints live, canvas to, ptrdiff_t at)
{
    words target = lanes_load(to.color + at);
    if (!p) {
        halves alpha = lanes_spread(source, 3) & (halves)live;
        lanes_store(to.color + at, pixels_mix(source, alpha, target, ~alpha));
        return;
    }
    live &= passes(&p->alpha_test, source >> 24);
    if (to.stencil) {
        words old = lanes_load8(to.stencil + at);
        ints pass = passes(&p->stencil_test, old & p->test_mask);
        words value = lanes_select(pass, operate(&p->pass, old), operate(&p->fail, old));
        lanes_store8(to.stencil + at, lanes_select(live & (ints)p->stencil_mask, value, old));
        live &= pass;
    }
    words blended = pixels_mix(source, weight(&p->source, source, target), target,
                               weight(&p->target, source, target));
    lanes_store(to.color + at, lanes_select(live & (ints)p->color_mask, blended, target));
    if (to.tag)
        lanes_store8(to.tag + at, lanes_select(live, p->tag, lanes_load8(to.tag + at)));
}

/* Whole vectors of one colour, from `at` for as long as they fit before `end`. Returns their end.
 */
INLINE int put_run(const pipeline *p, uint32_t color, canvas to, int at, int end)
{
    words source = lanes_all(color);
    if (!p && color >> 24 == 255)
        for (; at + LANES <= end; at += LANES)
            lanes_store(to.color + at, source);
    else
        for (; at + LANES <= end; at += LANES)
            put(p, source, (ints)all_if(true), to, at);
    return at;
}

/* The pixels of line `y` from `x` up to `end`, and on to the end of that vector. Returns its end.
 */
INLINE int put_span(const pipeline *p, uint32_t rgb, const figure_spans *spans, canvas to, int y,
                    int x, int end)
{
    int32_t flat_left = spans->flat_left[y], flat_right = spans->flat_right[y];
    int32_t right = spans->right[y];
    words flat_alpha = lanes_all(spans->flat_alpha[y]);
    for (ints column = lanes_index() + x; x < end; x += LANES, column += LANES) {
        words alpha = lanes_select((column >= flat_left) & (column < flat_right), flat_alpha,
                                   lanes_load8(spans->alpha[y] + x));
        put(p, alpha << 24 | rgb, column < right, to, y * CANVAS_STRIDE + x);
    }
    return x;
}

INLINE void put_spans(const pipeline *p, uint32_t rgb, const figure_spans *spans, int lines,
                      canvas to)
{
    for (int y = 0; y < lines; y++) {
        int x = spans->left[y], line = y * CANVAS_STRIDE;
        if (spans->flat_right[y] - spans->flat_left[y] >= LONG_RUN) {
            x = put_span(p, rgb, spans, to, y, x, spans->flat_left[y]);
            uint32_t color = (uint32_t)spans->flat_alpha[y] << 24 | rgb;
            x = put_run(p, color, to, line + x, line + spans->flat_right[y]) - line;
        }
        put_span(p, rgb, spans, to, y, x, spans->right[y]);
    }
}

void KERNEL(paint_spans)(const paint *p, const figure_spans *spans, int lines, const canvas *to)
{
    if (is_default(p, to)) {
        put_spans(NULL, p->color & 0xFFFFFF, spans, lines, *to);
    } else {
        pipeline state = pipeline_of(p);
        put_spans(&state, p->color & 0xFFFFFF, spans, lines, *to);
    }
}

INLINE void put_block(const pipeline *p, bool tinted, uint32_t color, const block *from, canvas to)
{
    halves red_blue = (halves)lanes_all((color & 0xFF00FF) * 257);
    halves alpha_green = (halves)lanes_all((color >> 8 & 0xFF00FF) * 257);
    int width = from->width, lines = from->lines;
    for (int x = 0; x < width; x += LANES) {
        ints live = lanes_index() < width - x;
        for (ptrdiff_t y = 0; y < lines; y++) {
            words source = lanes_load(from->texels[y] + x);
            if (tinted)
                source = channels_join(channels_scale(source, red_blue, alpha_green));
            put(p, source, live, to, y * CANVAS_STRIDE + x);
        }
    }
}

void KERNEL(paint_block)(const paint *p, const block *from, const canvas *to)
{
    if (!is_default(p, to)) {
        pipeline state = pipeline_of(p);
        put_block(&state, true, p->color, from, *to);
    } else if (p->color != UINT32_MAX) {
        put_block(NULL, true, p->color, from, *to);
    } else {
        put_block(NULL, false, p->color, from, *to);
    }
}

void KERNEL(clear)(uint32_t *to, int width, int lines, uint32_t color, uint32_t mask)
{
    words value = lanes_all(color);
    for (int y = 0; y < lines; y++, to += CANVAS_STRIDE) {
        int x = 0;
        if (mask == UINT32_MAX)
            for (; x + LANES <= width; x += LANES)
                lanes_store(to + x, value);
        for (; x < width; x += LANES) {
            ints written = (lanes_index() < width - x) & (ints)lanes_all(mask);
            lanes_store(to + x, lanes_select(written, value, lanes_load(to + x)));
        }
    }
}
