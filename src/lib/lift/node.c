/* Theorem 11: the count modulo p^k at a node. */
#include "arith/valuation.h"
#include "lift/lift.h"

/* x³ + Ax + B ≡ (x − ρ)²(x + 2ρ), with ρ = −3B/2A. */
static void record_node(derivation *d, const curve *E, int eta, int64_t m)
{
    mpz_t rho, other;
    mpz_inits(rho, other, NULL);
    mpz_mul_si(rho, E->A, -2);
    mpz_invert(rho, rho, d->p);
    mpz_mul(rho, rho, E->B);
    mpz_mul_ui(rho, rho, 3);
    mpz_mod(rho, rho, d->p);

    step *s = derivation_step(d, STEP_NODE);
    mpz_mul_si(other, rho, -2);
    mpz_mod(other, other, d->p);
    s->as.node.double_root = derivation_keep(d, rho);
    s->as.node.simple_root = derivation_keep(d, other);
    s->as.node.m = m;

    s = derivation_step(d, eta > 0 ? STEP_SPLIT : STEP_NONSPLIT);
    mpz_mul_ui(other, rho, 3);
    mpz_mod(other, other, d->p);
    s->as.tangents.double_root = derivation_keep(d, rho);
    s->as.tangents.slope_squared = derivation_keep(d, other);
    s->as.tangents.eta = eta;
    mpz_sub_ui(other, d->p, eta > 0 ? 2 : 0);
    s->as.tangents.smooth = derivation_keep(d, other);
    mpz_clears(rho, other, NULL);
}

static step_kind case_of(int eta, int64_t k, int64_t m)
{
    if (eta > 0)
        return k <= m ? STEP_SPLIT_SHALLOW : STEP_SPLIT_DEEP;
    return k <= m ? STEP_NONSPLIT_SHALLOW : m % 2 == 1 ? STEP_NONSPLIT_ODD : STEP_NONSPLIT_EVEN;
}

void lift_node(derivation *d, const curve *E)
{
    const int eta = curve_reduction(E, d->p) == REDUCTION_SPLIT_NODE ? 1 : -1;
    const int64_t m = valuation(E->discriminant, d->p);
    const int64_t k = d->k;
    if (d->why != NULL)
        record_node(d, E, eta, m);

    mpz_t c;
    mpz_init(c);
    mpz_sub_ui(c, d->p, eta > 0 ? 2 : 0);
    lift_smooth(d, c);

    const step_kind kind = case_of(eta, k, m);
    step *s = derivation_step(d, k == 1 ? STEP_SINGULAR_POINT : kind);
    s->as.depth.m = m;
    if (eta > 0) {
        mpz_sub_ui(c, d->p, 1);
        mpz_mul_si(c, c, valuation_min(k, m) - 1);
        mpz_add_ui(c, c, k <= m);
        derivation_add(d, s, c, k - 1);
    } else if (kind == STEP_NONSPLIT_EVEN) {
        mpz_add_ui(c, d->p, 1);
        derivation_add(d, s, c, k - 1);
    } else {
        derivation_add_si(d, s, kind == STEP_NONSPLIT_SHALLOW, k / 2 * 2);
    }
    mpz_clear(c);
}
