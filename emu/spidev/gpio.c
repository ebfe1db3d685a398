#include "emu/spidev/gpio.h"

#include "emu/spidev/gpio_request.h"
#include "emu/spidev/wiring.h"

#include <stdatomic.h>
#include <stddef.h>

enum {
    MOST_LINES = 1024
};

static gpio_line lines[MOST_LINES];
static unsigned line_count;
static atomic_int watched_lines;

gpio_line *gpio_at(unsigned index)
{
    return index < line_count ? &lines[index] : NULL;
}

static unsigned index_of(int chip, int number)
{
    unsigned i = 0;
    while (i < line_count && (lines[i].chip != chip || lines[i].number != number))
        i++;
    return i;
}

const gpio_line *gpio_peek(int chip, int number)
{
    return gpio_at(index_of(chip, number));
}

gpio_line *gpio_find(int chip, int number)
{
    unsigned i = index_of(chip, number);
    if (i == line_count && i < MOST_LINES)
        lines[line_count++] = (gpio_line){.chip = chip, .number = number};
    return gpio_at(i);
}

bool gpio_is_output(const gpio_line *line)
{
    return line->flags & GPIO_V2_LINE_FLAG_OUTPUT;
}

bool gpio_drives_low(const gpio_line *line)
{
    return gpio_is_output(line) && !line->high;
}

static bool is_inverted(const gpio_line *line)
{
    return line->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW;
}

void gpio_configure(gpio_line *line, uint64_t flags, bool value)
{
    bool was_low = gpio_drives_low(line);
    watched_lines += ((flags & GPIO_EDGES) != 0) - ((line->flags & GPIO_EDGES) != 0);
    line->flags = flags;
    line->high = gpio_is_output(line) ? value != is_inverted(line) : wiring_input(line);
    wiring_driven(line, was_low, false);
}

void gpio_set(gpio_line *line, bool value)
{
    bool was_low = gpio_drives_low(line);
    line->high = value != is_inverted(line);
    wiring_driven(line, was_low, true);
}

bool gpio_get(const gpio_line *line)
{
    return (gpio_is_output(line) ? line->high : wiring_input(line)) != is_inverted(line);
}

bool gpio_watched(void)
{
    return watched_lines;
}

void gpio_sample(void)
{
    for (gpio_line *line = lines; watched_lines && line < lines + line_count; line++) {
        if (!(line->flags & GPIO_EDGES) || wiring_input(line) == line->high)
            continue;
        line->high = !line->high;
        bool rising = line->high != is_inverted(line);
        if (line->flags & (rising ? GPIO_V2_LINE_FLAG_EDGE_RISING : GPIO_V2_LINE_FLAG_EDGE_FALLING))
            gpio_request_report(line, rising);
    }
}
