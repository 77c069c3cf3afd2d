/* The smooth and the singular points of a congruence modulo a prime. */
#include "arith/roots.h"
#include "curve/weierstrass.h"

static point_survey try_every_pair(const weierstrass *H, int64_t n)
{
    int64_t c[WEIERSTRASS_TERMS];
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        c[i] = (int64_t)mpz_fdiv_ui(H->c[i], (uint64_t)n);

    point_survey found = {0};
    for (int64_t x = 0; x < n; x++) {
        for (int64_t y = 0; y < n; y++) {
            const int64_t left = (c[YY] * y + c[XY] * x + c[Y1]) * y;
            const int64_t right = ((c[XXX] * x + c[XX]) * x + c[X1]) * x + c[ONE];
            const int64_t by_x = c[XY] * y - (3 * c[XXX] * x + 2 * c[XX]) * x - c[X1];
            const int64_t by_y = 2 * c[YY] * y + c[XY] * x + c[Y1];
            if ((left - right) % n != 0)
                continue;
            if (by_x % n != 0 || by_y % n != 0) {
                found.smooth++;
            } else if (found.singular++ < 2) {
                found.x[found.singular - 1] = x;
                found.y[found.singular - 1] = y;
            }
        }
    }
    return found;
}

/* c·y² ≡ g(x), where c is a unit and g is not 0: Lemma 7 for a cubic, and Lemma 12 for a conic. */
static int64_t count_smooth(const weierstrass *H, size_t leading, mpz_srcptr repeated,
                            const mpz_t p)
{
    const int64_t n = mpz_get_si(p);
    mpz_t square;
    mpz_init_set(square, H->c[leading == ONE ? ONE : XX]);
    if (repeated != NULL)
        for (int i = 0; i < 3; i++)
            mpz_addmul(square, H->c[XXX], repeated);
    mpz_mul(square, square, H->c[YY]);
    const int64_t character = mpz_jacobi(square, p);
    mpz_clear(square);
    if (leading == XXX)
        return n - 1 - character;
    if (leading == XX)
        return repeated != NULL ? (n - 1) * (1 + character) : n - character;
    return leading == X1 ? n : n * (1 + character);
}

static point_survey use_roots(const weierstrass *H, const mpz_t p)
{
    const int64_t n = mpz_get_si(p);
    size_t leading = XXX;
    while (leading <= ONE && mpz_divisible_p(H->c[leading], p))
        leading++;
    if (leading > ONE)
        return (point_survey){.singular = n, .x = {0, 1}};

    root_set roots;
    roots_init(&roots, H->c[XXX], H->c[XX], H->c[X1], H->c[ONE], p);
    const int64_t repeats = roots.repeated != NULL;
    const int64_t x = repeats ? mpz_get_si(roots.repeated) : 0;
    point_survey found = {n * ((int64_t)roots.count - repeats), n * repeats, {x, x}, {0, 1}};
    if (!mpz_divisible_p(H->c[YY], p))
        found = (point_survey){count_smooth(H, leading, roots.repeated, p), repeats, {x}, {0}};
    roots_clear(&roots);
    return found;
}

point_survey weierstrass_survey(const weierstrass *H, int64_t p)
{
    mp_limb_t limb = (mp_limb_t)p;
    const mpz_t prime = MPZ_ROINIT_N(&limb, 1);
    return p <= 3 ? try_every_pair(H, p) : use_roots(H, prime);
}
