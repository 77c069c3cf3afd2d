/* curve, local and series. */
#include <inttypes.h>

#include "render/forms.h"

enum { LABEL_COLUMN = 22, MOST_FACTORS = 30, DISCRIMINANT_CELLS = 45 };

static void label(const canvas *c, const char *name)
{
    say(c, "  %s", name);
    pad_to(c, LABEL_COLUMN, 2);
}

/* The discriminant's factors, less `twos` factors 2. Nothing if they would only repeat it. */
static void put_factored(const canvas *c, const record *report, const mpz_t value, int64_t twos)
{
    const record *primes = record_get(report, "bad_primes");
    text product = {0};
    const canvas trial = {&product, c->style};
    int64_t parts = 0;
    RECORD_EACH (entry, primes) {
        const int64_t e =
            record_small(entry, "v_disc") - (entry == record_first(primes) ? twos : 0);
        put(&trial, parts > 0 && e > 0 ? "·" : "");
        if (e > 0)
            put_power(&trial, record_big(entry, "p"), e);
        parts += e;
    }
    if (parts > 0 && record_get(report, "unfactored") != NULL) {
        say(&trial, "·%s", brief(record_big(report, "unfactored")).text);
        parts++;
    }
    if (parts > 1 && record_length(primes) <= MOST_FACTORS) {
        put(c, mpz_sgn(value) < 0 ? " = -" : " = ");
        text_add(c->out, text_view(&product));
    }
    text_clear(&product);
}

static void put_bad_primes(const canvas *c, const record *report)
{
    label(c, "bad primes");
    RECORD_EACH (entry, record_get(report, "bad_primes")) {
        put_number(c, record_big(entry, "p"));
        say(c, " (%s)%s", record_text(entry, "reduction"), entry->next != NULL ? ", " : "");
    }
    if (record_get(report, "unfactored") != NULL)
        say(c, "%sthe factors of %s, which is not factored here",
            record_first(record_get(report, "bad_primes")) != NULL ? ", and " : "",
            brief(record_big(report, "unfactored")).text);
    put(c, "\n");
}

void text_curve(const canvas *c, const record *report)
{
    const bool is_short = record_get(report, "delta") != NULL;
    mpz_srcptr discriminant = record_big(report, "discriminant");
    mpz_srcptr shown = is_short ? record_big(report, "delta") : discriminant;
    put(c, "E: ");
    paint(c, TONE_STRONG);
    put_equation(c, record_get(report, "coefficients"));
    paint(c, TONE_PLAIN);
    const bool is_narrow =
        c->style->width > 0 && c->style->width < canvas_column(c) + DISCRIMINANT_CELLS;
    say(c, "%s   %s", is_narrow ? "\n" : "", is_short ? "Δ = 4A³ + 27B² = " : "discriminant ");
    put_number(c, shown);
    put_factored(c, report, shown, is_short ? 4 : 0);
    put(c, mpz_sgn(shown) == 0 ? ": singular at every prime\n" : "\n");
    if (record_flag(report, "changed") || mpz_sgn(shown) == 0)
        return;
    if (is_short) {
        label(c, "discriminant");
        put(c, "-16Δ = ");
        put_number(c, discriminant);
        put(c, "\n");
    }
    label(c, "j-invariant");
    put_fraction(c, record_get(report, "j"));
    put(c, "\n");
    put_bad_primes(c, report);
}

static void put_valuations(const canvas *c, const record *report)
{
    label(c, "valuations");
    if (record_flag(report, "has_short_model"))
        say(c, "v(A) = %s, v(B) = %s, ", valuation_phrase(report, "v_A").text,
            valuation_phrase(report, "v_B").text);
    say(c, "v(%s) = %s\n", discriminant_name(report), valuation_phrase(report, "v_disc").text);
    if (record_get(report, "row") != NULL) {
        label(c, "cusp table");
        say(c, "row %" PRId64 ", threshold h = %" PRId64, record_small(report, "row"),
            record_small(report, "h"));
        if (record_small(report, "scalings") > 0 && record_get(report, "minimal_row") != NULL)
            say(c, "; then row %" PRId64, record_small(report, "minimal_row"));
        put(c, "\n");
    }
    if (!has_depth(report))
        return;
    label(c, record_get(report, "eta") != NULL ? "node" : "residual cubic");
    put_depth(c, report, " = ", ", ");
    put(c, "\n");
}

static void put_minimal_model(const canvas *c, const record *report)
{
    const int64_t scalings = record_small(report, "scalings");
    label(c, "minimal model");
    if (record_get(report, "scalings") == NULL) {
        put(c, "none: the equation scales down without end\n");
    } else if (scalings == 0) {
        put(c, "the equation as given\n");
    } else {
        put_equation(c, record_get(report, "minimal_model"));
        say(c, ", after %" PRId64 " scaling%s\n", scalings, scalings == 1 ? "" : "s");
    }
    label(c, "Kodaira symbol");
    if (record_get(report, "kodaira") == NULL) {
        put(c, "none: Δ = 0, so this is no elliptic curve\n");
        return;
    }
    say(c, "%s\n", kodaira_phrase(record_text(report, "kodaira")).text);
    label(c, "Tamagawa number");
    say(c, "%" PRId64 "\n", record_small(report, "tamagawa"));
    label(c, "conductor exponent");
    say(c, "%" PRId64 "\n", record_small(report, "conductor_exponent"));
}

void text_local(const canvas *c, const record *report)
{
    const bool is_good = record_is(report, "reduction", "good");
    put(c, "At ");
    put_number(c, record_big(report, "p"));
    put(c, record_flag(report, "probable_prime") ? ", a probable prime," : "");
    say(c, " the equation as given has %s", is_good ? "" : "a ");
    say_in(c, TONE_STRONG, "%s%s", record_text(report, "reduction"), is_good ? " reduction" : "");
    put(c, ".\n");
    if (record_is(report, "reduction", "cusp") && !record_is(report, "minimal_reduction", "cusp"))
        say(c, "It is cuspidal only because it is not minimal: the minimal model has %s%s.\n",
            record_is(report, "minimal_reduction", "good") ? "good reduction" : "a ",
            record_is(report, "minimal_reduction", "good")
                ? ""
                : record_text(report, "minimal_reduction"));
    put_valuations(c, report);
    put_minimal_model(c, report);
}

void put_series(const canvas *c, const record *report)
{
    put_polynomial(c, record_get(report, "numerator"));
    if (record_length(record_get(report, "denominator")) > 1) {
        put(c, " / ");
        put_polynomial(c, record_get(report, "denominator"));
    }
}

static void put_multiple(const canvas *c, const mpz_t factor, const char *p)
{
    if (mpz_cmp_ui(factor, 1) != 0)
        put_number(c, factor);
    if (mpz_sgn(factor) != 0)
        say(c, "%s%s^(k−1)", mpz_cmp_ui(factor, 1) != 0 ? "·" : "", p);
}

static void put_formula(const canvas *c, const record *formula, const char *p)
{
    mpz_srcptr u = record_big(formula, "u");
    mpz_srcptr v = record_big(formula, "v");
    bool first = true;
    put(c, "N_k = ");
    if (record_is(formula, "shape", "pure cusp")) {
        say(c, "%s^(k−1)·(%s^⌈k/6⌉ − 1) + %s^(k − ⌈k/3⌉ + ⌊k/2⌋)", p, p, p);
    } else if (record_is(formula, "shape", "linear")) {
        put(c, "(");
        put_monomial(c, &first, v, "k");
        put_monomial(c, &first, u, "");
        say(c, ")·%s^(k−1)", p);
    } else {
        put_multiple(c, u, p);
    }
    if (record_is(formula, "shape", "alternating")) {
        put(c, " for even k and ");
        put_multiple(c, v, p);
        put(c, " for odd k,");
    }
}

void text_series(const canvas *c, const record *report)
{
    const record *formula = record_get(report, "formula");
    mpz_srcptr p = record_big(report, "p");
    paint(c, TONE_STRONG);
    put_formula(c, formula, mpz_fits_ulong_p(p) ? brief(p).text : "p");
    paint(c, TONE_PLAIN);
    say(c, " for k ≥ %" PRId64 "\n", record_small(formula, "from"));
    uint64_t k = 0;
    RECORD_EACH (value, record_get(formula, "initial")) {
        if (k++ == 0)
            label(c, "before that");
        say(c, "N%s = ", brief_lowered(k).text);
        put_number(c, value->as.big);
        put(c, value->next != NULL ? ", " : "\n");
    }
    label(c, "local density");
    if (record_get(report, "density") != NULL)
        put_fraction(c, record_get(report, "density"));
    else
        put(c, record_is(formula, "shape", "alternating") ? "none: N_k/p^k alternates"
                                                          : "∞: N_k/p^k grows without bound");
    put(c, "\n");
    label(c, "Poincaré series");
    put_series(c, report);
    put(c, "\n");
}
