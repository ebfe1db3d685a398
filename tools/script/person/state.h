/* What the person's statements share. A wait may end the script with a long jump, so none of them
 * holds memory across one. */
#ifndef TOOLS_SCRIPT_PERSON_STATE_H
#define TOOLS_SCRIPT_PERSON_STATE_H

#include "tools/script/person/compare.h"
#include "tools/script/person/person.h"
#include "tools/script/runner.h"

/* How often the person looks, which is more often than frames come. */
#define PERSON_GLANCE (5 * BOARD_MS)

/* A screen has settled once it has been still for this long. */
#define PERSON_QUIET (200 * BOARD_MS)

enum {
    PERSON_MAX_MASKS = 64,
    PERSON_MAX_FAILURES = 100, /* that leave pictures, since a loop could fill the disk */
    PERSON_TEXT_SIZE = 600
};

typedef struct {
    uint32_t most;  /* 0 for no limit, and after it has been reported */
    const char *at; /* the statement that set it */
} ceiling;

typedef struct known_name {
    struct known_name *next;
    char text[];
} known_name;

struct person {
    uint64_t timeout;
    area masks[PERSON_MAX_MASKS];
    size_t mask_count;

    ceiling words, line_cost;
    bool watching;

    known_name *goldens; /* that this run has written or matched */
    known_name *stems;   /* of the pictures that it has left */
    unsigned failures;
};

typedef struct {
    int x, y;
} spot;

/* ---- person.c ---- */

person *person_of(runner *r);

/* The memory; or the end of the script, if it is NULL. */
void *person_need(runner *r, void *memory);

bool person_knows(const known_name *names, const char *text);
void person_learn(runner *r, known_name **names, const char *text);

/* An optional argument in milliseconds, as nanoseconds. */
uint64_t person_duration(runner *r, const call *c, size_t index, uint64_t otherwise);

/* The arguments x and y from `index` on, and x, y, width and height. */
spot person_spot(runner *r, const call *c, size_t index);
area person_area(runner *r, const call *c, size_t index);

/* Leaves pictures of a failure that has just been reported, under a name like that of `golden`.
 * With no golden it is named after the line. `expected` and `difference` may have no pixels. */
typedef struct {
    const char *golden, *caption;
    picture_file expected, actual, difference;
} failure_pictures;
void person_leave_pictures(runner *r, const call *c, const failure_pictures *pictures);

/* ---- view.c ---- */

/* For an area that is the whole frame, whatever its size. */
#define VIEW_ALL ((area){0})

/* A script that starts with its firmware gives that time to light the screen. */
void view_arrive(runner *r);

/* Waits until what has been sent to the chip is on the screen. */
void view_catch_up(runner *r);

/* A copy of part of the frame, with an alpha of 0 under the masks. It has no pixels if there is no
 * frame, or the area does not lie in it. */
picture_file view_copy(runner *r, area part, bool masked);

/* Waits until the area, less the masks, has been still for `quiet`. False if it is still changing
 * after `limit`. */
bool view_await_still(runner *r, area part, uint64_t quiet, uint64_t limit);

/* Reports a failure, with a picture of the screen. Unless `goes_on`, it ends the script. */
void view_fail(runner *r, const call *c, bool goes_on, const char *format, ...) PRINTF_LIKE(4, 5);

/* ---- targets.c ---- */

typedef struct {
    const char *text; /* NULL for a tag */
    uint8_t tag;
} target;

target target_of(runner *r, const call *c, size_t index);

/* The number of places that have an equal claim to be meant, and the first two. */
size_t target_find(runner *r, target t, spot places[2]);

/* Waits until it is on the screen, or is not. Otherwise it ends the script. */
void target_await(runner *r, const call *c, target t, bool present, uint64_t limit);

/* Spell the target, and what is on the screen in its stead. */
const char *target_spell(target t, char text[PERSON_TEXT_SIZE]);
const char *target_spell_others(runner *r, target t, char text[PERSON_TEXT_SIZE]);

/* ---- tags.c: in the pixels of eveline_screen(), where all the others are in the frame's ---- */

/* The pixel that lies deepest inside the tag's area. False if it has none. */
bool tags_find(runner *r, uint8_t tag, spot *place);

uint8_t tags_at(runner *r, spot place);
void tags_list(runner *r, bool present[TAGS]);

#endif
