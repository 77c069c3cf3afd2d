#include <inttypes.h>
#include <string.h>

#include "base/memory.h"
#include "commands/commands.h"
#include "verify/verify.h"

static const char *const depth_names[] = {[VERIFY_QUICK] = "quick", [VERIFY_PAPER] = "paper"};

/* clang-format off */
static const shape verified_family_shape = SHAPE(verified_family,
    {FIELD(verified_family, family), .flags = COLUMN},
    {FIELD(verified_family, made), .flags = COLUMN},
    {FIELD(verified_family, agreed), .flags = COLUMN},
    {FIELD(verified_family, in_paper)},
    {FIELD(verified_family, cut_short)});

static const shape verification_shape = SHAPE(verification,
    {CHOICE("depth", verification, depth, depth_names)},
    {LIST_OF("families", verification, families, verified_family)},
    {FIELD(verification, made)},
    {FIELD(verification, agreed)},
    {FIELD(verification, left_out)});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    return parser_at(p, TOKEN_END) ||
           form_add(call, parse_word(p, depth_names, LENGTH_OF(depth_names), "depth"));
}

static void show(const canvas *c, const void *data)
{
    const verification *r = data;
    int width = 0;
    EACH (verified_family, row, r->families)
        width = (int)strlen(row->family) > width ? (int)strlen(row->family) : width;
    say_in(c, TONE_STRONG, "%-*s  tried agreed  paper  note", width, "family");
    EACH (verified_family, row, r->families) {
        say(c, "\n%-*s %6" PRId64 " %6" PRId64 " %6" PRId64, width, row->family, row->made,
            row->agreed, row->in_paper);
        if (row->cut_short != NULL)
            say(c, "  %s", row->cut_short);
        else if (row->in_paper == 0)
            put(c, "  not in the paper");
    }
    say(c, "\n%s\n", r->left_out);
    say_in(c, TONE_GOOD, "%" PRId64 " comparisons made, %" PRId64 " agreed", r->made, r->agreed);
    put(c, "\n");
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &verified_family_shape, ((const verification *)data)->families);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &verification_shape, .show = show, .terse = terse};
    const verify_depth depth = call->first != NULL ? (verify_depth)call->first->tag : VERIFY_QUICK;
    verification r;
    if (!verify_run(&r, e->pool, depth, &e->state->terms, e->job))
        return false;
    REPORT(e, &looks, &r);
    return true;
}

const command verify_command = {
    .name = "verify",
    .is_reserved = true,
    .synopsis = "verify [quick|paper]",
    .summary = "repeat the paper's numerical checks",
    .usage = "verify [quick|paper]",
    .details = "Compares the terms and formulas with independent counts, family by family, as in "
               "Section 13 of the paper. The default, quick, keeps to small moduli. The whole, "
               "paper, takes a few minutes and about 2 GiB. A case that does not fit the memory "
               "limit is left out, and the table "
               "says where a family falls short of the paper's.",
    .example = "verify quick",
    .words = "quick paper",
    .offer = offer_nothing,
    .parse = parse,
    .run = run,
};
