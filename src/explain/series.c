/* From the counts modulo every power of a prime to their Poincaré series. */
#include "explain/subjects.h"
#include "lift/lift.h"

/* The first counts are derived again when asked for, if that is quick and cannot fail. */
enum { RECOUNTED_BITS = 40, RECOUNTED_EXPONENT = 8 };

static void open_formula(speaker *w)
{
    static const char *const patterns[] = {
        [FORM_CONSTANT] =
            "This descent has ended with smooth points only, or with none. A larger $k$ takes the "
            "same steps, and each further power multiplies every part of the sum by $p$.",
        [FORM_LINEAR] =
            "The discriminant is 0, so the descent at the split node never ends. Each level adds "
            "the same multiple of $p^(k−1)$, and the number of levels grows in step with $k$.",
        [FORM_ALTERNATING] =
            "The discriminant is 0, so the descent at the non-split node never ends, and it finds "
            "no smooth points. What is left at the end depends on whether $k$ is even or odd.",
        [FORM_PURE_CUSP] =
            "The equation scales down to itself, so $N_k = (p − 1)·p^(k−1) + p⁷·N_(k−6)$ for $k ≥ "
            "6$. The formula obeys this rule, and is right for the first six exponents."};
    const step *s = w->at.step;
    const bool is_endless = s->as.series.shape == FORM_CONSTANT &&
                            mpz_sgn(curve_of(w, w->at.equation)->discriminant) == 0;
    tell(w, "Count once in full, with $k = %s$. ", small(w, s->k));
    tell_steps(w, s->inner);

    if (s->as.series.shape == FORM_CONSTANT)
        tell(w, "That count is $%s·%s$, which is where the formula's %s comes from. ",
             number(w, s->as.series.u), power(w, s->k - 1), number(w, s->as.series.u));
    else
        tell(w, "That is what the formula gives for $k = %s$. ", small(w, s->k));
    tell(w, "%s",
         is_endless ? "The discriminant is 0, so the descent goes on as long as the modulus lasts. "
                      "But from here on it finds no smooth points, and what is left at the end is "
                      "always the same multiple of $p^k$."
                    : patterns[s->as.series.shape]);
    conclude(w, s->as.series.shape == FORM_PURE_CUSP ? "Corollary 16" : "Lemma 10", NULL);
}

static void open_count(speaker *w)
{
    step_log log = {.pool = w->pool};
    job quiet = {0};
    amount count;
    amount_init(&count);
    lift_count(&count, curve_of(w, w->at.equation), w->at.p, w->at.k, &log, &quiet);
    amount_clear(&count);
    tell_steps(w, log.list);
}

static void open_first_counts(speaker *w)
{
    const step *s = w->at.step;
    for (int64_t k = 1; k < s->as.series.from && k <= RECOUNTED_EXPONENT; k++) {
        tell(w, "With $k = %s$, the count is $N%s = %s$.", small(w, k), lowered(w, k),
             number(w, s->as.series.counts.items[k]));
        conclude(w, "General descent", open_count)->at.k = k;
    }
}

static void open_product(speaker *w)
{
    const step *s = w->at.step;
    const integer_list N = s->as.series.counts;
    const integer_list Q = s->as.series.denominator;
    const integer_list P = s->as.series.numerator;
    tell(w, "The series starts with $N₀ = 1$, the count mod 1:\n%s + …", series_text(w, N));
    conclude(w, "Definition", NULL);
    for (size_t k = 1; k < N.count && k < P.count && Q.count > 1; k++) {
        tell(w, "In the product, the coefficient of $%s$ is $%s", power_text(w, "T", (int64_t)k),
             number(w, N.items[k]));
        for (size_t i = 1; i < Q.count && i <= k; i++)
            if (mpz_sgn(Q.items[i]) != 0)
                tell(w, "%s·%s", next_term(w, Q.items[i]), number(w, N.items[k - i]));
        tell(w, " = %s$.", number(w, P.items[k]));
        conclude_plainly(w);
    }
    tell(w,
         "Once the formula holds for every count that it involves, the coefficient of $T^k$, $N_k");
    for (size_t i = 1; i < Q.count; i++)
        if (mpz_sgn(Q.items[i]) != 0)
            tell(w, "%s·N_(k−%zu)", next_term(w, Q.items[i]), i);
    tell(w, "$, is 0. So the product is a polynomial.");
    conclude_plainly(w);
}

static void tell_formula(speaker *w, const step *s)
{
    const char *u = number(w, s->as.series.u);
    tell(w,
         "Write $N_k$ for the number of solutions mod $p^k$. For all large $k$ the count takes the "
         "same steps, so one count, done in full, gives a formula. It holds from $k = %s$ on:\nN_k "
         "= ",
         small(w, s->as.series.from));
    if (s->as.series.shape == FORM_PURE_CUSP)
        tell(w, "p^(k−1)·(p^(⌈k/6⌉) − 1) + p^(k − ⌈k/3⌉ + ⌊k/2⌋)");
    else if (s->as.series.shape == FORM_LINEAR)
        tell(w, "(%s)·p^(k−1)",
             sum_text(w, (const mpz_srcptr[]){s->as.series.v, s->as.series.u},
                      (const char *[]){"k", "", NULL}));
    else
        tell(w, "%s·p^(k−1)", u);
    if (s->as.series.shape == FORM_ALTERNATING)
        tell(w, "\nfor even $k$. For odd $k$, %s takes the place of %s.", number(w, s->as.series.v),
             u);
}

opener *tell_series(speaker *w, const step *s)
{
    const integer_list N = s->as.series.counts;
    if (s->kind == STEP_FORMULA) {
        tell_formula(w, s);
        return open_formula;
    }
    if (s->kind == STEP_FIRST_COUNTS) {
        tell(w, "The smaller exponents are counted one by one:");
        for (size_t k = 1; k < N.count && (int64_t)k < s->as.series.from; k++)
            tell(w, "%s $N%s = %s$", k > 1 ? "," : "", lowered(w, (int64_t)k),
                 number(w, N.items[k]));
        tell(w, "%s.", (int64_t)N.count < s->as.series.from ? ", and so on" : "");
        return mpz_sizeinbase(s->p, 2) <= RECOUNTED_BITS ? open_first_counts : NULL;
    }
    if (s->kind == STEP_DENSITY) {
        tell(w, "The local density is the limit of $N_k/p^k$. ");
        if (s->as.series.shape == FORM_CONSTANT)
            tell(w, "By the formula that quotient is $%s/%s$ for all large $k$.",
                 number(w, s->as.series.u), the_prime(w));
        else
            tell(w, "By the formula that quotient %s, so there is no limit.",
                 s->as.series.shape == FORM_ALTERNATING ? "alternates between two values"
                                                        : "grows without bound");
        return NULL;
    }
    tell(w,
         "The Poincaré series is $1 + N₁T + N₂T² + …$, in a variable $T$. Multiply it by $%s$. By "
         "the formula, all the high powers of $T$ cancel, and that leaves\n%s\nSo the series is "
         "this polynomial divided by that factor.",
         series_text(w, s->as.series.denominator), series_text(w, s->as.series.numerator));
    return open_product;
}
