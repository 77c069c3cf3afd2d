/* `step`: a derivation that moves at a key press. */
#include "base/memory.h"
#include "explain/explain.h"
#include "render/wrap.h"
#include "ui/actions.h"
#include "ui/keys.h"

typedef enum { PART_HEADING, PART_STEP, PART_WHY } part;

typedef struct {
    session *session;
    told_list told;
    step_list steps; /* the recorded step behind each, for the panel */
    size_t at;
    uint64_t *marks; /* where each step starts on the screen */
} stepper;

static void show_part(const stepper *t, part which)
{
    session *s = t->session;
    const style look = session_style(s, CHANNEL_RESULTS);
    text lines = {0};
    const canvas c = {&lines, &look};
    const told *current = &t->told.items[t->at];
    pool *scratch = pool_new();
    if (which == PART_HEADING)
        explain_heading(&c, s->state.last.explained);
    else if (which == PART_STEP)
        explain_step(&c, t->told, t->at);
    else
        explain_opened(&c, current->number, explain_open(scratch, current));
    pool_release(scratch);
    wrap_canvas(&c, 0);
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

static void show_step(const stepper *t)
{
    const frontend *front = t->session->front;
    t->marks[t->at] = front->mark != NULL ? front->mark() : 0;
    show_part(t, PART_STEP);
    if (front->panel != NULL)
        front->panel(view_of_explained(&t->session->state),
                     (panel_moment){.steps = t->steps,
                                    .at = t->at,
                                    .equation = t->told.items[t->at].equation,
                                    .forming = -1,
                                    .in_group = t->steps.count == 0});
}

static key_move await_move(const stepper *t)
{
    const page_end *page = t->session->page_end;
    const bool has_next = t->at + 1 < t->told.count || (page != NULL && page->has_next);
    const bool has_previous = t->at > 0 || (page != NULL && page->has_previous);
    const phrase hint = brief_format("step %zu of %zu   Space %s   w why   b back   q stop",
                                     t->at + 1, t->told.count, has_next ? "next" : "finish");
    for (bool is_open = false;;) {
        const key_move move = keys_choose(t->session, hint.text);
        if (move == MOVE_WHY && !is_open)
            show_part(t, PART_WHY);
        else if (move != MOVE_WHY && (move != MOVE_BACK || has_previous))
            return move;
        is_open |= move == MOVE_WHY;
    }
}

/* On the screen going back takes a step away. At the plain prompt it prints the earlier one.
   The steps are worded from the state, as a report that a worker has made ends with the worker. */
bool action_step(session *s, const errand *asked)
{
    stepper t = {.session = s,
                 .told = explain_steps(asked->outcome->pool, s->state.last.explained)};
    t.steps = explain_outline(asked->outcome->pool, t.told);
    t.marks = memory_new(t.told.count, sizeof *t.marks);
    show_part(&t, PART_HEADING);
    key_move move = MOVE_FORWARD;
    while (move != MOVE_OUT && t.at < t.told.count) { /* back from the first wraps around */
        if (move == MOVE_BACK && s->front->rewind != NULL)
            s->front->rewind(t.marks[t.at]);
        show_step(&t);
        move = await_move(&t);
        t.at = move == MOVE_BACK ? t.at - 1 : t.at + 1;
    }
    if (s->page_end != NULL && move != MOVE_OUT)
        s->page_end->turn = move == MOVE_BACK ? -1 : 1;
    session_refresh(s);
    free(t.marks);
    return true;
}
