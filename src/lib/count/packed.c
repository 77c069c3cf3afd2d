#include "count/packed.h"

#include "term/evaluate.h"
#include "term/slab.h"

static const char OWNER[] = "all_moduli";

static bool form(mpz_t M, const request *r, bool literal, job *j)
{
    job unwatched = job_detached(j);
    evaluation e = {.scope = {.terms = r->terms},
                    .job = &unwatched,
                    .literal = literal,
                    .sizes = {.keeps_all = true}};
    const bool ok = term_evaluate_call(
        M, OWNER, (const mpz_srcptr[]){r->curve->A, r->curve->B, r->n, NULL}, &e);
    if (!ok) {
        j->failure = unwatched.failure;
    } else if (literal) {
        mpz_set(M, sizes_value(&e.sizes, OWNER, "M"));
    } else {
        const slab_plan plan = {mpz_get_ui(r->n),
                                {sizes_value(&e.sizes, OWNER, "C0"),
                                 sizes_value(&e.sizes, OWNER, "C1"),
                                 sizes_value(&e.sizes, OWNER, "C2")}};
        slab_assemble(M, &plan, j->kernel);
    }
    sizes_clear(&e.sizes);
    return ok;
}

bool packed_by_slabs(mpz_t M, const request *r, job *j)
{
    return form(M, r, false, j);
}

bool packed_by_products(mpz_t M, const request *r, job *j)
{
    return form(M, r, true, j);
}

void packed_by_cells(mpz_t M, const request *r)
{
    const uint64_t n = mpz_get_ui(r->n);
    const uint64_t w = n + 12;
    const uint64_t a = mpz_fdiv_ui(r->curve->A, n);
    const uint64_t m = n * n * n - mpz_fdiv_ui(r->curve->B, n);
    mpz_t factor, cell;
    mpz_inits(factor, cell, NULL);
    mpz_set_ui(M, 0);
    for (uint64_t v = n * n * (n * n + n + 1); v-- > 0;) {
        const uint64_t x = v % n;
        const uint64_t y = v / n % n;
        const uint64_t P =
            y * y + m - x * x * x - a * x - n * (v / n / n); /* squared modulo 2^64 */
        mpz_ui_pow_ui(factor, 2, w);
        mpz_add_ui(factor, factor, 1);
        mpz_sub_ui(factor, factor, P * P);
        mpz_mul_2exp(cell, factor, w);
        mpz_sub(cell, cell, factor);
        for (uint64_t bit = 0; bit < 2 * w; bit++)
            if (mpz_tstbit(cell, bit))
                mpz_setbit(M, 2 * w * v + bit);
    }
    mpz_clears(factor, cell, NULL);
}

/* A cell is (2^w − 1)(2^w + 1 − E), which tells E. */
static packed_cell read_cell(const mpz_t M, int64_t index, int64_t n, int64_t w)
{
    const int64_t ones = (INT64_C(1) << w) - 1;
    int64_t bits = 0;
    for (int64_t bit = 2 * w; bit-- > 0;)
        bits = bits << 1 | mpz_tstbit(M, (mp_bitcnt_t)(2 * w * index + bit));
    return (packed_cell){index, index % n, index / n % n, index / n / n, ones + 2 - bits / ones,
                         bits};
}

static void cut(packed_cells *out, pool *into, const mpz_t M, int64_t n)
{
    *out = (packed_cells){.w = n + 12,
                          .cells = n * n * (n * n + n + 1),
                          .bits = pool_word(into, (int64_t)mpz_sizeinbase(M, 2)),
                          .weight = pool_word(into, (int64_t)mpz_popcount(M))};
    const int64_t third = out->cells / 3;
    for (int64_t index = 0; index < out->cells; index++) {
        const packed_cell cell = read_cell(M, index, n, out->w);
        if (cell.E == 0)
            LIST_ADD(into, out->full, cell);
        else if (index % third == 0 && index / third < 3)
            LIST_ADD(into, out->others, cell);
    }
}

bool packed_cut(packed_cells *out, pool *into, const request *r, job *j)
{
    mpz_t M;
    mpz_init(M);
    const bool ok = packed_by_slabs(M, r, j);
    if (ok)
        cut(out, into, M, mpz_get_si(r->n));
    mpz_clear(M);
    return ok;
}
