#include "group/prime_field.h"

#include "arith/factor.h"
#include "base/bounds.h"
#include "group/logarithm.h"
#include "group/pairing.h"
#include "group/search.h"

/* Past a word, a logarithm below this is looked for before the points are even counted. */
enum { FIRST_SEARCH = 1 << 16 };

/* The order of a point. Its factors are those of the group's, and some have the exponent 0. */
typedef struct {
    mpz_t n;
    factorization primes;
} point_order;

static void power_of(mpz_t out, const prime_factor *l)
{
    mpz_pow_ui(out, l->prime, (uint64_t)l->exponent);
}

/* Lowers a multiple of P's order to that order. The factors must be all of the multiple's. */
static void lower(point_order *o, const field_group *F, const group_point *P)
{
    mpz_t power;
    mpz_init(power);
    group_point R;
    group_point_init(&R);
    for (size_t i = 0; i < o->primes.count; i++) {
        prime_factor *l = &o->primes.factors[i];
        power_of(power, l);
        mpz_divexact(o->n, o->n, power);
        field_multiply(&R, F, o->n, P);
        l->exponent = field_order_exponent(F, l->prime, &R);
        power_of(power, l);
        mpz_mul(o->n, o->n, power);
    }
    group_point_clear(&R);
    mpz_clear(power);
}

/* The hard factors of the group's order are looked for only if P has any of them. */
static bool find_order(point_order *o, const field_group *F, const group_point *P, job *j)
{
    mpz_init_set_ui(o->n, 1);
    const bool is_counted =
        P->is_zero || (field_size(o->n, F, j) && field_announce(F, "finding an order", j));
    factorization_init(&o->primes, is_counted ? o->n : F->p);
    if (!is_counted)
        return false;
    factor_quickly(&o->primes);
    if (mpz_cmp_ui(o->primes.rest, 1) > 0) {
        mpz_divexact(o->n, o->n, o->primes.rest);
        if (!field_kills(F, o->n, P)) {
            mpz_mul(o->n, o->n, o->primes.rest);
            if (!factor_briefly(&o->primes, j)) {
                if (j->failure.reason == REASON_UNFACTORED)
                    failure_prepend(&j->failure, "the order of this point depends on the prime "
                                                 "factors of the group's order, and ");
                return failure_because(&j->failure, REASON_NONE); /* no hint can be given */
            }
        }
    }
    lower(o, F, P);
    return true;
}

static void point_order_clear(point_order *o)
{
    factorization_clear(&o->primes);
    mpz_clear(o->n);
}

bool prime_field_point_order(mpz_t out, const group_law *G, const group_point *P, job *j)
{
    field_group F;
    field_group_init(&F, G);
    bool ok = true;
    if (F.reduction == REDUCTION_CUSP && !P->is_zero) {
        mpz_set(out, F.p);
    } else {
        point_order o;
        ok = find_order(&o, &F, P, j);
        mpz_swap(out, o.n);
        point_order_clear(&o);
    }
    field_group_clear(&F);
    return ok;
}

/* The short equation is Y² = X³, and X/Y takes its group to the sums modulo p. */
static void divide_at_cusp(mpz_t out, const field_group *F, const group_point *Q,
                           const group_point *P)
{
    mpz_t X, Y, divisor;
    mpz_inits(X, Y, divisor, NULL);
    field_shorten(divisor, out, F, P);
    field_shorten(X, Y, F, Q);
    mpz_mul(divisor, divisor, Y);
    mpz_invert(divisor, divisor, F->p);
    mpz_mul(out, out, X);
    mpz_mul(out, out, divisor);
    mpz_mod(out, out, F->p);
    mpz_clears(X, Y, divisor, NULL);
}

/* The parts of the two points whose orders are powers of one prime. */
typedef struct {
    group_point base, target;
    mpz_t order; /* of the base */
} component;

static void component_init(component *c, const field_group *F, const group_point *Q,
                           const group_point *P, const point_order *o, const prime_factor *l)
{
    group_point_init(&c->base);
    group_point_init(&c->target);
    mpz_t others;
    mpz_inits(c->order, others, NULL);
    power_of(c->order, l);
    mpz_divexact(others, o->n, c->order);
    field_multiply(&c->base, F, others, P);
    field_multiply(&c->target, F, others, Q);
    mpz_clear(others);
}

static void component_clear(component *c)
{
    group_point_clear(&c->base);
    group_point_clear(&c->target);
    mpz_clear(c->order);
}

/* Two independent points of order l need good reduction, and the l-th roots of unity. */
static bool check_multiple(const field_group *F, const group_point *Q, const group_point *P,
                           const point_order *o, failure *f)
{
    if (!field_kills(F, o->n, Q))
        return FAIL(f, FAILURE_DOMAIN,
                    "there is no logarithm: the base has order %s, and the order of the first "
                    "point does not divide that, so it is not a multiple of the base",
                    brief(o->n).text);
    mpz_t units;
    mpz_init(units);
    mpz_sub_ui(units, F->p, 1);
    bool is_multiple = true;
    for (size_t i = 0; is_multiple && i < o->primes.count; i++) {
        const prime_factor *l = &o->primes.factors[i];
        if (F->reduction != REDUCTION_GOOD || l->exponent == 0 || !mpz_divisible_p(units, l->prime))
            continue;
        component c;
        component_init(&c, F, Q, P, o, l);
        is_multiple = pairing_index(F, l->prime, c.order, &c.base, &c.target) == 0;
        component_clear(&c);
    }
    mpz_clear(units);
    return is_multiple ||
           FAIL(f, FAILURE_DOMAIN,
                "there is no logarithm: the group is not cyclic, and the first point is not among "
                "the %s multiples of the base",
                brief(o->n).text);
}

/* The logarithm is `residue` modulo `modulus`. */
typedef struct {
    mpz_t residue, modulus;
} congruence;

static bool refine(congruence *known, const field_group *F, const component *c,
                   const prime_factor *l, job *j)
{
    mpz_t part, inverse;
    mpz_inits(part, inverse, NULL);
    const bool ok =
        logarithm_in_prime_power(part, F, &c->target, &c->base, l->prime, l->exponent, j);
    mpz_invert(inverse, known->modulus, c->order);
    mpz_sub(part, part, known->residue);
    mpz_mul(part, part, inverse);
    mpz_mod(part, part, c->order);
    mpz_addmul(known->residue, known->modulus, part);
    mpz_mul(known->modulus, known->modulus, c->order);
    mpz_clears(part, inverse, NULL);
    return ok;
}

/* The last resort. If the order n of P is known, it also looks a little below that. */
static bool search_near_zero(mpz_t out, bool *is_found, const field_group *F, const group_point *Q,
                             const group_point *P, mpz_srcptr n, job *j)
{
    const bool is_long = mpz_sizeinbase(F->p, 2) > BOUND_SEA_BITS; /* and so each sum is slow */
    const uint64_t reach = is_long ? FIRST_SEARCH : UINT64_C(1) << BOUND_SMALL_LOG_BITS;
    const uint64_t below = n != NULL ? reach / 4 : 0;
    mpz_t shift;
    mpz_init_set_si(shift, -(int64_t)below);
    group_point R;
    group_point_init(&R);
    field_take_away(&R, F, Q, shift, P);
    const bool ok = search_by_steps(out, is_found, F, &R, P, below + reach, j);
    mpz_add(out, out, shift);
    if (n != NULL)
        mpz_mod(out, out, n);
    group_point_clear(&R);
    mpz_clear(shift);
    return ok;
}

/* The largest prime of the order if it is past the limit, or NULL. */
static mpz_srcptr obstacle(const field_group *F, const point_order *o)
{
    for (size_t i = o->primes.count; i-- > 0;)
        if (o->primes.factors[i].exponent > 0 &&
            mpz_sizeinbase(o->primes.factors[i].prime, 2) > logarithm_limit(F))
            return o->primes.factors[i].prime;
    return NULL;
}

static bool pohlig_hellman(mpz_t out, const field_group *F, const group_point *Q,
                           const group_point *P, const point_order *o, job *j)
{
    congruence known;
    mpz_init(known.residue);
    mpz_init_set_ui(known.modulus, 1);
    group_point R;
    group_point_init(&R);
    bool ok = true;
    for (size_t i = 0; ok && i < o->primes.count; i++) {
        const prime_factor *l = &o->primes.factors[i];
        if (l->exponent == 0)
            continue;
        component c;
        component_init(&c, F, Q, P, o, l);
        ok = refine(&known, F, &c, l, j);
        component_clear(&c);
        field_take_away(&R, F, Q, known.residue, P);
        if (R.is_zero)
            break;
    }
    mpz_swap(out, known.residue);
    group_point_clear(&R);
    mpz_clears(known.residue, known.modulus, NULL);
    return ok;
}

static bool find_logarithm(mpz_t out, const field_group *F, const group_point *Q,
                           const group_point *P, job *j)
{
    point_order o;
    const bool has_order = find_order(&o, F, P, j);
    bool ok = has_order && check_multiple(F, Q, P, &o, &j->failure);
    const mpz_srcptr l = ok ? obstacle(F, &o) : NULL;
    if (l != NULL)
        ok = FAIL(&j->failure, FAILURE_LIMIT,
                  "this logarithm is too hard: the order of the base has a prime factor of %zu "
                  "bits, so a search would take about 2^%zu steps; the limit is %zu bits",
                  mpz_sizeinbase(l, 2), mpz_sizeinbase(l, 2) / 2, logarithm_limit(F));
    if (ok) {
        ok = pohlig_hellman(out, F, Q, P, &o, j);
    } else if (j->failure.kind == FAILURE_LIMIT) {
        bool is_found = false;
        ok = search_near_zero(out, &is_found, F, Q, P, has_order ? o.n : NULL, j) && is_found;
        if (ok)
            j->failure = (failure){0};
    }
    point_order_clear(&o);
    return ok;
}

bool prime_field_logarithm(mpz_t out, const group_law *G, const group_point *Q,
                           const group_point *P, job *j)
{
    mpz_set_ui(out, 0);
    if (Q->is_zero)
        return true;
    field_group F;
    field_group_init(&F, G);
    bool ok = true;
    if (F.reduction == REDUCTION_CUSP && !P->is_zero && mpz_cmp_ui(F.p, 3) > 0) {
        divide_at_cusp(out, &F, Q, P);
    } else {
        bool is_found = false;
        ok =
            (mpz_fits_ulong_p(F.p) || search_by_steps(out, &is_found, &F, Q, P, FIRST_SEARCH, j)) &&
            (is_found || find_logarithm(out, &F, Q, P, j));
    }
    field_group_clear(&F);
    return ok;
}
