/* An AVI file, read from front to back: its headers, then frames and sound as they come.
 *
 * Not modelled: the index, and the further RIFF parts of a file over 1 GiB. */
#ifndef COPROC_MEDIA_AVI_H
#define COPROC_MEDIA_AVI_H

#include "coproc/media/jpeg_reader.h"
#include "coproc/media/soundtrack.h"

typedef enum {
    AVI_MORE,
    AVI_BEGUN, /* the headers have been read */
    AVI_FRAME, /* media.jpeg holds the frame; NULL if the one before it is to stay */
    AVI_ENDED,
    AVI_FAILED, /* the coprocessor has been faulted */
} avi_event;

typedef enum {
    AVI_AT_FILE_HEAD,
    AVI_AT_CHUNK_HEAD,
    AVI_AT_LIST_TYPE,
    AVI_AT_HEADER,
    AVI_AT_FRAME,
    AVI_AT_SOUND,
    AVI_AT_REST, /* of a chunk, which is skipped */
} avi_place;

enum {
    AVI_FIELD_SIZE = 20 /* all that we read of any header */
};

/* Zero it, and set the first two members. */
typedef struct {
    uint32_t destination; /* of the next frame */
    bool with_sound;

    bool begun;
    uint32_t frame_microseconds, frame_count, frames_read;
    uint64_t offset, file_end, movie_end, chunk_end;

    avi_place place;
    uint8_t field[AVI_FIELD_SIZE];
    uint32_t have, want;
    uint8_t name[4], stream_type[4];
    bool has_video, frame_is_whole;
    soundtrack sound;
} avi;

/* Takes bytes up to the next event. */
avi_event avi_feed(coproc *cp, avi *a, input *in);

/* The bytes of frames and sound that are left, or 0 once the last frame has been read. */
uint32_t avi_movie_left(const avi *a);

#endif
