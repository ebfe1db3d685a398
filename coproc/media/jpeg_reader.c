/* We walk the markers, to find where the file ends and to pass on only what the chip heeds.
 * libjpeg-turbo parses the tables and decodes the coefficients, suspending when it runs dry. */
#include "coproc/media/jpeg_reader.h"

#include "coproc/media/jpeg_pixels.h"
#include "core/bits.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#define CURE_BASELINE "save it as a baseline JPEG, for example with `jpegtran -optimize`"

enum {
    MARKER = 0xFF,
    SOF_BASELINE = 0xC0,
    SOF_PROGRESSIVE = 0xC2,
    DHT = 0xC4,
    SOF_LAST = 0xCF,
    RST_LAST = JPEG_RST0 + 7,
    SOI = 0xD8,
    SOS = 0xDA,
    DQT = 0xDB,
    DRI = 0xDD,
};

enum {
    MAX_KEPT = 1 << 24, /* bytes of tables and coefficients */
    MAX_TRIALS = 64,
    READ_AHEAD_BLOCKS = 32, /* the library looks 64 bits ahead, and a block takes at least 2 */
    COMPONENTS = 3,
};

typedef enum {
    AT_START,
    AT_GAP, /* between segments, or among the coefficients */
    AT_CODE,
    AT_LENGTH,
    AT_BODY,
} place;

typedef struct {
    struct jpeg_decompress_struct info; /* first, so that the library's pointer is ours too */
    struct jpeg_error_mgr errors;
    jmp_buf escape;
} decoder;

struct jpeg_reader {
    decoder decoder; /* first, likewise */
    struct jpeg_source_mgr source;
    coproc *cp;
    image *image;

    place place;
    uint8_t code, field[2];
    uint32_t have, length;
    bool in_scan, scanned;
    uint8_t *kept;
    size_t kept_size, capacity;
    int trials;

    bool started, whole;
    jvirt_barray_ptr (*request_array)(j_common_ptr, int, boolean, JDIMENSION, JDIMENSION,
                                      JDIMENSION);
    jvirt_barray_ptr coefficients[COMPONENTS];
    int arrays;
    uint32_t bands_stored;
    size_t stride;                                   /* of `samples` */
    uint8_t *samples[COMPONENTS], *line[COMPONENTS]; /* a band as coded; a line at full width */
    uint8_t *pixels;
};

static void escape(j_common_ptr info)
{
    longjmp(((decoder *)info)->escape, 1);
}

/* Missing data is an error. A bad Huffman code is not, because the library notices one only when
 * it has little data in hand, and the outcome must not depend on that. */
static void heed_message(j_common_ptr info, int level)
{
    (void)level;
    if (info->err->msg_code == JWRN_HIT_MARKER || info->err->msg_code == JWRN_MUST_RESYNC)
        escape(info);
}

/* To be called after setjmp(). */
static void decoder_init(decoder *d)
{
    d->info.err = jpeg_std_error(&d->errors);
    d->errors.error_exit = escape;
    d->errors.emit_message = heed_message;
    jpeg_create_decompress(&d->info);
    d->info.mem->max_memory_to_use = 0; /* whatever the environment says */
}

static void do_nothing(j_decompress_ptr info)
{
    (void)info;
}

static boolean suspend(j_decompress_ptr info)
{
    (void)info;
    return FALSE;
}

/* The library returns its arrays only when they are full, but the chip shows what has come. */
static jvirt_barray_ptr note_array(j_common_ptr info, int pool, boolean zeroed, JDIMENSION width,
                                   JDIMENSION height, JDIMENSION band)
{
    jpeg_reader *r = (jpeg_reader *)info;
    return r->coefficients[r->arrays++] = r->request_array(info, pool, zeroed, width, height, band);
}

static bool attach_library(jpeg_reader *r)
{
    if (setjmp(r->decoder.escape))
        return false;
    decoder_init(&r->decoder);
    r->source = (struct jpeg_source_mgr){.init_source = do_nothing,
                                         .fill_input_buffer = suspend,
                                         .resync_to_restart = jpeg_resync_to_restart,
                                         .term_source = do_nothing};
    r->decoder.info.src = &r->source; /* it skips nothing: it never sees a segment to skip */
    r->request_array = r->decoder.info.mem->request_virt_barray;
    r->decoder.info.mem->request_virt_barray = note_array;
    return true;
}

jpeg_reader *jpeg_reader_create(coproc *cp, image *im)
{
    jpeg_reader *r = calloc(1, sizeof *r);
    if (!r || !attach_library(r)) {
        jpeg_reader_destroy(r);
        image_lacks_memory(cp);
        return NULL;
    }
    r->cp = cp;
    r->image = im;
    return r;
}

void jpeg_reader_destroy(jpeg_reader *r)
{
    if (!r)
        return;
    jpeg_destroy_decompress(&r->decoder.info);
    free(r->kept);
    free(r);
}

static read_status refuse(jpeg_reader *r, const char *cure, const char *what)
{
    coproc_fault(r->cp, DIAG_IMAGE_UNSUPPORTED, cure,
                 "%s was given %s; the chip decodes only baseline JPEG in grey or YCbCr",
                 r->cp->info->name, what);
    return READ_FAILED;
}

static read_status reject(jpeg_reader *r, const char *cause)
{
    coproc_fault(r->cp, DIAG_CORRUPT_DATA, CURE_SEND_WHOLE,
                 "the JPEG of %s is damaged or cut short (%s)", r->cp->info->name, cause);
    return READ_FAILED;
}

static read_status begin_scan(jpeg_reader *r)
{
    j_decompress_ptr info = &r->decoder.info;
    if (info->num_components != 1 && info->num_components != COMPONENTS)
        return refuse(r, "convert it to RGB and save it again", "a CMYK or two-channel JPEG");
    if (info->comps_in_scan != info->num_components)
        return refuse(r, CURE_BASELINE, "a JPEG with a scan for each channel");
    if (!image_size_is_sane(r->cp, info->image_width, info->image_height))
        return READ_FAILED;
    r->image->width = info->image_width;
    r->image->height = info->image_height;
    image_check_place(r->cp, r->image);

    size_t band = (size_t)info->max_v_samp_factor * DCTSIZE;
    r->stride = info->image_width + DCTSIZE;
    uint8_t *room = info->mem->alloc_large((j_common_ptr)info, JPOOL_IMAGE,
                                           (COMPONENTS * (band + 1) + 2) * r->stride);
    for (int i = 0; i < COMPONENTS; i++, room += (band + 1) * r->stride) {
        r->line[i] = memset(room, CENTERJSAMPLE, r->stride);
        r->samples[i] = room + r->stride;
    }
    r->pixels = room;
    r->started = true;
    return READ_MORE;
}

/* Lets the library go as far as it can with the bytes kept. */
static read_status decode(jpeg_reader *r)
{
    j_decompress_ptr info = &r->decoder.info;
    if (setjmp(r->decoder.escape)) {
        char cause[JMSG_LENGTH_MAX];
        info->err->format_message((j_common_ptr)info, cause);
        if (info->err->msg_code != JERR_OUT_OF_MEMORY)
            return reject(r, cause);
        image_lacks_memory(r->cp);
        return READ_FAILED;
    }
    if (!r->started && jpeg_read_header(info, TRUE) == JPEG_HEADER_OK &&
        begin_scan(r) == READ_FAILED)
        return READ_FAILED;
    if (r->started && !r->whole) {
        jpeg_read_coefficients(info);
        r->whole = info->input_iMCU_row == info->total_iMCU_rows;
    }
    return READ_MORE;
}

/* Makes room to keep all that one piece of input can add, and an end marker. */
static read_status reserve(jpeg_reader *r)
{
    size_t needed = r->kept_size + 2 * (size_t)INPUT_PIECE;
    if (needed <= r->capacity)
        return READ_MORE;
    if (needed > MAX_KEPT)
        return reject(r, "it has not ended after 16 MiB");
    size_t capacity = MIN(2 * needed, MAX_KEPT);
    uint8_t *kept = realloc(r->kept, capacity);
    if (!kept) {
        image_lacks_memory(r->cp);
        return READ_FAILED;
    }
    r->source.next_input_byte = kept + (r->kept_size - r->source.bytes_in_buffer);
    r->kept = kept;
    r->capacity = capacity;
    return READ_MORE;
}

static void keep(jpeg_reader *r, const uint8_t *bytes, size_t size)
{
    memcpy(r->kept + r->kept_size, bytes, size);
    r->kept_size += size;
    r->source.bytes_in_buffer += size;
}

static void keep_marker(jpeg_reader *r, uint8_t code)
{
    keep(r, (const uint8_t[]){MARKER, code}, 2);
}

static bool segment_matters(const jpeg_reader *r)
{
    return !r->scanned && (r->code == SOF_BASELINE || r->code == DHT || r->code == DQT ||
                           r->code == DRI || r->code == SOS);
}

static read_status end_scan(jpeg_reader *r)
{
    r->in_scan = false;
    r->scanned = true;
    keep_marker(r, JPEG_EOI);
    if (decode(r) == READ_FAILED)
        return READ_FAILED;
    return r->whole ? READ_MORE : reject(r, "it ends before its picture does");
}

static read_status take_code(jpeg_reader *r, uint8_t code)
{
    if (code == MARKER)
        return READ_MORE;
    r->place = AT_GAP;
    if (code == 0 || (code >= JPEG_RST0 && code <= RST_LAST)) {
        if (r->in_scan)
            keep_marker(r, code);
        return READ_MORE;
    }
    if (!r->scanned && (r->in_scan || code == JPEG_EOI) && end_scan(r) == READ_FAILED)
        return READ_FAILED;
    if (code == JPEG_EOI)
        return READ_DONE;
    if (code < SOF_BASELINE || code == SOI)
        return reject(r, "a marker is out of place");
    if (code == SOF_PROGRESSIVE)
        return refuse(r, CURE_BASELINE, "a progressive JPEG");
    if (code > SOF_BASELINE && code <= SOF_LAST && code != DHT)
        return refuse(r, "save it again as a baseline JPEG",
                      "an extended, lossless or arithmetic-coded JPEG");
    r->code = code;
    r->place = AT_LENGTH;
    r->have = 0;
    return READ_MORE;
}

static read_status take_length(jpeg_reader *r)
{
    r->length = (uint32_t)r->field[0] << 8 | r->field[1];
    if (r->length < sizeof r->field)
        return reject(r, "a segment has no length");
    if (segment_matters(r)) {
        keep_marker(r, r->code);
        keep(r, r->field, sizeof r->field);
    }
    r->place = AT_BODY;
    return READ_MORE;
}

/* The library sees each segment as soon as it is whole, so the first flaw is the one reported. */
static read_status take_body(jpeg_reader *r, input *in)
{
    size_t first = in->taken;
    bool complete = input_gather(in, NULL, &r->have, r->length);
    if (complete)
        r->place = AT_GAP;
    if (!segment_matters(r))
        return READ_MORE;
    keep(r, in->bytes + first, in->taken - first);
    r->in_scan = complete && r->code == SOS;
    return complete ? decode(r) : READ_MORE;
}

static void take_gap(jpeg_reader *r, input *in)
{
    const uint8_t *from = in->bytes + in->taken;
    const uint8_t *marker = memchr(from, MARKER, in->size - in->taken);
    size_t size = marker ? (size_t)(marker - from) : in->size - in->taken;
    if (r->in_scan)
        keep(r, from, size);
    in->taken += size + (marker != NULL);
    if (marker)
        r->place = AT_CODE;
}

static read_status take(jpeg_reader *r, input *in)
{
    switch (r->place) {
    case AT_START:
        if (!input_gather(in, r->field, &r->have, sizeof r->field))
            return READ_MORE;
        if (r->field[0] != MARKER || r->field[1] != SOI)
            return refuse(r, "send the file from its first byte",
                          "data that does not begin as a JPEG does");
        keep_marker(r, SOI);
        r->place = AT_GAP;
        return READ_MORE;
    case AT_GAP:
        take_gap(r, in);
        return READ_MORE;
    case AT_CODE:
        return take_code(r, in->bytes[in->taken++]);
    case AT_LENGTH:
        return input_gather(in, r->field, &r->have, sizeof r->field) ? take_length(r) : READ_MORE;
    default:
        return take_body(r, in);
    }
}

read_status jpeg_reader_feed(jpeg_reader *r, input *in)
{
    read_status status = reserve(r);
    while (status == READ_MORE && in->taken < in->size)
        status = take(r, in);
    return status == READ_MORE && r->in_scan ? decode(r) : status;
}

read_status jpeg_reader_end(jpeg_reader *r)
{
    if (!r->scanned && (reserve(r) == READ_FAILED || end_scan(r) == READ_FAILED))
        return READ_FAILED;
    return READ_DONE;
}

static bool decodes_whole(decoder *d, const uint8_t *file, size_t size)
{
    if (setjmp(d->escape))
        return false;
    decoder_init(d);
    jpeg_mem_src(&d->info, file, size); /* which supplies an end marker */
    jpeg_read_header(&d->info, TRUE);
    return jpeg_read_coefficients(&d->info) != NULL;
}

/* The library reads ahead, and so cannot say whether a last 0xFF is data or begins the end marker.
 * Near the end of the picture, a second decoder tries it out. */
bool jpeg_reader_lacks_one_byte(jpeg_reader *r)
{
    j_decompress_ptr info = &r->decoder.info;
    if (r->place != AT_CODE || r->whole || !r->started)
        return r->place == AT_CODE && r->whole;
    uint32_t bands_after = info->total_iMCU_rows - info->input_iMCU_row - 1;
    if (bands_after * info->MCUs_per_row > READ_AHEAD_BLOCKS || r->trials == MAX_TRIALS)
        return false;
    r->trials++;
    decoder trial = {0};
    bool whole = decodes_whole(&trial, r->kept, r->kept_size);
    jpeg_destroy_decompress(&trial.info);
    return whole;
}

static void transform_band(jpeg_reader *r, int channel)
{
    j_decompress_ptr info = &r->decoder.info;
    const jpeg_component_info *component = &info->comp_info[channel];
    JDIMENSION rows = component->v_samp_factor;
    JBLOCKARRAY blocks = info->mem->access_virt_barray((j_common_ptr)info, r->coefficients[channel],
                                                       r->bands_stored * rows, rows, FALSE);
    for (size_t y = 0; y < rows; y++)
        for (size_t x = 0; x < component->width_in_blocks; x++)
            jpeg_block_to_samples(blocks[y][x], component->quant_table->quantval,
                                  r->samples[channel] + (y * r->stride + x) * DCTSIZE, r->stride);
}

/* A line of the band at full width. The chip repeats chroma; it does not interpolate. */
static const uint8_t *widen_line(jpeg_reader *r, int channel, int y)
{
    j_decompress_ptr info = &r->decoder.info;
    const jpeg_component_info *component = &info->comp_info[channel];
    int across = component->h_samp_factor, most = info->max_h_samp_factor;
    const uint8_t *from =
        r->samples[channel] + y * component->v_samp_factor / info->max_v_samp_factor * r->stride;
    if (across == most)
        return from;
    uint8_t *to = r->line[channel], *end = to + info->image_width;
    for (int phase = 0; to < end; to++) {
        *to = *from;
        phase += across;
        if (phase >= most) {
            phase -= most;
            from++;
        }
    }
    return r->line[channel];
}

static void store_band(jpeg_reader *r)
{
    image *im = r->image;
    bool mono = im->format == FORMAT_L8;
    int channels = mono ? 1 : r->decoder.info.num_components;
    for (int i = 0; i < channels; i++)
        transform_band(r, i);
    int lines = r->decoder.info.max_v_samp_factor * DCTSIZE;
    for (int y = 0; y < lines && im->lines_done < im->height; y++) {
        const uint8_t *line[COMPONENTS];
        for (int i = 0; i < COMPONENTS; i++)
            line[i] = i < channels ? widen_line(r, i, y) : r->line[i];
        if (!mono)
            jpeg_samples_to_rgb565(line, im->width, r->pixels);
        image_store_line(r->cp, im, mono ? line[0] : r->pixels);
        coproc_charge(r->cp, WORK_JPEG_PIXEL, im->width);
    }
    r->bands_stored++;
}

bool jpeg_reader_store_band(jpeg_reader *r)
{
    if (r->bands_stored >= r->decoder.info.input_iMCU_row)
        return false;
    if (setjmp(r->decoder.escape))
        return false;
    store_band(r);
    return true;
}
