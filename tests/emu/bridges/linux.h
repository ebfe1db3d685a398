/* For suites that are firmware on /dev/spidev0.0. */
#ifndef TESTS_EMU_BRIDGES_LINUX_H
#define TESTS_EMU_BRIDGES_LINUX_H

#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

extern int spi;

/* Opens the device, and has the driver use one message for each transaction. */
void linux_open(void);
void linux_wake(void);

/* From now on the driver sends a message for each byte, between calls of `set_cs`. */
void linux_select_with(void (*set_cs)(bool high));

/* Whether the emulator has printed this since linux_open(). */
bool linux_noted(const char *text);

/* Microseconds of CLOCK_MONOTONIC. */
int64_t linux_micros(void);

#define assert_fails(call, error)                                                                  \
    do {                                                                                           \
        int result_ = (int)(call), errno_ = errno;                                                 \
        ck_assert_int_eq(result_, -1);                                                             \
        ck_assert_int_eq(errno_, error);                                                           \
    } while (0)

#endif
