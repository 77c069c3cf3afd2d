#include "group/order.h"

#include "arith/factor.h"
#include "arith/prime.h"
#include "arith/valuation.h"
#include "base/scratch.h"
#include "group/rational.h"
#include "group/residue_ring.h"
#include "trace/extension.h"

bool group_order_over(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j)
{
    if (!job_reserve(j, ROOM_FOR_DIGITS * (double)k * integer_log2(p) / 8, "the order") ||
        !extension_count(out, E, p, k, NULL, j))
        return false;
    /* On a singular curve the point at infinity makes up for the singular point. */
    if (curve_reduction(E, p) == REDUCTION_GOOD)
        mpz_add_ui(out, out, 1);
    return true;
}

/* Each smooth point mod p has p^(k−1) lifts mod p^k, so the order is n·∏ (order mod p)/p. */
bool group_order_mod(mpz_t out, const curve *E, const mpz_t n, integer_list hints, job *j)
{
    if (prime_is_word(n, j))
        return group_order_over(out, E, n, 1, j);
    factorization f;
    factorization_init(&f, n);
    mpz_t order, local;
    mpz_init_set(order, n);
    mpz_init(local);
    bool ok = factor_fully(&f, hints, j);
    for (size_t i = 0; ok && i < f.count; i++) {
        ok = group_order_over(local, E, f.factors[i].prime, 1, j);
        mpz_divexact(order, order, f.factors[i].prime);
        mpz_mul(order, order, local);
    }
    mpz_swap(out, order);
    mpz_clears(order, local, NULL);
    factorization_clear(&f);
    return ok;
}

bool group_point_order(mpz_t out, const group_law *G, const group_point *P, job *j)
{
    return (mpz_sgn(G->n) == 0 ? rational_point_order : residue_ring_point_order)(out, G, P, j);
}

bool group_logarithm(mpz_t out, const group_law *G, const group_point *Q, const group_point *P,
                     job *j)
{
    return (mpz_sgn(G->n) == 0 ? rational_logarithm : residue_ring_logarithm)(out, G, Q, P, j);
}
