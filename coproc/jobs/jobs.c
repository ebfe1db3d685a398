#include "coproc/jobs/state.h"

#include <stdlib.h>

jobs *jobs_create(void)
{
    return calloc(1, sizeof(jobs));
}

void jobs_destroy(jobs *j)
{
    free(j);
}

void jobs_reset(coproc *cp)
{
    *cp->jobs = (jobs){0};
    job_start(cp, JOB_NONE);
    trackers_update(cp);
    cp->core->calibrating = false;
}

void jobs_frame(coproc *cp)
{
    jobs *j = cp->jobs;
    trackers_update(cp);
    j->frames++;
    if (j->running == JOB_SPINNER)
        spinner_animate(cp);
    else if (j->running == JOB_SCREENSAVER)
        screensaver_animate(cp);
}

void jobs_tick(coproc *cp)
{
    if (cp->jobs->running == JOB_SKETCH)
        sketch_sample(cp);
}

void job_start(coproc *cp, job_kind kind)
{
    cp->jobs->running = kind;
    cp->jobs->frames = 0;
    clock_schedule(&cp->core->clock, EVENT_JOB, NEVER);
}

void job_show(coproc *cp)
{
    coproc_emit(cp, dl_word(DL_DISPLAY, 0));
    if (cp->state != COPROC_STOPPED)
        register_write(cp->core, REG_DLSWAP, DLSWAP_FRAME);
}

step run_stop(coproc *cp)
{
    job_start(cp, JOB_NONE);
    return STEP_DONE;
}
