#include "coproc/media/state.h"

enum {
    OUTPUT_PIECE = 1024
};

static step fail(coproc *cp, int result)
{
    const z_stream *z = &cp->media->inflater;
    if (result == Z_MEM_ERROR)
        image_lacks_memory(cp);
    else if (z->total_in <= 2)
        coproc_fault(cp, DIAG_CORRUPT_DATA,
                     "compress with zlib; gzip files and raw DEFLATE data lack its header",
                     "the data of CMD_INFLATE does not begin as a zlib stream (%s)",
                     z->msg ? z->msg : "unknown cause");
    else
        coproc_fault(cp, DIAG_CORRUPT_DATA, CURE_SEND_WHOLE,
                     "the zlib stream of CMD_INFLATE is damaged within its first %lu bytes (%s)",
                     z->total_in, z->msg ? z->msg : "it needs a preset dictionary");
    return media_finish(cp);
}

step run_inflate(coproc *cp)
{
    media *m = cp->media;
    z_stream *z = &m->inflater;
    if (!cp->runs) {
        m->end = media_destination(cp, cp->arg[0]);
        *z = (z_stream){0};
        if (inflateInit(z) != Z_OK)
            return fail(cp, Z_MEM_ERROR);
    }

    input in;
    uint8_t out[OUTPUT_PIECE];
    input_peek(cp, false, &in); /* zlib may have output left even with no input */
    z->next_in = in.bytes;
    z->avail_in = (uInt)in.size;
    z->next_out = out;
    z->avail_out = sizeof out;
    int result = inflate(z, Z_NO_FLUSH);
    in.taken = in.size - z->avail_in;
    z->next_in = z->next_out = NULL;
    input_commit(cp, false, &in);

    uint32_t size = sizeof out - z->avail_out;
    coproc_store(cp, m->end, out, size);
    coproc_charge(cp, WORK_INFLATE_BYTE, size);
    m->end += size;
    switch (result) {
    case Z_OK:
        return STEP_AGAIN;
    case Z_BUF_ERROR:
        return STEP_STARVED;
    case Z_STREAM_END:
        return media_finish(cp);
    default:
        return fail(cp, result);
    }
}
