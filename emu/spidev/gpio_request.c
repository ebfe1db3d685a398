#include "emu/spidev/gpio_request.h"

#include "emu/spidev/descriptors.h"
#include "emu/spidev/timeline.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define FLAG(name) ((uint64_t)GPIO_V2_LINE_FLAG_##name)
#define DIRECTIONS (FLAG(INPUT) | FLAG(OUTPUT))
#define DRIVES (FLAG(OPEN_DRAIN) | FLAG(OPEN_SOURCE))
#define BIASES (FLAG(BIAS_PULL_UP) | FLAG(BIAS_PULL_DOWN) | FLAG(BIAS_DISABLED))
#define KNOWN_FLAGS                                                                                \
    (FLAG(ACTIVE_LOW) | DIRECTIONS | GPIO_EDGES | DRIVES | BIASES | FLAG(EVENT_CLOCK_REALTIME))

static bool several(uint64_t bits)
{
    return bits & (bits - 1);
}

static bool flags_are_valid(uint64_t flags)
{
    return !(flags & ~KNOWN_FLAGS) && !several(flags & DIRECTIONS) && !several(flags & DRIVES) &&
           !several(flags & BIASES) && (!(flags & GPIO_EDGES) || flags & FLAG(INPUT)) &&
           (!(flags & DRIVES) || flags & FLAG(OUTPUT)) && (!(flags & BIASES) || flags & DIRECTIONS);
}

/* The first attribute of that kind that covers the line counts. */
static uint64_t attribute(const struct gpio_v2_line_config *config, uint32_t index, uint32_t id,
                          uint64_t otherwise)
{
    for (uint32_t i = 0; i < config->num_attrs; i++)
        if (config->attrs[i].attr.id == id && config->attrs[i].mask >> index & 1)
            return config->attrs[i].attr.values;
    return otherwise;
}

static uint64_t flags_of(const struct gpio_v2_line_config *config, uint32_t index)
{
    return attribute(config, index, GPIO_V2_LINE_ATTR_ID_FLAGS, config->flags);
}

static bool config_is_valid(const struct gpio_v2_line_config *config, uint32_t count)
{
    bool valid = config->num_attrs <= GPIO_V2_LINE_NUM_ATTRS_MAX;
    for (uint32_t i = 0; valid && i < count; i++)
        valid = flags_are_valid(flags_of(config, i));
    return valid;
}

/* A line for which no direction is given keeps its direction and level. */
static long configure(const gpio_request *r, const struct gpio_v2_line_config *config)
{
    if (!config_is_valid(config, r->count))
        return -EINVAL;
    for (uint32_t i = 0; i < r->count; i++) {
        gpio_line *line = r->lines[i];
        uint64_t flags = flags_of(config, i);
        bool value = attribute(config, i, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, 0) >> i & 1;
        if (!(flags & DIRECTIONS)) {
            flags |= line->flags & DIRECTIONS;
            value = line->high != ((flags & FLAG(ACTIVE_LOW)) != 0);
        }
        gpio_configure(line, flags, value);
    }
    return 0;
}

static uint64_t pack(const uint8_t values[GPIOHANDLES_MAX])
{
    uint64_t bits = 0;
    for (int i = 0; i < GPIOHANDLES_MAX; i++)
        bits |= (uint64_t)(values[i] != 0) << i;
    return bits;
}

long gpio_request_convert(uint32_t flags, const uint8_t values[GPIOHANDLES_MAX],
                          struct gpio_v2_line_config *config)
{
    /* In the order of the bits of GPIOHANDLE_REQUEST_*. */
    static const uint64_t meanings[] = {
        FLAG(INPUT),       FLAG(OUTPUT),       FLAG(ACTIVE_LOW),     FLAG(OPEN_DRAIN),
        FLAG(OPEN_SOURCE), FLAG(BIAS_PULL_UP), FLAG(BIAS_PULL_DOWN), FLAG(BIAS_DISABLED)};
    *config = (struct gpio_v2_line_config){.num_attrs = 1};
    config->attrs->attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    config->attrs->attr.values = values ? pack(values) : 0;
    config->attrs->mask = UINT64_MAX;
    for (size_t bit = 0; bit < sizeof meanings / sizeof *meanings; bit++, flags >>= 1)
        config->flags |= flags & 1 ? meanings[bit] : 0;
    return flags ? -EINVAL : 0;
}

static uint64_t held_of(const gpio_request *r, uint64_t mask)
{
    return r->count < GPIO_V2_LINES_MAX ? mask & ((UINT64_C(1) << r->count) - 1) : mask;
}

static long get_values(const gpio_request *r, struct gpio_v2_line_values *values)
{
    values->bits = 0;
    for (uint32_t i = 0; i < r->count; i++)
        if (values->mask >> i & 1)
            values->bits |= (uint64_t)gpio_get(r->lines[i]) << i;
    return held_of(r, values->mask) ? 0 : -EINVAL;
}

static long set_values(const gpio_request *r, uint64_t bits, uint64_t mask)
{
    for (uint32_t i = 0; i < r->count; i++)
        if (mask >> i & 1 && !gpio_is_output(r->lines[i]))
            return -EPERM;
    for (uint32_t i = 0; i < r->count; i++)
        if (mask >> i & 1)
            gpio_set(r->lines[i], bits >> i & 1);
    return held_of(r, mask) ? 0 : -EINVAL;
}

static long control_version_1(const gpio_request *r, unsigned long request, void *argument)
{
    struct gpiohandle_data *data = argument;
    const struct gpiohandle_config *wanted = argument;
    struct gpio_v2_line_config config;
    switch (request) {
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
        for (uint32_t i = 0; i < GPIOHANDLES_MAX; i++)
            data->values[i] = i < r->count && gpio_get(r->lines[i]);
        return 0;
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return set_values(r, pack(data->values), UINT64_MAX);
    case GPIOHANDLE_SET_CONFIG_IOCTL:
        if (gpio_request_convert(wanted->flags, wanted->default_values, &config) != 0)
            return -EINVAL;
        return configure(r, &config);
    default:
        return -EINVAL;
    }
}

static long control_version_2(const gpio_request *r, unsigned long request, void *argument)
{
    struct gpio_v2_line_values *values = argument;
    switch (request) {
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
        return get_values(r, values);
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return set_values(r, values->bits, values->mask);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
        return configure(r, argument);
    default:
        return -EINVAL;
    }
}

static long control(open_file *file, unsigned long request, void *argument)
{
    const gpio_request *r = file->data;
    if (!argument)
        return -EFAULT;
    long result = (r->version_1 ? control_version_1 : control_version_2)(r, request, argument);
    gpio_sample();
    return result;
}

/* A line keeps its direction and level, as with most of the kernel's drivers. */
static void free_request(gpio_request *r)
{
    for (uint32_t i = 0; i < r->count; i++) {
        gpio_line *line = r->lines[i];
        gpio_configure(line, line->flags & DIRECTIONS, line->high);
        line->holder = NULL;
    }
    if (r->event_pipe >= 0)
        close(r->event_pipe);
    free(r);
}

static void release(open_file *file)
{
    free_request(file->data);
}

static int claim_lines(gpio_request *r, int chip, const struct gpio_v2_line_request *wanted)
{
    for (; r->count < wanted->num_lines; r->count++) {
        if (wanted->offsets[r->count] >= GPIO_CHIP_LINES)
            return -EINVAL;
        gpio_line *line = gpio_find(chip, (int)wanted->offsets[r->count]);
        if (!line || line->holder)
            return line ? -EBUSY : -ENOMEM;
        line->holder = r;
        line->events = 0;
        r->lines[r->count] = line;
    }
    return 0;
}

static int open_descriptor(gpio_request *r)
{
    static const file_kind kind = {.control = control, .release = release, .has_events = true};
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return -errno;
    r->event_pipe = ends[1];
    fcntl(r->event_pipe, F_SETFL, O_NONBLOCK);
    return descriptor_adopt((open_file){.kind = &kind, .data = r, .access = O_RDONLY}, ends[0]);
}

int gpio_request_open(int chip, const struct gpio_v2_line_request *wanted, bool version_1)
{
    if (!wanted->num_lines || wanted->num_lines > GPIO_V2_LINES_MAX ||
        !config_is_valid(&wanted->config, wanted->num_lines))
        return -EINVAL;
    gpio_request *r = malloc(sizeof *r);
    if (!r)
        return -ENOMEM;
    *r = (gpio_request){.version_1 = version_1, .event_pipe = -1};
    snprintf(r->consumer, sizeof r->consumer, "%.*s", GPIO_MAX_NAME_SIZE - 1,
             *wanted->consumer ? wanted->consumer : "?");
    int result = claim_lines(r, chip, wanted);
    if (result == 0)
        result = open_descriptor(r);
    if (result < 0)
        free_request(r);
    else
        configure(r, &wanted->config);
    return result;
}

void gpio_request_report(gpio_line *line, bool rising)
{
    gpio_request *r = line->holder;
    uint64_t now =
        timeline_read(line->flags & FLAG(EVENT_CLOCK_REALTIME) ? CLOCK_REALTIME : CLOCK_MONOTONIC);
    struct gpio_v2_line_event event = {.timestamp_ns = now,
                                       .id = rising ? GPIO_V2_LINE_EVENT_RISING_EDGE
                                                    : GPIO_V2_LINE_EVENT_FALLING_EDGE,
                                       .offset = (uint32_t)line->number,
                                       .seqno = ++r->events,
                                       .line_seqno = ++line->events};
    /* An event of version 1 is the start of this one. A full queue drops it. */
    size_t size = r->version_1 ? sizeof(struct gpioevent_data) : sizeof event;
    ssize_t written = write(r->event_pipe, &event, size);
    (void)written;
}
