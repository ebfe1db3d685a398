/* The resistive and capacitive touch engines, and the panel in front of them.
 *
 * Not modelled: the I2C bus to a capacitive module, short-circuit protection, and the engine's own
 * program, so a patch to it changes nothing. */
#ifndef TOUCH_TOUCH_H
#define TOUCH_TOUCH_H

#include "core/contact.h"

typedef struct touch touch;

/* The tag buffer's value at upright coordinates; 0 off the screen. */
typedef uint8_t tag_lookup(void *user, point upright);

/* Attaches itself to the core. */
touch *touch_create(core *c, tag_lookup *tag_at, void *user);
void touch_destroy(touch *t);

/* `finger` is 0 to FINGERS - 1, and `at` is in the frame's pixels, on the screen or off it. */
void touch_press(touch *t, int finger, point at);
void touch_lift(touch *t, int finger);
bool touch_any(const touch *t);

/* By default the panel gives whatever raw values make a touch land where it points. An
 * uncalibrated one has fixed raw values, as a real panel has. */
void touch_set_uncalibrated(touch *t, bool uncalibrated);

/* What REG_TOUCH_RZ reads under a finger on a resistive panel; lower is firmer. */
void touch_set_resistance(touch *t, uint32_t resistance);

#endif
