#include "term/spread.h"

#include <math.h>
#include <string.h>

/* No digit exceeds the sum of them all, (1 + a + b)^e. A whole number of limbs. */
static double narrow_width(const packed_cubic *cubic)
{
    const double bits = (double)cubic->exponent * log2(1 + (double)cubic->a + (double)cubic->b);
    return GMP_NUMB_BITS * ceil((bits + 2) / GMP_NUMB_BITS);
}

bool spread_is_faster(const packed_cubic *cubic)
{
    return 2 * narrow_width(cubic) <= (double)cubic->width;
}

double spread_room(const packed_cubic *cubic)
{
    return (3 * (double)cubic->exponent + 1) * ((double)cubic->width + 5 * narrow_width(cubic));
}

void spread_power(mpz_t out, const packed_cubic *cubic)
{
    const uint64_t narrow = (uint64_t)narrow_width(cubic);
    const uint64_t top = 3 * cubic->exponent;
    const size_t digit_limbs = narrow / GMP_NUMB_BITS;

    mpz_t dense;
    mpz_init_set_ui(dense, cubic->a);
    mpz_mul_2exp(dense, dense, narrow);
    mpz_add_ui(dense, dense, cubic->b);
    mpz_setbit(dense, 3 * narrow);
    mpz_pow_ui(dense, dense, cubic->exponent);

    const size_t size = top * cubic->width / GMP_NUMB_BITS + 1;
    mp_limb_t *limbs = mpz_limbs_write(out, (mp_size_t)size);
    memset(limbs, 0, size * sizeof *limbs);
    for (uint64_t i = 0; i < top; i++) {
        const mp_limb_t *digit = mpz_limbs_read(dense) + i * digit_limbs;
        mp_limb_t *place = limbs + i * cubic->width / GMP_NUMB_BITS;
        const unsigned offset = (unsigned)(i * cubic->width % GMP_NUMB_BITS);
        if (offset == 0)
            mpn_copyi(place, digit, (mp_size_t)digit_limbs);
        else
            place[digit_limbs] = mpn_lshift(place, digit, (mp_size_t)digit_limbs, offset);
    }
    limbs[size - 1] |= (mp_limb_t)1
                       << (top * cubic->width % GMP_NUMB_BITS); /* the cubic is monic */
    mpz_limbs_finish(out, (mp_size_t)size);
    mpz_clear(dense);
}
