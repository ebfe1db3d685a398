/* A Linux program that knows nothing of eveline. */
#define _POSIX_C_SOURCE 200809L
#include "greeting.h"

#include <fcntl.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static int device;

static void send_to_device(const uint8_t *bytes, size_t size)
{
    if (write(device, bytes, size) < 0)
        exit(EXIT_FAILURE);
    nanosleep(&(struct timespec){.tv_nsec = GREETING_PAUSE_MS * 1000000L}, NULL);
}

int main(void)
{
    device = open("/dev/spidev0.0", O_RDWR);
    greet(send_to_device);
    return close(device);
}
