/* Finds the scripts under the paths given, and names them. */
#include "emu/board/files.h"
#include "emu/board/report.h"
#include "tools/test/suite.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define EXTENSION ".eve"

/* The folders that lead to the one being searched, to tell a link that leads back. */
typedef struct trail {
    struct stat folder;
    const struct trail *outer;
} trail;

static bool refuse(const char *path)
{
    report_error("cannot read %s: %s", path, strerror(errno));
    return false;
}

static char *extension_of(const char *name)
{
    char *dot = strrchr(name, '.');
    return dot && strcasecmp(dot, EXTENSION) == 0 ? dot : NULL;
}

static char *join(const char *folder, const char *name)
{
    if (strcmp(folder, ".") == 0)
        return suite_format("%s", name);
    return suite_format("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
}

/* Until shorten_names(), a name is a path from the root. */
static void add(test_suite *suite, const char *path, const char *name)
{
    suite->tests = suite_need(realloc(suite->tests, (suite->count + 1) * sizeof *suite->tests));
    suite->tests[suite->count++] =
        (test_case){.path = suite_format("%s", path), .name = suite_format("%s", name)};
}

static bool leads_back(const trail *t)
{
    for (const trail *o = t->outer; o; o = o->outer)
        if (o->folder.st_dev == t->folder.st_dev && o->folder.st_ino == t->folder.st_ino)
            return true;
    return false;
}

static bool search(test_suite *suite, const char *folder, const char *name, const trail *t)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return refuse(folder);
    bool good = true;
    for (const struct dirent *entry; good && (entry = readdir(listing));) {
        if (entry->d_name[0] == '.')
            continue;
        char *path = join(folder, entry->d_name), *inner_name = join(name, entry->d_name);
        trail inner = {.outer = t};
        bool exists = stat(path, &inner.folder) == 0;
        if (exists && S_ISDIR(inner.folder.st_mode))
            good = leads_back(&inner) || search(suite, path, inner_name, &inner);
        else if (extension_of(entry->d_name) && (!exists || S_ISREG(inner.folder.st_mode)))
            add(suite, path, inner_name); /* a broken link fails as a test, not in silence */
        free(path);
        free(inner_name);
    }
    closedir(listing);
    return good;
}

/* Cuts `shared`, which ends in a slash, down to a folder that also holds `folder`. */
static void share(char **shared, const char *folder)
{
    char *other = join(folder, "");
    if (*shared) {
        size_t kept = 0;
        for (size_t i = 0; other[i] && other[i] == (*shared)[i]; i++)
            kept = other[i] == '/' ? i + 1 : kept;
        other[kept] = 0;
        free(*shared);
    }
    *shared = other;
}

static bool take_path(test_suite *suite, const char *path, char **shared)
{
    trail t = {0};
    if (stat(path, &t.folder) != 0)
        return refuse(path);
    bool is_folder = S_ISDIR(t.folder.st_mode), good = true;
    char *copy = suite_format("%s", path);
    char *folder = realpath(is_folder ? copy : dirname(copy), NULL);
    free(copy);
    if (!folder)
        return refuse(path);
    share(shared, folder);
    if (is_folder) {
        good = search(suite, path, folder, &t);
    } else {
        char *name = join(folder, file_name_of(path));
        add(suite, path, name);
        free(name);
    }
    free(folder);
    return good;
}

static void shorten_names(test_suite *suite, size_t shared)
{
    for (size_t i = 0; i < suite->count; i++) {
        char *name = suite->tests[i].name;
        memmove(name, name + shared, strlen(name + shared) + 1);
        char *extension = extension_of(name);
        if (extension && extension > name && !strchr("./", extension[-1]))
            *extension = 0;
    }
}

static bool is_wanted(const char *filter, const char *name)
{
    return !filter || strstr(name, filter) || fnmatch(filter, name, 0) == 0;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const test_case *)a)->name, ((const test_case *)b)->name);
}

static void sift(test_suite *suite, const char *filter)
{
    qsort(suite->tests, suite->count, sizeof *suite->tests, by_name);
    size_t kept = 0;
    for (size_t i = 0; i < suite->count; i++) {
        test_case test = suite->tests[i];
        if (is_wanted(filter, test.name) && (!kept || by_name(&test, &suite->tests[kept - 1]))) {
            suite->tests[kept++] = test;
        } else {
            free(test.path);
            free(test.name);
        }
    }
    suite->count = kept;
}

bool find_tests(char *const *paths, const char *filter, test_suite *suite)
{
    char *shared = NULL;
    bool good = true;
    for (; good && *paths; paths++)
        good = take_path(suite, *paths, &shared);
    if (good && shared && suite->count) {
        shorten_names(suite, strlen(shared));
        sift(suite, filter);
    }
    free(shared);
    return good;
}
