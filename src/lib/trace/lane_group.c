#include "trace/lane_group.h"

/* The bits that are set in some lane. Neighbouring primes share their leading bits. */
static uint64_t bits_of_any(const lane_words *n)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < LANES; i++)
        bits |= n->at[i];
    return bits;
}

void lane_power(residues *out, const lane_curve *E, const residues *base, const lane_words *n)
{
    /* From the low bit up, a square need not wait for a product. */
    residues square = *base, product = *base;
    *out = E->one;
    int bit = 0;
    for (uint64_t any = bits_of_any(n); any != 0; any >>= 1, bit++) {
        if (any & 1) {
            MUL(&product, out, &square);
            E->ops->copy_if(out, &product, n, bit);
        }
        MUL(&square, &square, &square);
    }
}

/* Montgomery's trick, with Fermat's little theorem for the one inverse. */
void lane_invert(residues *values, size_t count, const lane_curve *E, residues *scratch)
{
    scratch[0] = values[0];
    for (size_t i = 1; i < count; i++)
        MUL(&scratch[i], &scratch[i - 1], &values[i]);
    lane_words exponent;
    for (size_t i = 0; i < LANES; i++)
        exponent.at[i] = E->moduli.p.at[i] - 2;
    residues inverse[2]; /* of scratch[i], at i % 2 */
    lane_power(&inverse[(count - 1) % 2], E, &scratch[count - 1], &exponent);
    for (size_t i = count - 1; i > 0; i--) {
        MUL(&inverse[(i - 1) % 2], &inverse[i % 2], &values[i]);
        MUL(&values[i], &inverse[i % 2], &scratch[i - 1]);
    }
    values[0] = inverse[0];
}

void lane_rescale(lane_point *P, const lane_curve *E, const residues *factor)
{
    residues power;
    MUL(&power, factor, factor);
    MUL(&P->Y, &P->Y, factor);
    MUL(&P->X, &P->X, &power);
    MUL(&P->Y, &P->Y, &power);
}

static void double_with(lane_point *P, const lane_curve *E, const residues *A)
{
    residues slope, square, S, t, u;
    MUL(&slope, &P->Z, &P->Z);
    MUL(&t, &P->X, &P->X);
    ADD(&u, &P->Y, &P->Y);
    MUL(&slope, &slope, &slope);
    MUL(&square, &u, &P->Y); /* 2Y² */
    MUL(&P->Z, &P->Z, &u);
    MUL(&slope, &slope, A);
    ADD(&u, &square, &square);
    ADD(&slope, &slope, &t);
    ADD(&t, &t, &t);
    MUL(&S, &u, &P->X);
    ADD(&slope, &slope, &t);   /* 3X² + AZ⁴ */
    MUL(&square, &square, &u); /* 8Y⁴ */
    MUL(&t, &slope, &slope);
    SUB(&t, &t, &S);
    SUB(&P->X, &t, &S);
    SUB(&t, &S, &P->X);
    MUL(&t, &t, &slope);
    SUB(&P->Y, &t, &square);
}

void lane_double(lane_point *P, const lane_curve *E)
{
    double_with(P, E, &E->A);
}

/* Meloni's addition, where the X and Y of `step` belong to P's Z. They are brought to the sum's. */
static void add_step(lane_point *sum, const lane_curve *E, const lane_point *P, lane_point *step)
{
    residues run, rise, square, W;
    SUB(&run, &P->X, &step->X);
    SUB(&rise, &P->Y, &step->Y);
    MUL(&square, &run, &run);
    MUL(&sum->Z, &P->Z, &run);
    MUL(&W, &P->X, &square);
    MUL(&step->X, &step->X, &square);
    MUL(&sum->X, &rise, &rise);
    SUB(&sum->X, &sum->X, &W);
    SUB(&W, &W, &step->X);
    SUB(&sum->X, &sum->X, &step->X);
    MUL(&step->Y, &step->Y, &W);
    SUB(&W, &step->X, &sum->X);
    MUL(&W, &W, &rise);
    SUB(&sum->Y, &W, &step->Y);
}

void lane_progression(lane_point *points, size_t count, const lane_curve *E, const lane_point *step)
{
    lane_point moving = *step;
    lane_rescale(&moving, E, &points->Z);
    lane_rescale(points, E, &step->Z);
    MUL(&points->Z, &points->Z, &step->Z);
    for (size_t i = 1; i < count; i++)
        add_step(&points[i], E, &points[i - 1], &moving);
}

void lane_add(lane_point *sum, const lane_curve *E, const lane_point *P, const lane_point *Q)
{
    lane_point points[2] = {*P};
    lane_progression(points, 2, E, Q);
    *sum = points[1];
}

void lane_copy_if(lane_point *out, const lane_curve *E, const lane_point *P, const lane_words *n,
                  int bit)
{
    E->ops->copy_if(&out->X, &P->X, n, bit);
    E->ops->copy_if(&out->Y, &P->Y, n, bit);
    E->ops->copy_if(&out->Z, &P->Z, n, bit);
}

/* It works on the isomorphic curve with AZ⁴ for A, where P is (X, Y, 1). */
void lane_multiply(lane_point *out, const lane_curve *E, const lane_point *P, const lane_words *n)
{
    residues A;
    MUL(&A, &P->Z, &P->Z);
    MUL(&A, &A, &A);
    MUL(&A, &A, &E->A);
    lane_words top;
    for (size_t i = 0; i < LANES; i++)
        top.at[i] = UINT64_C(1) << (word_bits(n->at[i]) - 1);
    const uint64_t any = bits_of_any(n), any_top = bits_of_any(&top);
    const lane_point base = {P->X, P->Y, E->one};
    *out = base;
    lane_point sum = base;
    for (int bit = word_bits(any) - 2; bit >= 0; bit--) {
        double_with(out, E, &A);
        if (any >> bit & 1) {
            lane_point step = base;
            lane_rescale(&step, E, &out->Z);
            add_step(&sum, E, out, &step);
            lane_copy_if(out, E, &sum, n, bit);
        }
        if (any_top >> bit & 1) /* a shorter n starts here */
            lane_copy_if(out, E, &base, &top, bit);
    }
    MUL(&out->Z, &out->Z, &P->Z);
}
