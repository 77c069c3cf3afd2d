#include "commands/commands.h"
#include "lang/clause_syntax.h"

/* The loop's statements are read when they run, as each may change what the next one means. */
static bool parse(expr *call, parser *p)
{
    p->token = p->previous;
    if (!form_add(call, parse_last_clause(p)) ||
        !parser_expect(p, TOKEN_COLON, "a colon and the statements to repeat"))
        return false;
    if (parser_at(p, TOKEN_END) && p->line[p->end] != ';')
        return parser_reject(p, "the statements to repeat, on this line");
    return form_add(call, parse_rest(p));
}

static bool run(const expr *call, evaluator *e)
{
    e->outcome->action =
        (action){ACTION_LOOP, .clause = call->first, .body = call->first->next->offset};
    return true;
}

const command for_command = {
    .name = "for",
    .synopsis = "for X in L: …",
    .summary = "repeat the rest of the line",
    .usage = "for NAME in LIST, … [if CONDITION]: STATEMENTS",
    .details =
        "The statements run once for each case. Afterwards the clause's names are as they were, "
        "and whatever else was set stays so: a loop over B that sets a curve leaves its A with the "
        "old B. If "
        "a statement fails, or Ctrl-C stops the loop, all that the loop has changed is undone.",
    .example = "for b in [5, 25, 125]: curve 0 b; lift 4 at 5",
    .words = "in",
    .takes_line = true,
    .parse = parse,
    .run = run,
};
