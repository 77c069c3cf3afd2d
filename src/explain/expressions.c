#include "explain/expressions.h"

#include "arith/valuation.h"

enum { SHOWN_TERMS = 12, END_TERMS = 3 };

const char *power_text(const speaker *w, const char *base, int64_t e)
{
    return pool_format(w->pool, "%s%s", e > 0 ? base : "", e > 1 ? raised(w, e) : "");
}

const char *next_term(const speaker *w, mpz_srcptr c)
{
    return pool_format(w->pool, " %s %s", mpz_sgn(c) < 0 ? "−" : "+",
                       number(w, z_scale(w, c, mpz_sgn(c))));
}

const char *sum_text(const speaker *w, const mpz_srcptr *coefficients, const char *const *monomials)
{
    const canvas *c = NEW_PART;
    bool first = true;
    for (size_t i = 0; monomials[i] != NULL; i++)
        put_monomial(c, &first, coefficients[i], monomials[i]);
    put(c, first ? "0" : "");
    return keep_part(w, c);
}

const char *series_text(const speaker *w, integer_list coefficients)
{
    const char **monomials = pool_take(w->pool, coefficients.count + 1, sizeof *monomials);
    for (size_t i = 0; i < coefficients.count; i++)
        monomials[i] = power_text(w, "T", (int64_t)i);
    return sum_text(w, coefficients.items, monomials);
}

const char *univariate_text(const speaker *w, integer_list coefficients, const char *unknown)
{
    size_t terms = 0;
    EACH (mpz_srcptr, coefficient, coefficients)
        terms += mpz_sgn(*coefficient) != 0;
    const canvas *c = NEW_PART;
    bool first = true;
    for (size_t i = coefficients.count, seen = 0; i-- > 0;) {
        if (mpz_sgn(coefficients.items[i]) == 0)
            continue;
        if (terms <= SHOWN_TERMS || seen < END_TERMS || seen + END_TERMS >= terms)
            put_monomial(c, &first, coefficients.items[i], power_text(w, unknown, (int64_t)i));
        else if (seen == END_TERMS)
            put(c, " + …");
        seen++;
    }
    put(c, first ? "0" : "");
    return keep_part(w, c);
}

const char *bivariate_text(const speaker *w, polynomial f, const char *letters, size_t digits)
{
    const canvas *c = &(canvas){&(text){0}, &(style){.digits = digits}};
    put_in_letters(c, f, letters);
    return keep_part(w, c);
}

const char *cubic_text(const speaker *w, const char *variable, const mpz_srcptr *coefficients)
{
    return sum_text(w, coefficients,
                    (const char *[]){pool_format(w->pool, "%s³", variable),
                                     pool_format(w->pool, "%s²", variable), variable, "", NULL});
}

const char *depressed_cubic(const speaker *w, const char *variable, mpz_srcptr a, mpz_srcptr b)
{
    return cubic_text(w, variable, (const mpz_srcptr[]){z_of(w, 1), z_of(w, 0), a, b});
}

const char *root_factor(const speaker *w, const char *variable, mpz_srcptr root)
{
    if (mpz_sgn(root) == 0)
        return variable;
    return pool_format(w->pool, "(%s − %s)", variable, number(w, root));
}

const char *factored_text(const speaker *w, mpz_srcptr n, integer_list primes)
{
    const char *written = number(w, n);
    const char *joint = " = ";
    EACH (mpz_srcptr, q, primes) {
        const int64_t e = valuation(n, *q);
        if (e > 0 && mpz_cmp(n, *q) != 0) {
            written =
                pool_format(w->pool, "%s%s%s", written, joint, power_text(w, number(w, *q), e));
            joint = "·";
        }
    }
    return written;
}
