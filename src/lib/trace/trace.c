#include "trace/trace.h"

#include <math.h>

#include "arith/pari_bridge.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "curve/weierstrass.h"
#include "trace/bsgs.h"
#include "trace/cornacchia.h"
#include "trace/deuring.h"
#include "trace/lanes.h"
#include "trace/memo.h"

enum { DEURING_PRIME_BITS = 30, REMEMBERED_BITS = 48, BLINK_CORNACCHIA_BITS = 2048 };

trace_algorithm trace_algorithm_at(const mpz_t p)
{
    if (mpz_cmp_ui(p, BSGS_LEAST_PRIME) < 0)
        return BY_EVERY_X;
    return mpz_fits_ulong_p(p) ? BY_BABY_STEPS : BY_SEA;
}

static int64_t singular_trace(reduction_type reduction)
{
    return reduction == REDUCTION_CUSP ? 0 : reduction == REDUCTION_SPLIT_NODE ? 1 : -1;
}

static int64_t good_trace(const curve *E, uint64_t p)
{
    if (p >= 5)
        return bsgs_trace(mpz_fdiv_ui(E->A, p), mpz_fdiv_ui(E->B, p), p);
    weierstrass H;
    weierstrass_init(&H, E);
    const point_survey points = weierstrass_survey(&H, (int64_t)p);
    weierstrass_clear(&H);
    return (int64_t)p - points.smooth;
}

static bool compute_costly(mpz_t out, const curve *E, const mpz_t A, const mpz_t B, const mpz_t p,
                           job *j)
{
    if (mpz_fits_ulong_p(p)) {
        mpz_set_si(out, good_trace(E, mpz_get_ui(p)));
        return true;
    }
    if (mpz_sizeinbase(p, 2) > BOUND_SEA_BITS)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "points are counted at primes of up to %d bits, and this one has %s",
                    BOUND_SEA_BITS, brief_grouped_ui(mpz_sizeinbase(p, 2)).text);
    if (!pari_group_order(out, A, B, p, j))
        return false;
    mpz_sub(out, p, out);
    mpz_add_ui(out, out, 1);
    return true;
}

static bool recall_or_compute(mpz_t out, const curve *E, const mpz_t p, job *j)
{
    mpz_t A, B;
    mpz_inits(A, B, NULL);
    mpz_mod(A, E->A, p);
    mpz_mod(B, E->B, p);
    const bool is_known = j->traces != NULL && memo_recall(out, j->traces, p, A, B);
    const bool ok = is_known || compute_costly(out, E, A, B, p, j);
    if (ok && !is_known && j->traces != NULL)
        memo_add(j->traces, p, A, B, out);
    mpz_clears(A, B, NULL);
    return ok;
}

bool trace_at(mpz_t out, const curve *E, const mpz_t p, job *j)
{
    const reduction_type reduction = curve_reduction(E, p);
    if (reduction == REDUCTION_GOOD && mpz_sizeinbase(p, 2) > REMEMBERED_BITS)
        return recall_or_compute(out, E, p, j);
    mpz_set_si(out, reduction == REDUCTION_GOOD ? good_trace(E, mpz_get_ui(p))
                                                : singular_trace(reduction));
    return true;
}

void trace_many(prime_trace *entries, size_t count, const curve *E, kernel_kind kernel)
{
    /* Cornacchia's algorithm for one prime at a time is quicker than the lanes: always if j is 0 or
       1728, and at large primes with any other complex multiplication. */
    const bool is_special = mpz_sgn(E->A) == 0 || mpz_sgn(E->B) == 0;
    const uint32_t D = deuring_discriminant(E);
    lane_queue *queue = lanes_start(kernel);
    for (size_t i = 0; i < count; i++) {
        prime_trace *entry = &entries[i];
        const uint64_t p = entry->p;
        mp_limb_t limb = p;
        const mpz_t prime = MPZ_ROINIT_N(&limb, 1);
        entry->reduction = curve_reduction(E, prime);
        if (entry->reduction != REDUCTION_GOOD)
            entry->trace = singular_trace(entry->reduction);
        else if (D > 4 && p >> DEURING_PRIME_BITS != 0)
            entry->trace = deuring_trace(mpz_fdiv_ui(E->A, p), mpz_fdiv_ui(E->B, p), p, D);
        else if (is_special || p < LANES_LEAST_PRIME || p >> LANES_PRIME_BITS != 0)
            entry->trace = good_trace(E, p);
        else
            lanes_add(queue,
                      (lane_task){p, mpz_fdiv_ui(E->A, p), mpz_fdiv_ui(E->B, p), &entry->trace});
    }
    lanes_finish(queue);
}

/* Above the lanes a search takes less room than their last. */
uint32_t trace_many_threads(uint64_t high, const job *j)
{
    const uint64_t largest = high >> LANES_PRIME_BITS != 0 ? UINT64_C(1) << LANES_PRIME_BITS : high;
    const double fitting = job_room(j) / 4 / (double)lane_search_bytes(largest);
    const double useful = 4 * machine_cores(); /* more would only delay a stop */
    return (uint32_t)fmin(j->threads, fmax(fmin(fitting, useful), 1));
}
