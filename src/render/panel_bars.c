/* The sizes of the last computation as bars on a log scale. */
#include <math.h>
#include <string.h>

#include "render/notation.h"
#include "render/panel.h"
#include "render/shapes.h"

enum { MOST_BARS = 16, FEWEST_BARS = 3, TINY_LOG_BITS = 6, ROOMY_WIDTH = 40, SIZE_CELLS = 7 };

static double log_bits(const integer_size *size)
{
    if (size->bits == NULL)
        return INFINITY;
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, size->bits);
    return mantissa > 0 ? (double)exponent + log2(mantissa) : 0;
}

static bool is_longer(const integer_size *size, const integer_size *other)
{
    if (other == NULL || other->bits == NULL)
        return other == NULL;
    return size->bits == NULL || mpz_cmp(size->bits, other->bits) >= 0;
}

/* The largest first. If not all fit, it passes over one that is about as large as another, and
   over the tiny ones. */
static size_t choose(const integer_size **chosen, size_t room, size_list sizes)
{
    const bool all_fit = sizes.count <= room;
    size_t count = 0;
    for (; count < room; count++) {
        const integer_size *best = NULL;
        EACH (integer_size, size, sizes) {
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

static void put_size(const canvas *c, const integer_size *size, size_t name_cells, double share,
                     double forming)
{
    const bool roomy = c->style->width >= ROOMY_WIDTH;
    const bool measured = size->source == SIZE_MEASURED;
    const size_t cells = c->style->width - name_cells - SIZE_CELLS - (roomy ? 12 : 7);
    say(c, " %-*.*s ", (int)name_cells - 1, (int)name_cells - 1, size->name);
    paint(c, measured ? TONE_ACCENT : TONE_PLAIN);
    if (measured)
        put_bar(c, fmax(share, 1 / (double)cells), cells, " ");
    else
        put_bar(c, strcmp(size->name, "M") == 0 ? forming : 0,
                (size_t)fmax(1, round(share * (double)cells)), "░");
    paint(c, TONE_PLAIN);

    const phrase bits = size->bits != NULL ? brief_rounded(size->bits) : brief_format("huge");
    put_right(c, 1 + name_cells + cells + SIZE_CELLS,
              brief_format("%s%s", size->at_most && roomy ? "≤" : "", bits.text).text);
    say_in(c, measured ? TONE_GOOD : TONE_FAINT, " %.*s%s", roomy ? 9 : 4,
           size_source_names[size->source], roomy ? "" : ".");
    put(c, "\n");
}

void panel_bars(const canvas *c, const sizing *sized, size_t room, double forming)
{
    const integer_size *chosen[MOST_BARS];
    const size_t count = choose(chosen, room < MOST_BARS ? room : MOST_BARS, sized->sizes);
    double longest = 1;
    bool any_measured = false;
    size_t name_cells = 0;
    for (size_t i = 0; i < count; i++) {
        longest = isfinite(log_bits(chosen[i])) ? fmax(longest, log_bits(chosen[i])) : longest;
        const size_t wanted = strlen(chosen[i]->name) + 1;
        name_cells = wanted > c->style->width / 3 ? c->style->width / 3
                     : wanted > name_cells        ? wanted
                                                  : name_cells;
        any_measured = any_measured || chosen[i]->source == SIZE_MEASURED;
    }
    if (count == 0)
        put(c, sized->of != NULL ? " no term applies\n" : " none yet\n");
    else if (sized->of != NULL)
        say(c, " %s%.*s\n",
            any_measured ? "" : "a term for: ", (int)c->style->width - (any_measured ? 1 : 13),
            sized->of);
    for (size_t i = count; i-- > 0;)
        put_size(c, chosen[i], name_cells, fmin(log_bits(chosen[i]) / longest, 1), forming);
}
