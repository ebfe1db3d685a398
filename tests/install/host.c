#include "greeting.h"

#include <eveline/host.h>

static void send_to_host(const uint8_t *bytes, size_t size)
{
    eveline_host_select(true);
    eveline_host_transfer(bytes, NULL, size);
    eveline_host_select(false);
    eveline_host_delay(GREETING_PAUSE_MS * UINT64_C(1000000));
}

int main(void)
{
    greet(send_to_host);
    return 0;
}
