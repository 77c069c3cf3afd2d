#include "trace/word_group.h"

#include "base/random.h"

static const word_point ZERO = {UINT64_MAX, 0};

word_sample word_sample_draw(const word_ring *ring, uint64_t A, uint64_t B, uint64_t *seed)
{
    uint64_t x = 0, d = 0;
    while (d == 0) {
        x = random_below(seed, ring->n);
        d = word_add(ring, word_mul(ring, word_add(ring, word_mul(ring, x, x), A), x), B);
    }
    const uint64_t square = word_mul(ring, d, d);
    return (word_sample){{*ring, word_mul(ring, A, square)}, {word_mul(ring, d, x), square}, x, d};
}

static inline word_point along(const word_ring *r, word_point P, uint64_t other_x, uint64_t slope)
{
    const uint64_t x = word_sub(r, word_sub(r, word_mul(r, slope, slope), P.x), other_x);
    return (word_point){x, word_sub(r, word_mul(r, slope, word_sub(r, P.x, x)), P.y)};
}

word_point word_point_add(const word_curve *E, word_point P, word_point Q)
{
    const word_ring *r = &E->ring;
    if (word_point_is_zero(P) || word_point_is_zero(Q))
        return word_point_is_zero(P) ? Q : P;
    uint64_t rise = word_sub(r, Q.y, P.y);
    uint64_t run = word_sub(r, Q.x, P.x);
    if (run == 0) {
        const uint64_t square = word_mul(r, P.x, P.x);
        rise = word_add(r, word_add(r, square, square), word_add(r, square, E->A));
        run = word_add(r, P.y, Q.y);
    }
    return run == 0 ? ZERO : along(r, P, Q.x, word_mul(r, rise, word_invert(r, run)));
}

/* Stands for (X/Z², Y/Z³), and for zero if Z = 0. T is A·Z⁴ (Cohen, Miyaji and Ono). */
typedef struct {
    uint64_t X, Y, Z, T;
} jacobian;

static inline jacobian twice(const word_ring *r, jacobian P)
{
    const uint64_t XX = word_mul(r, P.X, P.X), Y2 = word_add(r, P.Y, P.Y);
    const uint64_t YY2 = word_mul(r, Y2, P.Y), YY4 = word_add(r, YY2, YY2);
    const uint64_t slope = word_add(r, word_add(r, XX, XX), word_add(r, XX, P.T));
    const uint64_t S = word_mul(r, P.X, YY4), U = word_mul(r, YY2, YY4);
    const uint64_t X = word_sub(r, word_mul(r, slope, slope), word_add(r, S, S));
    return (jacobian){X, word_sub(r, word_mul(r, slope, word_sub(r, S, X)), U),
                      word_mul(r, Y2, P.Z), word_mul(r, U, word_add(r, P.T, P.T))};
}

/* Needs a finite Q. */
static inline jacobian plus(const word_curve *E, jacobian P, word_point Q)
{
    const word_ring *r = &E->ring;
    if (P.Z == 0)
        return (jacobian){Q.x, Q.y, r->one, E->A};
    const uint64_t ZZ = word_mul(r, P.Z, P.Z);
    const uint64_t run = word_sub(r, word_mul(r, Q.x, ZZ), P.X);
    const uint64_t rise = word_sub(r, word_mul(r, word_mul(r, Q.y, P.Z), ZZ), P.Y);
    if (run == 0 && rise == 0)
        return twice(r, P);
    const uint64_t square = word_mul(r, run, run), cube = word_mul(r, square, run);
    const uint64_t S = word_mul(r, P.X, square);
    const uint64_t X = word_sub(r, word_sub(r, word_mul(r, rise, rise), cube), word_add(r, S, S));
    return (jacobian){X, word_sub(r, word_mul(r, rise, word_sub(r, S, X)), word_mul(r, P.Y, cube)),
                      word_mul(r, P.Z, run), word_mul(r, P.T, word_mul(r, square, square))};
}

word_point word_point_multiply(const word_curve *E, word_point P, double_word n)
{
    const word_ring *r = &E->ring;
    if (n <= 1 || word_point_is_zero(P))
        return n == 0 ? ZERO : P;
    int bit = 0;
    while (n >> bit > 1)
        bit++;
    jacobian sum = {P.x, P.y, r->one, E->A};
    while (bit-- > 0) {
        sum = twice(r, sum);
        if (n >> bit & 1)
            sum = plus(E, sum, P);
    }
    if (sum.Z == 0)
        return ZERO;
    const uint64_t inverse = word_invert(r, sum.Z), square = word_mul(r, inverse, inverse);
    return (word_point){word_mul(r, sum.X, square),
                        word_mul(r, word_mul(r, sum.Y, inverse), square)};
}

static inline bool is_special(word_point P, word_point step)
{
    return P.x == step.x || word_point_is_zero(P) || word_point_is_zero(step);
}

/* Montgomery's trick: the inverse of a product gives the inverses of its factors. */
static void add_to_each(word_point *out, const word_point *in, size_t count, const word_curve *E,
                        word_point step)
{
    const word_ring ring = E->ring;
    const word_ring *r = &ring;
    uint64_t before[WORD_BATCH];
    uint64_t product = r->one;
    for (size_t i = 0; i < count; i++) {
        before[i] = product;
        if (!is_special(in[i], step))
            product = word_mul(r, product, word_sub(r, in[i].x, step.x));
    }
    uint64_t inverse = word_invert(r, product);
    for (size_t i = count; i-- > 0;) {
        if (is_special(in[i], step)) {
            out[i] = word_point_add(E, in[i], step);
            continue;
        }
        const uint64_t rise = word_mul(r, word_sub(r, in[i].y, step.y), before[i]);
        out[i] = along(r, step, in[i].x, word_mul(r, rise, inverse));
        inverse = word_mul(r, inverse, word_sub(r, in[i].x, step.x));
    }
}

void word_point_progression(word_point *out, size_t count, const word_curve *E, word_point start,
                            word_point step)
{
    const bool has_steps = start.x == step.x && start.y == step.y; /* among its own points */
    out[0] = start;
    for (size_t done = 1, width = 1; done < count;) {
        const size_t batch = count - done < width ? count - done : width;
        add_to_each(out + done, out + done - width, batch, E, step);
        done += batch;
        if (width < WORD_BATCH && done < count) {
            width *= 2;
            step = has_steps ? out[width - 1] : word_point_add(E, step, step);
        }
    }
}

/* C + Q and C − Q divide by the same run, so the pair takes seven products. Like the chords below,
   the runs are multiplied up in two chains. */
void word_point_spread(uint64_t *x, const word_curve *E, word_point C, const word_point *Q,
                       size_t count)
{
    const word_ring ring = E->ring;
    const word_ring *r = &ring;
    uint64_t inverses[WORD_BATCH];
    uint64_t now = r->one, next = r->one;
    bool has_zero = word_point_is_zero(C);
    for (size_t i = 0; i < count; i++) {
        has_zero |= word_point_is_zero(Q[i]);
        inverses[i] = now;
        now = next;
        next = word_mul(r, inverses[i], word_sub(r, Q[i].x, C.x));
    }
    x[count] = C.x;
    if (count == 0 || has_zero || now == 0 || next == 0) {
        for (size_t i = 0; i < count; i++) {
            x[count + 1 + i] = word_point_add(E, C, Q[i]).x;
            x[count - 1 - i] = word_point_add(E, C, word_point_negate(r, Q[i])).x;
        }
        return;
    }
    const uint64_t both = word_invert(r, word_mul(r, now, next));
    now = word_mul(r, both, now);
    next = word_mul(r, both, next);
    for (size_t i = count; i-- > 0;) {
        const uint64_t inverse = word_mul(r, now, word_sub(r, Q[i].x, C.x));
        inverses[i] = word_mul(r, inverses[i], now);
        now = next;
        next = inverse;
    }
    for (size_t i = 0; i < count; i++) {
        const uint64_t ends = word_add(r, Q[i].x, C.x);
        const uint64_t up = word_mul(r, word_sub(r, Q[i].y, C.y), inverses[i]);
        const uint64_t down = word_mul(r, word_add(r, Q[i].y, C.y), inverses[i]);
        x[count + 1 + i] = word_sub(r, word_mul(r, up, up), ends);
        x[count - 1 - i] = word_sub(r, word_mul(r, down, down), ends);
    }
}

/* The even and the odd points have a product each, so that a multiplication need not wait for the
   one before it. */
void word_point_add_chords(word_point *P, const word_point *Q, size_t count, const word_ring *ring)
{
    const word_ring copy = *ring;
    const word_ring *r = &copy;
    uint64_t slopes[WORD_BATCH];
    uint64_t now = r->one, next = r->one;
    for (size_t i = 0; i < count; i++) {
        const uint64_t product = word_mul(r, now, word_sub(r, P[i].x, Q[i].x));
        slopes[i] = word_mul(r, now, word_sub(r, P[i].y, Q[i].y));
        now = next;
        next = product;
    }
    const uint64_t both = word_invert(r, word_mul(r, now, next));
    now = word_mul(r, both, now);
    next = word_mul(r, both, next);
    for (size_t i = count; i-- > 0;) {
        const uint64_t inverse = word_mul(r, now, word_sub(r, P[i].x, Q[i].x));
        slopes[i] = word_mul(r, slopes[i], now);
        now = next;
        next = inverse;
    }
    for (size_t i = 0; i < count; i++)
        P[i] = along(r, Q[i], P[i].x, slopes[i]);
}
