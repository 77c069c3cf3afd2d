#include "commands/shared/curve_report.h"

#include "arith/word.h"
#include "lang/coefficients.h"
#include "render/gloss.h"

enum { MOST_FACTORS = 30, DISCRIMINANT_CELLS = 45 };

static bool is_mod_n(const void *owner)
{
    return value_is_integer(((const curve_report *)owner)->domain);
}

static bool is_over_field(const void *owner)
{
    return ((const curve_report *)owner)->domain.kind == VALUE_FIELD;
}

static bool has_prime(const void *owner)
{
    return ((const curve_report *)owner)->is_prime;
}

static bool is_nonsingular(const void *owner)
{
    return ((const curve_summary *)owner)->j != NULL;
}

/* clang-format off */
static const shape bad_prime_shape = SHAPE(bad_prime,
    {FIELD(bad_prime, p)},
    {FIELD(bad_prime, v_disc)},
    {CHOICE("reduction", bad_prime, reduction, reduction_names)});

static const shape curve_summary_shape = SHAPE(curve_summary,
    {NESTED("j", curve_summary, j, ratio)},
    {LIST_OF("bad_primes", curve_summary, bad_primes, bad_prime), .applies = is_nonsingular},
    {FIELD_AS("unfactored", curve_summary, rest.value), .flags = OMIT_NULL},
    {FIELD_AS("unfactored_is_composite", curve_summary, rest.is_composite), .flags = OMIT_ZERO});

static const shape curve_report_shape = SHAPE(curve_report,
    {FIELD(curve_report, changed)},
    {FIELD_AS("curve", curve_report, coefficients)},
    {FIELD(curve_report, coefficients)},
    {FIELD(curve_report, discriminant)},
    {FIELD(curve_report, delta), .flags = OMIT_NULL},
    {NESTED(NULL, curve_report, summary, curve_summary)},
    {FIELD_AS("modulus", curve_report, domain), .flags = OMIT_NULL, .applies = is_mod_n},
    {FIELD_AS("over", curve_report, domain), .flags = OMIT_NULL, .applies = is_over_field},
    {CHOICE("reduction", curve_report, reduction, reduction_names), .flags = OMIT_NULL,
     .applies = has_prime},
    {FIELD(curve_report, name), .flags = OMIT_NULL},
    {FIELD(curve_report, standard), .flags = OMIT_NULL});
/* clang-format on */

/* The discriminant's factors, less `twos` factors 2. Nothing if they would only repeat it. */
static void put_factored(const canvas *c, const curve_summary *s, const mpz_t whole, int64_t twos)
{

    text product = {0};
    const canvas trial = {&product, c->style};
    int64_t parts = 0;
    EACH (bad_prime, entry, s->bad_primes) {
        const int64_t e = entry->v_disc - (entry == s->bad_primes.items ? twos : 0);
        put(&trial, parts > 0 && e > 0 ? "·" : "");
        if (e > 0)
            put_power(&trial, entry->p, e);
        parts += e;
    }
    if (parts > 0 && s->rest.value != NULL) {
        say(&trial, "·%s", cofactor_phrase(s->rest).text);
        parts++;
    }
    if (parts > 1 && s->bad_primes.count <= MOST_FACTORS) {
        put(c, mpz_sgn(whole) < 0 ? " = -" : " = ");
        text_add(c->out, text_view(&product));
    }
    text_clear(&product);
}

static void put_bad_primes(const canvas *c, const curve_summary *s)
{
    put_label(c, "bad primes");
    EACH (bad_prime, entry, s->bad_primes) {
        put_number(c, entry->p);
        say(c, " (%s)%s", reduction_names[entry->reduction],
            entry + 1 < s->bad_primes.items + s->bad_primes.count ? ", " : "");
    }
    if (s->rest.value != NULL)
        say(c, "%sthe prime factors of %s", s->bad_primes.count > 0 ? ", and " : "",
            cofactor_phrase(s->rest).text);
    put(c, "\n");
}

static void put_heading(const canvas *c, const curve_report *r)
{
    put(c, "E: ");
    paint(c, TONE_STRONG);
    put_typed_equation(c, r->coefficients.body->parts, r->domain);
    paint(c, TONE_PLAIN);
}

static void put_invariants(const canvas *c, const curve_report *r)
{
    if (r->delta.kind != VALUE_NONE) {
        put_label(c, "discriminant");
        put(c, "-16Δ = ");
        put_written(c, r->discriminant);
        put(c, "\n");
    }
    put_label(c, "j-invariant");
    put_fraction(c, r->summary.j);
    put(c, "\n");
    put_bad_primes(c, &r->summary);
}

static void put_residue(const canvas *c, const curve_report *r)
{
    const bool is_smooth = mpz_cmp_ui(r->shared, 1) == 0;
    if (r->name != NULL && is_smooth) {
        say(c, "   This is %s, as defined in %s.\n", r->name, r->standard);
        return;
    }
    put(c, r->is_of_delta ? "   Δ = 4A³ + 27B² ≡ " : "   The discriminant is ≡ ");
    put_number(c, r->residue);
    if (r->is_prime && is_smooth) {
        put(c, ", which is not 0, so the curve is smooth.\n");
    } else if (r->is_prime) {
        say(c, ", so the curve is singular: it has a %s.\n", reduction_names[r->reduction]);
    } else if (is_smooth) {
        put(c, ", which has an inverse, so the curve is smooth.\n");
    } else {
        put(c, mpz_fits_ulong_p(r->shared) && word_is_prime(mpz_get_ui(r->shared))
                   ? ", so the curve is singular mod "
                   : ", so the curve is singular modulo each prime factor of ");
        put_number(c, r->shared);
        put(c, ".\n");
    }
}

static void put_discriminant(const canvas *c, const curve_report *r)
{
    const bool is_short = r->delta.kind != VALUE_NONE;
    const value shown = is_short ? r->delta : r->discriminant;
    const bool is_narrow =
        c->style->width > 0 && c->style->width < canvas_column(c) + DISCRIMINANT_CELLS;
    say(c, "%s   %s", is_narrow && canvas_column(c) > 0 ? "\n" : "",
        is_short ? "Δ = 4A³ + 27B² = " : "discriminant ");
    put_written(c, shown);
    number_view view;
    if (coefficients_are_integers(r->coefficients.body->parts))
        put_factored(c, &r->summary, value_integer(shown, &view), is_short ? 4 : 0);
    put(c, r->summary.j == NULL ? ": singular at every prime\n" : "\n");
}

static void show(const canvas *c, const void *data)
{
    const curve_report *r = data;
    put_letters(c, r->letters);
    put_heading(c, r);
    if (r->n != NULL) {
        put(c, "\n");
        put_residue(c, r);
        if (r->changed)
            return;
        put(c, "Over the rationals:\n");
    }
    put_discriminant(c, r);
    if (!r->changed && r->summary.j != NULL)
        put_invariants(c, r);
}

const report_form curve_looks = {
    .shape = &curve_report_shape, .show = show, .terse = write_nothing};
