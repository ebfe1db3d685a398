/* Explanations of the firmware's mistakes. They never change what the chip does, and cost next to
 * nothing while nobody listens. */
#ifndef CORE_DIAGNOSTICS_H
#define CORE_DIAGNOSTICS_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct core core;

typedef enum {
#define DIAGNOSTIC(id, code, level) DIAG_##id,
#include "core/diagnostics.def"
#undef DIAGNOSTIC
    DIAG_COUNT,
} diag_kind;

enum {
    DIAG_PLACES = 4, /* places reported for one kind; later ones count as repeats of the last */
    DIAG_MESSAGE_SIZE = 512,
};

typedef struct {
    diag_kind kind;
    uint32_t place;
    uint64_t time, count;
    const char *cure;
    char message[DIAG_MESSAGE_SIZE];
} diagnostic;

typedef struct {
    void (*listener)(void *self, const diagnostic *first);
    void *self;
    bool silenced[DIAG_COUNT];
    size_t count;
    diagnostic *raised; /* room for DIAG_COUNT * DIAG_PLACES */
} diagnostics;

#if defined(__GNUC__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

#define CURE_PNG_SCRATCH "keep data out of the top 42 KiB of RAM_G, or load it after the last PNG"

const char *diag_code(diag_kind kind);
bool diag_is_error(diag_kind kind);

/* For skipping a costly check whose result nobody would see. */
bool diag_wanted(const core *c, diag_kind kind);

/* The message names the command or address at fault and the numbers involved, and `cure`, a string
 * literal, says what to do; neither ends in a full stop. Reports of one kind with the same `place`
 * (an address, an opcode, a handle) are repeats, which are only counted. */
void diag_report(core *c, diag_kind kind, uint32_t place, const char *cure, const char *format, ...)
    PRINTF_LIKE(5, 6);
void diag_vreport(core *c, diag_kind kind, uint32_t place, const char *cure, const char *format,
                  va_list arguments) PRINTF_LIKE(5, 0);

#endif
