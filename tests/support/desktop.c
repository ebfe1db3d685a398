#include "tests/support/desktop.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    WIDTH = 1280,
    HEIGHT = 900,
    TURN_US = 20000,
    MOST_TURNS = 3000,
    XWD_HEADER_SIZE = 0, /* indices of the header's big-endian words */
    XWD_COLOR_COUNT = 19,
    XWD_COLOR_SIZE = 12,
};

static pid_t server;
static int screen; /* the file in which the server keeps its pixels */
static off_t first_pixel;

bool desktop_be_patient(int *turns)
{
    usleep(TURN_US);
    return ++*turns < MOST_TURNS;
}

static void set_from_output(const char *variable, const char *prefix)
{
    char value[64];
    snprintf(value, sizeof value, "%s%ld", prefix, strtol(shell_output(), NULL, 10));
    setenv(variable, value, 1);
}

static void start_server(void)
{
    server = shell_start("Xvfb -displayfd 3 -screen 0 %dx%dx24 -fbdir . -nolisten tcp -noreset "
                         "-nocursor -extension GLX 3>display 2>xvfb.log",
                         WIDTH, HEIGHT);
    desktop_await(shell("cat display") == 0 && shell_said("\n"));
    set_from_output("DISPLAY", ":");
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    setenv("SDL_FRAMEBUFFER_ACCELERATION", "0", 1);
    /* SDL leaves D-Bus's own memory behind on purpose. */
    shell_write("leaks", "leak:libdbus-1\n");
    ck_assert_int_eq(shell("printf 'suppressions=%%s/leaks' \"$PWD\""), 0);
    setenv("LSAN_OPTIONS", shell_output(), 1);

    uint32_t header[XWD_COLOR_COUNT + 1];
    screen = open("Xvfb_screen0", O_RDONLY | O_CLOEXEC);
    ck_assert(read(screen, header, sizeof header) == sizeof header);
    first_pixel = ntohl(header[XWD_HEADER_SIZE]) + ntohl(header[XWD_COLOR_COUNT]) * XWD_COLOR_SIZE;
}

static void stop_server(void)
{
    close(screen);
    shell_stop(server, SIGTERM);
}

void desktop_use(TCase *tests)
{
    shell_use(tests);
    tcase_add_checked_fixture(tests, start_server, stop_server);
}

void desktop_do(const char *format, ...)
{
    char words[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    ck_assert_msg(shell("xdotool %s", words) == 0, "xdotool %s: %s", words, shell_output());
}

void desktop_find_window(void)
{
    /* Its title has the screen's size once there is a frame. */
    desktop_await(shell("xdotool search --onlyvisible --name '[0-9]x[0-9].*eveline' 2>&-") == 0);
    set_from_output("WINDOW", "");
    /* While the window is being resized, SDL may put it back where it was. */
    desktop_await(shell("xdotool windowmove $WINDOW 0 0 sleep 0.2 getwindowgeometry $WINDOW") ==
                      0 &&
                  shell_said("Position: 0,0 "));
    desktop_do("windowfocus --sync $WINDOW");
}

static void read_row(int x, int y, int width, uint32_t *pixels)
{
    ssize_t size = width * (ssize_t)sizeof *pixels;
    if (pread(screen, pixels, size, first_pixel + (y * WIDTH + x) * (off_t)sizeof *pixels) != size)
        ck_abort_msg("%d, %d is off the display", x, y);
    for (int i = 0; i < width; i++)
        pixels[i] &= 0xFFFFFF;
}

void desktop_quit(pid_t run, int status)
{
    desktop_do("key ctrl+q");
    int actual = shell_stop(run, 0);
    shell("cat log");
    ck_assert_msg(actual == status, "exit status %d, after: %s", actual, shell_output());
}

uint32_t desktop_pixel(int x, int y)
{
    uint32_t pixel;
    read_row(x, y, 1, &pixel);
    return pixel;
}

int desktop_count(int x, int y, int width, int height, uint32_t color)
{
    int count = 0;
    for (int row = y; row < y + height; row++) {
        uint32_t pixels[WIDTH];
        read_row(x, row, width, pixels);
        for (int i = 0; i < width; i++)
            count += pixels[i] == color;
    }
    return count;
}

bool desktop_has_size(int width, int height)
{
    char geometry[48];
    snprintf(geometry, sizeof geometry, "Geometry: %dx%d\n", width, height);
    desktop_do("getwindowgeometry $WINDOW");
    return shell_said(geometry);
}

bool desktop_has_title(const char *text)
{
    desktop_do("getwindowname $WINDOW");
    return shell_said(text);
}
