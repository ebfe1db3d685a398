/* The commands that follow touches or animate the screen, mostly in the background. */
#ifndef COPROC_JOBS_JOBS_H
#define COPROC_JOBS_JOBS_H

#include "coproc/command.h"

jobs *jobs_create(void);
void jobs_destroy(jobs *j);

/* At a reset and at CMD_COLDSTART: stops the job and forgets the trackers. */
void jobs_reset(coproc *cp);

/* After each frame, and at EVENT_JOB, while the coprocessor is neither held nor stopped. */
void jobs_frame(coproc *cp);
void jobs_tick(coproc *cp);

command_handler run_track, run_calibrate, run_touch_transform, run_setrotate;
command_handler run_spinner, run_screensaver, run_sketch, run_stop, run_logo;

#endif
