/* The search is that of bsgs.c, without a branch or an inversion. Points are in Jacobian
   coordinates, x = X/Z² and y = Y/Z³, and are compared after they are brought to one Z. Any
   special case of the group law makes Z zero for good, and that lane is left unsolved. */
#include "trace/lanes.h"

#include "arith/word.h"
#include "base/memory.h"
#include "trace/lane_ops.h"

/* Any x will do that is unlikely to belong to a torsion point over the rationals. */
enum { START_X = 625341585 };

typedef struct {
    residues X, Y, Z;
} jacobian;

/* A point of a progression. `ratio` first takes its Z to the next point's, and then to the Z that
   all share. */
typedef struct {
    residues X, Y, ratio;
} chain_link;

struct lane_space {
    lane_moduli moduli;
    residues one, A;
    const lane_ops *ops;
    chain_link *links; /* the babies, then the giants */
    lane_words *x;     /* theirs */
    void *block;
};

#define ADD(out, a, b) s->ops->add(out, a, b)
#define SUB(out, a, b) s->ops->sub(out, a, b)
#define MUL(out, a, b) s->ops->mul(out, a, b, &s->moduli)

static size_t babies_for(uint64_t p)
{
    return word_sqrt(word_sqrt(4 * p)) + 1;
}

lane_space *lanes_space_new(uint64_t largest, kernel_kind kernel)
{
    const lane_ops *ops = NULL;
#if MACHINE_X86
    if (kernel_resolve(kernel) != KERNEL_PORTABLE)
        ops = kernel_resolve(kernel) == KERNEL_AVX512 ? &lane_ops_avx512 : &lane_ops_avx2;
#endif
    (void)kernel;
    if (ops == NULL)
        return NULL;
    const size_t count =
        2 * babies_for(largest < LANES_PRIME_LIMIT ? largest : LANES_PRIME_LIMIT) + 2;
    const size_t alignment = _Alignof(lane_space);
    char *block = memory_resize(
        NULL, alignment + sizeof(lane_space) + count * (sizeof(chain_link) + sizeof(lane_words)),
        1);
    lane_space *s = (void *)(block + -(uintptr_t)block % alignment);
    *s = (lane_space){.ops = ops, .links = (void *)(s + 1), .block = block};
    s->x = (void *)(s->links + count);
    for (size_t i = 0; i < LANES; i++)
        s->one.at[i] = 1;
    return s;
}

void lanes_space_free(lane_space *space)
{
    free(space != NULL ? space->block : NULL);
}

static void twice(const lane_space *s, jacobian *P)
{
    residues slope, square, S, t;
    MUL(&t, &P->Z, &P->Z);
    MUL(&t, &t, &t);
    MUL(&slope, &t, &s->A);
    MUL(&t, &P->X, &P->X);
    ADD(&slope, &slope, &t);
    ADD(&t, &t, &t);
    ADD(&slope, &slope, &t); /* 3X² + AZ⁴ */
    ADD(&t, &P->Y, &P->Y);
    MUL(&P->Z, &P->Z, &t);
    MUL(&square, &t, &P->Y); /* 2Y² */
    ADD(&t, &square, &square);
    MUL(&S, &t, &P->X);
    MUL(&square, &square, &t); /* 8Y⁴ */
    MUL(&t, &slope, &slope);
    SUB(&t, &t, &S);
    SUB(&P->X, &t, &S);
    SUB(&t, &S, &P->X);
    MUL(&t, &t, &slope);
    SUB(&P->Y, &t, &square);
}

/* Multiplies the Z that X and Y belong to by `factor`. */
static void rescale(const lane_space *s, residues *X, residues *Y, const residues *factor)
{
    residues power;
    MUL(&power, factor, factor);
    MUL(X, X, &power);
    MUL(&power, &power, factor);
    MUL(Y, Y, &power);
}

/* Meloni's addition of two points that share their Z. The sum's Z is theirs times P->ratio, and
   `step` is brought to it. */
static void add_step(const lane_space *s, chain_link *sum, chain_link *P, chain_link *step)
{
    residues square, rise, W;
    SUB(&P->ratio, &P->X, &step->X);
    SUB(&rise, &P->Y, &step->Y);
    MUL(&square, &P->ratio, &P->ratio);
    MUL(&sum->X, &rise, &rise);
    MUL(&W, &P->X, &square);
    MUL(&step->X, &step->X, &square);
    SUB(&sum->X, &sum->X, &W);
    SUB(&W, &W, &step->X);
    SUB(&sum->X, &sum->X, &step->X);
    MUL(&step->Y, &step->Y, &W);
    SUB(&W, &step->X, &sum->X);
    MUL(&W, &W, &rise);
    SUB(&sum->Y, &W, &step->Y);
}

/* n·P for a point with Z = 1, where every n has exactly `length` bits. */
static void multiply(const lane_space *s, jacobian *R, const chain_link *P, const lane_words *n,
                     int length)
{
    *R = (jacobian){P->X, P->Y, s->one};
    for (int bit = length - 2; bit >= 0; bit--) {
        twice(s, R);
        int32_t any = 0;
        for (size_t i = 0; i < LANES; i++)
            any |= n->at[i];
        if ((any >> bit & 1) == 0)
            continue;
        chain_link sum, current = {.X = R->X, .Y = R->Y}, step = *P;
        rescale(s, &step.X, &step.Y, &R->Z);
        add_step(s, &sum, &current, &step);
        MUL(&sum.ratio, &R->Z, &current.ratio);
        s->ops->copy_if(&R->X, &sum.X, n, bit);
        s->ops->copy_if(&R->Y, &sum.Y, n, bit);
        s->ops->copy_if(&R->Z, &sum.ratio, n, bit);
    }
}

/* links[i] = start + i·step. Gives the last link's Z, and leaves `moving` as the step at that Z. */
static void progress(const lane_space *s, chain_link *links, size_t count, residues *Z,
                     chain_link *moving, const jacobian *start, const jacobian *step)
{
    links[0] = (chain_link){.X = start->X, .Y = start->Y};
    *moving = (chain_link){.X = step->X, .Y = step->Y};
    rescale(s, &links[0].X, &links[0].Y, &step->Z);
    rescale(s, &moving->X, &moving->Y, &start->Z);
    MUL(Z, &start->Z, &step->Z);
    for (size_t i = 0; i + 1 < count; i++) {
        add_step(s, &links[i + 1], &links[i], moving);
        MUL(Z, Z, &links[i].ratio);
    }
}

/* Brings the links to the last one's Z times `factor`, and writes their X as words. */
static void align(const lane_space *s, chain_link *links, size_t count, const residues *factor)
{
    for (size_t i = count; i-- > 0;) {
        residues square;
        if (i + 1 < count)
            MUL(&links[i].ratio, &links[i].ratio, &links[i + 1].ratio);
        else
            links[i].ratio = *factor;
        MUL(&square, &links[i].ratio, &links[i].ratio);
        s->ops->mul_to_words(&s->x[links + i - s->links], &links[i].X, &square, &s->moduli);
    }
}

static int bit_length(uint64_t n)
{
    return 64 - __builtin_clzll(n);
}

/* Sets up the twisted curve and its point P, and gives the character of the twist. */
static void choose_point(lane_space *s, chain_link *P, lane_words *character,
                         const lane_batch *batch)
{
    residues x, B, d, power = s->one, product;
    lane_words half;
    for (size_t i = 0; i < LANES; i++) {
        const size_t from = i < batch->count ? i : batch->count - 1;
        s->moduli.p.at[i] = batch->p[from];
        s->moduli.inverse.at[i] = 1.0 / batch->p[from];
        s->A.at[i] = batch->A[from];
        B.at[i] = batch->B[from];
        x.at[i] = START_X;
        half.at[i] = (int32_t)(batch->p[from] / 2);
    }
    MUL(&d, &x, &x);
    ADD(&d, &d, &s->A);
    MUL(&d, &d, &x);
    ADD(&d, &d, &B);
    MUL(&P->X, &d, &x);
    MUL(&P->Y, &d, &d);
    MUL(&s->A, &s->A, &P->Y);
    for (int bit = bit_length((uint64_t)half.at[LANES - 1]) - 1; bit >= 0; bit--) {
        MUL(&power, &power, &power);
        MUL(&product, &power, &d);
        s->ops->copy_if(&power, &product, &half, bit);
    }
    s->ops->mul_to_words(character, &power, &s->one, &s->moduli);
}

/* The Y, at the common Z, of one link in each lane. */
static void gather_y(const lane_space *s, lane_words *out, const size_t index[LANES])
{
    residues Y, ratio;
    for (size_t i = 0; i < LANES; i++) {
        Y.at[i] = s->links[index[i]].Y.at[i];
        ratio.at[i] = s->links[index[i]].ratio.at[i];
    }
    MUL(&Y, &Y, &ratio);
    MUL(&ratio, &ratio, &ratio);
    s->ops->mul_to_words(out, &Y, &ratio, &s->moduli);
}

typedef struct {
    size_t babies, giants;
    lane_words first; /* giant i is (first + i·(2·babies + 1))·P */
    lane_words character, Z, matches;
} findings;

/* The babies are 2P, 3P, …, and P itself comes last. */
static void take_steps(lane_space *s, findings *f, const chain_link *P)
{
    lane_words window;
    for (size_t i = 0; i < LANES; i++)
        window.at[i] = 2 * (int32_t)f->babies + 1;
    const jacobian once = {P->X, P->Y, s->one};
    jacobian start = once, step;
    residues baby_Z, giant_Z;
    chain_link *giant = s->links + f->babies;
    chain_link unused;

    twice(s, &start);
    progress(s, s->links, f->babies - 1, &baby_Z, giant - 1, &start, &once);
    giant[-2].ratio = s->one;
    multiply(s, &start, P, &f->first, bit_length((uint64_t)f->first.at[LANES - 1]));
    multiply(s, &step, P, &window, bit_length((uint64_t)window.at[0]));
    progress(s, giant, f->giants, &giant_Z, &unused, &start, &step);

    align(s, s->links, f->babies, &giant_Z);
    align(s, giant, f->giants, &baby_Z);
    s->ops->mul_to_words(&f->Z, &baby_Z, &giant_Z, &s->moduli);
    s->ops->match(&f->matches, s->x + f->babies, f->giants, s->x, f->babies);
}

static void read_traces(lane_batch *batch, const lane_space *s, const findings *f)
{
    size_t baby[LANES], giant[LANES];
    const int length = bit_length((uint64_t)f->first.at[LANES - 1]);
    for (size_t i = 0; i < LANES; i++) {
        const size_t code = (size_t)f->matches.at[i];
        const bool found = f->Z.at[i] != 0 && code / MATCH_COUNT == 1;
        batch->solved[i] = found && bit_length((uint64_t)f->first.at[i]) == length;
        baby[i] = found ? code % MATCH_GIANT : 0;
        giant[i] = f->babies + (found ? code % MATCH_COUNT / MATCH_GIANT : 0);
    }
    lane_words baby_y, giant_y;
    gather_y(s, &baby_y, baby);
    gather_y(s, &giant_y, giant);
    for (size_t i = 0; i < batch->count; i++) {
        const int64_t j = baby[i] + 1 == f->babies ? 1 : (int64_t)baby[i] + 2;
        const int64_t order = f->first.at[i] +
                              (int64_t)((giant[i] - f->babies) * (2 * f->babies + 1)) +
                              (baby_y.at[i] == giant_y.at[i] ? -j : j);
        batch->trace[i] = f->character.at[i] * (int32_t)((int64_t)batch->p[i] + 1 - order);
        batch->solved[i] = batch->solved[i] && baby_y.at[i] != 0;
    }
}

void lanes_solve(lane_batch *batch, lane_space *space)
{
    const uint64_t largest = batch->p[batch->count - 1];
    const uint64_t radius = word_sqrt(4 * largest);
    findings f = {.babies = babies_for(largest)};
    f.giants = 2 * radius / (2 * f.babies + 1) + 1;
    chain_link P = {.ratio = space->one};
    choose_point(space, &P, &f.character, batch);
    for (size_t i = 0; i < LANES; i++)
        f.first.at[i] = (int32_t)((uint64_t)space->moduli.p.at[i] + 1 + f.babies - radius);
    take_steps(space, &f, &P);
    read_traces(batch, space, &f);
}
