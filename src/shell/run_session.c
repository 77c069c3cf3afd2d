/* Housekeeping. For load, save, demo and quit, the report says what the front end is to do. */
#include <string.h>

#include "shell/commands.h"
#include "shell/lessons.h"
#include "term/term.h"

enum { MOST_LESSONS = 32 };

static void record_setting(record *list, const settings *current, setting which)
{
    record *entry = record_add_object(list, NULL);
    record_add_text(entry, "name", setting_names[which]);
    record_add_text(entry, "value", settings_get(current, which).text);
    record_add_text(entry, "summary", setting_summaries[which]);
}

bool run_set(statement *s)
{
    settings *current = &s->state->settings;
    record *list = record_add_list(s->report, "settings");
    size_t which = 0;
    if (parser_at(&s->parser, TOKEN_END)) {
        for (; which < SETTING_COUNT; which++)
            record_setting(list, current, (setting)which);
        return true;
    }
    if (!parser_choice(&which, &s->parser, setting_names, SETTING_COUNT, "setting"))
        return false;
    const bool changes =
        parser_accept(&s->parser, TOKEN_EQUALS) || !parser_at(&s->parser, TOKEN_END);
    text value = {0};
    statement_rest(&value, s);
    const bool ok = !changes ||
                    settings_set(current, (setting)which, text_view(&value), &s->job->failure) ||
                    failure_place(&s->job->failure, s->parser.token.start);
    text_clear(&value);
    s->state->budget = settings_job(current);
    record_add_flag(s->report, "changed", changes);
    record_setting(list, current, (setting)which);
    return ok;
}

bool run_vars(statement *s)
{
    const state *current = s->state;
    record *list = record_add_list(s->report, "variables");
    for (size_t i = 0; i < current->variables.count; i++) {
        record *entry = record_add_object(list, NULL);
        record_add_text(entry, "name", current->variables.entries[i].name);
        record_add_big(entry, "value", current->variables.entries[i].value);
    }
    list = record_add_list(s->report, "definitions");
    for (size_t i = 0; i < current->terms.count; i++)
        if (((const term *)current->terms.entries[i].value)->entry == NULL)
            record_add_text(list, NULL, current->terms.entries[i].name);
    return parser_finish(&s->parser);
}

bool run_full(statement *s)
{
    if (!parser_at(&s->parser, TOKEN_END))
        return statement_expression(s, false);
    mpz_t value;
    mpz_init(value);
    const bool ok = statement_variable(value, s, "ans", "full 2^1000");
    record_add_big(s->report, "value", value);
    mpz_clear(value);
    return ok;
}

bool run_file(statement *s)
{
    static const char OVERWRITE[] = " overwrite";
    text name = {0};
    statement_rest(&name, s);
    const size_t stem = name.length - strlen(OVERWRITE);
    const bool saves = record_is(s->report, "command", "save");
    const bool overwrites =
        saves && name.length > strlen(OVERWRITE) && strcmp(name.bytes + stem, OVERWRITE) == 0;
    if (overwrites)
        text_truncate(&name, stem);
    while (name.length > 0 && name.bytes[name.length - 1] == ' ')
        text_truncate(&name, name.length - 1);
    if (name.length >= 2 && strchr("\"'", name.bytes[0]) != NULL &&
        name.bytes[name.length - 1] == name.bytes[0]) {
        text_truncate(&name, name.length - 1);
        text_drop_front(&name, 1);
    }
    record_add_text(s->report, "file", text_view(&name));
    record_add_flag(saves ? s->report : NULL, "overwrite", overwrites);
    const bool named = name.length > 0;
    text_clear(&name);
    return named || parser_reject(&s->parser, "a file name");
}

bool run_demo(statement *s)
{
    const char *names[MOST_LESSONS];
    size_t count = 0;
    record *list = parser_at(&s->parser, TOKEN_END) ? record_add_list(s->report, "lessons") : NULL;
    for (; lessons[count].name != NULL && count < MOST_LESSONS; count++) {
        const char *title = lessons[count].contents + strspn(lessons[count].contents, "# ");
        record *entry = record_add_object(list, NULL);
        names[count] = lessons[count].name;
        record_add_text(entry, "name", names[count]);
        record_add_textf(entry, "title", "%.*s", (int)strcspn(title, "\n"), title);
    }
    size_t chosen = 0;
    if (list != NULL)
        return true;
    if (!parser_choice(&chosen, &s->parser, names, count, "lesson"))
        return false;
    record_add_text(s->report, "lesson", lessons[chosen].name);
    return parser_finish(&s->parser);
}

bool run_quit(statement *s)
{
    if (parser_accept(&s->parser, TOKEN_OPEN) && !parser_expect(&s->parser, TOKEN_CLOSE, ")"))
        return false;
    return parser_finish(&s->parser);
}
