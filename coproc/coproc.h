/* The command coprocessor, modelled by its behaviour. */
#ifndef COPROC_COPROC_H
#define COPROC_COPROC_H

#include "audio/audio.h"
#include "core/core.h"
#include "gpu/scanout.h"

typedef struct coproc coproc;

/* Attaches itself to the core. */
coproc *coproc_create(core *c, scanout *screen, audio *sound);
void coproc_destroy(coproc *cp);

#endif
