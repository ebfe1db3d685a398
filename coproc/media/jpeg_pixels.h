/* From a JPEG's coefficients to pixels. This half of the decoder is ours, because the library
 * rounds unlike the chip, and its vector and scalar code may disagree when coefficients overflow.
 *
 * Not modelled: the coarser arithmetic of FT80x. */
#ifndef COPROC_MEDIA_JPEG_PIXELS_H
#define COPROC_MEDIA_JPEG_PIXELS_H

#include <stddef.h>
#include <stdint.h>

/* One block, in natural order, to 8 x 8 samples. */
void jpeg_block_to_samples(const int16_t coefficients[64], const uint16_t steps[64],
                           uint8_t *samples, size_t stride);

/* A line of Y, Cb and Cr samples to RGB565. */
void jpeg_samples_to_rgb565(const uint8_t *const line[3], uint32_t width, uint8_t *out);

#endif
