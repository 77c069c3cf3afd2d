/* step and demo, which move at a key press. */
#include <string.h>

#include "base/memory.h"
#include "explain/explain.h"
#include "render/wrap.h"
#include "ui/keys.h"
#include "ui/script.h"

/* The heading, or with an index a step. */
static void show_part(session *s, step_list steps, const size_t *index)
{
    const style look = session_style(s, CHANNEL_RESULTS);
    text lines = {0};
    const canvas c = {&lines, &look};
    if (index != NULL)
        explain_step(&c, steps, *index);
    else
        explain_heading(&c, s->state.last.explained);
    wrap_canvas(&c, 0);
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

/* On the screen going back takes a step away. At the plain prompt it prints the earlier one. */
bool action_step(session *s, const errand *asked)
{
    const frontend *front = s->front;
    if (!front->interactive || s->format != FORMAT_TEXT) {
        session_show(s, &asked->outcome->report);
        return true;
    }
    const step_list steps = steps_flatten(asked->outcome->pool, &s->state.last.explained->steps);
    const size_t count = steps.count;
    uint64_t *marks = memory_new(count, sizeof *marks);
    show_part(s, steps, NULL);
    key_move move = MOVE_FORWARD;
    for (size_t at = 0; move != MOVE_OUT && at < count;) {
        if (front->rewind != NULL && move == MOVE_BACK)
            front->rewind(marks[at]);
        marks[at] = front->mark != NULL ? front->mark() : 0;
        show_part(s, steps, &at);
        if (front->panel != NULL)
            front->panel(view_of_explained(&s->state),
                         (panel_moment){.steps = steps, .at = at, .forming = -1});
        const phrase hint = brief_format("step %zu of %zu   Space %s   b back   q stop", at + 1,
                                         count, at + 1 < count ? "next" : "finish");
        do
            move = keys_choose(s, hint.text);
        while (move == MOVE_BACK && at == 0);
        at = move == MOVE_BACK ? at - 1 : at + 1;
    }
    session_refresh(s);
    free(marks);
    return true;
}

static void narrate(session *s, tone t, const char *prefix, text *words)
{
    const style look = session_style(s, CHANNEL_RESULTS);
    text lines = {0};
    const canvas c = {&lines, &look};
    if (words->length > 0 && s->format == FORMAT_TEXT) {
        put(&c, prefix);
        say_in(&c, t, "%s", text_view(words));
        put(&c, "\n");
        wrap_canvas(&c, 0);
    }
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
    text_truncate(words, 0);
}

static bool pause_lesson(session *s, const char *hint)
{
    session_refresh(s);
    key_move move = MOVE_FORWARD;
    while (s->front->interactive && (move = keys_choose(s, hint)) == MOVE_BACK)
        continue;
    if (s->front->mark != NULL)
        s->front->mark();
    return move == MOVE_FORWARD;
}

/* Comments are told as paragraphs, statements are shown as if typed, and a blank line waits. */
static bool play(session *s, const char *line)
{
    script sc = {.session = s};
    text words = {0};
    bool ok = true;
    bool wanted = true;
    for (const char *title = line; ok && wanted && *line != '\0'; line += strcspn(line, "\n") + 1) {
        const size_t length = strcspn(line, "\n");
        if (*line == '#' && length > 2) {
            text_addf(&words, "%s%.*s", words.length > 0 ? " " : "", (int)length - 2, line + 2);
            if (line == title)
                narrate(s, TONE_STRONG, "", &words);
            continue;
        }
        narrate(s, TONE_MARK, "\n", &words);
        if (length == 0) {
            wanted = pause_lesson(s, "Space goes on   q stops");
        } else if (*line != '#') {
            char *typed = memory_copy(line, length);
            text_add(&words, typed);
            narrate(s, TONE_STRONG, sc.unfinished.length > 0 ? CONTINUATION_PROMPT : PROMPT,
                    &words);
            ok = script_take_line(&sc, typed);
            free(typed);
        }
    }
    narrate(s, TONE_MARK, "\n", &words);
    if (ok && wanted)
        pause_lesson(s, "The end   Space returns to your session");
    text_clear(&words);
    return script_finish(&sc) && ok;
}

bool action_demo(session *s, const errand *asked)
{
    session_show(s, &asked->outcome->report);

    const state users = s->state;
    settings for_lesson = users.settings;
    for_lesson.method = METHOD_AUTO;
    state_init(&s->state, &for_lesson, users.vocabulary);
    s->depth++;
    const bool ok = play(s, asked->outcome->action.lesson->contents);
    s->depth--;
    state_clear(&s->state);
    s->state = users;
    return ok;
}
