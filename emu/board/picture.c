#include "emu/board/picture.h"

#include "emu/board/files.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static bool explain(char *error, const char *cause)
{
    snprintf(error, PICTURE_ERROR_SIZE, "%s", cause);
    return false;
}

static void on_error(png_structp png, png_const_charp message)
{
    char *error = png_get_error_ptr(png);
    if (error)
        snprintf(error, PICTURE_ERROR_SIZE, "the PNG is damaged or cut short (%s)", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void ask_for_rgba(png_structp png)
{
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
}

static bool decode(png_structp png, png_infop info, picture_file *picture, char *error)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_read_info(png, info);
    size_t width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE) {
        snprintf(error, PICTURE_ERROR_SIZE, "the picture is %zux%zu, and the limit is %d each way",
                 width, height, PICTURE_MAX_SIDE);
        return false;
    }
    ask_for_rgba(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    *picture = (picture_file){calloc(width * height, 4), (int)width, (int)height};
    if (!picture->pixels)
        return explain(error, strerror(ENOMEM));
    while (passes--)
        for (size_t y = 0; y < height; y++)
            png_read_row(png, (png_bytep)(picture->pixels + y * width), NULL);
    png_read_end(png, NULL);

    for (size_t i = 0; i < width * height; i++) {
        const uint8_t *rgba = (const uint8_t *)&picture->pixels[i];
        picture->pixels[i] = (uint32_t)rgba[3] << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2];
    }
    return true;
}

static bool read_stream(FILE *from, picture_file *picture, char *error)
{
    uint8_t signature[8] = {0};
    size_t size = fread(signature, 1, sizeof signature, from);
    if (ferror(from))
        return explain(error, strerror(errno));
    if (memcmp(signature, "version ", sizeof signature) == 0)
        return explain(error, "this is a Git LFS pointer, not a PNG; run `git lfs pull`");
    if (png_sig_cmp(signature, 0, sizeof signature) != 0)
        return explain(error, size ? "this is not a PNG file" : "the file is empty");

    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, from);
    png_set_sig_bytes(png, sizeof signature);
    bool good = info ? decode(png, info, picture, error) : explain(error, strerror(ENOMEM));
    png_destroy_read_struct(&png, &info, NULL);
    return good;
}

bool picture_read(const char *path, picture_file *picture, char error[PICTURE_ERROR_SIZE])
{
    *picture = (picture_file){0};
    FILE *from = fopen(path, "rbe");
    if (!from)
        return explain(error, strerror(errno));
    bool good = read_stream(from, picture, error);
    fclose(from);
    if (!good) {
        free(picture->pixels);
        *picture = (picture_file){0};
    }
    return good;
}

typedef struct {
    const uint32_t *pixels;
    int width, height, channels;
    bool compact;
} source;

static bool encode(png_structp png, png_infop info, const source *from, uint8_t *row)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, info, from->width, from->height, 8,
                 from->channels == 4 ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    /* Screens are mostly flat, so run lengths are the fastest way, and no filter the smallest. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, from->compact ? PNG_FILTER_NONE : PNG_FILTER_UP);
    png_set_compression_strategy(png, from->compact ? Z_DEFAULT_STRATEGY : Z_RLE);
    png_write_info(png, info);
    const uint32_t *pixel = from->pixels;
    for (int y = 0; y < from->height; y++) {
        size_t step = from->channels;
        for (uint8_t *to = row, *end = row + step * from->width; to < end; to += step) {
            uint32_t color = *pixel++;
            to[0] = (uint8_t)(color >> 16);
            to[1] = (uint8_t)(color >> 8);
            to[2] = (uint8_t)color;
            to[3] = (uint8_t)(color >> 24); /* in RGB, the next pixel overwrites it */
        }
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

static bool write_stream(FILE *to, void *self)
{
    const source *from = self;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    uint8_t *row = calloc(from->width, 4);
    png_init_io(png, to);
    bool good = info && row && encode(png, info, from, row);
    png_destroy_write_struct(&png, &info);
    free(row);
    return good;
}

static bool write_file(const char *path, source from, char *error)
{
    int failure = file_write_whole(path, write_stream, &from);
    return !failure || explain(error, strerror(failure));
}

bool picture_write(const char *path, const uint32_t *pixels, int width, int height,
                   char error[PICTURE_ERROR_SIZE])
{
    return write_file(path, (source){pixels, width, height, 3, false}, error);
}

bool picture_save(const char *path, const picture_file *picture, char error[PICTURE_ERROR_SIZE])
{
    source from = {picture->pixels, picture->width, picture->height, 3, true};
    for (int i = 0; i < from.width * from.height; i++)
        from.channels = from.pixels[i] >> 24 == 0xFF ? from.channels : 4;
    return write_file(path, from, error);
}
