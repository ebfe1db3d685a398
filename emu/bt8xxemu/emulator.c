/* An emulator's life, from BT8XXEMU_run() to BT8XXEMU_destroy(). */
#include "emu/board/files.h"
#include "emu/board/lookup.h"
#include "emu/board/trace_format.h"
#include "emu/bt8xxemu/rack.h"
#include "emu/bt8xxemu/run.h"

#include <eveline/inspect.h>
#include <stdlib.h>
#include <string.h>

/* Programs send no host commands to this library. */
static void wake(board *b)
{
    static const uint8_t active[3];
    board_select(b, true);
    board_transfer(b, active, NULL, sizeof active);
    board_select(b, false);
    while (!board_over(b) && (!eveline_get(board_chip(b), EVELINE_AWAKE) ||
                              lookup_register(board_chip(b), "REG_CPURESET")))
        board_wait(b, BOARD_MS);
}

static void apply_flags(const emulator *e)
{
    int flags = e->parameters.Flags;
    board_allow(e->board, flags & BT8XXEMU_EmulatorEnableMouse,
                flags & BT8XXEMU_EmulatorEnableAudio);
}

/* NULL, or why it cannot be used. */
static const char *load_rom(board *b, const char *path)
{
    uint8_t *image;
    size_t size;
    int error = file_read_whole(path, TRACE_MAX_DATA, &image, &size);
    if (error)
        return strerror(error);
    const char *refusal = board_load_rom(b, image, size);
    free(image);
    return refusal;
}

/* NULL, or what went wrong; *subject then says with what. */
static const char *start(emulator *e, const char *part, const char **subject)
{
    const BT8XXEMU_EmulatorParameters *p = &e->parameters;
    e->board = run_take_board(part, p->Graphics);
    if (!e->board)
        return "the run is over, or its options cannot be met";
    const char *problem = *p->RomFilePath ? load_rom(e->board, p->RomFilePath) : NULL;
    if (problem) {
        *subject = p->RomFilePath;
        return problem;
    }
    if (p->MousePressure)
        board_set(e->board, EVELINE_TOUCH_RESISTANCE, p->MousePressure);
    apply_flags(e);
    wake(e->board);
    return rack_add(e) ? NULL : "too many are in use";
}

static void run_main(emulator *e)
{
    e->parameters.Main(e, e->parameters.UserContext);
    rack_lock();
    if (e->board && !e->ended && e->board == run_board())
        board_linger(e->board);
    e->heeded = true;
    rack_stop(e);
    e->in_main = false;
    rack_sweep(e);
    rack_unlock();
}

void BT8XXEMU_run(uint32_t version, BT8XXEMU_Emulator **result,
                  const BT8XXEMU_EmulatorParameters *parameters)
{
    char part[PART_NAME_SIZE];
    if (result)
        *result = NULL;
    if (!result || !parameters || !parameters_accept(version, parameters, part))
        return;
    emulator *e = malloc(sizeof *e);
    const char *subject = "cannot start an emulator", *problem = "there is not enough memory";
    if (e) {
        *e = (emulator){*parameters, .heeded = parameters->Close, .in_main = parameters->Main};
        rack_lock();
        problem = start(e, part, &subject);
        if (problem && e->board)
            run_give_back(e->board);
        *result = problem ? NULL : e;
        rack_unlock();
    }
    if (problem) {
        parameters_refuse(parameters, "%s: %s", subject, problem);
        free(e);
    } else if (parameters->Main) {
        run_main(e);
    }
}

int BT8XXEMU_isRunning(BT8XXEMU_Emulator *handle)
{
    emulator *e = handle;
    if (!e)
        return false;
    rack_lock();
    e->heeded = true;
    bool running = e->board && !e->ended && !board_over(e->board);
    rack_unlock();
    return running;
}

static void stop(emulator *e, bool destroy)
{
    if (!e)
        return;
    rack_lock();
    e->stoppers++;
    rack_stop(e);
    e->stoppers--;
    e->destroyed |= destroy;
    rack_sweep(e);
    rack_unlock();
}

void BT8XXEMU_stop(BT8XXEMU_Emulator *handle)
{
    stop(handle, false);
}

void BT8XXEMU_destroy(BT8XXEMU_Emulator *handle)
{
    stop(handle, true);
}

int BT8XXEMU_setFlag(BT8XXEMU_Emulator *handle, BT8XXEMU_EmulatorFlags flag, int on)
{
    emulator *e = handle;
    if (!e)
        return false;
    rack_lock();
    e->parameters.Flags = (e->parameters.Flags & ~(int)flag) | (on ? (int)flag : 0);
    if (e->board)
        apply_flags(e);
    rack_unlock();
    return on != 0;
}
