/* An AVR program as the firmware. The simulator is an executable of its own, for its licence. */
#include "emu/board/bytes.h"
#include "emu/board/module.h"
#include "emu/board/report.h"
#include "tools/cli/firmware.h"

#include <ctype.h>
#include <elf.h>
#include <errno.h>
#include <limits.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

bool avr_recognize(const uint8_t *head, size_t size)
{
    const size_t machine = offsetof(Elf32_Ehdr, e_machine);
    bool is_hex = size > 2 && head[0] == ':' && isxdigit(head[1]) && isxdigit(head[2]);
    return is_hex || (size > machine + 1 && memcmp(head, ELFMAG, SELFMAG) == 0 &&
                      bytes_get(head + machine, 2) == EM_AVR);
}

int avr_start(const run_options *options, char *const *words)
{
    char simulator[PATH_MAX];
    if (!module_path("eveline-avr", simulator, sizeof simulator) || access(simulator, F_OK) != 0) {
        report_error("%s is an AVR program, and this eveline was built without simavr; install "
                     "libsimavr-dev and libelf-dev, and build it again",
                     words[0]);
        return STATUS_USAGE;
    }
    if (!options_export(options))
        return STATUS_USAGE;
    execv(simulator, (char *[]){simulator, words[0], words[1], NULL});
    report_error("cannot run %s: %s", simulator, strerror(errno));
    return STATUS_USAGE;
}
