#include "tests/touch/finger.h"

void finger_press(eveline *chip, int finger, int x, int y)
{
    eveline_touch(chip, finger, x, y);
    eveline_advance(chip, 50 * MS);
}

void finger_lift(eveline *chip, int finger)
{
    eveline_release(chip, finger);
    eveline_advance(chip, 50 * MS);
}

void finger_show_stripes(eveline *chip)
{
    int x_shift = host_family(chip)->id == FAMILY_FT80X ? 9 : 11;
    uint32_t list[3 * 6 + 1] = {0}, *word = list;
    for (uint32_t stripe = 0; stripe <= 5; stripe++) {
        *word++ = dl_word(DL_SCISSOR_XY, 64 * stripe << x_shift);
        *word++ = dl_word(DL_CLEAR_TAG, (stripe + 1) % 6);
        *word++ = dl_word(DL_CLEAR, 7);
    }
    host_show(chip, list, sizeof list);
}

void finger_load_matrix(eveline *chip, const int32_t terms[6])
{
    for (int i = 0; i < 6; i++)
        host_set(chip, REG_TOUCH_TRANSFORM_A + i, (uint32_t)terms[i]);
}
