/* The inside of a board, for its own files and the window's. */
#ifndef EMU_BOARD_STATE_H
#define EMU_BOARD_STATE_H

#include "emu/board/module.h"
#include "emu/board/recorder.h"
#include "emu/board/wav.h"

#include <stdatomic.h>

enum {
    BOARD_ATTENDANTS = 16,
    BOARD_MESSAGE_SIZE = 1024
};

typedef struct {
    board_attendant *attend; /* NULL in a free slot */
    void *self;
    uint64_t time;
} appointment;

typedef struct {
    const board_module *module;
    void *self; /* NULL unless open */
} attachment;

struct board {
    eveline *chip;
    uint64_t epoch;   /* the board's time when the chip's was 0 */
    uint64_t due;     /* of the next appointment or the time limit */
    uint64_t byte_ns; /* no byte takes longer */
    bool ended;
    int status;
    const atomic_int *signal;
    appointment appointments[BOARD_ATTENDANTS];

    run_options options;
    uint8_t *rom;
    size_t rom_size;
    unsigned fittings; /* counts the chips */
    bool calibrating;  /* a finger is on a calibration dot */

    char *png_path, *wav_path, *list_path;
    wav sound;
    recorder *recorder;
    attachment window, script;

    const char *file;
    uint32_t line;
    char source[FILENAME_MAX]; /* the latest file, whose marks outlast its script */
    bool held, hurried, muted;
    char message[BOARD_MESSAGE_SIZE];
};

/* inputs.c */
void board_record(board *b, const trace_record *record);
void board_schedule(board *b);

/* fitting.c */
bool board_read_rom(board *b);
void board_retire_chip(board *b);

/* findings.c */
bool findings_listen(board *b, eveline *chip);
void findings_summarize(const board *b);

/* outputs.c */
bool outputs_open(board *b);
bool outputs_start(board *b);
void outputs_listen(board *b);
void outputs_save_frame(board *b);
void outputs_close(board *b, bool save);

#endif
