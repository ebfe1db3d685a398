/* Where a tag is on the screen. */
#include "tools/script/person/state.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

/* Turns a map of ones and zeros into each pixel's distance from the nearest zero, up to 255, by a
 * sweep from either corner. */
static void measure_depths(uint8_t *map, int width, int height)
{
    for (int y = 0, i = 0; y < height; y++)
        for (int x = 0; x < width; x++, i++) {
            int nearest = x && y ? MIN(map[i - 1], map[i - width]) : 0;
            map[i] = map[i] ? (uint8_t)MIN(nearest + 1, UINT8_MAX) : 0;
        }
    for (int y = height - 1, i = width * height - 1; y >= 0; y--)
        for (int x = width - 1; x >= 0; x--, i--) {
            int nearest = x + 1 < width && y + 1 < height ? MIN(map[i + 1], map[i + width]) : 0;
            map[i] = (uint8_t)MIN(map[i], nearest + 1);
        }
}

/* A bar is equally deep all along. Of such pixels, this is the nearest to their middle. */
static spot deepest_spot(const uint8_t *depths, int width, int height)
{
    int deepest = 0;
    int64_t count = 0, sum_x = 0, sum_y = 0, nearest = INT64_MAX;
    for (int i = 0; i < width * height; i++) {
        if (depths[i] > deepest)
            count = sum_x = sum_y = 0;
        deepest = MAX(deepest, depths[i]);
        if (depths[i] == deepest) {
            count++;
            sum_x += i % width;
            sum_y += i / width;
        }
    }
    spot best = {0};
    for (int i = 0; count && i < width * height; i++) {
        if (depths[i] != deepest)
            continue;
        int64_t away = llabs(i % width - sum_x / count) + llabs(i / width - sum_y / count);
        if (away < nearest)
            best = (spot){i % width, i / width};
        nearest = MIN(nearest, away);
    }
    return best;
}

bool tags_find(runner *r, uint8_t tag, spot *place)
{
    int width, height;
    const uint32_t *tags = eveline_screen(runner_chip(r), EVELINE_VIEW_TAG, &width, &height);
    if (!tags)
        return false;
    uint8_t *map = person_need(r, calloc(width, height));
    bool found = false;
    for (int i = 0; i < width * height; i++) {
        map[i] = (uint8_t)tags[i] == tag;
        found |= map[i];
    }
    if (found) {
        measure_depths(map, width, height);
        *place = deepest_spot(map, width, height);
    }
    free(map);
    return found;
}

uint8_t tags_at(runner *r, spot place)
{
    int width, height;
    const uint32_t *tags = eveline_screen(runner_chip(r), EVELINE_VIEW_TAG, &width, &height);
    bool inside = tags && place.x >= 0 && place.x < width && place.y >= 0 && place.y < height;
    return inside ? (uint8_t)tags[place.y * width + place.x] : 0;
}

void tags_list(runner *r, bool present[TAGS])
{
    int width, height;
    const uint32_t *tags = eveline_screen(runner_chip(r), EVELINE_VIEW_TAG, &width, &height);
    memset(present, 0, TAGS * sizeof *present);
    for (int i = 0; tags && i < width * height; i++)
        present[(uint8_t)tags[i]] = true;
}
