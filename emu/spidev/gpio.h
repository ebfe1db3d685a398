/* The computer's GPIO lines, whichever way a program reaches them. Unless a function says
 * otherwise, call it with the devices locked. */
#ifndef EMU_SPIDEV_GPIO_H
#define EMU_SPIDEV_GPIO_H

#include <linux/gpio.h>
#include <stdbool.h>
#include <stdint.h>

enum {
    GPIO_CHIPS = 16,
    GPIO_CHIP_LINES = 512,
    GPIO_SYSFS = -1, /* the "chip" of the numbers in sysfs, which are not offsets */
    GPIO_SYSFS_LINES = 4096,
    GPIO_SAMPLE_PERIOD = 250000 /* in nanoseconds: how late an edge may be seen */
};

#define GPIO_EDGES (GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

struct gpio_request;

typedef struct {
    int chip, number;
    uint64_t flags; /* GPIO_V2_LINE_FLAG_*; neither INPUT nor OUTPUT until the program chooses */
    bool high;      /* as an output drives it; for an input, as last sampled */
    bool unexported;
    uint32_t events;
    struct gpio_request *holder;
    unsigned fell_at; /* these are wiring.c's */
    unsigned pulse_rank;
} gpio_line;

/* NULL if the program uses too many. */
gpio_line *gpio_find(int chip, int number);

/* NULL if the program has not used it. */
const gpio_line *gpio_peek(int chip, int number);

/* All that it has used, for a walk. NULL past the last. */
gpio_line *gpio_at(unsigned index);

/* Values are logical: ACTIVE_LOW inverts them. `value` matters to an output only. */
void gpio_configure(gpio_line *line, uint64_t flags, bool value);
void gpio_set(gpio_line *line, bool value);
bool gpio_get(const gpio_line *line);

bool gpio_is_output(const gpio_line *line);
bool gpio_drives_low(const gpio_line *line);

/* Whether the program waits for edges of any line. Needs no lock. */
bool gpio_watched(void);

/* Sends the events of the edges since the last call. */
void gpio_sample(void);

#endif
