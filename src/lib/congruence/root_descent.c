#include "congruence/root_descent.h"

#include "arith/roots.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "congruence/newton.h"
#include "congruence/root_record.h"

/* Fewer digits than LEAST_LEAP are found one at a time, as a student would. */
enum { LEAST_LEAP = 4 };

typedef struct {
    local_roots *out;
    pool *pool;
    mpz_srcptr p;
    job *job;
    bool wants_classes;
    double blinks;
    amount total;
    int64_t branches;
    root_recorder recorder;
} root_search;

static bool explore(root_search *s, const open_branch *b);

static void branch_clear(open_branch *b)
{
    grid_clear(&b->g);
    mpz_clears(b->offset, b->modulus, NULL);
}

static bool spend(root_search *s, double blinks)
{
    s->blinks += blinks;
    if (s->blinks > BOUND_ROOTS_BLINKS)
        return FAIL(&s->job->failure, FAILURE_LIMIT,
                    "the roots mod %s are past the limit of work; lower the degree or the modulus",
                    brief_power(s->p, (uint64_t)s->out->k).text);
    return job_note_work(s->job, "finding roots", blinks);
}

/* Counts so many classes mod p^exponent, which the last step has found if `is_told`. */
static void count_classes(root_search *s, size_t classes, int64_t exponent, bool is_told)
{
    mpz_t n;
    mpz_init_set_ui(n, classes);
    amount_add(&s->total, n, s->out->k - exponent, s->p);
    root_record_part(&s->recorder, n, s->out->k - exponent, is_told);
    mpz_clear(n);
}

/* The class of x that X ≡ centre (mod p^digits) stands for. */
static void add_class(root_search *s, const open_branch *b, const mpz_t centre, int64_t digits)
{
    if (!s->wants_classes)
        return;
    mpz_t x;
    mpz_init(x);
    valuation_shift(x, centre, s->p, b->scale);
    mpz_add(x, x, b->offset);
    LIST_ADD(s->pool, s->out->classes,
             (root_class){.residue = pool_integer(s->pool, x), .exponent = b->scale + digits});
    mpz_clear(x);
}

static void lift_simple(root_search *s, const open_branch *b, const mpz_t root)
{
    root_step *told = root_record_step(&s->recorder, STEP_ROOT_LIFT, b);
    count_classes(s, 1, b->scale + b->exponent, told != NULL);
    if (!s->wants_classes)
        return;
    mpz_t lifted;
    mpz_init_set(lifted, root);
    newton_lift(lifted, &b->g, s->p, b->exponent);
    add_class(s, b, lifted, b->exponent);
    if (told != NULL) {
        told->root = step_keep(s->recorder.why, root);
        told->centre = step_keep(s->recorder.why, lifted);
        told->digits = b->exponent;
    }
    mpz_clear(lifted);
}

/* Lifts `centre` as a root of `guide` mod p^k, and finds how many of its digits every root of g
   above it shares. If g(centre + h) = Σ c_i·h^i, where c_m is the first unit and p^(t·(m−i))
   divides each c_i before it, then c_m·h^m outweighs all other terms until p^t divides h. */
static bool shared_digits(int64_t *digits, mpz_t centre, root_search *s, const open_branch *b,
                          const polynomial_grid *guide, int64_t m, int64_t k)
{
    mpz_t modulus;
    mpz_init(modulus);
    mpz_pow_ui(modulus, s->p, (uint64_t)k);
    mpz_mod(centre, centre, s->p);
    const bool ok = spend(s, newton_lift_blinks(guide, modulus) +
                                 newton_expand_blinks(&b->g, m, modulus, modulus));
    if (ok) {
        polynomial_grid c;
        newton_lift(centre, guide, s->p, k);
        newton_expand(&c, &b->g, m, centre, modulus);
        *digits = (k + m - 1) / m;
        for (int64_t i = 0; i < m; i++)
            *digits = valuation_min(*digits, valuation(c.c[i], s->p) / (m - i));
        grid_clear(&c);
    }
    mpz_clear(modulus);
    return ok;
}

/* Extends a root mod p of order m by the digits that all roots above it share, if they are many.
   Where m roots lie close together, the derivative of order m − 1 has a simple root among them. */
static bool leap(int64_t *digits, mpz_t centre, root_search *s, const open_branch *b, int64_t m)
{
    *digits = 1;
    if (b->exponent <= (LEAST_LEAP - 1) * m)
        return true;
    polynomial_grid guide;
    newton_derive(&guide, &b->g, m);
    mpz_t value, slope;
    mpz_inits(value, slope, NULL);
    newton_evaluate(value, slope, &guide, centre, s->p);
    bool ok = true;
    /* The precision grows only while the roots stay together. */
    bool goes_on = mpz_sgn(value) == 0 && mpz_sgn(slope) != 0;
    for (int64_t tried = LEAST_LEAP; ok && goes_on; tried *= LEAST_LEAP) {
        ok = shared_digits(digits, centre, s, b, &guide, m, valuation_min(tried * m, b->exponent));
        goes_on = *digits == tried && tried * m < b->exponent;
    }
    *digits = *digits < LEAST_LEAP ? 1 : *digits;
    mpz_pow_ui(value, s->p, (uint64_t)*digits);
    mpz_mod(centre, centre, value);
    mpz_clears(value, slope, NULL);
    grid_clear(&guide);
    return ok;
}

/* Puts h = p^digits·Y into c(h), and divides out the power of p. */
static void branch_init(open_branch *next, root_search *s, const open_branch *b,
                        const polynomial_grid *c, const mpz_t centre, int64_t digits)
{
    int64_t content = b->exponent;
    for (int64_t i = 0; i < c->width && i * digits < content; i++)
        if (mpz_sgn(c->c[i]) != 0)
            content = valuation_min(content, valuation(c->c[i], s->p) + i * digits);
    *next = (open_branch){
        .number = ++s->branches, .exponent = b->exponent - content, .scale = b->scale + digits};
    mpz_inits(next->offset, next->modulus, NULL);
    valuation_shift(next->offset, centre, s->p, b->scale);
    mpz_add(next->offset, next->offset, b->offset);
    mpz_pow_ui(next->modulus, s->p, (uint64_t)next->exponent);
    grid_init(&next->g, c->width, 1);
    for (int64_t i = 0; next->exponent > 0 && i < c->width && i * digits < b->exponent; i++) {
        valuation_shift(next->g.c[i], c->c[i], s->p, i * digits - content);
        mpz_tdiv_r(next->g.c[i], next->g.c[i], next->modulus);
    }
}

/* Goes on with X = centre + p^digits·Y. With no digit, that only divides out a power of p. */
static bool substitute(root_search *s, const open_branch *b, const mpz_t centre, int64_t digits,
                       int64_t m)
{
    const int64_t alive = digits > 0 ? (b->exponent + digits - 1) / digits : b->g.width;
    const int64_t terms = valuation_min(digits > 1 && alive <= m ? m + 1 : alive, b->g.width);
    if (!spend(s, newton_expand_blinks(&b->g, terms, centre, b->modulus)))
        return false;
    polynomial_grid c;
    newton_expand(&c, &b->g, terms, centre, b->modulus);
    open_branch next;
    branch_init(&next, s, b, &c, centre, digits);
    root_step *told = root_record_step(&s->recorder,
                                       digits == 0   ? STEP_ROOT_CONTENT
                                       : digits == 1 ? STEP_ROOT_SHIFT
                                                     : STEP_ROOT_LEAP,
                                       b);
    if (told != NULL) {
        told->centre = step_keep(s->recorder.why, centre);
        told->digits = digits;
        told->order = m;
        told->expanded = root_record_terms(&s->recorder, &c);
        told->content = b->exponent - next.exponent;
        told->next = root_record_branch(&s->recorder, &next);
    }
    grid_clear(&c);
    if (next.exponent == 0) {
        s->branches--;
        count_classes(s, 1, next.scale, told != NULL);
        add_class(s, b, centre, digits);
    }
    const bool ok = next.exponent == 0 || explore(s, &next);
    branch_clear(&next);
    return ok;
}

static bool follow_multiple(root_search *s, const open_branch *b, const mpz_t root)
{
    const int64_t m = newton_order(&b->g, root, s->p);
    int64_t digits = 1;
    mpz_t centre;
    mpz_init_set(centre, root);
    const bool ok = leap(&digits, centre, s, b, m) && substitute(s, b, centre, digits, m);
    mpz_clear(centre);
    return ok;
}

static bool survey(integer_list *simple, integer_list *multiple, pool *into, root_search *s,
                   const open_branch *b)
{
    polynomial_grid g, found;
    grid_init(&g, b->g.width, 1);
    grid_init(&found, b->g.width, 1);
    mpz_srcptr *c = memory_new((size_t)g.width, sizeof(mpz_srcptr));
    int64_t degree = 0;
    for (int64_t i = 0; i < g.width; i++) {
        mpz_mod(g.c[i], b->g.c[i], s->p);
        degree = mpz_sgn(g.c[i]) != 0 ? i : degree;
        c[i] = g.c[i];
    }
    const bool ok = spend(s, roots_blinks(degree, s->p));
    const size_t count = ok ? roots_find(found.c, c, degree, s->p) : 0;
    mpz_t value, slope;
    mpz_inits(value, slope, NULL);
    for (size_t i = 0; i < count; i++) {
        newton_evaluate(value, slope, &g, found.c[i], s->p);
        integer_list *kind = mpz_sgn(slope) != 0 ? simple : multiple;
        LIST_ADD(into, *kind, pool_integer(into, found.c[i]));
    }
    mpz_clears(value, slope, NULL);
    grid_clear(&g);
    grid_clear(&found);
    free(c);
    return ok;
}

/* If the classes from `first` on are all the p classes within this branch, it takes their place. */
static void merge(root_search *s, const open_branch *b, size_t first)
{
    local_roots *out = s->out;
    bool is_whole = mpz_cmp_ui(s->p, out->classes.count - first) == 0;
    for (size_t i = first; i < out->classes.count; i++)
        is_whole &= out->classes.items[i].exponent == b->scale + 1;
    if (is_whole) {
        out->classes.items[first] =
            (root_class){.residue = pool_integer(s->pool, b->offset), .exponent = b->scale};
        out->classes.count = first + 1;
    }
}

/* Needs a coefficient that p does not divide. */
static bool explore(root_search *s, const open_branch *b)
{
    pool *lists = root_is_recording(&s->recorder) ? pool_share(s->recorder.why->pool) : pool_new();
    integer_list simple = {0};
    integer_list multiple = {0};
    bool ok = survey(&simple, &multiple, lists, s, b);
    root_step *told = root_record_step(&s->recorder, STEP_ROOT_LEVEL, b);
    if (told != NULL) {
        told->simple = simple;
        told->multiple = multiple;
    }
    const size_t first = s->out->classes.count;
    if (b->exponent == 1)
        count_classes(s, simple.count + multiple.count, b->scale + 1, told != NULL);
    else if (s->wants_classes)
        ok = ok && spend(s, (double)simple.count * newton_lift_blinks(&b->g, b->modulus));
    EACH (mpz_srcptr, root, simple) {
        if (b->exponent == 1)
            add_class(s, b, *root, 1);
        else if (ok)
            lift_simple(s, b, *root);
    }
    EACH (mpz_srcptr, root, multiple) {
        if (b->exponent == 1)
            add_class(s, b, *root, 1);
        else
            ok = ok && follow_multiple(s, b, *root);
    }
    merge(s, b, first);
    pool_release(lists);
    return ok;
}

static int compare_classes(const void *left, const void *right)
{
    const root_class *a = left;
    const root_class *b = right;
    return a->exponent != b->exponent ? (a->exponent > b->exponent) - (a->exponent < b->exponent)
                                      : mpz_cmp(a->residue, b->residue);
}

static void finish(root_search *s)
{
    local_roots *out = s->out;
    mpz_t z;
    mpz_init(z);
    amount_value(z, &s->total, s->p);
    out->count = pool_integer(s->pool, z);
    if (out->classes.count > 1)
        qsort(out->classes.items, out->classes.count, sizeof(root_class), compare_classes);
    for (size_t i = 0; i < out->classes.count; i++) {
        root_class *c = &out->classes.items[i];
        mpz_pow_ui(z, s->p, (uint64_t)c->exponent);
        c->modulus =
            i > 0 && c[-1].exponent == c->exponent ? c[-1].modulus : pool_integer(s->pool, z);
    }
    mpz_clear(z);
    root_record_sum(&s->recorder, out->count);
}

bool root_descent(local_roots *out, pool *into, integer_list f, bool wants_classes, step_log *why,
                  job *j)
{
    const double bytes = (double)out->k * integer_log2(out->p) / 8;
    if (!job_reserve(j, (4 * (double)f.count + 8) * bytes, "the roots"))
        return false;
    root_search s = {out, into, out->p, j, .wants_classes = wants_classes};
    root_recorder_init(&s.recorder, why, out->p, out->k);
    amount_init(&s.total);
    open_branch top = {.exponent = out->k};
    mpz_inits(top.offset, top.modulus, NULL);
    mpz_pow_ui(top.modulus, s.p, (uint64_t)out->k);
    grid_init(&top.g, f.count > 0 ? (int64_t)f.count : 1, 1);
    bool has_unit = false;
    for (size_t i = 0; i < f.count; i++) {
        mpz_set(top.g.c[i], f.items[i]);
        if (mpz_size(f.items[i]) > mpz_size(top.modulus))
            mpz_tdiv_r(top.g.c[i], f.items[i], top.modulus);
        has_unit = has_unit || !mpz_divisible_p(f.items[i], s.p);
    }
    const bool ok = has_unit ? explore(&s, &top) : substitute(&s, &top, top.offset, 0, 0);
    if (ok)
        finish(&s);
    branch_clear(&top);
    amount_clear(&s.total);
    root_recorder_clear(&s.recorder);
    return ok;
}
