/* Links libeveline_host, so the preloaded library must leave its files and sleeps alone. */
#include <eveline/host.h>
#include <unistd.h>

int main(void)
{
    uint64_t before = eveline_host_time();
    usleep(5000);
    return eveline_host_time() - before > 1000000 || access("/dev/spidev77.7", F_OK) == 0;
}
