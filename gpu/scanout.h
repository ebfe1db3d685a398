/* Frame timing, the swap of display lists, and the frames themselves.
 *
 * A line is drawn when someone looks at it, or just before something that it depends on changes.
 *
 * Not modelled: the sync pulses, and what a panel makes of a line that took too long to draw. */
#ifndef GPU_SCANOUT_H
#define GPU_SCANOUT_H

#include "core/core.h"
#include "gpu/reel.h"

typedef struct scanout scanout;

/* Attaches itself to the core. */
scanout *scanout_create(core *c);
void scanout_destroy(scanout *s);

/* The last frame scanned out whole. Its pixels are NULL before the first, or if memory ran out. */
picture scanout_frame(scanout *s);

/* Grows whenever the last whole frame, or what the list on show draws, may have changed. */
uint64_t scanout_serial(const scanout *s);

/* Since the chip was made, whatever resets came between. */
uint64_t scanout_frames(const scanout *s);
uint64_t scanout_swaps(const scanout *s);

/* Whether frames are being scanned out, so that SIGNAL_FRAME will come. */
bool scanout_running(const scanout *s);

/* The clocks in a line and in a frame, by the timing registers. */
uint32_t scanout_line_clocks(const core *c);
uint64_t scanout_frame_clocks(const core *c);

/* The list on show, decoded, and the rasterizer that draws it. */
const scene *scanout_scene(scanout *s);
raster *scanout_raster(scanout *s);

/* Draws lines of the list on show, at core_frame_size(), whether or not frames are scanned out. */
void scanout_draw(scanout *s, int first, int end, raster_planes to);

/* The tag at upright coordinates; 0 off the screen. */
uint8_t scanout_tag_at(scanout *s, point upright);

/* Lets a list set up bitmap handles without showing it. */
void scanout_run_unseen(scanout *s, const uint8_t list[RAM_DL_SIZE]);

/* For when memory that the list on show may read has been spoilt. */
void scanout_lint_again(scanout *s);

#endif
