#include "lang/complete.h"

#include <string.h>

#include "lang/grammar.h"
#include "lang/splitting.h"

void offer(map *words, const char *word)
{
    map_put(words, word, words);
}

void offer_all(map *words, const char *const *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        offer(words, list[i]);
}

void offer_commands(map *words, const state *s)
{
    for (const command *const *c = s->vocabulary->commands; *c != NULL; c++)
        offer(words, (*c)->name);
}

void offer_terms(map *words, const state *s)
{
    for (size_t i = 0; i < s->terms.count; i++)
        offer(words, s->terms.entries[i].name);
}

void offer_functions(map *words, const state *s)
{
    for (const function_group *const *group = s->vocabulary->groups; *group != NULL; group++)
        for (const function *f = (*group)->functions; f->name != NULL; f++)
            offer(words, f->name);
}

void offer_nothing(map *words, const state *s, const char *previous)
{
    (void)words, (void)s, (void)previous;
}

static void offer_spaced(map *words, const char *list)
{
    for (const char *word = list; word != NULL && *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        offer(words, brief_format("%.*s", (int)length, word).text);
        word += length;
    }
}

static void offer_values(map *words, const state *s)
{
    for (size_t i = 0; i < s->symbol_count; i++)
        if (s->symbols[i].value.kind != VALUE_NONE)
            offer(words, s->symbols[i].name);
    offer_terms(words, s);
    offer_functions(words, s);
}

/* Where a line stands at the cursor. */
typedef struct {
    const command *command; /* of the statement, or NULL */
    token last;             /* of it; TOKEN_END if it has none yet */
    bool in_clause;
    bool after_binder; /* the last token is a clause's name, so `in` comes next */
} position;

/* The statements of a loop start after its colon. */
static position read_position(parser p)
{
    position at = {.command = parser_command(&p, true)};
    for (; !parser_at(&p, TOKEN_END); parser_advance(&p)) {
        if (parser_at(&p, TOKEN_COLON) && at.in_clause) {
            parser_advance(&p);
            at = (position){.command = parser_command(&p, true)};
            if (parser_at(&p, TOKEN_END))
                break;
        }
        at.after_binder = parser_at(&p, TOKEN_NAME) && token_is_word(at.last, p.line, "for");
        at.in_clause |= parser_at_clause(&p);
        at.last = p.token;
    }
    return at;
}

static bool ends_operand(token t, const char *line)
{
    return t.kind == TOKEN_NUMBER || t.kind == TOKEN_TEXT || t.kind == TOKEN_CLOSE ||
           t.kind == TOKEN_CLOSE_LIST || (t.kind == TOKEN_NAME && !token_is_word(t, line, "in"));
}

bool complete_words(map *words, const state *s, const char *line, size_t at)
{
    size_t start = 0;
    for (size_t end = 0; (end = splitting_statement_end(line, start)) < at && line[end] == ';';)
        start = end + 1;
    failure unused;
    const position here =
        read_position(grammar_start(&(reading){.state = s}, line, start, at, &unused, &(caret){0}));
    const command *c = here.command;
    if (c != NULL && c->takes_file)
        return false;

    if (token_is_word(here.last, line, "by")) {
        offer_all(words, method_names, METHOD_COUNT);
    } else if (here.after_binder) {
        offer(words, "in");
    } else if (c != NULL && c->offer != NULL) {
        const phrase previous =
            brief_format("%.*s", (int)(here.last.end - here.last.start), line + here.last.start);
        offer_spaced(words, c->words);
        c->offer(words, s, previous.text);
    } else {
        offer_spaced(words, c != NULL ? c->words : NULL);
        if (here.last.kind == TOKEN_END)
            offer_commands(words, s);
        if (ends_operand(here.last, line))
            offer_spaced(words, here.in_clause ? "if and or" : "for and or");
        offer_values(words, s);
    }
    return true;
}
