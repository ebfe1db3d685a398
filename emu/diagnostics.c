/* Diagnostics, as the public header has them. */
#include "emu/chip.h"

static eveline_diagnostic published(const diagnostic *d)
{
    return (eveline_diagnostic){.code = diag_code(d->kind),
                                .error = diag_is_error(d->kind),
                                .time = d->time,
                                .count = d->count,
                                .message = d->message,
                                .cure = d->cure};
}

static void tell_listener(void *self, const diagnostic *first)
{
    const eveline *chip = self;
    eveline_diagnostic d = published(first);
    chip->listener(chip->listener_user, &d);
}

void eveline_on_diagnostic(eveline *chip, eveline_diagnostic_listener *listener, void *user)
{
    chip->listener = listener;
    chip->listener_user = user;
    chip->core.diagnostics.listener = listener ? tell_listener : NULL;
    chip->core.diagnostics.self = chip;
    bus_close_window(&chip->core.bus);
    watchdog_start(chip);
}

bool eveline_diagnostic_at(const eveline *chip, size_t index, eveline_diagnostic *entry)
{
    const diagnostics *all = &chip->core.diagnostics;
    if (index < all->count)
        *entry = published(&all->raised[index]);
    return index < all->count;
}

bool eveline_code_at(size_t index, const char **code)
{
    if (index < DIAG_COUNT)
        *code = diag_code((diag_kind)index);
    return index < DIAG_COUNT;
}

bool eveline_silence(eveline *chip, const char *code)
{
    for (diag_kind kind = 0; code && kind < DIAG_COUNT; kind++)
        if (strcmp(diag_code(kind), code) == 0) {
            chip->core.diagnostics.silenced[kind] = true;
            return true;
        }
    return false;
}
