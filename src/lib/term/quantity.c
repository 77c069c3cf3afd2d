#include "term/quantity.h"

#include <math.h>

#include "arith/sparse.h"
#include "arith/valuation.h"

void quantity_init(quantity *q)
{
    mpz_inits(q->mantissa, q->shift, NULL);
    q->accuracy = ACCURACY_EXACT;
}

void quantity_clear(quantity *q)
{
    mpz_clears(q->mantissa, q->shift, NULL);
}

void quantity_set(quantity *out, const quantity *q)
{
    mpz_set(out->mantissa, q->mantissa);
    mpz_set(out->shift, q->shift);
    out->accuracy = q->accuracy;
}

static void make_plain(quantity *q)
{
    if (mpz_sgn(q->shift) != 0)
        mpz_set_ui(q->shift, 0);
    q->accuracy = ACCURACY_EXACT;
}

void quantity_set_mpz(quantity *out, const mpz_t value)
{
    mpz_set(out->mantissa, value);
    make_plain(out);
}

void quantity_set_si(quantity *out, long value)
{
    mpz_set_si(out->mantissa, value);
    make_plain(out);
}

void quantity_swap(quantity *a, quantity *b)
{
    const quantity kept = *a;
    *a = *b;
    *b = kept;
}

bool quantity_is_zero(const quantity *q)
{
    return q->accuracy == ACCURACY_EXACT && mpz_sgn(q->mantissa) == 0;
}

static size_t stored_bits(const quantity *q)
{
    return mpz_sgn(q->mantissa) != 0 ? mpz_sizeinbase(q->mantissa, 2) : 0;
}

void quantity_bits(mpz_t out, const quantity *q)
{
    mpz_add_ui(out, q->shift, stored_bits(q));
}

static double to_double(const mpz_t z)
{
    return mpz_sizeinbase(z, 2) > 1000 ? copysign(INFINITY, mpz_sgn(z)) : mpz_get_d(z);
}

double quantity_length(const quantity *q)
{
    return (double)stored_bits(q) + to_double(q->shift);
}

mpz_srcptr quantity_value(mpz_t spare, const quantity *q)
{
    if (mpz_sgn(q->shift) == 0)
        return q->mantissa;
    mpz_mul_2exp(spare, q->mantissa, mpz_get_ui(q->shift));
    return spare;
}

void quantity_flatten(quantity *q)
{
    quantity_value(q->mantissa, q);
    mpz_set_ui(q->shift, 0);
}

/* How much more x is shifted than y, or 0. */
static double excess(const quantity *x, const quantity *y)
{
    if (mpz_cmp(x->shift, y->shift) <= 0)
        return 0;
    mpz_t difference;
    mpz_init(difference);
    mpz_sub(difference, x->shift, y->shift);
    const double gap = to_double(difference);
    mpz_clear(difference);
    return gap;
}

static bool is_unit_or_zero(const quantity *q)
{
    return mpz_sgn(q->shift) == 0 && mpz_cmpabs_ui(q->mantissa, 1) <= 0;
}

bool quantity_power_is_beyond(const quantity *x, const quantity *y)
{
    return quantity_length(y) > QUANTITY_EXPONENT_BITS ||
           mpz_sizeinbase(x->shift, 2) > (size_t)4 * QUANTITY_EXPONENT_BITS;
}

static double power_cost(const quantity *x, const quantity *y)
{
    if (is_unit_or_zero(x) || mpz_sgn(y->mantissa) <= 0)
        return 1;
    if (quantity_power_is_beyond(x, y))
        return INFINITY;
    const size_t twos = mpz_scan1(x->mantissa, 0);
    if (twos + 1 == stored_bits(x))
        return 1;
    const double exponent = to_double(y->mantissa) * exp2(to_double(y->shift));
    return exponent * (integer_log2(x->mantissa) - (double)twos) + 1;
}

/* Whether x // y and x % y are the high and the low bits of x. */
static bool divides_by_shifting(const quantity *x, const quantity *y)
{
    return mpz_cmp_ui(y->mantissa, 1) == 0 && mpz_sgn(x->mantissa) > 0;
}

double quantity_cost(operation op, const quantity *x, const quantity *y)
{
    const double left = (double)stored_bits(x);
    const double right = (double)stored_bits(y);
    if (op == OP_POWER)
        return power_cost(x, y);
    if (op == OP_MULTIPLY || left == 0 || right == 0)
        return left + right;
    if (op == OP_FLOOR && divides_by_shifting(x, y))
        return fmax(left - excess(y, x), 1);
    if (op == OP_MOD && divides_by_shifting(x, y))
        return fmin(left, excess(y, x));
    return fmax(left + excess(x, y), right + excess(y, x)) + 1;
}

static bool fail_fraction(failure *f, const char *why)
{
    failure_set(f, FAILURE_DOMAIN, "%s, but a term has only integers", why);
    return failure_because(f, REASON_NOT_INTEGER);
}

static bool power(quantity *out, const quantity *x, const quantity *y, failure *f)
{
    if (mpz_sgn(y->mantissa) < 0)
        return fail_fraction(f, "the exponent is negative");
    if (quantity_is_zero(y) || is_unit_or_zero(x)) {
        const long base = mpz_get_si(x->mantissa);
        const bool odd = mpz_sgn(y->shift) == 0 && mpz_odd_p(y->mantissa);
        quantity_set_si(out, quantity_is_zero(y) ? 1 : odd ? base : base * base);
        return true;
    }
    mpz_t spare;
    mpz_init(spare);
    mpz_srcptr exponent = quantity_value(spare, y);
    const mp_bitcnt_t twos = mpz_scan1(x->mantissa, 0);
    mpz_tdiv_q_2exp(out->mantissa, x->mantissa, twos);
    /* An exponent beyond a word comes only with the mantissa ±1, where its parity is enough. */
    mpz_pow_ui(out->mantissa, out->mantissa, mpz_get_ui(exponent));
    mpz_add_ui(out->shift, x->shift, twos);
    mpz_mul(out->shift, out->shift, exponent);
    mpz_clear(spare);
    return true;
}

static void shift_out(quantity *out, operation op, const quantity *x, const quantity *y)
{
    const mp_bitcnt_t cut = (mp_bitcnt_t)fmin(excess(y, x), (double)stored_bits(x));
    if (op == OP_MOD) {
        mpz_tdiv_r_2exp(out->mantissa, x->mantissa, cut);
        mpz_set(out->shift, x->shift);
        return;
    }
    mpz_tdiv_q_2exp(out->mantissa, x->mantissa, cut);
    if (cut == 0)
        mpz_sub(out->shift, x->shift, y->shift);
}

static bool apply_plainly(mpz_t out, operation op, const mpz_t x, const mpz_t y)
{
    if (op == OP_ADD)
        mpz_add(out, x, y);
    else if (op == OP_SUBTRACT || (op == OP_MONUS && mpz_cmp(x, y) > 0))
        mpz_sub(out, x, y);
    else if (op == OP_MONUS)
        mpz_set_ui(out, 0);
    else if (op == OP_MOD)
        mpz_fdiv_r(out, x, y);
    else if (op == OP_FLOOR || mpz_divisible_p(x, y))
        sparse_floor(out, x, y);
    else
        return false;
    return true;
}

/* Brings both operands to the lesser shift. Zero fits any. */
static bool apply_aligned(quantity *out, operation op, const quantity *x, const quantity *y)
{
    const bool x_is_lower =
        !quantity_is_zero(x) && (quantity_is_zero(y) || mpz_cmp(x->shift, y->shift) <= 0);
    const quantity *lower = x_is_lower ? x : y;
    const quantity *higher = x_is_lower ? y : x;
    const mp_bitcnt_t gap = (mp_bitcnt_t)excess(higher, lower);
    mpz_srcptr raised = higher->mantissa;
    if (gap > 0) {
        mpz_mul_2exp(out->mantissa, higher->mantissa, gap);
        raised = out->mantissa;
    }
    if (op != OP_FLOOR && op != OP_DIVIDE && mpz_sgn(lower->shift) != 0)
        mpz_set(out->shift, lower->shift);
    return x_is_lower ? apply_plainly(out->mantissa, op, x->mantissa, raised)
                      : apply_plainly(out->mantissa, op, raised, y->mantissa);
}

/* A short shift is not worth keeping apart, and a long one takes the twos of a short mantissa. */
static void tidy(quantity *q)
{
    if (mpz_sgn(q->shift) == 0)
        return;
    if (mpz_sgn(q->mantissa) == 0 || mpz_cmp_ui(q->shift, GMP_NUMB_BITS) < 0) {
        mpz_mul_2exp(q->mantissa, q->mantissa, mpz_get_ui(q->shift) % GMP_NUMB_BITS);
        mpz_set_ui(q->shift, 0);
    } else if (mpz_size(q->mantissa) == 1) {
        const mp_bitcnt_t twos = mpz_scan1(q->mantissa, 0);
        mpz_tdiv_q_2exp(q->mantissa, q->mantissa, twos);
        mpz_add_ui(q->shift, q->shift, twos);
    }
}

bool quantity_apply(quantity *out, operation op, const quantity *x, const quantity *y, failure *f)
{
    bool ok = true;
    make_plain(out);
    if (op >= OP_DIVIDE && op <= OP_MOD && quantity_is_zero(y))
        return FAIL(f, FAILURE_DOMAIN, "division by zero");
    if (op == OP_POWER) {
        ok = power(out, x, y, f);
    } else if (op == OP_MULTIPLY) {
        sparse_multiply(out->mantissa, x->mantissa, y->mantissa);
        if (mpz_sgn(x->shift) != 0 || mpz_sgn(y->shift) != 0)
            mpz_add(out->shift, x->shift, y->shift);
    } else if ((op == OP_FLOOR || op == OP_MOD) && divides_by_shifting(x, y)) {
        shift_out(out, op, x, y);
    } else {
        ok = apply_aligned(out, op, x, y) || fail_fraction(f, "this division is not exact");
    }
    tidy(out);
    return ok;
}
