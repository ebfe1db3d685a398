#include "tools/romgen/roboto.h"

static const source roboto = {
    "fonts-roboto-unhinted",
    "/usr/share/fonts/truetype/roboto/unhinted/RobotoTTF/Roboto-Regular.ttf"};

static const struct {
    int em, baseline;
} sizes[ROBOTO_FONTS_FT81X] = {{14, 13}, {17, 16}, {21, 20}, {24, 23}, {31, 29},
                               {42, 39}, {54, 51}, {71, 66}, {92, 86}};

void roboto_draw(const workshop *shop, const family *of, int index, const sheet *into)
{
    FT_Face face = source_open_face(shop, &roboto);
    FT_Int32 hinting = of->id == FAMILY_FT80X ? FT_LOAD_NO_HINTING : FT_LOAD_FORCE_AUTOHINT;
    for (int code = FIRST_CODE; code <= LAST_PRINTABLE; code++) {
        if (FT_Set_Pixel_Sizes(face, 0, sizes[index].em) ||
            FT_Load_Char(face, code, hinting | FT_LOAD_RENDER))
            source_fail(shop, &roboto, "cannot draw a glyph");
        sheet_put(into, code, face->glyph, sizes[index].baseline);
    }
    FT_Done_Face(face);
}
