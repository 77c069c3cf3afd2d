#include "verify/checks.h"

#include <inttypes.h>

#include "arith/word.h"
#include "count/methods.h"
#include "term/evaluate.h"

enum { QUICK_MODULUS = 20000 };

/* Two ordinary curves, one with coefficients past n, a node, a cusp, and a node modulo n only. */
pair check_pair(int64_t n, size_t i)
{
    const pair pairs[CHECK_PAIRS] = {{2, 3},  {1, 1}, {n + 5, 3 * n + 7},
                                     {-3, 2}, {0, 0}, {4 * n - 12, n + 16}};
    return pairs[i];
}

int64_t check_prime_after(int64_t n)
{
    while (!word_is_prime((uint64_t)++n))
        continue;
    return n;
}

void check_init_curve(curve *E, pair coefficients)
{
    mpz_t A, B;
    mpz_init_set_si(A, coefficients.A);
    mpz_init_set_si(B, coefficients.B);
    curve_init_short(E, A, B);
    mpz_clears(A, B, NULL);
}

int64_t check_power(int64_t base, int64_t exponent)
{
    return exponent == 0 ? 1 : base * check_power(base, exponent - 1);
}

bool check_progress(checker *c, double fraction)
{
    if (!job_progress(c->caller, "verifying", c->done + c->share * fraction))
        job_cancel(&c->job);
    return c->job.failure.kind == FAILURE_NONE;
}

void check_agreement(checker *c, bool agree, pair coefficients, int64_t n, int64_t k)
{
    if (c->job.failure.kind == FAILURE_LIMIT) {
        c->job.failure = (failure){0};
        c->skipped++;
        return;
    }
    c->made++;
    c->agreed += agree;
    if (!agree && c->job.failure.kind == FAILURE_NONE)
        failure_set(&c->job.failure, FAILURE_INTERNAL,
                    "a check fails at (%" PRId64 ", %" PRId64 ") modulo %" PRId64 "^%" PRId64,
                    coefficients.A, coefficients.B, n, k);
}

void check_methods(checker *c, question q, method first, method second, pair coefficients,
                   int64_t n, int64_t k)
{
    if (c->quick && second == METHOD_BRUTE && check_power(n, k) > QUICK_MODULUS)
        return;
    mpz_t modulus, one, other;
    mpz_inits(one, other, NULL);
    mpz_init_set_si(modulus, n);
    curve E;
    check_init_curve(&E, coefficients);
    request r = {
        .question = q, .method = first, .curve = &E, .terms = c->terms, .n = modulus, .k = k};
    bool ok = method_run(one, &r, NULL, &c->job);
    r.method = second;
    ok = ok && method_run(other, &r, NULL, &c->job);
    check_agreement(c, ok && mpz_cmp(one, other) == 0, coefficients, n, k);
    curve_clear(&E);
    mpz_clears(modulus, one, other, NULL);
}

void check_term(checker *c, const char *name, pair arguments, int64_t third, int64_t expected)
{
    mpz_t x, y, z, value;
    mpz_init(value);
    mpz_init_set_si(x, arguments.A);
    mpz_init_set_si(y, arguments.B);
    mpz_init_set_si(z, third);
    evaluation e = {.scope = {.terms = c->terms}, .job = &c->job};
    const bool ok = term_evaluate_call(value, name,
                                       (const mpz_srcptr[]){x, y, third >= 0 ? z : NULL, NULL}, &e);
    check_agreement(c, ok && mpz_cmp_si(value, expected) == 0, arguments, third, 1);
    sizes_clear(&e.sizes);
    mpz_clears(x, y, z, value, NULL);
}
