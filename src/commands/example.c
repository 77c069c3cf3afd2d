#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "arith/prime.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "commands/commands.h"
#include "commands/shared/explaining.h"
#include "curve/cusp_table.h"
#include "curve/specimen.h"
#include "functions/query.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lift/local_steps.h"

enum { USUAL_PRIME = 5 };

#define KINDS "good, node, split node, non-split node, cusp, row N or a Kodaira symbol such as I3*"

typedef struct {
    bool probable_prime;
    specimen found;
} example_report;

static void write_kodaira(text *out, const void *owner)
{
    text_add(out, kodaira_symbol(&((const example_report *)owner)->found.local.fibre).text);
}

/* clang-format off */
static const shape example_report_shape = SHAPE(example_report,
    {INTEGERS("curve", example_report, found.curve)},
    {FIELD_AS("p", example_report, found.local.p)},
    {FIELD(example_report, probable_prime), .flags = OMIT_ZERO},
    {CHOICE("reduction", example_report, found.local.reduction, reduction_names)},
    {FIELD_AS("row", example_report, found.local.row), .flags = ZERO_IS_NULL},
    {DERIVED("kodaira", write_kodaira)});
/* clang-format on */

static bool at_prime(const parser *p)
{
    return parser_at_word(p, "at") || parser_at_word(p, "mod");
}

/* The words before the prime, as one in small letters, so that I₃*, I_3^* and "I3*" are all i3*. */
static void read_words(text *words, parser *p)
{
    for (; !parser_at(p, TOKEN_END) && !at_prime(p); parser_advance(p)) {
        for (const char *at = p->line + p->token.start; at < p->line + p->token.end;) {
            const uint32_t code = utf8_next(&at);
            const int lowered = utf8_subscript_digit(code);
            const bool is_hyphen =
                code == '-' && words->length > 0 && text_view(words)[words->length - 1] == 'n';
            if (lowered >= 0)
                text_add_char(words, (char)('0' + lowered));
            else if (code >= 0x80)
                text_add_char(words, parser_at(p, TOKEN_TIMES) ? '*' : '?');
            else if (!is_hyphen && strchr("_^{}\" ", (int)code) == NULL)
                text_add_char(words, ascii_lower((char)code));
        }
    }
}

static bool skip(const char **words, const char *prefix)
{
    const bool is_there = starts_with(*words, prefix);
    *words += is_there ? strlen(prefix) : 0;
    return is_there;
}

/* Reads a prefix and the number after it. One that is too long gives the greatest. */
static bool skip_numbered(int64_t *number, const char **words, const char *prefix)
{
    if (!starts_with(*words, prefix) || !isdigit((unsigned char)(*words)[strlen(prefix)]))
        return false;
    char *end = NULL;
    *number = strtoll(*words + strlen(prefix), &end, 10);
    *words = end;
    return true;
}

static bool recognise(specimen_kind *kind, const char *words)
{
    static const struct {
        const char *name;
        kodaira_type type;
        int64_t index;
    } names[] = {
        {"good", KODAIRA_I, 0},        {"goodreduction", KODAIRA_I, 0},
        {"node", KODAIRA_I, 1},        {"multiplicative", KODAIRA_I, 1},
        {"cusp", KODAIRA_II, 0},       {"additive", KODAIRA_II, 0},
        {"ii", KODAIRA_II, 0},         {"iii", KODAIRA_III, 0},
        {"iv", KODAIRA_IV, 0},         {"ii*", KODAIRA_II_STAR, 0},
        {"iii*", KODAIRA_III_STAR, 0}, {"iv*", KODAIRA_IV_STAR, 0},
    };
    kind->eta = skip(&words, "split") ? 1 : skip(&words, "nonsplit") ? -1 : 0;
    if (skip_numbered(&kind->index, &words, "i")) {
        kind->type = skip(&words, "*") ? KODAIRA_I_STAR : KODAIRA_I;
        return *words == '\0';
    }
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        if (strcmp(kind->eta != 0 && *words == '\0' ? "node" : words, names[i].name) == 0) {
            kind->type = names[i].type;
            kind->index = names[i].index;
            return true;
        }
    }
    return false;
}

static bool parse_kind(specimen_kind *kind, parser *p)
{
    const size_t at = p->token.start;
    text words = {0};
    read_words(&words, p);
    const bool is_missing = words.length == 0;
    const bool is_known = recognise(kind, text_view(&words));
    text_clear(&words);
    if (!is_known)
        return FAIL_AT(
            p, at, FAILURE_SYNTAX, "%s; the kinds are " KINDS ", as in example row 5 at 7",
            is_missing ? "say which kind of curve" : "ecterm does not know this kind of curve");
    if (kind->eta != 0 && (kind->type != KODAIRA_I || kind->index == 0))
        return FAIL_AT(p, at, FAILURE_DOMAIN,
                       "only a node is split or non-split; its Kodaira symbols are I1, I2, I3, …");
    return kind->index <= BOUND_EXAMPLE_INDEX ||
           FAIL_AT(p, at, FAILURE_LIMIT, "an example of In or In* takes n up to %d",
                   BOUND_EXAMPLE_INDEX);
}

/* A row may be a variable, as in a loop. After a number, `mod` brings the prime and no remainder.
 */
static expr *parse_row(parser *p)
{
    if (parser_at(p, TOKEN_END) || at_prime(p)) {
        parser_reject(p, "a row from 1 to 8");
        return NULL;
    }
    const bool is_bare = token_is_word(parser_peek(p), p->line, "mod");
    return is_bare ? parse_plain_atom(p, SPACES_PART) : parse_argument(p);
}

/* The operands are a row or the data of another kind, and perhaps the prime. */
static bool parse(expr *call, parser *p)
{
    if (parser_accept_word(p, "row")) {
        if (!form_add(call, parse_row(p)))
            return false;
    } else {
        specimen_kind *kind = pool_take(parse_context_of(p)->pool, 1, sizeof *kind);
        expr *data = form_new(FORM_DATA, p->token.start);
        data->meaning = kind;
        if (!form_add(call, data) || !parse_kind(kind, p))
            return false;
    }
    if (!at_prime(p))
        return true;
    parser_advance(p);
    return form_add(call, parse_argument(p));
}

static void offer_kinds(map *words, const state *s, const char *previous)
{
    static const char *const kinds[] = {"good", "node", "split", "nonsplit", "cusp", "row",
                                        "I0",   "I1",   "II",    "III",      "IV"};
    (void)s;
    if (is_same_word(previous, strlen(previous), "example"))
        offer_all(words, kinds, LENGTH_OF(kinds));
    else if (strstr(previous, "split") != NULL)
        offer(words, "node");
    else if (strcmp(previous, "at") != 0 && strcmp(previous, "row") != 0)
        offer(words, "at");
}

static void show(const canvas *c, const void *data)
{
    const example_report *r = data;
    const local_data *l = &r->found.local;
    put(c, "E: ");
    paint(c, TONE_STRONG);
    put_equation(c, r->found.curve);
    paint(c, TONE_PLAIN);
    put(c, "\nAt p = ");
    put_number(c, l->p);
    put(c, r->probable_prime ? ", a probable prime, it has " : " it has ");
    if (l->reduction == REDUCTION_GOOD)
        put(c, "good reduction");
    else
        say(c, "a %s", reduction_names[l->reduction]);
    if (l->row != 0)
        say(c, " in row %" PRId64 " of the cusp table, as v(A) = %s and v(B) = %s", l->row,
            valuation_phrase(l->v_A).text, valuation_phrase(l->v_B).text);
    say(c, ". %s %s, with v(%s) = %" PRId64 ".\n",
        l->scalings > 0 ? "It is not minimal, and its minimal model has the Kodaira symbol"
                        : "Its Kodaira symbol is",
        kodaira_phrase(&l->fibre).text, discriminant_name(l), l->v_disc - 12 * l->scalings);
}

static bool read_kind(specimen_kind *kind, const expr *typed, evaluator *e)
{
    if (form_is(typed, FORM_DATA)) {
        *kind = *(const specimen_kind *)typed->meaning;
        return true;
    }
    mpz_t row;
    mpz_init(row);
    const bool ok =
        evaluate_integer(row, typed, "a row", e) &&
        ((mpz_sgn(row) > 0 && mpz_cmp_ui(row, CUSP_ROW_NONMINIMAL) <= 0) ||
         FAIL(e->failure, FAILURE_DOMAIN, "the cusp table has rows 1 to %d", CUSP_ROW_NONMINIMAL) ||
         evaluator_blame(e, typed));
    *kind = (specimen_kind){.row = mpz_get_si(row)};
    mpz_clear(row);
    return ok;
}

static bool read_example_prime(mpz_t p, const specimen_kind *kind, const expr *typed,
                               const expr *call, evaluator *e)
{
    if (typed == NULL && evaluator_variable(e, SYMBOL_P).kind == VALUE_NONE)
        mpz_set_ui(p, USUAL_PRIME);
    else if (!read_prime(p, typed, call, e))
        return false;
    if (kind->row != 0 && mpz_cmp_ui(p, 5) < 0)
        FAIL(e->failure, FAILURE_DOMAIN,
             "the cusp table needs p ≥ 5, so there is no row %" PRId64
             " at %s; ask for a Kodaira symbol, as in example IV* at %s",
             kind->row, brief(p).text, brief(p).text);
    else if (mpz_sizeinbase(p, 2) > BOUND_EXAMPLE_PRIME_BITS)
        FAIL(e->failure, FAILURE_LIMIT, "example takes a prime of up to %d bits",
             BOUND_EXAMPLE_PRIME_BITS);
    else
        return true;
    return evaluator_blame(e, typed);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &example_report_shape, .show = show, .terse = write_nothing};
    specimen_kind kind;
    example_report r;
    mpz_t p;
    mpz_init(p);
    const bool ok = read_kind(&kind, call->first, e) &&
                    read_example_prime(p, &kind, form_operand(call, 1), call, e) &&
                    specimen_find(&r.found, e->pool, kind, p, e->job);
    if (ok) {
        r.probable_prime = prime_is_probable(p);
        value a[CURVE_COEFFICIENTS];
        for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
            a[i] = value_keep(e->pool, value_of_integer(r.found.curve.items[i]));
        current_set(a, (value){0}, e);
        evaluator_assign(e, "p", value_of_integer(p));
        REPORT(e, &looks, &r);
    }
    mpz_clear(p);
    return ok;
}

static bool explain(const expr *call, evaluator *e)
{
    if (!run(call, e))
        return false;
    const example_report *r = e->outcome->report.data;
    step_log why = {.pool = e->pool};
    curve E;
    curve_init(&E, r->found.curve.items);
    local_record_steps(&why, &E, &r->found.local);
    curve_clear(&E);
    remember_steps(e, OF_LOCAL, r->found.curve, r->found.local.p, why.list);
    return true;
}

const command example_command = {
    .name = "example",
    .synopsis = "example KIND [at P]",
    .summary = "set a small curve with this reduction",
    .usage = "example KIND [at P]",
    .details =
        "Sets p, and a small curve that has this kind of reduction at p. The kinds are " KINDS
        ". A node's symbol may have split or non-split before it. The rows of the cusp table are 1 "
        "to 8, and need p ≥ 5; every other kind exists at every prime, though at 2 and 3 it may "
        "need a long equation. Without at, the prime is p, or else 5.",
    .example = "example row 5 at 7",
    .offer = offer_kinds,
    .takes_words = true,
    .parse = parse,
    .run = run,
    .explain = explain,
};
