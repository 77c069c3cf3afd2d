/* `step`: a derivation that moves at a key press. */
#include "base/memory.h"
#include "explain/explain.h"
#include "render/wrap.h"
#include "ui/actions.h"
#include "ui/keys.h"

typedef enum { PART_HEADING, PART_STEP, PART_WHY } part;

typedef struct {
    session *session;
    step_list steps;
    told_list told;
    size_t at;
    uint64_t *marks; /* where each step starts on the screen */
} walk;

static void show_part(const walk *w, part which)
{
    session *s = w->session;
    const style look = session_style(s, CHANNEL_RESULTS);
    text lines = {0};
    const canvas c = {&lines, &look};
    if (which == PART_HEADING)
        explain_heading(&c, s->state.last.explained);
    else if (which == PART_STEP)
        explain_step(&c, s->state.last.explained, w->at);
    else
        explain_why(&c, s->state.last.explained, brief_format("%zu", w->at + 1).text);
    wrap_canvas(&c, 0);
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

static void show_step(const walk *w)
{
    const frontend *front = w->session->front;
    w->marks[w->at] = front->mark != NULL ? front->mark() : 0;
    show_part(w, PART_STEP);
    if (front->panel != NULL)
        front->panel(view_of_explained(&w->session->state),
                     (panel_moment){.steps = w->steps,
                                    .at = w->at,
                                    .equation = w->told.items[w->at].equation,
                                    .forming = -1});
}

static key_move await_move(const walk *w)
{
    const phrase hint =
        brief_format("step %zu of %zu   Space %s   w why   b back   q stop", w->at + 1,
                     w->steps.count, w->at + 1 < w->steps.count ? "next" : "finish");
    for (bool is_open = false;;) {
        const key_move move = keys_choose(w->session, hint.text);
        if (move == MOVE_WHY && !is_open)
            show_part(w, PART_WHY);
        else if (move != MOVE_WHY && (move != MOVE_BACK || w->at > 0))
            return move;
        is_open |= move == MOVE_WHY;
    }
}

/* On the screen going back takes a step away. At the plain prompt it prints the earlier one. */
bool action_step(session *s, const errand *asked)
{
    if (!s->front->interactive || s->format != FORMAT_TEXT) {
        session_show(s, &asked->outcome->report);
        return true;
    }
    walk w = {.session = s,
              .steps = explain_outline(asked->outcome->pool, s->state.last.explained)};
    w.told = explain_steps(asked->outcome->pool, s->state.last.explained);
    w.marks = memory_new(w.steps.count, sizeof *w.marks);
    show_part(&w, PART_HEADING);
    for (key_move move = MOVE_FORWARD; move != MOVE_OUT && w.at < w.steps.count;) {
        if (move == MOVE_BACK && s->front->rewind != NULL)
            s->front->rewind(w.marks[w.at]);
        show_step(&w);
        move = await_move(&w);
        w.at = move == MOVE_BACK ? w.at - 1 : w.at + 1;
    }
    session_refresh(s);
    free(w.marks);
    return true;
}
