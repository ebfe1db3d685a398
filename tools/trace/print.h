/* A trace as lines of text on standard output. */
#ifndef TOOLS_TRACE_PRINT_H
#define TOOLS_TRACE_PRINT_H

/* Returns the exit status. */
int print_trace(const char *path);

#endif
