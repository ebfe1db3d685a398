#include "emu/spidev/paths.h"

#include "emu/board/witness.h"
#include "emu/spidev/gpio.h"
#include "emu/spidev/gpio_chip.h"
#include "emu/spidev/guard.h"
#include "emu/spidev/hook.h"
#include "emu/spidev/spi.h"
#include "emu/spidev/sysfs.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdatomic.h>
#include <string.h>

typedef enum {
    SPI_DEVICE,
    GPIO_DEVICE,
    FOLDER,
    ATTRIBUTE,
    UNSUPPORTED /* a way to hardware that does not lead to us */
} entry_kind;

typedef struct {
    const char *pattern; /* '#' stands for a number */
    entry_kind kind;
    int limit; /* of its first number */
    sysfs_file attribute;
} entry;

enum {
    MOST_NUMBERS = 2,
    ANY = 100000
};

#define LINE_FOLDER "/sys/class/gpio/gpio#"

static const entry entries[] = {
    {"/dev/spidev#.#", SPI_DEVICE, ANY, 0},
    {"/dev/gpiochip#", GPIO_DEVICE, GPIO_CHIPS, 0},
    {"/sys/class/gpio", FOLDER, ANY, 0},
    {"/sys/class/gpio/export", ATTRIBUTE, ANY, SYSFS_EXPORT},
    {"/sys/class/gpio/unexport", ATTRIBUTE, ANY, SYSFS_UNEXPORT},
    {LINE_FOLDER, FOLDER, GPIO_SYSFS_LINES, 0},
    {LINE_FOLDER "/direction", ATTRIBUTE, GPIO_SYSFS_LINES, SYSFS_DIRECTION},
    {LINE_FOLDER "/value", ATTRIBUTE, GPIO_SYSFS_LINES, SYSFS_VALUE},
    {LINE_FOLDER "/active_low", ATTRIBUTE, GPIO_SYSFS_LINES, SYSFS_ACTIVE_LOW},
    {LINE_FOLDER "/edge", ATTRIBUTE, GPIO_SYSFS_LINES, SYSFS_EDGE},
    /* libgpiod 1 compares this with the device's number. */
    {"/sys/bus/gpio/devices/gpiochip#/dev", ATTRIBUTE, GPIO_CHIPS, SYSFS_DEVICE_NUMBER},
    {"/sys/module/spidev/parameters/bufsiz", ATTRIBUTE, ANY, SYSFS_BUFFER_SIZE},
    {"/dev/mem", UNSUPPORTED, ANY, 0},
    {"/dev/gpiomem", UNSUPPORTED, ANY, 0},
    {"/dev/i2c-#", UNSUPPORTED, ANY, 0},
    {"/dev/ttyUSB#", UNSUPPORTED, ANY, 0},
    {"/dev/ttyACM#", UNSUPPORTED, ANY, 0},
};

static atomic_bool gpio_device_seen;

static bool matches(const char *pattern, const char *path, int numbers[MOST_NUMBERS])
{
    for (; *pattern; pattern++) {
        if (*pattern != '#' && *pattern != *path++)
            return false;
        if (*pattern == '/')
            path += strspn(path, "/");
        if (*pattern != '#')
            continue;
        if (!isdigit((unsigned char)*path))
            return false;
        for (*numbers = 0; isdigit((unsigned char)*path) && *numbers < ANY; path++)
            *numbers = *numbers * 10 + (*path - '0');
        numbers++;
    }
    return !path[strspn(path, "/")];
}

static const entry *look_up(const char *path, int numbers[MOST_NUMBERS])
{
    if (!path || (strncmp(path, "/dev/", 5) != 0 && strncmp(path, "/sys/", 5) != 0) ||
        !guard_outside())
        return NULL;
    for (const entry *e = entries; e < entries + sizeof entries / sizeof *entries; e++) {
        *numbers = 0;
        if (matches(e->pattern, path, numbers)) {
            gpio_device_seen = gpio_device_seen || e->kind == GPIO_DEVICE;
            return e;
        }
    }
    return NULL;
}

static bool exists(const entry *e, int number)
{
    bool of_a_line = strncmp(e->pattern, LINE_FOLDER, strlen(LINE_FOLDER)) == 0;
    return number < e->limit && (!of_a_line || sysfs_is_exported(number));
}

static int open_entry(const entry *e, const int numbers[MOST_NUMBERS], int flags)
{
    if (!exists(e, numbers[0]))
        return -ENOENT;
    switch (e->kind) {
    case SPI_DEVICE:
        return spi_open(numbers[0], numbers[1], flags);
    case GPIO_DEVICE:
        return gpio_chip_open(numbers[0], flags);
    case ATTRIBUTE:
        return sysfs_open(e->attribute, numbers[0], flags);
    default:
        return -EACCES;
    }
}

bool paths_open(const char *path, int flags, int *result)
{
    int numbers[MOST_NUMBERS] = {0};
    const entry *e = look_up(path, numbers);
    if (!e)
        return false;
    guard_lock();
    if (e->kind == UNSUPPORTED)
        witness_tell(WITNESS_OTHER_DEVICE, path);
    else
        *result = open_entry(e, numbers, flags);
    guard_unlock();
    if (e->kind != UNSUPPORTED)
        *result = (int)hook_result(*result);
    return e->kind != UNSUPPORTED;
}

const char *paths_stand_in(const char *path)
{
    int numbers[MOST_NUMBERS] = {0};
    const entry *e = look_up(path, numbers);
    if (!e || e->kind == UNSUPPORTED)
        return path;
    guard_lock();
    bool there = exists(e, numbers[0]);
    guard_unlock();
    if (!there)
        return "/proc/self/missing";
    /* The last two are a folder and a file that their user may search and write. */
    return e->kind <= GPIO_DEVICE ? "/dev/null"
           : e->kind == FOLDER    ? "/proc/self/task"
                                  : "/proc/self/comm";
}

const char *paths_resolve(const char *path)
{
    /* libgpiod 2 follows this link to make sure that a device is a GPIO chip. */
    if (gpio_device_seen && path &&
        strcmp(path, "/sys/dev/char/" PATHS_DEVICE_NUMBER "/subsystem") == 0)
        return "/sys/bus/gpio";
    return paths_stand_in(path) != path && strlen(path) < PATH_MAX ? path : NULL;
}
