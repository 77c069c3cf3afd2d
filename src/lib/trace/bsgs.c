/* Points are drawn from the curve and its twist. The whole Hasse interval is searched, and an
   answer is taken only if it is the only one. */
#include "trace/bsgs.h"

#include <stdbool.h>
#include <string.h>

#include "base/memory.h"
#include "trace/word_group.h"

enum {
    SPREAD_FROM = 200, /* steps; below, a block's inversion costs more than the block saves */
    FILTER_BITS = 16,  /* at least, for each baby step */
};

/* The points start + i·step, of which the search needs only x. They lie in blocks, each of a centre
   and `reach` points on either side. */
typedef struct {
    size_t count, reach, blocks;
    word_point *centres;
    word_point *offsets; /* step, 2·step, … */
    uint64_t *x;
} step_walk;

typedef struct {
    uint64_t stride; /* the group's order is `residue` modulo this, and so is the twist's */
    uint64_t residue;
    uint64_t radius; /* |a_p| is at most this */
    step_walk babies, giants;

    /* The babies by the low bits of x. Most giants are turned away by the filter, which has a bit
       for each value of those. The babies of one word of it are chained, and numbered from 1. */
    uint64_t mask;
    uint64_t *filter;
    uint32_t *latest, *earlier;
} step_search;

static step_walk walk_of(size_t count)
{
    const size_t root = count < SPREAD_FROM ? 0 : word_sqrt(count);
    const size_t blocks = count / (4 * (root < WORD_BATCH / 2 ? root : WORD_BATCH / 2) + 1);
    if (root == 0)
        return (step_walk){.count = count, .blocks = count};
    const size_t pairs = (count / (blocks + 1) + 3) / 4;
    return (step_walk){.count = count, .reach = 2 * pairs, .blocks = blocks + 1};
}

static size_t walk_words(const step_walk *w)
{
    return 2 * (w->blocks + w->reach) + w->blocks * (2 * w->reach + 1);
}

static uint64_t *walk_place(step_walk *w, uint64_t *room)
{
    w->centres = (word_point *)room;
    w->offsets = w->centres + w->blocks;
    w->x = room + 2 * (w->blocks + w->reach);
    return room + walk_words(w);
}

static void walk_take(const step_walk *w, const word_curve *E, word_point start, word_point step)
{
    if (w->reach > 0) {
        word_point_progression(w->offsets, w->reach, E, step, step);
        start = word_point_add(E, start, w->offsets[w->reach - 1]);
        step = word_point_multiply(E, step, 2 * w->reach + 1);
    }
    word_point_progression(w->centres, w->blocks, E, start, step);
    for (size_t i = 0; i < w->blocks; i++)
        word_point_spread(w->x + i * (2 * w->reach + 1), E, w->centres[i], w->offsets, w->reach);
}

static word_point walk_point(const step_walk *w, const word_curve *E, size_t i)
{
    const word_point centre = w->centres[i / (2 * w->reach + 1)];
    const size_t at = i % (2 * w->reach + 1);
    if (at == w->reach)
        return centre;
    return word_point_add(E, centre,
                          at > w->reach
                              ? w->offsets[at - w->reach - 1]
                              : word_point_negate(&E->ring, w->offsets[w->reach - at - 1]));
}

static int64_t trace_by_squares(uint32_t A, uint32_t B, uint32_t p)
{
    uint8_t roots[BSGS_LEAST_PRIME] = {1};
    for (uint32_t y = 1; y <= p / 2; y++)
        roots[y * y % p] = 2;
    int64_t trace = p;
    for (uint32_t x = 0; x < p; x++)
        trace -= roots[((x * x + A) * x + B) % p];
    return trace;
}

/* Whether x^p = x modulo x³ + Ax + B, that is, whether the cubic has three roots. */
static bool splits(const word_ring *r, uint64_t A, uint64_t B)
{
    uint64_t f[3] = {r->one, 0, 0};
    for (int bit = word_bits(r->n) - 1; bit >= 0; bit--) {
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
static void find_parity(step_search *s, const word_ring *r, uint64_t A, uint64_t B)
{
    const uint64_t cube = word_mul(r, word_mul(r, A, A), word_mul(r, A, word_enter(r, 4)));
    const uint64_t square = word_mul(r, B, word_mul(r, B, word_enter(r, 27)));
    const bool one_root = word_jacobi(word_sub(r, 0, word_add(r, cube, square)), r->n) < 0;
    const bool three_roots = !one_root && splits(r, A, B);
    s->stride = three_roots ? 4 : 2;
    s->residue = !one_root && !three_roots;
}

static void index_babies(const step_search *s)
{
    const uint64_t mask = s->mask;
    memset(s->filter, 0, (mask / 64 + 1) * sizeof *s->filter);
    memset(s->latest, 0, (mask / 64 + 1) * sizeof *s->latest);
    for (size_t j = 1, count = s->babies.count; j <= count; j++) {
        const uint64_t key = s->babies.x[j - 1] & mask;
        s->filter[key / 64] |= UINT64_C(1) << key % 64;
        s->earlier[j - 1] = s->latest[key / 64];
        s->latest[key / 64] = (uint32_t)j;
    }
}

/* The traces that have been seen to fit. */
typedef struct {
    int64_t top; /* the trace at the first giant step */
    size_t count;
    int64_t giant, baby, trace; /* of the last */
} matches;

static void note_match(matches *m, const step_search *s, int64_t giant, int64_t baby)
{
    const int64_t steps = giant * (int64_t)(2 * s->babies.count + 1) + baby;
    const int64_t trace = m->top - steps * (int64_t)s->stride;
    if ((uint64_t)labs(trace) <= s->radius)
        *m = (matches){m->top, m->count + 1, giant, baby, trace};
}

static void match_giant(matches *m, const step_search *s, const word_curve *E, size_t i)
{
    const uint64_t x = s->giants.x[i];
    for (uint32_t j = s->latest[(x & s->mask) / 64]; j != 0; j = s->earlier[j - 1]) {
        if (s->babies.x[j - 1] != x)
            continue;
        const uint64_t y = walk_point(&s->giants, E, i).y;
        const word_point baby = walk_point(&s->babies, E, j - 1);
        if (y == baby.y)
            note_match(m, s, (int64_t)i, -(int64_t)j);
        if (y == word_point_negate(&E->ring, baby).y)
            note_match(m, s, (int64_t)i, j);
    }
}

/* Looks for the traces whose group order, p + 1 − trace, kills P, until there are two. */
static matches search_with(const step_search *s, const word_curve *E, word_point P)
{
    const word_point Q = word_point_multiply(E, P, s->stride);
    const double_word centre = (double_word)E->ring.n + 1;
    double_word first = centre - s->radius;
    first += (s->residue - (uint64_t)first) % s->stride + s->babies.count * s->stride;
    walk_take(&s->babies, E, Q, Q);
    walk_take(&s->giants, E, word_point_multiply(E, P, first),
              word_point_multiply(E, Q, 2 * s->babies.count + 1));
    index_babies(s);

    matches m = {.top = (int64_t)(uint64_t)(centre - first)};
    for (size_t i = 0; i < s->giants.count && m.count < 2; i++) {
        const uint64_t x = s->giants.x[i], key = x & s->mask;
        if (word_point_is_zero((word_point){x, 0}))
            note_match(&m, s, (int64_t)i, 0);
        if (s->filter[key / 64] >> key % 64 & 1)
            match_giant(&m, s, E, i);
    }
    return m;
}

/* Sizes the walks and the index, all in one block of memory, which is returned. */
static void *lay_out(step_search *s)
{
    const uint64_t candidates = 2 * s->radius / s->stride + 1;
    const size_t babies = word_sqrt(candidates / 2) + 1;
    s->babies = walk_of(babies);
    s->giants = walk_of(candidates / (2 * babies + 1) + 1);
    s->mask = UINT64_MAX >> __builtin_clzll(babies * FILTER_BITS);
    const size_t words = s->mask / 64 + 1;
    uint64_t *block = memory_resize(
        NULL, walk_words(&s->babies) + walk_words(&s->giants) + words + (words + babies + 1) / 2,
        sizeof *block);
    s->filter = walk_place(&s->giants, walk_place(&s->babies, block));
    s->latest = (uint32_t *)(s->filter + words);
    s->earlier = s->latest + words;
    return block;
}

bsgs_witness bsgs_search(uint64_t A, uint64_t B, uint64_t p)
{
    const word_ring ring = word_ring_of(p);
    const word_ring *r = &ring;
    A = word_enter(r, A);
    B = word_enter(r, B);

    const uint64_t root = word_sqrt(p);
    step_search s = {.radius = 2 * root + (p - root * root > root)};
    find_parity(&s, r, A, B);
    void *block = lay_out(&s);

    word_sample drawn;
    matches m;
    uint64_t seed = p;
    do {
        drawn = word_sample_draw(r, A, B, &seed);
        m = search_with(&s, &drawn.E, drawn.P);
    } while (m.count != 1);
    free(block);
    return (bsgs_witness){
        word_mul(r, drawn.x, 1), word_jacobi(drawn.d, p), s.stride, s.residue, s.radius,
        s.babies.count,          s.giants.count,          m.giant,  m.baby,    m.trace};
}

int64_t bsgs_trace(uint64_t A, uint64_t B, uint64_t p)
{
    if (p < BSGS_LEAST_PRIME)
        return trace_by_squares((uint32_t)A, (uint32_t)B, (uint32_t)p);
    const bsgs_witness match = bsgs_search(A, B, p);
    return match.trace * match.character;
}
