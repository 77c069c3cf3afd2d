/* As in bsgs.c, a point P of the curve or of its twist is found without a square root. The babies
   are P, 2P, …, mP, and the giants are the multiples of (2m + 1)P across Hasse's interval. The
   group's order makes some giant ± some baby zero, so if just one pair shares its x, that pair
   gives the order. A lane with more pairs, or with a special case of the group law, is unsolved.

   Only a few of the steps are formed as points. The rest are centre ± offset, of which x alone is
   needed. Both signs share a denominator, so a step takes three and a half products. */
#include "trace/lane_search.h"

#include <string.h>

#include "base/memory.h"
#include "trace/lane_group.h"

enum {
    START_X = 625341585,   /* any will do that is unlikely to belong to a rational torsion point */
    SHARED_INVERSES = 192, /* enough for a few rows at the largest primes */
    SLOTS_PER_BABY = 8,
    CACHE_LINE = _Alignof(residues)
};

/* A row of steps for each centre C: C, C + Q, C − Q, C + 2Q, …, C − reach·Q. */
typedef struct {
    lane_point *offsets; /* Q, 2Q, …, reach·Q */
    lane_point *centres;
    size_t reach, count;
} grid;

typedef struct {
    lane_curve curve;
    residues alive;   /* zero in the lanes that have met a special case */
    lane_words first; /* the giants' first centre is first·(2·babies + 1)·P */
    grid baby, giant; /* the first babies are the offsets, and the grid goes on from them */
    size_t babies, giants;
    uint64_t radius; /* |a_p| is at most this */

    lane_point *points; /* those of both grids */
    size_t point_count;
    residues *inverses, *scratch;
    uint32_t *keys; /* 32 bits of each x: for each lane a row of the babies, then the giants */
    size_t pitch;
    uint16_t *slots, *chain, *hits; /* for the hash table of one lane */
    size_t slot_count;
} batch_search;

static size_t at_least(size_t least, size_t n)
{
    return n > least ? n : least;
}

static size_t row_length(const grid *g)
{
    return 2 * g->reach + 1;
}

/* As many babies as giants, and as many offsets as centres. */
static void plan_steps(batch_search *s, const lane_batch *batch)
{
    s->radius = word_sqrt(4 * batch->largest);
    const size_t root = word_sqrt(s->radius), reach = word_sqrt(root / 2) + batch->round % 2;
    s->baby.reach = s->giant.reach = reach;
    s->baby.count = at_least(2, root / row_length(&s->baby));
    s->babies = reach + s->baby.count * row_length(&s->baby);
    const size_t giants = 2 * s->radius / (2 * s->babies + 1) + 2;
    s->giant.count = (giants - 1) / row_length(&s->giant) + 1;
    s->giants = s->giant.count * row_length(&s->giant);
}

static size_t inverse_count(const batch_search *s)
{
    return at_least(SHARED_INVERSES, s->point_count);
}

/* Sizes the arrays, and returns their bytes. */
static size_t plan_space(batch_search *s)
{
    s->point_count = 2 * s->baby.reach + s->baby.count + s->giant.count;
    /* Rows that are an odd number of lines apart do not compete for the cache. */
    const size_t steps = s->babies + s->giants;
    const size_t line = CACHE_LINE / sizeof *s->keys;
    s->pitch = ((steps / line + 1) | 1) * line;
    s->slot_count = (size_t)1 << word_bits(SLOTS_PER_BABY * s->babies);
    return CACHE_LINE + s->point_count * sizeof *s->points +
           2 * inverse_count(s) * sizeof *s->inverses + LANES * s->pitch * sizeof *s->keys +
           (s->slot_count + steps) * sizeof *s->slots;
}

size_t lane_search_bytes(uint64_t largest)
{
    batch_search s = {0};
    plan_steps(&s, &(lane_batch){.largest = largest});
    return plan_space(&s);
}

static void lay_out(batch_search *s, lane_space *space)
{
    const size_t size = plan_space(s), inverses = inverse_count(s);
    if (size > space->size) {
        free(space->block);
        space->size = size + size / 8;
        space->block = memory_resize(NULL, space->size, 1);
    }
    s->points = (void *)(space->block + -(uintptr_t)space->block % CACHE_LINE);
    s->baby.offsets = s->points;
    s->baby.centres = s->baby.offsets + s->baby.reach;
    s->giant.offsets = s->baby.centres + s->baby.count;
    s->giant.centres = s->giant.offsets + s->giant.reach;
    s->inverses = (void *)(s->points + s->point_count);
    s->scratch = s->inverses + inverses;
    s->keys = (void *)(s->scratch + inverses);
    s->slots = (void *)(s->keys + LANES * s->pitch);
    s->chain = s->slots + s->slot_count;
    s->hits = s->chain + s->babies;
}

static void enter_constant(residues *out, const lane_curve *E, uint64_t n)
{
    lane_words same;
    for (size_t i = 0; i < LANES; i++)
        same.at[i] = n;
    E->ops->enter(out, &same, &E->moduli);
}

/* Sets up the curve twisted by d, and its point P. The twist is trivial where `character` is 0. */
static void choose_point(lane_point *P, lane_words *character, lane_curve *E,
                         const lane_batch *batch)
{
    lane_words a, b, half;
    for (size_t i = 0; i < LANES; i++) {
        const lane_task *task = &batch->tasks[i < batch->count ? i : 0];
        E->moduli.p.at[i] = task->p;
        a.at[i] = task->A;
        b.at[i] = task->B;
        half.at[i] = task->p / 2;
    }
    E->moduli.count = batch->count;
    E->ops->prepare(&E->moduli);
    residues x, B, d, power;
    enter_constant(&E->one, E, 1);
    enter_constant(&x, E, START_X + batch->round);
    E->ops->enter(&E->A, &a, &E->moduli);
    E->ops->enter(&B, &b, &E->moduli);
    MUL(&d, &x, &x);
    ADD(&d, &d, &E->A);
    MUL(&d, &d, &x);
    ADD(&d, &d, &B);
    MUL(&P->X, &d, &x);
    MUL(&P->Y, &d, &d);
    P->Z = E->one;
    MUL(&E->A, &E->A, &P->Y);
    lane_power(&power, E, &d, &half);
    SUB(&power, &power, &E->one);
    NAME(character, &power);
}

/* Writes P, 2P, …, count·P for count >= 2, and multiplies P by 2·count + 1. */
static void list_multiples(lane_point *out, size_t count, const lane_curve *E, lane_point *P)
{
    out[0] = out[1] = *P;
    lane_double(&out[1], E);
    lane_progression(out + 1, count - 1, E, P);
    lane_point twice = out[count - 1];
    lane_double(&twice, E);
    lane_add(P, E, P, &twice);
}

static void invert(batch_search *s, size_t count)
{
    const lane_curve *E = &s->curve;
    lane_invert(s->inverses, count, E, s->scratch);
    MUL(&s->alive, &s->alive, &s->inverses[0]);
}

/* Forms the offsets and centres, with Z = 1. Uses up P. */
static void form_grids(batch_search *s, lane_point *P)
{
    const lane_curve *E = &s->curve;
    for (size_t i = 0; i < LANES; i++) {
        const uint64_t least = at_least(s->radius, E->moduli.p.at[i] + 1) - s->radius;
        s->first.at[i] = (least + s->babies) / (2 * s->babies + 1) + s->giant.reach;
    }
    list_multiples(s->baby.offsets, s->baby.reach, E, P);
    list_multiples(s->baby.centres, s->baby.count, E, P);
    lane_multiply(s->giant.centres, E, P, &s->first);
    list_multiples(s->giant.offsets, s->giant.reach, E, P);
    lane_progression(s->giant.centres, s->giant.count, E, P);

    for (size_t i = 0; i < s->point_count; i++)
        s->inverses[i] = s->points[i].Z;
    s->alive = E->one;
    invert(s, s->point_count);
    for (size_t i = 0; i < s->point_count; i++)
        lane_rescale(&s->points[i], E, &s->inverses[i]);
}

/* Two at a time, because each lane's are in another line of the cache. */
static void put_keys(const batch_search *s, size_t step, const residues *x, const residues *next_x)
{
    const lane_curve *E = &s->curve;
    lane_words names, next_names;
    NAME(&names, x);
    NAME(&next_names, next_x);
    uint32_t *key = s->keys + step;
#pragma GCC unroll 8
    for (size_t i = 0, count = E->moduli.count, pitch = s->pitch; i < count; i++) {
        key[i * pitch] = (uint32_t)names.at[i];
        key[i * pitch + 1] = (uint32_t)next_names.at[i];
    }
}

/* The keys of a centre and of the steps around it. */
static void put_row(const batch_search *s, size_t start, const grid *g, const lane_point *centre,
                    const residues *inverses)
{
    const lane_curve *E = &s->curve;
    put_keys(s, start, &centre->X, &centre->X);
    for (size_t j = 0; j < g->reach; j++) {
        residues ahead, behind, both;
        SUB(&ahead, &centre->Y, &g->offsets[j].Y);
        ADD(&behind, &centre->Y, &g->offsets[j].Y);
        ADD(&both, &centre->X, &g->offsets[j].X);
        MUL(&ahead, &ahead, &inverses[j]);
        MUL(&behind, &behind, &inverses[j]);
        MUL(&ahead, &ahead, &ahead);
        MUL(&behind, &behind, &behind);
        SUB(&ahead, &ahead, &both);
        SUB(&behind, &behind, &both);
        put_keys(s, start + 2 * j + 1, &ahead, &behind);
    }
}

static void put_grid(batch_search *s, size_t start, const grid *g)
{
    const lane_curve *E = &s->curve;
    const size_t most_rows = SHARED_INVERSES / (g->reach + 1);
    for (size_t from = 0; from < g->count; from += most_rows) {
        const size_t rows = g->count - from < most_rows ? g->count - from : most_rows;
        for (size_t c = 0; c < rows; c++)
            for (size_t j = 0; j < g->reach; j++)
                SUB(&s->inverses[c * g->reach + j], &g->centres[from + c].X, &g->offsets[j].X);
        invert(s, rows * g->reach);
        for (size_t c = 0; c < rows; c++)
            put_row(s, start + (from + c) * row_length(g), g, &g->centres[from + c],
                    &s->inverses[c * g->reach]);
    }
}

/* Whether just one baby and one giant of this lane have the same key. A slot and a link of the
   chain hold a baby's index plus one. The giants that hit a slot are listed first, since a branch
   on that could not be predicted. */
static bool match(size_t *baby, size_t *giant, const batch_search *s, size_t lane)
{
    const uint32_t *babies = s->keys + lane * s->pitch, *giants = babies + s->babies;
    const size_t mask = s->slot_count - 1;
    memset(s->slots, 0, s->slot_count * sizeof *s->slots);
#pragma GCC unroll 4
    for (size_t j = 0; j < s->babies; j++) {
        s->chain[j] = s->slots[babies[j] & mask];
        s->slots[babies[j] & mask] = (uint16_t)(j + 1);
    }
    size_t hits = 0, found = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < s->giants; i++) {
        s->hits[hits] = (uint16_t)i;
        hits += s->slots[giants[i] & mask] != 0;
    }
    for (size_t h = 0; h < hits && found < 2; h++) {
        const size_t i = s->hits[h];
        for (size_t j = s->slots[giants[i] & mask]; j != 0; j = s->chain[j - 1]) {
            if (babies[j - 1] == giants[i]) {
                *baby = j - 1;
                *giant = i;
                found++;
            }
        }
    }
    return found == 1;
}

/* Where a step lies: `distance` offsets from a centre, which is zero for row −1. */
typedef struct {
    int32_t row, distance;
} place;

static place place_of(size_t step, const grid *g)
{
    const size_t row = step / row_length(g);
    const int32_t column = (int32_t)(step - row * row_length(g));
    return (place){(int32_t)row, column % 2 != 0 ? column / 2 + 1 : -column / 2};
}

/* One step in each lane, as a point. */
static void gather(lane_point *out, const lane_curve *E, const grid *g, const place at[LANES])
{
    enum { IS_BEHIND, IS_SUM };
    lane_point offset, sum;
    lane_words kind;
    for (size_t i = 0; i < LANES; i++) {
        const int32_t row = at[i].row, distance = at[i].distance;
        const lane_point *Q = &g->offsets[abs(distance) - (distance != 0)];
        const lane_point *C = row < 0 ? Q : &g->centres[row];
        out->X.at[i] = C->X.at[i];
        out->Y.at[i] = C->Y.at[i];
        offset.X.at[i] = Q->X.at[i];
        offset.Y.at[i] = Q->Y.at[i];
        kind.at[i] = (uint64_t)(distance < 0) << IS_BEHIND | (uint64_t)(row >= 0 && distance != 0)
                                                                 << IS_SUM;
    }
    out->Z = offset.Z = E->one;
    residues opposite = {{0}};
    SUB(&opposite, &opposite, &offset.Y);
    E->ops->copy_if(&offset.Y, &opposite, &kind, IS_BEHIND);
    lane_add(&sum, E, out, &offset);
    lane_copy_if(out, E, &sum, &kind, IS_SUM);
}

static uint64_t read_traces(const batch_search *s, const lane_batch *batch,
                            const lane_words *character)
{
    const lane_curve *E = &s->curve;
    place baby[LANES] = {{0}}, giant[LANES] = {{0}};
    lane_words alive, baby_y, giant_y;
    NAME(&alive, &s->alive);
    uint64_t solved = 0;
    for (size_t i = 0; i < batch->count; i++) {
        size_t b = 0, g = 0;
        if (alive.at[i] == 0 || !match(&b, &g, s, i))
            continue;
        baby[i] =
            b < s->baby.reach ? (place){-1, (int32_t)b + 1} : place_of(b - s->baby.reach, &s->baby);
        giant[i] = place_of(g, &s->giant);
        solved |= UINT64_C(1) << i;
    }

    /* The two points are equal or opposite. */
    lane_point small, large;
    gather(&small, E, &s->baby, baby);
    gather(&large, E, &s->giant, giant);
    lane_rescale(&small, E, &large.Z);
    lane_rescale(&large, E, &small.Z);
    NAME(&baby_y, &small.Y);
    NAME(&giant_y, &large.Y);
    const int64_t length = (int64_t)row_length(&s->baby), window = 2 * (int64_t)s->babies + 1;
    for (size_t i = 0; i < batch->count; i++) {
        const int64_t j = (baby[i].row + 1) * length + baby[i].distance;
        const int64_t n = (int64_t)s->first.at[i] + giant[i].row * length + giant[i].distance;
        const int64_t order = n * window + (baby_y.at[i] == giant_y.at[i] ? -j : j);
        const int64_t trace = (int64_t)batch->tasks[i].p + 1 - order;
        *batch->tasks[i].trace = character->at[i] == 0 ? trace : -trace;
        solved &= ~((uint64_t)(baby_y.at[i] == 0) << i);
    }
    return solved;
}

uint64_t lane_search(const lane_batch *batch, const lane_ops *ops, lane_space *space)
{
    batch_search s = {.curve.ops = ops};
    plan_steps(&s, batch);
    lay_out(&s, space);
    lane_point P;
    lane_words character;
    choose_point(&P, &character, &s.curve, batch);
    form_grids(&s, &P);
    for (size_t j = 0; j < s.baby.reach; j++)
        put_keys(&s, j, &s.baby.offsets[j].X, &s.baby.offsets[j].X);
    put_grid(&s, s.baby.reach, &s.baby);
    put_grid(&s, s.babies, &s.giant);
    return read_traces(&s, batch, &character);
}
