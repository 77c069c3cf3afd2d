/* Kronecker's substitution x = 2^w, y = 2^(w·width) turns a power of a polynomial into a power of
   an integer. If w is large enough, the digits of its root are the coefficients of the base. */
#include "congruence/power.h"

enum { MOST_PACKED_BITS = 1 << 20 };

typedef struct {
    int64_t width, height;
    mp_bitcnt_t w;
} kronecker_map;

static void pack(mpz_t out, polynomial f, const kronecker_map *how)
{
    mpz_t part;
    mpz_init(part);
    mpz_set_ui(out, 0);
    EACH (polynomial_term, t, f) {
        mpz_mul_2exp(part, t->c, how->w * (mp_bitcnt_t)(t->j * how->width + t->i));
        mpz_add(out, out, part);
    }
    mpz_clear(part);
}

/* Into digits from −2^(w−1) on. It uses up `packed`. */
static polynomial unpack(pool *into, mpz_t packed, const kronecker_map *how)
{
    polynomial_grid g;
    grid_init(&g, how->width, how->height);
    for (int64_t n = 0; n < how->width * how->height; n++) {
        (mpz_tstbit(packed, how->w - 1) ? mpz_cdiv_r_2exp : mpz_fdiv_r_2exp)(g.c[n], packed,
                                                                             how->w);
        mpz_sub(packed, packed, g.c[n]);
        mpz_fdiv_q_2exp(packed, packed, how->w);
    }
    const polynomial f = grid_keep(into, &g);
    grid_clear(&g);
    return f;
}

/* base^exponent and f/factor have the same packed value. They are equal if both fit the packing. */
static bool fits(polynomial base, int64_t exponent, const kronecker_map *how)
{
    mpz_t norm, size;
    mpz_inits(norm, size, NULL);
    EACH (polynomial_term, t, base) {
        mpz_abs(size, t->c);
        mpz_add(norm, norm, size);
    }
    const bool is_small = mpz_sizeinbase(norm, 2) * (uint64_t)exponent < how->w;
    mpz_clears(norm, size, NULL);
    return is_small && polynomial_degree_in_x(base) * exponent < how->width;
}

polynomial_power power_find(pool *into, polynomial f)
{
    polynomial_power found = {.exponent = 1};
    kronecker_map how = {polynomial_degree_in_x(f) + 1, polynomial_degree_in_y(f) + 1, 0};
    /* By Mahler's inequality, the base's coefficients add up to little more than a root of f's. */
    how.w = polynomial_bits(f) + 2 * (mp_bitcnt_t)(how.width + how.height) + 16;
    if ((double)how.w * (double)(how.width * how.height) > MOST_PACKED_BITS)
        return found;
    mpz_t packed, factor, root;
    mpz_inits(packed, factor, root, NULL);
    EACH (polynomial_term, t, f)
        mpz_gcd(factor, factor, t->c);
    pack(packed, f, &how);
    mpz_mul_si(factor, factor, mpz_sgn(packed));
    for (int64_t m = polynomial_degree(f); m > 1 && found.exponent == 1; m--) {
        if ((how.width - 1) % m != 0 || (how.height - 1) % m != 0)
            continue;
        mpz_divexact(root, packed, factor);
        if (!mpz_root(root, root, (uint64_t)m))
            continue;
        const polynomial base = unpack(into, root, &how);
        if (mpz_sgn(root) == 0 && fits(base, m, &how))
            found = (polynomial_power){pool_integer(into, factor), base, m};
    }
    mpz_clears(packed, factor, root, NULL);
    return found;
}
