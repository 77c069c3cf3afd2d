/* The solutions of the current congruence modulo the prime, by the shape that it has there. */
#include "arith/roots.h"
#include "explain/subjects.h"
#include "trace/bsgs.h"
#include "trace/trace.h"

/* y² ≡ (x − r)²(x − s), where s may be r. */
static void conclude_cubic(speaker *w, mpz_srcptr r, mpz_srcptr s)
{
    const char *x = x_name(w);
    const char *y = y_name(w);
    mpz_srcptr gap = z_residue(w, z_sub(w, r, s));
    const int lost = 1 + mpz_jacobi(gap, w->at.p);
    tell(w,
         "Mod %s the congruence is $%s² ≡ %s$. At $(%s, 0)$ both derivatives vanish, and it is the "
         "only solution with $%s ≡ %s$. At any other solution, let $z = %s/%s$. Then $%s ≡ "
         "z²%s%s$, so $z$ fixes the solution.",
         the_prime(w), y,
         lost == 1 ? pool_format(w->pool, "%s³", root_factor(w, x, r))
                   : pool_format(w->pool, "%s²%s", root_factor(w, x, r), root_factor(w, x, s)),
         number(w, r), x, number(w, r), y, root_factor(w, x, r), x, mpz_sgn(s) != 0 ? " + " : "",
         mpz_sgn(s) != 0 ? number(w, s) : "");
    conclude_plainly(w);
    tell(w,
         "Each of the %s values of $z$ gives a smooth solution, unless it gives $%s ≡ %s$. That "
         "happens when $z² ≡ %s%s$.",
         the_prime(w), x, number(w, r),
         lost != 1 ? pool_format(w->pool, "%s − %s ≡ ", number(w, r), number(w, s)) : "",
         number(w, gap));
    conclude_plainly(w);
    if (lost != 1)
        conclude_character(w, gap);
    tell(w, "So %s of $z$ must be left out, which leaves $%s − %d = %s$ smooth solutions.",
         so_few(w, lost, "value"), the_prime(w), lost, number(w, z_sub(w, w->at.p, z_of(w, lost))));
    conclude_plainly(w);
}

static void conclude_whole_conic(speaker *w, bool splits)
{
    if (splits)
        tell(w, "With a square root $z$ of $d$, the left side is $(V − zW)(V + zW)$. The first "
                "factor may be any of the $p − 1$ nonzero values. That fixes the second, and the "
                "two fix $V$ and $W$. So there are $p − 1$ solutions, all smooth.");
    else
        tell(w, "The left side is then 0 only at $(0, 0)$. Its other values come equally often, "
                "because $(V, W)$ may be multiplied like the number $V + W√d$, and the values "
                "multiply too. So $p² − 1$ pairs share $p − 1$ values: there are $p + 1$ "
                "solutions, all smooth.");
    conclude(w, "Lemma 12", NULL);
}

/* y² ≡ d·x² + e·x + f with d a unit. */
static void conclude_conic(speaker *w, const mpz_srcptr *c)
{
    mpz_srcptr shift = z_ratio(w, c[X1], z_scale(w, c[XX], 2));
    mpz_srcptr rest = z_residue(w, z_sub(w, c[ONE], z_mul(w, c[XX], z_mul(w, shift, shift))));
    const bool splits = mpz_jacobi(c[XX], w->at.p) > 0;
    tell(
        w, "Complete the square, with $V = %s$, $W = %s$ and $d = %s$:\nV² − dW² ≡ %s  (mod %s)",
        y_name(w),
        sum_text(w, (const mpz_srcptr[]){z_of(w, 1), shift}, (const char *[]){x_name(w), "", NULL}),
        number(w, c[XX]), number(w, rest), the_prime(w));
    conclude_plainly(w);
    conclude_character(w, c[XX]);
    if (mpz_sgn(rest) != 0) {
        conclude_whole_conic(w, splits);
        return;
    }
    tell(w, "The derivatives are $2V$ and $−2dW$, so $V ≡ W ≡ 0$ is a singular solution. ");
    if (splits)
        tell(w, "Each of the $p − 1$ other values of $W$ has the two values $V ≡ ±W√d$. These $2(p "
                "− 1)$ solutions are smooth.");
    else
        tell(w, "There is no other, for it would make $d$ the square of $V/W$.");
    conclude_plainly(w);
}

static void conclude_lines(speaker *w, const mpz_srcptr *c)
{
    const char *x = x_name(w);
    const char *y = y_name(w);
    if (mpz_sgn(c[X1]) != 0) {
        tell(w,
             "Each of the %s values of $%s$ fixes exactly one $%s$. All these solutions are "
             "smooth, as the derivative by $%s$ is the constant $−%s$.",
             the_prime(w), y, x, x, number(w, c[X1]));
    } else if (mpz_sgn(c[ONE]) == 0) {
        tell(
            w,
            "So $%s ≡ 0$, and $%s$ is free. Both derivatives vanish at each of these %s solutions.",
            y, x, the_prime(w));
    } else {
        conclude_character(w, c[ONE]);
        if (mpz_jacobi(c[ONE], w->at.p) > 0)
            tell(w,
                 "So $%s$ has two values, and $%s$ is free: $2·%s$ solutions. They are smooth, as "
                 "the derivative $2%s$ is not 0.",
                 y, x, the_prime(w), y);
        else
            tell(w, "So no value of $%s$ fits, and there is no solution.", y);
    }
    conclude_plainly(w);
}

/* 0 ≡ g(x). */
static void conclude_roots(speaker *w, const root_set *roots)
{
    integer_list simple = {0};
    for (size_t i = 0; i < roots->count; i++)
        if (roots->root[i] != roots->repeated)
            LIST_ADD(w->pool, simple, pool_integer(w->pool, roots->root[i]));
    if (roots->count == 0)
        tell(w, "The right side is never 0 mod %s, so there is no solution.", the_prime(w));
    else
        tell(w, "$%s$ does not occur, so each root of the right side gives %s solutions.",
             y_name(w), the_prime(w));
    if (simple.count > 0)
        tell(w,
             " The solutions with $%s ≡ %s$ are smooth, because the derivative is not 0 at a "
             "simple root.",
             x_name(w), joined(w, simple, ", "));
    if (roots->repeated != NULL)
        tell(w, " Those with $%s ≡ %s$, the repeated root, are singular.", x_name(w),
             number(w, roots->repeated));
    conclude_plainly(w);
}

/* Above 3 a descent leaves y² or nothing on the left, and a cubic on the right is monic. */
static void conclude_degenerate(speaker *w, integer_list reduced)
{
    const mpz_srcptr *c = reduced.items;
    const bool is_cubic = mpz_sgn(c[XXX]) != 0;
    if (mpz_sgn(c[YY]) == 0 || !is_cubic) {
        tell(w, "Mod %s the congruence reads $%s$.", the_prime(w), equation_text(w, reduced, "≡"));
        conclude_plainly(w);
    }
    if (mpz_sgn(c[YY]) != 0 && !is_cubic) {
        (mpz_sgn(c[XX]) != 0 ? conclude_conic : conclude_lines)(w, c);
        return;
    }
    root_set roots;
    roots_init(&roots, c[XXX], c[XX], c[X1], c[ONE], w->at.p);
    if (mpz_sgn(c[YY]) == 0)
        conclude_roots(w, &roots);
    else
        conclude_cubic(w, roots.repeated,
                       roots.root[roots.count > 1 && roots.repeated == roots.root[0]]);
    roots_clear(&roots);
}

static bool is_smooth_cubic(const speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    return mpz_cmp_ui(c[YY], 1) == 0 && mpz_cmp_ui(c[XXX], 1) == 0 &&
           curve_reduction(curve_of(w, w->at.equation), w->at.p) == REDUCTION_GOOD;
}

void open_points(speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    if (mpz_cmp_ui(w->at.p, 3) <= 0) {
        tell_derivatives(w);
        conclude(w, "Definition", NULL);
        conclude_derivatives(w);
        return;
    }
    const bool is_smooth = is_smooth_cubic(w);
    if (is_smooth && mpz_cmp_ui(w->at.p, BSGS_LEAST_PRIME) < 0) {
        conclude_table(w, 1);
        return;
    }
    if (mpz_sgn(c[XY]) != 0 || mpz_sgn(c[Y1]) != 0 || (is_smooth && mpz_sgn(c[XX]) != 0))
        conclude_short_form(w);
    if (is_smooth) {
        const bool is_special =
            trace_algorithm_at(curve_of(w, w->at.equation), w->at.p) == BY_CORNACCHIA;
        (is_special ? open_two_squares : open_group_order)(w);
        return;
    }
    conclude_degenerate(w, equation_reduced(w, w->at.equation));
    if (is_hand_sized(w, 1)) {
        tell(w, "A table of all values of $%s$ confirms how many solutions there are.", x_name(w));
        conclude(w, "Arithmetic", open_table)->at.k = 1;
    }
}
