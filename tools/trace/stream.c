#include "tools/trace/stream.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    COMMAND_PREFIX = 0xFFFFFF,
    OPT_MEDIAFIFO = 16,
    LARGEST_DECIMAL = 0xFFFF /* beyond it lie colours and addresses */
};

static void append(stream *s, const char *text)
{
    static const char more[] = "...";
    size_t used = strlen(s->text), room = sizeof s->text - used;
    if ((size_t)snprintf(s->text + used, room, "%s", text) >= room)
        memcpy(s->text + sizeof s->text - sizeof more, more, sizeof more);
}

static void next_argument(stream *s)
{
    if (*++s->arguments)
        append(s, ", ");
}

static void take_number(stream *s, int32_t number)
{
    char text[16];
    if (number >= -LARGEST_DECIMAL && number <= LARGEST_DECIMAL)
        snprintf(text, sizeof text, "%" PRId32, number);
    else
        snprintf(text, sizeof text, "0x%06" PRIX32, (uint32_t)number);
    append(s, text);
    s->last_number = (uint32_t)number;
    next_argument(s);
}

static void take_characters(stream *s, uint32_t word)
{
    if (!s->in_string)
        append(s, "\"");
    s->in_string = true;
    for (int i = 0; i < 4; i++, word >>= 8) {
        uint8_t c = word & 0xFF;
        char text[8];
        if (!c) {
            append(s, "\"");
            s->in_string = false;
            next_argument(s);
            return;
        }
        if (c < ' ' || c > '~')
            snprintf(text, sizeof text, "\\%03o", c);
        else
            snprintf(text, sizeof text, "%s%c", c == '"' || c == '\\' ? "\\" : "", c);
        append(s, text);
    }
}

static bool is_short(char letter)
{
    return letter == 'h' || letter == 'H';
}

static void take_arguments(stream *s, uint32_t word)
{
    if (*s->arguments == 's')
        take_characters(s, word);
    else if (!is_short(*s->arguments))
        take_number(s, (int32_t)word);
    else
        for (int half = 0; half < 2 && is_short(*s->arguments); half++, word >>= 16)
            take_number(s, *s->arguments == 'h' ? (int16_t)word : (uint16_t)word);
}

/* The last argument of each command with data is its size or its options. */
static void expect_data(stream *s)
{
    payload_kind kind = strcmp(s->command.name, "CMD_MEMWRITE") == 0  ? PAYLOAD_COUNTED
                        : strcmp(s->command.name, "CMD_INFLATE") == 0 ? PAYLOAD_ZLIB
                                                                      : PAYLOAD_MEDIA;
    if ((kind == PAYLOAD_COUNTED && !s->last_number) ||
        (kind == PAYLOAD_MEDIA && s->last_number & OPT_MEDIAFIFO))
        return;
    payload_begin(&s->data, kind, s->last_number);
    s->state = STREAM_DATA;
}

static void end_command(stream *s)
{
    transcript_add(s->transcript, "cmd", "%s(%s)", s->command.name, s->text);
    s->state = STREAM_IDLE;
    if (s->command.data)
        expect_data(s);
}

static void end_data(stream *s, const char *remark)
{
    transcript_add(s->transcript, "cmd", "  %" PRIu64 " bytes of %s%s", s->data.size,
                   payload_name(&s->data), remark);
    payload_end(&s->data);
    s->state = STREAM_IDLE;
}

static bool find_command(stream *s, uint32_t word)
{
    for (size_t i = 0; word >> 8 == COMMAND_PREFIX && eveline_command_at(s->part, i, &s->command);
         i++)
        if (s->command.word == word)
            return true;
    return false;
}

static void begin(stream *s, uint32_t word)
{
    if (find_command(s, word)) {
        s->state = STREAM_ARGUMENTS;
        s->arguments = s->command.arguments;
        s->in_string = false;
        *s->text = 0;
    } else if (word >> 8 == COMMAND_PREFIX) {
        transcript_add(s->transcript, "cmd", "0x%08" PRIX32 ", which is no command", word);
    } else {
        eveline_disassemble(s->part, word, s->text, sizeof s->text);
        transcript_add(s->transcript, "cmd", "%s", s->text);
    }
}

static void take_data(stream *s, uint32_t word)
{
    for (int i = 0; i < 4 && s->state == STREAM_DATA; i++, word >>= 8)
        if (payload_take(&s->data, word & 0xFF))
            end_data(s, "");
}

static void take_word(stream *s, uint32_t word)
{
    /* Data that has no end is taken to stop at the next thing that looks like a command. */
    if (s->state == STREAM_DATA && s->data.kind == PAYLOAD_BROKEN && find_command(s, word))
        end_data(s, "");
    if (s->state == STREAM_DATA)
        take_data(s, word);
    else if (s->state == STREAM_ARGUMENTS)
        take_arguments(s, word);
    else
        begin(s, word);
    if (s->state == STREAM_ARGUMENTS && !*s->arguments)
        end_command(s);
}

void stream_take(stream *s, uint8_t byte)
{
    s->word = s->word >> 8 | (uint32_t)byte << 24;
    s->word_bytes = (s->word_bytes + 1) % 4;
    if (!s->word_bytes)
        take_word(s, s->word);
}

void stream_restart(stream *s)
{
    if (s->state == STREAM_ARGUMENTS)
        transcript_add(s->transcript, "cmd", "%s(%s ... unfinished", s->command.name, s->text);
    else if (s->state == STREAM_DATA)
        end_data(s, ", unfinished");
    s->state = STREAM_IDLE;
    s->word_bytes = 0;
}
