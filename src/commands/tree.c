#include "arith/prime.h"
#include "arith/valuation.h"
#include "commands/shared/counting.h"
#include "count/answer.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "lang/kinds.h"
#include "render/figure.h"
#include "render/tree_picture.h"

enum { LEAST_USUAL_DEPTH = 3, MOST_USUAL_DEPTH = 6 };

typedef struct {
    integer_list curve;
    bool probable_prime;
    lift_tree tree;
} tree_report;

static const char *const fate_names[LIFTS_KINDS] = {"0", "p", "p^2"};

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

static const shape lift_tree_shape = SHAPE(lift_tree,
    {FIELD(lift_tree, p)},
    {FIELD(lift_tree, k)},
    {CHOICE("reduction", lift_tree, reduction, reduction_names)},
    {LIST_OF("levels", lift_tree, levels, tree_level)},
    {LIST_OF("roots", lift_tree, roots, offshoot)},
    {LIST_OF("branches", lift_tree, branches, tree_branch)});

static const shape tree_report_shape = SHAPE(tree_report,
    {INTEGERS("curve", tree_report, curve)},
    {FIELD(tree_report, probable_prime), .flags = OMIT_ZERO},
    {NESTED(NULL, tree_report, tree, lift_tree)});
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
    put_tree(c, &r->tree, r->curve);
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &tree_level_shape, ((const tree_report *)data)->tree.levels);
}

static integer_list curve_of(const void *data)
{
    return ((const tree_report *)data)->curve;
}

static bool picture(const figure *f, const void *data)
{
    figure_of_tree(f, &((const tree_report *)data)->tree);
    return true;
}

/* Deep enough to show the branches settle, which v(Δ) bounds, but short enough for one screen. */
static int64_t usual_depth(const curve *E, const mpz_t p)
{
    mpz_t reduced;
    mpz_init(reduced);
    mpz_pow_ui(reduced, p, MOST_USUAL_DEPTH);
    mpz_mod(reduced, E->discriminant, reduced);
    const int64_t wanted = valuation_min(valuation(reduced, p), MOST_USUAL_DEPTH - 2) + 2;
    mpz_clear(reduced);
    const int64_t depth =
        valuation_min(wanted > LEAST_USUAL_DEPTH ? wanted : LEAST_USUAL_DEPTH, branches_deepest(p));
    return depth > 0 ? depth : 1;
}

/* The depth that was typed, or else the variable k. It is 0 if there is neither. */
static bool read_depth(int64_t *depth, const expr *typed, evaluator *e)
{
    value v = {0};
    if (typed == NULL)
        v = value_share(evaluator_variable(e, SYMBOL_K));
    else if (!evaluate(&v, typed, e))
        return false;
    *depth = v.kind == VALUE_NONE ? 0 : v.kind == VALUE_WORD ? v.word : INT64_MAX;
    const bool ok = v.kind == VALUE_NONE ||
                    (check_integer(v, "the depth of a tree", e->failure) &&
                     (value_real(v) >= 1 ||
                      FAIL(e->failure, FAILURE_DOMAIN,
                           "a tree starts mod p, so its depth is at least 1; try: tree 3")));
    value_drop(v);
    return ok || evaluator_blame(e, typed);
}

/* The panel turns to the prime, and `explain` to the count in the last row. */
static bool remember(const lift_tree *t, const curve *E, evaluator *e)
{
    const request last_row = {.question = QUESTION_LIFT,
                              .method = METHOD_FORMULA,
                              .curve = E,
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

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &tree_report_shape,
                                      .show = show,
                                      .terse = terse,
                                      .keeps_lines = true,
                                      .is_read_from_top = true,
                                      .curve = curve_of,
                                      .picture = picture};
    const size_t curves = expr_count_children(call) == 3;
    const expr *typed_k = form_operand(call, curves);
    const expr *typed_p = form_operand(call, curves + 1);
    tree_report r = {0};
    int64_t k = 0;
    mpz_t p;
    mpz_init(p);
    const curve *E = read_prime(p, typed_p, call, e) && read_depth(&k, typed_k, e)
                         ? given_curve(curves > 0 ? call->first : NULL, e)
                         : NULL;
    const bool ok = E != NULL && local_announce(E, e->job) &&
                    branches_grow(&r.tree, e->pool, E, p, k > 0 ? k : usual_depth(E, p), e->job) &&
                    remember(&r.tree, E, e);
    if (ok) {
        r.curve = curve_keep(e->pool, E);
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
