/* Runs a script in a window, and again on a new chip whenever it is saved. */
#ifndef TOOLS_CLI_LIVE_H
#define TOOLS_CLI_LIVE_H

#include "tools/cli/watch.h"
#include "tools/script/run.h"

/* Returns when the run is over. `setup` is how *current was loaded, with `files` as its listener.
 * *current becomes the last version, which the caller frees. */
void live_run(board *b, const char *path, const script_setup *setup, watch *files,
              script **current);

#endif
