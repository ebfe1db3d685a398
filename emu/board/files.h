/* Files read and written whole. An int returned is 0, or the errno value of the failure. */
#ifndef EMU_BOARD_FILES_H
#define EMU_BOARD_FILES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* The caller frees *data. A file of more than `limit` bytes is EFBIG. */
int file_read_whole(const char *path, size_t limit, uint8_t **data, size_t *size);

/* Replaces the file with what `fill` writes, or leaves it as it was if anything fails or the
 * process is stopped. `fill` returns false, with errno set, to give up; it need not check its
 * writes. A device, pipe or /dev/fd/N is written directly. */
typedef bool file_filler(FILE *to, void *self);
int file_write_whole(const char *path, file_filler *fill, void *self);

/* Whether file_write_whole() may be expected to work, so that a long run does not end in vain. */
int file_check_writable(const char *path);

/* The path from the root, which outlasts a chdir(). The caller frees it; NULL if memory runs out.
 */
char *file_anchor(const char *path);

/* What follows the last slash, or the whole path if it has none. */
const char *file_name_of(const char *path);

#endif
