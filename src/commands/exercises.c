#include <string.h>

#include "base/bounds.h"
#include "commands/commands.h"
#include "commands/shared/sheet.h"
#include "lang/evaluate.h"

enum { USUAL_SEED = 1 };

/* clang-format off */
static const shape exercise_shape = SHAPE(exercise,
    {FIELD(exercise, topic), .flags = COLUMN},
    {FIELD(exercise, question), .flags = COLUMN},
    {FIELD(exercise, answer), .flags = COLUMN},
    {FIELD(exercise, reasoning)},
    {FIELD(exercise, statements), .flags = COLUMN},
    {INTEGERS("curve", exercise, curve)});

static const shape exercise_sheet_shape = SHAPE(exercise_sheet,
    {FIELD(exercise_sheet, topic)},
    {FIELD(exercise_sheet, seed)},
    {FIELD(exercise_sheet, preamble)},
    {LIST_OF("exercises", exercise_sheet, exercises, exercise)});
/* clang-format on */

static text_list topic_names(pool *into)
{
    text_list names = {0};
    while (sheet_topic(names.count) != NULL)
        LIST_ADD(into, names, sheet_topic(names.count));
    return names;
}

/* The operands are the number, the topic, and perhaps the seed. */
static bool parse(expr *call, parser *p)
{
    const text_list topics = topic_names(parse_context_of(p)->pool);
    const state *s = parse_context_of(p)->state;
    bool has_number = !parser_at(p, TOKEN_END);
    EACH (c_string, name, topics)
        has_number &= !parser_at_word(p, *name) || state_has_variable(s, parser_word(p).text);
    if (!has_number)
        return FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                       "say first how many, as in exercises 6 cusps");
    if (!form_add(call, parse_argument(p)))
        return false;
    const bool is_mixed = !parser_at(p, TOKEN_NAME) || parser_at_word(p, "seed");
    return form_add(call, is_mixed ? form_of_word(topics.count, p->token.start)
                                   : parse_word(p, topics.items, topics.count, "topic")) &&
           (!parser_accept_word(p, "seed") || form_add(call, parse_argument(p)));
}

static void offer_topics(map *words, const state *s, const char *previous)
{
    (void)s;
    if (strcmp(previous, "exercises") == 0 || strcmp(previous, "seed") == 0)
        return;
    bool has_topic = false;
    for (size_t i = 0; sheet_topic(i) != NULL; i++)
        has_topic |= strcmp(previous, sheet_topic(i)) == 0;
    for (size_t i = 0; !has_topic && sheet_topic(i) != NULL; i++)
        offer(words, sheet_topic(i));
    offer(words, "seed");
}

static void put_item(const canvas *c, const exercise_sheet *s, const exercise *item)
{
    const int digits = (int)strlen(brief_format("%zu", s->exercises.count).text);
    say(c, "%*td. ", digits, item - s->exercises.items + 1);
}

static void show(const canvas *c, const void *data)
{
    const exercise_sheet *s = data;
    say_in(c, TONE_STRONG, "Exercises");
    say(c, " (%s, seed %s)\n%s\n", s->topic != NULL ? s->topic : "mixed", brief(s->seed).text,
        s->preamble);
    EACH (exercise, item, s->exercises) {
        put_item(c, s, item);
        say(c, "%s\n", item->question);
    }
    put(c, "\n");
    say_in(c, TONE_STRONG, "Answer key");
    put(c, "\n");
    EACH (exercise, item, s->exercises) {
        put_item(c, s, item);
        put(c, "Answer: ");
        paint(c, TONE_STRONG);
        put_value(c, item->answer);
        paint(c, TONE_PLAIN);
        say(c, ". %s\n", item->reasoning);
    }
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &exercise_shape, ((const exercise_sheet *)data)->exercises);
}

static bool read_word(int64_t *out, const expr *typed, const char *what, int64_t least,
                      int64_t most, failure_kind above, evaluator *e)
{
    mpz_t z;
    mpz_init(z);
    bool ok = evaluate_integer(z, typed, what, e);
    if (ok && (mpz_cmp_si(z, least) < 0 || mpz_cmp_si(z, most) > 0))
        ok = FAIL(e->failure, mpz_sgn(z) > 0 ? above : FAILURE_DOMAIN, "%s must be from %s to %s",
                  what, brief_grouped_ui((uint64_t)least).text,
                  brief_grouped_ui((uint64_t)most).text) ||
             evaluator_blame(e, typed);
    *out = mpz_get_si(z);
    mpz_clear(z);
    return ok;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &exercise_sheet_shape,
                                      .show = show,
                                      .terse = terse,
                                      .is_read_from_top = true,
                                      .handout = sheet_handout};
    const expr *typed_seed = form_operand(call, 2);
    int64_t count = 0, seed = USUAL_SEED;
    exercise_sheet sheet;
    if (!read_word(&count, call->first, "the number of exercises", 1, BOUND_EXERCISES,
                   FAILURE_LIMIT, e) ||
        (typed_seed != NULL &&
         !read_word(&seed, typed_seed, "a seed", 0, INT64_MAX, FAILURE_DOMAIN, e)) ||
        !sheet_write(&sheet, e->pool, (size_t)count, form_operand(call, 1)->tag, (uint64_t)seed,
                     e->job))
        return false;
    REPORT(e, &looks, &sheet);
    return true;
}

const command exercises_command = {
    .name = "exercises",
    .synopsis = "exercises N [TOPIC]",
    .summary = "problems to work by hand, with a key",
    .usage = "exercises N [TOPIC] [seed S]",
    .details =
        "Sets N different problems, and then gives each answer with its reasoning. The "
        "topics are primes, traces, composite, reduction, groups, good, fields, nodes, cusps and "
        "kodaira; without one, the sheet mixes them from the easiest to the hardest. The "
        "same seed gives the same sheet, and the usual seed is 1. No variable changes. For "
        "a handout, type export sheet.tex afterwards.",
    .example = "exercises 6 cusps seed 2",
    .offer = offer_topics,
    .parse = parse,
    .run = run,
};
