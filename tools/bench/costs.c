#include "tools/bench/costs.h"

#include "emu/board/lookup.h"
#include "tools/bench/on_chip.h"
#include "tools/bench/timing.h"

#include <stdio.h>
#include <sys/resource.h>

#define ROW "%-56s %9.3f %s\n"

enum {
    BULK_SIZE = 1 << 16,
    SPARE_RAM = 1 << 18, /* an address that no scene reads */
    POLLS = 1000,
    FRAMES_A_SECOND = 60,
    LARGEST_SCREEN = 2048,
};

static void look(eveline *chip)
{
    int width, height;
    eveline_frame(chip, &width, &height);
}

static double peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}

static void show_minutes(chip_show *show, int minutes)
{
    for (int second = 0; second < 60 * minutes; second++) {
        uint64_t end = eveline_time(show->chip) + BOARD_SECOND;
        chip_show_frame(show);
        eveline_advance(show->chip, end - eveline_time(show->chip));
    }
}

void costs_of_memory(const scene *s)
{
    chip_show show;
    chip_show_open(&show, s);
    show_minutes(&show, 1);
    printf(ROW, "Resident after a virtual minute, a new frame each second", peak_megabytes(),
           "MiB");
    show_minutes(&show, 59);
    printf(ROW, "Resident after a virtual hour", peak_megabytes(), "MiB");
    eveline_close(show.chip);
}

static void idle(void *chip)
{
    eveline_advance(chip, 60 * BOARD_SECOND);
    look(chip);
}

static void idle_watched(void *chip)
{
    for (int frame = 0; frame < 60 * FRAMES_A_SECOND; frame++) {
        eveline_advance(chip, BOARD_SECOND / FRAMES_A_SECOND);
        look(chip);
    }
}

static void write_bulk(void *chip)
{
    static uint8_t data[BULK_SIZE];
    data[0]++;
    driver_write(chip, SPARE_RAM, data, sizeof data);
}

static void write_bytes(void *chip)
{
    driver_begin_write(chip, SPARE_RAM);
    for (int i = 0; i < BULK_SIZE; i++) {
        uint8_t out = (uint8_t)i, in;
        eveline_transfer(chip, &out, &in, 1);
    }
    eveline_select(chip, false);
}

typedef struct {
    eveline *chip;
    uint32_t address;
} poller;

static void poll_register(void *user)
{
    const poller *p = user;
    for (int i = 0; i < POLLS; i++)
        driver_read(p->chip, p->address);
}

static void print_polling(eveline *chip, const char *name)
{
    poller p = {chip, lookup_constant(chip, name)};
    uint64_t start = eveline_time(chip);
    poll_register(&p);
    double virtual_seconds = (double)(eveline_time(chip) - start) / BOARD_SECOND;
    char label[64];
    snprintf(label, sizeof label, "Polling %s at 30 MHz", name);
    printf(ROW, label, virtual_seconds / seconds_per_call(poll_register, &p), "times real time");
}

void costs_of_time(const scene *s)
{
    chip_show show;
    chip_show_open(&show, s);
    chip_show_frame(&show);
    eveline *chip = show.chip;
    printf(ROW, "An idle minute", 1e3 * seconds_per_call(idle, chip), "ms");
    printf(ROW, "An idle minute, asking for every frame",
           1e3 * seconds_per_call(idle_watched, chip), "ms");
    printf(ROW, "A new frame that nobody asks for", 1e3 * seconds_per_call(chip_show_send, &show),
           "ms");
    printf(ROW, "Writing RAM_G in bulk", BULK_SIZE / seconds_per_call(write_bulk, chip) / 1e9,
           "GB/s");
    printf(ROW, "Writing RAM_G a byte a call",
           BULK_SIZE / seconds_per_call(write_bytes, chip) / 1e6, "million/s");
    eveline_set(chip, EVELINE_SPI_HZ, 30000000);
    print_polling(chip, "REG_CMDB_SPACE");
    print_polling(chip, "REG_TOUCH_TAG");
    print_polling(chip, "REG_FRAMES");
    eveline_close(chip);
}

/* Draws the scene, and then calls the start of the list in place of its DISPLAY. */
static void print_endless(const char *label, item drawn)
{
    static scene s = {.width = LARGEST_SCREEN, .height = LARGEST_SCREEN, .count = 1};
    s.items[0] = drawn;
    chip_show show;
    chip_show_open(&show, &s);
    show.words[show.count - 1] = driver_encode("CALL", NUMBERS(SHOW_FIRST_ITEM));
    double start = cpu_seconds();
    chip_show_frame(&show);
    printf(ROW, label, cpu_seconds() - start, "s");
    eveline_close(show.chip);
}

void costs_of_worst_frames(void)
{
    print_endless("2048x2048, translucent points without end",
                  (item){ITEM_DISC, 0x80FFFFFF, 1024, 1024, .radius = 511});
    print_endless("2048x2048, shrunk and filtered bitmaps without end",
                  (item){ITEM_TEXTURE, 0x80FFFFFF, .x = 9.3, .y = 7.1});
}
