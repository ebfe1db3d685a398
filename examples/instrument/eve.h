/* A small FT81x driver: just what this example needs. */
#ifndef EVE_H
#define EVE_H

#include <stdbool.h>
#include <stdint.h>

enum {
    SCREEN_WIDTH = 800,
    SCREEN_HEIGHT = 480
};

enum {
    REG_VOL_SOUND = 0x302084,
    REG_SOUND = 0x302088,
    REG_PLAY = 0x30208C,
    REG_TOUCH_TAG = 0x30212C,
    REG_TRACKER = 0x309000,
};

enum {
    POINTS = 2,
    LINES = 3,
    LINE_STRIP = 4,
    RECTS = 9
};

enum {
    OPT_FLAT = 256,
    OPT_CENTERY = 1024,
    OPT_CENTER = 1536,
    OPT_RIGHTX = 2048
};

/* False if no chip answers. */
bool eve_start(void);

void eve_write(uint32_t address, uint32_t value);
uint32_t eve_read(uint32_t address);

/* A frame's commands go between these. The second returns once the frame is on show. */
void eve_begin_frame(void);
void eve_end_frame(void);

/* Display-list instructions. Widths, sizes and vertices are in sixteenths of a pixel. */
void dl_begin(int primitive);
void dl_color(uint32_t rgb, int alpha);
void dl_line_width(int radius);
void dl_point_size(int radius);
void dl_vertex(int x, int y);
void dl_tag(int tag);

/* Coprocessor commands, in pixels. */
void cmd_colors(uint32_t foreground, uint32_t background);
void cmd_gradient(int y0, uint32_t rgb0, int y1, uint32_t rgb1);
void cmd_text(int x, int y, int font, int options, const char *text);
void cmd_dial(int x, int y, int radius, int options, int value);
void cmd_slider(int x, int y, int width, int height, int options, int value, int range);
void cmd_toggle(int x, int y, int width, int font, int options, bool on, const char *labels);
void cmd_track(int x, int y, int width, int height, int tag);

#endif
