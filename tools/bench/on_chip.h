/* A scene as a display list, shown frame after frame. */
#ifndef TOOLS_BENCH_ON_CHIP_H
#define TOOLS_BENCH_ON_CHIP_H

#include "tools/bench/driver.h"
#include "tools/bench/scenes.h"

enum {
    SHOW_FIRST_ITEM = 4 /* the index of the word after the CLEAR */
};

typedef struct {
    eveline *chip;
    uint32_t ram_dl, reg_dlswap;
    uint32_t words[DRIVER_LIST_WORDS]; /* the first moves the rest to the right */
    size_t count;
    unsigned frames;
    const uint32_t *pixels; /* of the last frame */
} chip_show;

/* Boots a chip, which the caller closes, and has its coprocessor write the list. */
void chip_show_open(chip_show *show, const scene *s);

/* Both take a chip_show. They send the list over SPI, swap, and let it be scanned out. The second
 * also gets the pixels. */
void chip_show_send(void *user);
void chip_show_frame(void *user);

#endif
