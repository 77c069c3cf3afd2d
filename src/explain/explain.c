/* Told steps on a canvas. */
#include "explain/explain.h"

#include <string.h>

#include "explain/folding.h"

enum { DISPLAY_INDENT = 4 };

void explain_plainly(text *out, const char *wording)
{
    for (; *wording != '\0'; wording++)
        if (*wording != '$')
            text_add_char(out, *wording);
}

static void put_line(const canvas *c, tone t, void (*write)(text *, const explanation *),
                     const explanation *of)
{
    text marked = {0};
    text plain = {0};
    write(&marked, of);
    explain_plainly(&plain, text_view(&marked));
    if (plain.length > 0) {
        say_in(c, t, "%s", text_view(&plain));
        put(c, "\n");
    }
    text_clear(&marked);
    text_clear(&plain);
}

void explain_heading(const canvas *c, const explanation *of)
{
    put_line(c, TONE_STRONG, explain_title, of);
    put_line(c, TONE_PLAIN, explain_letters, of);
}

/* The rule is cited after the last line of prose, or below a table. School arithmetic is not cited.
 */
static void put_step(const canvas *c, const told *t, int width)
{
    text words = {0};
    explain_plainly(&words, t->wording);
    const bool is_smaller = strchr(t->number, '.') != NULL;
    say_in(c, TONE_STRONG, "%*s%s", is_smaller ? 0 : width, t->number, is_smaller ? "" : ".");
    const size_t indent = canvas_column(c) + 1;
    bool displayed = false;
    bool ends_in_table = false;
    for (const char *line = text_view(&words); *line != '\0'; displayed = !displayed) {
        const size_t length = strcspn(line, "\n");
        const bool goes_on = *line == '=';
        displayed |= goes_on;
        ends_in_table = *line == '|';
        if (ends_in_table) {
            line = put_folded_table(c, line, indent + 2);
        } else {
            const bool is_first = line == text_view(&words);
            say(c, "%s%*s", is_first ? "" : "\n",
                is_first ? 1 : (int)indent + (displayed ? DISPLAY_INDENT : 0) + (goes_on ? 2 : 0),
                "");
            say_in(c, displayed ? TONE_ACCENT : TONE_PLAIN, "%.*s", (int)length, line);
            line += length;
        }
        line += *line == '\n';
    }
    if (strcmp(t->rule, "Arithmetic") != 0) {
        say(c, "%s%*s", ends_in_table ? "\n" : "", ends_in_table ? (int)indent : 1, "");
        say_in(c, TONE_FAINT, "[%s]", t->rule);
    }
    put(c, "\n");
    text_clear(&words);
}

static int number_width(told_list steps)
{
    return (int)strcspn(steps.items[steps.count - 1].number, ".");
}

void explain_step(const canvas *c, told_list steps, size_t index)
{
    put_step(c, &steps.items[index], number_width(steps));
}

void explain_list(const canvas *c, told_list steps)
{
    EACH (told, t, steps)
        put_step(c, t, number_width(steps));
}

void explain_opened(const canvas *c, const char *number, told_list steps)
{
    if (steps.count == 0)
        say(c, "Step %s needs only school arithmetic, so it has no smaller steps.\n", number);
    explain_list(c, steps);
    size_t open = 0;
    EACH (told, t, steps)
        if (t->opens)
            say_in(c, TONE_FAINT, "%s why %s", open++ > 0 ? "," : "To go deeper, type", t->number);
    put(c, open > 0 ? "\n" : "");
}
