/* A baseline JPEG, decoded as its bytes arrive. */
#ifndef COPROC_MEDIA_JPEG_READER_H
#define COPROC_MEDIA_JPEG_READER_H

#include "coproc/media/image.h"
#include "coproc/media/input.h"

typedef struct jpeg_reader jpeg_reader;

/* `im` holds the address and FORMAT_L8 or FORMAT_RGB565; the reader fills in the rest.
 * Faults and returns NULL if memory ran out. */
jpeg_reader *jpeg_reader_create(coproc *cp, image *im);
void jpeg_reader_destroy(jpeg_reader *r);

/* Takes bytes up to the end of the file. Writes no pixels. */
read_status jpeg_reader_feed(jpeg_reader *r, input *in);

/* Whether the last byte of the end marker is all that has not come. */
bool jpeg_reader_lacks_one_byte(jpeg_reader *r);

/* Says that no more will come. READ_DONE if the image is whole. */
read_status jpeg_reader_end(jpeg_reader *r);

/* Writes the next band of lines to RAM_G. False if none is ready. */
bool jpeg_reader_store_band(jpeg_reader *r);

#endif
