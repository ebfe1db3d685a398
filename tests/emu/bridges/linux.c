#include "tests/emu/bridges/linux.h"

#include <string.h>
#include <sys/mman.h>
#include <time.h>

int spi = -1;
static void (*cs_line)(bool high);

static void send_message(uint8_t *bytes, size_t size)
{
    struct spi_ioc_transfer t = {(uintptr_t)bytes, (uintptr_t)bytes, (uint32_t)size};
    if (ioctl(spi, SPI_IOC_MESSAGE(1), &t) != (int)size)
        ck_abort_msg("a message failed: %s", strerror(errno));
}

static void send_bytewise(uint8_t *bytes, size_t size)
{
    cs_line(false);
    for (size_t i = 0; i < size; i++)
        send_message(bytes + i, 1);
    cs_line(true);
}

void linux_open(void)
{
    ck_assert_int_ge(dup2(memfd_create("notes", 0), STDERR_FILENO), 0);
    spi = open("/dev/spidev0.0", O_RDWR);
    ck_assert_int_ge(spi, 0);
    driver_exchange = send_message;
}

void linux_wake(void)
{
    linux_open();
    ck_assert(driver_wake());
}

void linux_select_with(void (*set_cs)(bool high))
{
    cs_line = set_cs;
    driver_exchange = send_bytewise;
}

bool linux_noted(const char *text)
{
    char notes[8192] = "";
    return pread(STDERR_FILENO, notes, sizeof notes - 1, 0) > 0 && strstr(notes, text);
}

int64_t linux_micros(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}
