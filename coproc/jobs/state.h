/* What the files of this folder share. */
#ifndef COPROC_JOBS_STATE_H
#define COPROC_JOBS_STATE_H

#include "coproc/jobs/jobs.h"
#include "core/contact.h"

enum {
    TAGS = 256
};

typedef enum {
    JOB_NONE,
    JOB_SPINNER,
    JOB_SCREENSAVER,
    JOB_SKETCH
} job_kind;

/* In pixels. */
typedef struct {
    int32_t x, y, width, height;
} job_area;

typedef struct {
    point centre; /* in sixteenths of a pixel, as is the radius of a dot */
    int32_t dot;
    uint32_t style;
} spinner;

typedef struct {
    job_area area;
    uint32_t address, format;
    bool joined;   /* successive samples are connected */
    uint32_t last; /* the sample before, or CONTACT_NONE */
} sketch;

typedef struct {
    uint32_t list_end;   /* REG_CMD_DL before the dot */
    size_t taps;         /* finished so far */
    bool armed, pressed; /* the panel has been free; the present dot has been touched since */
    int32_t raw[6];      /* x and y of each tap */
} calibration;

struct jobs {
    job_kind running;
    uint32_t frames; /* since it began */
    spinner spinner;
    sketch sketch;
    calibration calibration;
    uint64_t logo_start, logo_clocks;
    job_area trackers[TAGS]; /* of no size where a tag has none */
};

/* Replaces the job that is running. */
void job_start(coproc *cp, job_kind kind);

/* Ends the display list and asks for a swap after the frame, without waiting for it. */
void job_show(coproc *cp);

void spinner_animate(coproc *cp);
void screensaver_animate(coproc *cp);
void sketch_sample(coproc *cp);
void trackers_update(coproc *cp);

#endif
