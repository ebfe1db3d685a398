/* The cell sizes and advances of the chips' proportional fonts, 20 to 34. */
#ifndef TOOLS_ROMGEN_METRICS_H
#define TOOLS_ROMGEN_METRICS_H

#include <stdint.h>

enum {
    FIRST_CODE = 32, /* a proportional font has no glyphs below the space */
    LAST_PRINTABLE = '~',
    STORED_CODES = 96,
    HELVETICA_FONTS = 6,    /* 20 to 25, the same in every family */
    ROBOTO_FONTS = 6,       /* 26 to 31 */
    ROBOTO_FONTS_FT81X = 9, /* 26 to 34; BT88x has the first six of these */
};

typedef struct {
    int width, height;
    uint8_t advances[STORED_CODES];
} font_metrics;

extern const font_metrics helvetica_metrics[HELVETICA_FONTS];
extern const font_metrics roboto_metrics_ft80x[ROBOTO_FONTS];
extern const font_metrics roboto_metrics_ft81x[ROBOTO_FONTS_FT81X];

#endif
