/* The gzip files of rom/images, which embed.cmake turns into arrays at build time. */
#ifndef ROM_IMAGES_H
#define ROM_IMAGES_H

#include "core/part.h"

typedef struct {
    const uint8_t *bytes;
    uint32_t size;
} packed_image;

extern const packed_image rom_images[FAMILY_COUNT];

#endif
