#include "emu/arduino/shield/terminal.h"

#include "emu/board/board.h"

#include <poll.h>
#include <unistd.h>

#define LOOK_PERIOD (5 * BOARD_MS)

void terminal_write(terminal *t, uint8_t byte)
{
    putchar(byte);
    t->unflushed = true;
    if (byte == '\n')
        terminal_flush(t);
}

void terminal_flush(terminal *t)
{
    if (t->unflushed)
        fflush(stdout);
    t->unflushed = false;
}

/* A job in the background would be stopped for reading its terminal. */
static bool may_read(void)
{
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return (foreground < 0 || foreground == getpgrp()) &&
           poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
}

unsigned terminal_available(terminal *t, uint64_t now)
{
    if (t->taken == t->size && !t->ended && now >= t->next_look) {
        bool readable = may_read();
        ssize_t size = readable ? read(STDIN_FILENO, t->typed, sizeof t->typed) : 0;
        t->ended = readable && size <= 0;
        t->size = size > 0 ? (unsigned)size : 0;
        t->taken = 0;
        t->next_look = t->size ? now : now + LOOK_PERIOD;
    }
    return t->size - t->taken;
}
