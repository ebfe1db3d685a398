/* The coprocessor's matrix maps the screen to the bitmap, so each command multiplies it, from the
 * left, by the inverse of what it names. Sums wrap at 32 bits. */
#include "coproc/widgets/matrix.h"

#include "coproc/widgets/pen.h"
#include "coproc/widgets/sine.h"
#include "core/bits.h"

#include <string.h>

enum {
    FIXED_BITS = 16,
    FIXED_ONE = 1 << FIXED_BITS,
    WORD_BITS = 8, /* of fraction in BITMAP_TRANSFORM_A to _F */
    COLUMNS = 3,
    TERMS = 2 * COLUMNS,
};

enum {
    TERM_A,
    TERM_B,
    TERM_C,
    TERM_D,
    TERM_E,
    TERM_F
};

static void put_term(canvas *c, int term, int64_t value)
{
    int width = term == TERM_C || term == TERM_F ? 24 : 17;
    pen_word(c, DL_BITMAP_TRANSFORM_A + term, bits_unsigned((uint32_t)value, 0, width));
}

static int64_t product(int32_t a, int32_t b)
{
    return (int64_t)a * b >> FIXED_BITS;
}

/* Multiplies by [a b; d e]. */
static void apply(canvas *c, int32_t a, int32_t b, int32_t d, int32_t e)
{
    for (int column = 0; column < COLUMNS; column++) {
        int32_t upper = c->matrix[column], lower = c->matrix[COLUMNS + column];
        c->matrix[column] = (int32_t)(product(a, upper) + product(b, lower));
        c->matrix[COLUMNS + column] = (int32_t)(product(d, upper) + product(e, lower));
    }
}

static int32_t reciprocal(int32_t value)
{
    return value ? (int32_t)((int64_t)FIXED_ONE * FIXED_ONE / value) : 0;
}

void widget_loadidentity(canvas *c, int32_t *arg, const char *text)
{
    (void)arg;
    (void)text;
    memset(c->matrix, 0, sizeof c->matrix);
    c->matrix[TERM_A] = c->matrix[TERM_E] = FIXED_ONE;
}

void widget_translate(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->matrix[TERM_C] = (int32_t)((int64_t)c->matrix[TERM_C] - arg[0]);
    c->matrix[TERM_F] = (int32_t)((int64_t)c->matrix[TERM_F] - arg[1]);
}

void widget_scale(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    apply(c, reciprocal(arg[0]), 0, 0, reciprocal(arg[1]));
}

void widget_rotate(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    int32_t widen = FIXED_ONE >> SINE_BITS;
    int32_t along = cosine(arg[0]) * widen, aside = sine(arg[0]) * widen;
    apply(c, along, aside, -aside, along);
}

void widget_setmatrix(canvas *c, int32_t *arg, const char *text)
{
    (void)arg;
    (void)text;
    for (int term = TERM_F; term >= TERM_A; term--)
        put_term(c, term, c->matrix[term] >> (FIXED_BITS - WORD_BITS));
}

void widget_getmatrix(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    memcpy(arg, c->matrix, sizeof c->matrix);
}

/* By Cramer's rule. Each term is exact until it is rounded towards zero. */
bool matrix_solve_row(const int32_t pixels[6], const int32_t *target, int bits, int64_t row[3])
{
    int64_t x1 = pixels[2] - pixels[0], y1 = pixels[3] - pixels[1], t1 = target[2] - target[0];
    int64_t x2 = pixels[4] - pixels[0], y2 = pixels[5] - pixels[1], t2 = target[4] - target[0];
    int64_t area = x1 * y2 - x2 * y1, divisor = area ? area : 1;
    int64_t per_x = area ? t1 * y2 - t2 * y1 : 0, per_y = area ? t2 * x1 - t1 * x2 : 0;
    int64_t terms[] = {per_x, per_y, target[0] * divisor - pixels[0] * per_x - pixels[1] * per_y};
    for (int column = 0; column < COLUMNS; column++)
        row[column] = (int32_t)(terms[column] / divisor) * (INT64_C(1) << bits) +
                      terms[column] % divisor * (1 << bits) / divisor;
    return area != 0;
}

bool matrix_fit(canvas *c, const int32_t pixels[6], const int32_t texels[6])
{
    static const int order[TERMS] = {TERM_A, TERM_B, TERM_D, TERM_E, TERM_C, TERM_F};
    int64_t terms[TERMS];
    matrix_solve_row(pixels, texels, WORD_BITS, &terms[TERM_A]);
    bool solved = matrix_solve_row(pixels, texels + 1, WORD_BITS, &terms[TERM_D]);
    for (int i = 0; i < TERMS; i++)
        put_term(c, order[i], terms[order[i]]);
    return solved;
}

void widget_bitmap_transform(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    int32_t points[2 * TERMS];
    for (size_t i = 0; i < COUNT_OF(points); i++)
        points[i] = (int16_t)arg[i]; /* ours: keeps the products within 64 bits */
    arg[COUNT_OF(points)] = matrix_fit(c, points, points + TERMS) ? -1 : 0;
}
