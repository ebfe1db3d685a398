#include "tools/bench/timing.h"

#include <stdlib.h>
#include <time.h>

enum {
    ROUNDS = 9
};
static const double round_seconds = 0.01;

double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double time_calls(void (*work)(void *user), void *user, int calls)
{
    double start = cpu_seconds();
    for (int i = 0; i < calls; i++)
        work(user);
    return cpu_seconds() - start;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double seconds_per_call(void (*work)(void *user), void *user)
{
    work(user); /* fills the caches, Cairo's glyphs among them */
    int calls = 1;
    while (time_calls(work, user, calls) < round_seconds)
        calls *= 2;
    double rounds[ROUNDS];
    for (int i = 0; i < ROUNDS; i++)
        rounds[i] = time_calls(work, user, calls) / calls;
    qsort(rounds, ROUNDS, sizeof *rounds, ascending);
    return rounds[ROUNDS / 2];
}
