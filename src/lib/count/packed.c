#include "count/packed.h"

#include "base/bounds.h"
#include "count/methods.h"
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
    const bool ok =
        evaluate_call(M, OWNER, (const mpz_srcptr[]){r->curve->A, r->curve->B, r->n, NULL}, &e);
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
static void record_cell(record *list, uint64_t v, uint64_t cell, uint64_t n)
{
    const uint64_t ones = (UINT64_C(1) << (n + 12)) - 1;
    record *entry = record_add_object(list, NULL);
    record_add_small(entry, "index", (int64_t)v);
    record_add_small(entry, "x", (int64_t)(v % n));
    record_add_small(entry, "y", (int64_t)(v / n % n));
    record_add_small(entry, "z", (int64_t)(v / n / n));
    record_add_small(entry, "E", (int64_t)(ones + 2 - cell / ones));
    record_add_small(entry, "bits", (int64_t)cell);
}

static void cut(record *report, const mpz_t M, uint64_t n)
{
    const uint64_t w = n + 12;
    const uint64_t cells = n * n * (n * n + n + 1);
    record_add_small(report, "w", (int64_t)w);
    record_add_small(report, "cells", (int64_t)cells);
    record_add_big_ui(report, "bits", mpz_sizeinbase(M, 2));
    record_add_big_ui(report, "weight", mpz_popcount(M));
    record *full = record_add_list(report, "full");
    record *others = record_add_list(report, "others");
    for (uint64_t v = 0; v < cells; v++) {
        uint64_t cell = 0;
        for (uint64_t bit = 2 * w; bit-- > 0;)
            cell = cell << 1 | (uint64_t)mpz_tstbit(M, 2 * w * v + bit);
        if (cell == (UINT64_C(1) << 2 * w) - 1)
            record_cell(full, v, cell, n);
        else if (v % (cells / 3) == 0 && v / (cells / 3) < 3)
            record_cell(others, v, cell, n);
    }
    record_add_big_ui(report, "value", record_length(full));
}

bool packed_record_cells(record *report, const request *r, job *j)
{
    if (mpz_cmp_ui(r->n, BOUND_CELLS_MODULUS) > 0)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "cells takes a modulus up to %d, as M has about N⁴ cells; try: cells mod 5",
                    BOUND_CELLS_MODULUS);
    if (term_for(r) == NULL)
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "M is for short equations, and a long one cannot be made short at 2 or 3; "
                    "try: points mod N");
    mpz_t M;
    mpz_init(M);
    const bool ok = packed_by_slabs(M, r, j);
    record_add_big(report, "modulus", r->n);
    record_add_flag(report, "short_model", !r->curve->is_short);
    if (ok)
        cut(report, M, mpz_get_ui(r->n));
    mpz_clear(M);
    return ok;
}
