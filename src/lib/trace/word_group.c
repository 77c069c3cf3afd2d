#include "trace/word_group.h"

/* So many additions share one inversion. */
enum { BATCH = 512 };

static const word_point ZERO = {UINT64_MAX, 0};

static inline word_point along(const word_ring *r, word_point P, uint64_t other_x, uint64_t slope)
{
    const uint64_t x = word_sub(r, word_sub(r, word_mul(r, slope, slope), P.x), other_x);
    return (word_point){x, word_sub(r, word_mul(r, slope, word_sub(r, P.x, x)), P.y)};
}

static word_point add(const word_curve *E, word_point P, word_point Q)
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

word_point word_point_multiply(const word_curve *E, word_point P, double_word n)
{
    word_point sum = ZERO;
    for (; n > 0; n >>= 1) {
        if (n & 1)
            sum = add(E, sum, P);
        if (n > 1)
            P = add(E, P, P);
    }
    return sum;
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
    uint64_t before[BATCH];
    uint64_t product = r->one;
    for (size_t i = 0; i < count; i++) {
        before[i] = product;
        if (!is_special(in[i], step))
            product = word_mul(r, product, word_sub(r, in[i].x, step.x));
    }
    uint64_t inverse = word_invert(r, product);
    for (size_t i = count; i-- > 0;) {
        if (is_special(in[i], step)) {
            out[i] = add(E, in[i], step);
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
    out[0] = start;
    for (size_t done = 1, width = 1; done < count;) {
        const size_t batch = count - done < width ? count - done : width;
        add_to_each(out + done, out + done - width, batch, E, step);
        done += batch;
        if (width < BATCH && done < count) {
            width *= 2;
            step = add(E, step, step);
        }
    }
}
