/* Finds, among the names offered, the one that a misspelt name was most likely meant to be. */
#ifndef TOOLS_SCRIPT_SUGGEST_H
#define TOOLS_SCRIPT_SUGGEST_H

#include <stddef.h>

enum {
    SUGGEST_LONGEST = 48
};

typedef struct {
    const char *typed;
    size_t length, distance;
    char text[SUGGEST_LONGEST + 24]; /* "; did you mean 'NAME'?", or "" while nothing is near */
} suggestion;

suggestion suggest_for(const char *typed, size_t length);
void suggest_offer(suggestion *s, const char *name);
void suggest_take(suggestion *s, const char *name); /* however far it is */

/* The library's spelling of a part's name; or NULL, with a suggestion. */
const char *suggest_part(const char *typed, suggestion *s);

#endif
