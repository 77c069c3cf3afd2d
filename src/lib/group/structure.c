/* The smooth points of a singular curve are a cyclic group. Otherwise the group is Z/m × Z/n, where
   n divides both m and p − 1, so only the primes of gcd(size, p − 1) need to be looked at. */
#include "group/structure.h"

#include "arith/factor.h"
#include "group/generators.h"
#include "group/pairing.h"
#include "group/word_structure.h"
#include "trace/trace.h"

void structure_init(group_structure *s)
{
    s->count = 0;
    s->status = GENERATORS_MISSING;
    for (size_t i = 0; i < GROUP_MOST_FACTORS; i++) {
        mpz_init(s->orders[i]);
        group_point_init(&s->generators[i]);
    }
}

void structure_clear(group_structure *s)
{
    for (size_t i = 0; i < GROUP_MOST_FACTORS; i++) {
        mpz_clear(s->orders[i]);
        group_point_clear(&s->generators[i]);
    }
}

/* The power of l in the second factor. P is the point of the largest order l^a so far, and the
   search ends when it and another span all the points whose orders are powers of l. */
static int64_t second_exponent(const field_group *F, const mpz_t size, const mpz_t l)
{
    mpz_t others, order;
    mpz_inits(others, order, NULL);
    const int64_t e = (int64_t)mpz_remove(others, size, l);
    group_point P, Q;
    group_point_init(&P);
    group_point_init(&Q);
    int64_t a = e == 1 ? 1 : 0;
    for (uint64_t x = 0; a < e;) {
        field_next_point(&Q, F, &x);
        field_multiply(&Q, F, others, &Q);
        const int64_t b = field_order_exponent(F, l, &Q);
        if (b > a) {
            group_point_set(&P, &Q);
            mpz_pow_ui(order, l, (uint64_t)(a = b));
        } else if (2 * a >= e && a + pairing_index(F, l, order, &P, &Q) == e) {
            break;
        }
    }
    group_point_clear(&P);
    group_point_clear(&Q);
    mpz_clears(others, order, NULL);
    return e - a;
}

static bool second_by_pairings(mpz_t second, const curve *E, const mpz_t p, const mpz_t size,
                               job *j)
{
    field_group F;
    field_group_init_at(&F, E, p);
    mpz_t power;
    mpz_init(power);
    mpz_sub_ui(power, p, 1);
    mpz_gcd(power, power, size);
    factorization f;
    factorization_init(&f, power);
    const bool ok = field_announce(&F, "finding the group's structure", j) && factor_briefly(&f, j);
    if (!ok && j->failure.reason == REASON_UNFACTORED) {
        failure_prepend(&j->failure, "the structure depends on the primes that divide both p − 1 "
                                     "and the group's order, and ");
        failure_because(&j->failure, REASON_NONE);
    }
    mpz_set_ui(second, 1);
    for (size_t i = 0; ok && i < f.count; i++) {
        const mpz_srcptr l = f.factors[i].prime;
        mpz_pow_ui(power, l, (uint64_t)second_exponent(&F, size, l));
        mpz_mul(second, second, power);
    }
    factorization_clear(&f);
    mpz_clear(power);
    field_group_clear(&F);
    return ok;
}

static bool find_second(mpz_t second, const curve *E, const mpz_t p, const mpz_t size, job *j)
{
    const uint64_t word = mpz_get_ui(p);
    if (mpz_fits_ulong_p(p) && mpz_fits_ulong_p(size) && word >= 5) {
        mpz_set_ui(second, word_second_order(mpz_fdiv_ui(E->A, word), mpz_fdiv_ui(E->B, word), word,
                                             mpz_get_ui(size)));
        if (mpz_sgn(second) != 0)
            return true;
    }
    return second_by_pairings(second, E, p, size, j);
}

bool structure_find(group_structure *out, const curve *E, const mpz_t p, structure_detail detail,
                    job *j)
{
    mpz_ptr first = out->orders[0], second = out->orders[1];
    if (!trace_at(first, E, p, j))
        return false;
    const bool is_good = curve_reduction(E, p) == REDUCTION_GOOD;
    mpz_sub(first, p, first);
    mpz_add_ui(first, first, is_good);
    mpz_set_ui(second, 1);
    if (is_good && !find_second(second, E, p, first, j))
        return false;
    mpz_divexact(first, first, second);
    out->count = mpz_cmp_ui(second, 1) > 0 ? 2 : mpz_cmp_ui(first, 1) > 0 ? 1 : 0;
    out->status = GENERATORS_MISSING;
    if (detail == STRUCTURE_ORDERS)
        return true;
    field_group F;
    field_group_init_at(&F, E, p);
    const bool ok = generators_find(out, &F, j);
    field_group_clear(&F);
    return ok;
}
