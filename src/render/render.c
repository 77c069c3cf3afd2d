#include "render/forms.h"

#include "base/memory.h"
#include "render/wrap.h"

typedef enum { LINES_WRAP, LINES_KEPT } line_handling;

static const struct {
    const char *command;
    report_form *form;
    line_handling lines;
} text_forms[] = {
    {"expression", text_value, LINES_KEPT}, {"full", text_value, LINES_KEPT},
    {"count", text_count, LINES_WRAP},      {"trace", text_count, LINES_WRAP},
    {"lift", text_count, LINES_WRAP},       {"curve", text_curve, LINES_WRAP},
    {"local", text_local, LINES_WRAP},      {"series", text_series, LINES_WRAP},
    {"explain", text_explain, LINES_WRAP},  {"step", text_explain, LINES_WRAP},
    {"sizes", text_sizes, LINES_WRAP},      {"compare", text_compare, LINES_WRAP},
    {"verify", text_verify, LINES_WRAP},    {"points", text_points, LINES_WRAP},
    {"plot", text_plot, LINES_WRAP},        {"cells", text_cells, LINES_WRAP},
    {"show", text_show, LINES_KEPT},        {"def", text_def, LINES_WRAP},
    {"vars", text_vars, LINES_WRAP},        {"set", text_set, LINES_WRAP},
    {"help", text_help, LINES_WRAP},        {"demo", text_demo, LINES_WRAP},
    {"save", text_file, LINES_WRAP},        {"load", text_file, LINES_WRAP},
};

static void add_sentences(record *report)
{
    text words = {0};
    if (record_get(report, "steps") != NULL && record_is(report, "format", "latex")) {
        latex_explain(&(canvas){&words, &(style){0}}, report);
        record_add_text(report, "latex", text_view(&words));
    }
    for (record *current = record_first(record_get(report, "steps")); current != NULL;
         current = current->next) {
        text_truncate(&words, 0);
        step_sentences(&words, current);
        record_add_text(current, "text", text_view(&words));
    }
    text_clear(&words);
}

void render_report(const canvas *c, record *report)
{
    if (record_flag(report, "table")) /* its rows have gone before it */
        return;
    if (c->style->format == FORMAT_JSON) {
        add_sentences(report);
        json_line(c, report);
        return;
    }
    if (record_get(report, "steps") != NULL && record_is(report, "format", "latex")) {
        latex_explain(c, report);
        return;
    }
    if (c->style->format != FORMAT_TEXT && terse_report(c, report))
        return;
    const size_t start = c->out->length;
    for (size_t i = 0; i < LENGTH_OF(text_forms); i++) {
        if (!record_is(report, "command", text_forms[i].command))
            continue;
        text_forms[i].form(c, report);
        if (text_forms[i].lines == LINES_WRAP)
            wrap_canvas(c, start);
    }
}
