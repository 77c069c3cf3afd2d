/* A plane curve at its primes: how many solutions are smooth, and where the singular ones are. */
#include "render/notation.h"
#include "render/panel_parts.h"

enum { LISTED_LOCI = 4, LISTED_IN_DETAIL = 12 };

static size_t count_lines(const zero_survey *zeros)
{
    size_t lines = 0;
    EACH (zero_locus, locus, zeros->singular)
        lines += locus->kind != LOCUS_POINT;
    return lines;
}

void panel_singularities(const canvas *c, const plane_local *local)
{
    const size_t lines = count_lines(&local->zeros);
    const size_t points = local->zeros.singular.count - lines;
    if (!local->is_surveyed) {
        put(c, local->vanishes ? "every pair fits" : "too slow to list");
        return;
    }
    if (lines + points == 0) {
        say_in(c, TONE_GOOD, "no singular point");
        return;
    }
    paint(c, TONE_MARK);
    if (lines > 0)
        say(c, "%zu singular line%s%s", lines, plural((int64_t)lines), points > 0 ? ", " : "");
    if (points > 0)
        say(c, "%zu %spoint%s", points, lines > 0 ? "" : "singular ", plural((int64_t)points));
    paint(c, TONE_PLAIN);
}

static void put_loci(const panel_page *page, const zero_survey *zeros)
{
    const canvas *c = page->canvas;
    const size_t most = page->detail >= DETAIL_SENTENCES ? LISTED_IN_DETAIL : LISTED_LOCI;
    const size_t count = zeros->singular.count;
    for (size_t i = 0; i < count && i < most; i++) {
        put(c, i > 0 ? "; " : "  ");
        put_locus(c, &zeros->singular.items[i]);
    }
    put(c, count > most ? "; …\n" : count > 0 ? "\n" : "");
}

static void put_one(const panel_page *page, const plane_local *local)
{
    const canvas *c = page->canvas;
    const phrase p = panel_number(local->p, "p");
    panel_heading(page, brief_format("Reduction mod %s", p.text).text);
    if (!local->is_surveyed) {
        if (local->vanishes)
            say(c, " %s divides every coefficient\n", p.text);
        else
            put(c, " its singular points would take too long to list\n");
        return;
    }
    put(c, " ");
    put_number(c, local->zeros.smooth);
    say(c, " smooth solution%s\n ", plural(mpz_cmp_ui(local->zeros.smooth, 1) == 0));
    panel_singularities(c, local);
    put(c, "\n");
    put_loci(page, &local->zeros);
}

static void put_advice(const canvas *c, const plane_curve *C)
{
    mpz_t p;
    mpz_init_set_ui(p, 5);
    while (mpz_divisible_p(C->denominator, p))
        mpz_nextprime(p, p);
    put(c, " no prime yet\n");
    say(c, " try: lift 2 at %s", brief(p).text);
    put(c, "\n");
    mpz_clear(p);
}

static void put_several(const panel_page *page)
{
    const canvas *c = page->canvas;
    const view *v = page->view;
    size_t shown = 0;
    panel_heading(page, "Reduction");
    if (v->is_too_large)
        put(c, " too large to show\n");
    else if (v->plane_locals.count == 0)
        put_advice(c, v->plane);
    EACH (plane_local, local, v->plane_locals) {
        if (!panel_list_prime(page, local->p, shown++, v->plane_locals.count))
            break;
        panel_singularities(c, local);
        put(c, "\n");
        if (page->detail >= DETAIL_VALUES)
            put_loci(page, &local->zeros);
    }
}

void panel_plane_reduction(const panel_page *page, mpz_srcptr at_work)
{
    const view *v = page->view;
    EACH (plane_local, local, v->plane_locals) {
        if (at_work != NULL ? mpz_cmp(local->p, at_work) == 0 : v->prime_count == 1) {
            put_one(page, local);
            return;
        }
    }
    put_several(page);
}

void panel_plane_legend(const panel_page *page)
{
    if (page->view->plane_locals.count == 0)
        return;
    panel_heading(page, "Legend");
    panel_note(page->canvas, "singular: both derivatives");
    panel_note(page->canvas, " are 0 there, mod p");
    panel_note(page->canvas, "for more: help singular");
}
