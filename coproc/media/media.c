#include "coproc/media/state.h"

#include <stdlib.h>

media *media_create(void)
{
    return calloc(1, sizeof(media));
}

static void drop_decoders(media *m)
{
    inflateEnd(&m->inflater);
    jpeg_reader_destroy(m->jpeg);
    png_reader_destroy(m->png);
    m->jpeg = NULL;
    m->png = NULL;
}

void media_destroy(media *m)
{
    if (m)
        drop_decoders(m);
    free(m);
}

void media_reset(coproc *cp)
{
    if (cp->media->film.with_sound)
        audio_drop_queue(cp->sound);
    drop_decoders(cp->media);
    *cp->media = (media){0};
}

void media_coldstart(coproc *cp)
{
    cp->media->fifo = (media_fifo){0};
}

step media_finish(coproc *cp)
{
    drop_decoders(cp->media);
    return STEP_DONE;
}

uint32_t media_destination(const coproc *cp, int32_t argument)
{
    return (argument == -1 ? cp->media->end : (uint32_t)argument) & ADDRESS_MASK;
}

bool media_swap_is_pending(const coproc *cp)
{
    return cp->core->reg[REG_DLSWAP] && scanout_running(cp->screen);
}

step run_getptr(coproc *cp)
{
    cp->arg[0] = (int32_t)cp->media->end;
    return STEP_DONE;
}

step run_getprops(coproc *cp)
{
    cp->arg[0] = (int32_t)cp->media->pointer;
    cp->arg[1] = (int32_t)cp->media->width;
    cp->arg[2] = (int32_t)cp->media->height;
    return STEP_DONE;
}
