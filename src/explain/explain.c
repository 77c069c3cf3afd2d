#include "explain/explain.h"

#include <string.h>

#include "render/notation.h"

enum { TITLE_DIGITS = 40 };

static void drop_dollars(text *t)
{
    size_t kept = 0;
    for (size_t i = 0; i < t->length; i++)
        if (t->bytes[i] != '$')
            t->bytes[kept++] = t->bytes[i];
    text_truncate(t, kept);
}

void step_sentences(text *out, const step *s)
{
    step_wording(out, s);
    drop_dollars(out);
}

void explain_title(text *out, const explanation *of)
{
    const canvas c = {out, &(style){.digits = TITLE_DIGITS}};
    const count_subject *subject = &of->subject;
    const bool is_trace = subject->question == QUESTION_TRACE;
    put(&c, "Why $");
    put_equation(&c, subject->coefficients);
    put(&c, is_trace ? "$ has the trace $" : "$ has $");
    put_number(&c, of->value);
    put(&c, is_trace                        ? "$ "
            : mpz_cmp_ui(of->value, 1) == 0 ? "$ affine solution "
                                            : "$ affine solutions ");
    put_domain(&c, subject);
}

void explain_heading(const canvas *c, const explanation *of)
{
    text title = {0};
    explain_title(&title, of);
    drop_dollars(&title);
    say_in(c, TONE_STRONG, "%s", text_view(&title));
    put(c, "\n");
    text_clear(&title);
}

/* The rule is cited at the end of the last line of prose. */
static void put_step(const canvas *c, const step *s, size_t number, int width)
{
    text words = {0};
    step_sentences(&words, s);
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
    say_in(c, TONE_FAINT, "[%s]", step_rules[s->kind]);
    put(c, "\n");
    text_clear(&words);
}

void explain_step(const canvas *c, step_list steps, size_t index)
{
    put_step(c, &steps.items[index], index + 1, (int)strlen(brief_format("%zu", steps.count).text));
}

void explain_all(const canvas *c, const explanation *of, step_list steps)
{
    explain_heading(c, of);
    for (size_t i = 0; i < steps.count; i++)
        explain_step(c, steps, i);
}
