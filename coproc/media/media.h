/* The commands that decode or capture data: inflate, images, video and snapshots. */
#ifndef COPROC_MEDIA_MEDIA_H
#define COPROC_MEDIA_MEDIA_H

#include "coproc/command.h"

media *media_create(void);
void media_destroy(media *m);

/* At a reset: drops whatever was being decoded, and forgets the media FIFO. */
void media_reset(coproc *cp);

/* At CMD_COLDSTART. */
void media_coldstart(coproc *cp);

/* After a write to REG_MEDIAFIFO_WRITE: drops what is left of a file that has been decoded. */
void media_fifo_written(coproc *cp);

command_handler run_inflate, run_getptr, run_loadimage, run_getprops, run_mediafifo;
command_handler run_playvideo, run_videostart, run_videoframe;
command_handler run_snapshot, run_snapshot2;

#endif
