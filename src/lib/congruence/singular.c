#include "congruence/singular.h"

#include <inttypes.h>

#include "arith/roots.h"
#include "base/bounds.h"

/* An f that is linear in one unknown is always counted, so this is never work in vain. */
static bool admit(double blinks, bivariate f, const mpz_t p, job *j)
{
    return blinks <= BOUND_SINGULAR_BLINKS || f.in_x < 2 || f.in_y < 2 ||
           FAIL(&j->failure, FAILURE_LIMIT,
                "finding the singular points of this curve of degree %" PRId64
                " modulo a prime of %s bits is past the limit of work",
                f.degree, brief_grouped_ui(mpz_sizeinbase(p, 2)).text);
}

bool singular_admit(bivariate f, const mpz_t p, job *j)
{
    const double blinks = bivariate_blinks(f, p);
    return admit(blinks, f, p, j) && job_announce(j, "finding singular points", blinks);
}

/* f and ∂f/∂y meet at least twice at a singular zero, so its x is a multiple root of their
   resultant. If f is linear in y, the resultant is ∂f/∂y itself, and any root will do. */
bool singular_columns(integer_list *out, modulo m, bivariate f, job *j)
{
    *out = (integer_list){0};
    if (f.in_y < 2)
        return f.in_y < 1 || univariate_roots(out, m, f.row[1], j);
    const univariate multiple =
        univariate_radical(m, univariate_repeated(m, bivariate_discriminant(m, f)));
    return (multiple.degree <= f.degree || admit(roots_blinks(multiple.degree, m.p), f, m.p, j)) &&
           univariate_roots(out, m, multiple, j);
}

univariate singular_in_column(modulo m, bivariate f, bivariate by_x, const mpz_t x)
{
    const univariate multiple = univariate_repeated(m, bivariate_column(m, f, x));
    return multiple.degree == 0 ? multiple
                                : univariate_gcd(m, multiple, bivariate_column(m, by_x, x));
}

/* The c for which (y − c)² divides f. */
static bool double_levels(integer_list *out, modulo m, bivariate f, job *j)
{
    return univariate_roots(
        out, m, univariate_repeated(m, bivariate_content(m, bivariate_swapped(m, f))), j);
}

/* A line is an asymptote, and a squared one gives the top form a multiple root. */
bool singular_lines(zero_survey *out, modulo m, bivariate f, job *j)
{
    mpz_srcptr zero = pool_word(m.pool, 0);
    integer_list found, slopes;
    if (!univariate_roots(&found, m, univariate_repeated(m, bivariate_content(m, f)), j))
        return false;
    for (size_t n = 0; n < found.count; n++)
        LIST_ADD(m.pool, out->singular, (zero_locus){LOCUS_VERTICAL, found.items[n], zero, zero});
    if (found.count > 0)
        return true;
    if (!univariate_roots(&slopes, m, univariate_repeated(m, bivariate_top(m, f)), j))
        return false;
    for (size_t s = 0; s < slopes.count && found.count == 0; s++) {
        if (!double_levels(&found, m, bivariate_sheared(m, f, slopes.items[s], zero), j))
            return false;
        for (size_t n = 0; n < found.count; n++)
            LIST_ADD(m.pool, out->singular,
                     (zero_locus){LOCUS_LINE, zero, found.items[n], slopes.items[s]});
    }
    return true;
}
