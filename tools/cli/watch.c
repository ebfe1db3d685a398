#include "tools/cli/watch.h"

#include "emu/board/report.h"
#include "emu/board/wallclock.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define LOOK_PERIOD (BOARD_SECOND / 100)

typedef struct {
    uint64_t inode, size, changed;
} stamp;

typedef struct watched_file {
    struct watched_file *next;
    stamp seen;
    char path[];
} watched_file;

static uint64_t nanoseconds(struct timespec t)
{
    return (uint64_t)t.tv_sec * BOARD_SECOND + (uint64_t)t.tv_nsec;
}

/* The time of the last change of status, since a copy may keep an old time of modification. */
static stamp stamp_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (stamp){0};
    return (stamp){status.st_ino, (uint64_t)status.st_size, nanoseconds(status.st_ctim)};
}

void watch_add(void *self, const char *path)
{
    watch *w = self;
    size_t size = strlen(path) + 1;
    watched_file *file = malloc(sizeof *file + size);
    if (!file) {
        report_note("there is not enough memory to watch %s", path);
        return;
    }
    file->next = w->files;
    file->seen = stamp_of(path);
    memcpy(file->path, path, size);
    w->files = file;
}

void watch_clear(watch *w)
{
    while (w->files) {
        watched_file *file = w->files;
        w->files = file->next;
        free(file);
    }
}

bool watch_saved(watch *w)
{
    uint64_t time = wallclock_now();
    if (time < w->next_look)
        return false;
    w->next_look = time + LOOK_PERIOD;

    bool was_stirred = w->stirred;
    w->stirred = false;
    for (watched_file *file = w->files; file; file = file->next) {
        stamp now = stamp_of(file->path);
        w->stirred |= memcmp(&now, &file->seen, sizeof now) != 0;
        file->seen = now;
    }
    return was_stirred && !w->stirred;
}
