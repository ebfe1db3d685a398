#include "tools/script/source.h"

#include <iconv.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* By its byte-order mark, or else by the zero beside its first character. NULL for bytes. */
static const char *wide_encoding(const uint8_t *bytes, size_t size)
{
    if (size < 2)
        return NULL;
    if (size >= 4 && memcmp(bytes, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (size >= 4 && memcmp(bytes, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] && !bytes[1]))
        return "UTF-16LE";
    if (memcmp(bytes, "\xFE\xFF", 2) == 0 || (!bytes[0] && bytes[1]))
        return "UTF-16BE";
    return NULL;
}

/* `text` has room for twice *size, which becomes the size of the result. */
static bool narrow(const char *encoding, const uint8_t *bytes, size_t *size, char *text)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *from = (char *)bytes, *to = text;
    size_t room = 2 * *size;
    bool whole = iconv(converter, &from, size, &to, &room) != (size_t)-1;
    iconv_close(converter);
    *size = (size_t)(to - text);
    return whole;
}

static void unify_line_ends(char *text)
{
    char *to = text;
    for (const char *from = text; *from; from++) {
        if (*from != '\r')
            *to++ = *from;
        else if (from[1] != '\n')
            *to++ = '\n';
    }
    if (to > text && to[-1] == '\x1A') /* DOS's end of file */
        to--;
    *to = '\0';
}

char *source_decode(const uint8_t *bytes, size_t size, const char **cause)
{
    const char *encoding = wide_encoding(bytes, size);
    char *text = calloc(2 * size + 1, 1);
    *cause = "there is not enough memory to read it";
    if (!text)
        return NULL;
    if (!encoding)
        memcpy(text, bytes, size);
    if (encoding && !narrow(encoding, bytes, &size, text)) {
        *cause = "this starts like UTF-16 or UTF-32 text, but is not; save the script as UTF-8";
    } else if (strncmp(text, "\177ELF", 4) == 0) {
        *cause = "this is a program, not a script; a program goes after '--'";
    } else if (memchr(text, 0, size)) {
        *cause = "this holds zero bytes, so it is not a script's text";
    } else {
        if (strncmp(text, "\xEF\xBB\xBF", 3) == 0)
            memmove(text, text + 3, size - 2);
        unify_line_ends(text);
        return text;
    }
    free(text);
    return NULL;
}

int32_t source_character(const char *at, size_t *size)
{
    int32_t first = (uint8_t)at[0];
    *size = 1;
    if (first < 0x80)
        return first;
    size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC2 || first > 0xF4)
        return -first;
    int32_t character = first & 0x7F >> length;
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return -first;
        character = character << 6 | (at[i] & 0x3F);
    }
    if (character < 0x80)
        return -first;
    *size = length;
    return character;
}

int32_t source_plain(int32_t character)
{
    static const struct {
        int32_t first, last;
        char plain;
    } forms[] = {{0x00A0, 0x00A0, ' '},  {0x2000, 0x200B, ' '}, {0x2010, 0x2015, '-'},
                 {0x2018, 0x201B, '\''}, {0x201C, 0x201F, '"'}, {0x202F, 0x202F, ' '},
                 {0x2212, 0x2212, '-'},  {0x3000, 0x3000, ' '}, {0xFEFF, 0xFEFF, ' '}};
    for (size_t i = 0; character >= 0x80 && i < sizeof forms / sizeof *forms; i++)
        if (character >= forms[i].first && character <= forms[i].last)
            return forms[i].plain;
    return character;
}
