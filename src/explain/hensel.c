/* Hensel's lemma by the derivative, tried on one point of the current congruence (Lemma 10). */
#include "arith/roots.h"
#include "explain/subjects.h"

enum { LISTED_PRIME = 7, MOST_TRIES = 200, MOST_TERMS_TRIED = 1 << 20 };

static bool is_smooth_at(const speaker *w, mpz_srcptr x, mpz_srcptr y)
{
    const jet at = equation_at(w, x, y);
    return mpz_divisible_p(at.F, w->at.p) &&
           !(mpz_divisible_p(at.F_x, w->at.p) && mpz_divisible_p(at.F_y, w->at.p));
}

static integer_list roots_of(const speaker *w, const mpz_srcptr c[4])
{
    integer_list found = {0};
    bool vanishes = true;
    for (size_t i = 0; i < 4; i++)
        vanishes = vanishes && mpz_divisible_p(c[i], w->at.p);
    if (vanishes) {
        LIST_ADD(w->pool, found, z_of(w, 0));
        return found;
    }
    root_set roots;
    roots_init(&roots, c[0], c[1], c[2], c[3], w->at.p);
    for (size_t i = 0; i < roots.count; i++)
        LIST_ADD(w->pool, found, pool_integer(w->pool, roots.root[i]));
    roots_clear(&roots);
    return found;
}

/* Tries the small values of x, and then the roots of the right side. */
static bool find_smooth_point(const speaker *w, mpz_srcptr *x, mpz_srcptr *y)
{
    const mpz_srcptr *c = w->at.equation.items;
    const integer_list last = roots_of(w, c + XXX);
    for (size_t i = 0; i < MOST_TRIES + last.count; i++) {
        *x = i < MOST_TRIES ? z_residue(w, z_of(w, (int64_t)i)) : last.items[i - MOST_TRIES];
        const jet at = equation_at(w, *x, z_of(w, 0));
        const integer_list ys = roots_of(w, (const mpz_srcptr[]){z_of(w, 0), c[YY], at.F_y, at.F});
        EACH (mpz_srcptr, root, ys) {
            *y = *root;
            if (is_smooth_at(w, *x, *y))
                return true;
        }
    }
    return false;
}

/* On a plane curve it tries every y for the first values of x, as far as that is quick. */
static bool find_smooth_zero(const speaker *w, mpz_srcptr *x, mpz_srcptr *y)
{
    if (mpz_cmp_ui(w->at.p, TRIED_MODULUS) > 0)
        return false;
    const int64_t p = mpz_get_si(w->at.p);
    const int64_t columns = MOST_TERMS_TRIED / (p * (int64_t)w->at.f.count);
    int64_t tries = 0;
    for (int64_t i = 0; i < p && i < columns; i++) {
        const integer_list ys = roots_by_trial(w, polynomial_in_y(w, i, p), p);
        *x = z_of(w, i);
        for (size_t n = 0; n < ys.count && n < LISTED_PRIME && tries++ < MOST_TRIES; n++)
            if (is_smooth_at(w, *x, *y = ys.items[n]))
                return true;
    }
    return false;
}

static void list_lifts(speaker *w, mpz_srcptr x, mpz_srcptr y)
{
    const int64_t p = mpz_get_si(w->at.p);
    const char *joint = " The solutions above it are";
    for (int64_t digits = 0; digits < p * p; digits++) {
        mpz_srcptr above_x = z_add(w, x, z_of(w, digits / p * p));
        mpz_srcptr above_y = z_add(w, y, z_of(w, digits % p * p));
        if (mpz_divisible_ui_p(equation_at(w, above_x, above_y).F, (uint64_t)(p * p))) {
            tell(w, "%s $(%s, %s)$", joint, number(w, above_x), number(w, above_y));
            joint = ",";
        }
    }
    tell(w, ".");
}

static void conclude_example(speaker *w)
{
    mpz_srcptr x = NULL;
    mpz_srcptr y = NULL;
    if (!(is_plane(w) ? find_smooth_zero : find_smooth_point)(w, &x, &y))
        return;
    const jet at = equation_at(w, x, y);
    tell(w,
         "For example, at $(%s, %s)$ we have $F = %s$, $F_x = %s$ and $F_y = %s$. To go from mod "
         "%s to mod $%s$, the digits must solve $%s ≡ 0$ mod %s.",
         number(w, x), number(w, y), number(w, at.F), number(w, at.F_x), number(w, at.F_y),
         the_prime(w), power(w, 2),
         sum_text(w,
                  (const mpz_srcptr[]){z_residue(w, z_shift(w, at.F, -1)), z_residue(w, at.F_x),
                                       z_residue(w, at.F_y)},
                  (const char *[]){"", "α", "β", NULL}),
         the_prime(w));
    if (mpz_cmp_ui(w->at.p, LISTED_PRIME) <= 0)
        list_lifts(w, x, y);
    conclude_plainly(w);
}

static const char *derivative_text(const speaker *w, bool by_y)
{
    if (is_plane(w))
        return plane_text(w, (by_y ? polynomial_by_y : polynomial_by_x)(w, w->at.f));
    const mpz_srcptr *c = w->at.equation.items;
    const char *x = x_name(w);
    const char *y = y_name(w);
    if (by_y)
        return sum_text(w, (const mpz_srcptr[]){z_scale(w, c[YY], 2), c[XY], c[Y1]},
                        (const char *[]){y, x, "", NULL});
    return sum_text(w,
                    (const mpz_srcptr[]){c[XY], z_scale(w, c[XXX], -3), z_scale(w, c[XX], -2),
                                         z_scale(w, c[X1], -1)},
                    (const char *[]){y, pool_format(w->pool, "%s²", x), x, "", NULL});
}

void tell_derivatives(speaker *w)
{
    tell(w,
         "Let $F$ be %s. Its partial derivatives by $%s$ and by "
         "$%s$ are $F_x = %s$ and $F_y = %s$. A solution mod %s is smooth if they are not both 0 "
         "mod %s there, and singular if they are.",
         is_plane(w) ? pool_format(w->pool, "the polynomial $%s$", plane_text(w, w->at.f))
                     : "the left side minus the right side",
         x_name(w), y_name(w), derivative_text(w, false), derivative_text(w, true), the_prime(w),
         the_prime(w));
}

void open_lifting(speaker *w)
{
    const char *p = the_prime(w);
    const char *x = x_name(w);
    const char *y = y_name(w);
    tell_derivatives(w);
    conclude(w, "Definition", NULL);
    tell(w,
         "Take a solution $(%s, %s)$ mod $p^j$, for any $j ≥ 1$. A pair above it mod $p^(j+1)$ has "
         "one more digit in base $p$ in each coordinate: it is $(%s + αp^j, %s + βp^j)$, with $α$ "
         "and $β$ mod $p$. "
         "Multiply out $F$ there. Terms with $p^(2j)$ vanish mod $p^(j+1)$, which leaves\nF + "
         "(F_x·α + F_y·β)·p^j",
         x, y, x, y);
    conclude_plainly(w);
    tell(w,
         "So the new pair is a solution exactly when $F/p^j + F_x·α + F_y·β ≡ 0$ mod $p$. Above a "
         "smooth point $F_x$ or $F_y$ is not 0. If it is $F_y$, choose $α$ freely, in %s ways, and "
         "the congruence fixes $β$. If it is $F_x$, do the reverse. So each solution has exactly "
         "%s solutions "
         "above it.",
         p, p);
    conclude_plainly(w);
    conclude_example(w);
    tell(w,
         "From mod %s to mod $%s$ the exponent rises %s, and each rise multiplies the number of "
         "solutions by %s. That makes $%s$ above each smooth point.",
         p, power(w, w->at.k), w->at.k == 2 ? "once" : so_few(w, w->at.k - 1, "time"), p,
         power(w, w->at.k - 1));
    conclude_plainly(w);
}
