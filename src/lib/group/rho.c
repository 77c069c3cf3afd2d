/* Walker i starts at (i + 1)·(Q + r·P), and jumps by known multiples of P. When two of them come to
   the same x, that is a linear equation for the logarithm. Only the points whose hash has a run of
   zeros are remembered (van Oorschot and Wiener, 1999), and a meeting that the table has forgotten
   is noticed at the next such point. So a small table serves a search of any length. */
#include <math.h>

#include "arith/word.h"
#include "base/memory.h"
#include "base/random.h"
#include "group/herd.h"
#include "group/search.h"

enum {
    SLOTS = 1 << 13,
    LEAST_SLOTS = 1 << 10,
    REMEMBERED_BITS = 11, /* about 2^11 points of a search are */
    JUMP_RATIO = 33,      /* large enough that few sums of jumps are equal */
    PATIENCE = 8,         /* times the expected length; then the walks are taken to be in cycles */
    ROUNDS_PER_REPORT = 1 << 8,
};

static const char ACTIVITY[] = "looking for a logarithm";

/* The point a·P + b·(Q + r·P). */
typedef struct {
    uint64_t a;
    uint32_t b; /* 0 in an empty slot */
    uint32_t check;
} sighting;

typedef struct {
    const field_group *F;
    const group_point *Q, *P;
    word_ring scalars; /* modulo l */
    uint64_t seed, r;
    uint64_t jumps[HERD_JUMPS], a[HERD_WALKERS];
    sighting *table;
    size_t slots;
    double expected; /* steps */
} rho_search;

static void multiply_by_word(group_point *out, const rho_search *h, uint64_t n,
                             const group_point *P)
{
    mp_limb_t limb = n;
    mpz_t times;
    field_multiply(out, h->F, mpz_roinit_n(times, &limb, 1), P);
}

static herd *release_herd(rho_search *h)
{
    const word_ring *ring = &h->scalars;
    group_point points[HERD_WALKERS + HERD_JUMPS];
    group_point *walkers = points, *jumps = points + HERD_WALKERS;
    for (size_t i = 0; i < LENGTH_OF(points); i++)
        group_point_init(&points[i]);
    while (walkers[0].is_zero) {
        h->r = random_below(&h->seed, ring->n);
        multiply_by_word(&walkers[0], h, h->r, h->P);
        field_add(&walkers[0], h->F, &walkers[0], h->Q);
    }
    for (size_t i = 1; i < HERD_WALKERS; i++)
        field_add(&walkers[i], h->F, &walkers[i - 1], &walkers[0]);
    for (size_t i = 0; i < HERD_WALKERS; i++)
        h->a[i] = 0;

    h->jumps[0] = 1 + random_below(&h->seed, ring->n - 1);
    multiply_by_word(&jumps[0], h, h->jumps[0], h->P);
    for (size_t k = 1; k < HERD_JUMPS; k++) {
        h->jumps[k] = word_mul(ring, h->jumps[k - 1], word_enter(ring, JUMP_RATIO));
        multiply_by_word(&jumps[k], h, JUMP_RATIO, &jumps[k - 1]);
    }
    herd *released = herd_new(h->F, walkers, jumps);
    for (size_t i = 0; i < LENGTH_OF(points); i++)
        group_point_clear(&points[i]);
    return released;
}

/* The two points are equal or opposite, unless only their hashes agree. */
static bool solve(mpz_t out, const rho_search *h, sighting one, sighting other)
{
    const word_ring *ring = &h->scalars;
    group_point R;
    group_point_init(&R);
    bool is_solved = false;
    for (int opposite = 0; opposite <= 1 && !is_solved; opposite++) {
        const uint64_t a = word_sub(ring, opposite ? word_sub(ring, 0, other.a) : other.a, one.a);
        const uint64_t b = opposite ? one.b + other.b : word_sub(ring, one.b, other.b);
        if (b == 0)
            continue;
        const uint64_t quotient = word_mul(ring, a, word_invert(ring, word_enter(ring, b)));
        mpz_set_ui(out, word_sub(ring, quotient, h->r));
        field_take_away(&R, h->F, h->Q, out, h->P);
        is_solved = R.is_zero;
    }
    group_point_clear(&R);
    return is_solved;
}

static bool record(mpz_t out, rho_search *h, size_t walker, uint64_t mark)
{
    sighting *slot = &h->table[(mark >> 8) % h->slots];
    const sighting old = *slot;
    *slot = (sighting){h->a[walker], (uint32_t)walker + 1, (uint32_t)(mark ^ mark >> 32)};
    return old.b != 0 && old.check == slot->check && solve(out, h, old, *slot);
}

static bool walk(mpz_t out, rho_search *h, const job *j)
{
    const int rarity = (int)fmax(log2(h->expected) - REMEMBERED_BITS, 0);
    const uint64_t zeros = ((UINT64_C(1) << rarity) - 1) << (64 - HERD_JUMP_BITS - rarity);
    const uint64_t rounds = (uint64_t)(PATIENCE * h->expected / HERD_WALKERS);
    const word_ring ring = h->scalars;
    herd *walkers = release_herd(h);
    h->table = memory_new(h->slots, sizeof *h->table);
    bool is_solved = false;
    for (uint64_t round = 1; round <= rounds && !is_solved; round++) {
        herd_moves moves;
        herd_step(walkers, &moves);
        for (size_t i = 0; i < HERD_WALKERS && !is_solved; i++) {
            h->a[i] = word_add(&ring, h->a[i], h->jumps[moves.jump[i]]);
            is_solved = (moves.mark[i] & zeros) == 0 && record(out, h, i, moves.mark[i]);
        }
        if (round % ROUNDS_PER_REPORT == 0) { /* a meeting grows likelier with every step */
            const double steps = (double)round * HERD_WALKERS;
            const double left = 1 / hypot(1 / h->expected, steps / (double)ring.n);
            if (!job_progress(j, ACTIVITY, steps / (steps + left)))
                break;
        }
    }
    free(h->table);
    herd_free(walkers);
    return is_solved;
}

bool search_by_rho(mpz_t out, const field_group *F, const group_point *Q, const group_point *P,
                   uint64_t l, job *j)
{
    rho_search h = {F, Q, P, word_ring_of(l), .seed = l, .expected = 1.25 * sqrt((double)l)};
    h.slots = (size_t)fmax(fmin(SLOTS, job_room(j) / (2 * sizeof(sighting))), LEAST_SLOTS);
    const double seconds = h.expected * herd_step_seconds(F);
    if (!job_reserve(j, (double)(h.slots * sizeof(sighting)), "the search for the logarithm") ||
        !job_announce(j, ACTIVITY, seconds / BLINK_SECONDS))
        return false;
    while (!walk(out, &h, j) && !j->is_cancelled)
        continue;
    return !j->is_cancelled;
}
