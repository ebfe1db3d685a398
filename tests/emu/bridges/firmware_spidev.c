/* Paints the screen, and then does as its argument says. */
#include "tests/support/driver.h"

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int spi;

static void exchange(uint8_t *bytes, size_t size)
{
    struct spi_ioc_transfer t = {(uintptr_t)bytes, (uintptr_t)bytes, (uint32_t)size};
    if (ioctl(spi, SPI_IOC_MESSAGE(1), &t) < 0)
        perror("ioctl");
}

static void switch_off(void)
{
    driver_write(AT_PWM_DUTY, 0);
    puts("switched off");
}

static void on_interrupt(int number)
{
    signal(number, SIG_DFL);
    raise(number);
}

int main(int argc, char **argv)
{
    const char *then = argc > 1 ? argv[1] : "";
    driver_exchange = exchange;
    atexit(switch_off);
    signal(SIGINT, on_interrupt);
    spi = open("/dev/spidev0.0", O_RDWR);
    if (!driver_wake())
        return 9;
    driver_paint(0x336699);
    if (strcmp(then, "blunder") == 0)
        driver_write(AT_ID, 0);
    if (strcmp(then, "vanish") == 0)
        _exit(0);
    for (int round = 0; strcmp(then, "follow") == 0; round++) {
        usleep(50000);
        if (round == 0)
            close(creat("started", 0600));
        driver_paint(driver_read(AT_TOUCH_XY) == 0x80008000 ? 0x336699 : 0xFFFFFF);
    }
    return strcmp(then, "fail") == 0 ? 7 : 0;
}
