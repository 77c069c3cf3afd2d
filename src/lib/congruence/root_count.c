#include "congruence/root_count.h"

#include <stdlib.h>

#include "arith/factor.h"
#include "base/bounds.h"

enum { COMBINED_LIMBS = 1 << 16, TOLD_FACTORS = 20, EXAMPLE_BITS = 1024 };

static int compare_classes(const void *left, const void *right)
{
    const residue_class *a = left;
    const residue_class *b = right;
    const int by_modulus = mpz_cmp(a->modulus, b->modulus);
    return by_modulus != 0 ? by_modulus : mpz_cmp(a->residue, b->residue);
}

static residue_class intersect(pool *into, const residue_class *a, const root_class *b)
{
    if (b->exponent == 0)
        return *a;
    if (mpz_cmp_ui(a->modulus, 1) == 0)
        return (residue_class){b->residue, b->modulus};
    mpz_t x, z;
    mpz_inits(x, z, NULL);
    mpz_invert(z, a->modulus, b->modulus);
    mpz_sub(x, b->residue, a->residue);
    mpz_mul(z, z, x);
    mpz_mod(z, z, b->modulus);
    mpz_set(x, a->residue);
    mpz_addmul(x, z, a->modulus);
    mpz_mul(z, a->modulus, b->modulus);
    const residue_class both = {pool_integer(into, x), pool_integer(into, z)};
    mpz_clears(x, z, NULL);
    return both;
}

static bool combine(root_count *out, pool *into, const mpz_t n, job *j)
{
    double classes = 1;
    EACH (local_roots, at, out->factors)
        classes *= (double)at->classes.count;
    const double limbs = classes * (double)mpz_size(n) * (double)out->factors.count;
    out->is_listed = mpz_sgn(out->count) == 0 || out->factors.count == 1 ||
                     (classes <= BOUND_ROOT_CLASSES && limbs <= COMBINED_LIMBS);
    if (!out->is_listed || mpz_sgn(out->count) == 0)
        return true;
    if (out->factors.count > 1 && !job_note_work(j, "finding roots", 8 * limbs / COMBINED_LIMBS))
        return false;
    LIST_ADD(into, out->classes, (residue_class){pool_word(into, 0), pool_word(into, 1)});
    EACH (local_roots, at, out->factors) {
        const root_count before = *out;
        out->classes.items = NULL;
        out->classes.count = 0;
        EACH (residue_class, a, before.classes)
            EACH (root_class, b, at->classes)
                LIST_ADD(into, out->classes, intersect(into, a, b));
    }
    qsort(out->classes.items, out->classes.count, sizeof(residue_class), compare_classes);
    return true;
}

static void record_factors(step_log *why, const factorization *f, const mpz_t n)
{
    step *s = step_add(why, STEP_ROOT_FACTORS, NULL, 0);
    s->as.factors.modulus = step_keep(why, n);
    for (size_t i = 0; i < f->count; i++)
        LIST_ADD(why->pool, s->as.factors.powers,
                 (amount_form){pool_word(why->pool, 1), step_keep(why, f->factors[i].prime),
                               f->factors[i].exponent});
}

/* It takes the first class at one prime and the last at the others. The same choice at all of them
   would often give a root that is plain to see, such as 1 or −1. */
static mpz_srcptr example_root(pool *into, const root_count *found)
{
    residue_class so_far = {pool_word(into, 0), pool_word(into, 1)};
    mpz_t power;
    mpz_init(power);
    EACH (local_roots, at, found->factors) {
        const size_t chosen = at == found->factors.items ? 0 : at->classes.count - 1;
        mpz_pow_ui(power, at->p, (uint64_t)at->k);
        so_far = intersect(
            into, &so_far,
            &(root_class){at->classes.items[chosen].residue, pool_integer(into, power), at->k});
    }
    mpz_clear(power);
    return so_far.residue;
}

static void record_product(step_log *why, const root_count *found, const mpz_t n)
{
    step *s = step_add(why, STEP_ROOT_PRODUCT, NULL, 0);
    s->as.product.value = step_keep(why, found->count);
    if (mpz_sgn(found->count) != 0 && found->factors.count <= TOLD_FACTORS &&
        mpz_sizeinbase(n, 2) <= EXAMPLE_BITS)
        s->as.product.root = step_keep(why, example_root(why->pool, found));
    EACH (local_roots, at, found->factors)
        LIST_ADD(why->pool, s->as.product.parts, step_keep(why, at->count));
}

bool root_count_find(root_count *out, pool *into, integer_list f, const mpz_t n, integer_list hints,
                     step_log *why, job *j)
{
    *out = (root_count){0};
    factorization primes;
    factorization_init(&primes, n);
    bool ok = factor_fully(&primes, hints, j);
    if (ok && why != NULL && primes.count != 1)
        record_factors(why, &primes, n);
    long_product product;
    product_start(&product);
    for (size_t i = 0; ok && i < primes.count; i++) {
        local_roots at = {pool_integer(into, primes.factors[i].prime), primes.factors[i].exponent,
                          .count = NULL};
        ok = root_descent(&at, into, f, why != NULL, i < TOLD_FACTORS ? why : NULL, j);
        if (ok) {
            product_include(&product, at.count);
            LIST_ADD(into, out->factors, at);
        }
    }
    mpz_t count;
    mpz_init(count);
    product_finish(count, &product);
    out->count = pool_integer(into, count);
    mpz_clear(count);
    if (ok && why != NULL && primes.count > 1)
        record_product(why, out, n);
    factorization_clear(&primes);
    return ok && (why == NULL || combine(out, into, n, j));
}
