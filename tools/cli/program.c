/* A program as the firmware. It opens the board itself, and finds the options in its environment.
 */
#include "emu/board/report.h"
#include "tools/cli/firmware.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

int program_run(const run_options *options, char *const *words)
{
    if (!options_export(options))
        return STATUS_USAGE;
    execvp(words[0], words);
    int cause = errno;
    if (cause == ENOENT && !strchr(words[0], '/') && access(words[0], F_OK) == 0)
        report_error("%s is not along PATH; for the file here, write ./%s", words[0], words[0]);
    else
        report_error("cannot run %s: %s", words[0], strerror(cause));
    return STATUS_USAGE;
}
