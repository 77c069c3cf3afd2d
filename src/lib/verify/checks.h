/* The families of verify.c, and the comparisons that they are made of. Private to this folder. */
#ifndef ECTERM_VERIFY_CHECKS_H
#define ECTERM_VERIFY_CHECKS_H

#include "base/job.h"
#include "base/map.h"
#include "count/request.h"

typedef struct {
    bool quick;
    const map *terms;
    job job; /* holds the first failure */
    int64_t made, agreed;
    int64_t skipped; /* for lack of memory */
    uint64_t seed;
    const job *caller;  /* for its observer and its number of threads */
    double done, share; /* of the whole run: before this family, and in it */
} checker;

typedef struct {
    int64_t A, B;
} pair;

enum { CHECK_PAIRS = 6 };

/* Where the paper leaves the coefficients open. */
pair check_pair(int64_t n, size_t i);

void check_init_curve(curve *E, pair coefficients);

int64_t check_prime_after(int64_t n);

int64_t check_power(int64_t base, int64_t exponent);

/* Tells the caller what part of this family is done. False if a check has failed, or the caller has
   cancelled the work. */
bool check_progress(checker *c, double fraction);

/* Counts one comparison, or skips it if the job has just been refused its memory. */
void check_agreement(checker *c, bool agree, pair coefficients, int64_t n, int64_t k);

/* Compares two methods on y² = x³ + Ax + B. The quick checks leave out large moduli. */
void check_methods(checker *c, question q, method first, method second, pair coefficients,
                   int64_t n, int64_t k);

/* Compares a term of two or three arguments with a value. `third` is negative if there is none. */
void check_term(checker *c, const char *name, pair arguments, int64_t third, int64_t expected);

typedef void check_family(checker *c);

/* checks_terms.c */
check_family check_all_moduli, check_packing, check_prime_field, check_tight, check_large_prime,
    check_recurrence, check_extension_term, check_valuation, check_cubic_roots, check_large_moduli;

/* checks_recentring.c */
check_family check_recentring;

/* checks_lifts.c */
check_family check_good, check_nodes, check_random_nodes, check_cusp_coefficients, check_cusp_grid,
    check_repeated_roots, check_nonminimal, check_random_cusps, check_ramified_grid,
    check_ramified_depths, check_pure_cusp, check_prime_power;

/* checks_descent.c */
check_family check_general_descent;

#endif
