/* The last result as a file. It is made from the report, or from what a worker has left. Only a
   streamed table and a very large result of a worker have neither, and are computed again. */
#include <string.h>

#include "base/bounds.h"
#include "commands/shared/file_name.h"
#include "commands/shared/rendition.h"
#include "lang/last_result.h"
#include "lang/perform.h"

enum { SHOWN_BYTES = 60 };

typedef struct {
    const char *file;
    bool overwrites;
    const char *of; /* the statement; NULL for the transcript */
} export_report;

static const shape export_report_shape =
    SHAPE(export_report, {FIELD(export_report, file)},
          {FIELD_AS("overwrite", export_report, overwrites)}, {FIELD(export_report, of)});

/* A file in the making. */
typedef struct {
    evaluator *evaluator;
    file_kind kind;
    text contents, rows;
    bool is_held;      /* a file of this kind can hold the result */
    const char *other; /* the kind besides .tex, .json and .txt that can, with its comma */
    bool is_too_long;
} export_file;

static size_t most_bytes(file_kind kind)
{
    return kind == FILE_TEX ? BOUND_LATEX_BYTES : BOUND_EXPORT_BYTES;
}

/* What a refusal has to offer. CSV and SVG are the two kinds that not every result has. */
static file_kind other_kind(file_kind kind)
{
    return kind == FILE_CSV ? FILE_SVG : FILE_CSV;
}

static void offer_other(export_file *d, bool can_hold)
{
    d->other = !can_hold ? "" : d->kind == FILE_CSV ? ".svg, " : ".csv, ";
}

static bool fill_from_report(export_file *d, const exhibit *shown)
{
    const shape *fields = shown->report.form->shape;
    const double limbs = fields != NULL ? shape_weight(fields, shown->report.data) : 0;
    if (!announce_writing(d->evaluator->job, limbs, false))
        return false;
    d->is_held = rendition_write(&d->contents, shown, d->kind);
    if (!d->is_held && d->kind != FILE_TEX)
        offer_other(d, rendition_write(&d->rows, shown, other_kind(d->kind)));
    return true;
}

static bool take_rows(void *context, bool is_urgent)
{
    export_file *d = context;
    const row_outlet *watcher = d->evaluator->rows;
    d->is_too_long = d->rows.length > most_bytes(d->kind);
    return !d->is_too_long && watcher->written(watcher->context, is_urgent);
}

/* A range's table is about the current curve. */
static integer_list curve_of_range(pool *into, const state *s)
{
    integer_list coefficients = {0};
    for (size_t i = 0; i < CURVE_COEFFICIENTS && value_is_integer(s->symbols[i].value); i++) {
        number_view view;
        LIST_ADD(into, coefficients, pool_integer(into, value_integer(s->symbols[i].value, &view)));
    }
    return coefficients.count == CURVE_COEFFICIENTS ? coefficients : (integer_list){0};
}

/* Of the ranges, only one of lifts stays at one prime. */
static mpz_srcptr prime_of_range(const outcome *o)
{
    const bool has_one = o->examined != NULL && o->examined->primes.count == 1;
    return has_one ? o->examined->primes.items[0] : NULL;
}

/* Runs a statement on the state as the last result found it, and commits nothing. */
static bool fill_by_rerun(export_file *d, const char *line)
{
    evaluator *e = d->evaluator;
    const style look = rendition_style(d->kind);
    const row_outlet outlet = {&(canvas){&d->rows, &look}, d, take_rows, NULL};
    statement st;
    outcome o;
    last_result_rewind(e->state);
    bool ok =
        statement_parse(&st, e->state, line, 0, strlen(line), e->failure, &(caret){0}) &&
        perform_statement(&o, &st, &(surroundings){e->state, e->job, &(caret){0}, &outlet, false});
    exhibit shown = ok ? rendition_exhibit(line, &o) : (exhibit){0};
    if (ok && o.report.form != NULL) {
        ok = fill_from_report(d, &shown);
    } else if (ok) {
        if (st.tree->meaning != e->state->vocabulary->table) {
            shown.curve = curve_of_range(st.pool, e->state);
            shown.lifted_at = prime_of_range(&o);
        }
        rendition_of_rows(&d->contents, &shown, text_view(&d->rows), d->kind);
        d->is_held = true;
    }
    statement_clear(&st);
    last_result_return(e->state);
    return ok;
}

static bool fill_from_result(export_file *d, const keepsake *kept)
{
    const outcome *o = &kept->outcome;
    const exhibit shown = rendition_exhibit(kept->statement, o);
    if (o->report.form != NULL)
        return fill_from_report(d, &shown);
    if (o->renditions.count == FILE_KINDS) {
        text_add(&d->contents, o->renditions.items[d->kind]);
        d->is_held = d->contents.length > 0;
        offer_other(d, *o->renditions.items[other_kind(d->kind)] != '\0');
        return true;
    }
    offer_other(d, true);
    return (o->is_table && d->kind == FILE_SVG) || fill_by_rerun(d, kept->statement);
}

static phrase shortened(const char *typed)
{
    size_t length = strnlen(typed, SHOWN_BYTES);
    while (length > 0 && (typed[length] & 0xC0) == 0x80)
        length--;
    return brief_format("%.*s%s", (int)length, typed, typed[length] != '\0' ? "…" : "");
}

/* The front end asks for this once it knows that the file may be written. */
static bool evaluate_contents(value *out, const expr *call, evaluator *e)
{
    const keepsake *kept = e->state->last.result;
    export_file d = {.evaluator = e, .kind = (file_kind)call->tag};
    bool ok = fill_from_result(&d, kept) &&
              (d.is_held || d.kind != FILE_TEX || fill_by_rerun(&d, "explain"));
    if (d.is_too_long || d.contents.length > most_bytes(d.kind))
        ok = FAIL(e->failure, FAILURE_LIMIT, "an exported %s file has at most %s; %s",
                  file_extensions[d.kind], brief_bytes((double)most_bytes(d.kind)).text,
                  d.kind == FILE_TEX ? "a .csv or .txt file can hold more"
                                     : "for more, send the output of ecterm --csv to a file");
    else if (ok && !d.is_held)
        ok = FAIL(e->failure, FAILURE_DOMAIN,
                  "the last result, of %s, %s; it can go in a .tex, %s.json or .txt file",
                  shortened(kept->statement).text,
                  d.kind == FILE_SVG ? "cannot be drawn" : "is not a table", d.other);
    if (ok)
        *out = value_of_text(text_view(&d.contents));
    text_clear(&d.contents);
    text_clear(&d.rows);
    return ok;
}

static const command contents_command = {.name = "export", .evaluate = evaluate_contents};

/* The operands are the file's name and, unless it is for the transcript, the call that makes its
   contents. */
static bool parse(expr *call, parser *p)
{
    const bool is_session =
        parser_at_word(p, "session") &&
        (p->token.end == p->end || strchr(" \t", p->line[p->token.end]) != NULL);
    if (is_session)
        parser_advance(p);
    if (!parse_file_name(call, p, true))
        return false;
    const size_t at = call->first->offset;
    const file_kind kind = file_kind_of(call->first->name);
    if (is_session)
        return kind == FILE_TXT || kind == FILE_TEX ||
               FAIL_AT(p, at, FAILURE_SYNTAX,
                       "a session goes in a .txt or a .tex file, as in export session today.txt");
    if (kind == FILE_KINDS)
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "the file's name must end in .tex, .svg, .csv, .json or .txt, which says "
                       "what to write");
    expr *contents = form_new(FORM_COMMAND, at);
    contents->meaning = &contents_command;
    contents->tag = kind;
    return form_add(call, contents);
}

static void show(const canvas *c, const void *data)
{
    const export_report *r = data;
    say(c, "exported %s to %s\n", r->of != NULL ? shortened(r->of).text : "the session", r->file);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &export_report_shape, .show = show, .terse = write_nothing};
    const keepsake *kept = e->state->last.result;
    const expr *contents = call->first->next;
    if (contents != NULL && kept == NULL)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "there is no result to export; run a count, a table or a plot first");
    const export_report r = {call->first->name, call->tag != 0,
                             contents != NULL ? kept->statement : NULL};
    e->outcome->action =
        (action){ACTION_EXPORT, .file = r.file, .overwrites = r.overwrites, .contents = contents};
    REPORT(e, &looks, &r);
    return true;
}

const command export_command = {
    .name = "export",
    .synopsis = "export FILE",
    .summary = "write the last result to a file",
    .usage = "export FILE [overwrite]\nexport session FILE [overwrite]",
    .details =
        "The name's ending says what is written: .tex a handout or a table for LaTeX, .svg a plot, "
        ".csv a table, .json the data, and .txt the text. After a count, the handout is its "
        "explanation. With the word session it writes all that was typed and shown, as .txt or "
        ".tex. A file that exists is replaced only with the word overwrite.",
    .example = "plot mod 25; export solutions.svg",
    .words = "session overwrite",
    .takes_file = true,
    .parse = parse,
    .run = run,
};
