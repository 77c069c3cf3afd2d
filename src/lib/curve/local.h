/* All that is known of an equation at one prime. */
#ifndef ECTERM_CURVE_LOCAL_H
#define ECTERM_CURVE_LOCAL_H

#include "base/job.h"
#include "curve/tate.h"

/* A valuation, and the number of scalings, may be VALUATION_INFINITE. */
typedef struct {
    mpz_srcptr p;

    /* Of the equation as given. */
    reduction_type reduction;
    bool has_short_model; /* without one, v_A and v_B mean nothing */
    int64_t v_A, v_B, v_disc;
    int64_t row, h; /* 0 unless it is a cusp at p >= 5 */
    int64_t scalings;

    /* Of the minimal model. */
    integer_list minimal_model; /* empty if the scalings have no end */
    reduction_type minimal_reduction;
    int64_t minimal_row;
    bool has_depth; /* it is a node, or in row 4 */
    int64_t m;
    int64_t eta, epsilon; /* ±1, or 0 where they do not apply */
    bool has_fibre;
    special_fibre fibre;
} local_data;

/* Announces the work of the functions below. */
bool local_announce(const curve *E, job *j);

/* Tate's algorithm is left out where v(Δ) is above `deepest`. Needs a prime. */
void local_analyse(local_data *out, pool *into, const curve *E, const mpz_t p, int64_t deepest);

/* Single parts of the above. The fibre needs Δ != 0. */
int local_row(const curve *E, const mpz_t p);
int64_t local_scalings(const curve *E, const mpz_t p);
special_fibre local_fibre(const curve *E, const mpz_t p);

#endif
