/* The minimal model, and Tate's algorithm test by test. */
#include "arith/valuation.h"
#include "explain/subjects.h"

/* "x by 25x + 3 and y by 125y", for the change to another equation with u = p^e. */
static const char *change_text(const speaker *w, integer_list to, int64_t e)
{
    const coordinate_shift by = translation_between(w, w->at.equation, to, e);
    mpz_srcptr square = z_power(w, 2 * e);
    const bool moves_x = e > 0 || mpz_sgn(by.r) != 0;
    const bool moves_y = e > 0 || mpz_sgn(by.s) != 0 || mpz_sgn(by.t) != 0;
    const char *x =
        sum_text(w, (const mpz_srcptr[]){square, by.r}, (const char *[]){"x", "", NULL});
    const char *y =
        sum_text(w, (const mpz_srcptr[]){z_shift(w, square, e), z_mul(w, by.s, square), by.t},
                 (const char *[]){"y", "x", "", NULL});
    if (moves_x && moves_y)
        return pool_format(w->pool, "$x$ by $%s$ and $y$ by $%s$", x, y);
    return moves_x || moves_y
               ? pool_format(w->pool, "$%s$ by $%s$", moves_x ? "x" : "y", moves_x ? x : y)
               : NULL;
}

static void conclude_tests(speaker *w)
{
    tell(w, "The tests use these polynomials in $Z$, taken mod $p$, for $j = 1, 2, …$:\n|in "
            "$y/p^j$|$Z² + (a₃/p^j)Z − a₆/p^(2j)$\n|in $x/p$|$Z³ + (a₂/p)Z² + (a₄/p²)Z + "
            "a₆/p³$\n|in $x/p^j$|$(a₂/p)Z² + (a₄/p^(j+1))Z + a₆/p^(2j+1)$\nWhenever one of them "
            "has a repeated root, shift its variable so that this root becomes 0.");
    conclude(w, "Tate's algorithm", NULL);
    tell(w, "The tests come in this order, and the first that stops gives the result. In the last "
            "column, roots is the number of roots mod $p$ of the last polynomial.\n|stop "
            "if|symbol|Tamagawa\n|$p²$ does not divide $a₆$|II|1\n|$p²$ does not divide "
            "$a₄$|III|2\n|in $y/p$ no root is repeated|IV|1 + roots\n|in $x/p$ no root is "
            "repeated|$I₀*$|1 + roots\n|in $x/p$ a root is just double|$I_m*$|2 + roots\n|in "
            "$y/p²$ no root is repeated|IV*|1 + roots\n|$p⁴$ does not divide $a₄$|III*|2\n|$p⁶$ "
            "does not divide $a₆$|II*|1\nIf none stops, the equation is not minimal. To find the "
            "$m$ of $I_m*$, go on with the polynomials in $y/p²$, $x/p²$, $y/p³$, $x/p³$, and so "
            "on. The $m$-th is the first with no repeated root.");
    conclude(w, "Tate's algorithm", NULL);
}

static void open_minimal(speaker *w)
{
    tell(w, "To scale, replace $x$ by $p²x$ and $y$ by $p³y$, perhaps after shifting them, and "
            "divide by $p⁶$. That divides $a₁$ by $p$, $a₂$ by $p²$, and so on up to $a₆$. So it "
            "divides $c₄$ by $p⁴$, $c₆$ by $p⁶$ and the discriminant by $p¹²$.");
    conclude(w, "Change of variables", NULL);
    if (mpz_cmp_ui(w->at.p, 3) > 0) {
        tell(w, "For $p ≥ 5$ the short form has the coefficients $−27c₄$ and $−54c₆$. So it can be "
                "scaled exactly when $p⁴$ divides $c₄$ and $p⁶$ divides $c₆$.");
        conclude_plainly(w);
        return;
    }
    tell(w, "So an equation is minimal if $p⁴$ does not divide $c₄$, or $p⁶$ does not divide $c₆$, "
            "or $p¹²$ does not divide the discriminant. At 2 and 3 it may be minimal even if all "
            "three divide. Tate's tests then decide: it is minimal exactly if one of them stops.");
    conclude_plainly(w);
    conclude_tests(w);
}

static opener *tell_minimal(speaker *w, const step *s)
{
    const int64_t t = s->as.minimal.t;
    const curve *E = curve_of(w, w->at.equation);
    tell(w, "An equation is minimal if no scaling of $x$ and $y$ lowers the power of $p$ in its "
            "discriminant. A scaling would divide $c₄$ by $p⁴$ and $c₆$ by $p⁶$. ");
    if (t == VALUATION_INFINITE) {
        tell(w, "Both are 0, so it can be done without end, and no equation is minimal.");
    } else if (t > 0) {
        const integer_list minimal = equation_of(w, s->as.minimal.model);
        tell(w, "That can be done %s. Replace %s, and divide by $%s$:\n%s\n",
             t == 1 ? "once" : so_few(w, t, "time"), change_text(w, minimal, t), power(w, 6 * t),
             equation_text(w, minimal, "="));
        w->at.equation = minimal;
        w->at.scalings = 1;
        E = curve_of(w, minimal);
        tell(w,
             "This is the minimal model, and the steps that follow are about it. It has $c₄ = %s$ "
             "and the discriminant $%s$.",
             with_valuation(w, E->c4), with_valuation(w, E->discriminant));
    } else if (valuation(E->c4, s->p) < 4 || valuation(E->c6, s->p) < 6) {
        tell(w, "They are not both divisible by these, so the equation is minimal.");
    } else if (valuation(E->discriminant, s->p) < 12) {
        tell(w,
             "It would also divide the discriminant by $p¹²$, but the power of $p$ in it is only "
             "$%s$. So the equation is minimal.",
             power(w, valuation(E->discriminant, s->p)));
    } else {
        tell(w, "No equation with whole coefficients has the invariants that would result, so this "
                "one is minimal.");
    }
    return open_minimal;
}

static void open_roots(speaker *w)
{
    const tate_test *test = &w->at.step->as.tate;
    const int64_t p = mpz_get_si(w->at.p);
    tell(w, "Try every $Z$ mod %s:\n|$Z$", the_prime(w));
    for (int64_t z = 0; z < p; z++)
        tell(w, "|%s", small(w, z));
    tell(w, "\n|value");
    for (int64_t z = 0; z < p; z++) {
        mpz_srcptr sum = z_of(w, 0);
        EACH (mpz_srcptr, c, test->polynomial)
            sum = z_residue(w, z_add(w, z_scale(w, sum, z), *c));
        tell(w, "|%s", number(w, sum));
    }
    const mpz_srcptr *c = test->polynomial.items;
    tell(w, "\nA root is repeated if it is also a root of the derivative, $%s$.",
         cubic_text(
             w, "Z",
             (const mpz_srcptr[]){z_of(w, 0), z_scale(w, c[0], 3), z_scale(w, c[1], 2), c[2]}));
    conclude_plainly(w);
}

static opener *tell_polynomial(speaker *w, const tate_test *test)
{
    enum { TABLED_PRIME = 13 };
    const bool is_in_x = test->question == TATE_IN_X;
    const bool is_cubic = is_in_x && test->e == 1;
    tell(w, "Put $%s = %sZ$ into %s, and divide by $%s$. That leaves $%s$%s. Mod %s it has ",
         is_in_x ? "x" : "y", power_times(w, test->e),
         is_in_x ? "the right side" : "$y² + a₃y − a₆$", power(w, 2 * test->e + is_in_x),
         cubic_text(w, "Z", test->polynomial.items),
         is_in_x && !is_cubic ? ", and a multiple of $pZ³$" : "", the_prime(w));
    if (test->repeated == NULL) {
        tell(w, "%s and no repeated factor. So the algorithm stops.",
             test->roots.count == 0
                 ? "no root"
                 : pool_format(w->pool, "the root%s %s", plural((int64_t)test->roots.count),
                               joined(w, test->roots, ", ")));
    } else {
        const char *change = change_text(w, test->equation, 0);
        tell(w, "the %s root %s. So the algorithm goes on.",
             is_cubic && test->roots.count == 1 ? "triple" : "double", number(w, test->repeated));
        if (change != NULL)
            tell(w, " To move that root to 0, replace %s:\n%s", change,
                 equation_text(w, test->equation, "="));
    }
    w->at.equation = test->equation;
    return mpz_cmp_ui(w->at.p, TABLED_PRIME) <= 0 ? open_roots : NULL;
}

static void open_centre(speaker *w)
{
    const coordinate_shift by =
        translation_between(w, w->at.equation, w->at.step->as.tate.equation, 0);
    tell(w,
         "The cusp is the solution mod %s at which both partial derivatives vanish. It is $(%s, "
         "%s)$. Adding these numbers to $x$ and $y$ moves it to $(0, 0)$, and then $p$ divides "
         "$a₃$, $a₄$ and $a₆$.",
         the_prime(w), number(w, by.r), number(w, z_residue(w, by.t)));
    conclude(w, "Definition 5", open_points);
    tell(w,
         "At a cusp the terms of degree 2, $y² + a₁xy − a₂x²$, are then a square $(y − zx)²$ mod "
         "$p$, and the line $y = zx$ is called the tangent. Here $z = %s$. Adding $zx$ to $y$ "
         "makes $p$ divide $a₁$ and $a₂$ too.",
         number(w, by.s));
    conclude_plainly(w);
}

static opener *tell_test(speaker *w, const tate_test *test)
{
    if (test->question == TATE_IN_X || test->question == TATE_IN_Y)
        return tell_polynomial(w, test);
    if (test->question == TATE_SHORTCUT) {
        tell(w, "The quadratics in $y$ and in $x$ go on alternating, until one has no double root. "
                "Their number, and whether the last has roots, decide the result.");
    } else if (test->question == TATE_CENTRE) {
        const char *change = change_text(w, test->equation, 0);
        tell(w, "Tate's algorithm needs the cusp at $(0, 0)$, with the tangent $y = 0$. ");
        if (change != NULL)
            tell(w, "For that, replace %s:\n%s\n", change, equation_text(w, test->equation, "="));
        else
            tell(w, "It is there already. ");
        tell(w, "Each test reads the latest equation as $y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆$.");
    } else {
        mpz_srcptr c = test->equation.items[test->question == TATE_A4 ? X1 : ONE];
        const bool divides = valuation(c, w->at.p) >= test->e;
        tell(w, "The power $%s$ %s $%s = %s$, so the algorithm %s.", power(w, test->e),
             divides ? "divides" : "does not divide", test->question == TATE_A4 ? "a₄" : "a₆",
             with_valuation(w, c), divides ? "goes on" : "stops");
    }
    w->at.equation = test->equation;
    return test->question == TATE_CENTRE ? open_centre : conclude_tests;
}

static void open_fibre(speaker *w)
{
    tell(w, "The Kodaira symbol is a name for the test at which the algorithm stops. Geometers "
            "draw a pattern of curves for each symbol, and call those curves its components.");
    conclude(w, "Definition", NULL);
    tell(
        w,
        "The Tamagawa number tells how much the cusp adds to the count. If it is $n$, then for all "
        "large $k$ the minimal equation has $(n − 1)·p^k$ solutions mod $p^k$ above the cusp.");
    conclude(w, "Definition", NULL);
    conclude_tests(w);
}

static opener *tell_fibre(speaker *w, const step *s)
{
    const special_fibre *found = &s->as.fibre.found;
    const char *symbol = pool_format(w->pool, "%s", kodaira_phrase(found).text);
    if (found->type != KODAIRA_I) {
        tell(w, "%s gives the Kodaira symbol %s and the Tamagawa number %s.",
             found->type == KODAIRA_II_STAR
                 ? "The equation is minimal, so $p⁶$ does not divide $a₆$. That last test"
                 : "Stopping at this test",
             symbol, small(w, found->tamagawa));
        if (found->type == KODAIRA_IV || found->type == KODAIRA_I_STAR ||
            found->type == KODAIRA_IV_STAR)
            tell(w, " That is %d plus the number of roots of the last polynomial.",
                 found->index > 0 ? 2 : 1);
        return open_fibre;
    }
    if (found->index == 0)
        tell(w,
             "Good reduction has the Kodaira symbol %s, the Tamagawa number 1 and the conductor "
             "exponent 0.",
             symbol);
    else
        tell(w,
             "The depth $m$ is how often %s divides the discriminant: $m = %s$. A node of depth "
             "$m$ has the Kodaira symbol $I_m$, here %s, and the conductor exponent 1. Its "
             "Tamagawa number is $m$ if it is split. If it is not, it is 2 for even $m$ and 1 for "
             "odd $m$. Here that gives %s.",
             the_prime(w), small(w, found->index), symbol, small(w, found->tamagawa));
    return NULL;
}

static void open_components(speaker *w)
{
    tell(w, "Each symbol stands for a pattern with a known number of "
            "components:\n|symbol|II|III|IV|$I_m*$|IV*|III*|II*\n|components|1|2|3|$m + 5$|7|8|9");
    conclude(w, "Tate's algorithm", NULL);
    tell(w, "Count how often $p$ divides the minimal discriminant. Add 1, and take away the number "
            "of components. That is the conductor exponent.");
    conclude(w, "Ogg's formula", NULL);
}

opener *tell_tate(speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_MINIMAL:
        return tell_minimal(w, s);
    case STEP_TATE_TEST:
        return tell_test(w, &s->as.tate);
    case STEP_FIBRE:
        return tell_fibre(w, s);
    default:
        tell(w,
             "The power of %s in the discriminant is $%s$, and this symbol stands for a pattern of "
             "%s. So the conductor exponent is $%s + 1 − %s = %s$.",
             the_prime(w), power(w, s->as.fibre.v_disc),
             so_few(w, kodaira_components(&s->as.fibre.found), "component"),
             small(w, s->as.fibre.v_disc), small(w, kodaira_components(&s->as.fibre.found)),
             small(w, s->as.fibre.found.conductor_exponent));
        return open_components;
    }
}
