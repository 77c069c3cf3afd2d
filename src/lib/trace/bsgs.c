/* For any x, with d = x³ + Ax + B, the point (dx, d²) lies on y² = x³ + Ad²x + Bd³. That is the
   curve if d is a square and its twist if not, so no square root is needed. The whole Hasse
   interval is searched, and an answer is taken only if it is the only one. */
#include "trace/bsgs.h"

#include <stdbool.h>
#include <string.h>

#include "base/memory.h"
#include "base/random.h"
#include "trace/word_group.h"

typedef struct {
    uint64_t stride; /* the group's order is `residue` modulo this, and so is the twist's */
    uint64_t residue;
    uint64_t radius; /* |a_p| is at most this */
    size_t babies, giants;
    word_point *baby, *giant;
    uint32_t *table; /* from the hash of x to an index into `baby`, plus one */
    int table_bits;
} search;

static uint64_t cubic_at(const word_ring *ring, uint64_t A, uint64_t B, uint64_t x)
{
    return word_add(ring, word_mul(ring, word_add(ring, word_mul(ring, x, x), A), x), B);
}

static int64_t sum_characters(const word_ring *ring, uint64_t A, uint64_t B)
{
    int64_t sum = 0;
    for (uint64_t x = 0; x < ring->n; x++)
        sum += word_jacobi(cubic_at(ring, A, B, x), ring->n);
    return -sum;
}

/* Whether x^p = x modulo x³ + Ax + B, that is, whether the cubic has three roots. */
static bool splits(const word_ring *r, uint64_t A, uint64_t B)
{
    uint64_t f[3] = {r->one, 0, 0};
    for (int bit = 63 - __builtin_clzll(r->n); bit >= 0; bit--) {
        const size_t shift = r->n >> bit & 1;
        uint64_t g[6] = {0};
        for (size_t i = 0; i < 3; i++)
            for (size_t k = 0; k < 3; k++)
                g[i + k + shift] = word_add(r, g[i + k + shift], word_mul(r, f[i], f[k]));
        for (size_t i = 5; i >= 3; i--) {
            g[i - 2] = word_sub(r, g[i - 2], word_mul(r, g[i], A));
            g[i - 3] = word_sub(r, g[i - 3], word_mul(r, g[i], B));
        }
        memcpy(f, g, sizeof f);
    }
    return f[0] == 0 && f[1] == r->one && f[2] == 0;
}

/* The roots of the cubic are the points of order 2. It has one just when −Δ is no square. */
static void find_parity(search *s, const word_ring *r, uint64_t A, uint64_t B)
{
    const uint64_t cube = word_mul(r, word_mul(r, A, A), word_mul(r, A, word_enter(r, 4)));
    const uint64_t square = word_mul(r, B, word_mul(r, B, word_enter(r, 27)));
    const bool one_root = word_jacobi(word_sub(r, 0, word_add(r, cube, square)), r->n) < 0;
    const bool three_roots = !one_root && splits(r, A, B);
    s->stride = three_roots ? 4 : 2;
    s->residue = !one_root && !three_roots;
}

static uint32_t *slot_for(const search *s, uint64_t x)
{
    const uint64_t mask = (UINT64_C(1) << s->table_bits) - 1;
    uint64_t at = x * 0x9E3779B97F4A7C15 >> (64 - s->table_bits);
    while (s->table[at] != 0 && s->baby[s->table[at] - 1].x != x)
        at = (at + 1) & mask;
    return &s->table[at];
}

/* Fails if the point's order is so small that a giant step could match twice. */
static bool take_baby_steps(search *s, const word_curve *E, word_point Q)
{
    word_point_progression(s->baby, s->babies, E, Q, Q);
    memset(s->table, 0, sizeof *s->table << s->table_bits);
    for (size_t i = 0; i < s->babies; i++) {
        uint32_t *slot = slot_for(s, s->baby[i].x);
        if (*slot != 0 || s->baby[i].y == 0)
            return false;
        *slot = (uint32_t)i + 1;
    }
    return true;
}

/* Finds the one trace whose group order, p + 1 − trace, kills P. */
static bool search_with(bsgs_witness *match, search *s, const word_curve *E, word_point P)
{
    const word_point Q = word_point_multiply(E, P, s->stride);
    if (!take_baby_steps(s, E, Q))
        return false;
    const uint64_t window = 2 * s->babies + 1;
    const double_word centre = (double_word)E->ring.n + 1;
    double_word first = centre - s->radius;
    first += (s->residue - (uint64_t)first) % s->stride + s->babies * s->stride;
    word_point_progression(s->giant, s->giants, E, word_point_multiply(E, P, first),
                           word_point_multiply(E, Q, window));

    size_t found = 0;
    for (size_t i = 0; i < s->giants; i++) {
        const word_point R = s->giant[i];
        const int64_t j = word_point_is_zero(R) ? 0 : *slot_for(s, R.x);
        if (j == 0 && !word_point_is_zero(R))
            continue;
        const int64_t baby = j > 0 && s->baby[j - 1].y == R.y ? -j : j;
        const int64_t steps = (int64_t)(i * window) + baby;
        const int64_t candidate = (int64_t)(uint64_t)(centre - first) - steps * (int64_t)s->stride;
        if ((uint64_t)labs(candidate) <= s->radius) {
            *match = (bsgs_witness){0,         s->stride,  s->residue, s->radius, s->babies,
                                    s->giants, (int64_t)i, baby,       candidate};
            found++;
        }
    }
    return found == 1;
}

bsgs_witness bsgs_search(uint64_t A, uint64_t B, uint64_t p)
{
    word_curve E = {.ring = word_ring_of(p)};
    const word_ring *r = &E.ring;
    A = word_enter(r, A);
    B = word_enter(r, B);

    const uint64_t root = word_sqrt(p);
    search s = {.radius = 2 * root + (p - root * root > root)};
    find_parity(&s, r, A, B);
    const uint64_t candidates = 2 * s.radius / s.stride + 1;
    s.babies = word_sqrt(candidates / 2) + 1;
    s.giants = candidates / (2 * s.babies + 1) + 1;
    s.table_bits = 66 - __builtin_clzll(s.babies);
    s.baby = memory_resize(NULL, s.babies + s.giants, sizeof *s.baby);
    s.giant = s.baby + s.babies;
    s.table = memory_resize(NULL, (size_t)1 << s.table_bits, sizeof *s.table);

    bsgs_witness match;
    for (uint64_t seed = p;;) {
        const uint64_t x = random_below(&seed, p);
        const uint64_t d = cubic_at(r, A, B, x);
        const word_point P = {word_mul(r, d, x), word_mul(r, d, d)};
        E.A = word_mul(r, A, P.y);
        if (d != 0 && search_with(&match, &s, &E, P)) {
            match.x = word_mul(r, x, 1);
            break;
        }
    }
    free(s.baby);
    free(s.table);
    return match;
}

int64_t bsgs_trace(uint64_t A, uint64_t B, uint64_t p)
{
    const word_ring r = word_ring_of(p);
    if (p < BSGS_LEAST_PRIME)
        return sum_characters(&r, word_enter(&r, A), word_enter(&r, B));
    const bsgs_witness match = bsgs_search(A, B, p);
    const uint64_t d = cubic_at(&r, word_enter(&r, A), word_enter(&r, B), word_enter(&r, match.x));
    return match.trace * word_jacobi(d, p);
}
