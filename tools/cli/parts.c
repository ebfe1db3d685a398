/* `eveline parts` */
#include "emu/board/report.h"
#include "tools/cli/command.h"

#include <eveline/inspect.h>
#include <inttypes.h>
#include <string.h>

static int list_parts(const invocation *i)
{
    if (i->operand_count || i->program)
        return command_misuse(i, "'eveline parts' takes no arguments");
    printf("%sPart   Family     RAM_G  Longest side  Colour  Touch%s\n",
           report_ink(stdout, INK_BOLD), report_ink(stdout, INK_PLAIN));
    eveline_part part;
    for (size_t n = 0; eveline_part_at(n, &part); n++)
        printf("%-7s%-8s%4" PRIu32 " KiB  %9d px  %2d-bit  %s%s\n", part.name, part.family,
               part.ram_size >> 10, part.max_size, 3 * part.color_bits,
               part.capacitive ? "capacitive" : "resistive",
               strcmp(part.name, BOARD_DEFAULT_CHIP) == 0 ? "   (default)" : "");
    return STATUS_OK;
}

const subcommand parts_command = {
    .name = "parts",
    .summary = "list the chips that can be emulated",
    .help = "Lists the names that --chip and a script's chip() accept, in any letter case.\n",
    .run = list_parts,
};
