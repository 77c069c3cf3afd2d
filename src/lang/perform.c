#include "lang/perform.h"

#include "lang/advice.h"
#include "lang/crew.h"
#include "lang/evaluate.h"

static bool perform(outcome *out, const statement *st, const expr *part, const surroundings *around)
{
    const command *c = st->tree->meaning;
    evaluator e = {.state = around->state,
                   .job = around->job,
                   .failure = &around->job->failure,
                   .caret = around->caret,
                   .outcome = out,
                   .pool = out->pool,
                   .rows = around->rows,
                   .line = st->line,
                   .start = st->start,
                   .end = st->end,
                   .sense = st->sense};
    out->report.command = c->name;
    evaluator_start(&e);
    const bool ok = part != NULL ? evaluate(&out->answer, part, &e) : c->run(st->tree, &e);
    if (!around->ends_process)
        crew_await_stragglers(&e);
    evaluator_finish(&e);
    if (ok) {
        value_keep(out->pool, out->answer);
        return true;
    }
    advise_statement(&e);
    return caret_place(e.caret, st->start);
}

bool perform_statement(outcome *out, const statement *st, const surroundings *around)
{
    *out = (outcome){.pool = st->pool};
    return perform(out, st, NULL, around);
}

bool perform_part(outcome *out, const statement *st, const expr *part, const surroundings *around)
{
    *out = (outcome){.pool = pool_new()};
    return perform(out, st, part, around);
}
