/* The record is a file in memory, reached through /proc: it leaves nothing behind, and outlives
 * wrappers that close the descriptors they inherit. */
#include "emu/board/witness.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define VARIABLE "EVELINE_WITNESS"

/* These mark the file as ours, since a program may outlive us and our process number. */
#define SEALS (F_SEAL_SHRINK | F_SEAL_SEAL)

void witness_tell(witness_event event, const char *detail)
{
    int saved_errno = errno;
    const char *path = getenv(VARIABLE);
    int fd = path ? open(path, O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) : -1;
    if (fd >= 0) {
        if (fcntl(fd, F_GET_SEALS) == SEALS)
            dprintf(fd, "%c%.60s\n", event, detail);
        close(fd);
    }
    errno = saved_errno;
}

int witness_summon(void)
{
    int fd = memfd_create("eveline-witness", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    if (fd < 0)
        return -1;
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/fd/%d", (int)getpid(), fd);
    if (fcntl(fd, F_ADD_SEALS, SEALS) == 0 && access(path, W_OK) == 0 &&
        setenv(VARIABLE, path, 1) == 0)
        return fd;
    close(fd);
    return -1;
}

testimony witness_hear(int fd)
{
    testimony t = {0};
    FILE *record = fdopen(fd, "r");
    for (char line[sizeof t.other_device]; record && fgets(line, sizeof line, record);) {
        line[strcspn(line, "\n")] = '\0';
        int status = *line == WITNESS_BOARD_CLOSED ? (int)strtol(line + 1, NULL, 10) : 0;
        t.status = status > t.status ? status : t.status;
        t.not_started |= *line == WITNESS_NOT_STARTED;
        t.preloaded |= *line == WITNESS_PRELOADED;
        t.opened += *line == WITNESS_BOARD_OPENED;
        t.closed += *line == WITNESS_BOARD_CLOSED;
        if (*line == WITNESS_OTHER_DEVICE)
            snprintf(t.other_device, sizeof t.other_device, "%s", line + 1);
    }
    if (record)
        fclose(record);
    return t;
}
