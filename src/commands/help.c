#include <string.h>

#include "commands/commands.h"
#include "help/lookup.h"
#include "help/page.h"
#include "lang/foreign.h"
#include "term/catalog.h"

/* Longer than any name, and short enough to quote in an error. */
enum { TOPIC_BYTES = 80 };

static bool parse(expr *call, parser *p)
{
    if (!parser_at(p, TOKEN_END))
        form_add(call, parse_rest(p));
    return true;
}

static void offer_vocabulary(map *words, const state *s)
{
    offer_commands(words, s);
    offer_terms(words, s);
    offer_functions(words, s);
    offer_all(words, setting_names, SETTING_COUNT);
    for (const function_group *const *group = s->vocabulary->groups; *group != NULL; group++)
        offer(words, (*group)->name);
}

static void offer_topics(map *words, const state *s, const char *previous)
{
    const bool is_first = vocabulary_command(s->vocabulary, previous, strlen(previous)) ==
                          vocabulary_command(s->vocabulary, "help", strlen("help"));
    pool *memory = pool_new();
    if (is_first)
        offer_vocabulary(words, s);
    articles_offer(words, articles_read(memory), is_first ? NULL : previous);
    pool_release(memory);
}

static gloss_list command_rows(const evaluator *e)
{
    gloss_list rows = {0};
    for (const command *const *c = e->state->vocabulary->commands; *c != NULL; c++)
        LIST_ADD(e->pool, rows, (gloss){(*c)->synopsis, (*c)->summary});
    return rows;
}

/* The first session, the names of the commands that it leaves out, and where to read on. */
static help_entry overview(article_list all, const evaluator *e)
{
    const char *session = articles_find(e->pool, all, "first session").items[0].text;
    text others = {0};
    for (const command *const *c = e->state->vocabulary->commands; *c != NULL; c++)
        if (strstr(session, brief_format("\n  %s ", (*c)->name).text) == NULL)
            text_addf(&others, "%s%s", others.length > 0 ? ", " : "", (*c)->name);
    const help_entry entry = {
        .text =
            pool_format(e->pool, "%s\n\nThe other commands are %s.\n\n%s", session,
                        text_view(&others), articles_find(e->pool, all, "more help").items[0].text),
        .rows = command_rows(e)};
    text_clear(&others);
    return entry;
}

/* A summary that starts with a symbol, such as a_p, keeps its small letter. */
static const char *as_sentence(const char *summary, const evaluator *e)
{
    const bool is_word = summary[0] >= 'a' && summary[0] <= 'z' && summary[1] != '_';
    return pool_format(e->pool, "%c%s.", is_word ? summary[0] - 'a' + 'A' : summary[0],
                       summary + 1);
}

static void add_command(help_entry_list *entries, const char *name, const evaluator *e)
{
    const command *c = vocabulary_command(e->state->vocabulary, name, strlen(name));
    if (c != NULL)
        LIST_ADD(e->pool, *entries,
                 (help_entry){
                     .title = pool_format(e->pool, "The command %s", c->name),
                     .usage = c->usage,
                     .text = pool_format(e->pool, "%s %s", as_sentence(c->summary, e), c->details),
                     .example = c->example});
}

static void add_definition(help_entry_list *entries, const char *name, const evaluator *e)
{
    const term *t = map_get(&e->state->terms, name);
    if (t == NULL)
        return;
    const char *what = t->entry == NULL ? "your own definition"
                                        : pool_format(e->pool, "a term: %s (%s)", t->entry->summary,
                                                      t->entry->source);
    LIST_ADD(e->pool, *entries,
             (help_entry){.text = pool_format(e->pool, "%s is %s. To read it, type: show %s", name,
                                              what, name),
                          .see = t->entry != NULL ? t->entry->source : NULL});
}

/* One function, or a whole group by its name. */
static void add_functions(help_entry_list *entries, const char *name, const evaluator *e)
{
    help_entry entry = {0};
    for (const function_group *const *group = e->state->vocabulary->groups; *group != NULL;
         group++) {
        const bool is_topic = is_same_word(name, strlen(name), (*group)->name);
        if (is_topic)
            entry.text = (*group)->introduction;
        for (const function *f = (*group)->functions; f->name != NULL; f++)
            if (is_topic || is_same_word(name, strlen(name), f->name))
                LIST_ADD(e->pool, entry.rows, (gloss){f->usage, f->summary});
    }
    if (entry.text == NULL)
        entry.title = pool_format(e->pool, "The function %s", name);
    if (entry.rows.count > 0)
        LIST_ADD(e->pool, *entries, entry);
}

static void add_setting(help_entry_list *entries, const char *name, const evaluator *e)
{
    for (size_t i = 0; i < SETTING_COUNT; i++)
        if (is_same_word(name, strlen(name), setting_names[i]))
            LIST_ADD(e->pool, *entries,
                     (help_entry){.title = pool_format(e->pool, "The setting %s", setting_names[i]),
                                  .usage = pool_format(e->pool, "set %s VALUE", setting_names[i]),
                                  .text = as_sentence(setting_summaries[i], e)});
}

static void add_articles(help_entry_list *entries, article_list found, const evaluator *e)
{
    EACH (article, a, found) {
        const char *name = a->names.items[0];
        LIST_ADD(e->pool, *entries,
                 (help_entry){.title = pool_format(e->pool, "%s: %s", name, a->summary),
                              .text = a->text,
                              .example = a->example,
                              .see = a->see,
                              .rows = strcmp(name, "commands") == 0 ? command_rows(e) : a->rows});
    }
}

/* Every meaning of the topic. A statement such as "count mod 7" is taken for its first word. */
static help_entry_list entries_on(const char *topic, article_list all, const evaluator *e)
{
    help_entry_list entries = {0};
    const article_list found = articles_find(e->pool, all, topic);
    const size_t length = strcspn(topic, found.count > 0 ? "(" : "( \t");
    const char *word = pool_text(e->pool, topic, length);
    add_definition(&entries, word, e);
    add_command(&entries, word, e);
    add_functions(&entries, word, e);
    add_articles(&entries, found, e);
    add_setting(&entries, word, e);
    return entries;
}

static bool fail_unknown(const expr *typed, article_list all, evaluator *e)
{
    if (foreign_function(typed->name) != NULL)
        return FAIL_AT(e, typed->offset, FAILURE_DOMAIN, "there is no help on %s; %s", typed->name,
                       foreign_function(typed->name));
    map words = {0};
    suggestion near = {.typed = typed->name};
    offer_vocabulary(&words, e->state);
    for (size_t i = 0; i < words.count; i++)
        suggestion_offer(&near, words.entries[i].name);
    articles_suggest(&near, all);
    FAIL_AT(e, typed->offset, FAILURE_DOMAIN, "there is no help on %s%s", typed->name,
            suggestion_phrase(&near, "; for the topics, try: help topics").text);
    map_clear(&words, NULL);
    return false;
}

static bool run(const expr *call, evaluator *e)
{
    const expr *typed = call->first;
    if (typed != NULL && strlen(typed->name) > TOPIC_BYTES)
        return FAIL_AT(e, typed->offset, FAILURE_DOMAIN,
                       "no topic has so long a name; for the topics, try: help topics");
    const article_list all = articles_read(e->pool);
    help_page page = {0};
    if (typed == NULL) {
        page.first = overview(all, e);
    } else {
        page.topic = pool_text(e->pool, typed->name, strlen(typed->name));
        const help_entry_list entries = entries_on(page.topic, all, e);
        if (entries.count == 0)
            return fail_unknown(typed, all, e);
        page.first = entries.items[0];
        page.also = (help_entry_list){entries.items + 1, entries.count - 1};
    }
    REPORT(e, &help_page_form, &page);
    return true;
}

const command help_command = {
    .name = "help",
    .is_reserved = true,
    .synopsis = "help [TOPIC]",
    .summary = "look up a command, a word or a theorem",
    .usage = "help [TOPIC]\n?TOPIC",
    .details = "A topic is a command, a function, any word or symbol that ecterm prints, or a "
               "result that a step cites in square brackets. Letter case matters only for "
               "symbols, such as m and M. For the lists of topics, type help topics.",
    .example = "help theorem 13",
    .alias = "?",
    .offer = offer_topics,
    .takes_words = true,
    .parse = parse,
    .run = run,
};
