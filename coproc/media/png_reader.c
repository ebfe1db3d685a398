/* We walk the chunks, to find where the file ends and to pass on only what the chip heeds, which
 * also bounds what libpng may allocate. */
#include "coproc/media/png_reader.h"

#include "core/bits.h"
#include "gpu/pack.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum {
    HEAD_SIZE = 8, /* of a chunk, and of the signature */
    CRC_SIZE = 4,
    MAX_TABLE_SIZE = 3 * PNG_MAX_PALETTE_LENGTH, /* of a chunk other than IDAT that matters */
};

struct png_reader {
    png_structp png;
    png_infop info;
    coproc *cp;
    image *image;

    bool past_signature, in_body;
    uint8_t head[HEAD_SIZE];
    uint32_t have, length;
    int color_type;
    uint8_t *pixels;
    bool faulted;
};

static read_status reject(png_reader *r, const char *cause)
{
    coproc_fault(r->cp, DIAG_CORRUPT_DATA, CURE_SEND_WHOLE,
                 "the PNG of CMD_LOADIMAGE is damaged or cut short (%s)", cause);
    return READ_FAILED;
}

static void escape(png_structp png, const char *cause)
{
    png_reader *r = png_get_error_ptr(png);
    if (!r->faulted)
        reject(r, cause);
    png_longjmp(png, 1);
}

static void ignore(png_structp png, const char *warning)
{
    (void)png;
    (void)warning;
}

static bool is_supported(png_reader *r)
{
    int depth = png_get_bit_depth(r->png, r->info);
    if (png_get_interlace_type(r->png, r->info) != PNG_INTERLACE_NONE)
        coproc_fault(r->cp, DIAG_IMAGE_UNSUPPORTED, "save it without interlacing",
                     "CMD_LOADIMAGE was given an interlaced PNG, which the chip cannot decode");
    else if (depth != 8)
        coproc_fault(r->cp, DIAG_IMAGE_UNSUPPORTED,
                     "save it with a bit depth of 8, and keep optimisers from reducing that",
                     "CMD_LOADIMAGE was given a PNG of bit depth %d; the chip decodes only 8",
                     depth);
    else if (r->color_type == PNG_COLOR_TYPE_GRAY_ALPHA)
        coproc_fault(r->cp, DIAG_IMAGE_UNSUPPORTED, "save it as RGBA, or as grey without alpha",
                     "CMD_LOADIMAGE was given a grey PNG with alpha, which the chip cannot decode");
    else
        return image_size_is_sane(r->cp, r->image->width, r->image->height);
    return false;
}

static void store_palette(png_reader *r)
{
    png_colorp colors = NULL;
    png_bytep alphas = NULL;
    int count = 0, alpha_count = 0;
    png_get_PLTE(r->png, r->info, &colors, &count);
    png_get_tRNS(r->png, r->info, &alphas, &alpha_count, NULL);
    uint8_t entries[2 * PNG_MAX_PALETTE_LENGTH];
    for (int i = 0; i < count; i++) {
        png_color c = colors[i];
        store16(&entries[2 * i],
                alpha_count ? pack_argb4(i < alpha_count ? alphas[i] : 255, c.red, c.green, c.blue)
                            : pack_rgb565(c.red, c.green, c.blue));
    }
    r->image->format = alpha_count ? FORMAT_PALETTED4444 : FORMAT_PALETTED565;
    r->image->palette_size = 2 * count;
    image_store_palette(r->cp, r->image, entries);
}

static void begin_image(png_structp png, png_infop info)
{
    png_reader *r = png_get_progressive_ptr(png);
    image *im = r->image;
    im->width = png_get_image_width(png, info);
    im->height = png_get_image_height(png, info);
    r->color_type = png_get_color_type(png, info);
    r->faulted = !is_supported(r);
    if (r->faulted)
        png_error(png, "refused");
    if (r->color_type == PNG_COLOR_TYPE_PALETTE)
        store_palette(r);
    else if (r->color_type == PNG_COLOR_TYPE_GRAY)
        im->format = FORMAT_L8;
    else
        im->format = r->color_type == PNG_COLOR_TYPE_RGB ? FORMAT_RGB565 : FORMAT_ARGB4;
    image_check_place(r->cp, im);
    r->pixels = png_malloc(png, image_stride(im));
    png_start_read_image(png);
}

static void store_row(png_structp png, png_bytep row, png_uint_32 number, int pass)
{
    (void)number;
    (void)pass;
    png_reader *r = png_get_progressive_ptr(png);
    image *im = r->image;
    const uint8_t *pixels = r->pixels;
    if (im->format == FORMAT_RGB565)
        for (size_t x = 0; x < im->width; x++, row += 3)
            store16(r->pixels + 2 * x, pack_rgb565(row[0], row[1], row[2]));
    else if (im->format == FORMAT_ARGB4)
        for (size_t x = 0; x < im->width; x++, row += 4)
            store16(r->pixels + 2 * x, pack_argb4(row[3], row[0], row[1], row[2]));
    else
        pixels = row;
    image_store_line(r->cp, im, pixels);
    coproc_charge(r->cp, WORK_PNG_PIXEL, im->width);
}

png_reader *png_reader_create(coproc *cp, image *im)
{
    png_reader *r = malloc(sizeof *r);
    if (r) {
        *r = (png_reader){.cp = cp, .image = im, .faulted = true};
        r->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, r, escape, ignore);
        r->info = png_create_info_struct(r->png);
    }
    if (!r || !r->info) {
        png_reader_destroy(r);
        image_lacks_memory(cp);
        return NULL;
    }
    r->faulted = false;
    png_set_user_limits(r->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours are lower */
    /* With a window smaller than a file needs, zlib fails or not by how the bytes are sliced. */
    png_set_option(r->png, PNG_MAXIMUM_INFLATE_WINDOW, PNG_OPTION_ON);
    png_set_progressive_read_fn(r->png, r, begin_image, store_row, NULL);
    return r;
}

void png_reader_destroy(png_reader *r)
{
    if (!r)
        return;
    png_free(r->png, r->pixels);
    png_destroy_read_struct(&r->png, &r->info, NULL);
    free(r);
}

static read_status decode(png_reader *r, uint8_t *bytes, size_t size)
{
    if (setjmp(png_jmpbuf(r->png)))
        return READ_FAILED;
    png_process_data(r->png, r->info, bytes, size);
    return READ_MORE;
}

static bool chunk_is(const png_reader *r, const char *type)
{
    return !memcmp(r->head + 4, type, 4);
}

static bool is_table(const png_reader *r)
{
    bool named = chunk_is(r, "IHDR") || chunk_is(r, "PLTE") || chunk_is(r, "tRNS");
    return named && !r->pixels;
}

static bool chunk_matters(const png_reader *r)
{
    return is_table(r) || chunk_is(r, "IDAT");
}

static bool has_name(const png_reader *r)
{
    for (int i = 4; i < HEAD_SIZE; i++)
        if ((r->head[i] | 0x20) < 'a' || (r->head[i] | 0x20) > 'z')
            return false;
    return true;
}

static read_status take_head(png_reader *r)
{
    r->have = 0;
    if (!r->past_signature) {
        r->past_signature = true;
        return decode(r, r->head, HEAD_SIZE);
    }
    uint32_t length = png_get_uint_32(r->head);
    if (!has_name(r) || length > (is_table(r) ? MAX_TABLE_SIZE : PNG_UINT_31_MAX))
        return reject(r, "a chunk has no proper name or length");
    if (chunk_is(r, "IEND") && (!r->pixels || r->image->lines_done < r->image->height))
        return reject(r, "it ends before its picture does");
    r->length = length + CRC_SIZE;
    r->in_body = true;
    return chunk_matters(r) ? decode(r, r->head, HEAD_SIZE) : READ_MORE;
}

static read_status take_body(png_reader *r, input *in)
{
    size_t first = in->taken;
    bool complete = input_gather(in, NULL, &r->have, r->length);
    if (complete) {
        r->in_body = false;
        r->have = 0;
    }
    if (chunk_matters(r))
        return decode(r, in->bytes + first, in->taken - first);
    return complete && chunk_is(r, "IEND") ? READ_DONE : READ_MORE;
}

read_status png_reader_feed(png_reader *r, input *in)
{
    read_status status = READ_MORE;
    while (status == READ_MORE && in->taken < in->size) {
        if (r->in_body)
            status = take_body(r, in);
        else if (input_gather(in, r->head, &r->have, HEAD_SIZE))
            status = take_head(r);
    }
    return status;
}

bool png_reader_lacks_one_byte(const png_reader *r)
{
    return r->in_body && chunk_is(r, "IEND") && r->have + 1 == r->length;
}
