/* Each step looks at the roots modulo p of one polynomial and, if a root is repeated, moves it
   to 0. */
#include "curve/tate.h"

#include <inttypes.h>
#include <stdio.h>

#include "arith/roots.h"
#include "arith/valuation.h"
#include "curve/weierstrass.h"

/* A trail follows Iₙ* up to this n. Past it j is never integral, even at 2. */
enum { TRAILED_INDEX = 12 };

typedef struct {
    weierstrass H;
    mpz_srcptr p;
    tate_trail *trail; /* or NULL */
} tate_walk;

typedef struct {
    size_t count;
    bool repeated;
} root_pattern;

/* NULL if there is no trail. */
static tate_test *note(const tate_walk *w, tate_question question, int64_t e)
{
    tate_trail *trail = w->trail;
    if (trail == NULL)
        return NULL;
    LIST_ADD(trail->pool, trail->tests,
             (tate_test){question, e, .equation = weierstrass_keep(trail->pool, &w->H)});
    return &trail->tests.items[trail->tests.count - 1];
}

static void note_roots(const tate_walk *w, tate_test *test, const mpz_srcptr c[4],
                       const root_set *roots)
{
    pool *into = w->trail->pool;
    for (size_t i = 0; i < 4; i++)
        LIST_ADD(into, test->polynomial,
                 c[i] != NULL ? pool_integer(into, c[i]) : pool_word(into, 0));
    for (size_t i = 0; i < roots->count; i++)
        LIST_ADD(into, test->roots, pool_integer(into, roots->root[i]));
    test->repeated = roots->repeated != NULL ? pool_integer(into, roots->repeated) : NULL;
}

/* Looks at c3·T³ + c2·T² + c1·T + c0, and applies `change` with p^e times a repeated root. */
static root_pattern examine(tate_walk *w, const mpz_srcptr c[4],
                            void (*change)(weierstrass *, const mpz_t), int64_t e)
{
    root_set roots;
    roots_init(&roots, c[0], c[1], c[2], c[3], w->p);
    const root_pattern pattern = {roots.count, roots.repeated != NULL};
    if (pattern.repeated) {
        mpz_t offset;
        mpz_init(offset);
        valuation_shift(offset, roots.repeated, w->p, e);
        change(&w->H, offset);
        mpz_clear(offset);
    }
    if (w->trail != NULL && e > 0)
        note_roots(w, note(w, change == weierstrass_shift_x ? TATE_IN_X : TATE_IN_Y, e), c, &roots);
    roots_clear(&roots);
    return pattern;
}

static bool divides(const tate_walk *w, int64_t e, tate_question coefficient)
{
    note(w, coefficient, e);
    return valuation(w->H.c[coefficient == TATE_A4 ? X1 : ONE], w->p) >= e;
}

/* Y² + (a3/p^e)·Y − a6/p^(2e). */
static root_pattern examine_y(tate_walk *w, int64_t e)
{
    const weierstrass *H = &w->H;
    mpz_srcptr p = w->p;
    mpz_t linear, constant;
    mpz_inits(linear, constant, NULL);
    valuation_shift(linear, H->c[Y1], p, -e);
    valuation_shift(constant, H->c[ONE], p, -2 * e);
    mpz_neg(constant, constant);
    const root_pattern pattern =
        examine(w, (const mpz_srcptr[]){NULL, H->c[YY], linear, constant}, weierstrass_shift_y, e);
    mpz_clears(linear, constant, NULL);
    return pattern;
}

/* The right side at x = p^e·X, divided by p^(2e+1). It is a cubic for e = 1, else a quadratic. */
static root_pattern examine_x(tate_walk *w, int64_t e)
{
    const weierstrass *H = &w->H;
    mpz_srcptr p = w->p;
    mpz_t c2, c1, c0;
    mpz_inits(c2, c1, c0, NULL);
    valuation_shift(c2, H->c[XX], p, -1);
    valuation_shift(c1, H->c[X1], p, -e - 1);
    valuation_shift(c0, H->c[ONE], p, -2 * e - 1);
    const root_pattern pattern = examine(
        w, (const mpz_srcptr[]){e == 1 ? H->c[XXX] : NULL, c2, c1, c0}, weierstrass_shift_x, e);
    mpz_clears(c2, c1, c0, NULL);
    return pattern;
}

/* Moves the cusp to the origin, and its tangent to y = 0. */
static void centre(tate_walk *w)
{
    weierstrass *H = &w->H;
    mpz_srcptr p = w->p;
    mpz_t z;
    mpz_init(z);
    if (mpz_cmp_ui(p, 3) <= 0) {
        mpz_set_si(z, weierstrass_survey(H, mpz_get_si(p)).x[0]);
    } else { /* the triple root −b2/12 */
        mpz_t b2;
        mpz_init(b2);
        mpz_mul(b2, H->c[XY], H->c[XY]);
        mpz_addmul_ui(b2, H->c[XX], 4);
        mpz_set_si(z, -12);
        mpz_invert(z, z, p);
        mpz_mul(z, z, b2);
        mpz_mod(z, z, p);
        mpz_clear(b2);
    }
    weierstrass_shift_x(H, z);
    examine_y(w, 0);
    mpz_neg(z, H->c[XX]);
    examine(w, (const mpz_srcptr[]){NULL, H->c[YY], H->c[XY], z}, weierstrass_shear, 0);
    note(w, TATE_CENTRE, 0);
    mpz_clear(z);
}

/* Whether the Hilbert symbol (p^α·u, p^β·w) is 1, for units u and w. */
static bool is_norm(uint64_t alpha, const mpz_t u, uint64_t beta, const mpz_t w, const mpz_t p)
{
    bool is_minus = alpha % 2 == 1 && beta % 2 == 1 && mpz_fdiv_ui(p, 4) == 3;
    if (mpz_even_p(p))
        is_minus = mpz_fdiv_ui(u, 4) == 3 && mpz_fdiv_ui(w, 4) == 3;
    is_minus ^= beta % 2 == 1 && mpz_kronecker(u, p) < 0;
    is_minus ^= alpha % 2 == 1 && mpz_kronecker(w, p) < 0;
    return !is_minus;
}

/* If j is not integral, Iₙ* is a Tate curve twisted by √−c6, and needs no loop. Its conductor
   exponent is v(c4), which gives n by Ogg's formula. Its Tamagawa number is 4 if the period, which
   is Δ times a square, is a norm from that field, and otherwise 2. */
static special_fibre twisted_node(const curve *minimal, const mpz_t p)
{
    mpz_t u, w;
    mpz_inits(u, w, NULL);
    const uint64_t alpha = mpz_remove(u, minimal->discriminant, p);
    const uint64_t beta = mpz_remove(w, minimal->c6, p);
    mpz_neg(w, w);
    const int64_t tamagawa = is_norm(alpha, u, beta, w, p) ? 4 : 2;
    mpz_clears(u, w, NULL);
    return (special_fibre){KODAIRA_I_STAR, (int64_t)(alpha - 4 - beta / 3 * 2),
                           .tamagawa = tamagawa};
}

static special_fibre additive_fibre(tate_walk *w, const curve *minimal)
{
    centre(w);
    if (!divides(w, 2, TATE_A6))
        return (special_fibre){.type = KODAIRA_II, .tamagawa = 1};
    if (!divides(w, 2, TATE_A4))
        return (special_fibre){.type = KODAIRA_III, .tamagawa = 2};
    root_pattern roots = examine_y(w, 1);
    if (!roots.repeated)
        return (special_fibre){.type = KODAIRA_IV, .tamagawa = roots.count > 0 ? 3 : 1};
    roots = examine_x(w, 1);
    if (!roots.repeated)
        return (special_fibre){.type = KODAIRA_I_STAR, .tamagawa = 1 + (int64_t)roots.count};

    for (int64_t n = 1; roots.count == 2; n++) {
        if (n > TRAILED_INDEX || (w->trail == NULL && mpz_odd_p(w->p))) {
            note(w, TATE_SHORTCUT, 0);
            return twisted_node(minimal, w->p);
        }
        const int64_t e = (n + 3) / 2;
        const root_pattern next = n % 2 == 1 ? examine_y(w, e) : examine_x(w, e);
        if (!next.repeated)
            return (special_fibre){KODAIRA_I_STAR, n, .tamagawa = next.count > 0 ? 4 : 2};
    }
    roots = examine_y(w, 2);
    if (!roots.repeated)
        return (special_fibre){.type = KODAIRA_IV_STAR, .tamagawa = roots.count > 0 ? 3 : 1};
    if (!divides(w, 4, TATE_A4))
        return (special_fibre){.type = KODAIRA_III_STAR, .tamagawa = 2};
    return (special_fibre){.type = KODAIRA_II_STAR, .tamagawa = 1};
}

int64_t kodaira_components(const special_fibre *fibre)
{
    static const int64_t components[] = {[KODAIRA_II] = 1, 2, 3, 5, 7, 8, 9};
    return components[fibre->type] + fibre->index;
}

special_fibre tate(const curve *minimal, const mpz_t p)
{
    return tate_with_trail(minimal, p, NULL);
}

special_fibre tate_with_trail(const curve *minimal, const mpz_t p, tate_trail *trail)
{
    const int64_t n = valuation(minimal->discriminant, p);
    const reduction_type reduction = curve_reduction(minimal, p);
    if (reduction == REDUCTION_GOOD)
        return (special_fibre){KODAIRA_I, 0, 1, 0};
    if (reduction != REDUCTION_CUSP)
        return (special_fibre){KODAIRA_I, n, reduction == REDUCTION_SPLIT_NODE ? n : 2 - n % 2, 1};

    tate_walk w = {.p = p, .trail = trail};
    weierstrass_init(&w.H, minimal);
    special_fibre fibre = additive_fibre(&w, minimal);
    weierstrass_clear(&w.H);
    fibre.conductor_exponent = n + 1 - kodaira_components(&fibre); /* Ogg's formula */
    return fibre;
}

phrase kodaira_symbol(const special_fibre *fibre)
{
    static const char *const names[] = {"", "II", "III", "IV", "*", "IV*", "III*", "II*"};
    phrase symbol;
    if (fibre->type == KODAIRA_I || fibre->type == KODAIRA_I_STAR)
        snprintf(symbol.text, sizeof symbol.text, "I%" PRId64 "%s", fibre->index,
                 names[fibre->type]);
    else
        snprintf(symbol.text, sizeof symbol.text, "%s", names[fibre->type]);
    return symbol;
}
