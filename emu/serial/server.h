/* A board behind an SPIDriver on a pseudo-terminal. */
#ifndef EMU_SERIAL_SERVER_H
#define EMU_SERIAL_SERVER_H

#include "emu/board/options.h"

/* Prints the terminal's path and serves until the run ends, which with `once` is also when the
 * first client leaves. `link` may be NULL. Returns the exit status. */
int serial_serve(const run_options *options, const char *link, bool once);

#endif
