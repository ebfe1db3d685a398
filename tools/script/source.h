/* Turns a script's bytes, however they were saved, into one plain form. */
#ifndef TOOLS_SCRIPT_SOURCE_H
#define TOOLS_SCRIPT_SOURCE_H

#include <stddef.h>
#include <stdint.h>

/* UTF-8 with "\n" at the ends of lines and a zero at the end, which the caller frees; or NULL and
 * the cause. Bytes that are not UTF-8 are kept, since they do no harm in a comment. */
char *source_decode(const uint8_t *bytes, size_t size, const char **cause);

/* The character at `at`, and its size in bytes. A byte that is not UTF-8 comes back negated. */
int32_t source_character(const char *at, size_t *size);

/* The ASCII character that a word processor or a PDF replaced with this one; else it, unchanged. */
int32_t source_plain(int32_t character);

#endif
