#include "emu/spidev/sysfs.h"

#include "emu/board/report.h"
#include "emu/spidev/chip.h"
#include "emu/spidev/descriptors.h"
#include "emu/spidev/gpio.h"
#include "emu/spidev/paths.h"
#include "emu/spidev/spi.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define OPEN_NS 50000 /* stands for the time that the kernel takes */

#define SPELL(number) #number
#define SPELL_LINE(number) SPELL(number) "\n"

bool sysfs_is_exported(int number)
{
    const gpio_line *line = gpio_peek(GPIO_SYSFS, number);
    return !line || !line->unexported;
}

static bool is_inverted(const gpio_line *line)
{
    return line->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW;
}

static const char *contents(const open_file *file)
{
    const gpio_line *line = file->data;
    switch (file->number) {
    case SYSFS_DEVICE_NUMBER:
        return PATHS_DEVICE_NUMBER "\n";
    case SYSFS_BUFFER_SIZE:
        return SPELL_LINE(SPI_BUFFER_SIZE);
    case SYSFS_DIRECTION:
        return gpio_is_output(line) ? "out\n" : "in\n";
    case SYSFS_VALUE:
        return gpio_get(line) ? "1\n" : "0\n";
    case SYSFS_ACTIVE_LOW:
        return is_inverted(line) ? "1\n" : "0\n";
    case SYSFS_EDGE:
        return "none\n";
    default:
        return "";
    }
}

static void refresh(const open_file *file, int fd)
{
    const char *text = contents(file);
    if (*text && (ftruncate(fd, 0) != 0 || pwrite(fd, text, strlen(text), 0) < 0))
        report_error("cannot fill a file of sysfs: %s", strerror(errno));
}

static bool parse_number(const char *text, long *number)
{
    char *end;
    *number = strtol(text, &end, 0);
    return end != text && !*end;
}

static long set_exported(const char *text, bool exported)
{
    long number;
    if (!parse_number(text, &number) || number < 0 || number >= GPIO_SYSFS_LINES)
        return -EINVAL;
    gpio_line *line = gpio_find(GPIO_SYSFS, (int)number);
    if (!line)
        return -ENOMEM;
    line->unexported = !exported;
    return 0;
}

/* "high" and "low" are levels, whatever active_low says; "out" is "low". */
static long set_direction(gpio_line *line, const char *text)
{
    bool input = strcmp(text, "in") == 0, high = strcmp(text, "high") == 0;
    if (!input && !high && strcmp(text, "out") != 0 && strcmp(text, "low") != 0)
        return -EINVAL;
    uint64_t flags = input ? GPIO_V2_LINE_FLAG_INPUT : GPIO_V2_LINE_FLAG_OUTPUT;
    gpio_configure(line, flags | (line->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW),
                   high != is_inverted(line));
    return 0;
}

static long set_value(gpio_line *line, const char *text)
{
    long value;
    if (line->flags & GPIO_V2_LINE_FLAG_INPUT)
        return -EPERM;
    if (!parse_number(text, &value))
        return -EINVAL;
    if (!gpio_is_output(line))
        set_direction(line, "high");
    gpio_set(line, value);
    return 0;
}

static long set_active_low(gpio_line *line, const char *text)
{
    long value;
    if (!parse_number(text, &value))
        return -EINVAL;
    if ((value != 0) != is_inverted(line))
        line->flags ^= GPIO_V2_LINE_FLAG_ACTIVE_LOW;
    return 0;
}

static long set_edge(const char *text)
{
    if (strcmp(text, "none") == 0)
        return 0;
    report_note("edges are reported through /dev/gpiochip*, but not through sysfs");
    return -EIO;
}

static long store(const open_file *file, const char *text)
{
    switch (file->number) {
    case SYSFS_EXPORT:
    case SYSFS_UNEXPORT:
        return set_exported(text, file->number == SYSFS_EXPORT);
    case SYSFS_DIRECTION:
        return set_direction(file->data, text);
    case SYSFS_VALUE:
        return set_value(file->data, text);
    case SYSFS_ACTIVE_LOW:
        return set_active_low(file->data, text);
    case SYSFS_EDGE:
        return set_edge(text);
    default:
        return -EIO;
    }
}

static long write_text(open_file *file, const void *data, size_t size)
{
    char text[32] = "";
    memcpy(text, data, size < sizeof text ? size : sizeof text - 1);
    text[strcspn(text, "\n")] = '\0';
    long result = size ? store(file, text) : 0;
    return result < 0 ? result : (long)size;
}

int sysfs_open(sysfs_file which, int number, int flags)
{
    static const file_kind kind = {.write = write_text, .refresh = refresh};
    gpio_line *line = NULL;
    if (which >= SYSFS_DIRECTION && !(line = gpio_find(GPIO_SYSFS, number)))
        return -ENOMEM;
    if (chip())
        chip()->delay(OPEN_NS);
    return descriptor_open((open_file){.kind = &kind, .number = (int)which, .data = line}, flags);
}
