/* The settings that the widgets share, and their defaults. */
#include "coproc/widgets/font.h"
#include "coproc/widgets/pen.h"

enum {
    DEFAULT_FGCOLOR = 0x003870,
    DEFAULT_BGCOLOR = 0x002040,
    DEFAULT_BASE = 10,
    DEFAULT_SCRATCH = 15,
};

void canvas_reset(canvas *c)
{
    font_reset(c);
    widget_coldstart(c, NULL, NULL);
}

/* The guide's table of what a cold start resets leaves out the fonts. */
void widget_coldstart(canvas *c, int32_t *arg, const char *text)
{
    c->fgcolor = DEFAULT_FGCOLOR;
    c->bgcolor = DEFAULT_BGCOLOR;
    c->gradcolor = PEN_WHITE;
    c->base = DEFAULT_BASE;
    c->scratch = DEFAULT_SCRATCH;
    widget_loadidentity(c, arg, text);
}

void widget_fgcolor(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->fgcolor = arg[0];
}

void widget_bgcolor(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->bgcolor = arg[0];
}

void widget_gradcolor(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->gradcolor = arg[0];
}

void widget_setbase(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->base = arg[0];
}

void widget_setscratch(canvas *c, int32_t *arg, const char *text)
{
    (void)text;
    c->scratch = (uint32_t)arg[0] % DL_HANDLES;
}
