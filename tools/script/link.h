/* The SPI master of a script. It polls by looking inside the chip, so that traces and the bus load
 * hold only what the script asked for. */
#ifndef TOOLS_SCRIPT_LINK_H
#define TOOLS_SCRIPT_LINK_H

#include "tools/script/runner.h"

void link_transaction(runner *r, const uint8_t *bytes, size_t size);
void link_write(runner *r, uint32_t address, const void *bytes, size_t size);
void link_store(runner *r, uint32_t address, uint32_t value, size_t size);

/* A script that is not the firmware looks without using the bus. */
uint32_t link_load(runner *r, uint32_t address, size_t size);
uint32_t link_peek(const runner *r, uint32_t address);

/* Feeds the command FIFO, padded to whole words, waiting for room. A fault drops the rest. */
void link_feed(runner *r, const void *bytes, size_t size);
void link_feed_word(runner *r, uint32_t word);

/* Gives bytes, likewise padded, to the export if there is one. link_feed() does so itself. */
void link_capture(runner *r, const void *bytes, size_t size);
void link_capture_word(runner *r, uint32_t word);

bool link_faulted(const runner *r);

/* Until the FIFO is empty or faulted. The first gives false, and the second stops the script, if
 * the coprocessor is stuck. */
bool link_drain(runner *r);
void link_finish(runner *r);

/* Until REG_DLSWAP is 0, if frames are being scanned out. */
void link_await_swap(runner *r);

#endif
