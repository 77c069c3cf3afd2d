/* The series of a plane curve: an equation for each congruence of its descent. */
#include "explain/subjects.h"

enum { SHOWN_COUNTS = 8 };

/* p^e·T^degree. */
static const char *monomial(const speaker *w, int64_t e, int64_t degree)
{
    return pool_format(w->pool, "%s%s%s", e > 0 ? power(w, e) : "", e > 0 ? "·" : "",
                       power_text(w, "T", degree));
}

static const char *x_image(const speaker *w, const step_link *l)
{
    return sum_text(w, (const mpz_srcptr[]){w->at.p, l->x0}, (const char *[]){"x", "", NULL});
}

static const char *y_image(const speaker *w, const step_link *l, mpz_srcptr of_y)
{
    return sum_text(w, (const mpz_srcptr[]){of_y, l->slope, l->y0},
                    (const char *[]){"y", "x", "", NULL});
}

static void tell_link(speaker *w, const step_link *l, int64_t from)
{
    if (l->refines_x && l->refines_y)
        tell(w, " At the singular point $(%s, %s)$, put $%s$ for $x$ and $%s$ for $y$",
             number(w, l->x0), number(w, l->y0), x_image(w, l), y_image(w, l, w->at.p));
    else if (l->refines_x)
        tell(w, " Along the singular line $x ≡ %s$, put $%s$ for $x$", number(w, l->x0),
             x_image(w, l));
    else
        tell(w, " Along the singular line $y ≡ %s$, put $%s$ for $y$", y_image(w, l, z_of(w, 0)),
             y_image(w, l, w->at.p));
    tell(w, ", and divide by $%s$: that gives $f%s$%s.", power(w, l->content), lowered(w, l->next),
         l->next == from ? " again" : "");
}

/* Mod p^k with k below the content, every pair above the locus is a solution. */
static const char *link_terms(const speaker *w, const step_link *l)
{
    const char *sum = "";
    for (int64_t k = 1; k < l->content; k++)
        sum = pool_format(w->pool, "%s%s + ", sum,
                          monomial(w, l->multiplicity - 2 * (l->content - k), k));
    return pool_format(w->pool, "%s%s·P%s", sum, monomial(w, l->multiplicity, l->content),
                       lowered(w, l->next));
}

static const char *smooth_term(const speaker *w, mpz_srcptr smooth)
{
    return pool_format(w->pool, "%sT/(1 − %sT)",
                       mpz_cmp_ui(smooth, 1) != 0 ? number(w, smooth) : "", the_prime(w));
}

static void open_equation(speaker *w)
{
    const step *s = w->at.step;
    tell(w, "Mod 1 there is one solution. That is the constant term, 1.");
    conclude(w, "Definition", NULL);
    if (mpz_sgn(s->as.state.smooth) > 0) {
        tell(w,
             "A smooth solution mod $p$ has $p^(k−1)$ solutions mod $p^k$ above it, so it adds the "
             "geometric series $T + pT² + p²T³ + …$. All the smooth solutions add\n%s",
             smooth_term(w, s->as.state.smooth));
        conclude(w, "Lemma 10", NULL);
    }
    EACH (step_link, l, s->as.state.links) {
        const char *whole = l->refines_x && l->refines_y ? "p^(2k−2)" : "p^(2k−1)";
        tell(w, "Take the $%s$ pairs mod $p^k$ above one part of the singular solutions.", whole);
        tell_link(w, l, s->as.state.number);
        if (l->content > 1)
            tell(w, " So for $k < %s$ all of those pairs are solutions.", small(w, l->content));
        tell(w,
             " For $k ≥ %s$, each solution of $f%s ≡ 0$ mod $p^(k−%s)$ stands for $%s$ of them, as "
             "the higher digits of $x$ and $y$ are free. That adds\n%s",
             small(w, l->content), lowered(w, l->next), small(w, l->content),
             power(w, l->multiplicity), link_terms(w, l));
        conclude(w, "General descent", NULL);
    }
}

static opener *tell_equation(speaker *w, const step *s)
{
    const char *name = lowered(w, s->as.state.number);
    const int64_t untold = s->as.state.loci - (int64_t)s->as.state.links.count;
    tell(w, "Mod %s, $f%s = %s%s$ has %s%s.", the_prime(w), name, plane_text(w, s->as.state.f),
         s->as.state.is_exact ? "" : " + …", so_many(w, s->as.state.smooth, "smooth solution"),
         s->as.state.loci == 0 ? " and no singular one" : "");
    EACH (step_link, l, s->as.state.links)
        tell_link(w, l, s->as.state.number);
    if (untold > 0)
        tell(w, " The same is done at %s.", so_few(w, untold, "more singular place"));
    tell(w, " So\nP%s = 1", name);
    if (mpz_sgn(s->as.state.smooth) > 0)
        tell(w, " + %s", smooth_term(w, s->as.state.smooth));
    EACH (step_link, l, s->as.state.links)
        tell(w, " + %s", link_terms(w, l));
    tell(w, "%s", untold > 0 ? " + …" : "");
    return open_equation;
}

static void tell_system(speaker *w, const step *s)
{
    const int64_t content = s->as.system.content;
    tell(w, "Write $N_k$ for the number of solutions mod $p^k$. The Poincaré series is $P = 1 + "
            "N₁T + N₂T² + …$, in a variable $T$. ");
    if (s->as.system.congruences == 1)
        tell(w, "Whatever $k$ is, the descent meets only one polynomial, $f₁$. Call its series "
                "$P₁$.");
    else if (s->as.system.congruences == 2)
        tell(w, "Whatever $k$ is, the descent meets only two polynomials, $f₁$ and $f₂$. Call "
                "their series $P₁$ and $P₂$.");
    else
        tell(w,
             "Whatever $k$ is, the descent meets only %s polynomials. Call them $f₁$, $f₂$ and so "
             "on, and their series $P₁$, $P₂$ and so on.",
             small(w, s->as.system.congruences));
    if (s->as.system.shown < s->as.system.congruences)
        tell(w, " The first %s are shown here.", small(w, s->as.system.shown));
    if (!s->as.system.is_exact)
        tell(w, " Dots in a polynomial stand for multiples of $p$ that are still multiples of $p$ "
                "after every later division, and so change no count.");
    if (content == 0) {
        tell(w, " The curve is $f₁ = 0$, so $P = P₁$.");
        return;
    }
    tell(w,
         " The curve is $%s·f₁ = 0$, so up to $k = %s$ every pair is a solution, and\nP = 1%s + "
         "%s·P₁",
         power(w, content), small(w, content),
         content == 1
             ? ""
             : pool_format(w->pool, " + %s%s", monomial(w, 2, 1), content > 2 ? " + …" : ""),
         monomial(w, 2 * content, content));
}

static void tell_counts(speaker *w, const step *s)
{
    const integer_list N = s->as.system.counts;
    const integer_list Q = s->as.system.denominator;
    const char **earlier = pool_take(w->pool, Q.count, sizeof *earlier);
    mpz_srcptr *factors = pool_take(w->pool, Q.count, sizeof(mpz_srcptr));
    for (size_t i = 1; i < Q.count; i++) {
        earlier[i - 1] = pool_format(w->pool, "N_(k−%zu)", i);
        factors[i - 1] = z_scale(w, Q.items[i], -1);
    }
    tell(w,
         "So $P$ times its denominator has no term in $T^k$ from $k = %s$ on, which says that\nN_k "
         "= %s\nThe lower terms give the first counts:",
         small(w, s->as.system.from), Q.count > 1 ? sum_text(w, factors, earlier) : "0");
    for (size_t k = 0; k < N.count && k < SHOWN_COUNTS; k++)
        tell(w, "%s $N%s = %s$", k > 0 ? "," : "", lowered(w, (int64_t)k), number(w, N.items[k]));
    tell(w, ", and so on.");
}

static void tell_limit(speaker *w, const step *s)
{
    const ratio *density = s->as.system.density;
    tell(w, "The local density is the limit of $N_k/p^k$. By that rule the quotient ");
    if (density == NULL)
        tell(w, "%s, so there is no limit.",
             s->as.system.is_unbounded ? "is unbounded" : "goes round the same few values");
    else if (mpz_cmp_ui(density->denominator, 1) == 0)
        tell(w, "is $%s$ for all large $k$.", number(w, density->numerator));
    else
        tell(w, "is $%s/%s$ for all large $k$.", number(w, density->numerator),
             number(w, density->denominator));
}

opener *tell_plane_series(speaker *w, const step *s)
{
    if (s->kind == STEP_SERIES_EQUATION)
        return tell_equation(w, s);
    if (s->kind == STEP_SERIES_SYSTEM)
        tell_system(w, s);
    else if (s->kind == STEP_SERIES_SOLVED)
        tell(w,
             "There is one such linear equation for each series. Solve them, and cancel common "
             "factors. Then $P$ is\n%s\ndivided by\n%s",
             series_text(w, s->as.system.numerator), series_text(w, s->as.system.denominator));
    else if (s->kind == STEP_SERIES_RECURRENCE)
        tell_counts(w, s);
    else
        tell_limit(w, s);
    return NULL;
}
