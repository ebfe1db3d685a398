#include "tests/support/shell.h"

#include <ftw.h>
#include <png.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LINE_SIZE = 8192,
    OPEN_FOLDERS = 16
};

static char folder[LINE_SIZE];
static char output[1 << 18];

static void enter_folder(void)
{
    static const char *const unwanted[] = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER",
                                           "NO_COLOR"};
    const char *temporary = getenv("TMPDIR"), *old_path = getenv("PATH");
    snprintf(folder, sizeof folder, "%s/eveline-test-XXXXXX", temporary ? temporary : "/tmp");
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    char path[LINE_SIZE];
    snprintf(path, sizeof path, "%s:%s", BINARY_DIR, old_path ? old_path : "/usr/bin:/bin");
    setenv("PATH", path, 1);
    setenv("SOURCE", SOURCE_DIR, 1);
    for (size_t i = 0; i < sizeof unwanted / sizeof *unwanted; i++)
        unsetenv(unwanted[i]);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

/* Check skips this after a failure, which leaves the evidence in place. */
static void leave_folder(void)
{
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

void shell_use(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
}

/* Its output goes to `to`, unless that is -1. */
static pid_t spawn(const char *line, int to)
{
    pid_t child = fork();
    ck_assert_int_ge(child, 0);
    if (child)
        return child;
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    signal(SIGINT, SIG_DFL); /* a shell has its background jobs ignore it */
    if (to >= 0 && (dup2(to, STDOUT_FILENO) < 0 || dup2(to, STDERR_FILENO) < 0))
        _exit(127);
    execl("/bin/sh", "sh", "-c", line, (char *)NULL);
    _exit(127);
}

int shell_stop(pid_t process, int signal_number)
{
    int status;
    kill(process, signal_number);
    ck_assert_int_eq(waitpid(process, &status, 0), process);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int shell(const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    FILE *log = tmpfile();
    ck_assert_ptr_nonnull(log);
    int status = shell_stop(spawn(line, fileno(log)), 0);
    ck_assert_int_eq(fseek(log, 0, SEEK_SET), 0);
    output[fread(output, 1, sizeof output - 1, log)] = '\0';
    fclose(log);
    return status;
}

pid_t shell_start(const char *format, ...)
{
    char line[LINE_SIZE] = "exec ";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + strlen(line), sizeof line - strlen(line), format, arguments);
    va_end(arguments);
    return spawn(line, -1);
}

const char *shell_output(void)
{
    return output;
}

bool shell_said(const char *text)
{
    return strstr(output, text);
}

void shell_write_bytes(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    ck_assert_ptr_nonnull(file);
    size_t written = fwrite(bytes, 1, size, file);
    ck_assert(fclose(file) == 0 && written == size);
}

void shell_write(const char *path, const char *text)
{
    shell_write_bytes(path, text, strlen(text));
}

uint32_t shell_pixel(const char *path, int x, int y)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    ck_assert_msg(png_image_begin_read_from_file(&image, path), "%s: %s", path, image.message);
    ck_assert((unsigned)x < image.width && (unsigned)y < image.height);
    image.format = PNG_FORMAT_RGB;
    uint8_t *bytes = calloc((size_t)image.width * image.height, 3);
    ck_assert(bytes && png_image_finish_read(&image, NULL, bytes, 0, NULL));
    const uint8_t *rgb = bytes + 3 * ((size_t)y * image.width + x);
    uint32_t pixel = (uint32_t)rgb[0] << 16 | rgb[1] << 8 | rgb[2];
    free(bytes);
    return pixel;
}
