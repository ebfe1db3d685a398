#ifndef TESTS_EMU_ARDUINO_PROBE_H
#define TESTS_EMU_ARDUINO_PROBE_H

#include "tests/support/shell.h"

/* The start of a line that has $PROBE play a scene. Its input is a file, since a pipe could still
 * be empty when the sketch gives up waiting. */
#define PLAY(scene) "printf '" scene "\\n' >input && eveline run \"$PROBE\" <input --headless "

#endif
