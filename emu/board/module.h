/* Parts of the board that are loaded only when a run needs them, from the folder eveline-modules
 * beside libeveline: the window, so that nothing else needs SDL, and the script of --script. */
#ifndef EMU_BOARD_MODULE_H
#define EMU_BOARD_MODULE_H

#include "emu/board/board.h"

typedef struct {
    /* Runs in board_open(), once the chip is there. NULL, with the reason printed, on failure. */
    void *(*open)(board *b, const char *argument);
    /* Runs at the start of board_close(). */
    void (*close)(void *self);
    /* Optional: gets the chip's sound. */
    eveline_audio_listener *hear;
} board_module;

/* Each module defines this. */
EVELINE_API extern const board_module eveline_module;

/* Where a file of the modules' folder is, or would be. False if `size` is too small. */
bool module_path(const char *file, char *path, size_t size);

/* Loads a module for good. NULL, with the loader's reason in *reason, on failure. */
const board_module *module_load(const char *file, const char **reason);

#endif
