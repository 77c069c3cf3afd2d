#include "arith/divisor.h"

#include <math.h>

#include "arith/word.h"
#include "base/memory.h"

enum { RHO_BATCH = 128 };

/* A curve finds p if its order mod p has only prime powers up to a bound, and one more prime up to
   REACH times that. That last prime is sought as m·WHEEL ± j. */
enum { FIRST_BOUND = 110, REACH = 50, WHEEL = 210, PRODUCTS_PER_BOUND = 20 };

double divisor_pace(const mpz_t n)
{
    return 2e8 / (48 + pow((double)mpz_size(n), 1.65));
}

bool divisor_by_rho(mpz_t divisor, const mpz_t n, uint64_t budget)
{
    const uint64_t steps = (uint64_t)((double)budget / pow((double)mpz_size(n) / 2, 1.5));
    mpz_t x, saved, product, difference;
    mpz_inits(x, saved, product, difference, NULL);
    mpz_set_ui(product, 1);
    mpz_set_ui(divisor, 1);

    for (uint64_t step = 1, c = 1, batch = RHO_BATCH; step <= steps; step++) {
        mpz_mul(x, x, x);
        mpz_add_ui(x, x, c);
        mpz_mod(x, x, n);
        mpz_sub(difference, x, saved);
        mpz_mul(product, product, difference);
        mpz_mod(product, product, n);
        if ((step & (step - 1)) == 0)
            mpz_set(saved, x);
        if (step % batch != 0)
            continue;
        mpz_gcd(divisor, product, n);
        if (mpz_cmp(divisor, n) == 0) { /* every factor at once: go on with another map */
            mpz_set_ui(product, 1);
            mpz_set_ui(divisor, 1);
            batch = 1;
            c++;
        } else if (mpz_cmp_ui(divisor, 1) > 0) {
            break;
        }
    }
    mpz_clears(x, saved, product, difference, NULL);
    return mpz_cmp_ui(divisor, 1) > 0;
}

/* A point of by² = x³ + ax² + x, up to its sign, as x = X/Z (Montgomery, 1987). */
typedef struct {
    mpz_t X, Z;
} ray;

typedef struct {
    mpz_srcptr n;
    mpz_t above, below; /* (a + 2)/4 as a fraction of short integers, which are cheap to multiply */
    mpz_t s, t, u;      /* scratch */
    ray P, next, stride, giant[2], baby[WHEEL / 4]; /* baby[i] = (2i + 1)·P */
} trial;

static void each_number(trial *c, void (*act)(mpz_ptr))
{
    const mpz_ptr numbers[] = {c->above, c->below, c->s, c->t, c->u};
    ray *const rays[] = {&c->P, &c->next, &c->stride, &c->giant[0], &c->giant[1]};
    for (size_t i = 0; i < LENGTH_OF(numbers); i++)
        act(numbers[i]);
    for (size_t i = 0; i < LENGTH_OF(rays) + LENGTH_OF(c->baby); i++) {
        ray *R = i < LENGTH_OF(rays) ? rays[i] : &c->baby[i - LENGTH_OF(rays)];
        act(R->X);
        act(R->Z);
    }
}

static void multiply(mpz_t out, const mpz_t a, const mpz_t b, const trial *c)
{
    mpz_mul(out, a, b);
    mpz_tdiv_r(out, out, c->n);
}

static void ray_swap(ray *P, ray *Q)
{
    mpz_swap(P->X, Q->X);
    mpz_swap(P->Z, Q->Z);
}

static void ray_set(ray *out, const ray *P)
{
    mpz_set(out->X, P->X);
    mpz_set(out->Z, P->Z);
}

static void ray_double(ray *out, const ray *P, trial *c)
{
    mpz_add(c->s, P->X, P->Z);
    mpz_sub(c->t, P->X, P->Z);
    multiply(c->s, c->s, c->s, c);
    multiply(c->t, c->t, c->t, c);
    mpz_sub(c->u, c->s, c->t);
    mpz_mul(c->t, c->t, c->below);
    multiply(out->X, c->s, c->t, c);
    mpz_addmul(c->t, c->u, c->above);
    multiply(out->Z, c->u, c->t, c);
}

/* P + Q, given P − Q. `out` may be any of them. */
static void ray_add(ray *out, const ray *P, const ray *Q, const ray *difference, trial *c)
{
    mpz_sub(c->s, P->X, P->Z);
    mpz_add(c->u, Q->X, Q->Z);
    multiply(c->s, c->s, c->u, c);
    mpz_add(c->t, P->X, P->Z);
    mpz_sub(c->u, Q->X, Q->Z);
    multiply(c->t, c->t, c->u, c);
    mpz_add(c->u, c->s, c->t);
    mpz_sub(c->t, c->s, c->t);
    multiply(c->u, c->u, c->u, c);
    multiply(c->t, c->t, c->t, c);
    multiply(c->u, c->u, difference->Z, c);
    multiply(out->Z, c->t, difference->X, c);
    mpz_swap(out->X, c->u);
}

/* Montgomery's ladder. Needs k >= 1, and `out` to be another point than P. */
static void ray_multiply(ray *out, const ray *P, const mpz_t k, trial *c)
{
    ray_set(out, P);
    ray_double(&c->next, P, c);
    for (size_t bit = mpz_sizeinbase(k, 2) - 1; bit-- > 0;) {
        ray *doubled = mpz_tstbit(k, bit) ? &c->next : out;
        ray_add(doubled == out ? &c->next : out, out, &c->next, P, c);
        ray_double(doubled, doubled, c);
    }
}

/* Suyama's curves, whose orders are multiples of 12. With u = σ² − 5 and v = 4σ, the point is
   u³/v³, and (a + 2)/4 = (v − u)³(3u + v)/16u³v. */
static void choose_curve(trial *c, uint64_t sigma)
{
    const uint64_t u = sigma * sigma - 5, v = 4 * sigma;
    mpz_ui_pow_ui(c->P.X, u, 3);
    mpz_ui_pow_ui(c->P.Z, v, 3);
    mpz_ui_pow_ui(c->above, u - v, 3);
    mpz_mul_si(c->above, c->above, -(int64_t)(3 * u + v));
    mpz_mul_ui(c->below, c->P.X, 16 * v);
}

/* Leaves in baby[0] the point times every prime power up to the bound. */
static void first_stage(trial *c, uint64_t bound)
{
    mpz_t k;
    mpz_init_set_ui(k, 1);
    for (uint64_t p = 2; p <= bound; p++)
        for (uint64_t q = word_is_prime(p) ? p : bound + 1; q <= bound; q *= p)
            mpz_mul_ui(k, k, p);
    ray_multiply(&c->baby[0], &c->P, k, c);
    mpz_clear(k);
}

/* A prime m·WHEEL ± j kills the point mod p just when its multiples by m·WHEEL and by j have the
   same x there. So p divides the product of all those differences. */
static void second_stage(mpz_t product, trial *c, uint64_t bound)
{
    ray *baby = c->baby;
    ray_double(&c->stride, &baby[0], c);
    for (size_t i = 1; i < LENGTH_OF(c->baby); i++)
        ray_add(&baby[i], &baby[i - 1], &c->stride, &baby[i > 1 ? i - 2 : 0], c);
    mpz_set_ui(product, WHEEL);
    ray_multiply(&c->stride, &baby[0], product, c);
    ray_set(&c->giant[0], &c->stride);
    ray_double(&c->giant[1], &c->stride, c);

    mpz_set_ui(product, 1);
    for (uint64_t centre = WHEEL; centre <= REACH * bound; centre += WHEEL) {
        for (uint64_t j = 1; centre + WHEEL > bound && j / 2 < LENGTH_OF(c->baby); j += 2) {
            if (!word_is_prime(centre - j) && !word_is_prime(centre + j))
                continue;
            mpz_mul(c->s, c->giant[0].X, baby[j / 2].Z);
            mpz_submul(c->s, c->giant[0].Z, baby[j / 2].X);
            mpz_tdiv_r(c->s, c->s, c->n);
            multiply(product, product, c->s, c);
        }
        ray_add(&c->giant[0], &c->giant[1], &c->stride, &c->giant[0], c);
        ray_swap(&c->giant[0], &c->giant[1]);
    }
}

bool divisor_by_curves(mpz_t divisor, const mpz_t n, double products, uint64_t *curves,
                       const job *j)
{
    trial c = {.n = n};
    each_number(&c, mpz_init);
    bool found = false;
    /* The bound grows as the curves that it takes to find ever longer primes. */
    for (uint64_t bound = FIRST_BOUND; !found; bound += 20 + bound / 64) {
        products -= (double)(PRODUCTS_PER_BOUND * bound);
        if (products < 0 || !job_progress(j, "factoring", -1))
            break;
        choose_curve(&c, 6 + (*curves)++);
        first_stage(&c, bound);
        mpz_gcd(divisor, c.baby[0].Z, n);
        if (mpz_cmp_ui(divisor, 1) == 0) {
            second_stage(divisor, &c, bound);
            mpz_gcd(divisor, divisor, n);
        }
        found = mpz_cmp_ui(divisor, 1) > 0 && mpz_cmp(divisor, n) < 0;
        if (mpz_cmp(divisor, n) == 0) /* every prime at once, so they are small */
            bound /= 2;
    }
    each_number(&c, mpz_clear);
    return found;
}
