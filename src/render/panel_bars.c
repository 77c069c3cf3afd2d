/* The packed integers of the last computation, as bars on a scale that never moves. */
#include <math.h>
#include <string.h>

#include "arith/valuation.h"
#include "base/memory.h"
#include "render/bar.h"
#include "render/notation.h"
#include "render/panel_parts.h"
#include "render/wrap.h"

/* The scale is logarithmic, from 1 bit to 10^12, with a label at each thousandfold. */
enum { DECADES = 12, LABELS = 4, MOST_BARS = 4, AXIS_END = 10 };

/* The integers in which the paper's terms pack their answers. A term's variants share its prefix.
 */
static const struct {
    const char *term, *name, *holds;
} packings[] = {
    {"all_moduli", "M", "a cell of bits for each candidate solution"},
    {"curve_term", "M", "a cell of bits for each candidate solution"},
    {"prime_field", "power", "the trace as one of its digits"},
    {"extension_field", "F", "the count over the field in its last digit"},
    {"cubic_roots", "H", "the number of roots of the cubic in two digits"},
};

/* NULL if it is not a packed integer. */
static const char *contents_of(const integer_size *size)
{
    for (size_t i = 0; i < LENGTH_OF(packings); i++)
        if (starts_with(size->term, packings[i].term) && strcmp(size->name, packings[i].name) == 0)
            return packings[i].holds;
    return NULL;
}

static double decades_of(const integer_size *size)
{
    return size->bits == NULL        ? INFINITY
           : mpz_sgn(size->bits) > 0 ? integer_log2(size->bits) * log10(2)
                                     : 0;
}

/* "731", "14 billion", "10³⁰". */
static phrase in_words(double decades)
{
    static const char *const words[] = {"", " thousand", " million", " billion", " trillion"};
    const double group = floor((decades + log10(1000 / 999.5)) / 3);
    if (decades > 1e15)
        return brief_format("countless");
    if (decades >= 15 - log10(1000 / 999.5))
        return brief_format("10%s", brief_raised((uint64_t)round(decades)).text);
    const double leading = pow(10, decades - 3 * group);
    return brief_format("%.*f%s", group > 0 && leading < 9.95, leading, words[(size_t)group]);
}

static size_t cells_per_label(const canvas *c)
{
    return (c->style->width - AXIS_END) / LABELS;
}

static void put_size(const panel_page *page, const integer_size *size, double forming)
{
    const canvas *c = page->canvas;
    const bool is_formed = size->source == SIZE_MEASURED;
    const double decades = decades_of(size);
    const size_t scale = LABELS * cells_per_label(c);
    const size_t cells = 1 + (size_t)lround(fmin(decades / DECADES, 1) * (double)scale);
    say(c, " %s %s %s%s bit%s\n ", size->name, is_formed ? "has" : "needs",
        size->at_most ? "≤ " : "", in_words(decades).text, decades > 0 ? "s" : "");
    paint(c, is_formed ? TONE_ACCENT : TONE_PLAIN);
    put_bar(c, is_formed ? 1 : strcmp(size->name, "M") == 0 ? forming : 0, cells, "░");
    paint(c, TONE_PLAIN);
    put(c, decades > DECADES ? "▶\n" : "\n");
}

static void put_axis(const canvas *c)
{
    paint(c, TONE_FAINT);
    put(c, " 1");
    for (size_t i = 1; i <= LABELS; i++) {
        pad_to(c, 1 + i * cells_per_label(c), 1);
        say(c, c->style->ascii ? "1e%s" : "10%s",
            (c->style->ascii ? brief_format("%zu", 3 * i) : brief_raised(3 * i)).text);
    }
    put(c, " bits");
    paint(c, TONE_PLAIN);
    put(c, "\n");
}

/* A term that packs nothing, such as one of the user's, is stood for by its largest integer. */
static size_t choose(const integer_size **chosen, size_list sizes)
{
    size_t count = 0;
    const integer_size *largest = NULL;
    EACH (integer_size, size, sizes) {
        if (contents_of(size) != NULL && count < MOST_BARS)
            chosen[count++] = size;
        largest = largest == NULL || decades_of(size) >= decades_of(largest) ? size : largest;
    }
    if (count == 0 && largest != NULL && !starts_with(largest->term, "prime_power"))
        chosen[count++] = largest;
    return count;
}

void panel_bars(const panel_page *page, double forming)
{
    const canvas *c = page->canvas;
    const sizing *sized = &page->view->sized;
    const integer_size *chosen[MOST_BARS];
    const size_t count = choose(chosen, sized->sizes);
    if (count == 0)
        return;
    panel_heading(page, contents_of(chosen[0]) != NULL ? "Packed integers" : "Largest integer");
    if (sized->of != NULL) {
        say(c, " %s %.*s", page->view->are_sizes_old ? "earlier, for" : "for",
            (int)strcspn(sized->of, "\n"), sized->of);
        wrap_clip(c);
        put(c, "\n");
    }
    bool has_source[2] = {false, false};
    for (size_t i = 0; i < count; i++) {
        put_size(page, chosen[i], forming);
        has_source[chosen[i]->source == SIZE_MEASURED] = true;
    }
    put_axis(c);
    if (page->detail >= DETAIL_LEGEND) {
        say_in(c, TONE_FAINT, "%s%s", has_source[true] ? " █ measured" : "",
               has_source[false] ? " ░ predicted" : "");
        put(c, "\n");
    }
    for (size_t i = 0; i < count && page->detail >= DETAIL_SENTENCES; i++)
        if (contents_of(chosen[i]) != NULL)
            say(c, " %s holds %s.\n", chosen[i]->name, contents_of(chosen[i]));
}
