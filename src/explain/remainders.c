/* A number from its remainders, by the Chinese remainder theorem. */
#include "explain/subjects.h"

void tell_remainders(speaker *w, const char *name, const char *spare, mpz_srcptr n,
                     integer_list moduli)
{
    mpz_srcptr modulus = z_of(w, 1);
    EACH (mpz_srcptr, part, moduli) {
        mpz_srcptr both = z_mul(w, modulus, *part);
        if (mpz_cmp_ui(modulus, 1) > 0 && mpz_cmp_ui(*part, 1) > 0) {
            const char *known = number(w, z_mod(w, n, modulus));
            const char *wanted = number(w, z_mod(w, n, *part));
            const char *m = number(w, modulus);
            const char *t = number(w, z_quotient(w, z_mod(w, n, both), modulus));
            const char *inverse = number(w, z_inverse(w, modulus, *part));
            tell(w,
                 "Write $%s = %s + %s·%s$. This must be %s mod %s, where %s has the inverse %s. ",
                 name, known, m, spare, wanted, number(w, *part), m, inverse);
            tell(w, "So\n%s ≡ (%s − %s)·%s ≡ %s (mod %s)\n", spare, wanted, known, inverse, t,
                 number(w, *part));
            tell(w, "Then $%s ≡ %s + %s·%s = %s$ mod %s.", name, known, m, t,
                 number(w, z_mod(w, n, both)), number(w, both));
            conclude_inverse(w, z_mod(w, modulus, *part), *part);
        }
        modulus = both;
    }
}
