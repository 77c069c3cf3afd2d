#include "count/packed.h"

#include <string.h>

#include "base/bounds.h"
#include "count/methods.h"
#include "term/compile.h"
#include "term/evaluate.h"

/* A term that has an M, with its intermediates once it has been walked. */
typedef struct {
    const char *name;
    mpz_srcptr arguments[4];
    job unwatched;
    evaluation evaluation;
    pool *pool;
} packing;

static void begin(packing *p, const request *r, const job *j)
{
    *p = (packing){.name = COMPILED_TERM,
                   .arguments = {r->n},
                   .unwatched = job_detached(j),
                   .evaluation = {.scope = {.terms = r->terms},
                                  .job = &p->unwatched,
                                  .sizes = {.keeps_all = true}},
                   .pool = pool_new()};
    if (term_is_from_paper(r)) {
        p->name = "all_moduli";
        memcpy(p->arguments, (mpz_srcptr[]){r->curve->A, r->curve->B, r->n, NULL},
               sizeof p->arguments);
    } else {
        p->evaluation.scope.terms =
            &compile_term(p->pool, request_polynomial(p->pool, r), r->terms)->terms;
    }
}

/* Returns `ok`. */
static bool finish(packing *p, bool ok, job *j)
{
    if (!ok)
        j->failure = p->unwatched.failure;
    sizes_clear(&p->evaluation.sizes);
    pool_release(p->pool);
    return ok;
}

static mpz_srcptr part(const packing *p, const char *name)
{
    return sizes_value(&p->evaluation.sizes, p->name, name);
}

static bool assemble(mpz_t M, packing *p)
{
    mpz_t count;
    mpz_init(count);
    p->evaluation.slabs = M;
    const bool ok = term_evaluate_call(count, p->name, p->arguments, &p->evaluation);
    mpz_clear(count);
    return ok;
}

bool packed_by_slabs(mpz_t M, const request *r, job *j)
{
    packing p;
    begin(&p, r, j);
    return finish(&p, assemble(M, &p), j);
}

bool packed_by_products(mpz_t M, const request *r, job *j)
{
    packing p;
    begin(&p, r, j);
    p.evaluation.literal = true;
    const bool ok = term_evaluate_call(M, p.name, p.arguments, &p.evaluation);
    if (ok)
        mpz_set(M, part(&p, "M"));
    return finish(&p, ok, j);
}

void packed_by_cells(mpz_t M, const request *r)
{
    const uint64_t n = mpz_get_ui(r->n);
    const uint64_t w = n + 12;
    const uint64_t a = mpz_fdiv_ui(r->curve->A, n);
    const uint64_t m = n * n * n - mpz_fdiv_ui(r->curve->B, n);
    const uint64_t count = n * n * (n * n + n + 1);
    const size_t size = 2 * w * count / GMP_NUMB_BITS + 2;
    mp_limb_t *limbs = mpz_limbs_write(M, (mp_size_t)size);
    memset(limbs, 0, size * sizeof *limbs);
    mpz_t top, factor, cell;
    mpz_inits(top, factor, cell, NULL);
    mpz_setbit(top, w);
    mpz_add_ui(top, top, 1);
    for (uint64_t v = 0; v < count; v++) {
        const uint64_t x = v % n;
        const uint64_t y = v / n % n;
        const uint64_t P =
            y * y + m - x * x * x - a * x - n * (v / n / n); /* squared modulo 2^64 */
        mpz_sub_ui(factor, top, P * P);
        mpz_mul_2exp(cell, factor, w);
        mpz_sub(cell, cell, factor);
        mpz_mul_2exp(cell, cell, 2 * w * v % GMP_NUMB_BITS);
        for (size_t i = 0; i < mpz_size(cell); i++)
            limbs[2 * w * v / GMP_NUMB_BITS + i] |= mpz_getlimbn(cell, (mp_size_t)i);
    }
    mpz_limbs_finish(M, (mp_size_t)size);
    mpz_clears(top, factor, cell, NULL);
}

static void read_bits(mpz_t out, const mpz_t M, int64_t from, int64_t count)
{
    mpz_set_ui(out, 0);
    for (int64_t bit = count; bit-- > 0;)
        if (mpz_tstbit(M, (mp_bitcnt_t)(from + bit)))
            mpz_setbit(out, (mp_bitcnt_t)bit);
}

/* The lower half of a cell is E − 1, modulo 2^w. */
static packed_cell read_cell(pool *into, const mpz_t M, int64_t index, int64_t n, int64_t w,
                             bool is_full)
{
    mpz_t bits, E;
    mpz_inits(bits, E, NULL);
    read_bits(bits, M, 2 * w * index, 2 * w);
    if (!is_full) {
        mpz_fdiv_r_2exp(E, bits, (mp_bitcnt_t)w);
        mpz_add_ui(E, E, 1);
    }
    const packed_cell cell = {.index = index,
                              .x = index % n,
                              .y = index / n % n,
                              .z = index / n / n,
                              .E = mpz_get_si(E),
                              .bits = pool_integer(into, bits),
                              .word = 2 * w < 64 ? mpz_get_si(bits) : 0};
    mpz_clears(bits, E, NULL);
    return cell;
}

static void cut(packed_cells *out, pool *into, const mpz_t M, int64_t n, const packing *p)
{
    const int64_t w = mpz_get_si(part(p, "w"));
    *out = (packed_cells){.w = w,
                          .cells = n * n * mpz_get_si(part(p, "T")),
                          .bits = pool_word(into, (int64_t)mpz_sizeinbase(M, 2)),
                          .weight = pool_word(into, (int64_t)mpz_popcount(M))};
    const int64_t third = out->cells >= 3 ? out->cells / 3 : 1;
    for (int64_t index = 0; index < out->cells; index++) {
        const bool is_full =
            (int64_t)mpz_scan0(M, (mp_bitcnt_t)(2 * w * index)) >= 2 * w * (index + 1);
        if (is_full)
            LIST_ADD(into, out->full, read_cell(into, M, index, n, w, true));
        else if (index % third == 0 && index / third < 3)
            LIST_ADD(into, out->others, read_cell(into, M, index, n, w, false));
    }
}

static bool has_few_cells(packing *p, const request *r)
{
    if (!term_predict_call(p->name, p->arguments, &p->evaluation))
        return false;
    mpz_t cells;
    mpz_init(cells);
    mpz_mul(cells, r->n, r->n);
    mpz_mul(cells, cells, part(p, "T"));
    const bool ok = mpz_cmp_ui(cells, BOUND_CELLS) <= 0 ||
                    REFUSE(&p->unwatched.failure, REASON_TOO_MANY_TO_LIST,
                           "M would have %s cells, and cells draws at most %s",
                           brief_grouped(cells).text, brief_grouped_ui(BOUND_CELLS).text);
    mpz_clear(cells);
    return ok;
}

bool packed_fits(const request *r, job *j)
{
    packing p;
    begin(&p, r, j);
    return finish(&p, has_few_cells(&p, r), j);
}

bool packed_cut(packed_cells *out, pool *into, const request *r, job *j)
{
    packing p;
    mpz_t M;
    mpz_init(M);
    begin(&p, r, j);
    const bool ok = assemble(M, &p);
    if (ok)
        cut(out, into, M, mpz_get_si(r->n), &p);
    mpz_clear(M);
    return finish(&p, ok, j);
}
