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

trace_algorithm trace_algorithm_at(const curve *E, const mpz_t p)
{
    if (mpz_cmp_ui(p, BSGS_LEAST_PRIME) < 0)
        return BY_EVERY_X;
    if (mpz_divisible_p(E->A, p) || mpz_divisible_p(E->B, p))
        return BY_CORNACCHIA;
    return mpz_fits_ulong_p(p) ? BY_BABY_STEPS : BY_SEA;
}

static int64_t singular_trace(reduction_type reduction)
{
    return reduction == REDUCTION_CUSP ? 0 : reduction == REDUCTION_SPLIT_NODE ? 1 : -1;
}

static bool is_for_cornacchia(uint64_t A, uint64_t B, uint64_t p)
{
    return (A == 0 || B == 0) && p >= CORNACCHIA_LEAST_PRIME;
}

static int64_t word_trace(uint64_t A, uint64_t B, uint64_t p)
{
    return (is_for_cornacchia(A, B, p) ? cornacchia_word_trace : bsgs_trace)(A, B, p);
}

static int64_t good_trace(const curve *E, uint64_t p)
{
    if (p >= 5)
        return word_trace(mpz_fdiv_ui(E->A, p), mpz_fdiv_ui(E->B, p), p);
    weierstrass H;
    weierstrass_init(&H, E);
    const point_survey points = weierstrass_survey(&H, (int64_t)p);
    weierstrass_clear(&H);
    return (int64_t)p - points.smooth;
}

static bool special_trace(mpz_t out, const mpz_t A, const mpz_t B, const mpz_t p, job *j)
{
    if (!job_announce_size(j, "counting points", (double)mpz_sizeinbase(p, 2),
                           BLINK_CORNACCHIA_BITS))
        return false;
    cornacchia c;
    cornacchia_init(&c, A, B, p);
    mpz_swap(out, c.trace);
    cornacchia_clear(&c);
    return true;
}

static bool compute_costly(mpz_t out, const curve *E, const mpz_t A, const mpz_t B, const mpz_t p,
                           job *j)
{
    if (mpz_fits_ulong_p(p)) {
        mpz_set_si(out, good_trace(E, mpz_get_ui(p)));
        return true;
    }
    if (trace_algorithm_at(E, p) == BY_CORNACCHIA)
        return special_trace(out, A, B, p, j);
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

/* Needs a prime of good reduction from 5 on. */
static bool look_up_or_compute(mpz_t out, const curve *E, uint64_t p, job *j)
{
    const uint64_t A = mpz_fdiv_ui(E->A, p), B = mpz_fdiv_ui(E->B, p);
    const trace_atlas *atlas = NULL;
    if (A != 0 && B != 0 && !memo_atlas(&atlas, j->traces, p, j))
        return false;
    mpz_set_si(out, atlas != NULL                ? atlas_trace(atlas, A, B)
                    : is_for_cornacchia(A, B, p) ? cornacchia_word_trace(A, B, p)
                                                 : memo_search(j->traces, A, B, p, j));
    return true;
}

bool trace_at(mpz_t out, const curve *E, const mpz_t p, job *j)
{
    const reduction_type reduction = curve_reduction(E, p);
    if (reduction != REDUCTION_GOOD) {
        mpz_set_si(out, singular_trace(reduction));
        return true;
    }
    const uint64_t word = mpz_get_ui(p);
    if (mpz_size(p) > 1 || word >> REMEMBERED_BITS != 0)
        return recall_or_compute(out, E, p, j);
    if (word >= 5 && j->traces != NULL)
        return look_up_or_compute(out, E, word, j);
    mpz_set_si(out, good_trace(E, word));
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
    /* More would only delay a stop. The cores take long to ask for, and there is at least one. */
    const double useful = j->threads <= 4 ? 4 : 4 * machine_cores();
    return (uint32_t)fmin(j->threads, fmax(fmin(fitting, useful), 1));
}
