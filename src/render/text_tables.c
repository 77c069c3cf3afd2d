/* sizes, compare, verify and points. */
#include <inttypes.h>

#include "render/forms.h"

enum { DEFAULT_WIDTH = 80 };

static phrase bits_of(const record *size)
{
    if (record_get(size, "bits") == NULL)
        return brief_format("too many to write");
    return brief_format("%s%s", record_flag(size, "at_most") ? "≤ " : "",
                        brief_grouped(record_big(size, "bits")).text);
}

static size_t widest(const canvas *c, const record *rows, const char *key, size_t least)
{
    RECORD_EACH (row, rows) {
        const size_t width = canvas_measure(c, record_text(row, key));
        least = width > least ? width : least;
    }
    return least;
}

void text_sizes(const canvas *c, const record *report)
{
    const record *sizes = record_get(report, "sizes");
    size_t digits = 4;
    RECORD_EACH (size, sizes) {
        const size_t width = canvas_measure(c, bits_of(size).text);
        digits = width > digits ? width : digits;
    }
    if (record_first(sizes) == NULL) {
        put(c, "No term is involved.\n");
        return;
    }
    const size_t column = 4 + widest(c, sizes, "name", 8) + digits;
    paint(c, TONE_STRONG);
    put(c, "  integer");
    put_right(c, column, "bits");
    put(c, "  source     in");
    paint(c, TONE_PLAIN);
    RECORD_EACH (size, sizes) {
        say(c, "\n  %s", record_text(size, "name"));
        put_right(c, column, bits_of(size).text);
        say_in(c, record_is(size, "source", "measured") ? TONE_GOOD : TONE_PLAIN, "  %-9s",
               record_text(size, "source"));
        say(c, "  %s", record_text(size, "term"));
    }
    put(c, "\n");
}

void text_compare(const canvas *c, const record *report)
{
    text value = {0};
    put_number(&(canvas){&value, c->style}, record_big(report, "value"));
    const size_t width = canvas_measure(c, text_view(&value));
    const size_t column = 11 + (width > 5 ? width : 5);
    paint(c, TONE_STRONG);
    put(c, "  method");
    put_right(c, column, "value");
    put_right(c, column + 9, "time");
    put(c, "  largest integer");
    paint(c, TONE_PLAIN);
    RECORD_EACH (row, record_get(report, "methods")) {
        const record *largest = record_get(row, "largest");
        say(c, "\n  %-7s", record_text(row, "method"));
        if (record_get(row, "skipped") != NULL) {
            say(c, "  not run: %s", record_text(row, "skipped"));
            continue;
        }
        put_right(c, column, text_view(&value));
        put_right(c, column + 9, brief_seconds(record_real(row, "seconds")).text);
        if (largest != NULL)
            say(c, "  %s, %s bits", record_text(largest, "name"), bits_of(largest).text);
    }
    put(c, "\n");
    text_clear(&value);
}

void text_verify(const canvas *c, const record *report)
{
    const record *rows = record_get(report, "families");
    const int width = (int)widest(c, rows, "family", 6);
    say_in(c, TONE_STRONG, "%-*s   made agreed  paper  cut short", width, "family");
    RECORD_EACH (row, rows) {
        say(c, "\n%-*s %6" PRId64 " %6" PRId64 " %6" PRId64, width, record_text(row, "family"),
            record_small(row, "made"), record_small(row, "agreed"), record_small(row, "in_paper"));
        if (record_get(row, "cut_short") != NULL)
            say(c, "  %s", record_text(row, "cut_short"));
    }
    put(c, "\n");
    say_in(c, TONE_GOOD, "%" PRId64 " comparisons made, %" PRId64 " agreed",
           record_small(report, "made"), record_small(report, "agreed"));
    put(c, "\n");
}

static bool pass_if_at(const record **mark, const record *point)
{
    const bool here = *mark != NULL &&
                      record_at(*mark, 0)->as.small == record_at(point, 0)->as.small &&
                      record_at(*mark, 1)->as.small == record_at(point, 1)->as.small;
    *mark = here ? (*mark)->next : *mark;
    return here;
}

void text_points(const canvas *c, const record *report)
{
    const record *singular = record_first(record_get(report, "singular"));
    const record *above = record_first(record_get(report, "above"));
    const bool has_marks = singular != NULL || above != NULL;
    const size_t cell = 2 * mpz_sizeinbase(record_big(report, "modulus"), 10) + 6;
    const size_t width = c->style->width > 0 ? c->style->width : DEFAULT_WIDTH;
    const size_t per_line = width > cell + 2 ? (width - 2) / cell : 1;
    say(c, "%s affine solution%s mod %s%s", brief(record_big(report, "value")).text,
        mpz_cmp_ui(record_big(report, "value"), 1) == 0 ? "" : "s",
        brief(record_big(report, "modulus")).text,
        has_marks ? "; * is singular modulo a prime" : "");
    size_t index = 0;
    RECORD_EACH (point, record_get(report, "points")) {
        const bool marked = pass_if_at(&singular, point) || pass_if_at(&above, point);
        put(c, index % per_line == 0 ? "\n" : "");
        pad_to(c, 2 + index++ % per_line * cell, 0);
        say_in(c, marked ? TONE_MARK : TONE_PLAIN, "(%" PRId64 ", %" PRId64 ")%s",
               record_at(point, 0)->as.small, record_at(point, 1)->as.small, marked ? "*" : "");
    }
    put(c, "\n");
}
