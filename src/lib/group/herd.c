/* The points are moved to the short equation. A walker that would meet a vertical or a tangent
   takes a neighbouring jump instead, so only chords are needed. */
#include "group/herd.h"

#include "base/memory.h"
#include "trace/word_group.h"

enum { POINTS = HERD_WALKERS + HERD_JUMPS };

typedef struct {
    mpz_t x, y;
} long_point;

/* The walkers come first, and then the jumps. */
struct herd {
    mpz_srcptr p;
    word_ring ring; /* n is 0 if p is no word */
    word_point words[POINTS];
    long_point longs[POINTS];
    mpz_t before[HERD_WALKERS];
};

herd *herd_new(const field_group *F, const group_point walkers[HERD_WALKERS],
               const group_point jumps[HERD_JUMPS])
{
    herd *h = memory_new(1, sizeof *h);
    h->p = F->p;
    if (mpz_fits_ulong_p(F->p))
        h->ring = word_ring_of(mpz_get_ui(F->p));
    for (size_t i = 0; i < POINTS; i++) {
        long_point *P = &h->longs[i];
        mpz_inits(P->x, P->y, NULL);
        field_shorten(P->x, P->y, F, i < HERD_WALKERS ? &walkers[i] : &jumps[i - HERD_WALKERS]);
        if (h->ring.n != 0)
            h->words[i] = (word_point){word_enter(&h->ring, mpz_get_ui(P->x)),
                                       word_enter(&h->ring, mpz_get_ui(P->y))};
    }
    for (size_t i = 0; i < HERD_WALKERS; i++)
        mpz_init(h->before[i]);
    return h;
}

void herd_free(herd *h)
{
    for (size_t i = 0; i < POINTS; i++)
        mpz_clears(h->longs[i].x, h->longs[i].y, NULL);
    for (size_t i = 0; i < HERD_WALKERS; i++)
        mpz_clear(h->before[i]);
    free(h);
}

static inline uint64_t mark_of(uint64_t x)
{
    return x * 0x9E3779B97F4A7C15;
}

static inline uint8_t jump_of(uint64_t x)
{
    return (uint8_t)(mark_of(x) >> (64 - HERD_JUMP_BITS));
}

static void step_words(herd *h, herd_moves *moves)
{
    const word_point *jumps = h->words + HERD_WALKERS;
    word_point chosen[HERD_WALKERS];
    for (size_t i = 0; i < HERD_WALKERS; i++) {
        uint8_t k = jump_of(h->words[i].x);
        if (jumps[k].x == h->words[i].x)
            k ^= 1;
        moves->jump[i] = k;
        chosen[i] = jumps[k];
    }
    word_point_add_chords(h->words, chosen, HERD_WALKERS, &h->ring);
    for (size_t i = 0; i < HERD_WALKERS; i++)
        moves->mark[i] = mark_of(h->words[i].x);
}

static void multiply(mpz_t out, const mpz_t a, const mpz_t b, mpz_t scratch, const mpz_t p)
{
    mpz_mul(scratch, a, b);
    mpz_tdiv_r(out, scratch, p);
}

static void step_longs(herd *h, herd_moves *moves)
{
    const long_point *jumps = h->longs + HERD_WALKERS;
    mpz_t product, run, slope, t;
    mpz_inits(run, slope, t, NULL);
    mpz_init_set_ui(product, 1);
    for (size_t i = 0; i < HERD_WALKERS; i++) {
        const long_point *P = &h->longs[i];
        uint8_t k = jump_of(mpz_get_ui(P->x));
        if (mpz_cmp(jumps[k].x, P->x) == 0)
            k ^= 1;
        moves->jump[i] = k;
        mpz_swap(h->before[i], product);
        mpz_sub(run, P->x, jumps[k].x);
        multiply(product, h->before[i], run, t, h->p);
    }
    mpz_invert(product, product, h->p);
    for (size_t i = HERD_WALKERS; i-- > 0;) {
        long_point *P = &h->longs[i];
        const long_point *J = &jumps[moves->jump[i]];
        mpz_sub(slope, P->y, J->y);
        mpz_mul(run, slope, h->before[i]);
        multiply(slope, run, product, t, h->p);
        mpz_sub(run, P->x, J->x);
        multiply(product, product, run, t, h->p);
        mpz_mul(t, slope, slope);
        mpz_sub(t, t, P->x);
        mpz_sub(t, t, J->x);
        mpz_mod(P->x, t, h->p);
        mpz_sub(run, J->x, P->x);
        mpz_mul(t, run, slope);
        mpz_sub(t, t, J->y);
        mpz_mod(P->y, t, h->p);
        moves->mark[i] = mark_of(mpz_get_ui(P->x));
    }
    mpz_clears(product, run, slope, t, NULL);
}

void herd_step(herd *h, herd_moves *moves)
{
    if (h->ring.n != 0)
        step_words(h, moves);
    else
        step_longs(h, moves);
}

double herd_step_seconds(const field_group *F)
{
    const double limbs = (double)mpz_size(F->p);
    return mpz_fits_ulong_p(F->p) ? 1e-8 : 1e-8 * (limbs + 4) * (limbs + 4);
}
