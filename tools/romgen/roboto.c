#include "tools/romgen/roboto.h"

#include "tools/romgen/fit.h"

#include <string.h>

#include FT_OUTLINE_H

static const source roboto = {
    "fonts-roboto-unhinted",
    "/usr/share/fonts/truetype/roboto/unhinted/RobotoTTF/Roboto-Regular.ttf"};

enum {
    PIXEL = 64, /* FreeType's 26.6 fixed point */
    LARGEST_FILE = 4 << 20,
};

/* The layout of a TrueType file, whose numbers are big-endian. */
enum {
    TABLE_COUNT = 4,
    DIRECTORY = 12,
    ENTRY_SIZE = 16,
    ENTRY_OFFSET = 8,
    METRIC_SIZE = 4,
    METRIC_BEARING = 2,
};

static const struct {
    int em, baseline;
} sizes[ROBOTO_FONTS_FT81X] = {{14, 13}, {17, 16}, {21, 20}, {24, 23}, {31, 29},
                               {42, 39}, {54, 51}, {71, 66}, {92, 86}};

/* The chips' stems are a shade heavier than today's, by these 64ths of a pixel. */
static const struct {
    FT_Int32 load_flags;
    FT_Vector bolder;
} styles[RENDERINGS] = {
    [RENDERING_UNHINTED] = {FT_LOAD_NO_HINTING, {2, 0}},
    [RENDERING_HINTED] = {FT_LOAD_FORCE_AUTOHINT, {4, 2}},
};

typedef struct {
    FT_Face face;
    uint8_t *metrics; /* the "hmtx" table, in the memory that the face reads */
    rendering style;
    int em;
} pen;

static uint32_t big16(const uint8_t *at)
{
    return (uint32_t)at[0] << 8 | at[1];
}

static uint8_t *find_table(uint8_t *file, const char tag[4])
{
    for (uint32_t i = 0; i < big16(file + TABLE_COUNT); i++) {
        const uint8_t *entry = file + DIRECTORY + i * ENTRY_SIZE;
        if (memcmp(entry, tag, 4) == 0)
            return file + (big16(entry + ENTRY_OFFSET) << 16 | big16(entry + ENTRY_OFFSET + 2));
    }
    return NULL;
}

/* FreeType moves a glyph only after hinting it, which would blur its stems again. A change to the
 * left side bearing in the file moves it before. */
static void move_bearing(const pen *p, FT_UInt glyph, int font_units)
{
    uint8_t *at = p->metrics + glyph * METRIC_SIZE + METRIC_BEARING;
    uint32_t bearing = big16(at) + font_units;
    at[0] = (uint8_t)(bearing >> 8);
    at[1] = (uint8_t)bearing;
}

static bool load_fitted(const pen *p, int code, const glyph_fit *fit)
{
    FT_Size_RequestRec size = {.type = FT_SIZE_REQUEST_TYPE_NOMINAL,
                               .width = p->em * PIXEL * (FIT_ONE + fit->wider) / FIT_ONE,
                               .height = p->em * PIXEL * (FIT_ONE + fit->taller) / FIT_ONE};
    FT_UInt glyph = FT_Get_Char_Index(p->face, code);
    int right = fit->right * p->face->units_per_EM / FIT_ONE;
    move_bearing(p, glyph, right);
    bool loaded = !FT_Request_Size(p->face, &size) &&
                  !FT_Load_Glyph(p->face, glyph, styles[p->style].load_flags);
    move_bearing(p, glyph, -right); /* other glyphs may be built from this one */
    return loaded;
}

static bool render(const pen *p, int code)
{
    const glyph_fit *fit = &glyph_fits[code][p->style];
    FT_Outline *outline = &p->face->glyph->outline;
    FT_Vector bolder = styles[p->style].bolder;
    if (!load_fitted(p, code, fit) || FT_Outline_EmboldenXY(outline, bolder.x, bolder.y))
        return false;
    FT_Pos up = p->style == RENDERING_HINTED ? FT_MulDiv(fit->up, p->em, FIT_ONE) * PIXEL
                                             : FT_MulDiv(fit->up, p->em * PIXEL, FIT_ONE);
    FT_Outline_Translate(outline, -bolder.x / 2, up - bolder.y / 2);
    return !FT_Render_Glyph(p->face->glyph, FT_RENDER_MODE_NORMAL);
}

void roboto_draw(const workshop *shop, const family *of, int index, const sheet *into)
{
    static uint8_t file[LARGEST_FILE];
    size_t size = source_read(shop, &roboto, file, sizeof file);
    pen p = {.style = of->id == FAMILY_FT80X ? RENDERING_UNHINTED : RENDERING_HINTED,
             .em = sizes[index].em};
    if (FT_New_Memory_Face(shop->freetype, file, (FT_Long)size, 0, &p.face) == 0 &&
        FT_IS_SFNT(p.face))
        p.metrics = find_table(file, "hmtx");
    if (!p.metrics)
        source_fail(shop, &roboto, "the file is not a TrueType font");

    for (int code = FIRST_CODE + 1; code <= LAST_PRINTABLE; code++) {
        if (!render(&p, code))
            source_fail(shop, &roboto, "cannot draw a glyph");
        sheet_put(into, code, p.face->glyph, sizes[index].baseline);
    }
    FT_Done_Face(p.face);
}
