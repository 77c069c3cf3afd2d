#include "lang/operate.h"

#include <math.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/scratch.h"
#include "lang/points.h"
#include "lang/written.h"

enum { BLINK_BITS = 1 << 20, BLINK_FRACTION_BITS = 1 << 18, UNCHECKED_BITS = 1 << 12 };

static bool admit(double bits, double room, double blink_bits, job *j)
{
    if (bits < UNCHECKED_BITS)
        return true;
    if (bits > BOUND_VALUE_BITS)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "the result would have more than %s bits, which is the most that a value has",
                    brief_grouped_ui(BOUND_VALUE_BITS).text);
    return job_reserve(j, room * bits / 8, "the result") &&
           job_announce_size(j, "evaluating", bits, blink_bits);
}

static double bits_of(mpq_srcptr q)
{
    return (double)(mpz_sizeinbase(mpq_numref(q), 2) + mpz_sizeinbase(mpq_denref(q), 2) - 1);
}

static bool exponentiate(mpq_t out, mpq_srcptr base, value exponent, job *j)
{
    number_view view;
    if (!value_is_integer(exponent))
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "an exponent is an integer, not %s; isqrt(n) gives a whole square root",
                    value_brief(exponent).text);
    mpz_srcptr e = value_integer(exponent, &view);
    if (mpq_sgn(base) == 0 && mpz_sgn(e) < 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "division by zero");
    const bool is_trivial = bits_of(base) == 1; /* 0, 1 or −1 */
    if (!is_trivial && !admit(fabs(value_real(exponent)) *
                                  (integer_log2(mpq_numref(base)) + integer_log2(mpq_denref(base))),
                              ROOM_FOR_PRODUCT, BLINK_BITS, j))
        return false;
    const uint64_t times = is_trivial && mpz_sgn(e) != 0 ? 1 + mpz_even_p(e) : mpz_get_ui(e);
    mpz_pow_ui(mpq_numref(out), mpq_numref(base), times);
    mpz_pow_ui(mpq_denref(out), mpq_denref(base), times);
    if (mpz_sgn(e) < 0)
        mpq_inv(out, out);
    return true;
}

/* a/b mod n is the residue r with b·r ≡ a. */
static bool reduce(mpz_t out, value x, value modulus, job *j)
{
    number_view left, right;
    mpq_srcptr q = value_fraction(x, &left);
    if (!value_is_integer(modulus))
        return FAIL(&j->failure, FAILURE_DOMAIN, "a modulus is an integer, not %s",
                    value_brief(modulus).text);
    mpz_srcptr n = value_integer(modulus, &right);
    if (!mpz_invert(out, mpq_denref(q), n))
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "%s has no value mod %s, because its denominator has no inverse there",
                    value_brief(x).text, brief(n).text);
    mpz_mul(out, out, mpq_numref(q));
    mpz_fdiv_r(out, out, n);
    return true;
}

static bool operate_on_fractions(mpq_t out, operation op, value x, value y, job *j)
{
    number_view left, right;
    mpq_srcptr a = value_fraction(x, &left);
    mpq_srcptr b = value_fraction(y, &right);
    if (op == OP_POWER)
        return exponentiate(out, a, y, j);
    if (!admit(bits_of(a) + bits_of(b), op == OP_MOD ? ROOM_FOR_INVERSE : ROOM_FOR_GCD,
               BLINK_FRACTION_BITS, j))
        return false;
    if (op == OP_MOD)
        return reduce(mpq_numref(out), x, y, j);
    (op == OP_ADD        ? mpq_add
     : op < OP_MULTIPLY  ? mpq_sub
     : op == OP_MULTIPLY ? mpq_mul
                         : mpq_div)(out, a, b);
    if (op == OP_MONUS && mpq_sgn(out) < 0)
        mpq_set_ui(out, 0, 1);
    if (op == OP_FLOOR) {
        mpz_fdiv_q(mpq_numref(out), mpq_numref(out), mpq_denref(out));
        mpz_set_ui(mpq_denref(out), 1);
    }
    return true;
}

static bool operate_on_integers(value *out, operation op, const mpz_t x, const mpz_t y, job *j)
{
    static void (*const apply[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [OP_ADD] = mpz_add,      [OP_SUBTRACT] = mpz_sub, [OP_MONUS] = mpz_sub,
        [OP_MULTIPLY] = mpz_mul, [OP_FLOOR] = mpz_fdiv_q, [OP_MOD] = mpz_fdiv_r};
    const double left = (double)mpz_sizeinbase(x, 2);
    const double right = (double)mpz_sizeinbase(y, 2);
    const double room = op < OP_MULTIPLY || fmin(left, right) < UNCHECKED_BITS ? 2
                        : op == OP_MULTIPLY                                    ? ROOM_FOR_PRODUCT
                                                                               : ROOM_FOR_QUOTIENT;
    if (!admit(op == OP_MULTIPLY ? left + right - 1 : fmax(left, right), room, BLINK_BITS, j))
        return false;
    mpz_t result;
    mpz_init(result);
    if (op != OP_MONUS || mpz_cmp(x, y) > 0)
        apply[op](result, x, y);
    *out = value_take_integer(result);
    mpz_clear(result);
    return true;
}

bool operate(value *out, operation op, value x, value y, job *j)
{
    static const char *const symbols[] = {"+", "-", "-.", "*", "/", "//", "%", "^"};
    if (x.kind == VALUE_POINT || y.kind == VALUE_POINT)
        return points_operate(out, op, x, y, j, NULL);
    const value other = value_is_number(x) ? y : x;
    if (!value_is_number(other))
        return FAIL(&j->failure, FAILURE_DOMAIN, "%s takes numbers, but %s is %s%s", symbols[op],
                    value_brief(other).text, value_description(other),
                    value_is_list(other) ? "; to work on each item, write [2*x for x in L]" : "");
    if (op >= OP_DIVIDE && op <= OP_MOD && y.kind == VALUE_WORD && y.word == 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "division by zero");
    number_view left, right;
    if (value_is_integer(x) && value_is_integer(y) && op != OP_DIVIDE && op != OP_POWER)
        return operate_on_integers(out, op, value_integer(x, &left), value_integer(y, &right), j);

    mpq_t result;
    mpq_init(result);
    const bool ok = operate_on_fractions(result, op, x, y, j);
    if (ok)
        *out = value_take_fraction(result);
    mpq_clear(result);
    return ok;
}
