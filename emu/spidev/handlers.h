/* A signal's handler never runs in the middle of a system call, so it may use the chip or exit. To
 * keep that true of our devices, the program's handlers are put off while the emulator runs.
 * Blocking signals for each call instead would cost more than the call. */
#ifndef EMU_SPIDEV_HANDLERS_H
#define EMU_SPIDEV_HANDLERS_H

/* Takes over the handlers that the program has, and those that it will set. */
void handlers_take_over(void);

#endif
