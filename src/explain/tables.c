/* Small congruences, counted by hand. */
#include "explain/subjects.h"

enum { CELLS_ACROSS = 11, SAMPLE_ROWS = 5, LISTED_ROOTS = 4 };

typedef struct {
    int64_t n;
    int64_t c[WEIERSTRASS_TERMS];
} small_congruence;

bool is_hand_sized(const speaker *w, int64_t k)
{
    return k <= HAND_MODULUS && mpz_cmp_ui(w->at.p, HAND_MODULUS) <= 0 &&
           mpz_cmp_ui(z_power(w, k), HAND_MODULUS) <= 0;
}

static small_congruence reduce(const speaker *w, int64_t k)
{
    small_congruence f = {.n = mpz_get_si(z_power(w, k))};
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        f.c[i] = (int64_t)mpz_fdiv_ui(w->at.equation.items[i], (uint64_t)f.n);
    return f;
}

static int64_t left_side(const small_congruence *f, int64_t x, int64_t y)
{
    return (f->c[YY] * y + f->c[XY] * x + f->c[Y1]) * y % f->n;
}

static int64_t right_side(const small_congruence *f, int64_t x)
{
    return (((f->c[XXX] * x + f->c[XX]) * x + f->c[X1]) * x + f->c[ONE]) % f->n;
}

static int64_t left_at_zero(const small_congruence *f, int64_t y)
{
    return left_side(f, 0, y);
}

static int64_t the_number(const small_congruence *f, int64_t i)
{
    return i % f->n;
}

static int64_t matches(const small_congruence *f, int64_t x)
{
    int64_t count = 0;
    for (int64_t y = 0; y < f->n; y++)
        count += left_side(f, x, y) == right_side(f, x);
    return count;
}

typedef struct {
    const char *label;
    int64_t (*cell)(const small_congruence *f, int64_t i);
} residue_row;

/* A column for each residue. A long table goes on below itself. */
static void tell_rows(speaker *w, const small_congruence *f, const residue_row *rows, size_t count)
{
    for (int64_t first = 0; first < f->n; first += CELLS_ACROSS) {
        tell(w, "%s", first > 0 ? "\n|" : "");
        for (const residue_row *row = rows; row < rows + count; row++) {
            tell(w, "\n|%s", row->label);
            for (int64_t i = first; i < f->n && i < first + CELLS_ACROSS; i++)
                tell(w, "|%s", small(w, row->cell(f, i)));
        }
    }
}

/* A row for each of the first values of x on a plane curve. Returns how many solutions they have.
 */
static int64_t tell_roots_in_y(speaker *w, int64_t rows, int64_t n)
{
    int64_t total = 0;
    tell(w, "\n|$x$|congruence|$y$");
    for (int64_t x = 0; x < rows; x++) {
        const polynomial in_y = polynomial_in_y(w, x, n);
        const integer_list roots = roots_by_trial(w, in_y, n);
        const int64_t count = (int64_t)roots.count;
        total += count;
        tell(w, "\n|%s|$%s ≡ 0$|%s", small(w, x), plane_text(w, in_y),
             count == 0             ? "none"
             : count == n           ? pool_format(w->pool, "all %s", small(w, n))
             : count > LISTED_ROOTS ? pool_format(w->pool, "%s of them", small(w, count))
                                    : joined(w, roots, ", "));
    }
    return total;
}

static void conclude_plane_table(speaker *w, int64_t k)
{
    const int64_t n = mpz_get_si(z_power(w, k));
    tell(w,
         "Put in each value of $x$. That leaves a congruence in $y$ alone, in which we try every "
         "$y$ mod %s:",
         small(w, n));
    const int64_t total = tell_roots_in_y(w, n, n);
    tell(w, "\nSo the congruence has %s mod %s.", so_few(w, total, "solution"), small(w, n));
    state_count(w, conclude_plainly(w), k, (amount_form){z_of(w, total), w->at.p, 0});
}

void conclude_zeros(speaker *w)
{
    if (is_hand_sized(w, 1)) {
        conclude_plane_table(w, 1);
        return;
    }
    tell(w,
         "Each of the %s values of $x$ leaves a congruence in $y$ alone, and the count is the sum "
         "of their numbers of roots. That is too long to do by hand, and ecterm takes short cuts "
         "to the same sum.",
         the_prime(w));
    if (mpz_cmp_ui(w->at.p, TRIED_MODULUS) <= 0) {
        tell(w, " It begins like this:");
        tell_roots_in_y(w, SAMPLE_ROWS, mpz_get_si(w->at.p));
    }
    conclude_plainly(w);
}

void conclude_table(speaker *w, int64_t k)
{
    if (is_plane(w)) {
        conclude_plane_table(w, k);
        return;
    }
    const small_congruence f = reduce(w, k);
    const char *x = pool_format(w->pool, "$%s$", x_name(w));
    const char *y = pool_format(w->pool, "$%s$", y_name(w));
    if (f.c[XY] == 0) {
        tell(w, "The left side, $%s$, takes these values mod %s:", left_text(w, w->at.equation),
             small(w, f.n));
        tell_rows(w, &f, (const residue_row[]){{y, the_number}, {"left side", left_at_zero}}, 2);
        conclude_plainly(w);
    }
    int64_t total = 0;
    for (int64_t i = 0; i < f.n; i++)
        total += matches(&f, i);
    tell(w,
         "For each %s, work out the right side, $%s$, mod %s. Then count the %s that give the left "
         "side%s the same value:",
         x, cubic_text(w, x_name(w), w->at.equation.items + XXX), small(w, f.n), y,
         f.c[XY] == 0 ? "" : pool_format(w->pool, ", $%s$,", left_text(w, w->at.equation)));
    tell_rows(
        w, &f,
        (const residue_row[]){{x, the_number}, {"right side", right_side}, {"solutions", matches}},
        3);
    tell(w, "\nSo the congruence has %s mod %s.", so_few(w, total, "solution"), small(w, f.n));
    state_count(w, conclude_plainly(w), k, (amount_form){z_of(w, total), w->at.p, 0});
}

void open_table(speaker *w)
{
    conclude_table(w, w->at.k);
}

void conclude_derivatives(speaker *w)
{
    const int64_t p = mpz_get_si(w->at.p);
    int64_t total = 0;
    if (is_plane(w))
        tell(w, "Work out both derivatives mod %s at each.", the_prime(w));
    else
        tell(w, "Try all %s pairs mod %s.", small(w, p * p), the_prime(w));
    for (int64_t i = 0; i < p * p; i++) {
        const jet at = equation_at(w, z_of(w, i / p), z_of(w, i % p));
        mpz_srcptr F_x = z_residue(w, at.F_x);
        mpz_srcptr F_y = z_residue(w, at.F_y);
        if (!mpz_divisible_p(at.F, w->at.p))
            continue;
        if (total++ == 0)
            tell(w, " These are the solutions:\n|$(%s, %s)$|$F_x$|$F_y$|kind", x_name(w),
                 y_name(w));
        tell(w, "\n|$(%s, %s)$|%s|%s|%s", small(w, i / p), small(w, i % p), number(w, F_x),
             number(w, F_y), mpz_sgn(F_x) != 0 || mpz_sgn(F_y) != 0 ? "smooth" : "singular");
    }
    tell(w, "%s", total == 0 ? " None of them is a solution." : "");
    state_count(w, conclude_plainly(w), 1, (amount_form){z_of(w, total), w->at.p, 0});
}
