/* Files for the media tests: made by the libraries on the spot, or clips made by ffmpeg. */
#ifndef TESTS_COPROC_MEDIA_FILES_H
#define TESTS_COPROC_MEDIA_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    FILE_CAPACITY = 1 << 15,
    ART_WIDTH = 45, /* neither is a whole number of blocks */
    ART_HEIGHT = 38,
    ART_PIXELS = ART_WIDTH * ART_HEIGHT,
    ART_COLORS = 200,
};

typedef struct {
    uint8_t bytes[FILE_CAPACITY];
    size_t size;
} file;

/* The picture in every image file. */
uint8_t art_sample(int x, int y, int channel);

/* All zero is a baseline colour file with full chroma. */
typedef struct {
    int across, down; /* luma samples for each of chroma */
    int restart_interval;
    bool grey, cmyk, progressive, separate_scans;
    bool thumbnail; /* an EXIF segment with markers inside it */
} jpeg_style;

file file_jpeg(jpeg_style style);

/* Entry i of a palette is art_sample(i, 0, ...), and a pixel's index is channel 0 % ART_COLORS. */
typedef struct {
    int color_type, depth;
    bool interlaced;
    int alpha_count; /* entries of a palette that have an alpha */
} png_style;

file file_png(png_style style);
file file_zlib(const uint8_t *data, size_t size, int level);

/* Five frames of 32 x 16 pixels at 10 a second, and half a second of a 500 Hz tone at an eighth of
 * full scale. Frame n is flat, with red 60 n, green 128 and blue 240 - 60 n. Each was made by
 *
 *   ffmpeg -f lavfi -i "color=s=32x16:r=10:d=0.5,format=rgb24,geq=r=N*60:g=128:b=240-N*60"
 *          -f lavfi -i "sine=f=500:r=8000:d=0.5"
 *          -c:v mjpeg -pix_fmt yuvj420p -q:v 2 -c:a CODING -bitexact CODING.avi */
file file_clip(const char *coding);

/* Where these bytes first occur. */
uint8_t *file_find(file *f, const char *bytes);

#endif
