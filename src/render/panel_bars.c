/* The sizes of the last computation as bars on a log scale. */
#include <math.h>
#include <string.h>

#include "render/forms.h"

enum { MOST_BARS = 16, FEWEST_BARS = 3, TINY_LOG_BITS = 6, ROOMY_WIDTH = 40, SIZE_CELLS = 7 };

static double log_bits(const record *size)
{
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, record_big(size, "bits"));
    if (record_get(size, "bits") == NULL)
        return INFINITY;
    return mantissa > 0 ? (double)exponent + log2(mantissa) : 0;
}

static bool is_longer(const record *size, const record *other)
{
    if (other == NULL || record_get(other, "bits") == NULL)
        return other == NULL;
    return record_get(size, "bits") == NULL ||
           mpz_cmp(record_big(size, "bits"), record_big(other, "bits")) >= 0;
}

/* The largest first. If not all fit, it passes over one that is about as large as another, and
   over the tiny ones. */
static size_t choose(const record **chosen, size_t room, const record *sizes)
{
    const bool all_fit = record_length(sizes) <= room;
    size_t count = 0;
    for (; count < room; count++) {
        const record *best = NULL;
        RECORD_EACH (size, sizes) {
            bool is_new = all_fit || count < FEWEST_BARS || log_bits(size) > TINY_LOG_BITS;
            for (size_t i = 0; i < count; i++)
                is_new = is_new && size != chosen[i] &&
                         (all_fit || fabs(log_bits(size) - log_bits(chosen[i])) > 0.5);
            if (is_new && is_longer(size, best))
                best = size;
        }
        if (best == NULL)
            break;
        chosen[count] = best;
    }
    return count;
}

static void put_size(const canvas *c, const record *size, size_t name_cells, double share,
                     double forming)
{
    const bool roomy = c->style->width >= ROOMY_WIDTH;
    const bool measured = record_is(size, "source", "measured");
    const size_t cells = c->style->width - name_cells - SIZE_CELLS - (roomy ? 12 : 7);
    say(c, " %-*.*s ", (int)name_cells - 1, (int)name_cells - 1, record_text(size, "name"));
    paint(c, measured ? TONE_ACCENT : TONE_PLAIN);
    if (measured)
        put_bar(c, fmax(share, 1 / (double)cells), cells, " ");
    else
        put_bar(c, record_is(size, "name", "M") ? forming : 0,
                (size_t)fmax(1, round(share * (double)cells)), "░");
    paint(c, TONE_PLAIN);

    const phrase bits = record_get(size, "bits") != NULL ? brief_rounded(record_big(size, "bits"))
                                                         : brief_format("huge");
    put_right(
        c, 1 + name_cells + cells + SIZE_CELLS,
        brief_format("%s%s", record_flag(size, "at_most") && roomy ? "≤" : "", bits.text).text);
    say_in(c, measured ? TONE_GOOD : TONE_FAINT, " %.*s%s", roomy ? 9 : 4,
           record_text(size, "source"), roomy ? "" : ".");
    put(c, "\n");
}

void panel_bars(const canvas *c, const record *view, size_t room, double forming)
{
    const record *chosen[MOST_BARS];
    const size_t count =
        choose(chosen, room < MOST_BARS ? room : MOST_BARS, record_get(view, "sizes"));
    double longest = 1;
    bool any_measured = false;
    size_t name_cells = 0;
    for (size_t i = 0; i < count; i++) {
        longest = isfinite(log_bits(chosen[i])) ? fmax(longest, log_bits(chosen[i])) : longest;
        const size_t wanted = strlen(record_text(chosen[i], "name")) + 1;
        name_cells = wanted > c->style->width / 3 ? c->style->width / 3
                     : wanted > name_cells        ? wanted
                                                  : name_cells;
        any_measured = any_measured || record_is(chosen[i], "source", "measured");
    }
    if (count == 0)
        put(c, record_get(view, "of") != NULL ? " no term applies\n" : " none yet\n");
    else if (record_get(view, "of") != NULL)
        say(c, " %s%.*s\n",
            any_measured ? "" : "a term for: ", (int)c->style->width - (any_measured ? 1 : 13),
            record_text(view, "of"));
    for (size_t i = count; i-- > 0;)
        put_size(c, chosen[i], name_cells, fmin(log_bits(chosen[i]) / longest, 1), forming);
}
