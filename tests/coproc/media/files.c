#include "tests/coproc/media/files.h"

#include "tests/support/suite.h"

#include <png.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include <jpeglib.h>

uint8_t art_sample(int x, int y, int channel)
{
    static const int slopes[4][2] = {{5, 1}, {-2, 4}, {3, -6}, {7, 7}};
    return (uint8_t)(20 + x * slopes[channel][0] + y * slopes[channel][1] + x * y % 7);
}

static void draw_row(uint8_t *row, int y, int channels)
{
    for (int i = 0; i < ART_WIDTH * channels; i++)
        row[i] = art_sample(i / channels, y, i % channels);
}

static void set_jpeg_style(j_compress_ptr info, jpeg_style style)
{
    static const jpeg_scan_info scans[] = {
        {1, {0}, 0, 63, 0, 0}, {1, {1}, 0, 63, 0, 0}, {1, {2}, 0, 63, 0, 0}};
    info->image_width = ART_WIDTH;
    info->image_height = ART_HEIGHT;
    info->input_components = style.grey ? 1 : 3 + style.cmyk;
    info->in_color_space = style.grey ? JCS_GRAYSCALE : style.cmyk ? JCS_CMYK : JCS_RGB;
    jpeg_set_defaults(info);
    jpeg_set_quality(info, 95, TRUE);
    info->comp_info[0].h_samp_factor = style.across ? style.across : 1;
    info->comp_info[0].v_samp_factor = style.down ? style.down : 1;
    info->restart_interval = style.restart_interval;
    if (style.progressive)
        jpeg_simple_progression(info);
    if (style.separate_scans) {
        info->scan_info = scans;
        info->num_scans = 3;
    }
}

file file_jpeg(jpeg_style style)
{
    file f;
    struct jpeg_compress_struct info;
    struct jpeg_error_mgr errors;
    info.err = jpeg_std_error(&errors);
    jpeg_create_compress(&info);
    unsigned char *out = f.bytes;
    unsigned long size = sizeof f.bytes;
    jpeg_mem_dest(&info, &out, &size);
    set_jpeg_style(&info, style);
    jpeg_start_compress(&info, TRUE);
    if (style.thumbnail)
        jpeg_write_marker(&info, JPEG_APP0 + 1, (const JOCTET *)"Exif\xFF\xD8\xFF\xC2\xFF\xD9", 10);
    for (int y = 0; y < ART_HEIGHT; y++) {
        uint8_t row[4 * ART_WIDTH];
        draw_row(row, y, info.input_components);
        jpeg_write_scanlines(&info, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&info);
    jpeg_destroy_compress(&info);
    ck_assert(out == f.bytes);
    f.size = size;
    return f;
}

static void append(png_structp png, png_bytep bytes, size_t size)
{
    file *f = png_get_io_ptr(png);
    ck_assert_uint_le(f->size + size, sizeof f->bytes);
    memcpy(f->bytes + f->size, bytes, size);
    f->size += size;
}

static void set_palette(png_structp png, png_infop info, int alpha_count)
{
    png_color colors[ART_COLORS];
    png_byte alphas[ART_COLORS];
    for (int i = 0; i < ART_COLORS; i++) {
        colors[i] = (png_color){art_sample(i, 0, 0), art_sample(i, 0, 1), art_sample(i, 0, 2)};
        alphas[i] = art_sample(i, 0, 3);
    }
    png_set_PLTE(png, info, colors, ART_COLORS);
    if (alpha_count)
        png_set_tRNS(png, info, alphas, alpha_count, NULL);
}

file file_png(png_style style)
{
    file f = {.size = 0};
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &f, append, NULL);
    png_set_compression_buffer_size(png, 100); /* for several IDAT chunks */
    png_set_IHDR(png, info, ART_WIDTH, ART_HEIGHT, style.depth ? style.depth : 8, style.color_type,
                 style.interlaced, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
    png_set_gAMA_fixed(png, info, 100000); /* which the chip ignores */
    bool indexed = style.color_type == PNG_COLOR_TYPE_PALETTE;
    if (indexed)
        set_palette(png, info, style.alpha_count);
    png_write_info(png, info);
    for (int passes = png_set_interlace_handling(png); passes; passes--)
        for (int y = 0; y < ART_HEIGHT; y++) {
            uint8_t row[8 * ART_WIDTH] = {0};
            draw_row(row, y, png_get_channels(png, info));
            for (int x = 0; indexed && x < ART_WIDTH; x++)
                row[x] %= ART_COLORS;
            png_write_row(png, row);
        }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    return f;
}

file file_zlib(const uint8_t *data, size_t size, int level)
{
    file f;
    uLongf packed = sizeof f.bytes;
    ck_assert_int_eq(compress2(f.bytes, &packed, data, size, level), Z_OK);
    f.size = packed;
    return f;
}

file file_clip(const char *coding)
{
    char path[sizeof CLIPS + 32];
    snprintf(path, sizeof path, "%s/%s.avi", CLIPS, coding);
    FILE *in = fopen(path, "rb");
    ck_assert_msg(in, "cannot open %s", path);
    file f;
    f.size = fread(f.bytes, 1, sizeof f.bytes, in);
    fclose(in);
    return f;
}

uint8_t *file_find(file *f, const char *bytes)
{
    size_t at = 0, size = strlen(bytes);
    while (at + size <= f->size && memcmp(f->bytes + at, bytes, size) != 0)
        at++;
    ck_assert_uint_le(at + size, f->size);
    return f->bytes + at;
}
