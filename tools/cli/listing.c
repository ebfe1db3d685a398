#include "tools/cli/listing.h"

#include "emu/board/bytes.h"
#include "emu/board/files.h"

#include <ctype.h>
#include <errno.h>
#include <eveline/inspect.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    WORDS_PER_LINE = 6
};

void listing_add(void *self, const void *bytes, size_t size)
{
    listing *l = self;
    if (size > LISTING_MAX_SIZE - l->size)
        l->failure = EFBIG;
    if (l->failure || !size)
        return;
    if (l->size + size > l->room) {
        size_t room = 2 * (l->size + size);
        uint8_t *larger = realloc(l->bytes, room);
        if (!larger) {
            l->failure = ENOMEM;
            return;
        }
        l->bytes = larger;
        l->room = room;
    }
    memcpy(l->bytes + l->size, bytes, size);
    l->size += size;
}

/* The ending also keeps the name apart from C's own, such as main or switch. */
void listing_name_after(listing *l, const char *path, const char *screen)
{
    enum {
        LONGEST_PART = 50
    };
    const char *stem = file_name_of(path);
    size_t length = strcspn(stem, ".");
    snprintf(l->name, sizeof l->name, "%s%.*s%s%.*s_%s", isalpha((uint8_t)*stem) ? "" : "screen_",
             length < LONGEST_PART ? (int)length : LONGEST_PART, stem, screen ? "_" : "",
             LONGEST_PART, screen ? screen : "", l->is_list ? "list" : "commands");
    for (char *c = l->name; *c; c++)
        if (!isalnum((uint8_t)*c))
            *c = '_';
}

bool listing_write_binary(FILE *to, void *self)
{
    const listing *l = self;
    fwrite(l->bytes, 1, l->size, to);
    return true;
}

bool listing_write_c(FILE *to, void *self)
{
    const listing *l = self;
    size_t count = l->size / 4;
    fprintf(to,
            "/* Written by `eveline export` for the %s, at %dx%d.\n * %s */\n"
            "#include <stdint.h>\n\nstatic const uint32_t %s[%zu] = {",
            l->part, l->width, l->height,
            l->is_list ? "Copy these words to RAM_G, each low byte first, for CMD_APPEND."
                       : "Send these words to the command FIFO, each low byte first.",
            l->name, count);
    for (size_t i = 0; i < count; i++) {
        uint32_t word = bytes_get(l->bytes + 4 * i, 4);
        fprintf(to, "%s0x%08" PRIX32 ",", l->is_list || i % WORDS_PER_LINE == 0 ? "\n    " : " ",
                word);
        if (l->is_list) {
            char spelling[80];
            eveline_disassemble(l->part, word, spelling, sizeof spelling);
            fprintf(to, " /* %s */", spelling);
        }
    }
    fputs("\n};\n", to);
    return true;
}
