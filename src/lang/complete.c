#include "lang/complete.h"

#include <ctype.h>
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

static void offer_variables(map *words, const state *s)
{
    for (size_t i = 0; i < s->symbol_count; i++)
        if (symbol_is_variable(&s->symbols[i]))
            offer(words, s->symbols[i].name);
}

static void offer_values(map *words, const state *s)
{
    offer_variables(words, s);
    offer_terms(words, s);
    offer_functions(words, s);
}

/* Where a line stands at the cursor. */
typedef struct {
    const command *command; /* of the statement, or NULL */
    size_t start;           /* of the statement */
    const command *inner;   /* the last one named, as count is in `compare count` */
    token last;             /* of it; TOKEN_END if it has none yet */
    bool after_command;     /* the last token is that name */
    bool in_clause;
    bool after_binder; /* the last token is a clause's name, so `in` comes next */
} typing_place;

/* The statements of a loop start after its colon. */
static typing_place read_typing_place(parser p)
{
    typing_place at = {.command = parser_command(&p, true), .start = p.token.start};
    for (; !parser_at(&p, TOKEN_END); parser_advance(&p)) {
        if (parser_at(&p, TOKEN_COLON) && at.in_clause) {
            parser_advance(&p);
            at = (typing_place){.command = parser_command(&p, true), .start = p.token.start};
            if (parser_at(&p, TOKEN_END))
                break;
        }
        at.after_binder = parser_at(&p, TOKEN_NAME) && token_is_word(at.last, p.line, "for");
        const command *named = parser_command(&p, true);
        at.after_command = named != NULL && (at.last.kind == TOKEN_END || at.after_command);
        at.inner = at.after_command ? named : at.inner;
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

/* A command's words that come after its operand, as in `lift 3 at 5 by term`; or the others. */
static void offer_own(map *words, const command *c, bool after_operand)
{
    const bool takes_count = lists_word(c->words, "count", strlen("count")); /* which comes first */
    for (const char *word = c->words; word != NULL && *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (lists_word("as at by in where with", word, length) == after_operand &&
            !(takes_count && lists_word("mod over", word, length)))
            offer(words, brief_format("%.*s", (int)length, word).text);
        word += length;
    }
}

/* With no letter typed, a command that has words of its own offers few: those, or else the
   variables. */
static void offer_operand(map *words, const state *s, const typing_place *here, bool has_letters)
{
    const bool has_words = here->inner != NULL && here->inner->words != NULL;
    if (has_words && here->after_command)
        offer_own(words, here->inner, false);
    if (here->last.kind == TOKEN_END)
        offer_commands(words, s);
    if (has_letters || !has_words || here->in_clause)
        offer_values(words, s);
    else if (words->count == 0)
        offer_variables(words, s);
}

/* The words that are finished before `end`. A file's name is one word, and may be quoted. */
static size_t finished_words(const char *at, const char *end)
{
    size_t count = 0;
    bool is_quoted = false;
    for (; at + 1 < end; at++) {
        is_quoted ^= *at == '"';
        count += !is_quoted && !isblank((unsigned char)*at) && isblank((unsigned char)at[1]);
    }
    return count;
}

/* The word session may come before a file's name, and overwrite after it. Returns whether the name
   has been given. */
static bool offer_around_file(map *words, const command *c, const char *statement, const char *end)
{
    const char *operand = statement + strcspn(statement, " \t");
    operand += strspn(operand, " \t");
    const size_t given = operand < end ? finished_words(operand, end) : 0;
    const bool has_session = lists_word(c->words, "session", strlen("session"));
    const size_t before_name =
        has_session && lists_word("session", operand, strcspn(operand, " \t"));
    if (has_session && given == 0)
        offer(words, "session");
    if (given == before_name + 1 && strstr(c->usage, "overwrite") != NULL)
        offer(words, "overwrite");
    return given > before_name;
}

bool complete_words(map *words, const state *s, const char *line, size_t at)
{
    size_t start = 0;
    for (size_t end = 0; (end = splitting_statement_end(line, start)) < at && line[end] == ';';)
        start = end + 1;
    failure unused;
    const typing_place here = read_typing_place(
        grammar_start(&(parse_context){.state = s}, line, start, at, &unused, &(caret){0}));
    const command *c = here.command;
    if (c != NULL && c->takes_file)
        return offer_around_file(words, c, line + here.start, line + at);

    const bool has_letters = (unsigned char)line[at] > ' ';
    if (token_is_word(here.last, line, "by")) {
        offer_all(words, method_names, METHOD_COUNT);
    } else if (here.after_binder) {
        offer(words, "in");
    } else if (c != NULL && c->offer != NULL) {
        const phrase previous =
            brief_format("%.*s", (int)(here.last.end - here.last.start), line + here.last.start);
        offer_spaced(words, c->words);
        c->offer(words, s, previous.text);
    } else if (!here.after_command && ends_operand(here.last, line) &&
               !lists_word("mod over GF at for if and or not", line + here.last.start,
                           here.last.end - here.last.start)) {
        if (here.inner != NULL && !here.in_clause)
            offer_own(words, here.inner, true);
        if (words->count == 0 || has_letters)
            offer_spaced(words, here.in_clause ? "if and or" : "for and or");
    } else {
        if (token_is_word(here.last, line, "over"))
            offer(words, "GF");
        if (here.after_command && has_letters)
            offer_own(words, here.inner, true);
        offer_operand(words, s, &here, has_letters);
    }
    return true;
}

bool complete_awaits_bracket(const state *s, const char *word)
{
    return vocabulary_function(s->vocabulary, word) != NULL && strcmp(word, "if") != 0 &&
           strcmp(word, "not") != 0 &&
           vocabulary_command(s->vocabulary, word, strlen(word)) == NULL &&
           !state_has_variable(s, word);
}
