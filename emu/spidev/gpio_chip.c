#include "emu/spidev/gpio_chip.h"

#include "emu/spidev/descriptors.h"
#include "emu/spidev/gpio_request.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static long describe_chip(int chip, struct gpiochip_info *info)
{
    *info = (struct gpiochip_info){.label = "eveline", .lines = GPIO_CHIP_LINES};
    snprintf(info->name, sizeof info->name, "gpiochip%d", chip);
    return 0;
}

static long describe_line(int chip, struct gpio_v2_line_info *info)
{
    if (info->offset >= GPIO_CHIP_LINES)
        return -EINVAL;
    const gpio_line *line = gpio_peek(chip, (int)info->offset);
    *info = (struct gpio_v2_line_info){.offset = info->offset, .flags = line ? line->flags : 0};
    snprintf(info->name, sizeof info->name, "GPIO%u", info->offset);
    if (!line || !gpio_is_output(line))
        info->flags |= GPIO_V2_LINE_FLAG_INPUT;
    if (line && line->holder) {
        info->flags |= GPIO_V2_LINE_FLAG_USED;
        memcpy(info->consumer, line->holder->consumer, sizeof info->consumer);
    }
    return 0;
}

static long describe_line_version_1(int chip, struct gpioline_info *info)
{
    struct gpio_v2_line_info full = {.offset = info->line_offset};
    long result = describe_line(chip, &full);
    /* Apart from the first, the bits of GPIOLINE_FLAG_* are those of GPIOHANDLE_REQUEST_*. */
    info->flags = full.flags & GPIO_V2_LINE_FLAG_USED ? GPIOLINE_FLAG_KERNEL : 0;
    for (uint32_t bit = GPIOLINE_FLAG_IS_OUT; bit <= GPIOLINE_FLAG_BIAS_DISABLE; bit <<= 1) {
        struct gpio_v2_line_config meaning;
        gpio_request_convert(bit, NULL, &meaning);
        info->flags |= full.flags & meaning.flags ? bit : 0;
    }
    memcpy(info->name, full.name, sizeof info->name);
    memcpy(info->consumer, full.consumer, sizeof info->consumer);
    return result;
}

static long hand_over(int result, int *fd)
{
    if (result < 0)
        return result;
    *fd = result;
    return 0;
}

static long request_lines(int chip, struct gpio_v2_line_request *wanted)
{
    return hand_over(gpio_request_open(chip, wanted, false), &wanted->fd);
}

static long request_handle(int chip, struct gpiohandle_request *wanted)
{
    struct gpio_v2_line_request full = {.num_lines = wanted->lines};
    memcpy(full.offsets, wanted->lineoffsets, sizeof full.offsets);
    memcpy(full.consumer, wanted->consumer_label, sizeof full.consumer);
    if (gpio_request_convert(wanted->flags, wanted->default_values, &full.config) != 0)
        return -EINVAL;
    return hand_over(gpio_request_open(chip, &full, true), &wanted->fd);
}

static long request_events(int chip, struct gpioevent_request *wanted)
{
    struct gpio_v2_line_request full = {.num_lines = 1, .offsets = {wanted->lineoffset}};
    memcpy(full.consumer, wanted->consumer_label, sizeof full.consumer);
    uint32_t flags = wanted->handleflags | GPIOHANDLE_REQUEST_INPUT;
    if (gpio_request_convert(flags, NULL, &full.config) != 0 ||
        wanted->eventflags & ~GPIOEVENT_REQUEST_BOTH_EDGES)
        return -EINVAL;
    if (wanted->eventflags & GPIOEVENT_REQUEST_RISING_EDGE)
        full.config.flags |= GPIO_V2_LINE_FLAG_EDGE_RISING;
    if (wanted->eventflags & GPIOEVENT_REQUEST_FALLING_EDGE)
        full.config.flags |= GPIO_V2_LINE_FLAG_EDGE_FALLING;
    return hand_over(gpio_request_open(chip, &full, true), &wanted->fd);
}

static long control(open_file *file, unsigned long request, void *argument)
{
    if (!argument)
        return -EFAULT;
    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
        return describe_chip(file->number, argument);
    case GPIO_V2_GET_LINEINFO_IOCTL:
        return describe_line(file->number, argument);
    case GPIO_GET_LINEINFO_IOCTL:
        return describe_line_version_1(file->number, argument);
    case GPIO_V2_GET_LINE_IOCTL:
        return request_lines(file->number, argument);
    case GPIO_GET_LINEHANDLE_IOCTL:
        return request_handle(file->number, argument);
    case GPIO_GET_LINEEVENT_IOCTL:
        return request_events(file->number, argument);
    default:
        return -EINVAL;
    }
}

int gpio_chip_open(int chip, int flags)
{
    static const file_kind kind = {.control = control};
    return descriptor_open((open_file){.kind = &kind, .number = chip}, flags);
}
