#include "lang/advice.h"

#include <string.h>

#include "syntax/lexer.h"

enum { LONGEST_OFFER = 400 };

void advise(failure *f)
{
    static const char *const advice[REASON_COUNT] = {
        [REASON_UNFACTORED] = "if you know its factors, type it as their product",
        [REASON_PARI_MEMORY] = "the setting memory raises the limit; see: help set",
        [REASON_SLOW_TERM] = "without compare, the method term runs it anyway",
        [REASON_SERIES_TOO_DEEP] = "lift still counts mod p^k for any one k",
        [REASON_LIST_TOO_LONG] =
            "a table, sum, tally, find or check needs no list, and set memory raises the limit",
    };
    if (advice[f->reason] != NULL)
        failure_append(f, "; %s", advice[f->reason]);
    f->reason = REASON_NONE;
}

static bool is_on_one_line(const char *string)
{
    return strchr(string, '\n') == NULL;
}

bool advice_offer(evaluator *e, const char *in_words, const char *format, ...)
{
    text offer = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&offer, format, arguments);
    va_end(arguments);

    /* A loop or a file that fails is undone, and with it what the line would rely on. */
    const bool works = e->state->journal == NULL && is_on_one_line(text_view(&offer));
    const bool fits = offer.length <= LONGEST_OFFER && strlen(e->failure->message) + offer.length <=
                                                           sizeof e->failure->message * 3 / 4;
    if ((works && fits) || in_words != NULL)
        failure_append(e->failure, "; %s", works && fits ? text_view(&offer) : in_words);
    text_clear(&offer);
    return failure_because(e->failure, REASON_NONE);
}

const char *advice_curve(const evaluator *e)
{
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (!value_is_number(evaluator_variable(e, i)))
            return "curve 2 3; ";
    return "";
}

const char *advice_insert(const evaluator *e, size_t at, const char *words)
{
    size_t before = at < e->end ? at : e->end;
    while (before > e->start && e->line[before - 1] == ' ')
        before--;
    const token next = lexer_next(e->line, before, e->end, false);
    const bool touches = !next.spaced && (next.kind == TOKEN_NAME || next.kind == TOKEN_NUMBER);
    return pool_format(e->pool, "%.*s %s%s%.*s", (int)(before - e->start), e->line + e->start,
                       words, touches ? " " : "", (int)(e->end - before), e->line + before);
}

/* Writes the statement with `formula` after each `by`. False if that changes nothing. */
static bool write_by_formula(text *out, const evaluator *e)
{
    size_t copied = e->start;
    for (token t = lexer_next(e->line, e->start, e->end, false); t.kind != TOKEN_END;) {
        const bool is_by = token_is_word(t, e->line, "by");
        t = lexer_next(e->line, t.end, e->end, false);
        if (is_by && !token_is_word(t, e->line, "formula")) {
            text_add_bytes(out, e->line + copied, t.start - copied);
            text_add(out, "formula");
            copied = t.end;
        }
    }
    text_add_bytes(out, e->line + copied, e->end - copied);
    return copied > e->start;
}

static void offer_formulas(evaluator *e)
{
    static const char in_words[] = "the method formula reaches further";
    const method usual = e->state->settings.method;
    text changed = {0};
    const bool names_method = write_by_formula(&changed, e);
    if (e->failure->reason == REASON_BEYOND_WIDTH)
        failure_append(e->failure, "; the method tight needs less, and formula very little");
    if (names_method && !e->may_defeat_formulas)
        advice_offer(e, in_words, "try: %s", text_view(&changed));
    else if (usual != METHOD_AUTO && usual != METHOD_FORMULA && !e->may_defeat_formulas)
        advice_offer(e, in_words, "try: set method formula; %s", text_view(&changed));
    else if (e->failure->reason == REASON_BEYOND_METHOD)
        failure_append(e->failure, "; %s", in_words);
    text_clear(&changed);
}

void advise_statement(evaluator *e)
{
    if (e->failure->reason == REASON_BEYOND_METHOD || e->failure->reason == REASON_BEYOND_WIDTH)
        offer_formulas(e);
    advise(e->failure);
}
