#include "congruence/zeros.h"

#include <math.h>

#include "congruence/census.h"
#include "congruence/singular.h"
#include "congruence/small_prime.h"

enum { BLINK_WORDS = 1 << 24, BLINK_PRODUCTS = 1 << 18 };

/* A survey at a prime above the degree, while its loci are being listed. */
typedef struct {
    zero_survey *out;
    pool *into;
    bivariate f, by_x;
    size_t lines; /* the loci begin with these */
    job *job;
} surveyor;

static bool admit(polynomial f, const mpz_t p, job *j)
{
    if (polynomial_degree(f) > BOUND_PLANE_DEGREE)
        return FAIL(&j->failure, FAILURE_LIMIT, "an equation is counted up to the degree %d",
                    BOUND_PLANE_DEGREE);
    double words = 1000;
    EACH (polynomial_term, t, f)
        words += (double)(mpz_size(t->c) + 32) * (double)mpz_size(p);
    return job_announce(j, "counting", words / BLINK_WORDS);
}

bool zeros_count(mpz_t out, polynomial f, const mpz_t p, job *j)
{
    if (!admit(f, p, j))
        return false;
    if (mpz_cmp_ui(p, MOST_SMALL_PRIME) <= 0) {
        mpz_set_si(out, small_prime_count(f, (uint32_t)mpz_get_ui(p)));
        return true;
    }
    const modulo m = {pool_new(), p};
    const bool ok = census(out, m, bivariate_of(m, f), j);
    pool_release(m.pool);
    return ok;
}

static bool refuse_branches(const mpz_t p, job *j)
{
    return REFUSE(&j->failure, REASON_DESCENT_TOO_LARGE,
                  "the descent would have to follow more than %s singular points, as a polynomial "
                  "on its way has a repeated factor modulo %s",
                  brief_grouped_ui(BOUND_DESCENT_BRANCHES).text, brief(p).text);
}

static void add_locus(surveyor *s, zero_locus locus)
{
    LIST_ADD(s->into, s->out->singular, locus_keep(s->into, locus));
}

static bool is_on_line(const surveyor *s, const mpz_t x, const mpz_t y, const mpz_t p)
{
    mpz_t height;
    mpz_init(height);
    bool is_on = false;
    for (size_t n = 0; !is_on && n < s->lines; n++) {
        const zero_locus *line = &s->out->singular.items[n];
        mpz_set(height, line->y0);
        mpz_addmul(height, line->slope, x);
        is_on = line->kind == LOCUS_VERTICAL ? mpz_cmp(x, line->x0) == 0
                                             : mpz_congruent_p(height, y, p);
    }
    mpz_clear(height);
    return is_on;
}

/* A column that is singular throughout is a vertical line, and those are always listed. */
static bool add_column(surveyor *s, const mpz_t x, const mpz_t p)
{
    const modulo m = {pool_new(), p};
    integer_list ys;
    const bool ok = univariate_roots(&ys, m, singular_in_column(m, s->f, s->by_x, x), s->job);
    for (size_t n = 0; ok && n < ys.count; n++)
        if (!is_on_line(s, x, ys.items[n], p))
            add_locus(s, (zero_locus){LOCUS_POINT, x, ys.items[n], pool_word(m.pool, 0)});
    pool_release(m.pool);
    return ok && (s->out->singular.count <= BOUND_DESCENT_BRANCHES || refuse_branches(p, s->job));
}

static bool add_every_column(surveyor *s, const mpz_t p)
{
    const double blinks =
        mpz_get_d(p) * (double)((s->f.in_y + 4) * (s->f.degree + 4)) / BLINK_PRODUCTS;
    bool ok = job_announce(s->job, "finding singular points", blinks);
    mpz_t x;
    for (mpz_init(x); ok && mpz_cmp(x, p) < 0; mpz_add_ui(x, x, 1)) {
        ok = add_column(s, x, p);
        if (ok && blinks >= 1)
            ok = job_progress(s->job, "finding singular points", mpz_get_d(x) / mpz_get_d(p));
    }
    mpz_clear(x);
    return ok;
}

/* All zeros of the repeated part are singular. A component of it that stays irreducible over every
   field has about p of them, by Weil's bound. Any other has its zeros where its conjugates meet,
   and those are singular on the radical too. */
static bool look_for_curve(bool *may_have_one, const surveyor *s, modulo m, bivariate repeated)
{
    mpz_t count;
    mpz_init(count);
    bool ok = census(count, m, repeated, s->job);
    mpz_submul_ui(count, m.p, s->lines);
    ok = ok && (mpz_cmp_ui(count, BOUND_DESCENT_BRANCHES) <= 0 || refuse_branches(m.p, s->job));
    const double d = (double)repeated.degree;
    const double p = mpz_fits_sint_p(m.p) ? mpz_get_d(m.p) : INT32_MAX;
    *may_have_one = mpz_sgn(count) > 0 && mpz_get_d(count) >= p - (d - 1) * (d - 2) * sqrt(p) -
                                                                  d * (double)(s->lines + 1);
    mpz_clear(count);
    return ok;
}

static bool add_points(surveyor *s, modulo m)
{
    if (mpz_cmp_si(m.p, bivariate_columns_needed(s->f)) <= 0)
        return add_every_column(s, m.p);
    if (!singular_admit(s->f, m.p, s->job))
        return false;
    const bivariate radical = bivariate_radical(m, s->f);
    bool is_everywhere = false;
    if (radical.degree < s->f.degree &&
        !look_for_curve(&is_everywhere, s, m,
                        bivariate_radical(m, bivariate_quotient(m, s->f, radical))))
        return false;
    if (is_everywhere)
        return add_every_column(s, m.p);
    integer_list xs;
    bool ok = singular_columns(&xs, m, radical, s->job);
    for (size_t n = 0; ok && n < xs.count; n++)
        ok = add_column(s, xs.items[n], m.p);
    return ok;
}

static bool survey_by_algebra(surveyor *s, modulo m)
{
    zero_survey lines = {0};
    if (!singular_lines(&lines, m, s->f, s->job))
        return false;
    EACH (zero_locus, line, lines.singular)
        add_locus(s, *line);
    s->lines = lines.singular.count;
    s->by_x = bivariate_by_x(m, s->f);
    mpz_t smooth;
    mpz_init(smooth);
    const bool has_points = s->f.degree > 1 && s->f.in_x > 0 && s->f.in_y > 0;
    const bool ok = (!has_points || add_points(s, m)) && census(smooth, m, s->f, s->job);
    mpz_submul_ui(smooth, m.p, s->lines);
    mpz_sub_ui(smooth, smooth, s->out->singular.count - s->lines);
    s->out->smooth = pool_integer(s->into, smooth);
    mpz_clear(smooth);
    return ok;
}

bool zeros_survey(zero_survey *out, pool *into, polynomial f, const mpz_t p, job *j)
{
    if (!admit(f, p, j))
        return false;
    if (mpz_cmp_ui(p, MOST_SMALL_PRIME) <= 0) {
        *out = small_prime_survey(into, f, (uint32_t)mpz_get_ui(p));
        return true;
    }
    *out = (zero_survey){0};
    const modulo m = {pool_new(), p};
    const bool ok = survey_by_algebra(
        &(surveyor){.out = out, .into = into, .f = bivariate_of(m, f), .job = j}, m);
    pool_release(m.pool);
    return ok;
}
