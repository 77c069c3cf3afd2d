/* With t scalings down to a minimal equation, Theorem 15 gives

       N_k = p^(k−1)·(p^t·n − 1),   where the minimal equation has N_l = (n − 1)·p^(l−1),

   at l = k − 6t. It remains to know n for large l. */
#include "lift/closed_form.h"

#include "arith/valuation.h"
#include "curve/local.h"
#include "curve/minimal.h"
#include "trace/trace.h"

/* With Δ = 0, a minimal cusp is a node whose tangents lie in a ramified extension. Once the
   descent has parted them, which takes at most this much of the modulus even at p = 2, its levels
   repeat and n = 3p, as in Theorem 14 with D = 0. */
enum { RAMIFIED_DEPTH = 12 };

/* n is the Tamagawa number times the smooth points modulo p, the one at infinity included. */
static bool derive_elliptic(closed_form *form, const curve *minimal, job *j)
{
    const bool ok = trace_at(form->u, minimal, form->p, j);
    mpz_sub(form->u, form->p, form->u);
    mpz_add_ui(form->u, form->u, curve_reduction(minimal, form->p) == REDUCTION_GOOD);
    mpz_mul_si(form->u, form->u, tate(minimal, form->p).tamagawa);
    form->from = valuation(minimal->discriminant, form->p) + 1;
    return ok;
}

/* Theorem 11 with m = ∞: n is l·(p − 1) + 1 if split, and otherwise 2p + 1 or p + 2. */
static void derive_singular(closed_form *form, reduction_type reduction, int64_t t)
{
    if (reduction == REDUCTION_SPLIT_NODE) {
        form->shape = FORM_LINEAR;
        mpz_sub_ui(form->v, form->p, 1);
        mpz_mul_si(form->u, form->v, -6 * t);
        mpz_add_ui(form->u, form->u, 1);
    } else if (reduction == REDUCTION_NONSPLIT_NODE) {
        form->shape = FORM_ALTERNATING;
        mpz_mul_ui(form->u, form->p, 2);
        mpz_add_ui(form->u, form->u, 1);
        mpz_add_ui(form->v, form->p, 2);
    } else {
        mpz_mul_ui(form->u, form->p, 3);
        form->from = RAMIFIED_DEPTH + 1;
    }
}

static void start(closed_form *form, form_shape shape, const mpz_t p)
{
    *form = (closed_form){.shape = shape, .p = p, .from = 1};
    mpz_inits(form->u, form->v, NULL);
}

/* From n to the form of the equation before its scalings. */
static void scale_up(closed_form *form, int64_t t)
{
    form->from += 6 * t;
    valuation_shift(form->u, form->u, form->p, t);
    valuation_shift(form->v, form->v, form->p, t);
    mpz_sub_ui(form->u, form->u, 1);
    mpz_sub_ui(form->v, form->v, form->shape == FORM_ALTERNATING);
}

bool closed_form_init(closed_form *form, const curve *E, const mpz_t p, job *j)
{
    curve minimal;
    const int64_t t = minimal_init(&minimal, E, p, VALUATION_INFINITE);
    start(form, t == VALUATION_INFINITE ? FORM_PURE_CUSP : FORM_CONSTANT, p);
    bool ok = true;
    if (t != VALUATION_INFINITE) {
        if (mpz_sgn(E->discriminant) != 0)
            ok = derive_elliptic(form, &minimal, j);
        else
            derive_singular(form, curve_reduction(&minimal, p), t);
        scale_up(form, t);
    }
    curve_clear(&minimal);
    return ok;
}

int64_t closed_form_init_cusp(closed_form *form, const curve *E, const mpz_t p)
{
    start(form, FORM_PURE_CUSP, p);
    const int64_t t = local_scalings(E, p);
    return t == VALUATION_INFINITE ? t : 6 * t;
}

/* At its critical point the equation has a value of valuation v(Δ) − v(c6). Up to that power of p,
   a change of the constant term makes it singular and keeps its solutions. */
int64_t closed_form_init_node(closed_form *form, const curve *E, const mpz_t p)
{
    start(form, FORM_CONSTANT, p);
    if (mpz_sgn(E->c6) == 0)
        return 0;
    curve minimal;
    const int64_t t = minimal_init(&minimal, E, p, VALUATION_INFINITE);
    derive_singular(form, curve_reduction(&minimal, p), t);
    scale_up(form, t);
    curve_clear(&minimal);
    return valuation(E->discriminant, p) - valuation(E->c6, p);
}

void closed_form_clear(closed_form *form)
{
    mpz_clears(form->u, form->v, NULL);
}

void closed_form_add(amount *sum, const closed_form *form, int64_t k)
{
    mpz_t c;
    mpz_init_set(c, form->shape == FORM_ALTERNATING && k % 2 == 1 ? form->v : form->u);
    if (form->shape == FORM_LINEAR)
        mpz_addmul_ui(c, form->v, (uint64_t)k);
    if (form->shape == FORM_PURE_CUSP) {
        mpz_set_ui(c, 1);
        amount_add(sum, c, k - 1 + (k + 5) / 6, form->p);
        amount_add(sum, c, k - (k + 2) / 3 + k / 2, form->p);
        mpz_neg(c, c);
    }
    amount_add(sum, c, k - 1, form->p);
    mpz_clear(c);
}
