/* Times a piece of work by the processor time of its thread. */
#ifndef TOOLS_BENCH_TIMING_H
#define TOOLS_BENCH_TIMING_H

/* This thread's processor time. */
double cpu_seconds(void);

/* The processor time of one call, in seconds: the median of several rounds of calls. */
double seconds_per_call(void (*work)(void *user), void *user);

#endif
