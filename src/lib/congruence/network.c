#include "congruence/network.h"

#include <inttypes.h>

#include "base/bounds.h"

enum { BLINK_LIMB_PRODUCTS = 1 << 21, TERM_BYTES = 96 };

/* Horner's rule, once for each power, turns a row or a column c(t) into c(t + shift). */
static void shift_line(mpz_t *first, int64_t stride, int64_t length, const mpz_t shift)
{
    for (int64_t done = 0; mpz_sgn(shift) != 0 && done < length - 1; done++)
        for (int64_t n = length - 2; n >= done; n--)
            mpz_addmul(first[n * stride], first[(n + 1) * stride], shift);
}

/* y becomes y + slope·x, which keeps each term's degree. */
static void shear(polynomial_grid *g, int64_t degree, const mpz_t slope)
{
    for (int64_t d = 1; d <= degree; d++)
        shift_line(g->c + d, g->width - 1, (d < g->height ? d : g->height - 1) + 1, slope);
}

static void substitute(polynomial_grid *g, polynomial f, const zero_locus *locus, const mpz_t p)
{
    const bool is_sloped = mpz_sgn(locus->slope) != 0;
    grid_init_set(g, f, is_sloped ? polynomial_degree(f) + 1 : 0, 0);
    for (int64_t j = 0; j < g->height; j++)
        shift_line(g->c + j * g->width, 1, g->width, locus->x0);
    for (int64_t i = 0; i < g->width; i++)
        shift_line(g->c + i, g->width, g->height, locus->y0);
    if (is_sloped)
        shear(g, polynomial_degree(f), locus->slope);
    mpz_t power;
    mpz_init(power);
    for (int64_t j = 0; j < g->height; j++) {
        mpz_pow_ui(power, p, locus->kind != LOCUS_VERTICAL ? (uint64_t)j : 0);
        for (int64_t i = 0; i < g->width; i++) {
            mpz_mul(grid_at(g, i, j), grid_at(g, i, j), power);
            if (locus->kind != LOCUS_LINE)
                mpz_mul(power, power, p);
        }
    }
    mpz_clear(power);
}

polynomial network_substitute(pool *into, polynomial f, const zero_locus *locus, const mpz_t p)
{
    polynomial_grid g;
    substitute(&g, f, locus, p);
    const polynomial result = grid_keep(into, &g);
    grid_clear(&g);
    return result;
}

/* Returns the exponent of p in the common factor, and keeps the rest of it. */
static int64_t divide_out(mpz_srcptr *unit, polynomial_grid *g, congruence_network *net)
{
    mpz_t common;
    mpz_init(common);
    for (int64_t n = 0; n < g->width * g->height; n++)
        mpz_gcd(common, common, g->c[n]);
    for (int64_t n = 0; n < g->width * g->height; n++)
        mpz_divexact(g->c[n], g->c[n], common);
    const int64_t content = (int64_t)mpz_remove(common, common, net->p);
    *unit = pool_integer(net->pool, common);
    mpz_clear(common);
    return content;
}

static congruence *find_or_add(congruence_network *net, const polynomial_grid *g)
{
    text key = {0};
    for (int64_t n = 0; n < g->width * g->height; n++) {
        if (mpz_sgn(g->c[n]) != 0) {
            text_addf(&key, " %" PRId64 ",%" PRId64 ":", n % g->width, n / g->width);
            text_add_mpz(&key, g->c[n], 32);
        }
    }
    congruence *c = map_get(&net->known, text_view(&key));
    if (c == NULL) {
        c = POOL_COPY(net->pool, congruence, .number = net->congruences.count,
                      .f = grid_keep(net->pool, g));
        LIST_ADD(net->pool, net->congruences, c);
        map_put(&net->known, text_view(&key), c);
        net->bytes += 2 * (double)key.length + (double)c->f.count * TERM_BYTES;
    }
    text_clear(&key);
    return c;
}

void network_init(congruence_network *net, pool *into, polynomial f, const mpz_t p)
{
    *net = (congruence_network){.pool = into, .p = pool_integer(into, p)};
    polynomial_grid g;
    grid_init_set(&g, f, 0, 0);
    net->content = divide_out(&net->unit, &g, net);
    find_or_add(net, &g);
    grid_clear(&g);
}

void network_clear(congruence_network *net)
{
    map_clear(&net->known, NULL);
}

static bool admit_branch(const congruence_network *net, polynomial f, job *j)
{
    if (net->congruences.count >= BOUND_DESCENT_CONGRUENCES || net->bytes > BOUND_DESCENT_BYTES)
        return REFUSE(
            &j->failure, REASON_DESCENT_TOO_LARGE,
            "the descent at %s has passed its limit of %s different congruences or %s: %s",
            brief(net->p).text, brief_grouped_ui(BOUND_DESCENT_CONGRUENCES).text,
            brief_bytes(BOUND_DESCENT_BYTES).text,
            "its singular zeros neither end nor repeat, as when the polynomial has a repeated "
            "factor");
    const double degree = (double)polynomial_degree(f) + 1;
    const double limbs =
        ((double)polynomial_bits(f) + degree * (double)mpz_sizeinbase(net->p, 2)) / 64 + 8;
    return job_note_work(j, "descending",
                         degree * degree * degree * limbs / BLINK_LIMB_PRODUCTS + 1e-3) &&
           (net->bytes < job_room(j) || job_reserve(j, net->bytes, "the descent"));
}

bool network_survey(congruence_network *net, congruence *c, job *j)
{
    zero_survey survey;
    if (c->is_surveyed)
        return true;
    if (!zeros_survey(&survey, net->pool, c->f, net->p, j))
        return false;
    c->smooth = survey.smooth;
    EACH (zero_locus, locus, survey.singular) {
        if (!admit_branch(net, c->f, j))
            return false;
        polynomial_grid g;
        congruence_branch branch = {.locus = *locus};
        substitute(&g, c->f, locus, net->p);
        branch.content = divide_out(&branch.unit, &g, net);
        branch.multiplicity = 2 * branch.content - locus_codimension(*locus);
        branch.next = find_or_add(net, &g);
        LIST_ADD(net->pool, c->branches, branch);
        grid_clear(&g);
    }
    c->is_surveyed = true;
    return true;
}
