#include "shell/help.h"

#include <string.h>

#include "base/suggest.h"
#include "shell/commands.h"
#include "term/catalog.h"
#include "term/native.h"

const help_topic help_topics[] = {
    {"language",
     "Values are integers of any size. Statements end at a newline or ;, and # starts a comment. "
     "Arguments part at commas or spaces.",
     "1_000  1e6  0xff\tnumbers; also 0b101\n"
     "+  -  *  ^\tas usual; ** is ^, and -2^2 is -4\n"
     "//  %  mod\tfloor division and its remainder\n"
     "/\texact division: 7/2 is an error\n"
     "-.  ∸\ttruncated subtraction: 3 -. 5 is 0\n"
     "n = 7*13\tassignment; ans is the last value\n"
     "f(x, y)\ta function or a term: help functions, show\n"},
    {"functions", "These run natively. The first six are also terms: show gcd gives the expansion.",
     "gcd(a, b)\tthe greatest common divisor\n"
     "vp(n, p)\thow often p divides n\n"
     "nu2(n)\thow often 2 divides n\n"
     "hw(n)\tthe number of ones in n, written in binary\n"
     "bits(n)\tthe number of binary digits\n"
     "binomial(n, k)\tthe binomial coefficient\n"
     "legendre(a, p)\tthe Legendre symbol, for an odd prime p\n"
     "isprime(n)\t1 or 0; above 2^64, 1 means a probable prime\n"
     "nextprime(n)\tthe least prime above n\n"
     "min(a, b)\tthe least of its arguments\n"
     "max(a, b)\tthe greatest of its arguments\n"},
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

static void add_row(record *rows, const char *phrase_text, size_t length, const char *meaning,
                    size_t meaning_length)
{
    record *row = record_add_object(rows, NULL);
    record_add_textf(row, "name", "%.*s", (int)length, phrase_text);
    record_add_textf(row, "summary", "%.*s", (int)meaning_length, meaning);
}

/* The rows that start with `prefix`. */
static void record_topic(record *report, const help_topic *topic, const char *prefix)
{
    record_add_text(*prefix == '\0' ? report : NULL, "text", topic->introduction);
    record *rows = record_add_list(report, "rows");
    for (const char *line = topic->rows; *line != '\0'; line = strchr(line, '\n') + 1) {
        const char *meaning = strchr(line, '\t') + 1;
        if (starts_with(line, prefix))
            add_row(rows, line, (size_t)(meaning - 1 - line), meaning, strcspn(meaning, "\n"));
    }
}

static void record_overview(record *report)
{
    record_add_text(report, "text",
                    "Every count is of the affine solutions of the equation as given. More: help "
                    "COMMAND, help language, help functions, help methods, help keys.");
    record *rows = record_add_list(report, "rows");
    for (const command *c = commands; c->name != NULL; c++)
        add_row(rows, c->synopsis, strlen(c->synopsis), c->summary, strlen(c->summary));
}

static bool record_named(statement *s, const char *name)
{
    const command *c = command_at(&s->parser);
    const term *t = map_get(&s->state->terms, name);
    suggestion near = {.typed = name};
    if (c != NULL) {
        record_add_text(s->report, "usage", c->usage);
        record_add_textf(s->report, "text", "%c%s. %s",
                         c->summary[0] - (c->summary[1] == '_' ? 0 : 0x20), c->summary + 1,
                         c->details);
        record_add_text(s->report, "example", c->example);
        return true;
    }
    if (t != NULL) {
        record_add_textf(s->report, "text", "%s is a term: %s (%s). To read it: show %s", name,
                         t->entry != NULL ? t->entry->summary : "your own",
                         t->entry != NULL ? t->entry->source : "def", name);
        return true;
    }
    for (const help_topic *topic = help_topics; topic->name != NULL; topic++) {
        const bool describes = native_find(name) != NULL && strcmp(topic->name, "functions") == 0;
        if (describes || parser_at_word(&s->parser, topic->name)) {
            record_topic(s->report, topic, describes ? name : "");
            return true;
        }
        suggestion_offer(&near, topic->name);
    }
    for (c = commands; c->name != NULL; c++)
        suggestion_offer(&near, c->name);
    return FAIL_AT(&s->job->failure, s->parser.token.start, FAILURE_DOMAIN,
                   "there is no help on %s%s", name,
                   suggestion_phrase(&near, "; help lists the topics").text);
}

bool run_help(statement *s)
{
    const phrase name = parser_word(&s->parser);
    record_add_text(s->report, "topic", parser_at(&s->parser, TOKEN_END) ? NULL : name.text);
    if (parser_at(&s->parser, TOKEN_END)) {
        record_overview(s->report);
        return true;
    }
    bool names_method = parser_at_word(&s->parser, "by");
    for (size_t i = 0; i < METHOD_COUNT; i++)
        names_method = names_method || parser_at_word(&s->parser, method_names[i]);
    if (names_method)
        s->parser = parser_start("methods", 0, strlen("methods"), &s->job->failure);
    return record_named(s, parser_word(&s->parser).text);
}
