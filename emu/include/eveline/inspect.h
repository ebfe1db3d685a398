/* For tools: the chips' names and encodings, and a look inside a running chip. Nothing here takes
 * virtual time or changes what the chip does. */
#ifndef EVELINE_INSPECT_H
#define EVELINE_INSPECT_H

#include <eveline/eveline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Tables. Each eveline_*_at() returns false past its last entry. ---- */

typedef struct {
    const char *name, *family; /* "FT812", "FT81x" */
    uint32_t ram_size;         /* of RAM_G */
    int max_size;              /* of the screen, in pixels each way */
    int color_bits;            /* for each channel */
    bool capacitive;
} eveline_part;

EVELINE_API bool eveline_part_at(size_t index, eveline_part *entry);
EVELINE_API eveline_part eveline_part_of(const eveline *chip);

/* The constants of the programmer guide, with their values on the part named: REG_*, RAM_*, CMD_*,
 * OPT_*, INT_*, formats, primitives, host commands and so on. */
EVELINE_API bool eveline_constant_at(const char *chip, size_t index, const char **name,
                                     uint32_t *value);

typedef struct {
    const char *name; /* "VERTEX2F" */
    uint32_t word;    /* with all arguments zero */
    bool supported;   /* the other parts ignore the word */
    size_t count;     /* of arguments */
    struct {
        int shift, bits;
        bool is_signed;
    } fields[5];
} eveline_instruction;

/* The display-list instructions, as encoded for the part named. */
EVELINE_API bool eveline_instruction_at(const char *chip, size_t index, eveline_instruction *entry);

typedef struct {
    const char *name; /* "CMD_TEXT" */
    uint32_t word;
    bool supported; /* by this part */
    /* A letter each: h and H for 16 bits with and without a sign, i for 32 bits, r for 32 bits that
     * are overwritten with a result, s for a string. */
    const char *arguments;
    bool data; /* a stream of bytes may follow */
} eveline_command;

/* The coprocessor's commands. */
EVELINE_API bool eveline_command_at(const char *chip, size_t index, eveline_command *entry);

/* The codes of all diagnostics. */
EVELINE_API bool eveline_code_at(size_t index, const char **code);

/* Spells a display-list word as its macro, such as "BEGIN(POINTS)", in the manner of snprintf(). */
EVELINE_API int eveline_disassemble(const char *chip, uint32_t word, char *text, size_t size);

/* ---- A running chip ---- */

EVELINE_API void eveline_peek(eveline *chip, uint32_t address, void *data, size_t size);

typedef enum {
    EVELINE_AWAKE,         /* 1 when ACTIVE and booted */
    EVELINE_CLOCK_HZ,      /* the true frequency; 0 unless ACTIVE */
    EVELINE_GPIO_OUTPUTS,  /* pins driven high, as in REG_GPIOX */
    EVELINE_FRAMES,        /* scanned out since eveline_open() */
    EVELINE_FRAME_NS,      /* the time that one takes; 0 while none is scanned out */
    EVELINE_SWAPS,         /* of display lists since eveline_open() */
    EVELINE_SCREEN_SERIAL, /* stays the same for as long as every eveline_screen() does */
    EVELINE_LINE_BUDGET,   /* the clocks in which a line must be drawn */
    EVELINE_BUS_NS,        /* time spent in transfers */
    EVELINE_RAM_WRITTEN    /* bytes of RAM_G written since power-up, to the next 16 */
} eveline_reading;

EVELINE_API uint64_t eveline_get(eveline *chip, eveline_reading reading);

/* Labels the bytes sent from now on, for example with a line number; see eveline_word. */
EVELINE_API void eveline_mark(eveline *chip, uint32_t mark);

/* While CMD_CALIBRATE waits for a touch: true, and its dot in the frame's pixels. */
EVELINE_API bool eveline_calibration_dot(const eveline *chip, int *x, int *y);

/* ---- The display list on show. Places are in the pixels of eveline_screen(). A function with a
 * `capacity` fills in at most that many entries, and returns how many there are. ---- */

/* The clocks that each line of the frame takes to draw. */
EVELINE_API size_t eveline_line_costs(eveline *chip, uint32_t *costs, size_t capacity);

typedef struct {
    uint32_t word;
    /* A command such as "CMD_TEXT"; "FIFO" for a word that the coprocessor passed on; "host" for
     * one written to RAM_DL; NULL for one left over from an earlier list. */
    const char *author;
    uint32_t run;  /* differs between neighbouring runs of a command */
    uint32_t mark; /* of eveline_mark(), when the word or its command was sent */
} eveline_word;

/* From the first word to the furthest that is executed: at most 2048. */
EVELINE_API size_t eveline_list(eveline *chip, eveline_word *words, size_t capacity);

typedef struct {
    int x, y, width, height;
} eveline_box;

typedef struct {
    int word, begin; /* the indices of its last vertex and its BEGIN, or twice of a CLEAR */
    eveline_box box; /* that it may touch */
    uint32_t clocks; /* that it adds to each line of the frame that it touches */
} eveline_shape;

/* Whatever reaches the screen, in the order drawn: a CLEAR, point, segment, rectangle or bitmap. */
EVELINE_API bool eveline_shape_at(eveline *chip, size_t index, eveline_shape *entry);

typedef struct {
    size_t shape;   /* for eveline_shape_at() */
    uint32_t color; /* 0xAARRGGBB of the pixel once that shape is drawn */
} eveline_stroke;

/* The shapes that cover a pixel and pass its tests, in the order drawn. */
EVELINE_API size_t eveline_strokes(eveline *chip, int x, int y, eveline_stroke *strokes,
                                   size_t capacity);

typedef struct {
    const char *text; /* valid until the chip's time next moves */
    eveline_box box;
    int word; /* the index of its first character's vertex */
} eveline_text;

/* Each run of characters in a ROM font, or in one that CMD_SETFONT made known, whoever wrote its
 * words. A widget's shadow is left out, and so is text that is transparent or lies wholly under a
 * later CLEAR, opaque rectangle or opaque bitmap. */
EVELINE_API bool eveline_text_at(eveline *chip, size_t index, eveline_text *entry);

#ifdef __cplusplus
}
#endif

#endif
