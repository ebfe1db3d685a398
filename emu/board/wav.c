#include "emu/board/wav.h"

#include "emu/board/files.h"

#include <errno.h>
#include <eveline/eveline.h>

enum {
    HEADER_SIZE = 44
};

int wav_open(wav *w)
{
    *w = (wav){.spool = tmpfile()};
    return w->spool ? 0 : errno;
}

void wav_close(wav *w)
{
    if (w->spool)
        fclose(w->spool);
    w->spool = NULL;
}

static void put(FILE *to, uint32_t value, int bytes)
{
    for (; bytes--; value >>= 8)
        putc_unlocked((int)(value & 0xFF), to);
}

void wav_add(wav *w, const int16_t *samples, size_t count)
{
    w->size += 2 * count;
    if (w->size > UINT32_MAX - HEADER_SIZE) /* the format's limit, about 12 hours */
        w->error = EFBIG;
    if (w->error)
        return;
    for (size_t i = 0; i < count; i++)
        put(w->spool, (uint16_t)samples[i], 2);
    if (ferror(w->spool))
        w->error = errno;
}

static bool fill(FILE *to, void *self)
{
    wav *w = self;
    fputs("RIFF", to);
    put(to, (uint32_t)w->size + HEADER_SIZE - 8, 4);
    fputs("WAVEfmt ", to);
    put(to, 16, 4);
    put(to, 1, 2); /* PCM */
    put(to, 1, 2); /* channels */
    put(to, EVELINE_SAMPLE_RATE, 4);
    put(to, EVELINE_SAMPLE_RATE * 2, 4);
    put(to, 2, 2);  /* bytes a sample */
    put(to, 16, 2); /* bits */
    fputs("data", to);
    put(to, (uint32_t)w->size, 4);

    if (fseek(w->spool, 0, SEEK_SET) != 0)
        return false;
    char block[1 << 14];
    for (size_t size; (size = fread(block, 1, sizeof block, w->spool));)
        if (fwrite(block, 1, size, to) != size)
            return false;
    return !ferror(w->spool);
}

int wav_save(wav *w, const char *path)
{
    return w->error ? w->error : file_write_whole(path, fill, w);
}
