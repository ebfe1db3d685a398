/* What a decoded scene holds, for the rasterizer and for whatever explains a screen.
 *
 * Shapes are in drawing coordinates: those of the frame before REG_ROTATE flips it. They are the
 * upright ones with x and y swapped if the rotation is a portrait one. */
#ifndef GPU_SHAPE_H
#define GPU_SHAPE_H

#include "gpu/bitmap.h"
#include "gpu/geometry/figure.h"
#include "gpu/paint.h"

/* One CLEAR, point, bitmap, rectangle, or figure of a line or strip. What the screen and the
 * scissor leave nothing of is no shape. */
typedef struct {
    box box;              /* that it may touch, within the screen and the scissor */
    vertex at;            /* its last vertex, upright, in 1/16 pixel */
    uint16_t word, begin; /* the indices of that vertex and its BEGIN, or twice of the CLEAR */
    uint16_t clocks;      /* that it adds to each line of its box */
    uint16_t look;        /* from 1; shared by bitmaps with the same samples and colour. Or 0 */
    uint8_t primitive;    /* a dl_primitive as in BEGIN; PRIM_NONE for a CLEAR */
    /* A CLEAR has its values in color, stencil_ref and tag, and what it clears in the masks. */
    paint paint;
    union {
        bitmap bitmap; /* PRIM_BITMAPS */
        figure figure; /* the other primitives */
    };
} shape;

typedef enum {
    FAULT_NO_DISPLAY,        /* ran past the last word; the list ends there */
    FAULT_LOOP,              /* a JUMP that would repeat for ever; the list ends there */
    FAULT_TOO_LONG,          /* SCENE_WORDS_MAX words were executed; the list ends there */
    FAULT_TOO_LARGE,         /* the shapes from here on are left out; see SCENE_WORK_MAX */
    FAULT_CALL_OVERFLOW,     /* the oldest return address is lost */
    FAULT_CALL_UNDERFLOW,    /* the list ends there */
    FAULT_CONTEXT_OVERFLOW,  /* the oldest context is lost */
    FAULT_CONTEXT_UNDERFLOW, /* the context takes its defaults */
    FAULT_UNKNOWN_WORD,      /* it is ignored */
    FAULT_COUNT
} scene_fault;

enum {
    /* Limits that bound a frame's time and memory, far above what a chip can draw. */
    SCENE_WORDS_MAX = 4 * RAM_DL_WORDS,
    SCENE_WORK_MAX = 1 << 30, /* pixels in all boxes; a filtered one counts four times */
    SCENE_SHAPES_MAX = SCENE_WORDS_MAX * FIGURES_MAX,
    SCENE_LOOKS_MAX = 1023,
    SCENE_BANDS = FIGURE_SCREEN / FIGURE_LINES,
    SCENE_PAGE_SHIFT = 10,
    NO_WORD = -1,
};

struct scene {
    int width, height; /* of the frame */
    uint32_t rotate;
    int executed;            /* words, with the last one */
    int extent;              /* words from the first to the furthest executed */
    int display;             /* the index of the DISPLAY that ended the list, or NO_WORD */
    int faults[FAULT_COUNT]; /* the index of the first word at fault, or NO_WORD */
    bool tests_stencil;
    int count; /* of shapes */
    int looks; /* the highest */
    uint8_t pages_read[ADDRESS_SPACE >> SCENE_PAGE_SHIFT];
    /* Bit i of bands[n][b]: shape 64 * n + i touches the b-th band of FIGURE_LINES lines. */
    uint64_t bands[SCENE_SHAPES_MAX / 64][SCENE_BANDS];
    shape shapes[SCENE_SHAPES_MAX]; /* in the order drawn */
};

/* The shape's box in upright coordinates. */
box shape_upright_box(const scene *s, const shape *of);

/* Whether the shape touches this line of the frame. */
bool shape_on_line(const scene *s, const shape *of, int line);

/* The texels that a bitmap can read; texture_table() has its palette. */
byte_range shape_reach(const shape *of);

#endif
