#include "congruence/small_prime.h"

#include <string.h>

enum { TERMS = BOUND_PLANE_DEGREE + 1 };

typedef enum { NO_ZERO, SMOOTH_ZERO, SINGULAR_ZERO, ON_LINE, KINDS } point_kind;

typedef struct {
    uint32_t p;
    struct {
        uint8_t i, j, c;
    } term[TERMS * TERMS]; /* those that are not 0 mod p */
    size_t terms, degree;
    uint8_t kind[MOST_SMALL_PRIME][MOST_SMALL_PRIME];
    int64_t tally[KINDS];
} plane;

/* x = x0 + dx·t and y = y0 + dy·t. */
typedef struct {
    uint32_t x0, y0, dx, dy;
} line;

static void read_terms(plane *a, polynomial f, uint32_t p)
{
    a->p = p;
    a->terms = a->degree = 0;
    EACH (polynomial_term, t, f) {
        a->term[a->terms].i = (uint8_t)t->i;
        a->term[a->terms].j = (uint8_t)t->j;
        a->term[a->terms].c = (uint8_t)mpz_fdiv_ui(t->c, p);
        if (a->term[a->terms].c != 0 && a->terms++ == 0)
            a->degree = (size_t)(t->i + t->j);
    }
}

static bool is_multiple(const uint32_t *c, const uint32_t *power, size_t length, uint32_t p)
{
    uint32_t sum = 0;
    for (size_t n = 0; n < length; n++)
        sum += c[n] * power[n];
    return sum % p == 0;
}

/* The sums are small enough to be reduced only at the end. */
static void classify(plane *a)
{
    const uint32_t p = a->p;
    const size_t length = a->degree + 1;
    uint32_t power[MOST_SMALL_PRIME][TERMS], derivative[MOST_SMALL_PRIME][TERMS];
    for (uint32_t x = 0; x < p; x++) {
        for (uint32_t e = 0; e < length; e++) {
            power[x][e] = e == 0 ? 1 : power[x][e - 1] * x % p;
            derivative[x][e] = e == 0 ? 0 : e * power[x][e - 1];
        }
    }
    memset(a->tally, 0, sizeof a->tally);
    for (uint32_t x = 0; x < p; x++) {
        uint32_t column[TERMS] = {0}, by_x[TERMS] = {0};
        for (size_t n = 0; n < a->terms; n++) {
            column[a->term[n].j] += a->term[n].c * power[x][a->term[n].i];
            by_x[a->term[n].j] += a->term[n].c * derivative[x][a->term[n].i];
        }
        for (uint32_t y = 0; y < p; y++) {
            point_kind kind = NO_ZERO;
            if (is_multiple(column, power[y], length, p))
                kind = is_multiple(column, derivative[y], length, p) &&
                               is_multiple(by_x, power[y], length, p)
                           ? SINGULAR_ZERO
                           : SMOOTH_ZERO;
            a->kind[x][y] = (uint8_t)kind;
            a->tally[kind]++;
        }
    }
}

/* Whether f is 0 on it as a polynomial in t, which past the degree p is more than at each point. */
static bool vanishes_on(const plane *a, line l)
{
    if (a->degree < a->p)
        return true;
    uint32_t sum[TERMS] = {0};
    for (size_t n = 0; n < a->terms; n++) {
        uint32_t part[TERMS] = {a->term[n].c};
        for (size_t e = 0; e < (size_t)a->term[n].i + a->term[n].j; e++) {
            const uint32_t start = e < a->term[n].i ? l.x0 : l.y0;
            const uint32_t step = e < a->term[n].i ? l.dx : l.dy;
            for (size_t d = e + 2; d-- > 0;)
                part[d] = (part[d] * start + (d > 0 ? part[d - 1] * step : 0)) % a->p;
        }
        for (size_t d = 0; d <= a->degree; d++)
            sum[d] += part[d];
    }
    for (size_t d = 0; d <= a->degree; d++)
        if (sum[d] % a->p != 0)
            return false;
    return true;
}

static uint8_t *kind_on(plane *a, line l, uint32_t t)
{
    return &a->kind[(l.x0 + t * l.dx) % a->p][(l.y0 + t * l.dy) % a->p];
}

static bool take_line(plane *a, line l)
{
    uint32_t length = 0;
    while (*kind_on(a, l, length) == SINGULAR_ZERO && length < a->p)
        length++;
    if (length < a->p || !vanishes_on(a, l))
        return false;
    for (uint32_t t = 0; t < a->p; t++)
        *kind_on(a, l, t) = ON_LINE;
    a->tally[SINGULAR_ZERO] -= a->p;
    return true;
}

int64_t small_prime_count(polynomial f, uint32_t p)
{
    plane a;
    read_terms(&a, f, p);
    classify(&a);
    return a.tally[SMOOTH_ZERO] + a.tally[SINGULAR_ZERO];
}

zero_survey small_prime_survey(pool *into, polynomial f, uint32_t p)
{
    plane a;
    read_terms(&a, f, p);
    classify(&a);
    zero_survey out = {.smooth = pool_word(into, a.tally[SMOOTH_ZERO])};
    mpz_srcptr zero = pool_word(into, 0);
    for (uint32_t x = 0; x < p; x++)
        if (take_line(&a, (line){x, 0, 0, 1}))
            LIST_ADD(into, out.singular,
                     (zero_locus){LOCUS_VERTICAL, pool_word(into, x), zero, zero});
    for (uint32_t slope = 0; slope < p && a.tally[SINGULAR_ZERO] >= p; slope++)
        for (uint32_t y = 0; y < p; y++)
            if (take_line(&a, (line){0, y, 1, slope}))
                LIST_ADD(
                    into, out.singular,
                    (zero_locus){LOCUS_LINE, zero, pool_word(into, y), pool_word(into, slope)});
    for (uint32_t x = 0; x < p; x++)
        for (uint32_t y = 0; y < p; y++)
            if (a.kind[x][y] == SINGULAR_ZERO)
                LIST_ADD(into, out.singular,
                         (zero_locus){LOCUS_POINT, pool_word(into, x), pool_word(into, y), zero});
    return out;
}
