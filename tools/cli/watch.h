/* Notices when files are saved. It looks at them by name, so an editor that saves by renaming, a
 * file that is missing for now and a folder on a network are all alike to it. */
#ifndef TOOLS_CLI_WATCH_H
#define TOOLS_CLI_WATCH_H

#include <stdbool.h>
#include <stdint.h>

/* Zeroed, it watches nothing. */
typedef struct {
    struct watched_file *files;
    bool stirred;       /* by a change that is not reported yet */
    uint64_t next_look; /* on the wall clock */
} watch;

/* Call it before the file is read, so that no change is lost. It suits script_setup.on_file. */
void watch_add(void *self, const char *path);
void watch_clear(watch *w);

/* True once files have changed and then been left alone for a moment, so that half a save is not
 * taken for the whole. Cheap enough to call at any rate. */
bool watch_saved(watch *w);

#endif
