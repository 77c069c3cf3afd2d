#include <string.h>

#include "commands/commands.h"
#include "render/gloss.h"

typedef gloss lesson_line;

typedef struct {
    const char *lesson; /* that is played, or NULL */
    gloss_list lessons;
} demo_report;

/* clang-format off */
static const shape lesson_line_shape = SHAPE(lesson_line,
    {FIELD(lesson_line, name), .flags = COLUMN},
    {FIELD_AS("title", lesson_line, summary), .flags = COLUMN});

static const shape demo_report_shape = SHAPE(demo_report,
    {FIELD(demo_report, lesson), .flags = OMIT_NULL},
    {LIST_OF("lessons", demo_report, lessons, lesson_line), .flags = OMIT_ZERO});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    text_list names = {0};
    for (const embedded_file *lesson = lessons; lesson->name != NULL; lesson++)
        LIST_ADD(parse_context_of(p)->pool, names, lesson->name);
    return parser_at(p, TOKEN_END) ||
           form_add(call, parse_word(p, names.items, names.count, "lesson"));
}

static void offer_lessons(map *words, const state *s, const char *previous)
{
    (void)s, (void)previous;
    for (const embedded_file *lesson = lessons; lesson->name != NULL; lesson++)
        offer(words, lesson->name);
}

static void show(const canvas *c, const void *data)
{
    put_glosses(c, ((const demo_report *)data)->lessons);
    say(c, "To play one: demo %s\n", lessons[0].name);
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &lesson_line_shape, ((const demo_report *)data)->lessons);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form listed = {.shape = &demo_report_shape, .show = show, .terse = terse};
    static const report_form played = {.shape = &demo_report_shape, .show = write_nothing};
    demo_report r = {0};
    if (call->first != NULL) {
        e->outcome->action = (action){ACTION_DEMO, .lesson = &lessons[call->first->tag]};
        r.lesson = lessons[call->first->tag].name;
    }
    for (const embedded_file *lesson = lessons; r.lesson == NULL && lesson->name != NULL;
         lesson++) {
        const char *title = lesson->contents + strspn(lesson->contents, "# ");
        LIST_ADD(e->pool, r.lessons,
                 (gloss){lesson->name, pool_text(e->pool, title, strcspn(title, "\n"))});
    }
    REPORT(e, r.lesson != NULL ? &played : &listed, &r);
    return true;
}

const command demo_command = {
    .name = "demo",
    .is_reserved = true,
    .synopsis = "demo [NAME]",
    .summary = "play a lesson, or list them",
    .usage = "demo [NAME]",
    .details =
        "A lesson shows a page at a time: Space or PgDn goes on, b or PgUp goes back, and q stops. "
        "It leaves your variables as they were. If you had no curve, you keep the lesson's last.",
    .example = "demo tour",
    .offer = offer_lessons,
    .parse = parse,
    .run = run,
};
