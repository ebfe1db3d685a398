/* What the inspector says, which the tests under Xvfb cannot read. */
#include "emu/window/facts.h"
#include "emu/board/state.h"
#include "tests/support/host.h"

static board fitted;
static fact_finder finder;
static const facts *const found = &finder.facts;

static void boot(void)
{
    fitted.chip = host_boot("FT812", 480, 272);
}

static void shut_down(void)
{
    eveline_close(fitted.chip);
}

static void show_button(void)
{
    board_mark(&fitted, "s.eve", 3);
    host_send(fitted.chip, WORDS(CMD(DLSTART), dl_word(DL_CLEAR, 7), dl_word(DL_TAG, 9)));
    board_mark(&fitted, "s.eve", 4);
    host_send(fitted.chip, WORDS(CMD(BUTTON), PAIR(20, 20), PAIR(100, 40), PAIR(28, 256), 0));
    board_mark(&fitted, "s.eve", 5);
    host_send(fitted.chip, WORDS(dl_word(DL_DISPLAY, 0), CMD(SWAP)));
    eveline_advance(fitted.chip, 100 * MS);
}

START_TEST(a_pixel_is_traced_to_its_command_and_line)
{
    show_button();
    facts_gather(&finder, &fitted, (pixel_pick){true, 30, 30});
    const pixel_facts *p = &found->pixel;
    ck_assert(p->found && p->tag == 9);
    ck_assert_uint_eq(p->color & 0xFFFFFF, host_pixel(fitted.chip, 30, 30));
    const stroke_fact *top = p->strokes, *bottom = p->strokes + p->stroke_count - 1;
    ck_assert_str_eq(top->author, "CMD_BUTTON");
    ck_assert_str_eq(top->begin, "BEGIN(RECTS)");
    ck_assert_uint_eq(top->line, 4);
    ck_assert_str_eq(bottom->word, "CLEAR(1, 1, 1)");
    ck_assert_uint_eq(bottom->line, 3);

    facts_gather(&finder, &fitted, (pixel_pick){true, 480, 0});
    ck_assert(!p->found && !p->stroke_count);
}
END_TEST

START_TEST(costs_lie_beside_their_lines_in_every_rotation)
{
    host_set(fitted.chip, REG_ROTATE, _i);
    show_button();
    facts_gather(&finder, &fitted, (pixel_pick){0});
    ck_assert_uint_eq(found->lines, 272);
    ck_assert_int_eq(found->lines_vertical, (_i & 2) != 0);
    ck_assert_uint_gt(found->costs[40], found->costs[272 - 40]);
}
END_TEST

START_TEST(rates_are_for_each_virtual_second)
{
    eveline_advance(fitted.chip, 1000 * MS);
    facts_follow(&finder, fitted.chip);
    for (int i = 0; i < 20; i++) {
        uint64_t end = eveline_time(fitted.chip) + 50 * MS;
        host_set(fitted.chip, REG_DLSWAP, 2);
        eveline_transfer(fitted.chip, NULL, NULL, 12500); /* 10 ms at 10 MHz */
        eveline_advance(fitted.chip, end - eveline_time(fitted.chip));
        facts_follow(&finder, fitted.chip);
    }
    ck_assert_double_eq_tol(found->swap_rate, 20, 0.01);
    ck_assert_double_eq_tol(found->bus_load, 0.2, 0.001);
}
END_TEST

START_TEST(the_latest_diagnostic_comes_first)
{
    host_command(fitted.chip, 0x7F, 0);
    host_write32(fitted.chip, 0x3F0000, 0);
    facts_gather(&finder, &fitted, (pixel_pick){0});
    ck_assert_uint_eq(found->finding_count, 2);
    ck_assert_str_eq(found->findings[0].label, "unmapped-address");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, boot, shut_down);
    tcase_add_test(tests, a_pixel_is_traced_to_its_command_and_line);
    tcase_add_loop_test(tests, costs_lie_beside_their_lines_in_every_rotation, 0, 8);
    tcase_add_test(tests, rates_are_for_each_virtual_second);
    tcase_add_test(tests, the_latest_diagnostic_comes_first);
}
