/* From a long equation to a short one, where 2 and 3 can be inverted. */
#include "explain/subjects.h"

static mpz_srcptr b2_of(const speaker *w, integer_list equation)
{
    const mpz_srcptr *c = equation.items;
    return z_add(w, z_mul(w, c[XY], c[XY]), z_scale(w, c[XX], 4));
}

void open_invariants(speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    const curve *E = curve_of(w, w->at.equation);
    tell(w,
         "Compare the equation with $y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆$. It has $a₁ = %s$, "
         "$a₂ = %s$, $a₃ = %s$, $a₄ = %s$ and $a₆ = %s$.",
         number(w, c[XY]), number(w, c[XX]), number(w, c[Y1]), number(w, c[X1]), number(w, c[ONE]));
    conclude_plainly(w);
    tell(w,
         "Multiply by 4 and complete the square:\n(2y + a₁x + a₃)² = 4x³ + b₂x² + 2b₄x + b₆\nwhere "
         "$b₂ = a₁² + 4a₂ = %s$, $b₄ = a₁a₃ + 2a₄ = %s$ and $b₆ = a₃² + 4a₆ = %s$.",
         number(w, b2_of(w, w->at.equation)),
         number(w, z_add(w, z_mul(w, c[XY], c[Y1]), z_scale(w, c[X1], 2))),
         number(w, z_add(w, z_mul(w, c[Y1], c[Y1]), z_scale(w, c[ONE], 4))));
    conclude_plainly(w);
    tell(w,
         "Multiply by $108²$, and put $X = 36x + 3b₂$ and $Y = 108(2y + a₁x + a₃)$. The term in "
         "$X²$ cancels:\nY² = X³ − 27c₄X − 54c₆\nwhere $c₄ = b₂² − 24b₄ = %s$ and $c₆ = −b₂³ + "
         "36b₂b₄ − 216b₆ = %s$.",
         number(w, E->c4), number(w, E->c6));
    conclude_plainly(w);
}

static void open_short_form(speaker *w)
{
    open_invariants(w);
    tell(w, "The numbers 36 and 108 have only the prime factors 2 and 3, so here we may divide by "
            "them. Thus $X$ and $Y$ give $x$ and $y$ back, and the two equations have equally many "
            "solutions.");
    conclude_plainly(w);
}

opener *tell_short_form(speaker *w, const step *s)
{
    const integer_list typed = w->at.equation;
    const mpz_srcptr *c = typed.items;
    mpz_srcptr zero = z_of(w, 0);
    mpz_srcptr a[CURVE_COEFFICIENTS] = {zero, zero, zero, s->as.short_model.A, s->as.short_model.B};
    tell(w,
         "Complete the square and the cube, with $X = %s$ and $Y = 108(%s)$. That leaves a short "
         "equation, with no terms in $XY$, $Y$ or $X²$:",
         sum_text(w, (const mpz_srcptr[]){z_of(w, 36), z_scale(w, b2_of(w, typed), 3)},
                  (const char *[]){"x", "", NULL}),
         sum_text(w, (const mpz_srcptr[]){z_of(w, 2), c[XY], c[Y1]},
                  (const char *[]){"y", "x", "", NULL}));
    w->at.typed = typed;
    w->at.equation = equation_of(w, (integer_list){a, CURVE_COEFFICIENTS});
    w->at.x_level = w->at.y_level = 1;
    tell(w,
         "\n%s\nIts coefficients are $A = −27c₄$ and $B = −54c₆$, where $c₄ = %s$ and $c₆ = %s$ "
         "are called the invariants of the typed equation. It has as many solutions, because 2 and "
         "3 can be inverted here. Its $4A³ + 27B²$ is the discriminant times $−2⁸·3¹²$.",
         equation_text(w, w->at.equation, "="), number(w, s->as.short_model.c4),
         number(w, s->as.short_model.c6));
    return open_short_form;
}

void conclude_short_form(speaker *w)
{
    const curve *E = curve_of(w, w->at.equation);
    const step change = {.as.short_model = {E->c4, E->c6, E->A, E->B}};
    const situation before = w->at;
    opener *open = tell_short_form(w, &change);
    conclude(w, step_rules[STEP_SHORT_MODEL], open)->at = before;
}

void tell_typed_point(speaker *w, mpz_srcptr x)
{
    if (w->at.typed.count == 0 || w->at.scalings > 0)
        return;
    const mpz_srcptr *c = w->at.typed.items;
    x = z_ratio(w, z_sub(w, x, z_scale(w, b2_of(w, w->at.typed), 3)), z_of(w, 36));
    tell(w, " On the curve as typed, that is the point $(x, y) = (%s, %s)$.", number(w, x),
         number(w, z_ratio(w, z_add(w, z_mul(w, c[XY], x), c[Y1]), z_of(w, -2))));
}
