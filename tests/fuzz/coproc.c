/* The coprocessor's stream: a byte for the part and one of flags, then the bytes for the FIFO,
 * which are in the media FIFO as well. A finger taps the screen meanwhile. */
#include "tests/coproc/media/files.h"
#include "tests/fuzz/invent.h"
#include "tests/fuzz/rig.h"

#include <png.h>
#include <string.h>
#include <zlib.h>

enum {
    FLAG_SCAN_OUT = 1,
    FLAG_LISTEN = 2,
    FLAG_RESET_BY_PIN = 4,
    FLAG_MEND_PNG = 8,
};

enum {
    FIFO_AT = 0x28000,
    PIECE = 1024,
    PATIENCE = 12, /* steps in which the FIFO takes nothing */
    STEP_MS = 5,
};

static bool is_png_chunk(const uint8_t *name)
{
    return !memcmp(name, "IHDR", 4) || !memcmp(name, "PLTE", 4) || !memcmp(name, "tRNS", 4) ||
           !memcmp(name, "IDAT", 4);
}

/* Otherwise no change to a PNG would get past its checksums. */
static void mend_png(uint8_t *bytes, size_t size)
{
    for (size_t at = 4; at + 8 <= size; at++) {
        size_t length = png_get_uint_32(bytes + at - 4);
        if (length <= size - at - 8 && is_png_chunk(bytes + at))
            png_save_uint_32(bytes + at + 4 + length,
                             (png_uint_32)crc32(0, bytes + at, (uInt)length + 4));
    }
}

static void step(eveline *chip, int number)
{
    if (number % 4 < 2)
        eveline_touch(chip, 0, number * 7 % RIG_WIDTH, number * number % RIG_HEIGHT);
    else
        eveline_release(chip, 0);
    eveline_advance(chip, STEP_MS * MS);
}

static void feed(eveline *chip, tape in)
{
    for (int steps = 0, idle = 0; idle < PATIENCE && !host_faulted(chip); steps++) {
        uint32_t write = host_get(chip, REG_CMD_WRITE);
        uint32_t room = (host_get(chip, REG_CMD_READ) - write - 4) % RAM_CMD_SIZE;
        tape piece = tape_cut(&in, MIN(room, PIECE) / 4 * 4);
        host_write(chip, host_family(chip)->ram_cmd + write, piece.bytes, piece.size);
        host_set(chip, REG_CMD_WRITE, (write + (uint32_t)piece.size + 3) / 4 * 4 % RAM_CMD_SIZE);
        idle = piece.size ? 0 : idle + 1;
        step(chip, steps);
    }
}

/* The media FIFO holds the stream from its ninth word on, where the seeds have their files. */
static void fill_media_fifo(eveline *chip, tape in)
{
    if (host_family(chip)->id == FAMILY_FT80X)
        return;
    host_send(chip, WORDS(CMD(MEDIAFIFO), FIFO_AT, SEED_CAPACITY));
    ck_assert(host_finish(chip));
    tape_cut(&in, 8 * sizeof(uint32_t));
    host_write(chip, FIFO_AT, in.bytes, in.size);
    host_set(chip, REG_MEDIAFIFO_WRITE, (uint32_t)in.size);
}

void target_run(tape in)
{
    const char *name = rig_part(tape_number(&in, 1));
    uint32_t flags = tape_number(&in, 1);
    static uint8_t stream[SEED_CAPACITY];
    in = tape_cut(&in, sizeof stream);
    in.bytes = memcpy(stream, in.bytes, in.size);
    if (flags & FLAG_MEND_PNG)
        mend_png(stream, in.size);

    eveline *chip =
        flags & FLAG_SCAN_OUT ? host_boot(name, RIG_WIDTH, RIG_HEIGHT) : host_wake(name);
    uint32_t played = 0;
    if (flags & FLAG_LISTEN)
        eveline_on_audio(chip, rig_hear, &played);
    rig_fill_ram(chip);
    fill_media_fifo(chip, in);
    feed(chip, in);
    rig_look(chip, 0);
    rig_close_after_reset(chip, flags & FLAG_RESET_BY_PIN);
}

/* ---- Seeds: each command in a list of its own, then each kind of file from each FIFO ---- */

/* Small arguments, with a font where a widget has one. */
static void seed_command(const command_info *info, seed *out)
{
    enum {
        FONT = 26
    };
    static const uint32_t values[] = {12, 8, 2, 1, 20, 3, 28};
    size_t start = out->size;
    for (size_t i = 0; info->arguments[i]; i++) {
        const char *kind = &info->arguments[i];
        bool font = *kind == 'h' && kind[1] == 'H' && strchr(kind, 's');
        if (*kind == 's')
            seed_bytes(out, "on\377off", sizeof "on\377off");
        else
            seed_number(out, font ? FONT : values[i % COUNT_OF(values)],
                        strchr("hH", *kind) ? 2 : 4);
    }
    while ((out->size - start) % 4)
        seed_number(out, 0, 1);
}

typedef enum {
    FILE_JPEG,
    FILE_JPEG_RESTARTS,
    FILE_JPEG_GREY,
    FILE_PNG_RGBA,
    FILE_PNG_INDEXED,
    FILE_AVI_ADPCM,
    FILE_AVI_PCM,
    FILE_AVI_BY_FRAMES,
    FILE_ZLIB,
    FILE_KINDS
} file_kind;

static file file_of(file_kind kind)
{
    if (kind <= FILE_JPEG_GREY)
        return file_jpeg((jpeg_style){.across = 2,
                                      .down = 1 + kind % 2,
                                      .restart_interval = kind == FILE_JPEG_RESTARTS,
                                      .grey = kind == FILE_JPEG_GREY});
    if (kind == FILE_PNG_RGBA)
        return file_png((png_style){.color_type = PNG_COLOR_TYPE_RGBA});
    if (kind == FILE_PNG_INDEXED)
        return file_png((png_style){.color_type = PNG_COLOR_TYPE_PALETTE, .alpha_count = 9});
    if (kind == FILE_ZLIB)
        return file_zlib((const uint8_t *)"again and again and again", 25, 9);
    file f = file_clip(kind == FILE_AVI_PCM ? "pcm_s16le" : "adpcm_ima_wav");
    store32(file_find(&f, "avih") + 8, 4000); /* microseconds a frame */
    return f;
}

/* Eight words, which end with the command, and then its file. */
static void seed_file(file_kind kind, uint32_t options, seed *out)
{
    const uint32_t idle = CMD(LOADIDENTITY);
    if (kind == FILE_AVI_BY_FRAMES)
        seed_bytes(out, WORDS(idle, CMD(VIDEOSTART), CMD(VIDEOFRAME), 4, 0, CMD(VIDEOFRAME), 4, 0));
    else
        seed_bytes(out, WORDS(CMD(DLSTART), idle, idle, idle, idle));
    if (kind <= FILE_PNG_INDEXED)
        seed_bytes(out, WORDS(CMD(LOADIMAGE), 0, options));
    else if (kind == FILE_ZLIB)
        seed_bytes(out, WORDS(idle, CMD(INFLATE), 0));
    else if (kind != FILE_AVI_BY_FRAMES)
        seed_bytes(out, WORDS(idle, CMD(PLAYVIDEO), options));
    file f = file_of(kind);
    seed_bytes(out, f.bytes, f.size);
}

const size_t target_seed_count = CMD_LIMIT + 2 * FILE_KINDS;

void target_seed(size_t index, seed *out)
{
    enum {
        FROM_COMMAND_FIFO = 32,   /* OPT_SOUND */
        FROM_MEDIA_FIFO = 16 + 12 /* OPT_MEDIAFIFO, OPT_FULLSCREEN and OPT_NOTEAR */
    };
    const command_info *info = command_named_by((uint32_t)index);
    seed_number(out, info && info->ft80x ? index % 3 : 0, 1);
    seed_number(out, FLAG_SCAN_OUT | FLAG_LISTEN | FLAG_MEND_PNG | (index & FLAG_RESET_BY_PIN), 1);
    if (index >= CMD_LIMIT) {
        index -= CMD_LIMIT;
        seed_file(index / 2, index % 2 ? FROM_MEDIA_FIFO : FROM_COMMAND_FIFO, out);
        return;
    }
    seed_bytes(out, WORDS(CMD(DLSTART), dl_word(DL_CLEAR, 7), COMMAND_PREFIX | (uint32_t)index));
    if (info)
        seed_command(info, out);
    seed_bytes(out, WORDS(dl_word(DL_TAG, 1), dl_word(DL_DISPLAY, 0), CMD(SWAP)));
}

void target_extend(seed *out, uint32_t *state)
{
    uint8_t bytes[INVENTION_SIZE];
    seed_number(out, 0, (int)((2 - out->size) % 4));
    seed_bytes(out, bytes, invent_command(state, bytes));
    if (test_random(state) % 4 == 0)
        seed_bytes(out, WORDS(dl_word(DL_DISPLAY, 0), CMD(SWAP), CMD(DLSTART)));
}
