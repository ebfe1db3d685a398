/* The options of a run. One table serves the command line, its help, and the environment through
 * which they reach a firmware program: --ram-noise 7 is EVELINE_RAM_NOISE=7. */
#ifndef EMU_BOARD_OPTIONS_H
#define EMU_BOARD_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Strings are borrowed, and NULL where the option was not given. */
typedef struct {
    const char *chip;
    const char *default_chip; /* set by a front end: the part if nothing else names one */
    uint64_t duration;        /* of virtual time, in nanoseconds; 0 for no limit */
    const char *png, *wav, *listing, *record;
    const char *script, *results;
    const char *silence; /* codes, with commas between */
    const char *rom;
    uint64_t ram_noise;
    uint64_t spi_hz; /* 0: as the firmware sets it */
    const char *wiring;
    const char *kernels;
    const char *cs_pin, *pd_pin, *int_pin; /* each front end reads these in its own way */
    const char *sd, *eeprom;
    bool headless, update, strict;
    bool panel; /* --png shows what the panel would */
    bool json;  /* the form of --listing */
    bool always_lit, uncalibrated, auto_calibrate;
    bool hands_off; /* set by a front end, not by an option: the window takes no touches */
} run_options;

typedef enum {
    OPTION_TAKEN,
    OPTION_UNKNOWN,
    OPTION_BAD
} option_result;

/* Takes the option at argv[*index], as "--name", "--name VALUE" or "--name=VALUE", and moves
 * *index past it. OPTION_BAD has printed the reason. */
option_result options_take(run_options *options, int argc, char **argv, int *index);

typedef struct {
    const char *name;  /* without its dashes */
    const char *value; /* its name in the help; NULL for a flag */
    const char *help;
} option_help;

/* Past the last option, the name is NULL. */
option_help options_help_at(size_t index);

/* To and from the environment. False, with the reason printed, on failure. */
bool options_export(const run_options *options);
bool options_import(run_options *options);

#endif
