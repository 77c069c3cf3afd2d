#include "lang/continuation.h"

#include <string.h>

#include "lang/splitting.h"

/* After these, a last * or - belongs to a word: example I0*, help -, load a+. */
static bool takes_words(const vocabulary *v, const char *line, token first)
{
    const command *c = vocabulary_command(v, line + first.start, first.end - first.start);
    const token next = lexer_next(line, first.end, strlen(line), false);
    return c != NULL && (c->takes_file || c->takes_words) && next.kind != TOKEN_EQUALS &&
           (c->is_reserved || next.kind == TOKEN_NAME);
}

static bool needs_more(const continuation *c, const char *line, token last)
{
    /* An equation may have been copied with the comma of its sentence. */
    if (last.kind == TOKEN_COMMA)
        return !c->is_equation || c->depth > 0;
    return (last.kind >= TOKEN_PLUS && last.kind <= TOKEN_OPEN) || last.kind == TOKEN_OPEN_LIST ||
           last.kind == TOKEN_EQUALS || last.kind == TOKEN_DOTS || token_is_relation(last) ||
           token_is_word(last, line, "mod") || token_is_word(last, line, "where") ||
           token_is_word(last, line, "with") || last.kind == TOKEN_COLON;
}

static bool is_equation(const char *line, token first, size_t end)
{
    const bool is_announced = token_is_word(first, line, "curve");
    const token second = lexer_next(line, first.end, end, false);
    const char *rest = line + first.start;
    const size_t length = end - first.start;
    if (token_is_word(first, line, "def") ||
        (second.kind == TOKEN_EQUALS && !token_is_word(first, line, "y2")))
        return false;
    const bool has_y = memchr(rest, 'y', length) != NULL || memchr(rest, 'Y', length) != NULL;
    return has_y && (is_announced ||
                     (memchr(rest, '=', length) != NULL && memmem(rest, length, "==", 2) == NULL));
}

/* Most lines end in a digit, and need no closer look. */
static bool may_go_on(const char *line)
{
    const size_t length = strlen(line);
    return length > 0 &&
           (strchr("0123456789)]", line[length - 1]) == NULL || strchr(line, '#') != NULL);
}

static bool ends_open(continuation *c, size_t *kept, const vocabulary *v, const char *line)
{
    size_t start = splitting_skip_prompt(line);
    size_t end = 0;
    for (; line[end = splitting_statement_end(line, start)] == ';'; start = end + 1)
        *c = (continuation){0};
    *kept = end;

    const token first = lexer_next(line, start, end, false);
    if (first.kind == TOKEN_END)
        return c->is_open && line[end] == '#';
    if (!c->is_open && takes_words(v, line, first))
        return false;
    if (line[end] == '#' && lexer_next(line, end + 1, end + 2, false).kind == TOKEN_NAME &&
        strchr(line + end, ' ') == NULL)
        return false; /* n = #L is gp's length, and gets an error that says so */
    if (!c->is_open && line[first.start] == '%')
        return false; /* gp's last value, likewise */
    c->is_equation |= !c->is_open && is_equation(line, first, end);
    token last = first;
    for (token t = first; t.kind != TOKEN_END; t = lexer_next(line, t.end, end, false)) {
        c->depth += (t.kind == TOKEN_OPEN || t.kind == TOKEN_OPEN_LIST) -
                    (t.kind == TOKEN_CLOSE || t.kind == TOKEN_CLOSE_LIST);
        last = t;
    }
    /* Two backslashes end a line of LaTeX. */
    if (last.kind == TOKEN_STRAY && line[last.start] == '\\' &&
        (last.start == 0 || line[last.start - 1] != '\\')) {
        *kept = last.start;
        return true;
    }
    return needs_more(c, line, last) || (c->is_open && c->depth > 0);
}

void continuation_take(continuation *c, text *whole, const vocabulary *v, const char *line)
{
    size_t kept = 0;
    c->is_open = (c->is_open || may_go_on(line)) && ends_open(c, &kept, v, line);
    if (!c->is_open) {
        text_add(whole, line);
        *c = (continuation){0};
        return;
    }
    text_add_bytes(whole, line, kept);
    text_add(whole, line[kept] == '\\' ? "" : " ");
}
