#include "tools/romgen/helvetica.h"

#define HELVETICA(points)                                                                          \
    {                                                                                              \
        "xfonts-100dpi", "/usr/share/fonts/X11/100dpi/helvR" points "-ISO8859-1.pcf.gz"            \
    }

static const struct {
    source file;
    int baseline;
} sizes[HELVETICA_FONTS] = {
    {HELVETICA("08"), 11}, {HELVETICA("10"), 14}, {HELVETICA("12"), 16},
    {HELVETICA("14"), 18}, {HELVETICA("18"), 24}, {HELVETICA("24"), 31},
};

void helvetica_draw(const workshop *shop, int index, const sheet *into)
{
    const source *file = &sizes[index].file;
    FT_Face face = source_open_face(shop, file);
    for (int code = FIRST_CODE; code <= LAST_PRINTABLE; code++) {
        if (FT_Load_Char(face, code, FT_LOAD_DEFAULT))
            source_fail(shop, file, "cannot load a glyph");
        sheet_put(into, code, face->glyph, sizes[index].baseline);
    }
    FT_Done_Face(face);
}
