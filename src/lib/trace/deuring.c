#include "trace/deuring.h"

#include "base/memory.h"
#include "trace/word_group.h"

/* The thirteen orders of class number 1 (Heegner, Baker and Stark). */
static const struct {
    uint32_t D;
    int64_t j;
} orders[] = {{3, 0},
              {4, 1728},
              {7, -3375},
              {8, 8000},
              {11, -32768},
              {12, 54000},
              {16, 287496},
              {19, -884736},
              {27, -12288000},
              {28, 16581375},
              {43, -884736000},
              {67, -147197952000},
              {163, -262537412640768000}};

static bool has_invariant(const curve *E, int64_t j)
{
    mpz_t cube, multiple;
    mpz_inits(cube, multiple, NULL);
    mpz_pow_ui(cube, E->c4, 3);
    mpz_mul_si(multiple, E->discriminant, j);
    const bool is_equal = mpz_cmp(cube, multiple) == 0;
    mpz_clears(cube, multiple, NULL);
    return is_equal;
}

/* A table asks for each of its pieces. So c4³ = j·Δ is first tried modulo a prime, which spares
   nearly every other curve the cube of a long number. */
uint32_t deuring_discriminant(const curve *E)
{
    const int64_t q = INT32_MAX;
    const int64_t c4 = (int64_t)mpz_fdiv_ui(E->c4, q), cube = c4 * c4 % q * c4;
    const int64_t discriminant = (int64_t)mpz_fdiv_ui(E->discriminant, q);
    for (size_t i = 0; mpz_sgn(E->discriminant) != 0 && i < LENGTH_OF(orders); i++)
        if ((cube - orders[i].j % q * discriminant) % q == 0 && has_invariant(E, orders[i].j))
            return orders[i].D;
    return 0;
}

/* Euclid's algorithm on 2p and a square root of −D mod 4p passes |a_p| as its first remainder below
   2√p (Cornacchia). */
static uint64_t trace_size(uint64_t root, uint64_t p, uint32_t D)
{
    uint64_t size = root % 2 == D % 2 ? root : p - root;
    for (double_word before = (double_word)2 * p; (double_word)size * size / 4 >= p;) {
        const uint64_t next = (uint64_t)(before % size);
        before = size;
        size = next;
    }
    return size;
}

/* A point has (p + 1)P = a_p·P, which shows the sign unless that is its own negative. */
int64_t deuring_trace(uint64_t A, uint64_t B, uint64_t p, uint32_t D)
{
    const word_ring ring = word_ring_of(p);
    const word_ring *r = &ring;
    uint64_t root = 0;
    if (!word_square_root(&root, r, word_enter(r, p - D)))
        return 0;
    const uint64_t size = trace_size(word_mul(r, root, 1), p, D);
    for (uint64_t seed = p;;) {
        const word_sample s = word_sample_draw(r, word_enter(r, A), word_enter(r, B), &seed);
        const uint64_t y = word_point_multiply(&s.E, s.P, size).y;
        if (y != 0)
            return (int64_t)size * word_jacobi(s.d, p) *
                   (word_point_multiply(&s.E, s.P, p + 1).y == y ? 1 : -1);
    }
}
