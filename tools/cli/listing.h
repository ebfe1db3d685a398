/* Exported words, and the two forms in which they are written. */
#ifndef TOOLS_CLI_LISTING_H
#define TOOLS_CLI_LISTING_H

#include "emu/board/files.h"

enum {
    LISTING_MAX_SIZE = 64 << 20,
    LISTING_NAME_SIZE = 128
};

typedef struct {
    uint8_t *bytes; /* low byte first; the caller frees them */
    size_t size, room;
    int failure; /* an errno value, once bytes have been lost */

    char name[LISTING_NAME_SIZE]; /* of the C array */
    const char *part;
    int width, height;
    bool is_list; /* display-list words, not coprocessor words */
} listing;

void listing_add(void *self, const void *bytes, size_t size);

/* Names the array after a file and, unless NULL, a screen. */
void listing_name_after(listing *l, const char *path, const char *screen);

file_filler listing_write_binary, listing_write_c;

#endif
