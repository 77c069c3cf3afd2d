/* A derivation as numbered paragraphs. */
#include <string.h>

#include "render/forms.h"

enum { TITLE_DIGITS = 40 };

static void drop_dollars(text *t)
{
    size_t kept = 0;
    for (size_t i = 0; i < t->length; i++)
        if (t->bytes[i] != '$')
            t->bytes[kept++] = t->bytes[i];
    text_truncate(t, kept);
}

void step_sentences(text *out, const record *current)
{
    step_wording(out, current);
    drop_dollars(out);
}

void explain_title(text *out, const record *report)
{
    const canvas c = {out, &(style){.digits = TITLE_DIGITS}};
    const record *subject = record_get(report, "of");
    const bool is_trace = record_is(subject, "command", "trace");
    put(&c, "Why $");
    put_equation(&c, record_get(subject, "coefficients"));
    put(&c, is_trace ? "$ has the trace $" : "$ has $");
    put_number(&c, record_big(report, "value"));
    put(&c, is_trace                                          ? "$ "
            : mpz_cmp_ui(record_big(report, "value"), 1) == 0 ? "$ affine solution "
                                                              : "$ affine solutions ");
    put_domain(&c, subject);
}

void render_explain_heading(const canvas *c, const record *report)
{
    text title = {0};
    explain_title(&title, report);
    drop_dollars(&title);
    say_in(c, TONE_STRONG, "%s", text_view(&title));
    put(c, "\n");
    text_clear(&title);
}

/* The rule is cited at the end of the last line of prose. */
static void put_step(const canvas *c, const record *current, size_t number, int width)
{
    text words = {0};
    step_sentences(&words, current);
    say_in(c, TONE_STRONG, "%*zu.", width, number);
    size_t index = 0;
    for (const char *line = text_view(&words); *line != '\0'; line += *line == '\n', index++) {
        const size_t length = strcspn(line, "\n");
        const bool displayed = index % 2 == 1;
        say(c, "%s%*s", index > 0 ? "\n" : "", index == 0 ? 1 : width + (displayed ? 6 : 2), "");
        say_in(c, displayed ? TONE_ACCENT : TONE_PLAIN, "%.*s", (int)length, line);
        line += length;
    }
    put(c, " ");
    say_in(c, TONE_FAINT, "[%s]", record_text(current, "rule"));
    put(c, "\n");
    text_clear(&words);
}

static int number_width(const record *steps)
{
    return (int)strlen(brief_format("%zu", record_length(steps)).text);
}

void render_explain_step(const canvas *c, const record *report, size_t index)
{
    const record *steps = record_get(report, "steps");
    put_step(c, record_at(steps, index), index + 1, number_width(steps));
}

void text_explain(const canvas *c, const record *report)
{
    const int width = number_width(record_get(report, "steps"));
    size_t number = 0;
    render_explain_heading(c, report);
    RECORD_EACH (current, record_get(report, "steps"))
        put_step(c, current, ++number, width);
}
