#include "lift/short_zeros.h"

#include "arith/roots.h"
#include "lift/lift.h"

/* u·y² − q(x) mod p. */
typedef struct {
    mpz_t u, q[4];
    int64_t degree; /* of q, or −1 if that vanishes */
} short_form;

/* Whether f is a short equation, or has a q of degree at most 2, or is linear in x alone. */
static bool read_form(short_form *s, polynomial f, const mpz_t p)
{
    EACH (polynomial_term, t, f) {
        if (mpz_divisible_p(t->c, p))
            continue;
        if (t->i == 0 && t->j == 2) {
            mpz_set(s->u, t->c);
        } else if (t->j == 0 && t->i <= 3) {
            mpz_neg(s->q[t->i], t->c);
            s->degree = t->i > s->degree ? t->i : s->degree;
        } else {
            return false;
        }
    }
    if (s->degree == 3)
        return mpz_cmp_ui(s->u, 1) == 0 && mpz_cmp_ui(s->q[3], 1) == 0 && mpz_sgn(s->q[2]) == 0;
    return mpz_sgn(s->u) != 0 || s->degree <= 1;
}

/* They are p and the sum of χ(u·q(x)). */
static bool count_zeros(mpz_t out, const short_form *s, bool is_singular, const mpz_t p, job *j)
{
    if (s->degree == 3) {
        curve E;
        curve_init_short(&E, s->q[1], s->q[0]);
        const bool ok = lift_value(out, &E, p, 1, j);
        curve_clear(&E);
        return ok;
    }
    mpz_set_si(out, s->degree == 2 ? -1 : 0);
    if (s->degree == 0 || is_singular)
        mpz_add(out, out, p);
    mpz_mul_si(out, out, mpz_jacobi(s->q[s->degree], p) * (long)mpz_jacobi(s->u, p));
    mpz_add(out, out, p);
    return true;
}

static bool survey(zero_survey *out, pool *into, const short_form *s, const mpz_t p, job *j)
{
    mpz_srcptr zero = pool_word(into, 0);
    *out = (zero_survey){.smooth = zero};
    if (mpz_sgn(s->u) == 0) {
        out->smooth = s->degree == 1 ? pool_integer(into, p) : zero;
        return true;
    }
    if (s->degree < 0) {
        LIST_ADD(into, out->singular, (zero_locus){LOCUS_LINE, zero, zero, zero});
        return true;
    }
    if (s->degree >= 2) {
        root_set roots;
        roots_init(&roots, s->q[3], s->q[2], s->q[1], s->q[0], p);
        if (roots.repeated != NULL)
            LIST_ADD(into, out->singular,
                     (zero_locus){LOCUS_POINT, pool_integer(into, roots.repeated), zero, zero});
        roots_clear(&roots);
    }
    mpz_t smooth;
    mpz_init(smooth);
    const bool ok = count_zeros(smooth, s, out->singular.count > 0, p, j);
    mpz_sub_ui(smooth, smooth, out->singular.count);
    out->smooth = pool_integer(into, smooth);
    mpz_clear(smooth);
    return ok;
}

bool short_zeros_survey(zero_survey *out, pool *into, polynomial f, const mpz_t p, job *j)
{
    short_form s = {.degree = -1};
    mpz_inits(s.u, s.q[0], s.q[1], s.q[2], s.q[3], NULL);
    const bool ok = mpz_cmp_ui(p, 3) > 0 && read_form(&s, f, p) ? survey(out, into, &s, p, j)
                                                                : zeros_survey(out, into, f, p, j);
    mpz_clears(s.u, s.q[0], s.q[1], s.q[2], s.q[3], NULL);
    return ok;
}
