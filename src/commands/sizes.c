#include <string.h>

#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "count/methods.h"
#include "lang/advice.h"
#include "lang/as_term.h"
#include "lang/compiled.h"
#include "lang/names.h"

typedef struct {
    const char *of;               /* the statement, if the sizes are its result's */
    const count_subject *subject; /* if they are predicted for a command */
    const char *term;
    size_list sizes;
} sizes_report;

/* clang-format off */
static const shape sizes_report_shape = SHAPE(sizes_report,
    {FIELD(sizes_report, of), .flags = OMIT_NULL},
    {NESTED(NULL, sizes_report, subject, count_subject)},
    {FIELD(sizes_report, term), .flags = OMIT_NULL},
    {LIST_OF("sizes", sizes_report, sizes, integer_size)});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    return parser_at(p, TOKEN_END) ||
           form_add(call, parser_at_counting(p) ? parse_command(p, parser_expected_command(p))
                                                : parse_value(p));
}

/* The cells that the columns take, without the gaps between them. */
typedef struct {
    size_t name, bits, term;
} widths;

enum { GAPS = 8, SOURCE_WIDTH = 9 };

static size_t wider(size_t width, const canvas *c, const char *cell)
{
    const size_t needed = canvas_measure(c, cell);
    return needed > width ? needed : width;
}

static phrase bits_within(const canvas *c, const integer_size *size, size_t room)
{
    const phrase exact = size_phrase(size);
    if (size->bits == NULL || canvas_measure(c, exact.text) <= room)
        return exact;
    return brief_format("%sabout %s", size->at_most ? "≤ " : "", brief_rounded(size->bits).text);
}

static widths measure(const canvas *c, size_list sizes, size_t room_for_bits)
{
    widths w = {.name = 8, .bits = 4};
    EACH (integer_size, size, sizes) {
        w.name = wider(w.name, c, size->name);
        w.bits = wider(w.bits, c, bits_within(c, size, room_for_bits).text);
        w.term = wider(w.term, c, size->term);
    }
    return w;
}

/* A window would clip the last columns. There the terms become headings, and a number that is still
   too long is rounded. A file or a pipe loses nothing. */
static void show(const canvas *c, const void *data)
{
    const size_list sizes = ((const sizes_report *)data)->sizes;
    if (sizes.count == 0) {
        put(c, "No term is involved.\n");
        return;
    }
    const widths whole = measure(c, sizes, SIZE_MAX);
    const size_t fixed = GAPS + SOURCE_WIDTH + whole.name;
    const size_t window = c->style->width;
    const bool is_narrow = c->style->height > 0 && fixed + whole.bits + whole.term > window;
    const size_t room = is_narrow && window > fixed ? window - fixed : SIZE_MAX;
    const size_t column = 4 + whole.name + measure(c, sizes, room).bits;
    paint(c, TONE_STRONG);
    put(c, "  integer");
    put_right(c, column, "bits");
    put(c, is_narrow ? "  source" : "  source     in");
    paint(c, TONE_PLAIN);
    const char *heading = "";
    EACH (integer_size, size, sizes) {
        if (is_narrow && strcmp(size->term, heading) != 0)
            say(c, "\nin %s:", size->term);
        heading = size->term;
        say(c, "\n  %s", size->name);
        put_right(c, column, bits_within(c, size, room).text);
        say_in(c, size->source == SIZE_MEASURED ? TONE_GOOD : TONE_PLAIN, "  %-*s",
               is_narrow ? 0 : SOURCE_WIDTH, size_source_names[size->source]);
        if (!is_narrow)
            say(c, "  %s", size->term);
    }
    put(c, "\n");
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &integer_size_shape, ((const sizes_report *)data)->sizes);
}

static bool predict_command(sizes_report *r, const expr *call, evaluator *e)
{
    query q;
    bool ok =
        query_read_any(&q, (question)call->tag, call, e) && query_check_single(&q, "sizes", e);
    if (ok && q.request.method == METHOD_AUTO)
        q.request.method = method_choose(&q.request);
    ok = ok && term_predict(&r->sizes, e->pool, &q.request, e->job);
    if (ok) {
        const count_subject subject = request_subject(e->pool, &q.request);
        r->subject = pool_copy(e->pool, &subject, sizeof subject);
        r->term = term_for(&q.request);
        follow_query(&q, e);
    } else if (e->failure->reason == REASON_BEYOND_METHOD ||
               e->failure->reason == REASON_BEYOND_WIDTH) {
        e->failure->reason = REASON_NONE; /* the formulas have no sizes to offer */
    }
    query_clear(&q);
    return ok;
}

static bool predict_expression(sizes_report *r, const expr *n, evaluator *e)
{
    if (n->kind == EXPR_CALL && !names_check_call(e->state, n, e->failure))
        return evaluator_blame(e, n);
    const bool needs_curve = compiled_is_called(e->state, n);
    const map *terms = needs_curve ? compiled_terms(e->pool, NULL, NULL, e) : &e->state->terms;
    if (terms == NULL)
        return false;
    if (needs_curve ? !compiled_is_term(terms, n) : !names_is_term(e->state, n))
        return FAIL_AT(e, n->offset, FAILURE_DOMAIN,
                       "sizes takes a count, a trace, a lift or a term, and this has more than the "
                       "operations of a term");
    variable_view view;
    evaluation prediction = {.scope = evaluator_scope(&view, e), .job = e->job};
    prediction.scope.terms = terms;
    const bool ok = term_predict_sizes(n, &prediction);
    sizes_keep(&r->sizes, e->pool, &prediction.sizes);
    sizes_clear(&prediction.sizes);
    *e->caret = prediction.caret;
    return ok;
}

static integer_list curve_of(const void *data)
{
    const sizes_report *r = data;
    return r->subject != NULL ? r->subject->coefficients : (integer_list){0};
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &sizes_report_shape, .show = show, .terse = terse, .curve = curve_of};
    const expr *operand = call->first;
    const sizing *last = e->state->last.sized;
    sizes_report r = {0};
    if (operand == NULL && last == NULL) {
        failure_set(e->failure, FAILURE_DOMAIN, "no term has been evaluated yet");
        return advice_offer(e, "a count after sizes shows what it would need",
                            "try: %ssizes count mod 91", advice_curve(e));
    }
    if (operand == NULL) {
        r = (sizes_report){.of = last->of, .sizes = last->sizes};
    } else {
        const bool is_counting = form_is(operand, FORM_COMMAND) &&
                                 ((const command *)operand->meaning)->run == counting_run;
        if (!(is_counting ? predict_command : predict_expression)(&r, operand, e))
            return evaluator_blame(e, operand);
        e->outcome->previewed = evaluator_sizing(e, operand->offset, r.sizes);
    }
    REPORT(e, &looks, &r);
    return true;
}

const command sizes_command = {
    .name = "sizes",
    .is_reserved = true,
    .synopsis = "sizes [COMMAND]",
    .summary = "the intermediate integers of a term",
    .usage = "sizes\nsizes COMMAND\nsizes EXPRESSION",
    .details = "Without a command, it shows the sizes for the last result. Before a count, trace, "
               "lift or call of a term, it predicts without running. A size is measured only if "
               "the integer was formed.",
    .example = "sizes count mod 1000",
    .words = "count trace lift mod over at by",
    .parse = parse,
    .run = run,
};
