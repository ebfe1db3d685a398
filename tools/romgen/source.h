/* Opens the font files. Any failure ends the program with a message that names the file. */
#ifndef TOOLS_ROMGEN_SOURCE_H
#define TOOLS_ROMGEN_SOURCE_H

#include <stddef.h>
#include <stdint.h>

#include <ft2build.h>
#include FT_FREETYPE_H

typedef struct {
    const char *package; /* Debian's */
    const char *path;    /* below the root */
} source;

/* What the fonts are drawn with. */
typedef struct {
    const char *root; /* where the packages are installed or unpacked */
    FT_Library freetype;
} workshop;

_Noreturn void source_fail(const workshop *shop, const source *file, const char *cause);

/* Up to `capacity` bytes of the file, decompressed if it is gzip. Returns how many. */
size_t source_read(const workshop *shop, const source *file, uint8_t *into, size_t capacity);

/* The caller ends it with FT_Done_Face. */
FT_Face source_open_face(const workshop *shop, const source *file);

#endif
