#include "group/law.h"

#include <math.h>

#include "base/bounds.h"
#include "base/brief.h"

enum { BLINK_RATIONAL_BITS = 1 << 14, BLINK_PRODUCT_LIMBS = 1 << 19, GROWTH = 9 };

static bool is_rational(const group_law *G)
{
    return mpz_sgn(G->n) == 0;
}

/* Mod n every number is an integer, so the denominators are left alone and no gcd is taken. */
static void add(mpq_t out, const group_law *G, const mpq_t x, const mpq_t y)
{
    if (is_rational(G))
        mpq_add(out, x, y);
    else
        mpz_add(mpq_numref(out), mpq_numref(x), mpq_numref(y));
}

static void subtract(mpq_t out, const group_law *G, const mpq_t x, const mpq_t y)
{
    if (is_rational(G))
        mpq_sub(out, x, y);
    else
        mpz_sub(mpq_numref(out), mpq_numref(x), mpq_numref(y));
}

static void reduce(mpq_t x, const group_law *G)
{
    if (!is_rational(G))
        mpz_mod(mpq_numref(x), mpq_numref(x), G->n);
}

static void multiply(mpq_t out, const group_law *G, const mpq_t x, const mpq_t y)
{
    if (is_rational(G))
        mpq_mul(out, x, y);
    else
        mpz_mul(mpq_numref(out), mpq_numref(x), mpq_numref(y));
    reduce(out, G);
}

/* A fraction as a number of the ring. False if its denominator has no inverse. */
static bool embed(mpq_t out, const group_law *G, const mpq_t q)
{
    mpq_set(out, q);
    if (is_rational(G))
        return true;
    const bool is_unit = mpz_invert(mpq_denref(out), mpq_denref(out), G->n) != 0;
    mpz_mul(mpq_numref(out), mpq_numref(out), mpq_denref(out));
    mpz_set_ui(mpq_denref(out), 1);
    reduce(out, G);
    return is_unit;
}

void law_init(group_law *G, const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n)
{
    mpz_init_set(G->n, n);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpq_init(G->a[i]);
        embed(G->a[i], G, a[i]);
    }
}

void law_clear(group_law *G)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpq_clear(G->a[i]);
    mpz_clear(G->n);
}

void group_point_init(group_point *P)
{
    mpq_inits(P->x, P->y, NULL);
    P->is_zero = true;
}

void group_point_clear(group_point *P)
{
    mpq_clears(P->x, P->y, NULL);
}

bool group_point_equal(const group_point *P, const group_point *Q)
{
    if (P->is_zero || Q->is_zero)
        return P->is_zero == Q->is_zero;
    return mpq_equal(P->x, Q->x) && mpq_equal(P->y, Q->y);
}

void group_point_set(group_point *out, const group_point *P)
{
    mpq_set(out->x, P->x);
    mpq_set(out->y, P->y);
    out->is_zero = P->is_zero;
}

/* y + other + a1·x + a3, which is 0 if the two are the y of opposite points. */
static void vertical_sum(mpq_ptr out, const group_law *G, const group_point *P, mpq_srcptr other)
{
    multiply(out, G, G->a[CURVE_A1], P->x);
    add(out, G, out, G->a[CURVE_A3]);
    add(out, G, out, P->y);
    add(out, G, out, other);
    reduce(out, G);
}

/* 3x² + 2·a2·x + a4 − a1·y, the numerator of the tangent's slope. */
static void tangent_rise(mpq_t out, mpq_t scratch, const group_law *G, const group_point *P)
{
    add(out, G, P->x, G->a[CURVE_A2]);
    add(out, G, out, out);
    add(out, G, out, P->x);
    multiply(out, G, out, P->x);
    add(out, G, out, G->a[CURVE_A4]);
    multiply(scratch, G, G->a[CURVE_A1], P->y);
    subtract(out, G, out, scratch);
    reduce(out, G);
}

static phrase brief_number(const mpq_t q)
{
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        return brief(mpq_numref(q));
    return brief_format("%s/%s", brief(mpq_numref(q)).text, brief(mpq_denref(q)).text);
}

static bool check_on_curve(mpq_t left, mpq_t right, const group_law *G, const group_point *P,
                           failure *f)
{
    mpq_set_ui(right, 0, 1);
    vertical_sum(left, G, P, right);
    multiply(left, G, left, P->y);
    add(right, G, P->x, G->a[CURVE_A2]);
    multiply(right, G, right, P->x);
    add(right, G, right, G->a[CURVE_A4]);
    multiply(right, G, right, P->x);
    add(right, G, right, G->a[CURVE_A6]);
    reduce(right, G);
    if (mpq_equal(left, right))
        return true;
    failure_set(
        f, FAILURE_DOMAIN, " is not on the curve%s%s: the left side is %s, and the right side %s",
        is_rational(G) ? " over the rationals" : " mod ", is_rational(G) ? "" : brief(G->n).text,
        brief_number(left).text, brief_number(right).text);
    return false;
}

static bool check_smooth(mpq_t rise, mpq_t run, const group_law *G, const group_point *P,
                         failure *f)
{
    tangent_rise(rise, run, G, P);
    vertical_sum(run, G, P, P->y);
    mpz_ptr common = mpq_numref(rise);
    mpz_gcd(common, common, mpq_numref(run));
    mpz_gcd(common, common, G->n);
    if (is_rational(G) ? mpz_sgn(common) != 0 : mpz_cmp_ui(common, 1) == 0)
        return true;
    failure_set(f, FAILURE_DOMAIN,
                " is a singular point%s%s, so it has no tangent and is not in the group",
                is_rational(G) ? "" : " mod ", is_rational(G) ? "" : brief(common).text);
    return failure_because(f, REASON_SINGULAR_POINT);
}

bool law_point(group_point *out, const group_law *G, const mpq_t x, const mpq_t y, failure *f)
{
    mpq_t s, t;
    mpq_inits(s, t, NULL);
    out->is_zero = false;
    const bool ok =
        ((embed(out->x, G, x) && embed(out->y, G, y)) ||
         FAIL(f, FAILURE_DOMAIN, " has a denominator with no inverse mod %s", brief(G->n).text)) &&
        check_on_curve(s, t, G, out, f) && check_smooth(s, t, G, out, f);
    if (!ok)
        failure_prepend(f, "(%s, %s)", brief_number(x).text, brief_number(y).text);
    mpq_clears(s, t, NULL);
    return ok;
}

void law_negate(group_point *out, const group_law *G, const group_point *P)
{
    mpq_t y, zero;
    mpq_inits(y, zero, NULL);
    group_point_set(out, P);
    if (!P->is_zero) {
        vertical_sum(y, G, P, zero);
        mpq_neg(out->y, y);
        reduce(out->y, G);
    }
    mpq_clears(y, zero, NULL);
}

static bool fail_with_factor(const group_law *G, const mpq_t denominator, failure *f)
{
    mpz_t factor, cofactor;
    mpz_inits(factor, cofactor, NULL);
    mpz_gcd(factor, mpq_numref(denominator), G->n);
    mpz_divexact(cofactor, G->n, factor);
    failure_set(f, FAILURE_DOMAIN,
                "the slope of the line needs the inverse of %s mod %s, and there is none, because "
                "both have the factor %s; so %s = %s·%s",
                brief(mpq_numref(denominator)).text, brief(G->n).text, brief(factor).text,
                brief(G->n).text, brief(factor).text, brief(cofactor).text);
    mpz_clears(factor, cofactor, NULL);
    return false;
}

typedef enum { LINE_SLOPED, LINE_VERTICAL, LINE_FAILED } line_kind;

/* Where x is the same, y1 + y2 + a1·x + a3 is the tangent's denominator if the points are equal,
   and 0 if they are opposite. Mod a composite they may be equal at one prime and opposite at
   another, and then it reveals a factor. */
static line_kind find_slope(mpq_t slope, mpq_t run, const group_law *G, const group_point *P,
                            const group_point *Q, failure *f)
{
    if (mpq_equal(P->x, Q->x)) {
        tangent_rise(slope, run, G, P);
        vertical_sum(run, G, P, Q->y);
    } else {
        subtract(slope, G, Q->y, P->y);
        subtract(run, G, Q->x, P->x);
        reduce(run, G);
    }
    if (mpq_sgn(run) == 0)
        return LINE_VERTICAL;
    if (is_rational(G)) {
        mpq_inv(run, run);
    } else if (mpz_invert(mpq_denref(run), mpq_numref(run), G->n)) {
        mpz_swap(mpq_numref(run), mpq_denref(run));
        mpz_set_ui(mpq_denref(run), 1);
    } else {
        fail_with_factor(G, run, f);
        return LINE_FAILED;
    }
    multiply(slope, G, slope, run);
    return LINE_SLOPED;
}

static double bits_of(const mpq_t q)
{
    return (double)(mpz_sizeinbase(mpq_numref(q), 2) + mpz_sizeinbase(mpq_denref(q), 2));
}

static bool fail_too_long(job *j)
{
    return FAIL(&j->failure, FAILURE_LIMIT,
                "over the rationals the length of n·P grows like n², and this point would have "
                "more than %s bits",
                brief_grouped_ui(BOUND_POINT_BITS).text);
}

/* Once a denominator has outgrown the curve, each doubling makes it nearly four times as long. So
   a hopeless multiple is refused long before it is reached. */
static bool check_growth(const group_law *G, const group_point *P, size_t doublings, job *j)
{
    double outgrown = BLINK_RATIONAL_BITS / 16.0;
    for (size_t i = 0; is_rational(G) && i < CURVE_COEFFICIENTS; i++)
        outgrown += 12 * bits_of(G->a[i]);
    const double bits = (double)mpz_sizeinbase(mpq_denref(P->x), 2);
    return P->is_zero || bits < outgrown ||
           ldexp(bits, 2 * (int)(doublings < 64 ? doublings : 64)) <= BOUND_POINT_BITS ||
           fail_too_long(j);
}

static bool admit_sum(const group_law *G, const group_point *P, const group_point *Q, job *j)
{
    const double bits = is_rational(G)
                            ? 2 * (bits_of(P->y) + bits_of(Q->y) + bits_of(P->x) + bits_of(Q->x))
                            : (double)mpz_sizeinbase(G->n, 2);
    if (bits < BLINK_RATIONAL_BITS)
        return true;
    if (is_rational(G) && bits > BOUND_POINT_BITS)
        return fail_too_long(j);
    return job_reserve(j, bits, "the point") &&
           job_announce(j, "adding points", bits / (16 * BLINK_RATIONAL_BITS));
}

bool law_add(group_point *out, const group_law *G, const group_point *P, const group_point *Q,
             job *j)
{
    if (P->is_zero || Q->is_zero) {
        group_point_set(out, P->is_zero ? Q : P);
        return true;
    }
    if (!admit_sum(G, P, Q, j))
        return false;
    mpq_t slope, x, y;
    mpq_inits(slope, x, y, NULL);
    const line_kind line = find_slope(slope, x, G, P, Q, &j->failure);
    if (line == LINE_SLOPED) { /* the third point of the curve on the line, and then its opposite */
        add(x, G, slope, G->a[CURVE_A1]);
        multiply(x, G, x, slope);
        subtract(x, G, x, G->a[CURVE_A2]);
        subtract(x, G, x, P->x);
        subtract(x, G, x, Q->x);
        reduce(x, G);
        subtract(y, G, x, P->x);
        multiply(y, G, y, slope);
        add(y, G, y, P->y);
        mpq_swap(out->x, x);
        mpq_swap(out->y, y);
        out->is_zero = false;
        law_negate(out, G, out);
    } else if (line == LINE_VERTICAL) {
        out->is_zero = true;
    }
    mpq_clears(slope, x, y, NULL);
    return line != LINE_FAILED;
}

bool law_multiply(group_point *out, const group_law *G, const mpz_t times, const group_point *P,
                  job *j)
{
    const size_t bits = mpz_sizeinbase(times, 2);
    const double limbs = (double)mpz_size(G->n) + GROWTH;
    const double blinks = (double)bits * limbs * limbs / BLINK_PRODUCT_LIMBS;
    if (!job_announce(j, "multiplying a point", blinks))
        return false;
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(times), (mp_size_t)mpz_size(times));
    group_point sum;
    group_point_init(&sum);
    bool ok = true;
    for (size_t i = bits; ok && i-- > 0;)
        ok = check_growth(G, &sum, i + 1, j) && law_add(&sum, G, &sum, &sum, j) &&
             (!mpz_tstbit(size, i) || law_add(&sum, G, &sum, P, j));
    if (ok && mpz_sgn(times) < 0)
        law_negate(&sum, G, &sum);
    if (ok)
        group_point_set(out, &sum);
    group_point_clear(&sum);
    return ok;
}
