/* What the media commands remember, between runs of a handler and from one command to the next. */
#ifndef COPROC_MEDIA_STATE_H
#define COPROC_MEDIA_STATE_H

#include "coproc/media/avi.h"
#include "coproc/media/input.h"
#include "coproc/media/media.h"
#include "coproc/media/png_reader.h"

#include <zlib.h>

struct media {
    media_fifo fifo;
    uint32_t end;                    /* of what was last decoded, for CMD_GETPTR */
    uint32_t pointer, width, height; /* for CMD_GETPROPS */

    /* The decoder at work, if any. */
    z_stream inflater;
    jpeg_reader *jpeg;
    png_reader *png;
    image image;

    avi film;
    uint64_t frame_due; /* the cycle at which CMD_PLAYVIDEO shows its next frame */
    image shown;        /* what its display list describes */
};

/* Frees the decoder at work, and is the way in which every handler that has one ends. */
step media_finish(coproc *cp);

/* A destination argument as an address: -1 means straight after what was last decoded. */
uint32_t media_destination(const coproc *cp, int32_t argument);

/* Whether a display list is waiting for the end of a frame that will come. */
bool media_swap_is_pending(const coproc *cp);

#endif
