/* romgen: writes the ROM images that the library embeds. See docs/fonts.md. */
#include "core/rom_layout.h"
#include "tools/romgen/image.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    EXIT_USAGE = 2
};

static bool write_image(const char *folder, const family *of, const uint8_t *memory)
{
    char path[FILENAME_MAX];
    bool fits = snprintf(path, sizeof path, "%s/%s.gz", folder, of->name) < FILENAME_MAX;
    uint32_t size = rom_stored_size(of);
    gzFile file = fits ? gzopen(path, "wb9") : NULL;
    bool written = file && gzwrite(file, memory + of->rom_end - size, size) > 0;
    if (gzclose(file) == Z_OK && written)
        return true;
    fprintf(stderr, "romgen: cannot write %s: %s\n", path,
            fits ? strerror(errno) : "path too long");
    return false;
}

int main(int argc, char **argv)
{
    if (argc < 2 || argc > 3 || argv[1][0] == '-') {
        fputs("usage: romgen FOLDER [ROOT]\n"
              "Writes each family's ROM image into FOLDER, from Debian's font packages as\n"
              "installed, or as unpacked under ROOT.\n",
              stderr);
        return EXIT_USAGE;
    }
    workshop shop = {.root = argc == 3 ? argv[2] : ""};
    if (FT_Init_FreeType(&shop.freetype)) {
        fputs("romgen: cannot start FreeType\n", stderr);
        return EXIT_FAILURE;
    }

    /* All are built before any is written, so that a missing font leaves the old set whole. */
    static uint8_t memories[FAMILY_COUNT][ADDRESS_SPACE];
    for (family_id id = 0; id < FAMILY_COUNT; id++)
        image_build(&shop, family_get(id), memories[id]);
    FT_Done_FreeType(shop.freetype);

    for (family_id id = 0; id < FAMILY_COUNT; id++)
        if (!write_image(argv[1], family_get(id), memories[id]))
            return EXIT_FAILURE;
    return EXIT_SUCCESS;
}
