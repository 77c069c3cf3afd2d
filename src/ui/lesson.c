/* `demo`: a lesson, a page at a time. Its comments are told as paragraphs, its statements are shown
   as if typed, and a blank line ends a page. A line that starts with FAILING is a statement that is
   meant to fail. To a script it is a comment, so the file still runs to its end. */
#include <string.h>

#include "base/memory.h"
#include "lang/plane_value.h"
#include "lang/written.h"
#include "render/wrap.h"
#include "ui/actions.h"
#include "ui/keys.h"
#include "ui/script.h"
#include "ui/signals.h"

#define FAILING "#! "

typedef struct {
    const char *start;
    uint64_t mark; /* where it starts on the screen */
} page;

typedef struct {
    session *session;
    const state *users;
    LIST(page) pages;
} lesson;

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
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

static bool type_line(script *sc, const char *line, size_t length)
{
    char *typed = memory_copy(line, length);
    text words = {0};
    text_add(&words, typed);
    narrate(sc->session, TONE_STRONG, sc->unfinished.length > 0 ? CONTINUATION_PROMPT : PROMPT,
            &words);
    const bool ok = script_take_line(sc, typed);
    text_clear(&words);
    free(typed);
    return ok;
}

/* Its error is part of the narration. It changes nothing, so a page that nobody reads skips it. */
static bool type_failing_line(script *sc, const char *line, size_t length)
{
    session *s = sc->session;
    const exit_code status = s->status;
    if (s->format != FORMAT_TEXT || type_line(sc, line, length))
        return true;
    if (s->over || signals_stop_work())
        return false;
    s->status = status;
    return true;
}

/* `end` is NULL for a page that is played unseen. */
static bool play_page(const lesson *l, size_t number, page_end *end)
{
    session *s = l->session;
    const char *title = l->pages.items[0].start;
    /* A page of the screen starts at the top, and elsewhere a blank line sets it off. */
    const char *gap = s->front->mark != NULL && number > 0 ? "" : "\n";
    script sc = {.session = s};
    text words = {0};
    bool ok = true;
    for (const char *line = l->pages.items[number].start; ok && *line != '\0' && *line != '\n';
         line = next_line(line)) {
        const size_t length = strcspn(line, "\n");
        const size_t marker = starts_with(line, FAILING) ? strlen(FAILING) : 0;
        if (*line == '#' && length > 2 && marker == 0) {
            text_addf(&words, "%s%.*s", words.length > 0 ? " " : "", (int)length - 2, line + 2);
            if (line == title)
                narrate(s, TONE_STRONG, "", &words);
            continue;
        }
        narrate(s, TONE_MARK, gap, &words);
        gap = "\n";
        s->page_end = strcspn(next_line(line), "\n") == 0 ? end : NULL;
        if (*line != '#')
            ok = type_line(&sc, line, length);
        else if (marker > 0 && end != NULL)
            ok = type_failing_line(&sc, line + marker, length - marker);
        s->page_end = NULL;
    }
    narrate(s, TONE_MARK, gap, &words);
    text_clear(&words);
    return script_finish(&sc) && ok;
}

static void start_afresh(const lesson *l)
{
    settings for_lesson = l->users->settings;
    for_lesson.method = METHOD_AUTO;
    state_init(&l->session->state, &for_lesson, l->users->vocabulary);
}

/* The real front end while pages are played unseen. It is still told what goes wrong. */
static const frontend *audience;

static int write_problems(channel where, const char *bytes, size_t length)
{
    return where == CHANNEL_PROBLEMS ? audience->write(where, bytes, length) : 0;
}

/* A page depends on those before it, so the way back is to play them again, unseen. */
static bool return_to(const lesson *l, size_t number)
{
    session *s = l->session;
    audience = s->front;
    const frontend unseen = {.fit = audience->fit,
                             .write = write_problems,
                             .attend = audience->attend,
                             .status = audience->status,
                             .close = audience->close};
    const exit_code status = s->status;
    const minutes taken = s->minutes;
    s->minutes = (minutes){0};
    state_clear(&s->state);
    start_afresh(l);
    s->front = &unseen;
    bool ok = true;
    for (size_t i = 0; ok && i < number; i++)
        ok = play_page(l, i, NULL);
    s->front = audience;
    text_clear(&s->minutes.lines);
    s->minutes = taken;
    s->status = s->over ? s->status : status;
    if (ok && s->front->rewind != NULL)
        s->front->rewind(l->pages.items[number].mark);
    return ok;
}

static key_move await_move(const lesson *l, size_t number)
{
    session *s = l->session;
    const phrase hint =
        brief_format("page %zu of %zu   Space %s   b back   q stop", number + 1, l->pages.count,
                     number + 1 < l->pages.count ? "next" : "finish");
    if (s->front->panel != NULL)
        s->front->panel(view_of_state(&s->state), (panel_moment){.forming = -1, .in_lesson = true});
    while (s->front->interactive) {
        const key_move move = keys_choose(s, hint.text);
        if (move != MOVE_WHY && (move != MOVE_BACK || number > 0))
            return move;
    }
    return MOVE_FORWARD;
}

static bool play(const lesson *l)
{
    const frontend *front = l->session->front;
    key_move move = MOVE_FORWARD;
    for (size_t at = 0; move != MOVE_OUT && at < l->pages.count;) {
        if (move == MOVE_BACK && !return_to(l, at))
            return false;
        if (front->mark != NULL) {
            if (move == MOVE_FORWARD)
                front->write(CHANNEL_RESULTS, "\n", 1);
            front->clear();
            l->pages.items[at].mark = front->mark();
        }
        page_end end = {.has_previous = at > 0, .has_next = at + 1 < l->pages.count};
        if (!play_page(l, at, &end))
            return false;
        move = end.turn > 0 ? MOVE_FORWARD : end.turn < 0 ? MOVE_BACK : await_move(l, at);
        at = move == MOVE_BACK ? at - 1 : at + 1;
    }
    return true;
}

static bool has_coefficients(const state *s)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (!value_is_integer(s->symbols[i].value))
            return false;
    return true;
}

static bool has_short_equation(const state *s)
{
    for (size_t i = 0; i < CURVE_A4; i++)
        if (!value_is_integer(s->symbols[i].value) ||
            value_compare(s->symbols[i].value, value_of_word(0)) != 0)
            return false;
    return true;
}

static bool has_no_coefficient(const state *s)
{
    return has_short_equation(s) && s->symbols[SYMBOL_PLANE].value.kind == VALUE_NONE &&
           s->symbols[CURVE_A4].value.kind == VALUE_NONE &&
           s->symbols[CURVE_A6].value.kind == VALUE_NONE;
}

static void add_coefficients(text *words, const state *taught)
{
    const bool is_short = has_short_equation(taught);
    text_add(words, is_short ? "" : "[");
    for (uint32_t i = is_short ? CURVE_A4 : 0; i < CURVE_COEFFICIENTS; i++) {
        text_add(words, value_brief(taught->symbols[i].value).text);
        text_add(words, i < CURVE_A6 ? (is_short ? " " : ",") : (is_short ? "" : "]"));
    }
}

/* The user's variables are never changed, so the curve goes only to one who has none. */
static void hand_over_curve(session *s, const state *taught)
{
    const bool keeps = has_no_coefficient(&s->state);
    pool *scratch = pool_new();
    const plane_curve *C = plane_of_state(scratch, taught);
    text words = {0};
    text_addf(&words, "%s: curve ",
              keeps ? "The lesson's last curve stays"
                    : "Your variables are back. For the lesson's curve, type");
    if (C != NULL)
        plane_write(&words, C);
    else
        add_coefficients(&words, taught);
    const value domain = taught->symbols[SYMBOL_DOMAIN].value;
    if (domain.kind != VALUE_NONE)
        text_addf(&words, " %s %s", domain.kind == VALUE_FIELD ? "over" : "mod",
                  value_brief(domain).text);
    if (keeps)
        state_assign(&s->state, SYMBOL_DOMAIN, value_share(domain));
    if (keeps && C != NULL)
        state_assign(&s->state, SYMBOL_PLANE, value_share(taught->symbols[SYMBOL_PLANE].value));
    for (uint32_t i = 0; keeps && C == NULL && i < CURVE_COEFFICIENTS; i++)
        state_assign(&s->state, i, value_share(taught->symbols[i].value));
    pool_release(scratch);
    narrate(s, TONE_PLAIN, "\n", &words);
    text_clear(&words);
}

bool action_demo(session *s, const errand *asked)
{
    session_show(s, &asked->outcome->report);

    const state users = s->state;
    lesson l = {.session = s, .users = &users};
    bool starts_page = true;
    for (const char *line = asked->outcome->action.lesson->contents; *line != '\0';
         line = next_line(line)) {
        if (starts_page && *line != '\n')
            LIST_ADD(asked->outcome->pool, l.pages, (page){.start = line});
        starts_page = *line == '\n';
    }
    start_afresh(&l);
    s->depth++;
    const bool ok = play(&l);
    s->depth--;
    state taught = s->state;
    s->state = users;
    if (ok && (has_coefficients(&taught) || taught.symbols[SYMBOL_PLANE].value.kind != VALUE_NONE))
        hand_over_curve(s, &taught);
    state_clear(&taught);
    return ok;
}
