#include "tools/trace/player.h"

#include "emu/board/report.h"
#include "tools/trace/reader.h"

#include <stdlib.h>

typedef struct {
    reader *reader;
    board *board;
    player_listener *listener;
    void *self;
    uint8_t answer[TRACE_MAX_DATA];
} player;

static void tell(player *p, const trace_record *record)
{
    if (p->listener)
        p->listener(p->self, p->board, record, p->answer);
}

static void transfer_singly(player *p, const trace_record *record)
{
    for (size_t i = 0; i < record->size && !board_over(p->board); i++) {
        board_transfer(p->board, record->data + i, p->answer, 1);
        tell(p, &(trace_record){.kind = TRACE_BYTES, .data = record->data + i, .size = 1});
    }
}

/* Returns NULL, or why the record cannot be played. */
static const char *apply(player *p, const trace_record *record)
{
    board *b = p->board;
    const int64_t *n = record->numbers;
    switch (record->kind) {
    case TRACE_CHIP:
        return board_fit(b, (const char *)record->data) ? NULL : "the chip cannot be fitted";
    case TRACE_SETTING:
        return board_set(b, (eveline_setting)n[0], n[1]) ? NULL : "a setting is out of range";
    case TRACE_ROM:
        return board_load_rom(b, record->data, record->size);
    case TRACE_WAIT:
        board_wait(b, (uint64_t)n[0]);
        break;
    case TRACE_SELECT:
    case TRACE_DESELECT:
        board_select(b, record->kind == TRACE_SELECT);
        break;
    case TRACE_BYTES:
        board_transfer(b, record->data, NULL, record->size);
        break;
    case TRACE_POWER_DOWN:
        board_power_down(b, n[0]);
        break;
    case TRACE_TOUCH:
        board_touch(b, (int)n[0], (int)n[1], (int)n[2]);
        break;
    case TRACE_RELEASE:
        board_release(b, (int)n[0]);
        break;
    case TRACE_CONCLUDE:
        board_conclude(b);
        break;
    default:
        board_i2c(b, (unsigned)n[0], record->data, record->size, p->answer, (size_t)n[1]);
    }
    return NULL;
}

static read_result play_next(player *p)
{
    trace_record record;
    read_result result = reader_next(p->reader, &record);
    if (result != READ_RECORD)
        return result;
    if (record.kind == TRACE_BYTES && p->listener) {
        transfer_singly(p, &record);
        return READ_RECORD;
    }
    const char *cause = apply(p, &record);
    if (cause)
        return reader_refuse(p->reader, cause);
    tell(p, &record);
    return READ_RECORD;
}

static bool open_board(player *p, const char *path, run_options *options)
{
    trace_record first;
    read_result result = reader_next(p->reader, &first);
    if (result == READ_BAD)
        return false;
    if (result != READ_RECORD || first.kind != TRACE_CHIP) {
        reader_refuse(p->reader, "a trace begins with its chip, and this one does not");
        return false;
    }
    options->chip = (const char *)first.data; /* which a board reads only while it opens */
    options->hands_off = true;
    p->board = board_open(options, path);
    if (p->board)
        tell(p, &first);
    return p->board;
}

static int play_all(player *p, const char *path)
{
    read_result result = READ_RECORD;
    while (result == READ_RECORD && !board_over(p->board))
        result = play_next(p);
    tell(p, NULL);
    char time[REPORT_TIME_SIZE];
    if (result == READ_CUT)
        report_note("%s was cut short at %s, and has been played up to there", path,
                    report_time(board_time(p->board), time));
    if (result == READ_BAD)
        board_end(p->board, STATUS_USAGE);
    /* Otherwise no time may be added, or the frames and samples would not be those recorded. */
    if (board_has_window(p->board))
        board_linger(p->board);
    return board_close(p->board);
}

int player_run(const char *path, run_options options, player_listener *listener, void *self)
{
    player *p = calloc(1, sizeof *p);
    if (!p) {
        report_error("there is not enough memory to play a trace");
        return STATUS_USAGE;
    }
    p->listener = listener;
    p->self = self;
    p->reader = reader_open(path);
    int status = p->reader && open_board(p, path, &options) ? play_all(p, path) : STATUS_USAGE;
    if (p->reader)
        reader_close(p->reader);
    free(p);
    return status;
}
