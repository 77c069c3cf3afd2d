#include "arith/sparse.h"

#include <stdbool.h>

enum {
    LEAST_LIMBS = 64, /* of the shorter operand */
    LEAST_RATIO = 2,  /* of the longer to the shorter */
    MOST_PASSES = 16, /* over the longer, after which GMP's methods are the better hope */
    STEP_LIMBS = 3,   /* of a quotient, found at once */
};

static mp_size_t size_of(const mpz_t z)
{
    return (mp_size_t)mpz_size(z);
}

static bool is_lopsided(const mpz_t longer, const mpz_t shorter)
{
    return size_of(shorter) >= LEAST_LIMBS && size_of(longer) >= LEAST_RATIO * size_of(shorter) &&
           mpz_sgn(longer) > 0 && mpz_sgn(shorter) > 0;
}

static bool has_few_limbs(const mpz_t z, mp_size_t most)
{
    const mp_limb_t *limbs = mpz_limbs_read(z);
    for (mp_size_t i = size_of(z); most >= 0 && i-- > 0;)
        most -= limbs[i] != 0;
    return most >= 0;
}

void sparse_multiply(mpz_t out, const mpz_t x, const mpz_t y)
{
    mpz_srcptr longer = size_of(x) >= size_of(y) ? x : y;
    mpz_srcptr shorter = longer == x ? y : x;
    const mp_size_t length = size_of(longer), width = size_of(shorter);
    if (!is_lopsided(longer, shorter) || !has_few_limbs(longer, MOST_PASSES * length / width)) {
        mpz_mul(out, x, y);
        return;
    }
    const mp_limb_t *factors = mpz_limbs_read(longer);
    mp_limb_t *product = mpz_limbs_write(out, length + width);
    mpn_zero(product, length + width);
    for (mp_size_t i = 0; i < length; i++)
        if (factors[i] != 0)
            product[i + width] =
                mpn_addmul_1(product + i, mpz_limbs_read(shorter), width, factors[i]);
    mpz_limbs_finish(out, length + width);
}

/* Long division, in which the remainder loses a whole run of limbs wherever the quotient has a run
   of zeros. Gives up as soon as it falls behind. */
static bool divide(mp_limb_t *quotient, mp_limb_t *rest, mp_size_t length, const mpz_t y)
{
    const mp_size_t width = size_of(y);
    for (mp_size_t left = length, steps = 0, low = 1; low > 0 && left >= width; steps++) {
        if (steps > MOST_PASSES * ((length - left) / width + 1))
            return false;
        low = left - width >= STEP_LIMBS ? left - width - (STEP_LIMBS - 1) : 0;
        mp_limb_t found[STEP_LIMBS];
        mpn_tdiv_qr(found, rest + low, 0, rest + low, left - low, mpz_limbs_read(y), width);
        mpn_ior_n(quotient + low, quotient + low, found, left - low - width + 1);
        left = low + width;
        while (left > 0 && rest[left - 1] == 0)
            left--;
    }
    return true;
}

static bool floor_if_sparse(mpz_t out, const mpz_t x, const mpz_t y)
{
    const mp_size_t size = size_of(x) - size_of(y) + 1;
    mpz_t quotient, rest;
    mpz_init(quotient);
    mpz_init_set(rest, x);
    mp_limb_t *limbs = mpz_limbs_write(quotient, size);
    mpn_zero(limbs, size);
    const bool is_done = divide(limbs, mpz_limbs_modify(rest, size_of(x)), size_of(x), y);
    mpz_limbs_finish(quotient, size);
    if (is_done)
        mpz_swap(out, quotient);
    mpz_clears(quotient, rest, NULL);
    return is_done;
}

void sparse_floor(mpz_t out, const mpz_t x, const mpz_t y)
{
    if (!is_lopsided(x, y) || !floor_if_sparse(out, x, y))
        mpz_fdiv_q(out, x, y);
}
