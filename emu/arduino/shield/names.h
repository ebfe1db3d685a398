/* The names in a FAT directory. */
#ifndef EMU_ARDUINO_SHIELD_NAMES_H
#define EMU_ARDUINO_SHIELD_NAMES_H

#include <stddef.h>
#include <stdint.h>

enum {
    ENTRY_SIZE = 32,
    SHORT_NAME_SIZE = 11
};

/* How many entries a file of this name takes. */
size_t names_entry_count(const char *name);

/* Writes a file's names from `entries` on, unlike any between `directory` and there. Returns the
 * last entry, which is the one that describes the file. */
uint8_t *names_write(const uint8_t *directory, uint8_t *entries, const char *name);

#endif
