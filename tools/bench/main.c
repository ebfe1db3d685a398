/* Prints the figures of docs/speed.md. */
#include "tools/bench/costs.h"
#include "tools/bench/on_cairo.h"
#include "tools/bench/on_chip.h"
#include "tools/bench/timing.h"

#include <getopt.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: eveline-bench [--kernels NAME] [--pictures DIR] [scenes] [growth] [costs] [worst]\n"
    "Measures the parts named, or all, in processor time on one thread.\n"
    "  --kernels NAME  draw with sse2, avx2, avx512 or neon, and not with the widest\n"
    "  --pictures DIR  write each scene there, as eveline and Cairo draw it\n";

enum {
    DASHBOARD = 2, /* its index among the scenes */
    MISUSE = 2,
};

static const char *kernels, *pictures;
static scene drawn;

static void save(cairo_surface_t *picture, const char *name, const char *painter)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s-%s.png", pictures, name, painter);
    cairo_status_t status = cairo_surface_write_to_png(picture, path);
    if (status != CAIRO_STATUS_SUCCESS) {
        fprintf(stderr, "eveline-bench: %s: %s\n", path, cairo_status_to_string(status));
        exit(MISUSE);
    }
}

/* Milliseconds a frame. The picture is saved if it has a `name`. */
static double time_chip(const char *with, const char *name)
{
    chip_show show;
    chip_show_open(&show, &drawn);
    if (with && !eveline_use_kernels(show.chip, with)) {
        fprintf(stderr, "eveline-bench: this processor has no kernels called '%s'\n", with);
        exit(MISUSE);
    }
    chip_show_frame(&show);
    if (pictures && name) {
        cairo_surface_t *frame =
            cairo_image_surface_create_for_data((unsigned char *)show.pixels, CAIRO_FORMAT_RGB24,
                                                drawn.width, drawn.height, 4 * drawn.width);
        save(frame, name, "eveline");
        cairo_surface_destroy(frame);
    }
    double seconds = seconds_per_call(chip_show_frame, &show);
    eveline_close(show.chip);
    return 1e3 * seconds;
}

static double time_cairo(const char *name)
{
    yardstick y;
    yardstick_open(&y, &drawn);
    yardstick_frame(&y);
    if (pictures)
        save(cairo_get_target(y.cairo), name, "cairo");
    double seconds = seconds_per_call(yardstick_frame, &y);
    yardstick_close(&y);
    return 1e3 * seconds;
}

static void print_scenes(void)
{
    printf("%-12s %9s %9s %7s %9s %7s\n", "ms a frame", "eveline", "Cairo", "ratio", "scalar",
           "ratio");
    const scene_kind *kind;
    for (size_t i = 0; (kind = scene_kind_at(i)); i++) {
        scene_make(&drawn, kind, kind->shapes, 1);
        double ours = time_chip(kernels, kind->name), cairo = time_cairo(kind->name);
        double scalar = time_chip("scalar", NULL);
        printf("%-12s %9.3f %9.3f %7.1f %9.3f %7.1f\n", kind->name, ours, cairo, cairo / ours,
               scalar, scalar / ours);
    }
}

static double time_variant(const scene_kind *kind, int shapes, double zoom)
{
    scene_make(&drawn, kind, shapes, zoom);
    return time_chip(kernels, NULL);
}

static void print_growth_of(const char *name, const char *what, double once, double tenfold)
{
    printf("%-12s %-7s %9.3f %9.3f %7.1f\n", name, what, once, tenfold, tenfold / once);
}

static void print_growth(void)
{
    const double small = 0.8; /* so that ten times the pixels still fit in 2048 */
    printf("%-20s %9s %9s %7s\n", "ms a frame", "once", "tenfold", "ratio");
    const scene_kind *kind;
    for (size_t i = 0; (kind = scene_kind_at(i)); i++) {
        if (kind->shapes)
            print_growth_of(kind->name, "shapes", time_variant(kind, kind->shapes / 10, 1),
                            time_variant(kind, kind->shapes, 1));
        if (kind->zooms)
            print_growth_of(kind->name, "pixels", time_variant(kind, kind->shapes, small),
                            time_variant(kind, kind->shapes, small * sqrt(10)));
    }
}

static void print_costs(void)
{
    scene_make(&drawn, scene_kind_at(DASHBOARD), 0, 1);
    costs_of_memory(&drawn);
    costs_of_time(&drawn);
}

/* The costs come first, while the process's peak memory is that of one chip. */
static const struct {
    const char *name;
    void (*print)(void);
} parts[] = {{"costs", print_costs},
             {"scenes", print_scenes},
             {"growth", print_growth},
             {"worst", costs_of_worst_frames}};
enum {
    PARTS = sizeof parts / sizeof *parts
};

/* A bit for each part named, or 0 for an unknown name. */
static unsigned parts_named(char **names)
{
    unsigned chosen = *names ? 0 : UINT_MAX;
    for (; *names; names++) {
        size_t i = 0;
        while (i < PARTS && strcmp(parts[i].name, *names) != 0)
            i++;
        if (i == PARTS) {
            fprintf(stderr, "eveline-bench: there is no part called '%s'\n", *names);
            return 0;
        }
        chosen |= 1U << i;
    }
    return chosen;
}

int main(int argc, char **argv)
{
    static const struct option options[] = {{"kernels", required_argument, NULL, 'k'},
                                            {"pictures", required_argument, NULL, 'p'},
                                            {"help", no_argument, NULL, 'h'},
                                            {0}};
    int option;
    while ((option = getopt_long(argc, argv, "h", options, NULL)) == 'k' || option == 'p')
        *(option == 'k' ? &kernels : &pictures) = optarg;
    unsigned chosen = option == -1 ? parts_named(argv + optind) : 0;
    if (!chosen) {
        fputs(usage, option == 'h' ? stdout : stderr);
        return option == 'h' ? EXIT_SUCCESS : MISUSE;
    }
    for (size_t i = 0; i < PARTS; i++)
        if (chosen >> i & 1) {
            parts[i].print();
            putchar('\n');
        }
    return EXIT_SUCCESS;
}
