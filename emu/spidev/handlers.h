/* A signal's handler never runs in the middle of a system call, so it may use the chip or exit. To
 * keep that true of our devices, the program's handlers are put off while the emulator runs.
 * Blocking signals for each call instead would cost more than the call. */
#ifndef EMU_SPIDEV_HANDLERS_H
#define EMU_SPIDEV_HANDLERS_H

/* Takes over the handlers that the program has, and those that it will set. Meanwhile it calls
 * `open_board`, whose handlers become the defaults: Python, for one, ends after Ctrl-C by restoring
 * the default and sending the signal again, and the run's files must still be written. */
void handlers_take_over(void (*open_board)(void));

void handlers_after_fork(void);

#endif
