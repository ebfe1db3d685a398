#include "emu/spidev/chip.h"

#include "emu/board/report.h"
#include "emu/spidev/guard.h"
#include "emu/spidev/handlers.h"
#include "emu/spidev/timeline.h"

#include <dlfcn.h>
#include <libgen.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static chip_pins pins;
static bool connected, forked;

static bool find(void *library, const char *name, void *function)
{
    void *symbol = dlsym(library, name);
    memcpy(function, &symbol, sizeof symbol);
    return symbol;
}

/* We are in the folder of modules, which lies beside it. */
static bool load(void)
{
    Dl_info self;
    char real[PATH_MAX], path[PATH_MAX + NAME_MAX] = HOST_LIBRARY;
    if (dladdr(&pins, &self) && realpath(self.dli_fname, real))
        snprintf(path, sizeof path, "%s/../%s", dirname(real), HOST_LIBRARY);
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    return library && find(library, "eveline_host_select", &pins.select) &&
           find(library, "eveline_host_transfer", &pins.transfer) &&
           find(library, "eveline_host_spi_clock", &pins.spi_clock) &&
           find(library, "eveline_host_power_down", &pins.power_down) &&
           find(library, "eveline_host_delay", &pins.delay) &&
           find(library, "eveline_host_time", &pins.time) &&
           find(library, "eveline_host_interrupt", &pins.interrupt);
}

static void after_fork(void)
{
    forked = true;
    handlers_after_fork();
}

static void after_board_closes(void)
{
    if (connected) /* else it exited because it could not be opened */
        guard_leave();
}

/* The first call registers the board's exit handler. That is the emulator's, not the program's, so
 * it runs between these two. */
static void open_board(void)
{
    atexit(after_board_closes);
    pins.delay(0);
    atexit(guard_enter);
}

bool chip_connect(void)
{
    if (forked) {
        report_error("a child of fork() cannot reach the chip that its parent has opened");
        return false;
    }
    if (connected)
        return true;
    if (!load()) {
        report_error("cannot load the emulator: %s", dlerror());
        return false;
    }
    handlers_take_over(open_board);
    pthread_atfork(NULL, NULL, after_fork);
    timeline_follow((virtual_clock){pins.delay, pins.time});
    connected = true;
    return true;
}

const chip_pins *chip(void)
{
    return connected && !forked ? &pins : NULL;
}
