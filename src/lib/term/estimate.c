#include "term/estimate.h"

/* A difference that cancels more than CANCELLED of the PRECISION bits is only bounded. */
enum { PRECISION = 128, CANCELLED = 96 };

static accuracy worse(accuracy a, accuracy b)
{
    return a > b ? a : b;
}

static void round_off(quantity *out, const quantity *q)
{
    const size_t bits = mpz_sizeinbase(q->mantissa, 2);
    const mp_bitcnt_t dropped = bits > PRECISION ? bits - PRECISION : 0;
    mpz_tdiv_q_2exp(out->mantissa, q->mantissa, dropped);
    mpz_add_ui(out->shift, q->shift, dropped);
    out->accuracy = worse(q->accuracy, ACCURACY_CLOSE);
}

void estimate_bound(quantity *out, const quantity *limit)
{
    round_off(out, limit);
    mpz_abs(out->mantissa, out->mantissa);
    out->accuracy = out->accuracy >= ACCURACY_BEYOND ? ACCURACY_UNKNOWN : ACCURACY_BOUND;
}

void estimate_of_length(quantity *out, const mpz_t bits)
{
    mpz_sub_ui(out->shift, bits, 1);
    mpz_set_ui(out->mantissa, 1);
    out->accuracy = ACCURACY_CLOSE;
}

/* The length of x less that of y, kept within ±4·PRECISION. */
static long length_gap(const quantity *x, const quantity *y)
{
    const long far = 4L * PRECISION;
    mpz_t left, right;
    mpz_inits(left, right, NULL);
    quantity_bits(left, x);
    quantity_bits(right, y);
    mpz_sub(left, left, right);
    const long gap =
        mpz_cmpabs_ui(left, (unsigned long)far) > 0 ? far * mpz_sgn(left) : mpz_get_si(left);
    mpz_clears(left, right, NULL);
    return gap;
}

static void add(quantity *out, quantity *x, quantity *y)
{
    const long gap = length_gap(x, y);
    const quantity *longer = gap >= 0 ? x : y;
    if (gap > PRECISION || gap < -PRECISION) {
        quantity_set(out, longer);
        return;
    }
    const accuracy known = worse(x->accuracy, y->accuracy);
    if (known == ACCURACY_BOUND) {
        mpz_abs(x->mantissa, x->mantissa);
        mpz_abs(y->mantissa, y->mantissa);
    }
    failure unused;
    quantity_apply(out, OP_ADD, x, y, &unused);
    out->accuracy = known;
    if (length_gap(out, longer) < -CANCELLED || mpz_sgn(out->mantissa) == 0)
        estimate_bound(out, longer);
}

static void subtract(quantity *out, operation op, quantity *x, quantity *y)
{
    mpz_neg(y->mantissa, y->mantissa);
    add(out, x, y);
    if (op == OP_MONUS && out->accuracy == ACCURACY_BOUND)
        estimate_bound(out, x);
    else if (op == OP_MONUS && mpz_sgn(out->mantissa) < 0)
        quantity_set_si(out, 0);
}

static void multiply(quantity *out, const quantity *x, const quantity *y)
{
    mpz_mul(out->mantissa, x->mantissa, y->mantissa);
    mpz_add(out->shift, x->shift, y->shift);
    out->accuracy = worse(x->accuracy, y->accuracy);
    round_off(out, out);
}

static void divide(quantity *out, const quantity *x, const quantity *y)
{
    const mp_bitcnt_t guard = 2UL * PRECISION;
    if (y->accuracy == ACCURACY_BOUND || mpz_sgn(y->mantissa) == 0) {
        estimate_bound(out, x);
        return;
    }
    if (length_gap(x, y) < -1) {
        const bool is_unsigned = x->accuracy == ACCURACY_BOUND;
        quantity_set_si(out, is_unsigned ? 1 : -(mpz_sgn(x->mantissa) * mpz_sgn(y->mantissa) < 0));
        out->accuracy = is_unsigned ? ACCURACY_BOUND : ACCURACY_EXACT;
        return;
    }
    mpz_mul_2exp(out->mantissa, x->mantissa, guard);
    mpz_tdiv_q(out->mantissa, out->mantissa, y->mantissa);
    mpz_sub(out->shift, x->shift, y->shift);
    mpz_sub_ui(out->shift, out->shift, guard);
    if (mpz_sgn(out->shift) < 0) {
        mpz_tdiv_q_2exp(out->mantissa, out->mantissa, mpz_get_ui(out->shift));
        mpz_set_ui(out->shift, 0);
    }
    out->accuracy = x->accuracy;
}

static void power(quantity *out, const quantity *x, const quantity *y)
{
    const accuracy known = worse(worse(x->accuracy, y->accuracy), ACCURACY_CLOSE);
    quantity_set_si(out, 1);
    if (quantity_length(x) <= 1 || mpz_sgn(y->mantissa) <= 0) {
        out->accuracy = ACCURACY_BOUND;
        return;
    }
    if (quantity_power_is_beyond(x, y)) {
        out->accuracy = known == ACCURACY_BOUND ? ACCURACY_UNKNOWN : ACCURACY_BEYOND;
        return;
    }
    /* Only the leading bits of the exponent are walked: the rest multiply the length. */
    mpz_t spare;
    mpz_init(spare);
    mpz_srcptr exponent = quantity_value(spare, y);
    size_t bit = mpz_sizeinbase(exponent, 2);
    for (size_t walked = 0; bit > 0 && walked < (size_t)4 * PRECISION; walked++) {
        multiply(out, out, out);
        if (mpz_tstbit(exponent, --bit))
            multiply(out, out, x);
    }
    mpz_mul_2exp(out->shift, out->shift, bit);
    out->accuracy = known;
    mpz_clear(spare);
}

static void apply_rounded(quantity *out, operation op, quantity *x, quantity *y)
{
    if (op == OP_ADD)
        add(out, x, y);
    else if (op == OP_SUBTRACT || op == OP_MONUS)
        subtract(out, op, x, y);
    else if (op == OP_MULTIPLY)
        multiply(out, x, y);
    else
        divide(out, x, y);
}

void estimate_apply(quantity *out, operation op, const quantity *x, const quantity *y)
{
    const bool sized = worse(x->accuracy, y->accuracy) <= ACCURACY_BOUND;
    if (op == OP_MULTIPLY && (quantity_is_zero(x) || quantity_is_zero(y))) {
        quantity_set_si(out, 0);
    } else if (op == OP_MOD) {
        if (sized && y->accuracy < ACCURACY_BOUND && length_gap(x, y) < -1 &&
            x->accuracy < ACCURACY_BOUND && mpz_sgn(x->mantissa) >= 0 && mpz_sgn(y->mantissa) > 0)
            quantity_set(out, x);
        else
            estimate_bound(out, y);
    } else if (!sized) {
        quantity_set_si(out, 1);
        out->accuracy = ACCURACY_UNKNOWN;
    } else {
        quantity left, right;
        quantity_init(&left);
        quantity_init(&right);
        round_off(&left, x);
        round_off(&right, y);
        if (op == OP_POWER)
            power(out, &left, y);
        else
            apply_rounded(out, op, &left, &right);
        quantity_clear(&left);
        quantity_clear(&right);
    }
    if (mpz_sgn(out->mantissa) == 0)
        mpz_set_ui(out->shift, 0);
}
