#include "emu/serial/server.h"

#include "emu/board/report.h"
#include "emu/board/wallclock.h"
#include "emu/serial/spidriver.h"
#include "emu/serial/terminal.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum {
    TICK_MS = 4,
    BATCH = 512
};

typedef struct {
    board *board;
    terminal terminal;
    spidriver adapter;
    spidriver_pin cs, pd; /* SPIDRIVER_PINS for none */
    uint64_t real_mark;
    bool connected; /* a client has sent something, and not left yet */
    bool told_of_mode;
    uint8_t replies[BATCH * SPIDRIVER_MAX_REPLY];
    size_t reply_size, reply_sent;
} server;

static void drive(void *self, spidriver_pin pin, bool high)
{
    server *s = self;
    if (pin == s->cs)
        board_select(s->board, !high);
    if (pin == s->pd)
        board_power_down(s->board, !high);
}

static void transfer(void *self, unsigned mode, const uint8_t *mosi, uint8_t *miso, size_t size)
{
    server *s = self;
    if (mode == 0 || mode == 3) {
        board_transfer(s->board, mosi, miso, size);
        return;
    }
    if (!s->told_of_mode)
        report_note("the chip hears nothing in SPI mode %u; it needs mode 0", mode);
    s->told_of_mode = true;
    memset(miso, 0, size);
}

static uint32_t uptime(void *self)
{
    const server *s = self;
    return (uint32_t)(board_time(s->board) / BOARD_SECOND);
}

static bool choose_pin(const char *option, const char *name, spidriver_pin *pin)
{
    static const char *const names[SPIDRIVER_PINS] = {"CS", "A", "B"};
    if (!name)
        return true;
    for (*pin = 0; *pin < SPIDRIVER_PINS; ++*pin)
        if (strcasecmp(name, names[*pin]) == 0)
            return true;
    report_error("%s needs a pin of the SPIDriver, CS, A or B, not '%s'", option, name);
    return false;
}

static bool choose_pins(server *s, const run_options *options)
{
    s->cs = SPIDRIVER_CS;
    s->pd = SPIDRIVER_PINS;
    if (!choose_pin("--cs-pin", options->cs_pin, &s->cs) ||
        !choose_pin("--pd-pin", options->pd_pin, &s->pd))
        return false;
    if (s->cs == s->pd)
        report_error("CS_N and PD_N cannot share a pin");
    return s->cs != s->pd;
}

/* True once none is left. Those for a client that has gone are dropped. */
static bool send_replies(server *s, bool hung_up)
{
    if (s->reply_sent < s->reply_size && !hung_up) {
        ssize_t sent =
            write(s->terminal.fd, s->replies + s->reply_sent, s->reply_size - s->reply_sent);
        s->reply_sent += sent > 0 ? (size_t)sent : 0;
        if (s->reply_sent < s->reply_size)
            return false;
    }
    s->reply_sent = s->reply_size = 0;
    return true;
}

/* False if no client has the terminal open, and all that the last one sent has been taken. */
static bool take_commands(server *s)
{
    uint8_t bytes[BATCH];
    ssize_t count = read(s->terminal.fd, bytes, sizeof bytes);
    if (count <= 0)
        return count < 0 && errno != EIO;
    s->connected = true;
    wallclock_follow(s->board, &s->real_mark); /* the whole of a sleep before them must count */
    for (ssize_t i = 0; i < count; i++)
        s->reply_size += spidriver_take(&s->adapter, bytes[i], s->replies + s->reply_size);
    return true;
}

static void serve(server *s, bool once)
{
    s->real_mark = wallclock_now();
    while (!board_over(s->board)) {
        struct pollfd line = {.fd = s->terminal.fd, .events = s->reply_size ? POLLOUT : POLLIN};
        poll(&line, 1, TICK_MS);
        wallclock_follow(s->board, &s->real_mark);
        if (!send_replies(s, line.revents & POLLHUP) || take_commands(s))
            continue;
        if (s->connected && once)
            return;
        if (s->connected) {
            spidriver_abandon(&s->adapter);
            terminal_flush(&s->terminal);
            s->connected = false;
        }
        poll(NULL, 0, TICK_MS); /* a terminal without a client is always ready */
    }
}

int serial_serve(const run_options *options, const char *link, bool once)
{
    server s = {0};
    if (!choose_pins(&s, options) || !(s.board = board_open(options, "SPIDriver")))
        return STATUS_USAGE;
    if (!terminal_open(&s.terminal, link)) {
        board_end(s.board, STATUS_USAGE);
        return board_close(s.board);
    }
    spidriver_init(&s.adapter, (spidriver_target){drive, transfer, uptime, &s});
    puts(s.terminal.path);
    fflush(stdout);
    serve(&s, once);
    terminal_close(&s.terminal);
    board_linger(s.board);
    return board_close(s.board);
}
