#include "lang/splitting.h"

#include <string.h>

#include "base/text.h"
#include "lang/quotes.h"
#include "syntax/lexer.h"

size_t splitting_skip_prompt(const char *line)
{
    static const char prompt[] = "ecterm>";
    const size_t end = strlen(line);
    size_t at = 0;
    for (;;) {
        const size_t start = lexer_next(line, at, end, false).start;
        if (!starts_with(line + start, prompt))
            return at;
        at = start + strlen(prompt);
    }
}

/* `export` is not reserved, so it may be a variable that is given a text. */
static bool names_file(const char *line, size_t start, size_t at)
{
    const token first = lexer_next(line, start, at, false);
    if (!token_is_word(first, line, "export"))
        return token_is_word(first, line, "save") || token_is_word(first, line, "load");
    const token next = lexer_next(line, first.end, at, false);
    return next.kind == TOKEN_END || next.kind == TOKEN_NAME;
}

/* A file's name may be in any kind of quotes, and has no escapes. */
static const char *closing_quote(const char *line, size_t start, size_t at)
{
    if (line[at] == '"' && !names_file(line, start, at))
        return lexer_closing_quote(line + at);
    const bool starts_word = at > start && (line[at - 1] == ' ' || line[at - 1] == '\t');
    if (!starts_word || (line[at] != '\'' && !names_file(line, start, at)))
        return NULL;
    return quote_closing(line + at, line + at + quote_length(line + at));
}

size_t splitting_statement_end(const char *line, size_t start)
{
    size_t at = start;
    for (; line[at] != '\0' && line[at] != ';' && line[at] != '#'; at++) {
        const bool may_quote = line[at] == '"' || line[at] == '\'' || (line[at] & 0x80) != 0;
        const char *closing =
            may_quote && quote_length(line + at) > 0 ? closing_quote(line, start, at) : NULL;
        if (closing != NULL)
            at = (size_t)(closing - line);
        else if (line[at] == '\\' && (line[at + 1] == ';' || line[at + 1] == '"'))
            at++;
    }
    return at;
}

bool splitting_is_blank(const char *line, size_t start, size_t end)
{
    return lexer_next(line, start, end, false).kind == TOKEN_END;
}
