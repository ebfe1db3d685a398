#include "emu/avr/mcu.h"

#include "emu/board/report.h"

#include <avr_eeprom.h>
#include <stdlib.h>
#include <string.h>

enum {
    TICK_CYCLES = 100 * MCU_MHZ, /* the longest that INT_N can go unseen: 100 us */
    MILLIVOLTS = 5000,
    JUMP_TO_SELF = 0xCFFF,
    DATA_SPACE = 1 << 16,
    PROGRAM_SPACE = (1 << 24) + 2
};

avr_io_t *mcu_peripheral(const mcu *m, const char *kind)
{
    avr_io_t *io = m->avr->io_port;
    while (strcmp(io->kind, kind) != 0)
        io = io->next;
    return io;
}

void mcu_catch_up(mcu *m)
{
    uint64_t now = m->avr->cycle * 1000 / MCU_MHZ, board_now = board_time(m->board);
    if (now > board_now)
        board_wait(m->board, now - board_now);
}

static unsigned stack_pointer(const avr_t *avr)
{
    return (unsigned)avr->data[R_SPH] << 8 | avr->data[R_SPL];
}

void mcu_check_stack(mcu *m)
{
    unsigned top = stack_pointer(m->avr) + 1;
    if (top >= m->variables_end)
        return;
    char time[REPORT_TIME_SIZE];
    report_note("after %s the stack reaches %u bytes into the variables, which end at 0x%04X: "
                "unless a scheduler put it there, the %s is out of RAM and they are overwritten",
                report_time(board_time(m->board), time), m->variables_end - top, m->variables_end,
                m->model->mcu);
    m->variables_end = 0;
}

/* avr-libc ends a program with interrupts off and a jump to itself. */
static bool has_halted(const avr_t *avr)
{
    enum {
        WDTCSR = 0x60,
        WDE = 0x08
    };
    bool spins = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) == JUMP_TO_SELF;
    return spins && !avr->sreg[S_I] && !(avr->data[WDTCSR] & WDE);
}

static avr_cycle_count_t tick(avr_t *avr, avr_cycle_count_t when, void *self)
{
    mcu *m = self;
    mcu_catch_up(m);
    pins_show_interrupt(m);
    uart_serve(m);
    if (board_over(m->board) || has_halted(avr))
        avr->state = cpu_Done;
    return when + TICK_CYCLES;
}

/* At the start, and whenever the watchdog bites. simavr has dropped every timer by then. */
static void reset(avr_io_t *peripheral)
{
    mcu *m = (mcu *)peripheral;
    m->spi_busy = false;
    pins_reset(m);
    avr_cycle_timer_register(m->avr, TICK_CYCLES, tick, m);
}

static void stay_awake(avr_t *avr, avr_cycle_count_t cycles)
{
    (void)avr, (void)cycles;
}

static void say_nothing(avr_t *avr, int level, const char *format, va_list arguments)
{
    (void)avr, (void)level, (void)format, (void)arguments;
}

/* simavr 1.6 carries out an access beyond its arrays before it stops the program, so they are made
 * as large as any address. */
static bool widen(uint8_t **memory, size_t size, size_t wider)
{
    uint8_t *fresh = calloc(1, wider);
    if (!fresh)
        return false;
    memcpy(fresh, *memory, size);
    free(*memory);
    *memory = fresh;
    return true;
}

static bool assemble(mcu *m, const image *program)
{
    avr_global_logger_set(say_nothing);
    avr_t *avr = m->avr = avr_make_mcu_by_name(m->model->mcu);
    if (!avr || avr_init(avr) != 0 || !widen(&avr->data, avr->ramend + 1u, DATA_SPACE) ||
        !widen(&avr->flash, avr->flashend + 1, PROGRAM_SPACE))
        return false;
    memcpy(avr->flash, program->flash, program->flash_used);
    avr->frequency = MCU_MHZ * 1000000;
    avr->vcc = avr->avcc = avr->aref = MILLIVOLTS;
    avr->sleep = stay_awake;

    m->peripheral = (avr_io_t){.kind = "eveline", .reset = reset};
    avr_register_io(avr, &m->peripheral);
    pins_connect(m);
    spi_connect(m);
    uart_connect(m);
    reset(&m->peripheral);
    return true;
}

static void explain_crash(const mcu *m, avr_flashaddr_t address)
{
    const avr_t *avr = m->avr;
    char time[REPORT_TIME_SIZE];
    report_error("the %s crashed after %s, at program address 0x%X, with its stack pointer at "
                 "0x%04X: it %s",
                 m->model->mcu, report_time(board_time(m->board), time), address,
                 stack_pointer(avr),
                 address >= avr->flashend ? "ran past the end of its flash"
                                          : "used an address outside its RAM");
}

static void execute(mcu *m)
{
    avr_t *avr = m->avr;
    avr_flashaddr_t address = 0;
    while (avr->state == cpu_Running || avr->state == cpu_Sleeping) {
        address = avr->pc;
        avr->run(avr);
    }
    mcu_catch_up(m);
    terminal_flush(&m->terminal);
    if (avr->state == cpu_Crashed) {
        explain_crash(m, address);
        board_fail(m->board, STATUS_FAILED);
    }
    board_linger(m->board);
}

void mcu_run(board *b, shield *s, const model *kind, const image *program, uint8_t *eeprom)
{
    static mcu m; /* simavr cannot free all that it has allocated, so that stays within reach */
    m = (mcu){.model = kind, .board = b, .shield = s, .variables_end = program->variables_end};
    if (!assemble(&m, program)) {
        report_error("simavr cannot make an %s", kind->mcu);
        board_fail(b, STATUS_USAGE);
        return;
    }
    avr_eeprom_t *cells = (avr_eeprom_t *)mcu_peripheral(&m, "eeprom");
    free(cells->eeprom);
    cells->eeprom = eeprom;
    execute(&m);
}
