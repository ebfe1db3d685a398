#include "core/diagnostics.h"

#include "core/core.h"

#include <stdio.h>

enum {
    WARNING,
    ERROR
};

static const struct {
    const char *code;
    int level;
} kinds[DIAG_COUNT] = {
#define DIAGNOSTIC(id, code, level) {code, level},
#include "core/diagnostics.def"
#undef DIAGNOSTIC
};

const char *diag_code(diag_kind kind)
{
    return kinds[kind].code;
}

bool diag_is_error(diag_kind kind)
{
    return kinds[kind].level == ERROR;
}

bool diag_wanted(const core *c, diag_kind kind)
{
    return c->diagnostics.listener && !c->diagnostics.silenced[kind];
}

static diagnostic *find_earlier(diagnostics *all, diag_kind kind, uint32_t place)
{
    int places = 0;
    for (diagnostic *d = all->raised; d < all->raised + all->count; d++)
        if (d->kind == kind && (d->place == place || ++places == DIAG_PLACES))
            return d;
    return NULL;
}

void diag_vreport(core *c, diag_kind kind, uint32_t place, const char *cure, const char *format,
                  va_list arguments)
{
    if (!diag_wanted(c, kind))
        return;
    diagnostics *all = &c->diagnostics;
    diagnostic *d = find_earlier(all, kind, place);
    if (d) {
        d->count++;
        return;
    }
    d = &all->raised[all->count++];
    *d = (diagnostic){.kind = kind, .place = place, .time = c->clock.now, .count = 1, .cure = cure};
    (void)vsnprintf(d->message, sizeof d->message, format, arguments);
    all->listener(all->self, d);
}

void diag_report(core *c, diag_kind kind, uint32_t place, const char *cure, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(c, kind, place, cure, format, arguments);
    va_end(arguments);
}
