/* Each kind has a few families of likely equations. They only propose: a curve is taken when
   local_analyse() says that it is of the kind, and the smallest such curve is the answer. */
#include "curve/specimen.h"

#include "arith/valuation.h"
#include "curve/cusp_table.h"

enum {
    SMALL_PRIME = 50,   /* below it, a search among small coefficients may find a node */
    SEARCHED_SIZE = 20, /* how far that goes */
    LAST_DOUBLE_ROOT = 100000,
    BLINK_BITS = 128,
};

typedef struct {
    specimen_kind kind;
    mpz_srcptr p;
    pool *pool;
    mpz_t a[CURVE_COEFFICIENTS]; /* the curve that is being proposed */
    bool is_found;
    specimen best;
    mpz_t least_size;
} specimen_hunt;

static bool is_of_kind(const local_data *l, specimen_kind kind)
{
    if (!l->has_fibre || kind.row != 0)
        return l->has_fibre && l->row == kind.row;
    return l->scalings == 0 && l->fibre.type == kind.type && l->fibre.index == kind.index &&
           (kind.eta == 0 || l->eta == kind.eta);
}

/* Of two curves of a size, the first that is proposed wins. */
static void propose(specimen_hunt *h)
{
    mpz_t size;
    mpz_init(size);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        (mpz_sgn(h->a[i]) < 0 ? mpz_sub : mpz_add)(size, size, h->a[i]);
    if (!h->is_found || mpz_cmp(size, h->least_size) < 0) {
        curve E;
        local_data local;
        curve_init(&E, (const mpz_srcptr[]){h->a[0], h->a[1], h->a[2], h->a[3], h->a[4]});
        local_analyse(&local, h->pool, &E, h->p, VALUATION_INFINITE);
        if (is_of_kind(&local, h->kind)) {
            h->is_found = true;
            h->best = (specimen){curve_keep(h->pool, &E), local};
            mpz_set(h->least_size, size);
        }
        curve_clear(&E);
    }
    mpz_clear(size);
}

/* Sets a coefficient to c·p^e. */
static void set(specimen_hunt *h, size_t which, int64_t c, int64_t e)
{
    mpz_set_si(h->a[which], c);
    valuation_shift(h->a[which], h->a[which], h->p, e);
}

/* 0, 1, −1, 2, −2, … */
static int64_t alternating(int64_t i)
{
    return i % 2 == 1 ? (i + 1) / 2 : -i / 2;
}

/* a4 = a·p^α and a6 = b·p^β. Neither is 0, which would make the curve a special one. */
static void propose_multiples(specimen_hunt *h, int64_t alpha, int64_t beta, int64_t most)
{
    for (int64_t i = 1; i <= 2 * most; i++) {
        for (int64_t j = 1; j <= 2 * most; j++) {
            set(h, CURVE_A4, alternating(i), alpha);
            set(h, CURVE_A6, alternating(j), beta);
            propose(h);
        }
    }
}

/* x³ − 3ρ²x + 2ρ³ is (x − ρ)²(x + 2ρ), and adding ±pⁿ makes v(Δ) = n. The twist by p turns Iₙ
   into Iₙ*. The node is split if 3ρ is a square, so the search for ρ is one for a non-square. */
static void propose_near_nodes(specimen_hunt *h, bool is_twisted)
{
    for (int64_t i = 1; i <= 2 || (!h->is_found && i <= LAST_DOUBLE_ROOT); i++) {
        const int64_t rho = alternating(i);
        if (h->kind.eta != 0 && mpz_si_kronecker(3 * rho, h->p) != h->kind.eta)
            continue;
        for (int64_t sign = -1; sign <= 1; sign += 2) {
            set(h, CURVE_A4, 2 * rho * rho * rho, 0);
            set(h, CURVE_A6, sign, h->kind.index);
            mpz_add(h->a[CURVE_A6], h->a[CURVE_A6], h->a[CURVE_A4]);
            valuation_shift(h->a[CURVE_A6], h->a[CURVE_A6], h->p, is_twisted ? 3 : 0);
            set(h, CURVE_A4, -3 * rho * rho, is_twisted ? 2 : 0);
            propose(h);
        }
    }
}

static int64_t row_of(specimen_kind kind)
{
    static const int64_t rows[] = {
        [KODAIRA_I] = 0,      [KODAIRA_II] = 1,      [KODAIRA_III] = 2,      [KODAIRA_IV] = 3,
        [KODAIRA_I_STAR] = 4, [KODAIRA_IV_STAR] = 5, [KODAIRA_III_STAR] = 6, [KODAIRA_II_STAR] = 7};
    return kind.row != 0 ? kind.row : rows[kind.type];
}

static void propose_short(specimen_hunt *h)
{
    /* The least valuations of A and B in each row, and before them those of a good curve. */
    static const int64_t least[CUSP_ROW_NONMINIMAL + 1][2] = {
        {0, 0}, {1, 1}, {1, 2}, {2, 2}, {2, 3}, {3, 4}, {3, 5}, {4, 5}, {4, 6}};
    const int64_t row = row_of(h->kind);
    const bool is_tiny = mpz_cmp_ui(h->p, 3) <= 0;
    if (mpz_cmp_ui(h->p, SMALL_PRIME) < 0)
        propose_multiples(h, 0, 0, SEARCHED_SIZE);
    if (h->kind.index == 0)
        propose_multiples(h, least[row][0], least[row][1], 2);
    else if (!is_tiny)
        propose_near_nodes(h, row == CUSP_ROW_CUBIC);
}

/* The equations on which Tate's algorithm stops at the right step. At 2 and 3 some kinds have no
   others: a short equation has a cusp mod 2, and never a node mod 3. */
static void propose_long(specimen_hunt *h)
{
    static const int64_t least[][CURVE_COEFFICIENTS] = {
        [KODAIRA_I] = {0, 0, 0, 0, 0},        [KODAIRA_II] = {1, 1, 1, 1, 1},
        [KODAIRA_III] = {1, 1, 1, 1, 2},      [KODAIRA_IV] = {1, 1, 1, 2, 2},
        [KODAIRA_I_STAR] = {1, 1, 2, 2, 3},   [KODAIRA_IV_STAR] = {1, 2, 2, 3, 4},
        [KODAIRA_III_STAR] = {1, 2, 3, 3, 5}, [KODAIRA_II_STAR] = {1, 2, 3, 4, 5}};
    const int64_t n = h->kind.index;
    const int64_t *e = least[h->kind.type];
    const int64_t node[] = {0, 0, (n + 1) / 2, (n + 1) / 2, n};
    const int64_t twisted[] = {1, 1, (n + 4) / 2, (n + 5) / 2, n + 3};
    if (n > 0)
        e = h->kind.type == KODAIRA_I ? node : twisted;

    enum { CHOICES = 3, COMBINATIONS = CHOICES * CHOICES * CHOICES * CHOICES * CHOICES };
    for (int64_t all = 0; all < COMBINATIONS; all++) {
        int64_t digits = all;
        for (size_t i = CURVE_COEFFICIENTS; i-- > 0; digits /= CHOICES)
            set(h, i, alternating(digits % CHOICES), e[i]);
        propose(h);
    }
}

bool specimen_find(specimen *out, pool *into, specimen_kind kind, const mpz_t p, job *j)
{
    if (!job_announce_size(j, "looking for a curve",
                           (double)mpz_sizeinbase(p, 2) + (double)kind.index, BLINK_BITS))
        return false;
    specimen_hunt h = {.kind = kind, .p = p, .pool = into};
    mpz_inits(h.a[0], h.a[1], h.a[2], h.a[3], h.a[4], h.least_size, NULL);
    propose_short(&h);
    if (!h.is_found && kind.row == 0)
        propose_long(&h);
    mpz_clears(h.a[0], h.a[1], h.a[2], h.a[3], h.a[4], h.least_size, NULL);
    *out = h.best;
    return h.is_found || FAIL(&j->failure, FAILURE_INTERNAL, "no curve of this kind was found");
}
