/* The functions of numbers. Those that a term may use are the terms' own. */
#include <string.h>

#include "arith/factor.h"

#include "functions/functions.h"
#include "functions/hints.h"
#include "functions/native.h"
#include "functions/offers.h"
#include "lang/evaluate.h"
#include "lang/list.h"
#include "lang/operate.h"

enum { WORD_WORK = 32, BLINK_BITS = 1 << 20, BLINK_FACTOR_BITS = 1 << 16 };

static bool call_native(value *out, const expr *call, evaluator *e)
{
    value arguments[2] = {{0}};
    size_t count = 0;
    bool ok = true;
    for (const expr *argument = call->first; ok && argument != NULL; argument = argument->next) {
        value v;
        ok = evaluate(&v, argument, e);
        arguments[count++] = ok ? v : (value){0};
    }
    ok = ok && apply_native(out, call->name, arguments, count, e);
    value_drop(arguments[0]);
    value_drop(arguments[1]);
    return ok;
}

static bool call_abs(value *out, const expr *call, evaluator *e)
{
    value x;
    if (!evaluate(&x, call->first, e))
        return false;
    const bool ok =
        value_is_number(x)
            ? operate(out, value_compare(x, value_of_word(0)) < 0 ? OP_SUBTRACT : OP_ADD,
                      value_of_word(0), x, e->job)
            : fail_kind(x, "the argument of abs", "a number", e->failure);
    value_drop(x);
    return ok;
}

/* Reads the one integer of a call, and announces work that grows with it. */
static bool read_integer(mpz_t out, const expr *call, double blink_bits, evaluator *e)
{
    return evaluate_integer(out, call->first, brief_format("the argument of %s", call->name).text,
                            e) &&
           evaluator_spend(e, INT64_C(16) * WORD_WORK) &&
           job_announce_size(e->job, "evaluating", (double)mpz_sizeinbase(out, 2), blink_bits);
}

static bool call_isqrt(value *out, const expr *call, evaluator *e)
{
    mpz_t n;
    mpz_init(n);
    const bool ok =
        read_integer(n, call, BLINK_BITS, e) &&
        (mpz_sgn(n) >= 0 ||
         FAIL(e->failure, FAILURE_DOMAIN, "%s is negative, and has no square root", brief(n).text));
    if (ok) {
        mpz_sqrt(n, n);
        *out = value_take_integer(n);
    }
    mpz_clear(n);
    return ok;
}

static bool call_hex(value *out, const expr *call, evaluator *e)
{
    mpz_t n;
    mpz_init(n);
    const bool ok = read_integer(n, call, BLINK_BITS, e) &&
                    job_reserve(e->job, (double)mpz_sizeinbase(n, 2), "the text");
    if (ok) {
        text digits = {0};
        text_add(&digits, mpz_sgn(n) < 0 ? "-0x" : "0x");
        mpz_abs(n, n);
        text_add_mpz(&digits, n, 16);
        *out = value_of_text(text_view(&digits));
        text_clear(&digits);
    }
    mpz_clear(n);
    return ok;
}

static bool list_factors(value *out, const mpz_t n, const expr *typed, evaluator *e)
{
    factor_hints hints = {0};
    factorization f;
    factorization_init(&f, n);
    list_builder pairs = {0};
    bool ok = hints_gather(&hints, n, typed, e) && factor_fully(&f, hints.list, e->job) &&
              (mpz_sgn(n) > 0 ||
               list_add(&pairs, value_take_pair(value_of_word(-1), value_of_word(1)), e->job));
    for (size_t i = 0; ok && i < f.count; i++)
        ok = list_add(&pairs,
                      value_take_pair(value_of_integer(f.factors[i].prime),
                                      value_of_word(f.factors[i].exponent)),
                      e->job);
    factorization_clear(&f);
    pool_release(hints.pool);
    return list_finish(out, &pairs, ok);
}

static bool call_factor(value *out, const expr *call, evaluator *e)
{
    mpz_t n;
    mpz_init(n);
    const bool ok =
        read_integer(n, call, BLINK_FACTOR_BITS, e) &&
        (mpz_sgn(n) != 0 || FAIL(e->failure, FAILURE_DOMAIN, "0 is no product of primes")) &&
        list_factors(out, n, call->first, e);
    mpz_clear(n);
    return ok;
}

static bool call_field(value *out, const expr *call, evaluator *e)
{
    mpz_t q, p;
    int64_t k = 0;
    mpz_inits(q, p, NULL);
    const bool ok = read_integer(q, call, BLINK_BITS, e) &&
                    (request_check_field(p, &k, q, e->job) || offer_ring(q, call->first, e));
    if (ok)
        *out = value_of_field(q, p, k);
    mpz_clears(q, p, NULL);
    return ok;
}

static bool call_if(value *out, const expr *call, evaluator *e)
{
    bool holds = false;
    return evaluate_truth(&holds, call->first, e) &&
           evaluate(out, form_operand(call, holds ? 1 : 2), e);
}

static bool call_not(value *out, const expr *call, evaluator *e)
{
    bool holds = false;
    const bool ok = evaluate_truth(&holds, call->first, e);
    *out = value_of_word(!holds);
    return ok;
}

/* clang-format off */
const function_group number_functions = {"functions",
    "The first six are also terms: show gcd gives the expansion. For more functions, see help lists "
    "and help invariants.",
    (const function[]){
    {"gcd", "gcd(a, b)", "the greatest common divisor", 1, ANY_NUMBER, call_gcd},
    {"vp", "vp(n, p)", "how often p divides n", 2, 2, call_native},
    {"nu2", "nu2(n)", "how often 2 divides n", 1, 1, call_native},
    {"hw", "hw(n)", "the number of ones in n, written in binary", 1, 1, call_native},
    {"bits", "bits(n)", "the number of binary digits", 1, 1, call_native},
    {"binomial", "binomial(n, k)", "the binomial coefficient", 2, 2, call_native},
    {"legendre", "legendre(a, p)", "the Legendre symbol, for an odd prime p", 2, 2, call_native},
    {"isprime", "isprime(n)", "1 or 0; above 2^64, 1 means a probable prime", 1, 1, call_native},
    {"nextprime", "nextprime(n)", "the least prime above n", 1, 1, call_native},
    {"min", "min(a, b)", "the least of its arguments, or of a list", 1, ANY_NUMBER, call_min},
    {"max", "max(a, b)", "the greatest of its arguments, or of a list", 1, ANY_NUMBER, call_max},
    {"abs", "abs(x)", "the absolute value", 1, 1, call_abs},
    {"isqrt", "isqrt(n)", "the square root, rounded down", 1, 1, call_isqrt},
    {"factor", "factor(n)", "a list of pairs [prime, exponent]", 1, 1, call_factor},
    {"hex", "hex(n)", "n in hexadecimal, as a text", 1, 1, call_hex},
    {"GF", "GF(q)", "the field of q elements", 1, 1, call_field},
    {"if", "if(c, a, b)", "a if c holds, and otherwise b", 3, 3, call_if},
    {"not", "not(c)", "1 if c is 0, and otherwise 0", 1, 1, call_not},
    {0}}};
/* clang-format on */
