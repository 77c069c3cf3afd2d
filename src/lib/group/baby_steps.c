#include <math.h>

#include "arith/word.h"
#include "base/memory.h"
#include "group/search.h"

enum { BLINK_SUM_LIMBS = 1 << 15, MOST_SHORTFALL = 16 };

static const char ACTIVITY[] = "looking for a logarithm";

/* Only a hash of each baby's x is kept, so a match must be checked. */
typedef struct {
    uint32_t check;
    uint32_t multiple; /* 0 in an empty slot */
} baby;

typedef struct {
    const field_group *F;
    const group_point *Q, *P;
    baby *slots;
    size_t size;
} baby_table;

static uint64_t hash_of(const group_point *R)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < mpz_size(mpq_numref(R->x)); i++)
        hash =
            (hash ^ hash >> 32 ^ mpz_getlimbn(mpq_numref(R->x), (mp_size_t)i)) * 0x9E3779B97F4A7C15;
    return hash;
}

static void take_baby_steps(baby_table *t, uint32_t count)
{
    group_point R;
    group_point_init(&R);
    group_point_set(&R, t->P);
    for (uint32_t i = 1; i <= count && !R.is_zero; i++) { /* at a zero, all multiples are in */
        const uint64_t hash = hash_of(&R);
        size_t at = (hash >> 32) % t->size;
        while (t->slots[at].multiple != 0)
            at = (at + 1) % t->size;
        t->slots[at] = (baby){(uint32_t)hash, i};
        field_add(&R, t->F, &R, t->P);
    }
    group_point_clear(&R);
}

static bool is_logarithm(const baby_table *t, int64_t candidate)
{
    mpz_t n;
    mpz_init_set_si(n, candidate);
    group_point R;
    group_point_init(&R);
    field_take_away(&R, t->F, t->Q, n, t->P);
    const bool is_right = candidate >= 0 && R.is_zero;
    group_point_clear(&R);
    mpz_clear(n);
    return is_right;
}

/* The least logarithm within a baby step of `centre`, where R = Q − centre·P; or INT64_MAX. */
static int64_t match(const baby_table *t, const group_point *R, int64_t centre)
{
    if (R->is_zero)
        return centre;
    const uint64_t hash = hash_of(R);
    int64_t least = INT64_MAX;
    for (size_t at = (hash >> 32) % t->size; t->slots[at].multiple != 0; at = (at + 1) % t->size)
        for (int64_t sign = -1; sign <= 1 && t->slots[at].check == (uint32_t)hash; sign += 2) {
            const int64_t candidate = centre + sign * t->slots[at].multiple;
            if (candidate < least && is_logarithm(t, candidate))
                least = candidate;
        }
    return least;
}

/* The windows go upwards from 0 and leave no gap, so the first match is the least. */
static int64_t take_giant_steps(const baby_table *t, int64_t babies, int64_t bound)
{
    mpz_t stride;
    mpz_init_set_si(stride, -babies * 2);
    group_point R, step;
    group_point_init(&R);
    group_point_init(&step);
    field_multiply(&step, t->F, stride, t->P);
    group_point_set(&R, t->Q);
    int64_t found = INT64_MAX;
    for (int64_t centre = 0; found == INT64_MAX && centre - babies < bound; centre += 2 * babies) {
        found = match(t, &R, centre);
        field_add(&R, t->F, &R, &step);
    }
    group_point_clear(&R);
    group_point_clear(&step);
    mpz_clear(stride);
    return found;
}

bool search_by_steps(mpz_t out, bool *is_found, const field_group *F, const group_point *Q,
                     const group_point *P, uint64_t bound, job *j)
{
    /* With little memory there are fewer babies, and more giants. */
    const double best = (double)word_sqrt(bound / 2) + 1;
    const double babies =
        ceil(fmax(fmin(best, job_room(j) / (4 * sizeof(baby))), best / MOST_SHORTFALL));
    const double sums = babies + (double)bound / (2 * babies);
    baby_table t = {F, Q, P, .size = 2 * (size_t)babies + 1};
    if (!job_reserve(j, (double)(t.size * sizeof(baby)), "the search for the logarithm") ||
        !job_announce(j, ACTIVITY, sums * (double)(mpz_size(F->p) + 1) / BLINK_SUM_LIMBS))
        return false;
    t.slots = memory_new(t.size, sizeof(baby));
    take_baby_steps(&t, (uint32_t)babies);
    const int64_t found = take_giant_steps(&t, (int64_t)babies, (int64_t)bound);
    free(t.slots);
    *is_found = found != INT64_MAX;
    mpz_set_si(out, found);
    return true;
}
