#include "tests/gpu/easel.h"

#include "gpu/kernels/kernels.h"

#include <string.h>

easel_state easel;

static uint8_t list[RAM_DL_SIZE];
static uint8_t guarded[MEMORY_GUARD + ADDRESS_SPACE + MEMORY_GUARD];

static void set_up(void)
{
    memset(guarded, 0, sizeof guarded);
    easel = (easel_state){
        .source = {family_get(FAMILY_FT81X), list, .width = EASEL_WIDTH, .height = EASEL_HEIGHT},
        .memory = guarded + MEMORY_GUARD,
        .scene = scene_create(),
        .raster = raster_create()};
    ck_assert(easel.scene && easel.raster);
    easel.memory[EASEL_WHITE] = 255;
}

static void tear_down(void)
{
    scene_destroy(easel.scene);
    raster_destroy(easel.raster);
}

void easel_add_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
}

void easel_decode(const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < RAM_DL_WORDS; i++)
        store32(list + 4 * i, i < count ? words[i] : 0);
    scene_decode(easel.scene, &easel.source, easel.handles);
}

void easel_draw(const uint32_t *words, size_t count)
{
    static easel_frame other;
    easel_decode(words, count);
    for (size_t level = 0; kernels_at(level); level++) {
        easel_frame *to = level ? &other : &easel.frame;
        const char *name = kernels_at(level)->name;
        ck_assert(raster_use_kernels(easel.raster, name));
        /* Colour is drawn by other loops when it is the only plane. */
        for (int planes = 0; planes < 2; planes++) {
            raster_draw(easel.raster, easel.scene, easel.memory, 0, EASEL_HEIGHT,
                        (raster_planes){(uint32_t *)to->color,
                                        planes ? NULL : (uint8_t *)to->stencil,
                                        planes ? NULL : (uint8_t *)to->tag});
            ck_assert_msg(memcmp(to, &easel.frame, sizeof *to) == 0, "%s differs from scalar",
                          name);
        }
    }
}

void easel_expect(int y, const uint32_t *colors, size_t count)
{
    for (size_t x = 0; x < count; x++)
        ck_assert_msg(easel.frame.color[y][x] == colors[x], "(%zu, %d) is %08X, not %08X", x, y,
                      easel.frame.color[y][x], colors[x]);
}
