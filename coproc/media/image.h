/* A bitmap on its way into RAM_G, from a decoder or a snapshot.
 *
 * Not modelled: the harm that an image does beyond the first MiB of the address space. */
#ifndef COPROC_MEDIA_IMAGE_H
#define COPROC_MEDIA_IMAGE_H

#include "coproc/command.h"

#define CURE_SEND_WHOLE "send every byte of the file once, in order, and never overfill the FIFO"

typedef struct {
    uint32_t address; /* of the palette, if there is one, which the pixels follow */
    uint32_t palette_size;
    uint32_t format, width, height;
    uint32_t lines_done;
} image;

uint32_t image_stride(const image *im);
uint32_t image_end(const image *im);

/* Faults and returns false for a size that no RAM_G comes near to holding. */
bool image_size_is_sane(coproc *cp, uint32_t width, uint32_t height);

/* Warns if the image is badly placed. For when its format and size are known. */
void image_check_place(coproc *cp, const image *im);

void image_store_palette(coproc *cp, const image *im, const uint8_t *entries);
void image_store_line(coproc *cp, image *im, const uint8_t *pixels);

/* Appends the words that describe it to the current handle, zoomed to fit the screen if asked.
 * Returns the size at which it will be drawn. */
point image_describe(coproc *cp, const image *im, bool fullscreen);

/* The fault for a failed allocation. */
void image_lacks_memory(coproc *cp);

#endif
