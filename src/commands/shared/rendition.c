#include "commands/shared/rendition.h"

#include <string.h>

#include "base/memory.h"
#include "render/figure.h"
#include "render/json.h"
#include "render/notation.h"
#include "render/svg.h"
#include "render/typeset.h"
#include "render/wrap.h"

enum { TEXT_WIDTH = 80, TITLE_BYTES = 400, TITLE_DIGITS = 80, PICTURE_DIGITS = 24 };

const char *const file_extensions[FILE_KINDS] = {".tex", ".svg", ".csv", ".json", ".txt"};

file_kind file_kind_of(const char *name)
{
    const char *dot = strrchr(name, '.');
    file_kind kind = 0;
    while (kind < FILE_KINDS &&
           (dot == NULL || !is_same_word(dot, strlen(dot), file_extensions[kind])))
        kind++;
    return kind;
}

exhibit rendition_exhibit(const char *typed, const outcome *o)
{
    return (exhibit){typed,
                     o->report,
                     o->warnings,
                     .curve = o->curve,
                     .plane = o->plane,
                     .domain = o->domain,
                     .has_derivation = o->explained != NULL};
}

/* A table in LaTeX is made from its CSV. */
style rendition_style(file_kind kind)
{
    if (kind == FILE_TXT)
        return (style){.format = FORMAT_TEXT, .width = TEXT_WIDTH};
    return (style){.format = kind == FILE_JSON ? FORMAT_JSON : FORMAT_CSV};
}

static integer_list curve_of(const exhibit *shown)
{
    const report_form *form = shown->report.form;
    return form != NULL && form->curve != NULL ? form->curve(shown->report.data) : shown->curve;
}

/* Adds the equation of the one curve that the result is about, if there is one. */
static bool add_equation(text *out, const exhibit *shown, size_t digits)
{
    const count_subject about = {.coefficients = curve_of(shown), .plane = shown->plane};
    const bool is_one = (about.coefficients.count == CURVE_COEFFICIENTS) != (about.plane != NULL);
    if (is_one)
        put_curve_of(&(canvas){out, &(style){.digits = digits}}, &about);
    return is_one;
}

/* A plane curve's results do not show its equation, as the screen has it in the panel. */
static void add_text_heading(text *out, const exhibit *shown)
{
    text heading = {0};
    const style look = rendition_style(FILE_TXT);
    const canvas c = {&heading, &look};
    put(&c, "C: ");
    if (shown->plane != NULL && add_equation(&heading, shown, TITLE_DIGITS)) {
        put_own_domain(&(canvas){&heading, &(style){.digits = TITLE_DIGITS}}, shown->domain);
        put(&c, "\n");
        wrap_canvas(&c, 0);
        text_add(out, text_view(&heading));
    }
    text_clear(&heading);
}

static void render_as(text *out, const exhibit *shown, style look)
{
    render_report(&(canvas){out, &look}, &shown->report, shown->warnings);
}

/* A result's own table is the one that has a header in CSV and none with --terse. */
static bool add_table(text *out, const exhibit *shown)
{
    if (shown->report.form->terse == NULL)
        return false;
    const size_t start = out->length;
    text terse = {0};
    render_as(&terse, shown, (style){.format = FORMAT_TERSE});
    render_as(out, shown, (style){.format = FORMAT_CSV});
    const bool has_header = strcmp(text_view(&terse), text_view(out) + start) != 0;
    if (!has_header)
        text_truncate(out, start);
    text_clear(&terse);
    return has_header;
}

static bool add_column(text *out, const report *r)
{
    if (r->form->column != NULL)
        r->form->column(&(canvas){out, &(style){.format = FORMAT_CSV}}, r->data);
    return r->form->column != NULL;
}

/* Reads back a cell of terse.c, without the apostrophe that is there for a spreadsheet. */
static const char *take_cell(pool *into, const char **csv)
{
    text cell = {0};
    const bool is_quoted = **csv == '"';
    const char *at = *csv + is_quoted;
    at += at[0] == '\'' && at[1] != '\0' && strchr("=+-@", at[1]) != NULL;
    for (; *at != '\0' && (is_quoted ? at[0] != '"' || at[1] == '"' : !strchr(",\n", *at)); at++) {
        at += is_quoted && *at == '"';
        text_add_char(&cell, *at);
    }
    *csv = at + (is_quoted && *at == '"');
    const char *kept = pool_text(into, text_view(&cell), cell.length);
    text_clear(&cell);
    return kept;
}

static void typeset_csv(text *out, const char *csv)
{
    pool *scratch = pool_new();
    text_list cells = {0};
    size_t column_count = 0;
    for (; *csv != '\0'; csv += *csv != '\0') {
        const char *cell = take_cell(scratch, &csv);
        LIST_ADD(scratch, cells, cell);
        column_count = column_count == 0 && *csv != ',' ? cells.count : column_count;
    }
    while (column_count > 0 && cells.count % column_count != 0)
        LIST_ADD(scratch, cells, "");
    typeset_table(out, cells, column_count);
    pool_release(scratch);
}

/* A statement may leave out its modulus or prime, and the columns of a table do not have it. */
static void add_modulus(text *out, const exhibit *shown)
{
    const report_form *form = shown->report.form;
    text words = {0};
    const canvas c = {&words, &(style){.digits = TITLE_DIGITS}};
    if (shown->lifted_at != NULL)
        put_any_power(&c, shown->lifted_at);
    else if (form != NULL && form->modulus != NULL)
        form->modulus(&c, shown->report.data);
    if (words.length > 0)
        text_addf(out, "$ mod $%s", text_view(&words));
    else
        put_own_domain(&(canvas){out, c.style}, shown->domain);
    text_clear(&words);
}

/* The statement, and the curve and the modulus if the result names them. */
static void typeset_heading(text *out, const exhibit *shown)
{
    text title = {0};
    size_t length = strnlen(shown->statement, TITLE_BYTES);
    while ((shown->statement[length] & 0xC0) == 0x80 && length > 0)
        length--;
    text_addf(&title, "%.*s%s", (int)length, shown->statement,
              shown->statement[length] != '\0' ? "…" : "");
    text_add(out, "\\begin{center}\n");
    typeset_typed(out, text_view(&title));
    text_truncate(&title, 0);
    text_add_char(&title, '$');
    const bool has_equation = add_equation(&title, shown, TITLE_DIGITS);
    if (!has_equation) {
        text_truncate(&title, 0);
        text_add(&title, "Worked out$");
    }
    if (has_equation || shown->domain.kind != VALUE_NONE) {
        add_modulus(&title, shown);
        text_add(out, "\\par\\smallskip\n");
        typeset_prose(out, text_view(&title));
    }
    text_add(out, "\n\\end{center}\n");
    text_clear(&title);
}

static bool write_latex(text *out, const exhibit *shown)
{
    if (shown->report.form->handout != NULL) {
        shown->report.form->handout(out, shown->report.data);
        return true;
    }
    const size_t start = out->length;
    text body = {0};
    bool is_held = true;
    typeset_begin(out);
    typeset_heading(out, shown);
    if (add_table(&body, shown)) {
        typeset_csv(out, text_view(&body));
    } else if ((is_held = !shown->has_derivation)) {
        render_as(&body, shown, rendition_style(FILE_TXT));
        typeset_lines(out, text_view(&body));
    }
    typeset_end(out);
    text_truncate(out, is_held ? out->length : start);
    text_clear(&body);
    return is_held;
}

static bool write_picture(text *out, const exhibit *shown)
{
    const report *r = &shown->report;
    if (r->form->picture == NULL)
        return false;
    text subtitle = {0};
    if (!add_equation(&subtitle, shown, PICTURE_DIGITS))
        text_add(&subtitle, shown->statement);
    if (r->form->modulus == NULL) /* otherwise the title has it */
        put_own_domain(&(canvas){&subtitle, &(style){.digits = PICTURE_DIGITS}}, shown->domain);
    const figure f = {out, text_view(&subtitle), pool_new()};
    const bool is_drawn = r->form->picture(&f, r->data);
    if (is_drawn)
        svg_end(out);
    pool_release(f.pool);
    text_clear(&subtitle);
    return is_drawn;
}

bool rendition_write(text *out, const exhibit *shown, file_kind kind)
{
    if (kind == FILE_TEX)
        return write_latex(out, shown);
    if (kind == FILE_SVG)
        return write_picture(out, shown);
    if (kind == FILE_CSV)
        return add_table(out, shown) || add_column(out, &shown->report);
    if (kind == FILE_TXT)
        add_text_heading(out, shown);
    render_as(out, shown, rendition_style(kind));
    return true;
}

/* A file has one JSON value, so the lines become the items of a list. */
static void add_json_rows(text *out, const char *command, const char *rows)
{
    json_line(&(canvas){out, &(style){0}}, command, NULL, NULL, (text_list){0});
    text_truncate(out, out->length - strlen("}\n"));
    text_add(out, ",\"rows\":[");
    for (const char *joint = "\n"; *rows != '\0'; joint = ",\n") {
        const size_t length = strcspn(rows, "\n");
        text_add(out, joint);
        text_add_bytes(out, rows, length);
        rows += length + 1;
    }
    text_add(out, "\n]}\n");
}

void rendition_of_rows(text *out, const exhibit *shown, const char *rows, file_kind kind)
{
    if (kind == FILE_JSON) {
        add_json_rows(out, shown->report.command, rows);
    } else if (kind == FILE_TEX) {
        typeset_begin(out);
        typeset_heading(out, shown);
        typeset_csv(out, rows);
        typeset_end(out);
    } else {
        if (kind == FILE_TXT)
            add_text_heading(out, shown);
        text_add(out, rows);
    }
}
