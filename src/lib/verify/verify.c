#include "verify/verify.h"

#include "base/memory.h"
#include "verify/checks.h"

enum { SEED = 20260910 };

static const struct {
    const char *name;
    check_family *run;
    int64_t in_paper;
    double seconds; /* roughly, in the full run: its share of the progress */
} families[] = {
    {"all_moduli (Theorem 1)", check_all_moduli, 288, 0.1},
    {"M by products, cells and slabs", check_packing, 288, 80},
    {"prime_field (Theorem 6)", check_prime_field, 432, 0.1},
    {"narrow width (Remark 3)", check_tight, 240, 0.1},
    {"prime_field at large p", check_large_prime, 2, 1},
    {"congruence and recentring", check_recentring, 235476, 70},
    {"recurrence (Theorem 7)", check_recurrence, 30, 0.1},
    {"extension_field (Theorem 8)", check_extension_term, 228, 0.1},
    {"good reduction (Theorem 9)", check_good, 128, 0.1},
    {"nodes (Theorem 11)", check_nodes, 2048, 0.1},
    {"random good and nodal", check_random_nodes, 592, 0.1},
    {"vp_term (Proposition 12)", check_valuation, 1990, 0.1},
    {"cusp coefficients (Theorem 13)", check_cusp_coefficients, 975, 0.1},
    {"cusp valuation grid", check_cusp_grid, 3402, 0.1},
    {"cusp repeated roots", check_repeated_roots, 588, 0.1},
    {"non-minimal (Theorem 15)", check_nonminimal, 28, 0.1},
    {"random cusps", check_random_cusps, 240, 0.1},
    {"ramified cubic grid (Theorem 14)", check_ramified_grid, 768, 0.1},
    {"ramified cubic, given v(D)", check_ramified_depths, 504, 0.1},
    {"cubic_roots (Proposition 17)", check_cubic_roots, 1014, 0.1},
    {"pure cusp (Corollary 16)", check_pure_cusp, 480, 0.1},
    {"all_moduli at n = 60 and 100", check_large_moduli, 3, 0.1},
    {"prime_power (Corollary 18)", check_prime_power, 0, 0.1},
    {"formulas by the general descent", check_general_descent, 0, 0.1},
};

enum { NOT_QUICK = 3 }; /* the last families */

/* What no family's row can say. */
static const char *const left_out[] = {
    [VERIFY_QUICK] = "The larger cases and two more families are left to verify paper",
    [VERIFY_PAPER] = "Left out: the paper's second implementation for prime fields. "
                     "Where the paper does not list its curves, these are others.",
};

bool verify_run(verification *out, pool *into, verify_depth depth, const map *terms, job *j)
{
    if (!job_announce_long(j, "verifying"))
        return false;
    checker c = {.quick = depth == VERIFY_QUICK,
                 .terms = terms,
                 .job = job_detached(j),
                 .seed = SEED,
                 .caller = j};
    *out = (verification){.depth = depth, .left_out = left_out[depth]};
    const size_t count = LENGTH_OF(families) - (c.quick ? NOT_QUICK : 0);
    double seconds = 0;
    for (size_t i = 0; i < count; i++)
        seconds += families[i].seconds;
    for (size_t i = 0; i < count; i++) {
        c.done += c.share;
        c.share = c.quick ? 1 / (double)count : families[i].seconds / seconds;
        c.made = c.agreed = c.skipped = 0;
        if (check_progress(&c, 0))
            families[i].run(&c);
        if (c.job.failure.kind != FAILURE_NONE) {
            j->failure = c.job.failure;
            failure_append(&j->failure, ", in the family %s", families[i].name);
            return false;
        }
        const char *cut = c.skipped > 0                   ? "cut by the memory limit"
                          : c.made < families[i].in_paper ? "smaller range"
                                                          : NULL;
        LIST_ADD(into, out->families,
                 (verified_family){families[i].name, c.made, c.agreed, families[i].in_paper, cut});
        out->made += c.made;
        out->agreed += c.agreed;
    }
    return true;
}
