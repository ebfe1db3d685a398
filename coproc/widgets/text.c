/* CMD_TEXT and CMD_NUMBER. */
#include "coproc/widgets/font.h"
#include "coproc/widgets/pen.h"
#include "core/bits.h"

#include <string.h>

static const char digit_codes[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

enum {
    DIGIT_COUNT_MASK = 31, /* of the options; the guide promises only 1 to 9 */
    NUMBER_SIZE = 1 + 64,  /* a sign, and the digits of the widest number in base 2 */
};

/* Both commands start with x, y, font and options. */
static void draw_string(canvas *c, const int32_t *arg, const char *text, size_t length)
{
    font_face font = font_open(c, arg[2]);
    placed_text placed = font_place(c, &font, text, length, arg[0], arg[1], arg[3]);
    pen_open(c);
    font_select(c, &font);
    pen_word(c, DL_BEGIN, PRIM_BITMAPS);
    font_draw(c, &font, &placed, 0);
    pen_close(c);
}

void widget_text(canvas *c, int32_t *arg, const char *text)
{
    draw_string(c, arg, text, font_length(text));
}

/* Spells backwards from `end`, and returns the start. A `count` other than zero keeps exactly
 * that many of the low digits. */
static char *spell(char *end, uint64_t size, uint32_t base, int count)
{
    char *start = end;
    do {
        *--start = digit_codes[size % base];
        size /= base;
    } while (count ? end - start < count : size > 0);
    return start;
}

void widget_number(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    int32_t options = arg[3], value = arg[4];
    int count = options & DIGIT_COUNT_MASK;
    bool negative = options & OPT_SIGNED && value < 0;
    uint64_t size = negative ? 0U - (uint32_t)value : (uint32_t)value;

    /* For -2147483648 the FT80x draws 21 characters of code 0. That is the length of its size
     * sign-extended to 64 bits, which we take to overrun a buffer. No case shows a fixed count of
     * its digits. */
    bool extended = pen_is_ft80x(c) && negative && value == INT32_MIN;
    if (extended)
        size = (uint64_t)value;

    char buffer[NUMBER_SIZE], *end = buffer + sizeof buffer;
    char *start = spell(end, size, CLAMP(c->base, LEAST_BASE, GREATEST_BASE), count);
    if (negative)
        *--start = '-';
    if (extended && !count)
        memset(start, 0, end - start);
    draw_string(c, arg, start, end - start);
}
