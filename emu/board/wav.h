/* The sound of a run, gathered in a nameless temporary file and then written as a WAV file. */
#ifndef EMU_BOARD_WAV_H
#define EMU_BOARD_WAV_H

#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *spool; /* NULL unless open */
    uint64_t size;
    int error;
} wav;

/* Both return 0 or an errno value. */
int wav_open(wav *w);
int wav_save(wav *w, const char *path);

void wav_add(wav *w, const int16_t *samples, size_t count);
void wav_close(wav *w);

#endif
