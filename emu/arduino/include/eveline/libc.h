/* The C library as a sketch expects it. Sketches name their globals index or y1, which avr-libc
 * leaves free, so this system's functions of those names are declared under others. */
#ifndef EVELINE_LIBC_H
#define EVELINE_LIBC_H

#define gamma eveline_hidden_gamma
#define index eveline_hidden_index
#define select eveline_hidden_select
#define j0 eveline_hidden_j0
#define j1 eveline_hidden_j1
#define y0 eveline_hidden_y0
#define y1 eveline_hidden_y1

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#undef gamma
#undef index
#undef select
#undef j0
#undef j1
#undef y0
#undef y1

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

char *itoa(int value, char *text, int base);
char *ltoa(long value, char *text, int base);
char *utoa(unsigned value, char *text, int base);
char *ultoa(unsigned long value, char *text, int base);
char *dtostrf(double value, signed char width, unsigned char decimals, char *text);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
