#include "verify/verify.h"

#include <inttypes.h>

#include "base/memory.h"
#include "count/methods.h"
#include "term/evaluate.h"
#include "verify/checks.h"

enum { QUICK_MODULUS = 20000, SEED = 20260910 };

static const struct {
    const char *name;
    check_family *run;
    int64_t in_paper;
    const char *cut; /* how the full run falls short of the paper's, or NULL */
} families[] = {
    {"all_moduli (Theorem 1)", check_all_moduli, 288, NULL},
    {"M by products, cells and slabs", check_packing, 288, "n ≤ 20, not 48"},
    {"prime_field (Theorem 6)", check_prime_field, 432, NULL},
    {"narrow width (Remark 3)", check_tight, 240, NULL},
    {"prime_field at large p", check_large_prime, 2, "p = 1009, not 2003"},
    {"congruence and recentring", check_recentring, 235476, "p ≤ 10⁴, not 10⁶"},
    {"recurrence (Theorem 7)", check_recurrence, 30, NULL},
    {"extension_field (Theorem 8)", check_extension_term, 228, NULL},
    {"good reduction (Theorem 9)", check_good, 128, NULL},
    {"nodes (Theorem 11)", check_nodes, 2048, NULL},
    {"random good and nodal", check_random_nodes, 592, NULL},
    {"vp_term (Proposition 12)", check_valuation, 1990, NULL},
    {"cusp coefficients (Theorem 13)", check_cusp_coefficients, 975, NULL},
    {"cusp valuation grid", check_cusp_grid, 3402, NULL},
    {"cusp repeated roots", check_repeated_roots, 588, NULL},
    {"non-minimal (Theorem 15)", check_nonminimal, 28, NULL},
    {"random cusps", check_random_cusps, 240, NULL},
    {"ramified cubic grid (Theorem 14)", check_ramified_grid, 768, NULL},
    {"ramified cubic, given v(D)", check_ramified_depths, 504, NULL},
    {"cubic_roots (Proposition 17)", check_cubic_roots, 1014, NULL},
    {"pure cusp (Corollary 16)", check_pure_cusp, 480, NULL},
};

int64_t check_power(int64_t base, int64_t exponent)
{
    return exponent == 0 ? 1 : base * check_power(base, exponent - 1);
}

void check_agreement(checker *c, bool agree, pair coefficients, int64_t n, int64_t k)
{
    c->made++;
    c->agreed += agree;
    if (!agree && c->job.failure.kind == FAILURE_NONE)
        failure_set(&c->job.failure, FAILURE_INTERNAL,
                    "a check fails at (%" PRId64 ", %" PRId64 ") modulo %" PRId64 "^%" PRId64,
                    coefficients.A, coefficients.B, n, k);
}

void check_methods(checker *c, question q, method first, method second, pair coefficients,
                   int64_t n, int64_t k)
{
    if (c->quick && second == METHOD_BRUTE && check_power(n, k) > QUICK_MODULUS)
        return;
    mpz_t A, B, modulus, one, other;
    mpz_inits(one, other, NULL);
    mpz_init_set_si(A, coefficients.A);
    mpz_init_set_si(B, coefficients.B);
    mpz_init_set_si(modulus, n);
    curve E;
    curve_init_short(&E, A, B);
    request r = {
        .question = q, .method = first, .curve = &E, .terms = c->terms, .n = modulus, .k = k};
    bool ok = method_run(one, &r, NULL, &c->job);
    r.method = second;
    ok = ok && method_run(other, &r, NULL, &c->job);
    check_agreement(c, ok && mpz_cmp(one, other) == 0, coefficients, n, k);
    curve_clear(&E);
    mpz_clears(A, B, modulus, one, other, NULL);
}

void check_term(checker *c, const char *name, pair arguments, int64_t third, int64_t expected)
{
    mpz_t x, y, z, value;
    mpz_init(value);
    mpz_init_set_si(x, arguments.A);
    mpz_init_set_si(y, arguments.B);
    mpz_init_set_si(z, third);
    evaluation e = {.scope = {.terms = c->terms}, .job = &c->job};
    const bool ok = term_evaluate_call(value, name,
                                       (const mpz_srcptr[]){x, y, third >= 0 ? z : NULL, NULL}, &e);
    check_agreement(c, ok && mpz_cmp_si(value, expected) == 0, arguments, third, 1);
    sizes_clear(&e.sizes);
    mpz_clears(x, y, z, value, NULL);
}

bool verify_run(verification *out, pool *into, verify_depth depth, const map *terms, job *j)
{
    if (!job_announce_long(j, "verifying"))
        return false;
    checker c = {
        .quick = depth == VERIFY_QUICK, .terms = terms, .job = job_detached(j), .seed = SEED};
    *out = (verification){.depth = depth};
    const size_t count = LENGTH_OF(families);
    for (size_t i = 0; i < count; i++) {
        job_progress(j, "verifying", (double)i / (double)count);
        c.made = c.agreed = 0;
        families[i].run(&c);
        if (c.job.failure.kind != FAILURE_NONE) {
            j->failure = c.job.failure;
            failure_append(&j->failure, ", in the family %s", families[i].name);
            return false;
        }
        const char *cut = c.quick ? "smaller range" : families[i].cut;
        LIST_ADD(into, out->families,
                 (verified_family){families[i].name, c.made, c.agreed, families[i].in_paper,
                                   c.made < families[i].in_paper ? cut : NULL});
        out->made += c.made;
        out->agreed += c.agreed;
    }
    return true;
}
