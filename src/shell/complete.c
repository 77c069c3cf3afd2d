#include "shell/complete.h"

#include <string.h>

#include "shell/commands.h"
#include "shell/help.h"
#include "shell/lessons.h"
#include "term/native.h"
#include "term/print.h"

static void offer(map *words, const char *word)
{
    map_put(words, word, words);
}

static void offer_all(map *words, const char *const *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        offer(words, list[i]);
}

static void offer_keys(map *words, const map *names)
{
    for (size_t i = 0; i < names->count; i++)
        offer(words, names->entries[i].name);
}

static void offer_commands(map *words)
{
    for (const command *c = commands; c->name != NULL; c++)
        offer(words, c->name);
}

static void offer_callables(map *words, const state *s)
{
    offer_keys(words, &s->terms);
    for (const native *function = natives; function->name != NULL; function++)
        offer(words, function->name);
}

static void offer_arguments(map *words, const state *s, const command *c)
{
    for (const char *word = c->words; *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        offer(words, brief_format("%.*s", (int)length, word).text);
        word += length;
    }
    if (c->run == run_set) {
        offer_all(words, setting_names, SETTING_COUNT);
    } else if (c->run == run_demo) {
        for (const embedded_file *lesson = lessons; lesson->name != NULL; lesson++)
            offer(words, lesson->name);
    } else if (c->run == run_help) {
        offer_commands(words);
        offer_callables(words, s);
        for (const help_topic *topic = help_topics; topic->name != NULL; topic++)
            offer(words, topic->name);
    } else if (c->run == run_show) {
        offer_keys(words, &s->terms);
    } else if (c->run != run_explain && c->run != run_verify) {
        offer_keys(words, &s->variables);
        offer_callables(words, s);
    }
}

bool complete_words(map *words, const state *s, const char *line, size_t at)
{
    size_t start = 0;
    for (size_t end = 0; (end = lexer_statement_end(line, start)) < at && line[end] == ';';)
        start = end + 1;
    failure unused;
    parser p = parser_start(line, start, at, &unused);
    const command *c = command_at(&p);
    const bool is_first = parser_at(&p, TOKEN_END);
    while (!parser_at(&p, TOKEN_END))
        parser_advance(&p);

    if (c != NULL && c->run == run_file)
        return false;
    if (token_is_word(p.previous, line, "by") || token_is_word(p.previous, line, "method")) {
        offer_all(words, method_names, METHOD_COUNT);
    } else if (token_is_word(p.previous, line, "as")) {
        offer_all(words, dialect_names,
                  c != NULL && c->run == run_show ? DIALECT_COUNT : DIALECT_GP);
    } else if (token_is_word(p.previous, line, "kernel")) {
        for (kernel_kind kernel = 0; kernel < KERNEL_COUNT; kernel++)
            offer(words, kernel_name(kernel));
    } else if (c != NULL) {
        offer_arguments(words, s, c);
    } else {
        if (is_first)
            offer_commands(words);
        offer_keys(words, &s->variables);
        offer_callables(words, s);
    }
    return true;
}
