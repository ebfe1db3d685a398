#include "tools/test/markup.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define REPLACEMENT "\xEF\xBF\xBD"

/* Those of XML 1.0, less the controls that a terminal would obey. */
static bool is_allowed(uint32_t c)
{
    return c == '\t' || c == '\n' || (c >= ' ' && c < 0x7F) || (c >= 0xA0 && c < 0xD800) ||
           (c >= 0xE000 && c < 0xFFFE) || (c >= 0x10000 && c <= 0x10FFFF);
}

/* The bytes in the character at `text`; 0 if it is malformed or not allowed. */
static size_t measure(const unsigned char *text, size_t length)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (*text < 0xC0 || *text >= 0xF8)
        return *text < 0x80 && is_allowed(*text);
    size_t size = *text < 0xE0 ? 2 : *text < 0xF0 ? 3 : 4;
    uint32_t c = *text & 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        if (i >= length || (text[i] & 0xC0) != 0x80)
            return 0;
        c = c << 6 | (text[i] & 0x3F);
    }
    return c >= least[size] && is_allowed(c) ? size : 0;
}

static const char *entity(char c)
{
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    const char *found = strchr(special, c);
    return c && found ? entities[found - special] : NULL;
}

void markup_write(FILE *to, markup kind, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;) {
        size_t size = measure((const unsigned char *)text, (size_t)(end - text));
        if (kind == MARKUP_XML && entity(*text))
            fputs(entity(*text), to);
        else if (size)
            fwrite(text, 1, size, to);
        else if (*text != '\r') /* firmware's lines often end in CR LF */
            fputs(REPLACEMENT, to);
        text += size ? size : 1;
    }
}

void markup_print(FILE *to, markup kind, const char *pattern, ...)
{
    va_list strings;
    va_start(strings, pattern);
    for (const char *place; (place = strstr(pattern, "%s")); pattern = place + 2) {
        const char *text = va_arg(strings, const char *);
        fwrite(pattern, 1, (size_t)(place - pattern), to);
        markup_write(to, kind, text, strlen(text));
    }
    va_end(strings);
    fputs(pattern, to);
}
