/* A person in front of the panel, slow enough for every engine to keep up. */
#ifndef TESTS_TOUCH_FINGER_H
#define TESTS_TOUCH_FINGER_H

#include "core/contact.h"
#include "tests/support/host.h"

#define XY(x, y) PAIR(y, x) /* as the touch registers hold it */

/* Both let three frames pass. */
void finger_press(eveline *chip, int finger, int x, int y);
void finger_lift(eveline *chip, int finger);

/* Shows five upright stripes of 64 pixels, tagged 1 to 5 from the left. */
void finger_show_stripes(eveline *chip);

/* Writes REG_TOUCH_TRANSFORM_A to _F. */
void finger_load_matrix(eveline *chip, const int32_t terms[6]);

#endif
