/* A plane curve that is counted through another: its Weierstrass model, or the polynomial of which
   it is a power. */
#include "arith/valuation.h"
#include "explain/subjects.h"

/* The unknown that D is in, and then the one that the equation is quadratic in. */
static const char *letters_of(const step *s)
{
    return s->as.model.is_transposed ? "yx" : "xy";
}

static const char *place_of(const speaker *w, const step *s)
{
    return s->k > 1 ? pool_format(w->pool, "over GF($%s$)", power(w, s->k)) : "mod $p$";
}

static void open_model(speaker *w)
{
    const step *s = w->at.step;
    const char free_letter = letters_of(s)[0];
    const char solved = letters_of(s)[1];
    tell(w,
         "Write the equation as $a%c² + b%c + c = 0$, where $a$, $b$ and $c$ depend on $%c$ alone. "
         "Here $a = %s$.",
         solved, solved, free_letter,
         bivariate_text(w, s->as.model.a, letters_of(s), BRIEF_DIGITS));
    conclude_plainly(w);
    tell(w,
         "Multiply by $4a$ and complete the square: $(2a%c + b)² = b² − 4ac$. Where $b = 0$ we "
         "divide this by 4. Call the right side $D$. As $p$ is odd, each square root of $D$ gives "
         "one $%c$, as long as $a$ is not 0.",
         solved, solved);
    conclude_plainly(w);
    tell(w, "Let $e₄$, $e₃$, $e₂$, $e₁$ and $e₀$ be the coefficients of $D$. The model is\nY² = X³ "
            "+ e₂X² + (e₃e₁ − 4e₄e₀)X + e₃²e₀ + e₄e₁² − 4e₄e₂e₀\nThe prime does not divide its "
            "discriminant, so $D$ has no repeated root. A curve $w² = D$ of this kind has as many "
            "points as its model. This is a deep theorem, and we take it on trust.");
    conclude(w, step_rules[STEP_MODEL], NULL);
}

static void open_model_count(speaker *w)
{
    const step *s = w->at.step;
    const char free_letter = letters_of(s)[0];
    mpz_srcptr leading = polynomial_coefficient(s->as.model.D, 4, 0);
    if (leading == NULL || mpz_divisible_p(leading, s->p))
        tell(w, "$D$ has degree 3 mod $p$. So $w² = D$ has one point at infinity, like a "
                "Weierstrass curve.");
    else
        tell(w,
             "$D$ has degree 4. For a very large $%c$ the equation reads $(w/%c²)² = %s$, so $w² = "
             "D$ has one point at infinity for each square root of $%s$. It has %s %s.",
             free_letter, free_letter, number(w, leading), number(w, leading),
             so_few(w, s->as.model.at_infinity, "square root"), place_of(w, s));
    conclude(w, "Euler's criterion", NULL);
    tell(w,
         "At a root of $a = %s$ the equation is no longer quadratic, and has one solution fewer "
         "than $w² = D$ has. There %s %s.",
         bivariate_text(w, s->as.model.a, letters_of(s), BRIEF_DIGITS),
         s->as.model.poles == 1   ? "is 1 such root"
         : s->as.model.poles == 0 ? "is no such root"
                                  : "are 2 such roots",
         place_of(w, s));
    conclude_plainly(w);
}

static void open_repeated(speaker *w)
{
    const step *s = w->at.step;
    const int64_t v = valuation(s->as.repeated.factor, s->p);
    tell(w,
         "Call the polynomial in brackets $g$. If $%s$ divides $g$ exactly $v$ times, it divides "
         "the whole $%s + %s·v$ times.",
         the_prime(w), small(w, v), small(w, s->as.repeated.exponent));
    conclude_plainly(w);
    tell(w, "That is at least %s exactly when $v ≥ %s$.", small(w, s->k),
         small(w, s->as.repeated.base_k));
    conclude_plainly(w);
}

static opener *tell_repeated(speaker *w, const step *s)
{
    const int64_t base_k = s->as.repeated.base_k;
    const char *base = bivariate_text(w, s->as.repeated.base, "xy", BRIEF_DIGITS);
    if (s->kind == STEP_REPEATED) {
        const bool is_unit = mpz_cmpabs_ui(s->as.repeated.factor, 1) == 0;
        tell(w,
             "The equation says that $%s(%s)%s$ is 0 mod $%s$. That holds exactly when\n%s ≡ 0 "
             "(mod %s)\nso we call this polynomial $g$, and count its zeros first.",
             is_unit ? "" : number(w, s->as.repeated.factor), base,
             raised(w, s->as.repeated.exponent), power(w, s->k), base, power(w, base_k));
        w->at.is_at_base = true;
        return open_repeated;
    }
    amount_form total = s->as.repeated.base_count;
    total.exponent += mpz_sgn(total.coefficient) != 0 ? 2 * (s->k - base_k) : 0;
    if (base_k == s->k)
        tell(w, "These are the solutions of the equation as given, so $N = %s$.",
             worked_out(w, &total));
    else
        tell(w,
             "That congruence sees $x$ and $y$ only mod $%s$, but they run mod $%s$. So each of "
             "its solutions counts $%s·%s$ times, and $N = %s$.",
             power(w, base_k), power(w, s->k), power(w, s->k - base_k), power(w, s->k - base_k),
             worked_out(w, &total));
    return NULL;
}

opener *tell_model(speaker *w, const step *s)
{
    if (s->kind >= STEP_REPEATED)
        return tell_repeated(w, s);
    if (s->kind == STEP_MODEL_LIFT) {
        const amount_form total = {s->as.smooth.points, s->p, s->k - 1};
        tell(w,
             "A singular solution would give $D$ a repeated root, so all of them are smooth. Each "
             "lifts in $%s$ ways, and $N = %s$.",
             power(w, s->k - 1), worked_out(w, &total));
        return NULL;
    }
    const mpz_srcptr *a = s->as.model.coefficients.items;
    if (s->kind == STEP_MODEL) {
        tell(w,
             "The equation is quadratic in $%c$. Completing the square turns it into $w² = D$, "
             "where\nD = %s\nThat curve has as many points as its Weierstrass model\nY² = "
             "%s\nwhich is counted like any other.",
             letters_of(s)[1], bivariate_text(w, s->as.model.D, letters_of(s), BRIEF_DIGITS),
             sum_text(w, (const mpz_srcptr[]){z_of(w, 1), a[CURVE_A2], a[CURVE_A4], a[CURVE_A6]},
                      (const char *[]){"X³", "X²", "X", "", NULL}));
        return open_model;
    }
    if (s->kind == STEP_MODEL_ORDER) {
        tell(w, "The model has %s points %s, with its point at infinity.",
             number(w, s->as.model.order), place_of(w, s));
        tell_pointer(w,
                     " To see how they are counted, type curve model() and explain a count there.");
        return NULL;
    }
    tell(w,
         "Of these, %s an infinite $%c$, and %s an infinite $%c$. That leaves $%s − %s − %s = %s$ "
         "solutions %s.",
         s->as.model.at_infinity == 0   ? "none has"
         : s->as.model.at_infinity == 1 ? "one has"
                                        : "two have",
         letters_of(s)[0],
         s->as.model.poles == 0   ? "no other has"
         : s->as.model.poles == 1 ? "one more has"
                                  : "two more have",
         letters_of(s)[1], number(w, s->as.model.order), small(w, s->as.model.at_infinity),
         small(w, s->as.model.poles), number(w, s->as.model.count), place_of(w, s));
    return open_model_count;
}
