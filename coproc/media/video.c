#include "coproc/media/state.h"
#include "core/bits.h"

/* cp->progress of CMD_PLAYVIDEO and CMD_VIDEOFRAME */
enum {
    READING,
    AWAITING_TIME,
    STORING,
    ENDING,
};

/* Reads one piece. `*next` is what the handler returns if it has nothing to add. */
static avi_event read_film(coproc *cp, bool from_fifo, step *next)
{
    input in;
    bool arrived = input_peek(cp, from_fifo, &in);
    avi_event event = avi_feed(cp, &cp->media->film, &in);
    if (event == AVI_FAILED) {
        *next = media_finish(cp);
        return event;
    }
    input_commit(cp, from_fifo, &in);
    *next = arrived || event != AVI_MORE ? STEP_AGAIN : STEP_STARVED;
    return event;
}

static bool store_band(coproc *cp)
{
    return cp->media->jpeg && jpeg_reader_store_band(cp->media->jpeg);
}

/* Drops the index and whatever else follows the last frame. */
static void close_film(coproc *cp)
{
    avi *film = &cp->media->film;
    input_end_file(cp, (uint32_t)(film->file_end - film->offset));
    film->begun = false;
}

step run_videostart(coproc *cp)
{
    if (!cp->runs)
        cp->media->film = (avi){0};
    step next;
    return read_film(cp, true, &next) == AVI_BEGUN ? STEP_DONE : next;
}

static step report_frames_left(coproc *cp, uint32_t left)
{
    uint8_t word[4];
    store32(word, left);
    coproc_store(cp, cp->arg[1], word, sizeof word);
    if (!left && cp->media->film.begun)
        close_film(cp);
    return media_finish(cp);
}

step run_videoframe(coproc *cp)
{
    avi *film = &cp->media->film;
    if (!cp->runs && !film->begun) {
        diag_report(cp->core, DIAG_BAD_ARGUMENT, CMD_VIDEOFRAME,
                    "send CMD_VIDEOSTART first, and stop when the completion word is 0",
                    "CMD_VIDEOFRAME has no video to take a frame from");
        return report_frames_left(cp, 0);
    }
    if (cp->progress == STORING)
        return store_band(cp) ? STEP_AGAIN : report_frames_left(cp, avi_movie_left(film));
    film->destination = cp->arg[0] & ADDRESS_MASK;
    step next;
    avi_event event = read_film(cp, true, &next);
    if (event == AVI_FRAME)
        cp->progress = STORING;
    return event == AVI_ENDED ? report_frames_left(cp, 0) : next;
}

/* The frame in the middle of a black screen. */
static void show_frame(coproc *cp)
{
    cp->core->reg[REG_CMD_DL] = 0;
    coproc_emit(cp, dl_word(DL_CLEAR, 7));
    point size = image_describe(cp, &cp->media->image, cp->arg[0] & OPT_FULLSCREEN);
    point screen = core_upright_size(cp->core);
    coproc_emit(cp, dl_word(DL_BEGIN, PRIM_BITMAPS));
    coproc_emit(cp, dl_word(DL_VERTEX_FORMAT, 0));
    coproc_emit(cp, dl_vertex2f((screen.x - size.x) / 2, (screen.y - size.y) / 2));
    coproc_emit(cp, dl_word(DL_DISPLAY, 0));
    register_write(cp->core, REG_DLSWAP, DLSWAP_FRAME);
    cp->media->shown = cp->media->image;
}

static step end_frame(coproc *cp)
{
    const media *m = cp->media;
    if (m->jpeg && (m->image.width != m->shown.width || m->image.height != m->shown.height)) {
        if (media_swap_is_pending(cp))
            return STEP_FRAME;
        show_frame(cp);
    }
    media_finish(cp);
    cp->progress = READING;
    return STEP_AGAIN;
}

/* Waits until the frame before has had its time. A frame that is late by less than that time does
 * not delay the later ones; after a longer stall the video carries on from where it was. */
static void await_turn(coproc *cp)
{
    media *m = cp->media;
    uint64_t now = clock_cycle(&cp->core->clock);
    uint64_t period = coproc_clocks_in(cp, m->film.frame_microseconds);
    if (m->film.frames_read <= 1 && cp->progress != ENDING)
        m->frame_due = now;
    if (m->frame_due > now)
        coproc_delay(cp, m->frame_due - now);
    else if (now - m->frame_due > period)
        m->frame_due = now;
    m->frame_due += period;
}

static step play_on(coproc *cp, bool from_fifo)
{
    step next;
    avi_event event = read_film(cp, from_fifo, &next);
    if (event == AVI_FRAME || event == AVI_ENDED) {
        cp->progress = event == AVI_FRAME ? AWAITING_TIME : ENDING;
        await_turn(cp);
    }
    return next;
}

step run_playvideo(coproc *cp)
{
    media *m = cp->media;
    uint32_t options = cp->arg[0];
    bool from_fifo = options & OPT_MEDIAFIFO;
    if (!cp->runs) {
        m->film = (avi){.with_sound = options & OPT_SOUND};
        m->shown = (image){0};
        m->frame_due = 0;
        cp->acknowledge = from_fifo;
    }
    switch (cp->progress) {
    case READING:
        return play_on(cp, from_fifo);
    case AWAITING_TIME:
        cp->progress = STORING;
        return options & OPT_NOTEAR ? STEP_FRAME : STEP_AGAIN;
    case STORING:
        while (store_band(cp))
            if (!(options & OPT_NOTEAR))
                return STEP_AGAIN;
        return end_frame(cp);
    default:
        if (from_fifo)
            close_film(cp);
        m->film.begun = false;
        return STEP_DONE;
    }
}
