/* A libFuzzer target: any bytes as a script, through the reader, the translator of foreign
   notation, the parser, the evaluator, the commands and every renderer. Work past a blink is
   declined, so a slow input is a finding. `make fuzz` builds and runs it. */
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "commands/commands.h"
#include "lang/continuation.h"
#include "lang/lines.h"
#include "lang/perform.h"
#include "lang/saving.h"
#include "lang/splitting.h"
#include "paste/paste.h"
#include "render/panel.h"

enum { MOST_ROWS = 50, MOST_STATEMENTS = 12, MEMORY_BYTES = 16 << 20 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Whatever came in, only text may go out. */
static void require_text(text *out, const style *look)
{
    if (!utf8_is_valid(text_view(out)))
        abort();
    for (const char *at = text_view(out); *at != '\0';) {
        const uint32_t code = utf8_next(&at);
        if ((utf8_is_control(code) && code != '\n' && code != '\t') || (look->ascii && code > 0x7F))
            abort();
    }
    text_clear(out);
}

static bool count_row(void *context, bool is_urgent)
{
    (void)is_urgent;
    return ++*(size_t *)context < MOST_ROWS;
}

static bool decline(void *context, const char *activity)
{
    (void)context, (void)activity;
    return false;
}

static style style_for(output_format format, size_t seed)
{
    return (style){.format = format, .ascii = seed % 2 == 0, .width = 20 + seed % 90, .digits = 40};
}

static void run_statement(state *s, const origin *where, size_t start, size_t end)
{
    size_t row_count = 0;
    text rows = {0};
    const style row_look = style_for((output_format)(end / 2 % 4), end);
    const row_outlet outlet = {&(canvas){&rows, &row_look}, &row_count, count_row};
    job j = {.memory = MEMORY_BYTES, .threads = 1, .watcher = {.permit = decline}};
    statement st;
    outcome o;
    caret place = {0};
    const bool ok = statement_parse(&st, s, where->line, start, end, &j.failure, &place) &&
                    perform_statement(&o, &st, &(surroundings){s, &j, &place, &outlet, false}) &&
                    (o.report.form == NULL || o.report.form->shape == NULL ||
                     job_announce(&j, "writing",
                                  shape_weight(o.report.form->shape, o.report.data) / BLINK_LIMBS));
    require_text(&rows, &row_look);
    if (!ok && j.failure.kind == FAILURE_INTERNAL)
        abort();
    for (output_format format = FORMAT_TEXT; format <= FORMAT_CSV; format++) {
        const style look = style_for(format, end);
        text out = {0};
        if (ok)
            render_report(&(canvas){&out, &look}, &o.report, o.warnings);
        else
            render_failure(&(canvas){&out, &look}, &j.failure, place.offset, where);
        require_text(&out, &look);
    }
    if (ok)
        state_commit(s, &o);
    statement_clear(&st);
}

static void run_pasted(state *s, const origin *where, size_t start, size_t end)
{
    rewriting t;
    failure f;
    text out = {0};
    const style look = style_for(FORMAT_TEXT, end);
    if (!paste_rewrite(&t, s, where->line, start, end, &f))
        render_failure(&(canvas){&out, &look}, &f, start, where);
    else if (t.statements.count == 0 && !t.is_remark)
        run_statement(s, where, start, end);
    for (size_t i = 0; f.kind == FAILURE_NONE && i < t.statements.count; i++) {
        const char *line = t.statements.items[i];
        render_echo(&(canvas){&out, &look}, line);
        run_statement(s, &(origin){NULL, 1, line, 1, NULL}, 0, strlen(line));
    }
    require_text(&out, &look);
    pool_release(t.pool);
}

static void show_everything(const state *s)
{
    const style look = {.width = 30, .height = 23};
    text out = {0};
    const view v = view_of_state(s);
    render_panel(&(canvas){&out, &look}, &v, &(panel_moment){.forming = -1});
    pool_release(v.pool);
    failure f;
    saving_write(&out, s, &f);
    require_text(&out, &look);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const settings initial = settings_default();
    state s;
    state_init(&s, &initial, &calculator_vocabulary);
    line_reader reader = {0};
    continuation wrapped = {0};
    text line = {0};
    text previous = {0};
    lines_feed(&reader, (const char *)data, size);
    lines_feed(&reader, "", 0);
    for (size_t count = 0; count < MOST_STATEMENTS && lines_next(&reader) == LINE_READY;) {
        continuation_take(&wrapped, &line, s.vocabulary, text_view(&reader.line));
        if (wrapped.is_open)
            continue;
        text longer = {0};
        paste_sequel(&longer, &s, text_view(&previous), text_view(&line));
        text_clear(&previous);
        previous = longer.length > 0 ? longer : line;
        if (longer.length > 0)
            text_clear(&line);
        line = (text){0};
        const origin where = {NULL, 1, text_view(&previous), 0, NULL};
        for (size_t start = splitting_skip_prompt(where.line); count++ < MOST_STATEMENTS;) {
            const size_t end = splitting_statement_end(where.line, start);
            if (!splitting_is_blank(where.line, start, end))
                run_pasted(&s, &where, start, end);
            if (where.line[end] != ';')
                break;
            start = end + 1;
        }
    }
    show_everything(&s);
    text_clear(&line);
    text_clear(&previous);
    lines_clear(&reader);
    state_clear(&s);
    return 0;
}
