/* eveline: an emulated EVE display chip, seen from its pins.
 *
 * A chip is a pure function of its input. Its time is virtual, and moves only in eveline_advance()
 * and with each byte transferred. It never prints, sleeps, aborts or opens a file. Chips share
 * nothing, so each may live on its own thread.
 *
 * Not modelled: signal levels and edges; a transfer is a sequence of whole bytes. */
#ifndef EVELINE_EVELINE_H
#define EVELINE_EVELINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define EVELINE_API __attribute__((visibility("default")))
#else
#define EVELINE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct eveline eveline;

/* A chip just after power-on, on a board with a crystal, with RAM zeroed. `chip` is a name such as
 * "FT812", in any letter case. NULL for an unknown name, or if memory runs out. */
EVELINE_API eveline *eveline_open(const char *chip);
EVELINE_API void eveline_close(eveline *chip);

/* The library's version, such as "1.2.3". */
EVELINE_API const char *eveline_version(void);

/* ---- The host's pins ---- */

/* True takes CS_N low. */
EVELINE_API void eveline_select(eveline *chip, bool selected);

/* Either pointer may be NULL, and both may be the same. Without `mosi`, zeros are sent. */
EVELINE_API void eveline_transfer(eveline *chip, const uint8_t *mosi, uint8_t *miso, size_t n);

/* One I2C transaction with an FT800 or FT801: a write, then a read after a repeated start. Either
 * may be empty. False if nothing answers at the 7-bit `address`. */
EVELINE_API bool eveline_i2c(eveline *chip, unsigned address, const uint8_t *write,
                             size_t write_size, uint8_t *read, size_t read_size);

/* True takes PD_N low. */
EVELINE_API void eveline_power_down(eveline *chip, bool down);

/* True while INT_N is low. */
EVELINE_API bool eveline_interrupt(const eveline *chip);

/* ---- Time, in nanoseconds since eveline_open() ---- */

EVELINE_API void eveline_advance(eveline *chip, uint64_t nanoseconds);
EVELINE_API uint64_t eveline_time(const eveline *chip);

/* ---- The screen ---- */

/* The last frame scanned out whole, or NULL before the first: REG_HSIZE by REG_VSIZE words of
 * 0xAARRGGBB (alpha unspecified), as the graphics engine drew it, with REG_ROTATE applied, before
 * dither, swizzle and backlight. It is valid until the chip's time next moves. */
EVELINE_API const uint32_t *eveline_frame(eveline *chip, int *width, int *height);

typedef enum {
    EVELINE_VIEW_DRAWN,   /* the pixels of eveline_frame() */
    EVELINE_VIEW_PANEL,   /* as a panel shows them: DISP, backlight, REG_OUTBITS, dither, swizzle */
    EVELINE_VIEW_ALPHA,   /* their alpha, as grey */
    EVELINE_VIEW_STENCIL, /* of the list on show, as grey */
    EVELINE_VIEW_TAG      /* likewise */
} eveline_view;

/* The screen upright, as a panel mounted to suit REG_ROTATE is seen, in words of 0xAARRGGBB (alpha
 * unspecified). NULL before the first frame. It is valid until the next call, or until the chip's
 * time next moves. */
EVELINE_API const uint32_t *eveline_screen(eveline *chip, eveline_view view, int *width,
                                           int *height);

/* Turns a pixel of eveline_screen() into the same pixel of eveline_frame(). */
EVELINE_API void eveline_screen_to_frame(const eveline *chip, int *x, int *y);

/* ---- The touch panel: fingers 0 to 4, in the frame's pixels ---- */

EVELINE_API void eveline_touch(eveline *chip, int finger, int x, int y);
EVELINE_API void eveline_release(eveline *chip, int finger);

/* ---- Sound: mono, 16 bits ---- */

#define EVELINE_SAMPLE_RATE 48000

/* From now on `listener` gets every sample, silent ones too. They are up to date whenever
 * eveline_advance() returns. It must not call the chip. NULL stops it. */
typedef void eveline_audio_listener(void *user, const int16_t *samples, size_t count);
EVELINE_API void eveline_on_audio(eveline *chip, eveline_audio_listener *listener, void *user);

/* ---- The board around the chip ---- */

typedef enum {
    EVELINE_SPI_HZ,       /* the SPI or I2C clock; 10 MHz at first */
    EVELINE_I2C_ADDRESS,  /* 0x20 to 0x27; 0x20 at first */
    EVELINE_GPIO_INPUTS,  /* levels on GPIO3 to GPIO0; 0 at first */
    EVELINE_RAM_NOISE,    /* a seed: RAM_G is noise, now and after each power-down; 0 for zeros */
    EVELINE_WIRING,       /* the REG_SWIZZLE that suits the panel; -1, at first, for any */
    EVELINE_UNCALIBRATED, /* 1: touches have fixed raw values and need a calibration */
    EVELINE_TOUCH_RESISTANCE, /* REG_TOUCH_RZ under a finger, 0 to 32766; lower is firmer */
    EVELINE_ALWAYS_LIT        /* 1: the panel is wired to neither DISP nor BACKLIGHT */
} eveline_setting;

/* False, with nothing changed, for a value out of range. */
EVELINE_API bool eveline_set(eveline *chip, eveline_setting setting, int64_t value);

/* Replaces the stand-in fonts with a ROM image read out of a real chip of the same family. Returns
 * NULL, or why the image was refused. */
EVELINE_API const char *eveline_load_rom(eveline *chip, const uint8_t *image, size_t size);

/* Forces the rasterizer's kernels: "scalar", "sse2", "avx2", "avx512" or "neon". All give the same
 * pixels. False if this processor lacks them. */
EVELINE_API bool eveline_use_kernels(eveline *chip, const char *name);

/* ---- Diagnostics: what the firmware did wrong. They never change what the chip does. ---- */

typedef struct {
    const char *code;    /* stable, such as "dl-overflow" */
    bool error;          /* otherwise a warning */
    uint64_t time;       /* of the first occurrence */
    uint64_t count;      /* occurrences so far */
    const char *message; /* the command or address at fault, and the numbers involved */
    const char *cure;
} eveline_diagnostic;

/* The chip looks for mistakes only while it has a listener, which hears of each once, and must not
 * call the chip. The strings last as long as the chip. */
typedef void eveline_diagnostic_listener(void *user, const eveline_diagnostic *diagnostic);
EVELINE_API void eveline_on_diagnostic(eveline *chip, eveline_diagnostic_listener *listener,
                                       void *user);

/* For when the firmware has ended and the chip has had time to finish. Raises at once what would
 * count only if it lasted, such as a dark screen or half a command. */
EVELINE_API void eveline_conclude(eveline *chip);

/* Those raised so far, oldest first, with their counts. False past the last. */
EVELINE_API bool eveline_diagnostic_at(const eveline *chip, size_t index,
                                       eveline_diagnostic *entry);

/* False for an unknown code. */
EVELINE_API bool eveline_silence(eveline *chip, const char *code);

#ifdef __cplusplus
}
#endif

#endif
