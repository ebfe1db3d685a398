#include "coproc/media/avi.h"

#include "coproc/media/state.h"
#include "core/bits.h"

#include <string.h>

#define CURE_CONVERT "convert it with `ffmpeg -i FILE -c:v mjpeg -c:a pcm_mulaw -ac 1 out.avi`"

enum {
    NAME_SIZE = 4,
    CHUNK_HEAD_SIZE = 8,
    FILE_HEAD_SIZE = 12,
    AVIH_FRAME_COUNT = 16,
    STRF_COMPRESSION = 16,
};

static bool named(const uint8_t *at, const char *name)
{
    return !memcmp(at, name, strlen(name));
}

static avi_event reject(coproc *cp, const avi *a, const char *cause)
{
    coproc_fault(cp, DIAG_CORRUPT_DATA, CURE_SEND_WHOLE,
                 "the AVI file of %s is damaged or cut short: near byte %llu, %s", cp->info->name,
                 (unsigned long long)a->offset, cause);
    return AVI_FAILED;
}

static avi_event refuse(coproc *cp, const char *what)
{
    coproc_fault(cp, DIAG_IMAGE_UNSUPPORTED, CURE_CONVERT,
                 "%s was given %s; the chip plays only Motion JPEG in an AVI file", cp->info->name,
                 what);
    return AVI_FAILED;
}

static void expect(avi *a, avi_place place, uint64_t size)
{
    a->place = place;
    a->have = 0;
    a->want = (uint32_t)MIN(size, UINT32_MAX);
}

static void expect_rest(avi *a)
{
    expect(a, AVI_AT_REST, a->chunk_end - a->offset);
}

/* Too little room for another chunk is skipped as the rest of this one. */
static void expect_chunk(avi *a)
{
    if (a->file_end - a->offset >= CHUNK_HEAD_SIZE) {
        expect(a, AVI_AT_CHUNK_HEAD, CHUNK_HEAD_SIZE);
    } else {
        a->chunk_end = a->file_end;
        expect_rest(a);
    }
}

static avi_event end_file_head(coproc *cp, avi *a)
{
    if (!named(a->field, "RIFF") || !named(a->field + CHUNK_HEAD_SIZE, "AVI "))
        return refuse(cp, "data that does not begin as an AVI file does");
    a->file_end = MAX((uint64_t)load32(a->field + NAME_SIZE) + CHUNK_HEAD_SIZE, a->offset);
    expect_chunk(a);
    return AVI_MORE;
}

static avi_event begin_frame(coproc *cp, avi *a, uint32_t size)
{
    media *m = cp->media;
    expect(a, AVI_AT_FRAME, size);
    a->frame_is_whole = false;
    if (!size)
        return AVI_MORE;
    m->image = (image){.address = a->destination, .format = FORMAT_RGB565};
    m->jpeg = jpeg_reader_create(cp, &m->image);
    return m->jpeg ? AVI_MORE : AVI_FAILED;
}

static avi_event end_chunk_head(coproc *cp, avi *a)
{
    memcpy(a->name, a->field, NAME_SIZE);
    for (int i = 0; i < NAME_SIZE; i++)
        if (a->name[i] < ' ' || a->name[i] > '~')
            return reject(cp, a, "a chunk has no proper name");
    uint32_t size = load32(a->field + NAME_SIZE);
    /* A file written to a pipe has no true lengths for itself or its list of frames. */
    bool list = named(a->name, "LIST") && size >= NAME_SIZE;
    if (a->offset + (list ? NAME_SIZE : size) > a->file_end)
        return reject(cp, a, "a chunk runs past the end of the file");
    a->chunk_end = MIN(a->offset + size + size % 2, a->file_end);

    bool in_movie = a->offset <= a->movie_end;
    const uint8_t *kind = a->name + 2; /* after the number of the stream */
    if (list)
        expect(a, AVI_AT_LIST_TYPE, NAME_SIZE);
    else if (!a->begun)
        expect(a, AVI_AT_HEADER, MIN(size, AVI_FIELD_SIZE));
    else if (in_movie && (named(kind, "dc") || named(kind, "db")))
        return begin_frame(cp, a, size);
    else if (in_movie && named(kind, "wb"))
        expect(a, AVI_AT_SOUND, size);
    else
        expect_rest(a);
    memset(a->field, 0, sizeof a->field);
    return AVI_MORE;
}

/* The chunks of a list are read as if they followed it, so nesting costs nothing. */
static avi_event end_list_type(coproc *cp, avi *a)
{
    bool begins = !a->begun && named(a->field, "movi");
    if (begins && !a->has_video)
        return refuse(cp, "a file with no video stream");
    if (begins) {
        a->begun = true;
        a->movie_end = a->chunk_end;
    }
    expect_chunk(a);
    return begins ? AVI_BEGUN : AVI_MORE;
}

static avi_event end_header(coproc *cp, avi *a)
{
    if (named(a->name, "avih")) {
        a->frame_microseconds = load32(a->field);
        a->frame_count = load32(a->field + AVIH_FRAME_COUNT);
    } else if (named(a->name, "strh")) {
        memcpy(a->stream_type, a->field, NAME_SIZE);
    } else if (named(a->name, "strf") && named(a->stream_type, "vids")) {
        const uint8_t *coding = a->field + STRF_COMPRESSION;
        if (!named(coding, "MJPG") && !named(coding, "mjpg"))
            return refuse(cp, "video in another coding");
        a->has_video = true;
    } else if (named(a->name, "strf") && named(a->stream_type, "auds") && a->with_sound) {
        soundtrack_begin(cp, &a->sound, a->field);
    }
    expect_rest(a);
    return AVI_MORE;
}

static avi_event end_piece(coproc *cp, avi *a)
{
    switch (a->place) {
    case AVI_AT_FILE_HEAD:
        return end_file_head(cp, a);
    case AVI_AT_CHUNK_HEAD:
        return end_chunk_head(cp, a);
    case AVI_AT_LIST_TYPE:
        return end_list_type(cp, a);
    case AVI_AT_HEADER:
        return end_header(cp, a);
    case AVI_AT_FRAME:
        if (cp->media->jpeg && jpeg_reader_end(cp->media->jpeg) == READ_FAILED)
            return AVI_FAILED;
        a->frames_read++;
        expect_rest(a);
        return AVI_FRAME;
    case AVI_AT_SOUND:
        expect_rest(a);
        return AVI_MORE;
    default:
        if (a->offset == a->file_end)
            return a->begun ? AVI_ENDED : reject(cp, a, "it ends without a list of frames");
        expect_chunk(a);
        return AVI_MORE;
    }
}

/* Passes part of a frame to its reader, which must not see beyond the chunk. */
static bool feed_frame(coproc *cp, avi *a, const uint8_t *bytes, size_t size)
{
    if (a->frame_is_whole)
        return true;
    input piece = {.size = size};
    memcpy(piece.bytes, bytes, size);
    read_status status = jpeg_reader_feed(cp->media->jpeg, &piece);
    a->frame_is_whole = status == READ_DONE;
    return status != READ_FAILED;
}

avi_event avi_feed(coproc *cp, avi *a, input *in)
{
    if (a->place == AVI_AT_FILE_HEAD)
        a->want = FILE_HEAD_SIZE;
    avi_event event = AVI_MORE;
    while (event == AVI_MORE) {
        size_t first = in->taken;
        bool complete =
            input_gather(in, a->place < AVI_AT_FRAME ? a->field : NULL, &a->have, a->want);
        size_t size = in->taken - first;
        a->offset += size;
        if (a->place == AVI_AT_SOUND)
            soundtrack_feed(cp, &a->sound, in->bytes + first, size);
        if (a->place == AVI_AT_FRAME && size && !feed_frame(cp, a, in->bytes + first, size))
            return AVI_FAILED;
        if (!complete)
            break;
        event = end_piece(cp, a);
    }
    return event;
}

uint32_t avi_movie_left(const avi *a)
{
    bool counted_out = a->frame_count && a->frames_read >= a->frame_count;
    return counted_out || a->chunk_end >= a->movie_end ? 0
                                                       : (uint32_t)(a->movie_end - a->chunk_end);
}
