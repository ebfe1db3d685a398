/* Exported words, and the two forms in which they are written. */
#ifndef TOOLS_CLI_EXPORTED_H
#define TOOLS_CLI_EXPORTED_H

#include "emu/board/files.h"

enum {
    EXPORTED_MAX_SIZE = 64 << 20,
    EXPORTED_NAME_SIZE = 128
};

typedef struct {
    uint8_t *bytes; /* low byte first; the caller frees them */
    size_t size, room;
    int failure; /* an errno value, once bytes have been lost */

    char name[EXPORTED_NAME_SIZE]; /* of the C array */
    const char *part;
    int width, height;
    bool is_list; /* display-list words, not coprocessor words */
} exported;

void exported_add(void *self, const void *bytes, size_t size);

/* Names the array after a file and, unless NULL, a screen. */
void exported_name_after(exported *e, const char *path, const char *screen);

file_filler exported_write_binary, exported_write_c;

#endif
