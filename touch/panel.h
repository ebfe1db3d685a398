/* The sheet in front of the screen: from where a finger is to the raw values that the engine
 * measures, and on to the coordinates that it reports.
 *
 * Not modelled: noise, bounce and non-linearity. */
#ifndef TOUCH_PANEL_H
#define TOUCH_PANEL_H

#include "core/core.h"

enum {
    PANEL_ADC_MAX = 1023
};

typedef struct {
    point raw, screen;
} panel_reading;

/* Reports the upright pixel under the finger, whatever REG_TOUCH_TRANSFORM_A to _F hold, with the
 * raw values that they would turn into it. `at` is in the frame's pixels. */
panel_reading panel_read_adaptive(const core *c, point at);

/* Has fixed raw values, and reports what the matrix makes of them. */
panel_reading panel_read_fixed(const core *c, point at);

/* Whether the matrix could be the calibration of any panel. */
bool panel_matrix_is_usable(const core *c);

#endif
