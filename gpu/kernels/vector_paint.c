/* Tests, blending and masks. The default state, which nearly all drawing uses, has loops of its
 * own. The tests of any other are turned into masks, so that one loop serves them all. */
#include "gpu/kernels/vector.h"

enum {
    LONG_RUN = 4 * LANES /* of one alpha, which repays a loop of its own */
};

typedef struct {
    ints less, equal, greater; /* -1 where that outcome passes */
    ints reference;
} comparison;

typedef enum {
    WEIGHT_ZERO,
    WEIGHT_ONE,
    WEIGHT_SOURCE, /* its alpha, XORed with `invert` */
    WEIGHT_TARGET,
} weight_kind;

typedef struct {
    weight_kind kind;
    halves invert;
} factor;

/* A stencil operation is ((old & keep) ^ flip) + add. */
typedef struct {
    words keep, flip, add;
} operation;

typedef struct {
    bool tests; /* or writes a stencil or tag */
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
    static const weight_kind kinds[8] = {
        [BLEND_ONE] = WEIGHT_ONE,
        [BLEND_SRC_ALPHA] = WEIGHT_SOURCE,
        [BLEND_DST_ALPHA] = WEIGHT_TARGET,
        [BLEND_ONE_MINUS_SRC_ALPHA] = WEIGHT_SOURCE,
        [BLEND_ONE_MINUS_DST_ALPHA] = WEIGHT_TARGET,
    };
    return (factor){kinds[blend], (halves)all_if(blend >= BLEND_ONE_MINUS_SRC_ALPHA)};
}

/* These branches go the same way for a whole shape, and cost less than the arithmetic they skip. */
INLINE halves weigh(const factor *f, words pixels, words source, words target)
{
    if (f->kind == WEIGHT_ZERO)
        return (halves){0};
    if (f->kind == WEIGHT_ONE)
        return (halves)pixels;
    halves alpha = lanes_spread(f->kind == WEIGHT_SOURCE ? source : target, 3);
    return (halves)pixels_scale(pixels, alpha ^ f->invert);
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

INLINE pipeline pipeline_of(const paint *p, bool tests)
{
    return (pipeline){
        .tests = tests,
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

/* Calls `loop` with a pipeline and the other arguments. Each of the three calls is compiled without
 * the stages that it does not need. */
#define WITH_PIPELINE(p, to, loop, ...)                                                            \
    do {                                                                                           \
        if (is_default(p, to)) {                                                                   \
            loop(NULL, __VA_ARGS__);                                                               \
        } else if (only_blends(p, to)) {                                                           \
            const pipeline blending = pipeline_of(p, false);                                       \
            loop(&blending, __VA_ARGS__);                                                          \
        } else {                                                                                   \
            const pipeline testing = pipeline_of(p, true);                                         \
            loop(&testing, __VA_ARGS__);                                                           \
        }                                                                                          \
    } while (0)

/* Draws the lanes that are `live`. A NULL pipeline is the default state. */
INLINE void put(const pipeline *p, words source, ints live, canvas to, ptrdiff_t at)
{
    words target = lanes_load(to.color + at);
    if (!p) {
        halves alpha = lanes_spread(source, 3) & (halves)live;
        lanes_store(to.color + at, pixels_mix(source, alpha, target, ~alpha));
        return;
    }
    if (p->tests)
        live &= passes(&p->alpha_test, source >> 24);
    if (p->tests && to.stencil) {
        words old = lanes_load8(to.stencil + at);
        ints pass = passes(&p->stencil_test, old & p->test_mask);
        words value = lanes_select(pass, operate(&p->pass, old), operate(&p->fail, old));
        lanes_store8(to.stencil + at, lanes_select(live & (ints)p->stencil_mask, value, old));
        live &= pass;
    }
    words blended = (words)lanes_add_bytes(weigh(&p->source, source, source, target),
                                           weigh(&p->target, target, source, target));
    lanes_store(to.color + at, lanes_select(live & (ints)p->color_mask, blended, target));
    if (p->tests && to.tag)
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

INLINE void put_whole_run(const pipeline *p, uint32_t color, canvas to, int at, int end)
{
    at = put_run(p, color, to, at, end);
    if (at < end)
        put(p, lanes_all(color), lanes_index() < end - at, to, at);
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
    WITH_PIPELINE(p, to, put_spans, p->color & 0xFFFFFF, spans, lines, *to);
}

void KERNEL(blend_flats)(const figure_spans *spans, int lines, uint32_t rgb, uint32_t *to)
{
    for (int y = 0; y < lines; y++, to += CANVAS_STRIDE)
        put_whole_run(NULL, (uint32_t)spans->flat_alpha[y] << 24 | rgb, (canvas){.color = to},
                      spans->flat_left[y], spans->flat_right[y]);
}

INLINE void put_lines(const pipeline *p, uint32_t color, const uint32_t *texels, int width,
                      int lines, canvas to)
{
    for (int y = 0; y < lines; y++) {
        words source = pixels_tint(lanes_all(texels[y]), color);
        put_whole_run(p, source[0], to, y * CANVAS_STRIDE, y * CANVAS_STRIDE + width);
    }
}

void KERNEL(paint_lines)(const paint *p, const uint32_t *texels, int width, int lines,
                         const canvas *to)
{
    WITH_PIPELINE(p, to, put_lines, p->color, texels, width, lines, *to);
}

INLINE void put_block(const pipeline *p, uint32_t color, const block *from, int lines, canvas to)
{
    ptrdiff_t stride = from->lines == 1 ? 0 : BLOCK_STRIDE;
    int width = from->width;
    for (int x = 0; x < width; x += LANES) {
        ints live = lanes_index() < width - x;
        for (ptrdiff_t y = 0; y < lines; y++) {
            words source = lanes_load((const uint32_t *)from->texels + y * stride + x);
            if (color != UINT32_MAX)
                source = pixels_tint(source, color);
            put(p, source, live, to, y * CANVAS_STRIDE + x);
        }
    }
}

void KERNEL(paint_block)(const paint *p, const block *from, int lines, const canvas *to)
{
    WITH_PIPELINE(p, to, put_block, p->color, from, lines, *to);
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
