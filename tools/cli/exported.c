#include "tools/cli/exported.h"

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

void exported_add(void *self, const void *bytes, size_t size)
{
    exported *e = self;
    if (size > EXPORTED_MAX_SIZE - e->size)
        e->failure = EFBIG;
    if (e->failure || !size)
        return;
    if (e->size + size > e->room) {
        size_t room = 2 * (e->size + size);
        uint8_t *larger = realloc(e->bytes, room);
        if (!larger) {
            e->failure = ENOMEM;
            return;
        }
        e->bytes = larger;
        e->room = room;
    }
    memcpy(e->bytes + e->size, bytes, size);
    e->size += size;
}

/* The ending also keeps the name apart from C's own, such as main or switch. */
void exported_name_after(exported *e, const char *path, const char *screen)
{
    enum {
        LONGEST_PART = 50
    };
    const char *stem = file_name_of(path);
    size_t length = strcspn(stem, ".");
    snprintf(e->name, sizeof e->name, "%s%.*s%s%.*s_%s", isalpha((uint8_t)*stem) ? "" : "screen_",
             length < LONGEST_PART ? (int)length : LONGEST_PART, stem, screen ? "_" : "",
             LONGEST_PART, screen ? screen : "", e->is_list ? "list" : "commands");
    for (char *c = e->name; *c; c++)
        if (!isalnum((uint8_t)*c))
            *c = '_';
}

bool exported_write_binary(FILE *to, void *self)
{
    const exported *e = self;
    fwrite(e->bytes, 1, e->size, to);
    return true;
}

bool exported_write_c(FILE *to, void *self)
{
    const exported *e = self;
    size_t count = e->size / 4;
    fprintf(to,
            "/* Written by `eveline export` for the %s, at %dx%d.\n * %s */\n"
            "#include <stdint.h>\n\nstatic const uint32_t %s[%zu] = {",
            e->part, e->width, e->height,
            e->is_list ? "Copy these words to RAM_G, each low byte first, for CMD_APPEND."
                       : "Send these words to the command FIFO, each low byte first.",
            e->name, count);
    for (size_t i = 0; i < count; i++) {
        uint32_t word = bytes_get(e->bytes + 4 * i, 4);
        fprintf(to, "%s0x%08" PRIX32 ",", e->is_list || i % WORDS_PER_LINE == 0 ? "\n    " : " ",
                word);
        if (e->is_list) {
            char spelling[80];
            eveline_disassemble(e->part, word, spelling, sizeof spelling);
            fprintf(to, " /* %s */", spelling);
        }
    }
    fputs("\n};\n", to);
    return true;
}
