#include "commands/shared/sheet.h"

#include <inttypes.h>

#include "base/map.h"
#include "base/random.h"
#include "commands/shared/topics.h"

/* A case whose curves have run out gives way to the next. */
enum { ATTEMPTS_AT_CASE = 100, ATTEMPTS = 10000, BLINK_ATTEMPTS = 500, FIRST_TURNS = 840 };

typedef struct {
    exercise_sheet *sheet;
    pool *pool;
    map asked;
    uint64_t dice;
    job *job;
} author;

const char *sheet_topic(size_t index)
{
    size_t i = 0;
    while (i < index && exercise_topics[i].name != NULL)
        i++;
    return exercise_topics[i].name;
}

static void keep(author *a, const exercise_topic *topic, const draft *d)
{
    const text *asked = d->question.out;
    const text *reasoning = d->reasoning.out;
    exercise kept = {.topic = topic->name,
                     .question = pool_text(a->pool, text_view(asked), asked->length),
                     .answer = value_keep(a->pool, value_share(d->answer)),
                     .reasoning = pool_text(a->pool, text_view(reasoning), reasoning->length),
                     .statements = pool_format(a->pool, "curve %" PRId64 " %" PRId64 "; %s", d->A,
                                               d->B, d->statement)};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        LIST_ADD(a->pool, kept.curve,
                 pool_word(a->pool, i == CURVE_A4   ? d->A
                                    : i == CURVE_A6 ? d->B
                                                    : 0));
    LIST_ADD(a->pool, a->sheet->exercises, kept);
    map_put(&a->asked, kept.question, a);
}

static bool add_exercise(author *a, const exercise_topic *topic, uint64_t turn)
{
    static const style plain = {.format = FORMAT_TEXT};
    for (uint64_t attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (!job_note_work(a->job, "setting exercises", 1.0 / BLINK_ATTEMPTS))
            return false;
        text asked = {0}, reasoning = {0};
        draft d = {.dice = &a->dice,
                   .turn = turn + attempt / ATTEMPTS_AT_CASE,
                   .pool = pool_new(),
                   .job = a->job,
                   .question = {&asked, &plain},
                   .reasoning = {&reasoning, &plain}};
        const bool is_new =
            topic->pose(&d) && !d.has_failed && map_get(&a->asked, text_view(&asked)) == NULL;
        if (is_new)
            keep(a, topic, &d);
        text_clear(&asked);
        text_clear(&reasoning);
        pool_release(d.pool);
        if (is_new || d.has_failed)
            return is_new;
    }
    return FAIL(&a->job->failure, FAILURE_LIMIT, "the topic %s has no more exercises of this size",
                topic->name);
}

bool sheet_write(exercise_sheet *out, pool *into, size_t count, size_t topic, uint64_t seed, job *j)
{
    *out = (exercise_sheet){
        .topic = sheet_topic(topic),
        .seed = pool_word(into, (int64_t)seed),
        .preamble = "A solution is a pair (x, y); the point at infinity is not counted."};
    const size_t first = out->topic != NULL ? topic : 0;
    size_t topics = 1;
    while (out->topic == NULL && sheet_topic(topics) != NULL)
        topics++;

    /* The topics come in their order and have equal shares. Chance deals out what is left over. */
    author a = {.sheet = out, .pool = into, .dice = seed, .job = j};
    size_t left_over = count % topics;
    bool ok = true;
    for (size_t i = 0; ok && i < topics; i++) {
        const bool has_extra = random_below(&a.dice, topics - i) < left_over;
        const uint64_t turn = random_below(&a.dice, FIRST_TURNS);
        left_over -= has_extra;
        for (size_t n = 0; ok && n < count / topics + has_extra; n++)
            ok = add_exercise(&a, &exercise_topics[first + i], turn + n);
    }
    map_clear(&a.asked, NULL);
    return ok;
}
