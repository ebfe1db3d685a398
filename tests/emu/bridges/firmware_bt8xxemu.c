/* Power-cycles as EveApps does, paints, and never ends by itself. With an argument it takes
 * notice of the run's end. */
#include "tests/emu/bridges/stand_in.h"

#include <stdio.h>

static void on_close(void *sender, void *user)
{
    (void)sender, (void)user;
    puts("closed");
}

int main(int argc, char **argv)
{
    (void)argv;
    BT8XXEMU_EmulatorParameters p = stand_in_defaults(BT8XXEMU_EmulatorFT813);
    p.Close = argc > 1 ? on_close : NULL;
    stand_in_run(p);
    driver_paint(0);
    BT8XXEMU_destroy(emulator);
    stand_in_run(p);
    driver_paint(0x336699);
    while (argc == 1 || BT8XXEMU_isRunning(emulator))
        sleep(1);
    BT8XXEMU_destroy(emulator);
    puts("wound up");
    return 0;
}
