#include "congruence/univariate.h"

#include "arith/polynomial.h"
#include "arith/roots.h"

/* A polynomial while it is being changed, in a grid of one row. */
typedef struct {
    polynomial_grid row;
    int64_t degree;
} univariate_draft;

static univariate_draft draft_of(univariate a, int64_t length)
{
    univariate_draft d = {.degree = a.degree};
    grid_init(&d.row, (length > a.degree ? length : a.degree) + 1 + (a.degree < 0), 1);
    for (int64_t i = 0; i <= a.degree; i++)
        mpz_set(d.row.c[i], a.c[i]);
    return d;
}

static univariate_draft draft_new(int64_t length)
{
    return draft_of((univariate){.degree = -1}, length);
}

static int64_t reduce(mpz_t *c, int64_t length, const mpz_t p)
{
    int64_t degree = -1;
    for (int64_t i = 0; i < length; i++) {
        mpz_mod(c[i], c[i], p);
        if (mpz_sgn(c[i]) != 0)
            degree = i;
    }
    return degree;
}

univariate univariate_keep(modulo m, mpz_t *c, int64_t length)
{
    univariate a = {.degree = reduce(c, length, m.p)};
    a.c = pool_take(m.pool, (size_t)(a.degree + 1), sizeof(mpz_srcptr));
    for (int64_t i = 0; i <= a.degree; i++)
        a.c[i] = pool_integer(m.pool, c[i]);
    return a;
}

static univariate finish(modulo m, univariate_draft *d)
{
    const univariate a = univariate_keep(m, d->row.c, d->row.width);
    grid_clear(&d->row);
    return a;
}

univariate univariate_monomial(modulo m, int64_t c, int64_t exponent)
{
    univariate_draft d = draft_new(exponent);
    mpz_set_si(d.row.c[exponent], c);
    return finish(m, &d);
}

univariate univariate_add_product(modulo m, univariate a, int64_t factor, univariate b,
                                  univariate c)
{
    univariate_draft sum = draft_of(a, b.degree + c.degree);
    mpz_t scaled;
    mpz_init(scaled);
    for (int64_t i = 0; i <= b.degree; i++) {
        mpz_mul_si(scaled, b.c[i], factor);
        for (int64_t k = 0; k <= c.degree; k++)
            mpz_addmul(sum.row.c[i + k], scaled, c.c[k]);
    }
    mpz_clear(scaled);
    return finish(m, &sum);
}

univariate univariate_product(modulo m, univariate a, univariate b)
{
    return univariate_add_product(m, (univariate){.degree = -1}, 1, a, b);
}

univariate univariate_derivative(modulo m, univariate a)
{
    univariate_draft d = draft_new(a.degree);
    for (int64_t i = 1; i <= a.degree; i++)
        mpz_mul_si(d.row.c[i - 1], a.c[i], i);
    return finish(m, &d);
}

/* Leaves the remainder in a. The quotient may be NULL. */
static void divide(univariate_draft *quotient, univariate_draft *a, const univariate_draft *b,
                   const mpz_t p)
{
    mpz_t inverse, digit;
    mpz_inits(inverse, digit, NULL);
    mpz_invert(inverse, b->row.c[b->degree], p);
    for (int64_t i = a->degree - b->degree; i >= 0; i--) {
        mpz_mul(digit, a->row.c[i + b->degree], inverse);
        mpz_mod(digit, digit, p);
        mpz_set_ui(a->row.c[i + b->degree], 0);
        for (int64_t k = 0; mpz_sgn(digit) != 0 && k < b->degree; k++)
            mpz_submul(a->row.c[i + k], digit, b->row.c[k]);
        if (quotient != NULL)
            mpz_set(quotient->row.c[i], digit);
    }
    a->degree = reduce(a->row.c, a->degree + 1, p);
    mpz_clears(inverse, digit, NULL);
}

univariate univariate_quotient(modulo m, univariate a, univariate b)
{
    univariate_draft quotient = draft_new(a.degree), rest = draft_of(a, 0),
                     divisor = draft_of(b, 0);
    divide(&quotient, &rest, &divisor, m.p);
    grid_clear(&rest.row);
    grid_clear(&divisor.row);
    return finish(m, &quotient);
}

univariate univariate_remainder(modulo m, univariate a, univariate b)
{
    univariate_draft rest = draft_of(a, 0), divisor = draft_of(b, 0);
    divide(NULL, &rest, &divisor, m.p);
    grid_clear(&divisor.row);
    return finish(m, &rest);
}

/* (a, b) becomes (b, a mod b). */
static void euclid_step(univariate_draft *a, univariate_draft *b, const mpz_t p)
{
    divide(NULL, a, b, p);
    const univariate_draft rest = *a;
    *a = *b;
    *b = rest;
}

univariate univariate_gcd(modulo m, univariate a, univariate b)
{
    if (a.degree == 0 || b.degree == 0)
        return univariate_monomial(m, 1, 0);
    univariate_draft u = draft_of(a, 0), v = draft_of(b, 0);
    while (v.degree >= 0)
        euclid_step(&u, &v, m.p);
    if (u.degree >= 0)
        mpz_invert(v.row.c[0], u.row.c[u.degree], m.p);
    for (int64_t i = 0; i <= u.degree; i++)
        mpz_mul(u.row.c[i], u.row.c[i], v.row.c[0]);
    grid_clear(&v.row);
    return finish(m, &u);
}

univariate univariate_repeated(modulo m, univariate a)
{
    return univariate_gcd(m, a, univariate_derivative(m, a));
}

univariate univariate_radical(modulo m, univariate a)
{
    return a.degree < 2 ? a : univariate_quotient(m, a, univariate_repeated(m, a));
}

/* Res(u, v) = (−1)^(deg u·deg v)·lead(v)^(deg u − deg r)·Res(v, r), where r = u mod v. */
mpz_srcptr univariate_resultant(modulo m, univariate a, univariate b)
{
    univariate_draft u = draft_of(a, 0), v = draft_of(b, 0);
    mpz_t product, power;
    mpz_init_set_ui(product, 1);
    mpz_init(power);
    while (v.degree >= 0) {
        const int64_t before = u.degree;
        euclid_step(&u, &v, m.p);
        mpz_powm_ui(power, u.row.c[u.degree], (uint64_t)(before - (v.degree > 0 ? v.degree : 0)),
                    m.p);
        mpz_mul_si(power, power, before * u.degree % 2 == 0 ? 1 : -1);
        mpz_mul(product, product, power);
        mpz_mod(product, product, m.p);
    }
    mpz_srcptr resultant = u.degree == 0 ? pool_integer(m.pool, product) : pool_word(m.pool, 0);
    mpz_clears(product, power, NULL);
    grid_clear(&u.row);
    grid_clear(&v.row);
    return resultant;
}

void univariate_value(mpz_t out, univariate a, const mpz_t x, const mpz_t p)
{
    mpz_set_ui(out, 0);
    for (int64_t i = a.degree; i >= 0; i--) {
        mpz_mul(out, out, x);
        mpz_add(out, out, a.c[i]);
        if (i == 0 || mpz_size(out) > mpz_size(p) + 2)
            mpz_mod(out, out, p);
    }
}

/* Newton's divided differences, and then his form multiplied out from the inside. The nodes are
   small and increasing, so the inverses of their differences fit a table. */
univariate univariate_through(modulo m, integer_list nodes, const mpz_srcptr *values)
{
    const int64_t count = (int64_t)nodes.count;
    const mpz_srcptr *x = nodes.items;
    univariate_draft d = draft_new(count), inverse = draft_new(mpz_get_si(x[count - 1]));
    for (int64_t gap = 1; gap <= mpz_get_si(x[count - 1]); gap++) {
        mpz_set_si(inverse.row.c[gap], gap);
        mpz_invert(inverse.row.c[gap], inverse.row.c[gap], m.p);
    }
    mpz_t *c = d.row.c;
    for (int64_t i = 0; i < count; i++)
        mpz_set(c[i], values[i]);
    for (int64_t order = 1; order < count; order++) {
        for (int64_t i = count - 1; i >= order; i--) {
            mpz_sub(c[i], c[i], c[i - 1]);
            mpz_mul(c[i], c[i], inverse.row.c[mpz_get_si(x[i]) - mpz_get_si(x[i - order])]);
            mpz_mod(c[i], c[i], m.p);
        }
    }
    for (int64_t order = count - 2; order >= 0; order--) {
        for (int64_t i = order; i < count - 1; i++) {
            mpz_submul(c[i], c[i + 1], x[order]);
            mpz_mod(c[i], c[i], m.p);
        }
    }
    grid_clear(&inverse.row);
    return finish(m, &d);
}

bool univariate_roots(integer_list *out, modulo m, univariate a, job *j)
{
    *out = (integer_list){0};
    if (a.degree < 1)
        return true;
    if (mpz_cmp_si(m.p, a.degree) > 0)
        a = univariate_radical(m, a);
    if (!job_announce(j, "finding roots", roots_blinks(a.degree, m.p)))
        return false;
    univariate_draft found = draft_new(a.degree);
    const size_t count = roots_find(found.row.c, a.c, a.degree, m.p);
    for (size_t i = 0; i < count; i++)
        LIST_ADD(m.pool, *out, pool_integer(m.pool, found.row.c[i]));
    grid_clear(&found.row);
    return true;
}
