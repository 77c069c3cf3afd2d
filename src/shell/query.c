#include "shell/query.h"

#include <string.h>
#include <strings.h>

/* The statement as trees. All of it is parsed before any of it is evaluated. */
typedef struct {
    expr *first, *last; /* the argument, and the end of its range */
    expr *prime;        /* after `at` */
} wording;

bool query_accept_command(question *asked, parser *p)
{
    *asked = parser_at_word(p, "trace")  ? QUESTION_TRACE
             : parser_at_word(p, "lift") ? QUESTION_LIFT
                                         : QUESTION_RING;
    return (*asked != QUESTION_RING || parser_at_word(p, "count")) && parser_accept(p, TOKEN_NAME);
}

/* Skips the name of a field in GF(17), F_17, F17 and F_{17}, unless it is the user's. */
static void skip_field_name(statement *s)
{
    parser *p = &s->parser;
    const phrase word = parser_word(p);
    size_t length = strncasecmp(word.text, "GF", 2) == 0 ? 2 : word.text[0] == 'F';
    const bool underscore = length > 0 && word.text[length] == '_';
    length += underscore;
    const bool is_field = underscore || word.text[length] <= '9';
    if (length > 0 && is_field && map_get(&s->state->variables, word.text) == NULL &&
        map_get(&s->state->terms, word.text) == NULL)
        p->token = lexer_next(p->line, p->token.start + length, p->end, false);
}

static bool parse_range(wording *w, parser *p)
{
    w->first = parse_argument(p);
    if (w->first == NULL || !parser_accept(p, TOKEN_DOTS))
        return w->first != NULL;
    w->last = parse_argument(p);
    return w->last != NULL;
}

static bool parse_words(wording *w, query *q, statement *s)
{
    parser *p = &s->parser;
    request *r = &q->request;
    if (r->question == QUESTION_RING && parser_accept_word(p, "over")) {
        r->question = QUESTION_FIELD;
        if (parser_at_word(p, "Z") && parser_peek(p).kind == TOKEN_DIVIDE)
            return parser_reject(p, "a field (for the ring Z/NZ, type count mod N)");
        skip_field_name(s);
    } else if (r->question != QUESTION_LIFT && !parser_accept_word(p, "mod") &&
               !parser_accept_word(p, "modulo") && !parser_accept(p, TOKEN_MOD)) {
        parser_accept_word(p, "at");
    }
    const bool absent =
        parser_at(p, TOKEN_END) || parser_at_word(p, "at") || parser_at_word(p, "by");
    if (absent && r->question <= QUESTION_FIELD)
        return parser_reject(p, r->question == QUESTION_RING ? "a modulus, such as 91"
                                                             : "a field, such as GF(17^3)");
    if (!absent && !parse_range(w, p))
        return false;
    if (r->question == QUESTION_LIFT && parser_accept_word(p, "at") &&
        (w->prime = parse_argument(p)) == NULL)
        return false;

    size_t chosen = r->method;
    q->names_method = parser_accept_word(p, "by");
    if (q->names_method && !parser_choice(&chosen, p, method_names, METHOD_COUNT, "method"))
        return false;
    r->method = (method)chosen;
    return parser_finish(p);
}

/* `lift 3 mod 5` would be read as the exponent 3 % 5, which nobody means. */
static bool check_exponent_wording(const wording *w, statement *s)
{
    const expr *exponent = w->last != NULL ? w->last : w->first;
    if (w->prime != NULL || exponent == NULL || exponent->kind != EXPR_CHAIN)
        return true;
    const expr *second = exponent->first->next;
    if (second->joint != OP_MOD || s->parser.line[second->joint_offset] == '%')
        return true;
    return FAIL_AT(&s->job->failure, second->joint_offset, FAILURE_SYNTAX,
                   "the prime comes after at, as in lift 3 at 5; for a remainder here, write %%");
}

/* The factors of a typed product, and the bases of its powers. */
static bool gather_hints(integer_list *hints, statement *s, const expr *n, bool is_part)
{
    const expr *second = n->kind == EXPR_CHAIN ? n->first->next : NULL;
    if (second != NULL && second->joint == OP_POWER)
        return gather_hints(hints, s, n->first, true);
    if (second != NULL && expr_level(n) == LEVEL_PRODUCT) {
        for (const expr *item = n->first; item != NULL; item = item->next)
            if ((item == n->first || item->joint == OP_MULTIPLY) &&
                !gather_hints(hints, s, item, true))
                return false;
        return true;
    }
    mpz_t value;
    mpz_init(value);
    const bool ok = !is_part || statement_evaluate(value, s, n);
    if (is_part)
        LIST_ADD(s->pool, *hints, pool_integer(s->pool, value));
    mpz_clear(value);
    return ok;
}

static bool blame(statement *s, const expr *n)
{
    return n != NULL && failure_place(&s->job->failure, n->offset);
}

static bool offer_ring(statement *s, const mpz_t n)
{
    if (s->job->failure.reason == REASON_COMPOSITE && mpz_sgn(n) > 0)
        failure_append(&s->job->failure, "; try: count mod %s",
                       mpz_sizeinbase(n, 10) <= BRIEF_DIGITS ? brief(n).text : "N");
    return false;
}

static bool read_prime(query *q, statement *s, const expr *n, const char *advice)
{
    q->names_p = n != NULL;
    return (n != NULL ? statement_evaluate(q->n, s, n)
                      : statement_variable(q->n, s, "p", advice)) &&
           (request_check_prime(q->n, s->job) || offer_ring(s, q->n) || blame(s, n));
}

static bool read_lift(query *q, statement *s, const wording *w)
{
    request *r = &q->request;
    q->names_k = w->first != NULL;
    return check_exponent_wording(w, s) && read_prime(q, s, w->prime, "lift 3 at 17") &&
           (q->names_k || statement_variable(q->low, s, "k", "lift 3")) &&
           (request_check_exponent(&r->k, q->low, q->n, s->job) || blame(s, w->first)) &&
           (!q->is_range || request_check_exponent(&r->k, q->high, q->n, s->job) ||
            blame(s, w->last));
}

static bool read_numbers(query *q, statement *s, const wording *w)
{
    request *r = &q->request;
    q->is_range = w->last != NULL;
    if (r->question == QUESTION_TRACE && !q->is_range)
        return read_prime(q, s, w->first,
                          record_is(s->report, "command", "trace") ? "trace 17" : "p = 17");
    if ((w->first != NULL && !statement_evaluate(q->low, s, w->first)) ||
        (q->is_range && !statement_evaluate(q->high, s, w->last)))
        return false;
    if (q->is_range && r->question == QUESTION_FIELD)
        return FAIL(&s->job->failure, FAILURE_SYNTAX, "count over takes one field, not a range");
    if (q->is_range && mpz_cmp(q->low, q->high) > 0)
        return FAIL_AT(&s->job->failure, w->first->offset, FAILURE_DOMAIN,
                       "the range runs backwards; write its lower end first");
    if (r->question == QUESTION_LIFT)
        return read_lift(q, s, w);
    if (r->question == QUESTION_FIELD)
        return request_check_field(q->n, &r->k, q->low, s->job) || offer_ring(s, q->low) ||
               blame(s, w->first);
    mpz_set(q->n, q->low);
    return r->question == QUESTION_TRACE ||
           ((request_check_modulus(q->n, s->job) || blame(s, w->first)) &&
            (q->is_range || gather_hints(&r->hints, s, w->first, false)));
}

static void clear_numbers(query *q)
{
    mpz_clears(q->n, q->low, q->high, NULL);
}

bool query_read(query *q, statement *s, question asked)
{
    *q = (query){0};
    mpz_inits(q->n, q->low, q->high, NULL);
    q->request = (request){.question = asked,
                           .method = s->state->settings.method,
                           .curve = &q->curve,
                           .terms = &s->state->terms,
                           .n = q->n,
                           .k = 1};
    wording w = {0};
    const bool ok =
        parse_words(&w, q, s) && read_numbers(q, s, &w) && statement_curve(&q->curve, s);
    expr_free(w.first);
    expr_free(w.last);
    expr_free(w.prime);
    if (!ok)
        clear_numbers(q);
    return ok;
}

void query_clear(query *q)
{
    clear_numbers(q);
    curve_clear(&q->curve);
}

bool query_is_single(const query *q, statement *s)
{
    return !q->is_range ||
           FAIL(&s->job->failure, FAILURE_SYNTAX, "%s takes one number, not a range",
                record_text(s->report, "command"));
}

bool query_is_methodless(const query *q, statement *s)
{
    return !q->names_method || FAIL(&s->job->failure, FAILURE_SYNTAX, "%s takes no method",
                                    record_text(s->report, "command"));
}
