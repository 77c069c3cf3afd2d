/* The frame of a count: its factors, its smooth points and its sum. */
#include "explain/subjects.h"

enum { LISTED_FACTORS = 30 };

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

/* Whether the solutions are smooth matters only if they are to be lifted. */
static bool is_lifted(const speaker *w)
{
    return w->at.k != 1;
}

static void open_good(speaker *w)
{
    if (!is_lifted(w) && mpz_cmp_ui(w->at.p, 3) <= 0) {
        conclude_table(w, 1);
        return;
    }
    if (is_lifted(w) && is_short_equation(w->at.equation)) {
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
    const curve *E = curve_of(w, w->at.equation);
    tell_discriminant(w);
    tell(w, ", which %s does not divide. ", the_prime(w));
    if (is_lifted(w))
        tell(w, "So the reduction is good: every solution mod %s is smooth. ", the_prime(w));
    else
        tell(w, "Such a prime is called good. ");
    if (s->as.good.algorithm == BY_CORNACCHIA)
        tell(w,
             "Modulo this prime the %s has the shape $y² ≡ x³ + %s$, and a formula for such curves",
             E->is_short ? "equation" : "short form", mpz_divisible_p(E->A, w->at.p) ? "B" : "Ax");
    else if (s->as.good.algorithm == BY_EVERY_X)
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
    const amount_form *powers = s->as.factors.powers.items;
    const size_t count = s->as.factors.powers.count;
    for (size_t i = 0; i < (count <= LISTED_FACTORS ? count : 3); i++)
        tell(w, "%s%s", i > 0 ? "·" : "", as_form(w, &powers[i]));
    if (count > LISTED_FACTORS)
        tell(w, "·…·%s$, with %s different primes", as_form(w, &powers[count - 1]),
             grouped(w, z_of(w, (int64_t)count)));
    else
        tell(w, "$");
    tell(w,
         ". Choosing one solution modulo each of these factors gives exactly one solution mod %s. "
         "So count modulo each, and multiply.",
         number(w, s->as.factors.modulus));
    w->at.factors = s;
    return open_factors;
}

static void tell_product(speaker *w, const step *s)
{
    const integer_list parts = s->as.product.parts;
    if (parts.count > LISTED_FACTORS) {
        tell(w, "The product of these %s counts is %s.", grouped(w, z_of(w, (int64_t)parts.count)),
             number(w, s->as.product.value));
        return;
    }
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
         "Each of the %s values of $x$ was tried %s, which gave %s. To see "
         "the reason for this number, ask again and end with: by formula",
         number(w, s->as.enumeration.size),
         is_plane(w) ? "with every value of $y$" : "against a table of squares",
         so_many(w, s->as.enumeration.value, "solution"));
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
        tell_total(w, s);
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
