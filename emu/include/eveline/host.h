/* For firmware built for this computer: all that a driver's SPI layer needs. Link libeveline_host.
 *
 * The process has one board, which is switched on by the first call. It takes the options of
 * `eveline run [options] -- PROGRAM` from the environment, and otherwise opens a window. When the
 * run ends, because the window is closed or --duration is reached, the call in progress does not
 * return: the files asked for are written and the process exits. If the firmware exits first, its
 * screen stays until the window is closed. Any thread may call. */
#ifndef EVELINE_HOST_H
#define EVELINE_HOST_H

#include <eveline/eveline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The part that the firmware is written for, such as "FT800"; an FT812 without this call. It has
 * no effect after any other call, and --chip overrides it. */
EVELINE_API void eveline_host_default_chip(const char *chip);

/* True takes CS_N low. */
EVELINE_API void eveline_host_select(bool selected);

/* Either pointer may be NULL, and both may be the same. Without `mosi`, zeros are sent. */
EVELINE_API void eveline_host_transfer(const uint8_t *mosi, uint8_t *miso, size_t n);

/* As eveline_i2c(), for an FT800 or FT801. */
EVELINE_API bool eveline_host_i2c(unsigned address, const uint8_t *write, size_t write_size,
                                  uint8_t *read, size_t read_size);

/* The bus clock, which sets the time that a byte takes; 10 MHz at first. --spi-hz overrides it. */
EVELINE_API void eveline_host_spi_clock(uint32_t hz);

/* True takes PD_N low. */
EVELINE_API void eveline_host_power_down(bool down);

/* Lets virtual time pass. With a window, virtual time keeps pace with real time. */
EVELINE_API void eveline_host_delay(uint64_t nanoseconds);

/* Each of these takes a microsecond, so that a loop that only polls them comes to an end. */
EVELINE_API uint64_t eveline_host_time(void);  /* nanoseconds since the board was switched on */
EVELINE_API bool eveline_host_interrupt(void); /* true while INT_N is low */

#ifdef __cplusplus
}
#endif

#endif
