#include "curve/summary.h"

#include "arith/factor.h"

enum { BLINK_BITS = 1 << 18 };

static void record_j_invariant(record *report, const curve *E)
{
    mpz_t cube;
    mpz_init(cube);
    mpz_pow_ui(cube, E->c4, 3);
    record_add_fraction(report, "j", cube, E->discriminant);
    mpz_clear(cube);
}

static void record_bad_primes(record *report, const curve *E)
{
    factorization f;
    factorization_init(&f, E->discriminant);
    factor_quickly(&f);
    record *list = record_add_list(report, "bad_primes");
    for (size_t i = 0; i < f.count; i++) {
        record *entry = record_add_object(list, NULL);
        record_add_big(entry, "p", f.factors[i].prime);
        record_add_small(entry, "v_disc", f.factors[i].exponent);
        record_add_text(entry, "reduction", reduction_name(curve_reduction(E, f.factors[i].prime)));
    }
    if (mpz_cmp_ui(f.rest, 1) > 0)
        record_add_big(report, "unfactored", f.rest);
    factorization_clear(&f);
}

bool describe_curve(record *report, const curve *E, job *j)
{
    if (!job_announce_size(j, "evaluating", (double)curve_bits(E), BLINK_BITS))
        return false;
    curve_record(report, "coefficients", E);
    record_add_big(report, "discriminant", E->discriminant);
    if (E->is_short) {
        mpz_t delta;
        mpz_init(delta);
        curve_delta(delta, E->A, E->B);
        record_add_big(report, "delta", delta);
        mpz_clear(delta);
    }
    if (mpz_sgn(E->discriminant) == 0) {
        record_add_null(report, "j");
        record_add_null(report, "bad_primes");
    } else {
        record_j_invariant(report, E);
        record_bad_primes(report, E);
    }
    return true;
}
