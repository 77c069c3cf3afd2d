/* A prime l divides the second factor only if l² divides the size and l divides p − 1. For each
   such l, points whose orders are powers of l are drawn until they span that part of the group. */
#include "group/word_structure.h"

#include "base/random.h"
#include "trace/word_group.h"

/* The multiples of a point of order l are gone through one by one. */
enum { LARGEST_PRIME = 1 << 9 };

typedef struct {
    word_curve E;
    uint64_t B, seed;
    uint64_t l, size; /* of the part, a power of l */
    uint64_t others;  /* the rest of the group's size */
} sylow;

/* A point, its order, and its multiple of order l. */
typedef struct {
    word_point point, socle;
    uint64_t order;
} element;

static element measure(const sylow *s, word_point P)
{
    element e = {P, P, 1};
    for (; !word_point_is_zero(P); e.order *= s->l) {
        e.socle = P;
        P = word_point_multiply(&s->E, P, s->l);
    }
    return e;
}

static element draw(sylow *s)
{
    const word_ring *r = &s->E.ring;
    for (;;) {
        word_point P = {random_below(&s->seed, r->n), 0};
        const uint64_t square =
            word_add(r, word_mul(r, word_add(r, word_mul(r, P.x, P.x), s->E.A), P.x), s->B);
        if (word_square_root(&P.y, r, square))
            return measure(s, word_point_multiply(&s->E, P, s->others));
    }
}

/* The k with Q + k·P = 0 for two points of order l, or 0 if they are independent. */
static uint64_t cancelling(const sylow *s, word_point Q, word_point P)
{
    word_point R = P;
    for (uint64_t k = 1; 2 * k <= s->l; k++) {
        if (R.x == Q.x)
            return R.y == Q.y ? s->l - k : k;
        R = word_point_add(&s->E, R, P);
    }
    return 0;
}

/* The order of Q modulo the multiples of P, whose own order is no smaller. */
static uint64_t index_of(const sylow *s, element Q, const element *P)
{
    for (uint64_t k = 0; Q.order > 1 && (k = cancelling(s, Q.socle, P->socle)) != 0;) {
        const uint64_t times = k * (P->order / Q.order);
        Q = measure(s, word_point_add(&s->E, Q.point, word_point_multiply(&s->E, P->point, times)));
    }
    return Q.order;
}

static uint64_t second_order_of(sylow *s)
{
    element P = draw(s);
    while (P.order < s->size) {
        element Q = draw(s);
        if (Q.order > P.order) {
            const element held = P;
            P = Q;
            Q = held;
        }
        if (P.order * index_of(s, Q, &P) == s->size)
            break;
    }
    return s->size / P.order;
}

/* All points of order 2 are there only if the discriminant is a square, and all of order 3 only if
   it is a cube. */
static bool is_power_discriminant(const sylow *s)
{
    const word_ring *r = &s->E.ring;
    const uint64_t A = s->E.A;
    const uint64_t cube = word_mul(r, word_mul(r, A, A), word_mul(r, A, word_enter(r, 4)));
    const uint64_t square = word_mul(r, s->B, word_mul(r, s->B, word_enter(r, 27)));
    const uint64_t sixteenth = word_sub(r, 0, word_add(r, cube, square));
    return word_pow(r, word_mul(r, sixteenth, word_enter(r, 16)), (r->n - 1) / s->l) == r->one;
}

static uint64_t part_at(uint64_t l, uint64_t A, uint64_t B, uint64_t p, uint64_t size)
{
    const word_ring ring = word_ring_of(p);
    sylow s = {{ring, word_enter(&ring, A)}, word_enter(&ring, B), p, l, 1, size};
    for (; s.others % l == 0; s.others /= l)
        s.size *= l;
    if (l <= 3 && !is_power_discriminant(&s))
        return 1;
    /* A cubic with a root and a square discriminant has three roots. */
    if (l == 2 && (s.size < 16 || p % 4 == 3))
        return 2;
    return second_order_of(&s);
}

uint64_t word_second_order(uint64_t A, uint64_t B, uint64_t p, uint64_t size)
{
    uint64_t second = 1;
    for (uint64_t l = 2, rest = word_gcd(size, p - 1); rest > 1; l += l == 2 ? 1 : 2) {
        if (l * l > rest)
            l = rest;
        else if (l > LARGEST_PRIME)
            return 0;
        if (rest % l != 0)
            continue;
        while (rest % l == 0)
            rest /= l;
        if (size / l % l != 0)
            continue;
        if (l > LARGEST_PRIME)
            return 0;
        second *= part_at(l, A, B, p, size);
    }
    return second;
}
