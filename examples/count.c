/* Prints the number of solutions of y^2 = x^3 + Ax + B modulo n.

       cc count.c -o count $(pkg-config --cflags --libs ecterm)
       ./count 2 3 91                                                                             */
#include <stdio.h>
#include <stdlib.h>

#include <ecterm.h>

static bool read_integer(mpz_t out, const char *digits)
{
    if (mpz_set_str(out, digits, 10) == 0)
        return true;
    fprintf(stderr, "count: '%s' is not an integer\n", digits);
    return false;
}

static bool print_count(const mpz_t A, const mpz_t B, const mpz_t n)
{
    ecterm_context *context = ecterm_context_new();
    ecterm_curve *E = ecterm_curve_new(A, B);
    mpz_t count;
    mpz_init(count);

    const bool ok = ecterm_count(count, E, n, ECTERM_BY_FORMULA, context) == ECTERM_OK;
    if (ok)
        gmp_printf("%Zd\n", count);
    else
        fprintf(stderr, "count: %s\n", ecterm_message(context));

    mpz_clear(count);
    ecterm_curve_free(E);
    ecterm_context_free(context);
    return ok;
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("Usage: count A B n\n", stderr);
        return EXIT_FAILURE;
    }
    mpz_t A, B, n;
    mpz_inits(A, B, n, NULL);
    const bool ok = read_integer(A, argv[1]) && read_integer(B, argv[2]) &&
                    read_integer(n, argv[3]) && print_count(A, B, n);
    mpz_clears(A, B, n, NULL);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
