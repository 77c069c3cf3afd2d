/* The frame of a count: its factors, its smooth points and its sum. */
#include "explain/subjects.h"

void tell_discriminant(speaker *w)
{
    const curve *E = curve_of(w, w->at.equation);
    const char *mark = marks(w);
    if (!E->is_short)
        tell(w, "The discriminant of the equation is $%s$", with_valuation(w, E->discriminant));
    else if (mpz_cmp_ui(w->at.p, 2) == 0)
        tell(w, "The discriminant of the equation is $−16(4A³ + 27B²) = %s$",
             number(w, E->discriminant));
    else
        tell(w, "$Δ%s = 4A%s³ + 27B%s² = %s$", mark, mark, mark,
             with_valuation(w, z_delta(w, E->A, E->B)));
}

static void open_factors(speaker *w)
{
    const step *s = w->at.step;
    const amount_form *first = &s->as.factors.powers.items[0];
    tell(w,
         "These prime powers have no common factor. So a number is divisible by %s exactly when it "
         "is divisible by each of them: $(x, y)$ solves the equation mod %s exactly when it does "
         "so modulo each.",
         number(w, s->as.factors.modulus), number(w, s->as.factors.modulus));
    conclude_plainly(w);
    tell(w,
         "Two numbers below %s with the same remainders differ by a multiple of %s, so they are "
         "equal. There are as many lists of remainders as numbers, so each list occurs exactly "
         "once.",
         number(w, s->as.factors.modulus), number(w, s->as.factors.modulus));
    conclude(w, "Chinese remainder theorem", NULL);
    tell(
        w,
        "Choose any solution mod $%s$, and any solution modulo each of the others. Exactly one $x$ "
        "and one $y$ have these remainders. So the solutions are as many as the choices.",
        as_form(w, first));
    conclude_plainly(w);
}

static void open_good(speaker *w)
{
    const bool is_short = is_short_equation(w->at.equation);
    if (is_short) {
        const char *x = x_name(w);
        const char *m = marks(w);
        tell(w,
             "A solution mod %s is singular if both partial derivatives of the equation vanish "
             "there: $2%s ≡ 0$ and $3%s² + A%s ≡ 0$. Then $%s$ is a repeated root of the cubic, "
             "$A%s ≡ "
             "−3%s²$ and $B%s ≡ 2%s³$, and so $Δ%s ≡ 0$. That is not so here: every solution is "
             "smooth.",
             the_prime(w), y_name(w), x, m, x, m, x, m, x, m);
        conclude_plainly(w);
    }
    open_points(w);
}

static opener *tell_good(speaker *w, const step *s)
{
    static const char *const methods[] = {

        [BY_BABY_STEPS] =
            "A search among the multiples of one point, by baby steps and giant steps,",
        [BY_SEA] = "Schoof's algorithm, as Elkies and Atkin improved it,"};
    tell_discriminant(w);
    tell(w,
         ", which %s does not divide. So the reduction is good: every solution mod %s is smooth. ",
         the_prime(w), the_prime(w));
    if (s->as.good.algorithm == BY_EVERY_X)
        tell(w, "Trying every value of $%s$", x_name(w));
    else
        tell(w, "%s", methods[s->as.good.algorithm]);
    tell(w, " finds %s.", so_many(w, s->as.good.points, "solution"));
    w->at.n = s->as.good.points;
    return open_good;
}

static opener *tell_lifting(speaker *w, mpz_srcptr points)
{
    if (w->at.k == 1) {
        tell(w, "The modulus is %s itself, so each smooth point is one solution: %s in all.",
             the_prime(w), number(w, points));
        return NULL;
    }
    tell(w,
         "By Hensel's lemma, above each smooth point mod %s lie $%s$ solutions mod $%s$. With %s, "
         "that makes $%s$.",
         the_prime(w), power(w, w->at.k - 1), power(w, w->at.k), so_many(w, points, "smooth point"),
         step_finds(w));
    return open_lifting;
}

static opener *tell_factors(speaker *w, const step *s)
{
    tell(w, "The modulus is $%s = ", number(w, s->as.factors.modulus));
    EACH (amount_form, factor, s->as.factors.powers)
        tell(w, "%s%s", factor > s->as.factors.powers.items ? "·" : "", as_form(w, factor));
    tell(
        w,
        "$. A solution mod %s is a choice of one solution modulo each of these prime powers $p^k$, "
        "so their counts multiply.",
        number(w, s->as.factors.modulus));
    w->at.factors = s;
    return open_factors;
}

static void tell_product(speaker *w, const step *s)
{
    const integer_list parts = s->as.product.parts;
    tell(w, "The counts are");
    for (size_t i = 0; i < parts.count; i++)
        tell(w, "%s %s mod $%s$",
             i == 0                ? ""
             : i + 1 < parts.count ? ","
                                   : " and",
             number(w, parts.items[i]), as_form(w, &w->at.factors->as.factors.powers.items[i]));
    tell(w, ". Their product is $%s = %s$.", joined(w, parts, "·"), number(w, s->as.product.value));
}

void tell_total(speaker *w, const step *s)
{
    if (s->as.sum.parts.count < 2 && is_plane(w)) {
        tell(w, "Nothing is left to follow up, so the count is $%s$.",
             as_value(w, &s->as.sum.total));
        return;
    }
    EACH (amount_form, part, s->as.sum.parts)
        tell(w, "%s%s", part > s->as.sum.parts.items ? " + " : "In all, $", as_value(w, part));
    tell(w, " = %s$.", as_value(w, &s->as.sum.total));
}

static opener *tell_enumeration(speaker *w, const step *s)
{
    const bool is_extension = w->at.n != NULL && w->at.k > 1;
    tell(w,
         "Each of the %s values of $x$ was tried against a table of squares, which gave %s. To see "
         "the reason for this number, ask again and end with: by formula",
         number(w, s->as.enumeration.size), so_many(w, s->as.enumeration.value, "solution"));
    return !is_extension && is_hand_sized(w, w->at.k) ? open_table : NULL;
}

opener *tell_count(speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_ZERO_RING:
        tell(w, "Mod 1 there is only the pair $(0, 0)$, and it solves every equation.");
        return NULL;
    case STEP_ENUMERATION:
        return tell_enumeration(w, s);
    case STEP_FACTORS:
        return tell_factors(w, s);
    case STEP_PRODUCT:
        tell_product(w, s);
        return NULL;
    case STEP_SHORT_MODEL:
        return tell_short_form(w, s);
    case STEP_SUM:
        EACH (amount_form, part, s->as.sum.parts)
            tell(w, "%s%s", part > s->as.sum.parts.items ? " + " : "In all, $", as_value(w, part));
        tell(w, " = %s$.", as_value(w, &s->as.sum.total));
        return NULL;
    case STEP_TRACE:
        tell(w,
             "The trace is $a_p = p − N$, where $N$ is the number of affine solutions mod $p$: $%s "
             "− "
             "%s = %s$.",
             the_prime(w), number(w, s->as.trace.points), number(w, s->as.trace.trace));
        return NULL;
    case STEP_GOOD:
        return tell_good(w, s);
    case STEP_GOOD_LIFT:
        return tell_lifting(w, s->as.good.points);
    case STEP_SMOOTH_LIFT:
        return tell_lifting(w, s->as.smooth.points);
    default:
        tell(w,
             "The modulus is %s itself, so a singular point is a solution like any other: %s more.",
             the_prime(w), as_value(w, &s->share->count));
        return NULL;
    }
}
