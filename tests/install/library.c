#include "greeting.h"

#include <eveline/eveline.h>

static eveline *chip;

static void send_to_chip(const uint8_t *bytes, size_t size)
{
    eveline_select(chip, true);
    eveline_transfer(chip, bytes, NULL, size);
    eveline_select(chip, false);
    eveline_advance(chip, GREETING_PAUSE_MS * UINT64_C(1000000));
}

int main(void)
{
    int width, height;
    chip = eveline_open("FT812");
    greet(send_to_chip);
    const uint32_t *frame = eveline_frame(chip, &width, &height);
    bool red = frame && width == 480 && (frame[0] & 0xFFFFFF) == 0xFF0000;
    eveline_close(chip);
    return !red;
}
