/* The search for a logarithm in a group of prime order. Its outcome is known already, so only the
   rows that are shown have to be computed. */
#include "explain/groups.h"

enum { LISTED_ORDER = 13, SHOWN_ROWS = 12, FIRST_ROWS = 4, STORED_BITS = 32 };

static const char SEARCH[] = "Baby-step giant-step";

static void tell_row(speaker *w, mpz_srcptr i, const group_point *start, const group_point *stride)
{
    tell(w, "\n|%s|$%s$", number(w, i), point_text(w, sum_of(w, start, multiple_of(w, i, stride))));
}

/* The rows start + i·stride for 0 <= i <= last. A long table keeps its ends and the row `wanted`.
 */
static void tell_walk(speaker *w, const group_point *start, const group_point *stride,
                      mpz_srcptr wanted, mpz_srcptr last)
{
    const int64_t shown = mpz_cmp_ui(last, SHOWN_ROWS) < 0 ? mpz_get_si(last) + 1 : FIRST_ROWS;
    for (int64_t i = 0; i < shown; i++)
        tell_row(w, z_of(w, i), start, stride);
    mpz_srcptr next = z_of(w, shown);
    const mpz_srcptr further[] = {wanted, last};
    for (size_t i = 0; i < 2; i++) {
        if (mpz_cmp(further[i], next) < 0)
            continue;
        tell(w, "%s", mpz_cmp(further[i], next) > 0 ? "\n|$…$|$…$" : "");
        tell_row(w, further[i], start, stride);
        next = z_add(w, further[i], z_of(w, 1));
    }
}

/* P has the prime order w->at.n, and Q is `times` times P. */
static void open_search(speaker *w)
{
    const group_focus *g = &w->at.group;
    const char *P = g->name;
    const char *Q = g->other_name;
    if (g->Q->is_zero) {
        tell(w, "The point $%s$ is $O$, which is 0 times $%s$.", Q, P);
        conclude_plainly(w);
        return;
    }
    if (mpz_cmp_ui(w->at.n, LISTED_ORDER) <= 0) {
        tell(w, "Add $%s$ again and again, until $%s = %s$ comes up:", P, Q, point_text(w, g->Q));
        tell_first_multiples(w, P, g->P, mpz_get_si(g->times));
        conclude_plainly(w);
        return;
    }
    mpz_srcptr side = z_add(w, z_sqrt(w, w->at.n), z_of(w, 1));
    const char *s = number(w, side);
    mpz_srcptr giants = z_quotient(w, g->times, side);
    mpz_srcptr babies = z_mod(w, g->times, side);
    tell(w,
         "The multiple is below %s, and so below $%s²$. Write it as $%s·i + j$, with $i$ and $j$ "
         "below %s. Then $%s − i·%s%s = j·%s$, so list both sides and look for a match. The right "
         "sides are the baby steps:\n|$j$|$j·%s$",
         number(w, w->at.n), s, s, s, Q, s, P, P, P);
    tell_walk(w, point_in_pool(w->pool), g->P, babies, z_sub(w, side, z_of(w, 1)));
    conclude(w, SEARCH, NULL);
    const group_point *leap = multiple_of(w, side, g->P);
    tell(w, "A giant step takes away $%s%s = %s$, so it adds $%s$.", s, P, point_text(w, leap),
         point_text(w, negative_of(w, leap)));
    conclude_multiple(w, P, side, g->P);
    tell(w, "Take giant steps from $%s$ until a baby step comes up:\n|$i$|$%s − i·%s%s$", Q, Q, s,
         P);
    tell_walk(w, g->Q, negative_of(w, leap), giants, giants);
    tell(w, "\nThat is the baby step with $j = %s$. So the multiple is $%s·%s + %s = %s$.",
         number(w, babies), s, number(w, giants), number(w, babies), number(w, g->times));
    if (mpz_sizeinbase(w->at.n, 2) > STORED_BITS)
        tell(w, " Lists of this length fill the memory. So ecterm finds the same number by "
                "Pollard's random walk, which takes about as many steps and stores few of them.");
    conclude(w, SEARCH, NULL);
}

void conclude_digit_search(speaker *w, const group_point *base, mpz_srcptr digit)
{
    const bool is_listed = mpz_cmp_ui(w->at.n, LISTED_ORDER) <= 0 || mpz_sgn(digit) == 0;
    group_focus *inner = &conclude(w, is_listed ? "Logarithm" : SEARCH, open_search)->at.group;
    inner->P = base;
    inner->Q = multiple_of(w, digit, base);
    inner->times = digit;
}
