#include "term/compile.h"

#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "base/brief.h"
#include "base/memory.h"
#include "term/catalog.h"
#include "term/progression.h"
#include "term/square.h"

enum { AXES = 3, MOST_ORDER = 2 * BOUND_PLANE_DEGREE };

typedef struct {
    pool *pool;
    compilation *result;
    polynomial f;
    square U;
    bool uses[AXES][MOST_ORDER + 1]; /* G_r of x, y and z */
    int64_t order;                   /* the largest such r */
    const char *suffix;              /* keeps the new G_r and E_r apart from the user's names */
    text out;
} compiler;

bool compile_admits(polynomial f, failure *why)
{
    failure unused;
    why = why != NULL ? why : &unused;
    if (f.count > BOUND_COMPILED_MONOMIALS)
        return FAIL(why, FAILURE_LIMIT,
                    "a term is compiled for an equation of at most %d monomials, and this has %zu",
                    BOUND_COMPILED_MONOMIALS, f.count);
    return polynomial_bits(f) <= BOUND_COMPILED_COEFFICIENT_BITS ||
           FAIL(why, FAILURE_LIMIT, "a term is compiled for coefficients of at most %s bits",
                brief_grouped_ui(BOUND_COMPILED_COEFFICIENT_BITS).text);
}

bool term_is_compiled(const term *t)
{
    return t->entry != NULL && t->entry->is_compiled;
}

static void reduce(mpz_t size, const polynomial_term *t, const mpz_t n)
{
    mpz_abs(size, t->c);
    if (mpz_cmp_ui(size, 1) != 0)
        mpz_mod(size, size, n);
}

polynomial compile_reduced(pool *into, polynomial f, const mpz_t n, const mpz_t m)
{
    polynomial_grid F;
    grid_init_set(&F, f, 1, 1);
    EACH (polynomial_term, t, f) {
        mpz_ptr c = grid_at(&F, t->i, t->j);
        reduce(c, t, n);
        mpz_mul_si(c, c, mpz_sgn(t->c));
    }
    mpz_set(grid_at(&F, 0, 0), m);
    const polynomial kept = grid_keep(into, &F);
    grid_clear(&F);
    return kept;
}

/* The least c with R² < 2^(n+c) for every n, where R(n) = 2n + Σ min(|c_ij|, n)·(n − 1)^(i+j).
   R bounds F + n, so R² bounds U, and also the 2nF and n² of the slab coefficients. From
   n = 3d + 4 on, R grows by less than the factor e^(1/3) < √2 at each step. */
static int64_t width_offset(polynomial f)
{
    int64_t offset = 0;
    mpz_t R, power;
    mpz_inits(R, power, NULL);
    for (int64_t n = 1; n <= 3 * polynomial_degree(f) + 4; n++) {
        mpz_set_si(R, 2 * n);
        EACH (polynomial_term, t, f) {
            mpz_ui_pow_ui(power, (uint64_t)n - 1, (uint64_t)(t->i + t->j));
            mpz_addmul_ui(R, power,
                          mpz_cmpabs_ui(t->c, (uint64_t)n) < 0 ? mpz_get_ui(t->c) : (uint64_t)n);
        }
        mpz_mul(R, R, R);
        const int64_t needed = (int64_t)mpz_sizeinbase(R, 2) - n;
        offset = needed > offset ? needed : offset;
    }
    mpz_clears(R, power, NULL);
    return offset;
}

/* Starts a summand of the sum that began at `start`; and ends that sum, which may be empty. */
static void next_summand(text *out, size_t start)
{
    text_add(out, out->length > start ? " + " : "");
}

static void end_sum(text *out, size_t start)
{
    text_add(out, out->length > start ? "" : "0");
}

/* The most that the monomials of one sign add up to in the box, where x and y are at most u. */
static void write_extreme(compiler *c, side sign)
{
    const size_t start = c->out.length;
    EACH (polynomial_term, t, c->f) {
        if (side_of(t) != sign)
            continue;
        const char *letter = square_letter(c->pool, t);
        const int64_t degree = t->i + t->j;
        next_summand(&c->out, start);
        if (letter != NULL || degree == 0)
            text_addf(&c->out, "%s%s", letter != NULL ? letter : "1", degree > 0 ? "*" : "");
        text_add(&c->out, degree > 0 ? "u" : "");
        if (degree > 1)
            text_addf(&c->out, "^%" PRId64, degree);
    }
    end_sum(&c->out, start);
}

static void write_box(compiler *c)
{
    text *out = &c->out;
    EACH (polynomial_term, t, c->f) {
        const char *letter = square_letter(c->pool, t);
        mpz_t size;
        if (letter == NULL)
            continue;
        text_addf(out, "%s = ", letter);
        text_add_mpz(out, mpz_roinit_n(size, mpz_limbs_read(t->c), (mp_size_t)mpz_size(t->c)), 10);
        text_add(out, " % n, ");
    }
    text_add(out, "u = n -. 1, high = ");
    write_extreme(c, SIDE_PLUS);
    text_add(out, ", low = ");
    write_extreme(c, SIDE_MINUS);
    text_add(out, ", s = (low + u) // n, m = s*n");
    const polynomial_term *last = &c->f.items[c->f.count - 1];
    if (last->i + last->j == 0) {
        const char *letter = square_letter(c->pool, last);
        text_addf(out, " %s %s", side_of(last) == SIDE_PLUS ? "+" : "-.",
                  letter != NULL ? letter : "1");
    }
    text_addf(out, ", w = n + %" PRId64 ", T = high // n + s + 1, q = 2^(2*w)", width_offset(c->f));
}

static void write_progressions(compiler *c)
{
    static const char *const arguments[AXES] = {"(q, u)", "(q^n, u)", "(q^n^2, T -. 1)"};
    for (int axis = 0; axis < AXES; axis++) {
        for (int64_t r = 0; r <= c->order; r++) {
            if (!c->uses[axis][r])
                continue;
            text_addf(&c->out, ", G%" PRId64 "_%c = ", r, "xyz"[axis]);
            progression_write_name(&c->out, 'G', r, c->suffix);
            text_add(&c->out, arguments[axis]);
        }
    }
}

static void write_products(compiler *c, side sign)
{
    const size_t start = c->out.length;
    EACH (square_monomial, t, c->U) {
        if (t->coefficient[sign] == NULL)
            continue;
        next_summand(&c->out, start);
        text_add(&c->out, t->coefficient[sign]);
        if (t->i + t->j + t->k == 0)
            text_add(&c->out, "S_000");
        else
            text_addf(&c->out, "G%" PRId64 "_x*G%" PRId64 "_y*G%" PRId64 "_z", t->i, t->j, t->k);
    }
    end_sum(&c->out, start);
}

static void write_term(compiler *c)
{
    text_add(&c->out, COMPILED_TERM "(n) = weight // w -. n^2*T where ");
    write_box(c);
    write_progressions(c);
    text_add(&c->out, ", S_000 = G0_x*G0_y*G0_z, S_plus = ");
    write_products(c, SIDE_PLUS);
    text_add(&c->out, ", S_minus = ");
    write_products(c, SIDE_MINUS);
    text_add(&c->out, ", M = (2^w -. 1)*((2^w + 1)*S_000 + S_minus -. S_plus), weight = hw(M)");
}

/* The products with z^k, without that factor. Each long G_j of y is multiplied only once. */
static void write_layer(compiler *c, int64_t k, side sign)
{
    text *out = &c->out;
    const size_t start = out->length;
    for (int64_t j = 0; j <= c->order; j++) {
        bool is_open = false;
        EACH (square_monomial, t, c->U) {
            if (t->k != k || t->j != j || t->coefficient[sign] == NULL)
                continue;
            next_summand(out, start);
            text_addf(out, "%s%sG%" PRId64 "_x", is_open ? "" : "(", t->coefficient[sign], t->i);
            is_open = true;
        }
        if (is_open)
            text_addf(out, ")*G%" PRId64 "_y", j);
    }
    end_sum(out, start);
}

/* M = C0·G0_z + C1·G1_z − C2·G2_z, as in all_moduli_slabs. */
static void write_slabs(compiler *c)
{
    text_add(&c->out, COMPILED_TERM " = " COMPILED_TERM " with ");
    text_add(&c->out, "C0 = (2^w -. 1)*((2^w + 1)*G0_x*G0_y + ");
    write_layer(c, 0, SIDE_MINUS);
    text_add(&c->out, " -. (");
    write_layer(c, 0, SIDE_PLUS);
    text_add(&c->out, ")), C1 = (2^w -. 1)*(");
    write_layer(c, 1, SIDE_MINUS);
    text_add(&c->out, " -. (");
    write_layer(c, 1, SIDE_PLUS);
    text_add(&c->out, ")), C2 = (2^w -. 1)*n^2*G0_x*G0_y");
}

/* A term of the text that has been written, which starts with its name. Like a built-in one, it is
   parsed when it is first asked for. */
static term *take_term(compiler *c, catalog_entry entry)
{
    term *t = memory_new(1, sizeof *t);
    pool_defer(c->pool, term_free, t);
    text_add_char(&c->out, '\n');
    t->source = pool_text(c->pool, c->out.bytes, c->out.length);
    text_truncate(&c->out, 0);
    entry.name = entry.family = pool_text(c->pool, t->source, strcspn(t->source, "( "));
    entry.is_compiled = true;
    t->entry = pool_copy(c->pool, &entry, sizeof entry);
    return t;
}

static void add_term(compiler *c, catalog_entry entry)
{
    term *t = take_term(c, entry);
    map_put(&c->result->terms, t->entry->name, t);
}

static bool is_suffix_taken(const compiler *c, const map *terms)
{
    for (int64_t r = PROGRESSIONS_BUILT_IN + 1; r <= c->order; r++)
        for (const char *letter = "EG"; *letter != '\0'; letter++)
            if (map_get(terms, brief_format("%c%" PRId64 "%s", *letter, r, c->suffix).text) != NULL)
                return true;
    return false;
}

static void add_progressions(compiler *c, const map *terms)
{
    for (int64_t tried = 2; is_suffix_taken(c, terms); tried++)
        c->suffix = pool_format(c->pool, "_%" PRId64, tried);
    catalog_entry helper = {.source = "Section 2", .role = ROLE_HELPER};
    for (int64_t r = PROGRESSIONS_BUILT_IN + 1; r <= c->order; r++) {
        progression_write_name(&c->out, 'E', r, c->suffix);
        progression_write_eulerian(&c->out, r);
        helper.summary = "q times an Eulerian polynomial";
        add_term(c, helper);
        if (!c->uses[0][r] && !c->uses[1][r])
            continue;
        progression_write_name(&c->out, 'G', r, c->suffix);
        progression_write_sum(&c->out, r, c->suffix);
        helper.summary = pool_format(c->pool, "the sum of j^%" PRId64 "·q^j for j = 0..t", r);
        add_term(c, helper);
    }
}

static void release(void *result)
{
    map_clear(&((compilation *)result)->terms, NULL);
    free(result);
}

const compilation *compile_term(pool *into, polynomial f, const map *terms)
{
    compilation *result = memory_new(1, sizeof *result);
    pool_defer(into, release, result);
    for (size_t i = 0; i < terms->count; i++)
        map_put(&result->terms, terms->entries[i].name, terms->entries[i].value);

    compiler c = {.pool = into, .result = result, .f = f, .U = square_of(into, f), .suffix = ""};
    EACH (square_monomial, t, c.U) {
        const int64_t orders[AXES] = {t->i, t->j, t->k};
        for (int axis = 0; axis < AXES; axis++) {
            c.uses[axis][orders[axis]] = true;
            c.order = orders[axis] > c.order ? orders[axis] : c.order;
        }
    }
    result->products = (int64_t)c.U.count;
    add_progressions(&c, terms);

    catalog_entry entry = {.source = "after Theorem 1",
                           .summary = "the count mod n of the current curve",
                           .role = ROLE_VARIANT,
                           .least = {1}};
    write_slabs(&c);
    entry.slabs = take_term(&c, entry);
    entry.role = ROLE_THEOREM;
    write_term(&c);
    add_term(&c, entry);
    text_clear(&c.out);
    return result;
}
