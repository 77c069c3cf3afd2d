/* Mod p^k the points that are at infinity mod p form the formal group. If such a point R has depth
   v, then X(tR) ≡ t·X(R) mod p^(2v), so orders and logarithms there need no search. */
#include "group/residue_ring.h"

#include "arith/factor.h"
#include "arith/valuation.h"
#include "group/prime_field.h"
#include "group/projective.h"

/* A question about P and Q modulo one prime power of n, and modulo its prime. */
typedef struct {
    group_law field;
    group_point P, Q;
    projective_curve ring;
    projective_point lifted_P, lifted_Q;
} local_question;

static void reduction_init(group_point *out, const group_point *P, const mpz_t p)
{
    group_point_init(out);
    out->is_zero = P->is_zero;
    mpz_mod(mpq_numref(out->x), mpq_numref(P->x), p);
    mpz_mod(mpq_numref(out->y), mpq_numref(P->y), p);
}

static void question_init(local_question *at, const group_law *G, const prime_factor *factor,
                          const group_point *Q, const group_point *P)
{
    law_init(&at->field, (const mpq_srcptr[]){G->a[0], G->a[1], G->a[2], G->a[3], G->a[4]},
             factor->prime);
    reduction_init(&at->P, P, factor->prime);
    reduction_init(&at->Q, Q, factor->prime);
    projective_curve_init(&at->ring, G, factor->prime, factor->exponent);
    projective_point_init(&at->lifted_P, &at->ring, P);
    projective_point_init(&at->lifted_Q, &at->ring, Q);
}

static void question_clear(local_question *at)
{
    law_clear(&at->field);
    group_point_clear(&at->P);
    group_point_clear(&at->Q);
    projective_curve_clear(&at->ring);
    projective_point_clear(&at->lifted_P);
    projective_point_clear(&at->lifted_Q);
}

/* A point does not keep how its modulus was typed, so factors cannot be given as a product. */
static bool factor_modulus(factorization *f, job *j)
{
    if (factor_fully(f, (integer_list){0}, j))
        return true;
    if (j->failure.reason != REASON_UNFACTORED)
        return false;
    failure_append(&j->failure, "; if you know its primes, take the point mod each of them");
    return failure_because(&j->failure, REASON_NONE);
}

static bool local_order(mpz_t out, local_question *at, job *j)
{
    const projective_curve *C = &at->ring;
    projective_point *R = &at->lifted_P;
    if (!prime_field_point_order(out, &at->field, &at->P, j))
        return false;
    if (C->k == 1)
        return true;
    if (!projective_multiply(R, C, out, R, j))
        return false;
    /* Multiplying by p adds just 1 to the depth, except that doubling may add more to depth 1. */
    if (mpz_cmp_ui(C->p, 2) == 0 && projective_depth(C, R) == 1) {
        projective_add(R, C, R, R);
        mpz_mul_2exp(out, out, 1);
    }
    valuation_shift(out, out, C->p, C->k - projective_depth(C, R));
    return true;
}

bool residue_ring_point_order(mpz_t out, const group_law *G, const group_point *P, job *j)
{
    factorization f;
    factorization_init(&f, G->n);
    mpz_t local;
    mpz_init(local);
    mpz_set_ui(out, 1);
    bool ok = P->is_zero || factor_modulus(&f, j);
    for (size_t i = 0; ok && i < f.count; i++) {
        local_question at;
        question_init(&at, G, &f.factors[i], P, P);
        ok = local_order(local, &at, j);
        mpz_lcm(out, out, local);
        question_clear(&at);
    }
    mpz_clear(local);
    factorization_clear(&f);
    return ok;
}

/* The integers ≡ residue (mod modulus), with 0 <= residue < modulus. */
typedef struct {
    mpz_t residue, modulus;
} progression;

static void progression_init(progression *s)
{
    mpz_init(s->residue);
    mpz_init_set_ui(s->modulus, 1);
}

static void progression_clear(progression *s)
{
    mpz_clears(s->residue, s->modulus, NULL);
}

/* The Chinese remainder theorem, for moduli that may share factors. */
static bool intersect(progression *s, const progression *other, const mpz_t q, failure *f)
{
    mpz_t common, inverse, gap;
    mpz_inits(common, inverse, gap, NULL);
    mpz_gcdext(common, inverse, NULL, s->modulus, other->modulus);
    mpz_sub(gap, other->residue, s->residue);
    const bool ok = mpz_divisible_p(gap, common) != 0;
    if (ok) {
        mpz_divexact(s->modulus, s->modulus, common);
        mpz_mul(gap, gap, inverse);
        mpz_addmul(s->residue, gap, s->modulus);
        mpz_mul(s->modulus, s->modulus, other->modulus);
        mpz_mod(s->residue, s->residue, s->modulus);
    } else {
        failure_set(f, FAILURE_DOMAIN,
                    "there is no logarithm: mod %s it would have to "
                    "be %s (mod %s), but the smaller primes of the modulus need %s (mod %s)",
                    brief(q).text, brief(other->residue).text, brief(other->modulus).text,
                    brief(s->residue).text, brief(s->modulus).text);
    }
    mpz_clears(common, inverse, gap, NULL);
    return ok;
}

/* Takes digit·R from Q, and makes R its multiple by the base. */
static bool peel(projective_point *Q, projective_point *R, const projective_curve *C,
                 const mpz_t digit, const mpz_t base, job *j)
{
    projective_point part;
    projective_point_init(&part, C, &(group_point){.is_zero = true});
    const bool ok =
        projective_multiply(&part, C, digit, R, j) && projective_multiply(R, C, base, R, j);
    projective_negate(&part, C, &part);
    projective_add(Q, C, Q, &part);
    projective_point_clear(&part);
    return ok;
}

/* From the multipliers that serve mod p to those that serve mod p^k. Each round reads off as many
   digits as R is deep, and doubles that depth. */
static bool lift_logarithm(progression *s, local_question *at, job *j)
{
    const projective_curve *C = &at->ring;
    projective_point *Q = &at->lifted_Q, *R = &at->lifted_P;
    mpz_t digit, base, unit;
    mpz_inits(digit, base, unit, NULL);
    bool ok = peel(Q, R, C, s->residue, s->modulus, j);
    for (bool is_last = false; ok && !is_last;) {
        const int64_t v = projective_depth(C, R), reached = projective_depth(C, Q);
        if (reached < v)
            ok = FAIL(&j->failure, FAILURE_DOMAIN,
                      "there is no logarithm: the first point is a multiple of the base mod %s, "
                      "but not mod %s",
                      brief_power(C->p, (uint64_t)reached).text,
                      brief_power(C->p, (uint64_t)reached + 1).text);
        if (!ok || v == C->k)
            break;
        is_last = 2 * v >= C->k;
        mpz_pow_ui(base, C->p, (uint64_t)valuation_min(v, C->k - v));
        valuation_shift(unit, R->at[AXIS_X], C->p, -v);
        valuation_shift(digit, Q->at[AXIS_X], C->p, -v);
        mpz_invert(unit, unit, base);
        mpz_mul(digit, digit, unit);
        mpz_mod(digit, digit, base);
        mpz_addmul(s->residue, digit, s->modulus);
        mpz_mul(s->modulus, s->modulus, base);
        ok = is_last || peel(Q, R, C, digit, base, j);
    }
    mpz_clears(digit, base, unit, NULL);
    return ok;
}

/* Keeps those of the multipliers that serve modulo this prime power too. */
static bool narrow(progression *s, local_question *at, job *j)
{
    progression local;
    progression_init(&local);
    bool ok = prime_field_logarithm(local.residue, &at->field, &at->Q, &at->P, j) &&
              prime_field_point_order(local.modulus, &at->field, &at->P, j);
    if (!ok && j->failure.kind == FAILURE_DOMAIN)
        failure_prepend(&j->failure, "even mod %s ", brief(at->ring.p).text);
    ok = ok && (at->ring.k == 1 || lift_logarithm(&local, at, j)) &&
         intersect(s, &local, at->ring.q, &j->failure);
    progression_clear(&local);
    return ok;
}

bool residue_ring_logarithm(mpz_t out, const group_law *G, const group_point *Q,
                            const group_point *P, job *j)
{
    factorization f;
    factorization_init(&f, G->n);
    progression s;
    progression_init(&s);
    bool ok = Q->is_zero || factor_modulus(&f, j);
    if (ok && f.count == 1 && f.factors[0].exponent == 1) {
        ok = prime_field_logarithm(s.residue, G, Q, P, j);
    } else {
        for (size_t i = 0; ok && i < f.count; i++) {
            local_question at;
            question_init(&at, G, &f.factors[i], Q, P);
            ok = narrow(&s, &at, j);
            question_clear(&at);
        }
    }
    mpz_swap(out, s.residue);
    progression_clear(&s);
    factorization_clear(&f);
    return ok;
}
