/* `eveline serve` */
#include "emu/serial/server.h"
#include "tools/cli/command.h"

static int serve(const invocation *i)
{
    if (i->operand_count || i->program)
        return command_misuse(i, "there is nothing to name; start the client separately");
    return serial_serve(&i->options, command_value(i, "link"), command_value(i, "once"));
}

const subcommand serve_command = {
    .name = "serve",
    .summary = "offer a chip to PC programs, as an SPIDriver on a serial port",
    .usage = {"[options]"},
    .help = "Prints the path of a pseudo-terminal that speaks the SPIDriver protocol, and\n"
            "serves until it is interrupted. The chip runs in real time and keeps its state\n"
            "from one client to the next. --cs-pin and --pd-pin take CS, A or B.\n"
            "\n"
            "  eveline serve --chip FT813 --link eve-port\n"
            "  eveline serve --headless --once --link eve-port --png screen.png\n",
    .options = {{"link", "PATH", "also offer the port under this name"},
                {"once", NULL, "finish when the first client leaves"}},
    .takes_run_options = true,
    .except = (const char *const[]){"int-pin", "sd", "eeprom", NULL},
    .except_because = "since an SPIDriver has no input pin, card or EEPROM",
    .run = serve,
};
