#include "arith/prime.h"
#include "arith/valuation.h"
#include "commands/shared/counting.h"
#include "count/answer.h"
#include "curve/local.h"
#include "lang/advice.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "render/figure.h"
#include "render/tree_picture.h"

enum {
    OFFERED_PRIME_BITS = 32,
    OFFERED_PLANE_PRIME = 31,
    LEAST_USUAL_DEPTH = 3,
    PLANE_DEPTH = 4,
    MOST_USUAL_DEPTH = 6
};

typedef struct {
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
    reduction_type reduction;
    bool probable_prime;
    lift_tree tree;
} tree_report;

static const char *const fate_names[LIFTS_KINDS] = {"0", "p", "p^2"};

static bool has_reduction(const void *owner)
{
    return ((const tree_report *)owner)->plane == NULL;
}

/* clang-format off */
static const shape tree_level_shape = SHAPE(tree_level,
    {FIELD(tree_level, k), .flags = COLUMN},
    {FIELD(tree_level, solutions), .flags = COLUMN},
    {FIELD_AS("with_0", tree_level, with[LIFTS_NONE]), .flags = COLUMN},
    {FIELD_AS("with_p", tree_level, with[LIFTS_P]), .flags = COLUMN},
    {FIELD_AS("with_p2", tree_level, with[LIFTS_P_SQUARED]), .flags = COLUMN});

static const shape offshoot_shape = SHAPE(offshoot,
    {FIELD(offshoot, branch)},
    {FIELD(offshoot, times)});

static const shape tree_branch_shape = SHAPE(tree_branch,
    {FIELD(tree_branch, k)},
    {CHOICE("lifts", tree_branch, fate, fate_names)},
    {FIELD(tree_branch, solutions)},
    {LIST_OF("above", tree_branch, above, offshoot)});

static const shape tree_report_shape = SHAPE(tree_report,
    {INTEGERS("curve", tree_report, curve), .flags = ZERO_IS_NULL},
    {NESTED(NULL, tree_report, plane, plane_curve)},
    {FIELD(tree_report, probable_prime), .flags = OMIT_ZERO},
    {FIELD_AS("p", tree_report, tree.p)},
    {FIELD_AS("k", tree_report, tree.k)},
    {CHOICE("reduction", tree_report, reduction, reduction_names), .applies = has_reduction},
    {LIST_OF("levels", tree_report, tree.levels, tree_level)},
    {LIST_OF("roots", tree_report, tree.roots, offshoot)},
    {LIST_OF("branches", tree_report, tree.branches, tree_branch)});
/* clang-format on */

/* The words are those of `lift`. */
static bool parse(expr *call, parser *p)
{
    return counting_parse(call, p, QUESTION_LIFT) &&
           (!query_names_method(call) ||
            FAIL(p->failure, FAILURE_SYNTAX, "tree has only one method, so leave out by")) &&
           (!form_is(call->first, FORM_RANGE) ||
            FAIL(p->failure, FAILURE_SYNTAX,
                 "tree takes its last level, not a range, as in tree 4 at 5"));
}

static void show(const canvas *c, const void *data)
{
    const tree_report *r = data;
    put_tree(c, &r->tree, &(count_subject){.coefficients = r->curve, .plane = r->plane},
             r->reduction);
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &tree_level_shape, ((const tree_report *)data)->tree.levels);
}

static integer_list curve_of(const void *data)
{
    return ((const tree_report *)data)->curve;
}

static void modulus(const canvas *c, const void *data)
{
    put_any_power(c, ((const tree_report *)data)->tree.p);
}

static bool picture(const figure *f, const void *data)
{
    figure_of_tree(f, &((const tree_report *)data)->tree);
    return true;
}

/* Deep enough to show the branches settle, which v(Δ) bounds, but short enough for one screen. */
static int64_t settling_depth(const curve *E, const mpz_t p)
{
    mpz_t reduced;
    mpz_init(reduced);
    mpz_pow_ui(reduced, p, MOST_USUAL_DEPTH);
    mpz_mod(reduced, E->discriminant, reduced);
    const int64_t wanted = valuation_min(valuation(reduced, p), MOST_USUAL_DEPTH - 2) + 2;
    mpz_clear(reduced);
    return wanted > LEAST_USUAL_DEPTH ? wanted : LEAST_USUAL_DEPTH;
}

/* E is NULL for a plane curve. */
static int64_t usual_depth(const curve *E, const mpz_t p)
{
    const int64_t depth =
        valuation_min(E != NULL ? settling_depth(E, p) : PLANE_DEPTH, branches_deepest(p));
    return depth > 0 ? depth : 1;
}

static bool fail_shallow(const mpz_t p, evaluator *e)
{
    failure_set(e->failure, FAILURE_DOMAIN, "a tree starts mod p, so its depth is at least 1");
    return mpz_sizeinbase(p, 2) <= OFFERED_PRIME_BITS &&
           advice_offer(e, NULL, "try: %stree 3 at %s",
                        current_plane(e) != NULL && mpz_cmp_ui(p, OFFERED_PLANE_PRIME) <= 0
                            ? ""
                            : advice_curve(e),
                        brief(p).text);
}

/* The depth that was typed, or else the variable k. It is 0 if there is neither. */
static bool read_depth(int64_t *depth, const expr *typed, const mpz_t p, evaluator *e)
{
    value v = {0};
    if (typed == NULL)
        v = value_share(evaluator_variable(e, SYMBOL_K));
    else if (!evaluate(&v, typed, e))
        return false;
    *depth = v.kind == VALUE_NONE ? 0 : v.kind == VALUE_WORD ? v.word : INT64_MAX;
    const bool ok = v.kind == VALUE_NONE || (check_integer(v, "the depth of a tree", e->failure) &&
                                             (value_real(v) >= 1 || fail_shallow(p, e)));
    value_drop(v);
    return ok || evaluator_blame(e, typed);
}

/* The panel turns to the prime, and `explain` to the count in the last row. */
static bool remember(const tree_report *r, const curve *E, evaluator *e)
{
    const lift_tree *t = &r->tree;
    const request last_row = {.question = QUESTION_LIFT,
                              .method = METHOD_FORMULA,
                              .curve = E,
                              .plane = r->plane,
                              .terms = &e->state->terms,
                              .n = t->p,
                              .k = t->k};
    count_result result;
    if (!count_answer(&result, e->pool, &last_row, e->job))
        return false;
    prime_choice *examined = POOL_COPY(e->pool, prime_choice, {0});
    LIST_ADD(e->pool, examined->primes, t->p);
    e->outcome->examined = examined;
    e->outcome->explained =
        POOL_COPY(e->pool, explanation, .subject = result.subject, .primes = examined->primes,
                  .value = result.value, .steps = result.steps);
    return true;
}

/* `given` is the curve among the operands, or NULL. A depth of 0 stands for the usual one, or for
 * less if that has too many branches. */
static bool grow(tree_report *r, const expr *given, const mpz_t p, int64_t k, evaluator *e)
{
    const curve *E = NULL;
    r->plane = given == NULL ? plane_keep(e->pool, current_plane(e)) : NULL;
    if (r->plane == NULL) {
        E = given_curve_at(given, p, e);
        if (E == NULL || !local_announce(E, e->job))
            return false;
        r->curve = curve_keep(e->pool, E);
        r->reduction = curve_reduction(E, p);
    } else if (!current_check_denominator(r->plane, p, e->failure)) {
        return false;
    }
    const polynomial f = r->plane != NULL ? r->plane->f : branches_equation(e->pool, E, p);
    for (int64_t depth = k > 0 ? k : usual_depth(E, p);
         !branches_grow(&r->tree, e->pool, f, p, depth, e->job); depth--) {
        if (k > 0 || depth == 1 || e->failure->reason != REASON_TREE_TOO_WIDE)
            return false;
        *e->failure = (failure){0};
    }
    return remember(r, E, e);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &tree_report_shape,
                                      .show = show,
                                      .terse = terse,
                                      .keeps_lines = true,
                                      .is_read_from_top = true,
                                      .curve = curve_of,
                                      .modulus = modulus,
                                      .picture = picture};
    const size_t curves = expr_count_children(call) == 3;
    const expr *typed_k = form_operand(call, curves);
    const expr *typed_p = form_operand(call, curves + 1);
    tree_report r = {0};
    int64_t k = 0;
    mpz_t p;
    mpz_init(p);
    const bool ok = read_prime(p, typed_p, call, e) && read_depth(&k, typed_k, p, e) &&
                    grow(&r, curves > 0 ? call->first : NULL, p, k, e);
    if (ok) {
        if (r.plane == NULL)
            current_note_clearing(e);
        r.probable_prime = prime_is_probable(p);
        if (typed_p != NULL)
            evaluator_assign(e, "p", value_of_integer(p));
        if (typed_k != NULL)
            evaluator_assign(e, "k", value_of_word(k));
        REPORT(e, &looks, &r);
    }
    mpz_clear(p);
    return ok;
}

const command tree_command = {
    .name = "tree",
    .synopsis = "tree [K] [at P]",
    .summary = "draw how the solutions lift, up to p^K",
    .usage = "tree [K] [at P]",
    .details = "Draws the solutions mod p, p², … p^K, a row for each modulus. A solution lies "
               "above the one that it reduces to. A smooth solution has p above it, and a singular "
               "one has p² or none. Branches of the same shape are drawn once, with their number: "
               "multiply the numbers along each path, and add along a row, to get its count. Like "
               "lift, it sets k and p, and uses their last values if you leave them out. Without k "
               "it draws 3 to 6 levels. Afterwards explain derives the count in the last row.",
    .example = "tree 4 at 5",
    .words = "at",
    .parse = parse,
    .run = run,
    .explain = run,
};
