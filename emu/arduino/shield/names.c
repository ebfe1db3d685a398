#include "emu/arduino/shield/names.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum {
    BASE_SIZE = 8,
    EXTENSION_SIZE = 3,
    LONGEST_NAME = 255,
    UNITS_PER_ENTRY = 13,
    LONG_NAME_ATTRIBUTES = 0x0F,
    LAST_LONG_ENTRY = 0x40
};

/* Returns whether the text fitted as it is. A tilde does not, as it could clash with an alias. */
static bool copy_part(uint8_t *to, size_t room, const char *text, size_t length)
{
    memset(to, ' ', room);
    bool fits = length <= room;
    for (size_t i = 0; i < length && i < room; i++) {
        char c = (char)(text[i] >= 'a' && text[i] <= 'z' ? text[i] - 'a' + 'A' : text[i]);
        bool allowed = (c >= 'A' && c <= 'Z') || strchr("0123456789!#$%&'()-@^_`{}", c);
        to[i] = allowed ? (uint8_t)c : '_';
        fits = fits && allowed;
    }
    return fits;
}

static bool shorten(const char *name, uint8_t short_name[SHORT_NAME_SIZE])
{
    const char *dot = strrchr(name, '.'), *extension = dot ? dot + 1 : "";
    bool base_fits =
        copy_part(short_name, BASE_SIZE, name, dot ? (size_t)(dot - name) : strlen(name));
    return copy_part(short_name + BASE_SIZE, EXTENSION_SIZE, extension, strlen(extension)) &&
           base_fits;
}

static bool is_taken(const uint8_t *directory, const uint8_t *end, const uint8_t *short_name)
{
    for (const uint8_t *entry = directory; entry < end; entry += ENTRY_SIZE)
        if (memcmp(entry, short_name, SHORT_NAME_SIZE) == 0)
            return true;
    return false;
}

static void add_tail(uint8_t short_name[SHORT_NAME_SIZE], uint16_t number)
{
    char tail[BASE_SIZE];
    size_t length = (size_t)snprintf(tail, sizeof tail, "~%u", number), at = 0;
    while (at < BASE_SIZE - length && short_name[at] != ' ' && short_name[at] != '~')
        at++;
    memcpy(short_name + at, tail, length);
}

/* From UTF-8. What needs more than 16 bits becomes an underscore. */
static size_t to_utf16(const char *name, uint16_t units[LONGEST_NAME])
{
    size_t count = 0;
    for (const uint8_t *c = (const uint8_t *)name; *c && count < LONGEST_NAME;) {
        uint32_t code = *c < 0x80 ? *c : *c & (*c < 0xE0 ? 0x1Fu : 0x0Fu);
        while ((*++c & 0xC0) == 0x80)
            code = code << 6 | (*c & 0x3F);
        units[count++] = code > UINT16_MAX ? '_' : (uint16_t)code;
    }
    return count;
}

size_t names_entry_count(const char *name)
{
    uint8_t short_name[SHORT_NAME_SIZE];
    uint16_t units[LONGEST_NAME];
    if (shorten(name, short_name))
        return 1;
    return 1 + (to_utf16(name, units) + UNITS_PER_ENTRY - 1) / UNITS_PER_ENTRY;
}

static uint8_t checksum(const uint8_t short_name[SHORT_NAME_SIZE])
{
    uint8_t sum = 0;
    for (int i = 0; i < SHORT_NAME_SIZE; i++)
        sum = (uint8_t)((sum << 7 | sum >> 1) + short_name[i]);
    return sum;
}

/* The parts of a long name lie in reverse order in front of the short name's entry. */
static void write_long_name(uint8_t *short_entry, size_t parts, const char *name)
{
    static const uint8_t places[UNITS_PER_ENTRY] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
    uint16_t units[LONGEST_NAME];
    size_t length = to_utf16(name, units);
    for (size_t part = 1, at = 0; part <= parts; part++) {
        uint8_t *entry = short_entry - part * ENTRY_SIZE;
        entry[0] = (uint8_t)(part | (part == parts ? LAST_LONG_ENTRY : 0));
        entry[11] = LONG_NAME_ATTRIBUTES;
        entry[13] = checksum(short_entry);
        for (int i = 0; i < UNITS_PER_ENTRY; i++, at++) {
            uint16_t unit = at < length ? units[at] : at == length ? 0 : UINT16_MAX;
            entry[places[i]] = (uint8_t)unit;
            entry[places[i] + 1] = (uint8_t)(unit >> 8);
        }
    }
}

uint8_t *names_write(const uint8_t *directory, uint8_t *entries, const char *name)
{
    size_t parts = names_entry_count(name) - 1;
    uint8_t *entry = entries + parts * ENTRY_SIZE;
    uint16_t number = 1;
    if (!shorten(name, entry))
        add_tail(entry, number++);
    while (number && is_taken(directory, entries, entry))
        add_tail(entry, number++);
    write_long_name(entry, parts, name);
    return entry;
}
