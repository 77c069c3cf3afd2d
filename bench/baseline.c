#include "baseline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "base/memory.h"
#include "base/text.h"

enum { A = 2, B = 3, ORDERS = 7 };

/* G_r(q, t) for q = 2^bits and r < count, each from the earlier ones by summing by parts. */
static void progressions(mpz_t *G, size_t count, unsigned long bits, unsigned long t)
{
    mpz_t divisor, weight;
    mpz_inits(divisor, weight, NULL);
    mpz_setbit(divisor, bits);
    mpz_sub_ui(divisor, divisor, 1);
    for (size_t r = 0; r < count; r++) {
        mpz_init(G[r]);
        mpz_ui_pow_ui(G[r], t, r);
        mpz_mul_2exp(G[r], G[r], bits * (t + 1));
        (r % 2 == 0 ? mpz_sub_ui : mpz_add_ui)(G[r], G[r], 1);
        for (size_t i = 0; i < r; i++) {
            mpz_bin_uiui(weight, r, i);
            ((r - i) % 2 == 0 ? mpz_addmul : mpz_submul)(G[r], G[i], weight);
        }
        mpz_divexact(G[r], G[r], divisor);
    }
    mpz_clears(divisor, weight, NULL);
}

/* C[k] is the sum of the products whose last factor is G_k, with that factor if `Z` has it. */
static void sum_products(mpz_t C[3], long n, mpz_t *Z)
{
    const long m = n * n * n - B;
    const long monomials[][4] = {
        {1, 0, 4, 0},         {m * m, 0, 0, 0},      {1, 6, 0, 0},          {(long)A * A, 2, 0, 0},
        {n * n, 0, 0, 2},     {2 * m, 0, 2, 0},      {2L * A, 4, 0, 0},     {2 * n, 3, 0, 1},
        {n * 2 * A, 1, 0, 1}, {-2, 3, 2, 0},         {-2L * A, 1, 2, 0},    {-2 * n, 0, 2, 1},
        {-2 * m, 3, 0, 0},    {m * -2 * A, 1, 0, 0}, {-2 * m * n, 0, 0, 1}, {0, 0, 0, 0}};
    const unsigned long w = (unsigned long)n + 12;
    mpz_t X[ORDERS], Y[ORDERS], S;
    mpz_inits(C[0], C[1], C[2], S, NULL);
    progressions(X, ORDERS, 2 * w, (unsigned long)n - 1);
    progressions(Y, 5, 2 * w * (unsigned long)n, (unsigned long)n - 1);
    for (size_t i = 0; i < LENGTH_OF(monomials); i++) {
        const long *term = monomials[i];
        mpz_mul(S, X[term[1]], Y[term[2]]);
        if (Z != NULL)
            mpz_mul(S, S, Z[term[3]]);
        if (term[0] == 0) { /* (2^w + 1)·S(0,0,0) */
            mpz_add(C[0], C[0], S);
            mpz_mul_2exp(S, S, w);
        } else {
            mpz_mul_si(S, S, -term[0]);
        }
        mpz_add(C[term[3]], C[term[3]], S);
    }
    for (size_t k = 0; k < 3; k++) {
        mpz_mul_2exp(S, C[k], w);
        mpz_sub(C[k], S, C[k]);
    }
}

static long count_by_weight(long n, bool by_slabs)
{
    const long T = n * n + n + 1;
    unsigned long weight = 0;
    mpz_t C[3], Z[3];
    if (!by_slabs)
        progressions(Z, 3, (unsigned long)(2 * (n + 12) * n * n), (unsigned long)T - 1);
    sum_products(C, n, by_slabs ? NULL : Z);
    mpz_add(C[1], C[1], C[2]);
    mpz_mul_2exp(C[2], C[2], 1);
    for (long z = 0; by_slabs && z < T; z++) {
        weight += mpz_popcount(C[0]);
        mpz_add(C[0], C[0], C[1]);
        mpz_add(C[1], C[1], C[2]);
    }
    if (!by_slabs) {
        mpz_add(C[0], C[0], C[1]);
        weight = mpz_popcount(C[0]);
    }
    return (long)weight / (n + 12) - n * n * T;
}

static long trace_by_power(unsigned long p)
{
    const unsigned long w = p * p;
    mpz_t power;
    mpz_init_set_ui(power, A);
    mpz_mul_2exp(power, power, w);
    mpz_add_ui(power, power, B);
    mpz_setbit(power, 3 * w);
    mpz_pow_ui(power, power, p / 2);
    mpz_tdiv_q_2exp(power, power, w * (p - 1));
    mpz_tdiv_r_2exp(power, power, w);
    const unsigned long r = mpz_fdiv_ui(power, p);
    mpz_clear(power);
    return (long)r - (r * r > 4 * p ? (long)p : 0);
}

bool baseline_run(const char *request)
{
    const long n = strtol(request + strcspn(request, " "), NULL, 10);
    if (starts_with(request, "power"))
        return printf("%ld\n", trace_by_power((unsigned long)n)) > 0;
    if (!starts_with(request, "print"))
        return printf("%ld\n", count_by_weight(n, starts_with(request, "slabs"))) > 0;

    /* y² = x³ − 75x + 875 has 19·5^(k−1) solutions, so the outputs can be compared. */
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 5, (unsigned long)n - 1);
    mpz_mul_ui(power, power, 19);
    const bool ok = gmp_printf("%Zd\n", power) > 0;
    mpz_clear(power);
    return ok;
}
