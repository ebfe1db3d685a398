/* Reads a trace record by record, in constant memory, and checks each one. */
#ifndef TOOLS_TRACE_READER_H
#define TOOLS_TRACE_READER_H

#include "emu/board/trace_format.h"

typedef struct reader reader;

typedef enum {
    READ_RECORD,
    READ_END,
    READ_CUT, /* the file stops before its TRACE_END */
    READ_BAD  /* the reason has been printed */
} read_result;

/* NULL, with the reason printed, unless the file begins as a trace of a known version. Keeps
 * `path`. */
reader *reader_open(const char *path);
void reader_close(reader *r);

/* The record's data is followed by a zero, and lasts until the next call. */
read_result reader_next(reader *r, trace_record *record);

/* Prints that the latest record is at fault, and returns READ_BAD. */
read_result reader_refuse(const reader *r, const char *cause);

#endif
