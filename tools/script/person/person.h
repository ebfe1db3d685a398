/* The statements of someone in front of the screen, who sees it and touches it but cannot reach
 * the bus. docs/test-statements.md describes them. */
#ifndef TOOLS_SCRIPT_PERSON_PERSON_H
#define TOOLS_SCRIPT_PERSON_PERSON_H

#include "tools/script/verbs.h"

typedef struct person person;

/* For the end of a script: holds its last list to the limits. */
void person_finish(runner *r);
void person_free(runner *r);

/* gestures.c */
verb_action act_tap, act_press, act_drag, act_pinch, act_answer_calibration;
/* waits.c */
verb_action act_timeout, act_wait_for, act_wait_gone, act_wait_settled, act_expect_visible,
    act_expect_hidden, act_expect_settled;
/* view.c */
verb_action act_mask, act_unmask;
/* golden.c */
verb_action act_expect_frame, act_expect_text;
/* limits.c */
verb_action act_limit_words, act_limit_line_cost;

#endif
