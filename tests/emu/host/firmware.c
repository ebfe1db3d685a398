/* Firmware over the host interface that shows a red screen, and then behaves as its argument says.
 */
#include "tests/support/driver.h"

#include <eveline/host.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MS UINT64_C(1000000)

enum {
    UNMAPPED = 0x3F0000,
    THREADS = 4,
};

static void show(uint32_t color)
{
    driver_write(AT_DL, CLEAR_COLOR | color);
    driver_write(AT_DL + 4, CLEAR_ALL);
    driver_write(AT_DL + 8, 0);
    driver_write(AT_DLSWAP, 2);
}

static void boot(void)
{
    driver_use_host();
    driver_read(0); /* ACTIVE */
    eveline_host_delay(100 * MS);
    show(0xFF0000);
    driver_write(AT_GPIO, 0x80);
    driver_write(AT_PCLK, 5);
}

static void idle(void)
{
    eveline_host_delay(50 * MS);
    puts("idling");
    fflush(stdout);
    for (;;)
        eveline_host_delay(MS);
}

static void spin(void)
{
    for (;;)
        pause();
}

static void stall(void)
{
    eveline_host_delay(50 * MS);
    puts("stalled");
    fflush(stdout);
    spin();
}

/* Each frame's colour is its number. */
static void count(void)
{
    for (uint32_t frame = 1;; frame++) {
        while (driver_read(AT_DLSWAP))
            eveline_host_delay(MS / 10);
        show(frame);
    }
}

static void poll_pins(void)
{
    eveline_host_delay(50 * MS);
    driver_read(AT_INT_FLAGS);
    driver_write(AT_INT_EN, 1);
    printf("INT_N low: %d\n", eveline_host_interrupt());
    show(0x00FF00);
    while (!eveline_host_interrupt())
        continue;
    for (uint64_t end = eveline_host_time() + 5 * MS; eveline_host_time() < end;)
        continue;
    eveline_host_power_down(true);
    eveline_host_delay(20 * MS);
    printf("REG_PCLK: %u\n", (unsigned)driver_read(AT_PCLK));
}

static void time_bytes(void)
{
    eveline_host_spi_clock(1000000);
    uint64_t start = eveline_host_time();
    eveline_host_transfer(NULL, NULL, 1000);
    printf("%u us\n", (unsigned)((eveline_host_time() - start) / 1000));
}

static void *delay_often(void *unused)
{
    for (int i = 0; i < 10000; i++)
        eveline_host_delay(1000);
    return unused;
}

static void share(void)
{
    pthread_t threads[THREADS];
    uint64_t start = eveline_host_time();
    for (int i = 0; i < THREADS; i++)
        pthread_create(&threads[i], NULL, delay_often, NULL);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("%u us\n", (unsigned)((eveline_host_time() - start) / 1000));
}

static void fork_child(void)
{
    if (fork() == 0)
        exit(0);
    wait(NULL);
    printf("the child wrote a picture: %d\n", access("a.png", F_OK) == 0);
}

static void say_goodbye(void)
{
    for (uint64_t end = eveline_host_time() + MS; eveline_host_time() < end;)
        driver_write(AT_PCLK, 0);
    puts("goodbye");
}

static void idle_with_exit_handler(void)
{
    atexit(say_goodbye);
    idle();
}

static void crash(void)
{
    eveline_host_delay(70 * MS);
    driver_write(0x1234, 0xDEAD);
    abort();
}

static void err(void)
{
    driver_write(UNMAPPED, 0);
}

static void fail(void)
{
    exit(42);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } ways[] = {
        {"idle", idle},     {"spin", spin},       {"stall", stall},
        {"count", count},   {"poll", poll_pins},  {"bytes", time_bytes},
        {"threads", share}, {"fork", fork_child}, {"handler", idle_with_exit_handler},
        {"crash", crash},   {"err", err},         {"fail", fail},
    };
    eveline_host_default_chip("FT813");
    boot();
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (argc > 1 && strcmp(argv[1], ways[i].name) == 0)
            ways[i].run();
    return 0;
}
