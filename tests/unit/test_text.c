#include "support.h"

#include <string.h>

#include "lang/lines.h"
#include "render/canvas.h"
#include "render/wrap.h"

START_TEST(lines_survive_any_cut_between_reads)
{
    static const char utf16[] = "\xFF\xFE"
                                "a\0\r\0\n\0\xB2\0\r\0b\0";
    static const char latin1[] = "a\r\n\xB2\rb";
    const char *const inputs[] = {utf16, latin1};
    const size_t sizes[] = {sizeof utf16 - 1, sizeof latin1 - 1};
    for (size_t i = 0; i < LENGTH_OF(inputs); i++) {
        line_reader reader = {0};
        text joined = {0};
        for (size_t at = 0; at <= sizes[i]; at++) {
            lines_feed(&reader, inputs[i] + at, at < sizes[i]);
            while (lines_next(&reader) == LINE_READY)
                text_addf(&joined, "%s|", text_view(&reader.line));
        }
        ck_assert_str_eq(text_view(&joined), i == 0 ? "\uFEFFa|²|b|" : "a|²|b|");
        text_clear(&joined);
        lines_clear(&reader);
    }
}
END_TEST

START_TEST(a_canvas_spells_symbols_and_disarms_controls)
{
    text out = {0};
    put(&(canvas){&out, &(style){.ascii = true}}, "5¹²Y − Δ·N₁ ≤ I₁* \033[2J\xFF");
    ck_assert_str_eq(text_view(&out), "5^12*Y - Delta*N_1 <= I1* ^[[2J?");
    text_truncate(&out, 0);
    put(&(canvas){&out, &(style){0}}, "x³\xC2\x9B\a");
    ck_assert_str_eq(text_view(&out), "x³\uFFFD^G");
    text_clear(&out);
}
END_TEST

START_TEST(wrapped_items_hang_and_numbers_stay_whole)
{
    text out = {0};
    const canvas c = {&out, &(style){.width = 20}};
    put(&c, "12. one two three four five\n  key  alpha beta gamma\n1234567890123456789012345 x\n");
    wrap_canvas(&c, 0);
    ck_assert_str_eq(text_view(&out), "12. one two three\n    four five\n  key  alpha beta\n"
                                      "       gamma\n1234567890123456789012345\nx\n");
    text_clear(&out);
}
END_TEST

START_TEST(shortened_numbers_have_true_ends)
{
    mpz_t z;
    mpz_init(z);
    mpz_ui_pow_ui(z, 10, 300);
    ck_assert_str_eq(brief(z).text, "1000000000…0000000000 (301 digits)");
    mpz_sub_ui(z, z, 1);
    ck_assert_str_eq(brief(z).text, "9999999999…9999999999 (300 digits)");
    mpz_set_ui(z, 164500000001);
    ck_assert_str_eq(brief_rounded(z).text, "165 G");
    ck_assert_str_eq(brief_grouped(z).text, "164,500,000,001");
    mpz_clear(z);
}
END_TEST

void add_text_tests(TCase *tests)
{
    tcase_add_test(tests, lines_survive_any_cut_between_reads);
    tcase_add_test(tests, a_canvas_spells_symbols_and_disarms_controls);
    tcase_add_test(tests, wrapped_items_hang_and_numbers_stay_whole);
    tcase_add_test(tests, shortened_numbers_have_true_ends);
}
