/* A libFuzzer target: any bytes as a script, through the reader, the parser, the evaluator, the
   commands and every renderer. Jobs are light, so heavy work is declined and a slow input is a
   finding. `make fuzz` builds and runs it. */
#include <stdlib.h>

#include "base/utf8.h"
#include "lang/lines.h"
#include "render/render.h"
#include "shell/statement.h"
#include "shell/view.h"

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

static bool count_row(void *context, const table_row *row)
{
    (void)row;
    return ++*(size_t *)context < MOST_ROWS;
}

static bool decline(void *context, const char *activity)
{
    (void)context, (void)activity;
    return false;
}

static void run_statement(state *s, const origin *where, size_t start, size_t end)
{
    size_t rows = 0;
    job j = {.memory = MEMORY_BYTES, .threads = 1};
    j.watcher = (observer){.permit = decline};
    statement_rows = (row_sink){.context = &rows, .row = count_row};
    record *outcome = statement_run(s, where->line, start, end, &j);
    if (outcome == NULL && j.failure.kind == FAILURE_INTERNAL)
        abort();
    for (output_format format = FORMAT_TEXT; format <= FORMAT_CSV; format++) {
        const style look = {
            .format = format, .ascii = end % 2 == 0, .width = 20 + end % 90, .digits = 40};
        text out = {0};
        if (outcome != NULL)
            render_report(&(canvas){&out, &look}, record_get(outcome, "report"));
        else
            render_failure(&(canvas){&out, &look}, &j.failure, where);
        require_text(&out, &look);
    }
    if (outcome != NULL)
        state_commit(s, outcome);
    record_free(outcome);
}

static void show_everything(const state *s)
{
    const style look = {.width = 30, .height = 23};
    text out = {0};
    record *view = view_of_state(s);
    render_panel(&(canvas){&out, &look}, view, &(panel_moment){.forming = -1});
    record_free(view);
    failure f;
    state_write_script(&out, s, &f);
    require_text(&out, &look);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const settings initial = settings_default();
    state s;
    state_init(&s, &initial);
    line_reader reader = {0};
    lines_feed(&reader, (const char *)data, size);
    lines_feed(&reader, "", 0);
    for (size_t count = 0; count < MOST_STATEMENTS && lines_next(&reader) == LINE_READY;) {
        const origin where = {NULL, 1, text_view(&reader.line)};
        size_t unused = 0;
        lexer_continues(where.line, count % 2 == 1, &unused);
        for (size_t start = lexer_skip_prompt(where.line); count++ < MOST_STATEMENTS;) {
            const size_t end = lexer_statement_end(where.line, start);
            if (lexer_next(where.line, start, end, false).kind != TOKEN_END)
                run_statement(&s, &where, start, end);
            if (where.line[end] != ';')
                break;
            start = end + 1;
        }
    }
    show_everything(&s);
    lines_clear(&reader);
    state_clear(&s);
    return 0;
}
