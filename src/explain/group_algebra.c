/* The fractions and the points that a step in the group shows. All live in the speaker's pool. */
#include "explain/groups.h"

/* The sizes have been admitted by task_complete(). */
#define FREE_JOB (&(job){.memory = UINT64_MAX, .threads = 1})

void focus_on_curve(speaker *w, coefficient_list coefficients, mpz_srcptr n)
{
    w->at.group.coefficients = coefficients;
    w->at.group.law = law_restore(w->pool, coefficients, n);
}

bool is_over_rationals(const speaker *w)
{
    return mpz_sgn(w->at.group.law->n) == 0;
}

bool has_short_law(const speaker *w)
{
    return mpq_sgn(q_coefficient(w, CURVE_A1)) == 0 && mpq_sgn(q_coefficient(w, CURVE_A2)) == 0 &&
           mpq_sgn(q_coefficient(w, CURVE_A3)) == 0;
}

static void clear_fraction(void *q)
{
    mpq_clear(q);
}

static mpq_ptr new_fraction(const speaker *w)
{
    mpq_ptr q = pool_take(w->pool, 1, sizeof *q);
    mpq_init(q);
    pool_defer(w->pool, clear_fraction, q);
    return q;
}

static mpq_srcptr apply(const speaker *w, void (*combine)(mpq_ptr, mpq_srcptr, mpq_srcptr),
                        mpq_srcptr a, mpq_srcptr b)
{
    mpq_ptr q = new_fraction(w);
    combine(q, a, b);
    return q;
}

mpq_srcptr q_of(const speaker *w, int64_t n)
{
    mpq_ptr q = new_fraction(w);
    mpq_set_z(q, z_of(w, n));
    return q;
}

mpq_srcptr q_add(const speaker *w, mpq_srcptr a, mpq_srcptr b)
{
    return apply(w, mpq_add, a, b);
}

mpq_srcptr q_sub(const speaker *w, mpq_srcptr a, mpq_srcptr b)
{
    return apply(w, mpq_sub, a, b);
}

mpq_srcptr q_mul(const speaker *w, mpq_srcptr a, mpq_srcptr b)
{
    return apply(w, mpq_mul, a, b);
}

mpq_srcptr q_coefficient(const speaker *w, size_t index)
{
    return value_fraction(w->at.group.coefficients.items[index],
                          pool_take(w->pool, 1, sizeof(number_view)));
}

mpq_srcptr q_reduced(const speaker *w, mpq_srcptr a)
{
    if (is_over_rationals(w))
        return a;
    mpq_ptr q = new_fraction(w);
    mpz_mod(mpq_numref(q), mpq_numref(a), w->at.group.law->n);
    return q;
}

mpq_srcptr q_ratio(const speaker *w, mpq_srcptr a, mpq_srcptr b)
{
    if (is_over_rationals(w))
        return apply(w, mpq_div, a, b);
    mpq_ptr inverse = new_fraction(w);
    if (!mpz_invert(mpq_numref(inverse), mpq_numref(b), w->at.group.law->n))
        return NULL;
    return q_reduced(w, q_mul(w, a, inverse));
}

static bool is_whole(mpq_srcptr q)
{
    return mpz_cmp_ui(mpq_denref(q), 1) == 0;
}

const char *fraction(const speaker *w, mpq_srcptr q)
{
    const char *top = number(w, mpq_numref(q));
    return is_whole(q) ? top : pool_format(w->pool, "%s/%s", top, number(w, mpq_denref(q)));
}

const char *operand(const speaker *w, mpq_srcptr q)
{
    return is_whole(q) ? bracketed(w, mpq_numref(q)) : pool_format(w->pool, "(%s)", fraction(w, q));
}

const char *reduction_text(const speaker *w, mpq_srcptr q)
{
    if (is_over_rationals(w))
        return fraction(w, q);
    mpq_srcptr residue = q_reduced(w, q);
    if (mpq_equal(residue, q))
        return fraction(w, q);
    return pool_format(w->pool, "%s ≡ %s (mod %s)", fraction(w, q), fraction(w, residue),
                       number(w, w->at.group.law->n));
}

const char *point_text(const speaker *w, const group_point *P)
{
    return P->is_zero ? "O"
                      : pool_format(w->pool, "(%s, %s)", fraction(w, P->x), fraction(w, P->y));
}

const char *times_text(const speaker *w, mpz_srcptr n, const char *name)
{
    if (mpz_cmpabs_ui(n, 1) == 0)
        return pool_format(w->pool, "%s%s", mpz_sgn(n) < 0 ? "−" : "", name);
    return pool_format(w->pool, "%s%s%s", number(w, n), mpz_sgn(n) == 0 ? "·" : "", name);
}

const group_point *point_of(const speaker *w, kept_point P)
{
    return point_restore(w->pool, P, w->at.group.law->n);
}

const group_point *negative_of(const speaker *w, const group_point *P)
{
    group_point *negative = point_in_pool(w->pool);
    law_negate(negative, w->at.group.law, P);
    return negative;
}

const group_point *sum_of(const speaker *w, const group_point *P, const group_point *Q)
{
    group_point *sum = point_in_pool(w->pool);
    return law_add(sum, w->at.group.law, P, Q, FREE_JOB) ? sum : NULL;
}

const group_point *multiple_of(const speaker *w, mpz_srcptr n, const group_point *P)
{
    group_point *multiple = point_in_pool(w->pool);
    return law_multiply(multiple, w->at.group.law, n, P, FREE_JOB) ? multiple : NULL;
}
