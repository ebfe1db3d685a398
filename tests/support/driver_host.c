#include "tests/support/driver.h"

#include <eveline/host.h>

static void exchange(uint8_t *bytes, size_t size)
{
    eveline_host_select(true);
    eveline_host_transfer(bytes, bytes, size);
    eveline_host_select(false);
}

void driver_use_host(void)
{
    driver_exchange = exchange;
}
