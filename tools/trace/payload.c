#include "tools/trace/payload.h"

enum {
    JPEG_FIRST_SEGMENT = 0xFFC0,
    JPEG_FIRST_RESTART = 0xFFD0, /* the markers from here to the end's have no length */
    JPEG_END = 0xFFD9,
    JPEG_FILL = 0xFFFF,
    PNG_FIRST_BYTE = 0x89,
    PNG_SIGNATURE_SIZE = 8,
    PNG_CRC_SIZE = 4,
    PNG_IEND = 0x49454E44,
    CHUNK_HEADER_SIZE = 8, /* in PNG and RIFF alike */
};

void payload_begin(payload *p, payload_kind kind, uint32_t count)
{
    *p = (payload){.kind = kind};
    if (kind == PAYLOAD_COUNTED) {
        p->skip = count;
        p->last = true;
    }
    if (kind == PAYLOAD_ZLIB && inflateInit(&p->zlib) != Z_OK)
        p->kind = PAYLOAD_BROKEN;
}

void payload_end(payload *p)
{
    if (p->zlib.state)
        inflateEnd(&p->zlib);
}

static bool skip(payload *p, uint64_t count, bool last)
{
    p->skip = count;
    p->last = last;
    p->recent = 0;
    p->recent_count = 0;
    return last && !count;
}

static bool take_zlib(payload *p, uint8_t byte)
{
    uint8_t unread[4096];
    int result;
    p->zlib.next_in = &byte;
    p->zlib.avail_in = 1;
    do {
        p->zlib.next_out = unread;
        p->zlib.avail_out = sizeof unread;
        result = inflate(&p->zlib, Z_NO_FLUSH);
    } while (result == Z_OK && !p->zlib.avail_out);
    p->zlib.next_in = p->zlib.next_out = NULL;
    if (result != Z_OK && result != Z_BUF_ERROR && result != Z_STREAM_END)
        p->kind = PAYLOAD_BROKEN;
    return result == Z_STREAM_END;
}

/* Segments are skipped, since one may hold a thumbnail with an end of its own. */
static bool take_jpeg(payload *p)
{
    uint32_t marker = p->recent >> 16 & 0xFFFF, length = p->recent & 0xFFFF;
    bool bare = (marker >= JPEG_FIRST_RESTART && marker <= JPEG_END) || marker == JPEG_FILL;
    if (marker >= JPEG_FIRST_SEGMENT && !bare)
        return skip(p, length > 2 ? length - 2 : 0, false);
    return length == JPEG_END;
}

static bool take_png(payload *p)
{
    return p->recent_count == CHUNK_HEADER_SIZE &&
           skip(p, (p->recent >> 32) + PNG_CRC_SIZE, (uint32_t)p->recent == PNG_IEND);
}

static bool take_avi(payload *p)
{
    return p->recent_count == CHUNK_HEADER_SIZE &&
           skip(p, __builtin_bswap32((uint32_t)p->recent), true);
}

static void recognize(payload *p, uint8_t first)
{
    p->kind = first == 0xFF             ? PAYLOAD_JPEG
              : first == PNG_FIRST_BYTE ? PAYLOAD_PNG
              : first == 'R'            ? PAYLOAD_AVI
                                        : PAYLOAD_BROKEN;
    if (p->kind == PAYLOAD_PNG)
        skip(p, PNG_SIGNATURE_SIZE, false);
}

bool payload_take(payload *p, uint8_t byte)
{
    p->size++;
    if (p->kind == PAYLOAD_MEDIA)
        recognize(p, byte);
    if (p->skip)
        return --p->skip == 0 && p->last;
    p->recent = p->recent << 8 | byte;
    p->recent_count += p->recent_count < CHUNK_HEADER_SIZE;
    switch (p->kind) {
    case PAYLOAD_ZLIB:
        return take_zlib(p, byte);
    case PAYLOAD_JPEG:
        return take_jpeg(p);
    case PAYLOAD_PNG:
        return take_png(p);
    case PAYLOAD_AVI:
        return take_avi(p);
    default:
        return false;
    }
}

const char *payload_name(const payload *p)
{
    static const char *const names[] = {
        [PAYLOAD_COUNTED] = "data",
        [PAYLOAD_ZLIB] = "a zlib stream",
        [PAYLOAD_MEDIA] = "data",
        [PAYLOAD_JPEG] = "a JPEG",
        [PAYLOAD_PNG] = "a PNG",
        [PAYLOAD_AVI] = "an AVI",
        [PAYLOAD_BROKEN] = "damaged or unknown data",
    };
    return names[p->kind];
}
