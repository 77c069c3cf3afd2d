/* The inverse of a residue, by Euclid's algorithm. */
#include "explain/subjects.h"

enum { TABLED_BITS = 64, FIRST_ROWS = 6 };

/* Each remainder is `factor` times the number, modulo the modulus. */
typedef struct {
    mpz_srcptr remainder, factor;
} euclid_row;

static euclid_row row_after(const speaker *w, mpz_srcptr *quotient, euclid_row above,
                            euclid_row last)
{
    *quotient = z_quotient(w, above.remainder, last.remainder);
    return (euclid_row){z_sub(w, above.remainder, z_mul(w, *quotient, last.remainder)),
                        z_sub(w, above.factor, z_mul(w, *quotient, last.factor))};
}

static void open_inverse(speaker *w)
{
    const char *n = number(w, w->at.n);
    const char *modulus = number(w, w->at.p);
    euclid_row above = {w->at.p, z_of(w, 0)};
    euclid_row last = {w->at.n, z_of(w, 1)};
    mpz_srcptr quotient = NULL;
    const euclid_row third = row_after(w, &quotient, above, last);
    tell(w,
         "Make rows of two numbers $r$ and $t$, with $r ≡ %s·t$ mod %s. The first row has $r = %s$ "
         "and $t = 0$, and the second $r = %s$ and $t = 1$. For each new row, see how often the "
         "last $r$ fits into the one above it. Subtract the last row that many times from the one "
         "above it. At first this quotient is %s, so the third row has $r = %s − %s·%s = %s$ and "
         "$t = 0 − %s·1 = %s$.",
         n, modulus, modulus, n, number(w, quotient), modulus, number(w, quotient), n,
         number(w, third.remainder), number(w, quotient), number(w, third.factor));
    conclude(w, "Euclid's algorithm", NULL);

    tell(w, "Go on until $r = 1$:\n|quotient|$r$|$t$\n| |%s|0\n| |%s|1", modulus, n);
    const bool is_tabled = mpz_sizeinbase(w->at.p, 2) <= TABLED_BITS;
    for (size_t i = 0; mpz_cmp_ui(last.remainder, 1) > 0; i++) {
        const euclid_row next = row_after(w, &quotient, above, last);
        above = last;
        last = next;
        if (is_tabled || i < FIRST_ROWS || mpz_cmp_ui(last.remainder, 1) == 0)
            tell(w, "\n|%s|%s|$%s$", number(w, quotient), number(w, last.remainder),
                 number(w, last.factor));
        else if (i == FIRST_ROWS)
            tell(w, "\n|$…$|$…$|$…$");
    }
    tell(w, "\nThe last row says that $%s·%s ≡ 1$ mod %s. So the inverse is $%s", n,
         bracketed(w, last.factor), modulus, number(w, last.factor));
    if (mpz_sgn(last.factor) < 0)
        tell(w, " + %s = %s", modulus, number(w, z_residue(w, last.factor)));
    tell(w, "$.");
    conclude_plainly(w);
}

void conclude_inverse(speaker *w, mpz_srcptr n, mpz_srcptr modulus)
{
    const bool is_routine = w->at.group.is_aside && mpz_sizeinbase(modulus, 2) > TABLED_BITS;
    const bool opens = mpz_cmp_ui(n, 1) > 0 && !is_routine;
    told *t = conclude(w, opens ? "Euclid's algorithm" : "Arithmetic", opens ? open_inverse : NULL);
    t->at.n = n;
    t->at.p = modulus;
}
