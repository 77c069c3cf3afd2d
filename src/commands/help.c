#include <string.h>

#include "base/suggest.h"
#include "commands/commands.h"
#include "term/catalog.h"

typedef struct {
    const char *name;
    const char *introduction;
    const char *rows; /* on each line a phrase, a tab, and its meaning */
} help_topic;

static const help_topic topics[] = {
    {"language",
     "Statements end at a newline or a semicolon, and # starts a comment. Commas or spaces "
     "separate the arguments of a command.",
     "1_000  1e6  0xff\tintegers, of any size; also 0b101\n"
     "7/2  \"I1*\"  GF(9)\ta fraction, a text and a field\n"
     "[2, 3]  1..9  L[1]\ta list, a range and an item\n"
     "+  -  *  /  ^\tas usual; ** is ^, and -2^2 is -4\n"
     "//  %  mod\tfloor division and its remainder\n"
     "-.  ∸\ttruncated subtraction: 3 -. 5 is 0\n"
     "==  !=  <  <=  >  >=\tcomparisons, which give 1 or 0\n"
     "and  or  not\tjoin conditions\n"
     "n = 7*13\tassignment; ans is the last value\n"
     "n = count mod 91\ta command as a value\n"
     "f(x, y)\ta function or a term: help functions, show\n"},
    {"clauses",
     "A clause is: for NAME in LIST, NAME in LIST … if CONDITION. The if may be left out. The last "
     "name runs fastest, and a later list may use an earlier name. The names are variables while "
     "the clause runs, so a clause over A and B runs through curves.",
     "X, Y for …\ta table, with a row for each case\n"
     "[X for …]\ta list\n"
     "sum(X for …)\tand so prod, min, max, len and sort\n"
     "tally X for …\thow often X has each value\n"
     "find C for …\tthe first case in which C holds\n"
     "check C for …\twhether C holds in every case\n"
     "plot X for …\ta chart; also plot tally X for …\n"
     "for …: STATEMENTS\trepeats the rest of the line\n"},
    {"methods",
     "count, trace and lift take by METHOD at the end; set method changes the default. A method "
     "that cannot do the job says so, and never hands over in silence.",
     "term\tthe paper's arithmetic term, its packed integer really formed\n"
     "tight\tthe same with the narrow digits of Remarks 3 and 5\n"
     "formula\tfactoring, local formulas and fast point counting\n"
     "brute\tenumeration\n"
     "auto\tterm or tight while that takes a blink, else formula\n"},
    {"keys", "The prompt is Readline's, and reads your inputrc.",
     "Tab\tcomplete a command, variable, term or method\n"
     "↑ ↓  Ctrl-R\trecall and search earlier lines\n"
     "PgUp PgDn\tscroll the transcript\n"
     "F2\thide or show the panel\n"
     "Ctrl-C\tstop a computation, or drop the line\n"
     "Ctrl-D\tleave\n"},
    {0},
};

/* Other words for a topic. */
static const char *const synonyms[][2] = {
    {"by", "methods"},    {"values", "language"}, {"and", "language"},
    {"or", "language"},   {"clause", "clauses"},  {"families", "clauses"},
    {"table", "clauses"}, {"in", "clauses"},      {"list", "lists"}};

typedef struct {
    const char *topic; /* NULL for the overview */
    const char *usage, *text, *example;
    gloss_list rows;
} help_report;

/* clang-format off */
static const shape help_report_shape = SHAPE(help_report,
    {FIELD(help_report, topic)},
    {FIELD(help_report, usage), .flags = OMIT_NULL},
    {FIELD(help_report, text), .flags = OMIT_NULL},
    {FIELD(help_report, example), .flags = OMIT_NULL},
    {LIST_OF("rows", help_report, rows, gloss), .flags = OMIT_ZERO});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    const phrase word = parser_word(p);
    if (!parser_at(p, TOKEN_END))
        form_add(call, form_of_text(word.text, strlen(word.text), p->token.start));
    expr_free(parse_rest(p));
    return true;
}

static void offer_topics(map *words, const state *s, const char *previous)
{
    (void)previous;
    offer_commands(words, s);
    offer_terms(words, s);
    offer_functions(words, s);
    for (const help_topic *topic = topics; topic->name != NULL; topic++)
        offer(words, topic->name);
    for (const function_group *const *group = s->vocabulary->groups; *group != NULL; group++)
        offer(words, (*group)->name);
}

static void show(const canvas *c, const void *data)
{
    const help_report *r = data;
    for (const char *line = r->usage; line != NULL && *line != '\0'; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        say_in(c, TONE_ACCENT, "  %.*s", (int)length, line);
        put(c, "\n");
        line += length;
    }
    if (r->topic == NULL)
        put_glosses(c, r->rows);
    if (r->text != NULL)
        say(c, "%s\n", r->text);
    if (r->topic != NULL)
        put_glosses(c, r->rows);
    if (r->example != NULL)
        say(c, "Example: %s\n", r->example);
}

static void give_overview(help_report *r, const evaluator *e)
{
    r->text =
        "Every count is of the affine solutions of the equation as given. For more, type help and "
        "a command, or one of: language, clauses, functions, lists, invariants, methods, keys.";
    for (const command *const *c = e->state->vocabulary->commands; *c != NULL; c++)
        LIST_ADD(e->pool, r->rows, (gloss){(*c)->synopsis, (*c)->summary});
}

static bool give_command(help_report *r, const char *name, const evaluator *e)
{
    const command *c = vocabulary_command(e->state->vocabulary, name, strlen(name));
    if (c == NULL)
        return false;
    r->usage = c->usage;
    r->text = pool_format(e->pool, "%c%s. %s", c->summary[0] - (c->summary[1] == '_' ? 0 : 0x20),
                          c->summary + 1, c->details);
    r->example = c->example;
    return true;
}

static bool give_definition(help_report *r, const char *name, const evaluator *e)
{
    const term *t = map_get(&e->state->terms, name);
    if (t != NULL && t->entry != NULL)
        r->text = pool_format(e->pool, "%s is a term: %s (%s). To read it: show %s", name,
                              t->entry->summary, t->entry->source, name);
    else if (t != NULL)
        r->text =
            pool_format(e->pool, "%s is your own definition. To read it: show %s", name, name);
    return t != NULL;
}

static bool give_functions(help_report *r, const char *name, const evaluator *e)
{
    for (const function_group *const *group = e->state->vocabulary->groups; *group != NULL;
         group++) {
        const bool is_topic = is_same_word(name, strlen(name), (*group)->name);
        if (is_topic)
            r->text = (*group)->introduction;
        for (const function *f = (*group)->functions; f->name != NULL; f++)
            if (is_topic || strcmp(f->name, name) == 0)
                LIST_ADD(e->pool, r->rows, (gloss){f->usage, f->summary});
    }
    return r->rows.count > 0;
}

static bool give_topic(help_report *r, const char *name, const evaluator *e)
{
    const help_topic *topic = topics;
    while (topic->name != NULL && !is_same_word(name, strlen(name), topic->name))
        topic++;
    if (topic->name == NULL)
        return false;
    r->text = topic->introduction;
    for (const char *line = topic->rows; *line != '\0'; line = strchr(line, '\n') + 1) {
        const char *meaning = strchr(line, '\t') + 1;
        LIST_ADD(e->pool, r->rows,
                 (gloss){pool_text(e->pool, line, (size_t)(meaning - 1 - line)),
                         pool_text(e->pool, meaning, strcspn(meaning, "\n"))});
    }
    return true;
}

static const char *usual_name(const char *name)
{
    for (size_t i = 0; i < METHOD_COUNT; i++)
        if (is_same_word(name, strlen(name), method_names[i]))
            return "methods";
    for (size_t i = 0; i < sizeof synonyms / sizeof synonyms[0]; i++)
        if (is_same_word(name, strlen(name), synonyms[i][0]))
            return synonyms[i][1];
    return name;
}

static bool fail_unknown(const expr *typed, evaluator *e)
{
    map words = {0};
    suggestion near = {.typed = typed->name};
    offer_topics(&words, e->state, "");
    for (size_t i = 0; i < words.count; i++)
        suggestion_offer(&near, words.entries[i].name);
    FAIL_AT(e, typed->offset, FAILURE_DOMAIN, "there is no help on %s%s", typed->name,
            suggestion_phrase(&near, "; help lists the topics").text);
    map_clear(&words, NULL);
    return false;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &help_report_shape, .show = show, .is_read_from_top = true};
    help_report r = {.topic = call->first != NULL ? call->first->name : NULL};
    if (r.topic == NULL)
        give_overview(&r, e);
    else if (!give_definition(&r, r.topic, e) && !give_command(&r, r.topic, e) &&
             !give_functions(&r, usual_name(r.topic), e) && !give_topic(&r, usual_name(r.topic), e))
        return fail_unknown(call->first, e);
    REPORT(e, &looks, &r);
    return true;
}

const command help_command = {
    .name = "help",
    .is_reserved = true,
    .synopsis = "help [TOPIC]",
    .summary = "this list, or help on one thing",
    .usage = "help [TOPIC]\n?TOPIC",
    .details = "A topic is a command, a function, a term, or one of language, clauses, functions, "
               "lists, invariants, methods and keys.",
    .example = "help lift",
    .alias = "?",
    .offer = offer_topics,
    .parse = parse,
    .run = run,
};
