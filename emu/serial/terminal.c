#include "emu/serial/terminal.h"

#include "emu/board/report.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

static const char terminal_folder[] = "/dev/pts/";

/* It is made private while still locked, since the group tty may write to a new one. */
static bool create(terminal *t)
{
    struct termios settings;
    t->fd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (t->fd < 0 || grantpt(t->fd) != 0 || ptsname_r(t->fd, t->path, sizeof t->path) != 0 ||
        chmod(t->path, S_IRUSR | S_IWUSR) != 0 || tcgetattr(t->fd, &settings) != 0)
        return false;
    cfmakeraw(&settings);
    return tcsetattr(t->fd, TCSANOW, &settings) == 0 && unlockpt(t->fd) == 0;
}

static bool read_link(const char *link, char target[TERMINAL_PATH_SIZE])
{
    memset(target, 0, TERMINAL_PATH_SIZE);
    return readlink(link, target, TERMINAL_PATH_SIZE - 1) > 0;
}

/* A server that was killed leaves a link to a terminal that is gone, or that is ours by now. */
static bool is_left_over(const terminal *t, const char *link)
{
    char target[TERMINAL_PATH_SIZE];
    return read_link(link, target) &&
           strncmp(target, terminal_folder, strlen(terminal_folder)) == 0 &&
           (strcmp(target, t->path) == 0 || access(target, F_OK) != 0);
}

bool terminal_open(terminal *t, const char *link)
{
    t->link = NULL;
    if (!create(t)) {
        report_error("cannot create a pseudo-terminal: %s", strerror(errno));
        terminal_close(t);
        return false;
    }
    if (link && is_left_over(t, link))
        unlink(link);
    if (link && symlink(t->path, link) != 0) {
        report_error("--link %s: %s", link, strerror(errno));
        terminal_close(t);
        return false;
    }
    t->link = link;
    return true;
}

void terminal_close(terminal *t)
{
    char target[TERMINAL_PATH_SIZE];
    if (t->link && read_link(t->link, target) && strcmp(target, t->path) == 0)
        unlink(t->link);
    if (t->fd >= 0)
        close(t->fd);
}

void terminal_flush(const terminal *t)
{
    int client_end = open(t->path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (client_end < 0)
        return;
    tcflush(client_end, TCIFLUSH);
    close(client_end);
}
