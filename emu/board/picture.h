/* Pictures in PNG files. */
#ifndef EMU_BOARD_PICTURE_H
#define EMU_BOARD_PICTURE_H

#include <stdbool.h>
#include <stdint.h>

enum {
    PICTURE_MAX_SIDE = 8192,
    PICTURE_ERROR_SIZE = 160
};

typedef struct {
    uint32_t *pixels; /* 0xAARRGGBB; the caller frees them */
    int width, height;
} picture_file;

/* Reads a PNG of any colour type and depth as its stored values, without gamma or profile. On
 * failure `error` holds the cause. */
bool picture_read(const char *path, picture_file *picture, char error[PICTURE_ERROR_SIZE]);

/* Writes opaque RGB, whole or not at all. The same pixels give the same bytes. */
bool picture_write(const char *path, const uint32_t *pixels, int width, int height,
                   char error[PICTURE_ERROR_SIZE]);

/* The same for a picture that is kept: slower and smaller, and with alpha if any pixel has it. */
bool picture_save(const char *path, const picture_file *picture, char error[PICTURE_ERROR_SIZE]);

#endif
