#include "tools/test/capture.h"

#include "tools/test/suite.h"

#include <errno.h>
#include <inttypes.h>
#include <sys/param.h>
#include <unistd.h>

enum {
    LAST_READS = 64 /* more than a pipe holds; a stray process may write for ever */
};

static void hang_up(capture *c)
{
    if (c->pipe >= 0)
        close(c->pipe);
    c->pipe = -1;
}

bool capture_read(capture *c)
{
    if (c->pipe < 0)
        return false;
    size_t offset = c->size % CAPTURE_HALF;
    char *to = (c->size < CAPTURE_HALF ? c->head : c->tail) + offset;
    ssize_t count = read(c->pipe, to, CAPTURE_HALF - offset);
    if (count == 0 || (count < 0 && errno != EAGAIN))
        hang_up(c);
    for (ssize_t i = 0; i < count; i++)
        to[i] = to[i] ? to[i] : '?';
    c->size += MAX(count, 0);
    return count > 0;
}

char *capture_end(capture *c)
{
    for (int i = 0; i < LAST_READS && capture_read(c); i++)
        continue;
    hang_up(c);
    int head = (int)MIN(c->size, CAPTURE_HALF), seam = (int)(c->size % CAPTURE_HALF);
    if (c->size <= 2 * CAPTURE_HALF)
        return suite_format("%.*s%.*s", head, c->head, (int)c->size - head, c->tail);
    return suite_format("%.*s\n[%" PRIu64 " bytes are left out]\n%.*s%.*s", head, c->head,
                        c->size - 2 * CAPTURE_HALF, CAPTURE_HALF - seam, c->tail + seam, seam,
                        c->tail);
}
