/* Writes bytes of unknown origin so that they stay text. What is not UTF-8, and any control
 * character but a tab or a newline, becomes U+FFFD. */
#ifndef TOOLS_TEST_MARKUP_H
#define TOOLS_TEST_MARKUP_H

#include <stdio.h>

typedef enum {
    MARKUP_TERMINAL,
    MARKUP_XML /* and HTML: between tags, or in a quoted attribute */
} markup;

void markup_write(FILE *to, markup kind, const char *text, size_t length);

/* Writes `pattern` as it is, with the next string, made safe, in the place of each "%s". */
void markup_print(FILE *to, markup kind, const char *pattern, ...)
    __attribute__((format(printf, 3, 4)));

#endif
