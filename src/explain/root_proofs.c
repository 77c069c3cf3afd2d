/* The smaller steps of a search for roots: tables, Newton's step and the substitutions. */
#include "arith/valuation.h"
#include "explain/roots.h"
#include "explain/subjects.h"

enum { TABLE_PRIME = 23, SHOWN_ROOTS = 8, NEWTON_STEPS = 5, EXACT_BITS = 30, SHOWN_BITS = 130 };
enum { LEMMA_BITS = 1024 };

static const root_step *in_hand(const speaker *w)
{
    return w->at.step->as.roots.found;
}

static integer_list derivative(const speaker *w, integer_list g)
{
    integer_list slope = {0};
    for (size_t i = 1; i < g.count; i++)
        LIST_ADD(w->pool, slope, z_scale(w, g.items[i], (int64_t)i));
    return slope;
}

/* g(x) if that is short, and otherwise its remainder. `relation` may be NULL. */
static mpz_srcptr value_at(const speaker *w, const char **relation, integer_list g, mpz_srcptr x,
                           mpz_srcptr modulus)
{
    mpz_t height;
    mpz_init(height);
    bool is_exact = relation != NULL;
    for (size_t i = g.count; i-- > 0;) {
        mpz_mul(height, height, x);
        mpz_add(height, height, g.items[i]);
        is_exact = is_exact && mpz_sizeinbase(height, 2) <= EXACT_BITS;
        if (!is_exact)
            mpz_mod(height, height, modulus);
    }
    if (relation != NULL)
        *relation = is_exact ? "=" : "≡";
    return z_keep(w, height);
}

void open_root_factors(speaker *w)
{
    const char *n = number(w, w->at.step->as.factors.modulus);
    tell(w,
         "Powers of different primes have no common factor. So %s divides a value of the "
         "polynomial exactly when each of them does.",
         n);
    conclude_plainly(w);
    tell(w,
         "Choose any remainder modulo each of the prime powers. Then exactly one number from 0 to "
         "$%s − 1$ has all those remainders.",
         n);
    conclude(w, "Chinese remainder theorem", NULL);
}

void open_root_product(speaker *w)
{
    integer_list moduli = {0};
    EACH (amount_form, factor, w->at.factors->as.factors.powers) {
        w->at.p = factor->p;
        LIST_ADD(w->pool, moduli, z_power(w, factor->exponent));
    }
    tell_remainders(w, w->at.unknown, spare_letter(w, "ts"), w->at.step->as.product.root, moduli);
}

static void tell_row(speaker *w, const char *label, integer_list g)
{
    tell(w, "\n|$%s$", label);
    for (int64_t x = 0; mpz_cmp_si(w->at.p, x) > 0; x++)
        tell(w, "|%s", number(w, value_at(w, NULL, g, z_of(w, x), w->at.p)));
}

static void tell_slopes(speaker *w, integer_list slope, integer_list roots, const char *kind)
{
    for (size_t i = 0; i < roots.count && i < SHOWN_ROOTS; i++)
        tell(w, " $%s′(%s) ≡ %s$, so %s is %s.", branch_name(w, &in_hand(w)->at),
             number(w, roots.items[i]),
             number(w, value_at(w, NULL, slope, roots.items[i], w->at.p)),
             number(w, roots.items[i]), kind);
    if (roots.count > SHOWN_ROOTS)
        tell(w, " Likewise for the other %s roots.", kind);
}

void open_root_level(speaker *w)
{
    const root_step *r = in_hand(w);
    const char *f = branch_name(w, &r->at);
    const char *x = branch_unknown(w, &r->at);
    if (mpz_cmp_ui(w->at.p, TABLE_PRIME) <= 0) {
        tell(w, "Try every residue mod %s, and look for the value 0:", the_prime(w));
        tell_row(w, x, (integer_list){(mpz_srcptr[]){z_of(w, 0), z_of(w, 1)}, 2});
        tell_row(w, pool_format(w->pool, "%s(%s)", f, x), r->at.g);
        conclude_plainly(w);
    } else {
        tell(w,
             "One could try every residue mod %s. There is a quicker way for a large prime $p$. "
             "Every residue is a root of $%s^p − %s$, by Fermat's little theorem. So the greatest "
             "common divisor of that and $%s$ has one linear factor for each root. Here its degree "
             "is %zu.",
             the_prime(w), w->at.unknown, w->at.unknown, f, r->simple.count + r->multiple.count);
        conclude(w, "Fermat's little theorem", NULL);
    }
    if (r->at.exponent == 1 || r->simple.count + r->multiple.count == 0)
        return;
    const integer_list slope = derivative(w, r->at.g);
    tell(w, "The derivative is $%s′(%s) = %s$. Work it out mod %s at each root.", f, x,
         univariate_text(w, slope, x), the_prime(w));
    tell_slopes(w, slope, r->simple, "simple");
    tell_slopes(w, slope, r->multiple, "multiple");
    conclude_plainly(w);
}

static void conclude_lemma(speaker *w, const char *f)
{
    const char *a = spare_letter(w, "ab");
    const char *t = spare_letter(w, "ts");
    const char *m = spare_letter(w, "mn");
    tell(w,
         "Let $%s$ be a root mod $%s$, a power of %s. A number above it is $%s + %s%s$. Multiply "
         "out, and drop the multiples of $%s²$:\n%s(%s + %s%s) ≡ %s(%s) + %s′(%s)·%s%s\n",
         a, m, the_prime(w), a, m, t, m, f, a, m, t, f, a, f, a, m, t);
    tell(w,
         "Both terms are multiples of $%s$. So this is 0 mod $%s²$ exactly when\n%s(%s)/%s + "
         "%s′(%s)·%s ≡ 0  (mod %s)\nAt a simple root $%s′(%s)$ has an inverse, so just one $%s$ "
         "mod $%s$ will do. Solving for it is Newton's step, and it squares the modulus.",
         m, m, f, a, m, f, a, t, m, f, a, t, m);
    conclude(w, "Hensel's lemma", NULL);
}

/* Solves constant + slope·t ≡ 0 (mod p^e), and returns t. */
static mpz_srcptr tell_linear(speaker *w, mpz_srcptr constant, mpz_srcptr slope, int64_t e)
{
    const char *t = spare_letter(w, "ts");
    mpz_srcptr modulus = z_power(w, e);
    mpz_srcptr c = z_mod(w, constant, modulus);
    mpz_srcptr d = z_mod(w, slope, modulus);
    mpz_srcptr inverse = z_inverse(w, d, modulus);
    mpz_srcptr found = z_mod(w, z_scale(w, z_mul(w, c, inverse), -1), modulus);
    const char *const monomials[] = {"", t, NULL};
    tell(w, "%s ≡ 0  (mod %s)\n", sum_text(w, (mpz_srcptr[]){constant, slope}, monomials),
         number(w, modulus));
    if (mpz_cmp(c, constant) != 0 || mpz_cmp(d, slope) != 0)
        tell(w, "That is $%s ≡ 0$. ", sum_text(w, (mpz_srcptr[]){c, d}, monomials));
    if (mpz_sgn(c) != 0 && mpz_cmp_ui(d, 1) != 0)
        tell(w, "Multiply by %s, since $%s·%s ≡ 1$. Then $%s ≡ −%s·%s ≡ %s$", number(w, inverse),
             number(w, d), number(w, inverse), t, number(w, c), number(w, inverse),
             number(w, found));
    else
        tell(w, "So $%s ≡ %s$", t, number(w, found));
    return found;
}

/* From the root a mod p^from to the one mod p^to, which it returns. */
static mpz_srcptr conclude_newton(speaker *w, mpz_srcptr a, int64_t from, int64_t to)
{
    const root_branch *b = &in_hand(w)->at;
    const char *f = branch_name(w, b);
    mpz_srcptr modulus = z_power(w, to);
    const char *is[2];
    mpz_srcptr height = value_at(w, &is[0], b->g, a, modulus);
    mpz_srcptr slope = value_at(w, &is[1], derivative(w, b->g), a, modulus);
    tell(w, "From mod $%s$ to mod $%s$: put $%s = %s$. Here $%s(%s) %s %s$ and $%s′(%s) %s %s$",
         power(w, from), power(w, to), branch_unknown(w, b),
         shifted_text(w, a, from, spare_letter(w, "ts")), f, number(w, a), is[0], number(w, height),
         f, number(w, a), is[1], number(w, slope));
    if (*is[0] != '=' || *is[1] != '=')
        tell(w, " mod $%s$", power(w, to));
    mpz_srcptr constant = z_shift(w, height, -from);
    tell(w, ". As $%s/%s = %s$, we need\n", number(w, height), power(w, from), number(w, constant));
    mpz_srcptr digits = tell_linear(w, constant, slope, to - from);
    mpz_srcptr next = z_add(w, a, z_shift(w, digits, from));
    if (mpz_sgn(digits) == 0)
        tell(w, ", and the root is still $%s$.", number(w, a));
    else
        tell(w, ", and the root is $%s + %s·%s = %s$.", number(w, a), power(w, from),
             number(w, digits), number(w, next));
    conclude(w, "Newton's step", NULL);
    return next;
}

void open_root_lift(speaker *w)
{
    const root_step *r = in_hand(w);
    conclude_lemma(w, branch_name(w, &r->at));
    const int64_t bits = (int64_t)mpz_sizeinbase(w->at.p, 2);
    mpz_srcptr root = r->root;
    int64_t known = 1;
    for (int steps = 0; known < r->digits && steps < NEWTON_STEPS; steps++) {
        const int64_t next = valuation_min(2 * known, r->digits);
        if (next * bits > (steps == 0 ? LEMMA_BITS : SHOWN_BITS))
            break;
        root = conclude_newton(w, root, known, next);
        known = next;
    }
    int64_t left = 0;
    for (; known < r->digits; known *= 2)
        left++;
    if (left == 0)
        return;
    tell(w, "After %s of the same kind, the root mod $%s$ is $%s$.", so_few(w, left, "more step"),
         power(w, r->digits), number(w, r->centre));
    conclude_plainly(w);
}

static void conclude_expansion(speaker *w, const char *h)
{
    const root_step *r = in_hand(w);
    const char *f = branch_name(w, &r->at);
    tell(w, "Put $%s = %s$ into $%s$, and multiply out mod $%s$", branch_unknown(w, &r->at),
         shifted_text(w, r->centre, 0, h), f, power(w, r->at.exponent));
    if (r->expanded.count < r->at.g.count)
        tell(w, ". As $%s$ will be a multiple of $%s$, its high powers can be left out", h,
             power(w, r->digits));
    tell(w, ":\n%s", univariate_text(w, r->expanded, h));
    conclude_plainly(w);
}

static void conclude_division(speaker *w, const char *h)
{
    const root_step *r = in_hand(w);
    const char *y = r->next.exponent > 0 ? branch_unknown(w, &r->next) : spare_letter(w, "ts");
    tell(w, "Now put $%s = %s%s$. ", h, power(w, r->digits), y);
    if (r->next.exponent == 0) {
        tell(w, "Every coefficient becomes a multiple of $%s$.", power(w, r->at.exponent));
        conclude_plainly(w);
        return;
    }
    integer_list scaled = {0};
    mpz_srcptr common = z_power(w, r->content);
    EACH (mpz_srcptr, c, r->next.g)
        LIST_ADD(w->pool, scaled, z_mul(w, *c, common));
    tell(w,
         "Mod $%s$ that gives\n%s\nThis is $%s$ times $%s(%s)$. So $%s$ divides it exactly when "
         "$%s$ divides $%s(%s)$.",
         power(w, r->at.exponent), univariate_text(w, scaled, y), power(w, r->content),
         branch_name(w, &r->next), y, power(w, r->at.exponent), power(w, r->next.exponent),
         branch_name(w, &r->next), y);
    conclude_plainly(w);
}

void open_root_shift(speaker *w)
{
    const root_step *r = in_hand(w);
    const char *h = spare_letter(w, "hu");
    tell(w,
         "Newton's step divides by $%s′(%s)$, which is 0 mod %s. So there may be no root above "
         "%s, or many. All we know is that they are %s plus a multiple of %s.",
         branch_name(w, &r->at), number(w, r->centre), the_prime(w), number(w, r->centre),
         number(w, r->centre), the_prime(w));
    conclude_plainly(w);
    conclude_expansion(w, h);
    conclude_division(w, h);
}

void open_root_leap(speaker *w)
{
    const root_step *r = in_hand(w);
    const char *h = spare_letter(w, "hu");
    const char *m = r->order == 2 ? "twice" : so_few(w, r->order, "time");
    const char *lead = pool_format(w->pool, "%s%s", h, raised(w, r->order));
    tell(w,
         "Mod %s, the root %s counts %s. Substituting would find one digit after another, %s "
         "in all. It is quicker to differentiate $%s$ %s: the result still has that root, "
         "and Newton's step lifts that to $%s$.",
         the_prime(w), number(w, z_residue(w, r->centre)), m, small(w, r->digits),
         branch_name(w, &r->at), r->order == 2 ? "once" : so_few(w, r->order - 1, "time"),
         number(w, r->centre));
    conclude(w, "Newton's step", NULL);
    conclude_expansion(w, h);
    tell(w,
         "The coefficient of $%s$ is not divisible by %s. Suppose that %s divides $%s$, but $%s$ "
         "does not. Then that term has fewer factors %s than any other, and fewer than the "
         "modulus, so the sum is not 0. At a root, then, $%s$ divides $%s$.",
         lead, the_prime(w), the_prime(w), h, power(w, r->digits), the_prime(w),
         power(w, r->digits), h);
    conclude_plainly(w);
    conclude_division(w, h);
}
