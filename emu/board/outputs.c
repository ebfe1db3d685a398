/* The files that a run leaves behind: its last frame and list, its sound and its trace. */
#include "emu/board/files.h"
#include "emu/board/listing.h"
#include "emu/board/lookup.h"
#include "emu/board/picture.h"
#include "emu/board/report.h"
#include "emu/board/signals.h"
#include "emu/board/state.h"

#include <errno.h>
#include <eveline/inspect.h>
#include <stdlib.h>
#include <string.h>

/* The most of a trace that a kill can lose. */
#define FLUSH_PERIOD (50 * BOARD_MS)

static bool refuse(board *b, const char *path, const char *cause)
{
    report_error("cannot write %s: %s", path, cause);
    board_fail(b, STATUS_USAGE);
    return false;
}

static bool succeeded(board *b, const char *path, int error)
{
    return !error || refuse(b, path, strerror(error));
}

static bool prepare(board *b, const char *path, char **anchored)
{
    *anchored = file_anchor(path);
    return succeeded(b, path, *anchored ? file_check_writable(path) : ENOMEM);
}

static void flush_at_crash(void *self)
{
    recorder_flush(self);
}

static uint64_t flush_regularly(void *self)
{
    board *b = self;
    recorder_flush(b->recorder);
    return board_time(b) + FLUSH_PERIOD;
}

bool outputs_open(board *b)
{
    const run_options *o = &b->options;
    if (o->png && !prepare(b, o->png, &b->png_path))
        return false;
    if (o->listing && !prepare(b, o->listing, &b->list_path))
        return false;
    if (o->wav && !(prepare(b, o->wav, &b->wav_path) && succeeded(b, o->wav, wav_open(&b->sound))))
        return false;
    if (!o->record)
        return true;
    b->recorder = recorder_create();
    return succeeded(b, o->record, b->recorder ? 0 : ENOMEM);
}

/* Only now is an older trace overwritten, as nothing else can keep the run from starting. */
bool outputs_start(board *b)
{
    if (!b->recorder)
        return true;
    if (!succeeded(b, b->options.record, recorder_start(b->recorder, b->options.record)))
        return false;
    signals_on_crash(flush_at_crash, b->recorder);
    return board_attend(b, flush_regularly, b, 0);
}

static void hear(void *self, const int16_t *samples, size_t count)
{
    board *b = self;
    if (b->sound.spool)
        wav_add(&b->sound, samples, count);
    if (b->window.self && !b->muted)
        b->window.module->hear(b->window.self, samples, count);
}

void outputs_listen(board *b)
{
    if (b->sound.spool || b->window.self)
        eveline_on_audio(b->chip, hear, b);
}

const char *board_why_no_frame(const board *b)
{
    eveline *chip = b->chip;
    if (!eveline_get(chip, EVELINE_AWAKE))
        return "it is not awake; send the ACTIVE host command";
    return lookup_register(chip, "REG_PCLK") ? "none has had time to be completed"
                                             : "REG_PCLK is 0";
}

static bool has_frame_for(board *b, const char *path)
{
    if (eveline_frame(b->chip, NULL, NULL))
        return true;
    report_error("%s is not written, as the chip scanned out no frame: %s", path,
                 board_why_no_frame(b));
    board_fail(b, STATUS_FAILED);
    return false;
}

static void save_picture(board *b)
{
    int width, height;
    char error[PICTURE_ERROR_SIZE];
    const uint32_t *pixels = eveline_screen(
        b->chip, b->options.panel ? EVELINE_VIEW_PANEL : EVELINE_VIEW_DRAWN, &width, &height);
    if (!pixels)
        refuse(b, b->options.png, strerror(ENOMEM));
    else if (!picture_write(b->png_path, pixels, width, height, error))
        refuse(b, b->options.png, error);
}

void outputs_save_frame(board *b)
{
    if (b->png_path && has_frame_for(b, b->options.png))
        save_picture(b);
    listing list = {b->chip, b->source, b->options.json};
    if (b->list_path && has_frame_for(b, "the display list"))
        succeeded(b, b->options.listing, file_write_whole(b->list_path, listing_write, &list));
}

void outputs_close(board *b, bool save)
{
    if (save && b->sound.spool)
        succeeded(b, b->options.wav, wav_save(&b->sound, b->wav_path));
    wav_close(&b->sound);
    if (b->recorder) {
        signals_on_crash(NULL, NULL);
        succeeded(b, b->options.record, recorder_close(b->recorder));
    }
    free(b->png_path);
    free(b->wav_path);
    free(b->list_path);
}
