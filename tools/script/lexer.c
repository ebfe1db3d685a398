/* C's tokens, and the typographic quotes, dashes and spaces that stand for them in a PDF. */
#include "tools/script/parser.h"
#include "tools/script/source.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static int32_t plain_at(const char *at, size_t *size)
{
    return source_plain(source_character(at, size));
}

static bool in_name(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

static const char *skip_blanks(parser *p, const char *at)
{
    for (;;) {
        size_t size;
        int32_t c = plain_at(at, &size);
        if (c == ' ' || (c >= '\t' && c <= '\r')) {
            at += size;
        } else if (c == '/' && at[1] == '/') {
            at += strcspn(at, "\n");
        } else if (c == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            if (!end)
                parser_fail(p, at, "this comment is never closed with '*/'");
            at = end + 2;
        } else {
            return at;
        }
    }
}

static _Noreturn void fail_encoding(parser *p, const char *at)
{
    parser_fail(p, at, "byte 0x%02X is not UTF-8; save the script as UTF-8, not in a code page",
                (uint8_t)*at);
}

/* *at is on the backslash, and moves past the sequence. */
static char take_escape(parser *p, const char **at)
{
    static const char letters[] = "abfnrtv\\'\"?", meanings[] = "\a\b\f\n\r\t\v\\'\"?";
    const char *start = (*at)++;
    const char *letter = **at ? strchr(letters, **at) : NULL;
    if (letter) {
        ++*at;
        return meanings[letter - letters];
    }
    /* Two hexadecimal digits at most, unlike C: the guide separates labels as in "no\xffyes", and
     * "on\xffdim" should work as well. */
    bool hex = **at == 'x';
    *at += hex;
    char digits[4] = {0};
    for (int i = 0; hex ? i < 2 && isxdigit((uint8_t) * *at) : i < 3 && **at >= '0' && **at <= '7';)
        digits[i++] = *(*at)++;
    if (!digits[0])
        parser_fail(p, start, "this is not an escape sequence; write '\\\\' for a backslash");
    long value = strtol(digits, NULL, hex ? 16 : 8);
    if (value > 0xFF)
        parser_fail(p, start, "this escape sequence does not fit in a byte");
    return (char)value;
}

/* Reads the literal that opens at *at, and moves past it. Its bytes go to `bytes`, if that is not
 * NULL, and their number comes back. A curly quote closes it only if no straight one opened it. */
static size_t take_quoted(parser *p, const char **at, bool for_screen, char *bytes)
{
    const char *start = *at;
    size_t size, count = 0;
    int32_t quote = plain_at(start, &size);
    bool curly = size > 1;
    for (*at += size;;) {
        int32_t c = source_character(*at, &size), plain = source_plain(c);
        if (!c || c == '\n')
            parser_fail(p, start, "this is never closed with a straight quote, %c", (char)quote);
        if (c < 0)
            fail_encoding(p, *at);
        if ((curly ? plain : c) == quote) {
            *at += size;
            return count;
        }
        if (for_screen && plain >= 0x80)
            parser_fail(p, *at,
                        "'%.*s' (U+%04X) is not ASCII, and the chip knows no Unicode; give the "
                        "number of the font's glyph, as in \\x7f",
                        (int)size, *at, (unsigned)c);
        char single = (char)plain;
        const char *from = &single;
        if (c == '\\') {
            single = take_escape(p, at);
        } else {
            from = for_screen ? from : *at;
            *at += size;
        }
        size = from == &single ? 1 : size;
        if (bytes)
            memcpy(bytes + count, from, size);
        count += size;
    }
}

static const char *scan_character(parser *p, token *t)
{
    const char *end = t->at;
    if (take_quoted(p, &end, true, NULL) != 1)
        parser_fail(p, t->at, "single quotes hold one character; put text in double quotes");
    char value = 0;
    end = t->at;
    take_quoted(p, &end, true, &value);
    t->number = (uint8_t)value;
    return end;
}

static const char *scan_number(parser *p, token *t)
{
    bool binary = t->at[0] == '0' && (t->at[1] | 0x20) == 'b' && isdigit((uint8_t)t->at[2]);
    char *end;
    errno = 0;
    unsigned long long value = strtoull(t->at + (binary ? 2 : 0), &end, binary ? 2 : 0);
    if (errno || value > INT64_MAX)
        parser_fail(p, t->at, "this number does not fit in 64 bits");
    size_t suffix = strspn(end, "uUlL");
    bool marked = strspn(end, "lL") < suffix;
    end += suffix;
    if (*end == '.')
        parser_fail(p, t->at, "scripts have only integers; write 1.5 * 16 as 3 * 16 / 2");
    if (in_name(*end) || suffix > 3)
        parser_fail(p, t->at, "this is not a number%s",
                    t->at[0] == '0' && isdigit((uint8_t)*end) ? "; a leading 0 makes it octal"
                                                              : "");
    t->number = (int64_t)value;
    t->is_unsigned = value <= UINT32_MAX && (marked || (t->at[0] == '0' && value > INT32_MAX));
    return end;
}

static const char *scan_operator(parser *p, token *t, int32_t c, size_t size)
{
    static const char pairs[][3] = {"<<", ">>", "<=", ">=", "==", "!=", "&&", "||"};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (c == pairs[i][0] && t->at[1] == pairs[i][1]) {
            t->op = OP2(pairs[i][0], pairs[i][1]);
            return t->at + 2;
        }
    }
    if (c < 0)
        fail_encoding(p, t->at);
    if (c == '#')
        parser_fail(p, t->at,
                    "scripts have no preprocessor: a constant is 'const NAME = value;', and a "
                    "comment starts with '//'");
    if (c == 0x2026 || strncmp(t->at, "...", 3) == 0)
        parser_fail(p, t->at, "these dots stand for something left out; remove them");
    if (c < ' ' || c >= 0x7F)
        parser_fail(p, t->at, "the character U+%04X has no meaning here", (unsigned)c);
    if (!strchr("+-*/%<>=!~&|^?:,;(){}", c))
        parser_fail(p, t->at, "'%c' has no meaning here", (char)c);
    t->op = c;
    return t->at + size;
}

token lexer_scan(parser *p, const char *from)
{
    token t = {.at = skip_blanks(p, from)};
    const char *end = t.at;
    size_t size;
    int32_t c = plain_at(t.at, &size);
    if (c == '"') {
        t.kind = TOKEN_STRING;
        take_quoted(p, &end, false, NULL);
    } else if (c == '\'' || (c >= '0' && c <= '9')) {
        t.kind = TOKEN_NUMBER;
        end = c == '\'' ? scan_character(p, &t) : scan_number(p, &t);
    } else if (in_name(*end)) {
        t.kind = TOKEN_NAME;
        while (in_name(*end))
            end++;
    } else if (c) {
        t.kind = TOKEN_OPERATOR;
        end = scan_operator(p, &t, c, size);
    }
    t.length = (int)(end - t.at);
    return t;
}

token lexer_take(parser *p)
{
    token taken = p->token;
    p->last_end = taken.at + taken.length;
    p->token = lexer_scan(p, p->last_end);
    return taken;
}

bool lexer_accept(parser *p, int op)
{
    if (p->token.op != op)
        return false;
    lexer_take(p);
    return true;
}

void lexer_expect(parser *p, int op, const char *where)
{
    if (!lexer_accept(p, op))
        parser_fail(p, p->last_end, "expected '%c' %s", op, where);
}

bool token_is(const token *t, const char *word)
{
    return t->kind == TOKEN_NAME && strncmp(t->at, word, (size_t)t->length) == 0 &&
           !word[t->length];
}

static size_t join_strings(parser *p, const char **at, bool for_screen, char *bytes)
{
    size_t size = 0, quote_size;
    for (; plain_at(*at, &quote_size) == '"'; *at = skip_blanks(p, *at))
        size += take_quoted(p, at, for_screen, bytes ? bytes + size : NULL);
    return size;
}

argument lexer_string(parser *p, const char *at, bool for_screen)
{
    const char *end = at;
    argument a = {.kind = ARGUMENT_BYTES, .size = join_strings(p, &end, for_screen, NULL)};
    /* A long string that is named and used many times would otherwise take all memory or time. */
    p->data_size += (size_t)(end - at);
    if (p->data_size > SCRIPT_MAX_DATA)
        parser_fail(p, p->last_end, "the script's strings and files exceed %d MiB",
                    SCRIPT_MAX_DATA >> 20);
    a.bytes = parser_alloc(p, a.size + 1);
    join_strings(p, &at, for_screen, a.bytes);
    return a;
}
