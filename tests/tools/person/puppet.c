/* Firmware for the tests of scripts and of `eveline test`. It shows what the touch panel has told
 * it, or misbehaves in the way that its argument names. */
#include "tests/support/driver.h"

#include <eveline/host.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    FIFO_EMPTY = 4092,
    MS = 1000000
};

#define NO_TOUCH 0x80008000U
#define CMD_DLSTART 0xFFFFFF00U
#define CMD_SWAP 0xFFFFFF01U
#define CMD_TEXT 0xFFFFFF0CU
#define CMD_CALIBRATE 0xFFFFFF15U
#define TAG 0x03000000U
#define DISPLAY 0U

typedef struct {
    uint32_t first, last, second; /* positions; the last is that of another finger */
    uint64_t began, held;
    unsigned taps, tag;
    bool down;
} touches;

static void send(uint32_t word)
{
    while (driver_read(AT_CMDB_SPACE) < 4)
        eveline_host_delay(MS / 10);
    driver_write(AT_CMDB_WRITE, word);
}

static void drain(void)
{
    while (driver_read(AT_CMDB_SPACE) != FIFO_EMPTY)
        eveline_host_delay(MS);
}

static void print(int x, int y, const char *text)
{
    uint32_t words[16] = {CMD_TEXT, (uint32_t)(y << 16 | x), 27};
    for (size_t i = 0; text[i]; i++)
        words[3 + i / 4] |= (uint32_t)text[i] << 8 * (i % 4);
    for (size_t i = 0; i < 4 + strlen(text) / 4; i++)
        send(words[i]);
}

static void print_place(int y, const char *label, uint32_t place)
{
    char text[40];
    snprintf(text, sizeof text, "%s %u,%u", label, place >> 16, place & 0xFFFF);
    print(10, y, text);
}

static void draw(const touches *t, bool with_clock)
{
    char text[48];
    send(CMD_DLSTART);
    send(CLEAR_COLOR | 0x203040);
    send(CLEAR_ALL);
    snprintf(text, sizeof text, "taps=%u tag=%u tenths=%u", t->taps, t->tag,
             (unsigned)((t->held / MS + 50) / 100));
    print(10, 10, text);
    print_place(40, "from", t->first);
    print_place(70, "to", t->last);
    print_place(100, "second", t->second);
    snprintf(text, sizeof text, "%u", (unsigned)(eveline_host_time() / MS));
    print(380, 240, with_clock ? text : "");
    send(TAG | 7);
    print(300, 150, "Button");
    send(DISPLAY);
    send(CMD_SWAP);
}

static void follow(touches *t)
{
    uint32_t place = driver_read(AT_TOUCH_XY), second = driver_read(AT_CTOUCH_TOUCH1_XY);
    bool down = place != NO_TOUCH;
    if (down && !t->down)
        *t = (touches){.first = place, .began = eveline_host_time(), .taps = t->taps};
    if (down) {
        t->last = place;
        t->second = second == NO_TOUCH ? t->second : second;
        t->tag = driver_read(AT_TOUCH_TAG) & 0xFF;
        t->held = eveline_host_time() - t->began;
    }
    t->taps += t->down && !down;
    t->down = down;
}

static void boot(void)
{
    eveline_host_default_chip("FT813");
    driver_use_host();
    driver_exchange((uint8_t[3]){0}, 3); /* ACTIVE */
    eveline_host_delay(UINT64_C(400) * MS);
    driver_write(AT_GPIO, 0x80);
    driver_write(AT_PCLK, 5);
}

static void misbehave(const char *mode)
{
    if (strcmp(mode, "crash") == 0)
        raise(SIGSEGV);
    if (strcmp(mode, "abrupt") == 0)
        _exit(0);
    if (strcmp(mode, "fail") == 0)
        exit(3);
    if (strcmp(mode, "once") == 0)
        exit(0);
    for (int i = 0; strcmp(mode, "flood") == 0 && i < 100000; i++)
        printf("line %d <b>&\033[2J\xFF\n", i);
    fflush(stdout);
    if (strcmp(mode, "deaf") == 0)
        signal(SIGTERM, SIG_IGN);
    while (strcmp(mode, "hang") == 0 || strcmp(mode, "deaf") == 0)
        pause();
}

int main(int argc, char **argv)
{
    const char *mode = argc > 1 ? argv[1] : "";
    boot();
    if (strcmp(mode, "calibrate") == 0) {
        send(CMD_DLSTART);
        send(CLEAR_ALL);
        send(CMD_CALIBRATE);
        send(0);
        drain();
    }
    driver_write(AT_CTOUCH_EXTENDED, 0);
    touches t = {0};
    draw(&t, false);
    misbehave(mode);
    for (;;) {
        follow(&t);
        draw(&t, strcmp(mode, "clock") == 0);
        if (strcmp(mode, "eager") != 0) /* which never lets the FIFO run empty */
            drain();
    }
}
