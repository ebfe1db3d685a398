/* The display list on show, as text or JSON. docs/listing.md describes both. */
#ifndef EMU_BOARD_LISTING_H
#define EMU_BOARD_LISTING_H

#include <eveline/eveline.h>
#include <stdio.h>

typedef struct {
    eveline *chip;      /* which has scanned out a frame */
    const char *source; /* the file whose lines the marks are */
    bool json;
} listing;

/* A file_filler. */
bool listing_write(FILE *to, void *self);

#endif
