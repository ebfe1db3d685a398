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

/* After the ROM has been replaced. */
void coproc_reload_fonts(coproc *cp);

/* The address of a handle's font metrics. False if it has none. */
bool coproc_font(const coproc *cp, uint32_t handle, uint32_t *metrics);

/* Reports a command that has long been waiting for bytes from the host, or always will. */
void coproc_check_starved(coproc *cp, bool host_has_ended);

#endif
