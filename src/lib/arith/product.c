#include "arith/product.h"

#include <stdbool.h>

#include "base/memory.h"

/* So many primes are tried against one remainder, and a number of so many limbs needs no tree. */
enum { RUN = 32, SHORT_LIMBS = 64 };

void product_start(long_product *product)
{
    product->count = 0;
}

/* Each part stays more than twice as long as the next, so there is room for all of them. */
void product_include(long_product *product, const mpz_t factor)
{
    mpz_t *parts = product->parts;
    size_t last = product->count;
    mpz_init_set(parts[last], factor);
    for (; last > 0 && mpz_size(parts[last - 1]) <= 2 * mpz_size(parts[last]); last--) {
        mpz_mul(parts[last - 1], parts[last - 1], parts[last]);
        mpz_clear(parts[last]);
    }
    product->count = last + 1;
}

void product_finish(mpz_t out, long_product *product)
{
    mpz_set_ui(out, 1);
    for (; product->count > 0; product->count--) {
        mpz_mul(out, out, product->parts[product->count - 1]);
        mpz_clear(product->parts[product->count - 1]);
    }
}

/* A tree of `count` leaves has the nodes 1 to 2·count − 1. The children of node i are 2i and
   2i + 1, and the leaves start at `count`. */
static mpz_t *tree_new(size_t count)
{
    mpz_t *tree = memory_new(2 * count, sizeof *tree);
    for (size_t i = 1; i < 2 * count; i++)
        mpz_init(tree[i]);
    return tree;
}

static void tree_free(mpz_t *tree, size_t count)
{
    for (size_t i = 1; i < 2 * count; i++)
        mpz_clear(tree[i]);
    free(tree);
}

/* Replaces each leaf by the remainder of n modulo it. */
static void tree_reduce(mpz_t *tree, size_t count, const mpz_t n)
{
    for (size_t i = count - 1; i > 0; i--)
        mpz_mul(tree[i], tree[2 * i], tree[2 * i + 1]);
    mpz_tdiv_r(tree[1], n, tree[1]);
    for (size_t i = 2; i < 2 * count; i++) {
        mpz_tdiv_r(tree[i], tree[i / 2], tree[i]);
        if (i % 2 == 1) { /* the parent's room is not needed again */
            mpz_clear(tree[i / 2]);
            mpz_init(tree[i / 2]);
        }
    }
}

size_t product_keep_divisors(uint64_t *primes, size_t count, const mpz_t n)
{
    const size_t runs = mpz_size(n) > SHORT_LIMBS ? (count + RUN - 1) / RUN : 0;
    mpz_t *tree = runs > 0 ? tree_new(runs) : NULL;
    for (size_t i = 0; tree != NULL && i < count; i++) {
        mpz_ptr leaf = tree[runs + i / RUN];
        if (i % RUN == 0)
            mpz_set_ui(leaf, 1);
        mpz_mul_ui(leaf, leaf, primes[i]);
    }
    if (tree != NULL)
        tree_reduce(tree, runs, n);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (mpz_divisible_ui_p(tree != NULL ? tree[runs + i / RUN] : n, primes[i]))
            primes[kept++] = primes[i];
    tree_free(tree, runs);
    return kept;
}

/* Takes out each prime up to `most` times. Where p^most does not divide n, the remainder has as
   many factors p as n, and the prime is finished. Keeps the others, and returns their number. */
static size_t remove_up_to(mpz_t n, prime_factor **open, size_t count, uint64_t most)
{
    mpz_t *tree = tree_new(count);
    for (size_t i = 0; i < count; i++)
        mpz_pow_ui(tree[count + i], open[i]->prime, most);
    tree_reduce(tree, count, n);

    long_product taken;
    product_start(&taken);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        mpz_ptr leaf = tree[count + i];
        prime_factor *factor = open[i];
        const uint64_t found = mpz_sgn(leaf) == 0 ? most : mpz_remove(leaf, leaf, factor->prime);
        factor->exponent += (int64_t)found;
        mpz_pow_ui(leaf, factor->prime, found);
        product_include(&taken, leaf);
        if (found == most)
            open[kept++] = factor;
    }
    product_finish(tree[1], &taken);
    mpz_divexact(n, n, tree[1]);
    tree_free(tree, count);
    return kept;
}

/* The bound doubles, so the powers together are never much longer than n. */
void product_remove(mpz_t n, prime_factor *factors, size_t count)
{
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
    prime_factor **open = memory_new(count + 1, sizeof *open);
    size_t left = 0;
    for (prime_factor *factor = factors; count > 0 && factor < factors + count; factor++) {
        const bool is_direct = mpz_size(n) <= SHORT_LIMBS || mpz_cmp_ui(factor->prime, 2) == 0;
        factor->exponent = is_direct ? (int64_t)mpz_remove(n, n, factor->prime) : 0;
        if (!is_direct)
            open[left++] = factor;
    }
    for (uint64_t most = 2; left > 1; most *= 2)
        left = remove_up_to(n, open, left, most);
    if (left == 1)
        open[0]->exponent += (int64_t)mpz_remove(n, n, open[0]->prime);
    free((void *)open);
}
