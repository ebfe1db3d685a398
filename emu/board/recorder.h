/* Writes a trace as the run goes, so that most of it survives even a kill. */
#ifndef EMU_BOARD_RECORDER_H
#define EMU_BOARD_RECORDER_H

#include "emu/board/trace_format.h"

typedef struct recorder recorder;

/* It keeps its records in memory until it is started. NULL if memory runs out. */
recorder *recorder_create(void);

/* Returns 0, or the errno value of the failure to create the file. */
int recorder_start(recorder *r, const char *path);

/* Returns 0, or the errno value of the first write that failed. */
int recorder_close(recorder *r);

/* Runs of bytes and of waits are joined, so a trace does not depend on how they were sliced.
 * Without `mosi`, zeros are recorded. */
void recorder_add(recorder *r, const trace_record *record);
void recorder_add_bytes(recorder *r, const uint8_t *mosi, size_t size);
void recorder_add_wait(recorder *r, uint64_t nanoseconds);

/* Makes everything so far readable from the file. */
void recorder_flush(recorder *r);

#endif
