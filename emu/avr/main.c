/* eveline-avr FILE: what `eveline run FILE` becomes for an AVR program. The options of the run are
 * in the environment. */
#include "emu/avr/mcu.h"
#include "emu/board/files.h"
#include "emu/board/report.h"

#include <string.h>

/* What the program brings for the EEPROM is programmed into a blank one only. */
static void program_eeprom(uint8_t *eeprom, const image *program)
{
    for (size_t i = 0; i < EEPROM_SIZE; i++)
        if (eeprom[i] != EEPROM_BLANK)
            return;
    memcpy(eeprom, program->eeprom, EEPROM_SIZE);
}

static void run(board *b, const model *kind, const image *program)
{
    shield *s = shield_open(b, (unsigned)strlen(kind->pins) / 2);
    uint8_t *eeprom = s ? eeprom_open(board_options(b)->eeprom) : NULL;
    if (eeprom) {
        program_eeprom(eeprom, program);
        mcu_run(b, s, kind, program, eeprom);
        shield_explain_silence(s);
    } else {
        board_end(b, STATUS_USAGE);
    }
    eeprom_close(eeprom);
    shield_close(s);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        report_error("an AVR program is run by `eveline run FILE`, and takes no arguments");
        return STATUS_USAGE;
    }
    static image program;
    run_options options = {0};
    if (!options_import(&options) || !image_read(&program, argv[1]))
        return STATUS_USAGE;
    const model *kind = model_for(&program, argv[1]);
    board *b = kind ? board_open(&options, file_name_of(argv[1])) : NULL;
    if (!b)
        return STATUS_USAGE;
    run(b, kind, &program);
    return board_close(b);
}
