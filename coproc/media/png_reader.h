/* A PNG, decoded into RAM_G as its bytes arrive.
 *
 * Not modelled: what the chip leaves in its scratch area, or when; and the failures that users
 * report with ICC profiles. */
#ifndef COPROC_MEDIA_PNG_READER_H
#define COPROC_MEDIA_PNG_READER_H

#include "coproc/media/image.h"
#include "coproc/media/input.h"

typedef struct png_reader png_reader;

/* `im` holds the address; the reader fills in the rest. Faults and returns NULL if memory ran
 * out. */
png_reader *png_reader_create(coproc *cp, image *im);
void png_reader_destroy(png_reader *r);

/* Takes bytes up to the end of the file. */
read_status png_reader_feed(png_reader *r, input *in);

/* Whether the last byte of the last checksum is all that has not come. */
bool png_reader_lacks_one_byte(const png_reader *r);

#endif
