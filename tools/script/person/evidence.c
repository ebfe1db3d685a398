#include "tools/script/person/evidence.h"

#include "emu/board/report.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *evidence_name(evidence_kind kind)
{
    static const char *const names[] = {"expected", "actual", "difference"};
    return names[kind];
}

bool evidence_path(const char *stem, evidence_kind kind, char path[PATH_MAX])
{
    return snprintf(path, PATH_MAX, "%s.%s.png", stem, evidence_name(kind)) < PATH_MAX;
}

void make_folders_for(const char *path)
{
    char folder[PATH_MAX];
    for (const char *slash = path; *slash && (slash = strchr(slash + 1, '/'));) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
        mkdir(folder, 0777);
    }
}

void evidence_leave(const char *stem, evidence_kind kind, const picture_file *picture)
{
    char path[PATH_MAX], error[PICTURE_ERROR_SIZE] = "its name is too long";
    if (!picture->pixels)
        return;
    make_folders_for(stem);
    if (evidence_path(stem, kind, path) && picture_save(path, picture, error))
        fprintf(stderr, "  %s: %s\n", evidence_name(kind), path);
    else
        report_error("cannot write %s: %s", path, error);
}

static bool is_evidence(const char *name)
{
    char ending[PATH_MAX];
    for (evidence_kind kind = 0; kind < EVIDENCE_KINDS; kind++) {
        evidence_path("", kind, ending);
        size_t length = strlen(name), tail = strlen(ending);
        if (length > tail && strcmp(name + length - tail, ending) == 0)
            return true;
    }
    return false;
}

void evidence_clear(const char *folder)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    bool removed = false;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (is_evidence(entry->d_name))
            removed |= unlinkat(dirfd(listing), entry->d_name, 0) == 0;
    closedir(listing);
    if (removed)
        rmdir(folder);
}
