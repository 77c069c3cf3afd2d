#include "congruence/cycles.h"

#include <inttypes.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "congruence/network.h"

enum { EXACT = INT32_MAX, FIRST_TRY_STATES = 40, BLINK_LIMB_PRODUCTS = 1 << 21 };

/* The coefficient of x^i·y^j is known up to a multiple of p^doubt[j·side + i], or is EXACT. */
typedef struct polynomial_family {
    size_t number;
    struct polynomial_family *alike; /* the next one with the same known terms, or NULL */
    int32_t doubt[];
} polynomial_family;

typedef enum { CLOSED, TOO_VAGUE, TOO_MANY, FAILED } ending;

typedef struct {
    mpz_srcptr p;
    int64_t side;
    pool *lasting; /* for all the attempts */
    map surveys;   /* by the polynomial mod p */
    double work;
    job *job;

    int32_t precision; /* a term that p^precision divides is left out */
    size_t most_states;
    pool *pool;
    cycle_graph graph;
    LIST(polynomial_family *) families;
    map known;
} graph_search;

static size_t cells(const graph_search *s)
{
    return (size_t)(s->side * s->side);
}

static polynomial_family *family_new(graph_search *s, const polynomial_family *like)
{
    polynomial_family *made = pool_take(s->pool, 1, sizeof *made + cells(s) * sizeof *made->doubt);
    for (size_t n = 0; n < cells(s); n++)
        made->doubt[n] = like != NULL ? like->doubt[n] : EXACT;
    return made;
}

static void lower(int32_t *doubt, int64_t to)
{
    if (to < *doubt)
        *doubt = (int32_t)to;
}

/* Follows the substitution of network_substitute(). Returns whether the result is known mod p. */
static bool move_doubt(int32_t *doubt, const cycle_branch *b, const graph_search *s)
{
    const int64_t side = s->side;
    const zero_locus *at = &b->locus;
    for (int64_t n = side * side; n-- > 0;) {
        if (mpz_sgn(at->x0) != 0 && n % side > 0)
            lower(&doubt[n - 1], doubt[n]);
        if (mpz_sgn(at->y0) != 0 && n >= side)
            lower(&doubt[n - side], doubt[n]);
        if (mpz_sgn(at->slope) != 0 && n >= side && n % side + 1 < side)
            lower(&doubt[n - side + 1], doubt[n]);
    }
    for (int64_t n = 0; n < side * side; n++) {
        if (doubt[n] == EXACT)
            continue;
        const int64_t moved = doubt[n] + (at->kind != LOCUS_LINE ? n % side : 0) +
                              (at->kind != LOCUS_VERTICAL ? n / side : 0) - b->content;
        if (moved < 1)
            return false;
        doubt[n] = (int32_t)valuation_min(moved, s->precision);
    }
    return true;
}

static int64_t content_of(polynomial f, const mpz_t p)
{
    int64_t least = VALUATION_INFINITE;
    EACH (polynomial_term, t, f)
        least = valuation_min(least, valuation(t->c, p));
    return least;
}

/* Divides by p^content, and gives up the terms that are then past the precision. */
static polynomial known_part(polynomial f, int64_t content, int32_t *doubt, graph_search *s)
{
    polynomial known = {0};
    mpz_t divisor, beyond, c;
    mpz_inits(divisor, beyond, c, NULL);
    mpz_pow_ui(divisor, s->p, (uint64_t)content);
    if (s->precision != EXACT && s->families.count > 0)
        mpz_pow_ui(beyond, s->p, (uint64_t)s->precision);
    EACH (polynomial_term, t, f) {
        mpz_divexact(c, t->c, divisor);
        if (mpz_divisible_p(c, beyond))
            lower(&doubt[t->j * s->side + t->i], s->precision);
        else
            LIST_ADD(s->pool, known, (polynomial_term){t->i, t->j, pool_integer(s->pool, c)});
    }
    mpz_clears(divisor, beyond, c, NULL);
    return known;
}

/* `modulus` may be NULL. */
static void add_key(text *key, polynomial f, mpz_srcptr modulus)
{
    mpz_t residue;
    mpz_init(residue);
    EACH (polynomial_term, t, f) {
        if (modulus != NULL)
            mpz_mod(residue, t->c, modulus);
        if (modulus != NULL && mpz_sgn(residue) == 0)
            continue;
        text_addf(key, " %" PRId64 ",%" PRId64 ":", t->i, t->j);
        text_add_mpz(key, modulus != NULL ? residue : t->c, 32);
    }
    mpz_clear(residue);
}

static bool includes(const polynomial_family *wide, const polynomial_family *narrow,
                     const graph_search *s)
{
    for (size_t n = 0; n < cells(s); n++)
        if (wide->doubt[n] > narrow->doubt[n])
            return false;
    return true;
}

/* The number of a state that includes this family. */
static size_t find_or_add(polynomial f, polynomial_family *made, graph_search *s)
{
    text key = {0};
    add_key(&key, f, NULL);
    polynomial_family *met = map_get(&s->known, text_view(&key));
    polynomial_family *last = NULL;
    for (; met != NULL && !includes(met, made, s); met = met->alike)
        last = met;
    if (met == NULL) {
        bool is_exact = true;
        for (size_t n = 0; n < cells(s); n++)
            is_exact = is_exact && made->doubt[n] == EXACT;
        made->number = s->families.count;
        LIST_ADD(s->pool, s->families, made);
        LIST_ADD(s->pool, s->graph.states, (cycle_state){.f = f, .is_exact = is_exact});
        if (last != NULL)
            last->alike = made;
        else
            map_put(&s->known, text_view(&key), made);
        met = made;
    }
    text_clear(&key);
    return met->number;
}

static const zero_survey *survey_of(polynomial f, graph_search *s)
{
    text key = {0};
    add_key(&key, f, s->p);
    zero_survey *survey = map_get(&s->surveys, text_view(&key));
    if (survey == NULL) {
        survey = pool_take(s->lasting, 1, sizeof *survey);
        if (zeros_survey(survey, s->lasting, f, s->p, s->job))
            map_put(&s->surveys, text_view(&key), survey);
        else
            survey = NULL;
    }
    text_clear(&key);
    return survey;
}

/* Each residue r of the locus may also be written r − p. The choice that leaves the fewest terms
   brings a singular point such as (−1, 0) to the origin, where its terms part by their weight. */
static polynomial substitute_simply(pool *into, polynomial f, zero_locus *locus, const mpz_t p)
{
    const zero_locus given = *locus;
    polynomial best = network_substitute(into, f, &given, p);
    mpz_t negative;
    mpz_init(negative);
    for (unsigned choice = 1; choice < 8; choice++) {
        zero_locus tried = given;
        mpz_srcptr *residues[] = {&tried.x0, &tried.y0, &tried.slope};
        bool is_new = true;
        for (unsigned n = 0; n < LENGTH_OF(residues); n++) {
            if ((choice >> n & 1) == 0)
                continue;
            is_new = is_new && mpz_sgn(*residues[n]) != 0;
            mpz_sub(negative, *residues[n], p);
            *residues[n] = pool_integer(into, negative);
        }
        const polynomial g = is_new ? network_substitute(into, f, &tried, p) : best;
        if (g.count < best.count) {
            best = g;
            *locus = tried;
        }
    }
    mpz_clear(negative);
    return best;
}

static ending add_branch(size_t from, const zero_locus *locus, graph_search *s)
{
    const polynomial f = s->graph.states.items[from].f;
    const double degree = (double)polynomial_degree(f) + 1;
    const double work =
        degree * degree * (mpz_sgn(locus->x0) != 0 || mpz_sgn(locus->y0) != 0 ? degree : 1) *
        (((double)polynomial_bits(f) + degree * (double)mpz_sizeinbase(s->p, 2)) / 64 + 32);
    s->work += work;
    if (s->families.count > s->most_states || s->work > BOUND_SERIES_WORK)
        return TOO_MANY;
    if (!job_note_work(s->job, "descending", work / BLINK_LIMB_PRODUCTS))
        return FAILED;

    pool *scratch = pool_new();
    cycle_branch b = {.locus = *locus};
    const polynomial g = substitute_simply(scratch, f, &b.locus, s->p);
    b.locus = locus_keep(s->pool, b.locus);
    b.content = content_of(g, s->p);
    b.multiplicity = 2 * b.content - locus_codimension(*locus);
    polynomial_family *next = family_new(s, s->families.items[from]);
    const bool is_known = move_doubt(next->doubt, &b, s);
    if (is_known) {
        b.next = find_or_add(known_part(g, b.content, next->doubt, s), next, s);
        LIST_ADD(s->pool, s->graph.states.items[from].branches, b);
    }
    pool_release(scratch);
    return is_known ? CLOSED : TOO_VAGUE;
}

static ending explore(polynomial f, graph_search *s)
{
    polynomial_family *first = family_new(s, NULL);
    find_or_add(known_part(f, s->graph.content, first->doubt, s), first, s);
    for (size_t n = 0; n < s->families.count; n++) {
        const zero_survey *survey = survey_of(s->graph.states.items[n].f, s);
        if (survey == NULL)
            return FAILED;
        s->graph.states.items[n].smooth = pool_integer(s->pool, survey->smooth);
        EACH (zero_locus, locus, survey->singular) {
            const ending end = add_branch(n, locus, s);
            if (end != CLOSED)
                return end;
        }
    }
    return CLOSED;
}

static void release(void *attempt)
{
    pool_release(attempt);
}

static ending attempt(pool *into, polynomial f, int32_t precision, size_t most_states,
                      graph_search *s)
{
    s->precision = precision;
    s->most_states = most_states;
    s->pool = pool_new();
    s->graph.states.count = s->families.count = 0;
    s->graph.states.items = NULL;
    s->families.items = NULL;
    s->known = (map){0};
    const ending end = explore(f, s);
    map_clear(&s->known, NULL);
    if (end == CLOSED)
        pool_defer(into, release, s->pool);
    else
        pool_release(s->pool);
    return end;
}

/* A short descent is kept as it is. Otherwise as much is left out as can be. */
bool cycles_find(cycle_graph *out, pool *into, polynomial f, const mpz_t p, job *j)
{
    graph_search s = {.p = p, .side = polynomial_degree(f) + 1, .lasting = pool_new(), .job = j};
    s.graph = (cycle_graph){.p = pool_integer(into, p), .content = content_of(f, p)};
    ending end = attempt(into, f, EXACT, FIRST_TRY_STATES, &s);
    end = end == TOO_MANY ? TOO_VAGUE : end;
    for (int32_t precision = 1; end == TOO_VAGUE && precision <= 4 * BOUND_SERIES_DEGREE;
         precision *= 2)
        end = attempt(into, f, precision, BOUND_SERIES_CONGRUENCES, &s);
    *out = s.graph;
    map_clear(&s.surveys, NULL);
    pool_release(s.lasting);
    if (end == CLOSED || end == FAILED)
        return end == CLOSED;
    return REFUSE(
        &j->failure, REASON_SERIES_TOO_DEEP,
        "series needs a descent that ends or repeats, and the one at %s does neither "
        "within its limit of %s",
        brief(p).text,
        s.work > BOUND_SERIES_WORK
            ? "work"
            : brief_format("%s congruences", brief_grouped_ui(BOUND_SERIES_CONGRUENCES).text).text);
}
