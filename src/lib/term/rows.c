#include "term/rows.h"

/* Reads only the limbs that hold these bits. */
static void cut_bits(mpz_t out, const mpz_t z, uint64_t from, uint64_t count)
{
    const size_t size = mpz_size(z);
    const size_t low = from / GMP_NUMB_BITS < size ? from / GMP_NUMB_BITS : size;
    const size_t limbs = count / GMP_NUMB_BITS + 2;
    mpz_t part;
    mpz_roinit_n(part, mpz_limbs_read(z) + low,
                 (mp_size_t)(limbs < size - low ? limbs : size - low));
    mpz_tdiv_q_2exp(out, part, from % GMP_NUMB_BITS);
    mpz_tdiv_r_2exp(out, out, count);
}

/* The value at y of Lagrange's polynomial that is 1 at i and 0 at the rest of 0..last:
   C(y, i)·C(last − y, last − i). */
static void lagrange_weight(mpz_t out, mpz_t spare, uint64_t y, uint64_t i, uint64_t last)
{
    mpz_set_si(spare, (int64_t)last - (int64_t)y);
    mpz_bin_ui(out, spare, last - i);
    mpz_bin_uiui(spare, y, i);
    mpz_mul(out, out, spare);
}

void rows_form_cells(mpz_t out[SLAB_COEFFICIENTS], const slab_plan *plan, uint64_t first,
                     uint64_t end)
{
    const uint64_t cell_bits = 2 * plan->w;
    mpz_t weight, part;
    mpz_inits(weight, part, NULL);
    for (size_t k = 0; k < SLAB_COEFFICIENTS; k++)
        mpz_set_ui(out[k], 0);
    for (uint64_t count = 0; end > first; end -= count) {
        const uint64_t y = (end - 1) / plan->n;
        const uint64_t x = first > y * plan->n ? first - y * plan->n : 0;
        count = end - y * plan->n - x;
        for (size_t k = 0; k < SLAB_COEFFICIENTS; k++)
            mpz_mul_2exp(out[k], out[k], count * cell_bits);
        for (uint64_t i = 0; i < plan->rows; i++) {
            lagrange_weight(weight, part, y, i, plan->rows - 1);
            for (size_t k = 0; mpz_sgn(weight) != 0 && k < SLAB_COEFFICIENTS; k++) {
                cut_bits(part, plan->C[k], (i * plan->n + x) * cell_bits, count * cell_bits);
                mpz_addmul(out[k], part, weight);
            }
        }
    }
    mpz_clears(weight, part, NULL);
}
