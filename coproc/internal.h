/* What the coprocessor's own files call of each other. */
#ifndef COPROC_INTERNAL_H
#define COPROC_INTERNAL_H

#include "coproc/command.h"

/* coproc.c: gives the settings, fonts, decoders and jobs their state after a reset. */
void coproc_reset_state(coproc *cp);
void coproc_publish_fonts(coproc *cp);

/* Frees what a command that will not finish has in hand. */
void coproc_drop_command(coproc *cp);

/* fifo.c: drops the command in hand, and goes on from REG_CMD_READ unless held or stopped. */
void fifo_restart(coproc *cp);
void fifo_fed(coproc *cp);
void fifo_framed(coproc *cp);
void fifo_event(coproc *cp);

/* dispatch.c: runs the handler of the command in hand. */
step dispatch_run(coproc *cp);
void dispatch_unknown(coproc *cp, uint32_t word);

/* mistakes.c */
void mistakes_in_command(coproc *cp);

/* list.c and memory.c */
command_handler run_dlstart, run_swap, run_sync, run_append;
command_handler run_memwrite, run_memset, run_memzero, run_memcpy, run_memcrc, run_regread;

#endif
