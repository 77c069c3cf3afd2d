#include "shell/statement.h"

#include <string.h>

#include "base/memory.h"
#include "base/suggest.h"
#include "lang/advice.h"
#include "shell/commands.h"
#include "term/evaluate.h"
#include "term/native.h"

enum { LIGHT_DISCRIMINANT_BITS = 1 << 18, TITLE_BYTES = 60 };

row_sink statement_rows;
static record *warnings;

static void keep_warning(void *context, const char *warning)
{
    (void)context;
    bool wanted = record_length(warnings) < 8;
    RECORD_EACH (earlier, warnings)
        wanted = wanted && strcmp(earlier->as.string, warning) != 0;
    if (wanted)
        record_add_text(warnings, NULL, warning);
}

static record *begin_report(statement *s, const char *name)
{
    s->report = record_add_object(s->outcome, "report");
    record_add_text(s->report, "command", name);
    return s->report;
}

void statement_assign(statement *s, const char *name, const mpz_t value)
{
    record *changes = record_get(s->outcome, "assign");
    record_add_big(changes != NULL ? changes : record_add_object(s->outcome, "assign"), name,
                   value);
}

void statement_keep_sizes(statement *s, const record *sizes, bool predicted)
{
    const size_t length = s->parser.previous.end - s->start;
    size_t shown = length < TITLE_BYTES ? length : TITLE_BYTES;
    while (shown < length && (s->parser.line[s->start + shown] & 0xC0) == 0x80)
        shown++;
    record *sized = record_add_object(s->outcome, predicted ? "previewed" : "sized");
    record_add_textf(sized, "of", "%.*s%s", (int)shown, s->parser.line + s->start,
                     shown < length ? "…" : "");
    record_add_copy(sized, "sizes", sizes);
}

static evaluation evaluation_for(const statement *s)
{
    return (evaluation){.scope = {&s->state->terms, &s->state->variables}, .job = s->job};
}

bool statement_evaluate(mpz_t out, statement *s, const expr *expression)
{
    evaluation e = evaluation_for(s);
    const bool ok = term_evaluate(out, expression, &e);
    sizes_clear(&e.sizes);
    return ok || failure_place(&s->job->failure, expression->offset);
}

bool statement_variable(mpz_t out, statement *s, const char *name, const char *advice)
{
    mpz_srcptr value = map_get(&s->state->variables, name);
    if (value == NULL)
        return FAIL(&s->job->failure, FAILURE_DOMAIN, "%s has no value yet; try: %s", name, advice);
    mpz_set(out, value);
    return true;
}

bool statement_admit_curve(statement *s, const mpz_srcptr a[CURVE_COEFFICIENTS])
{
    static const double degrees[CURVE_COEFFICIENTS] = {12, 6, 4, 3, 2};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const double bits = a[i] != NULL ? degrees[i] * (double)mpz_sizeinbase(a[i], 2) : 0;
        if (bits > LIGHT_DISCRIMINANT_BITS && !(job_reserve(s->job, bits, "the discriminant") &&
                                                job_announce_long(s->job, "evaluating")))
            return false;
    }
    return true;
}

bool statement_curve(curve *E, statement *s)
{
    mpz_srcptr a[CURVE_COEFFICIENTS];
    if (!state_coefficients(a, s->state))
        return FAIL(&s->job->failure, FAILURE_DOMAIN, "there is no curve yet%s; try: curve 2 3",
                    a[CURVE_A4] != NULL   ? ", as B has no value"
                    : a[CURVE_A6] != NULL ? ", as A has no value"
                                          : "");
    if (!statement_admit_curve(s, a))
        return false;
    curve_init(E, a);
    s->job->traces = s->state->traces;
    return true;
}

void statement_rest(text *out, statement *s)
{
    const size_t start = s->parser.token.start;
    size_t end = s->parser.end;
    while (end > start && strchr(" \t", s->parser.line[end - 1]) != NULL)
        end--;
    text_add_bytes(out, s->parser.line + start, end > start ? end - start : 0);
}

static bool finish_expression(parser *p)
{
    if (!parser_at(p, TOKEN_EQUALS))
        return parser_finish(p);
    return FAIL_AT(p->failure, p->token.start, FAILURE_SYNTAX,
                   "only a name can be assigned to; an equation is set with: curve y^2 = x^3 + 1");
}

bool statement_expression(statement *s, bool predict)
{
    expr *expression = parse_expression(&s->parser);
    evaluation e = evaluation_for(s);
    mpz_t value;
    mpz_init(value);
    const bool ok =
        expression != NULL && finish_expression(&s->parser) &&
        (predict ? term_predict_sizes(expression, &e) : term_evaluate(value, expression, &e));
    if (ok && !predict)
        record_add_big(s->report, "value", value);
    if (ok && (predict || e.sizes.entries.count > 0)) {
        size_list sizes = {0};
        sizes_keep(&sizes, s->pool, &e.sizes);
        adapt_list(s->report, "sizes", &integer_size_shape, sizes.items, sizes.count);
        statement_keep_sizes(s, record_get(s->report, "sizes"), predict);
    }
    mpz_clear(value);
    sizes_clear(&e.sizes);
    expr_free(expression);
    return ok;
}

static bool run_assignment(statement *s)
{
    if (!command_check_name(&s->parser))
        return false;
    const token sign = parser_peek(&s->parser);
    if (sign.end - sign.start > 1)
        return FAIL_AT(
            &s->job->failure, sign.start, FAILURE_SYNTAX,
            "there is no test for equality; to assign write =, and to compare, subtract");
    char *name = parser_name(&s->parser, "a variable's name");
    if (name == NULL)
        return false;
    parser_advance(&s->parser);
    record_add_text(begin_report(s, "assign"), "name", name);
    const bool ok = statement_expression(s, false);
    statement_assign(s, name, record_big(s->report, "value"));
    free(name);
    return ok;
}

/* A first word that is neither a command nor a known name is most likely a mistyped command. */
static bool check_first_word(const statement *s)
{
    const phrase word = parser_word(&s->parser);
    const token next = parser_peek(&s->parser);
    const bool has_operator = next.kind >= TOKEN_PLUS && next.kind <= TOKEN_POWER;
    if (!parser_at(&s->parser, TOKEN_NAME) || has_operator ||
        (next.kind == TOKEN_OPEN && !next.spaced) ||
        map_get(&s->state->variables, word.text) != NULL ||
        map_get(&s->state->terms, word.text) != NULL || native_find(word.text) != NULL)
        return true;
    suggestion near = {.typed = word.text};
    for (size_t i = 0; i < s->state->variables.count; i++)
        suggestion_offer(&near, s->state->variables.entries[i].name);
    if (s->parser.line[next.start] == ':')
        return FAIL(&s->job->failure, FAILURE_SYNTAX,
                    "to set this curve, put the word curve before it");
    if (next.kind == TOKEN_END && near.best == NULL &&
        (word.text[1] == '\0' || strcmp(word.text, "ans") == 0))
        return FAIL(&s->job->failure, FAILURE_DOMAIN, "the variable %s has no value yet",
                    word.text);
    for (const command *c = commands; c->name != NULL; c++)
        suggestion_offer(&near, c->name);
    return FAIL(&s->job->failure, FAILURE_SYNTAX, "unknown command or variable %s%s", word.text,
                suggestion_phrase(&near, "; help lists the commands").text);
}

static bool dispatch(statement *s)
{
    if (parser_at(&s->parser, TOKEN_NAME) && parser_peek(&s->parser).kind == TOKEN_EQUALS)
        return run_assignment(s);
    const command *c = command_at(&s->parser);
    if (c != NULL) {
        parser_advance(&s->parser);
        begin_report(s, c->name);
        return c->run(s);
    }
    begin_report(s, "expression");
    if (!check_first_word(s) || !statement_expression(s, false))
        return false;
    statement_assign(s, "ans", record_big(s->report, "value"));
    return true;
}

record *statement_run(state *s, const char *line, size_t start, size_t end, job *j)
{
    statement running = {.parser = parser_start(line, start, end, &j->failure),
                         .state = s,
                         .job = j,
                         .outcome = record_new(RECORD_OBJECT, NULL)};
    running.start = running.parser.token.start;
    running.pool = pool_new();
    warnings = record_add_list(running.outcome, "warnings");
    j->watcher.warn = keep_warning;
    const size_t known = s->traces->added;
    const bool ok = dispatch(&running);
    pool_release(running.pool);
    for (size_t i = known; i < s->traces->added; i++) {
        const memo_entry *e = &s->traces->entries[i % MEMO_ENTRIES];
        adapt_list(running.outcome, "trace", &mpz_srcptr_shape,
                   (const mpz_srcptr[]){e->p, e->A, e->B, e->trace}, 4);
    }
    if (ok)
        return running.outcome;
    advise(&j->failure);
    failure_place(&j->failure, running.start);
    record_free(running.outcome);
    return NULL;
}
