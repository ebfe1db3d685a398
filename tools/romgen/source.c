#include "tools/romgen/source.h"

#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

void source_fail(const workshop *shop, const source *file, const char *cause)
{
    fprintf(stderr, "romgen: %s%s: %s (it comes from Debian's package %s)\n", shop->root,
            file->path, cause, file->package);
    exit(EXIT_FAILURE);
}

static void full_path(const workshop *shop, const source *file, char path[FILENAME_MAX])
{
    if (snprintf(path, FILENAME_MAX, "%s%s", shop->root, file->path) >= FILENAME_MAX)
        source_fail(shop, file, "the path is too long");
}

size_t source_read(const workshop *shop, const source *file, uint8_t *into, size_t capacity)
{
    char path[FILENAME_MAX];
    full_path(shop, file, path);
    gzFile stream = gzopen(path, "rb");
    int size = stream ? gzread(stream, into, (unsigned)capacity) : -1;
    if (size < 0 || gzclose(stream) != Z_OK)
        source_fail(shop, file, "cannot read the file");
    return (size_t)size;
}

FT_Face source_open_face(const workshop *shop, const source *file)
{
    char path[FILENAME_MAX];
    full_path(shop, file, path);
    FT_Face face;
    if (FT_New_Face(shop->freetype, path, 0, &face))
        source_fail(shop, file, "cannot open the file as a font");
    return face;
}
