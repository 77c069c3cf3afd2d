#include "syntax/parser.h"

#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/suggest.h"
#include "base/utf8.h"

static const char *const keywords[] = {"mod", "by", "at", "as", "where", "with"};

parser parser_start(const char *line, size_t start, size_t end, failure *f, caret *c)
{
    return (parser){.line = line,
                    .end = end,
                    .token = lexer_next(line, start, end, false),
                    .previous = {.start = start, .end = start},
                    .failure = f,
                    .caret = c};
}

token parser_peek(const parser *p)
{
    return lexer_next(p->line, p->token.end, p->end, p->coordinates);
}

void parser_advance(parser *p)
{
    p->previous = p->token;
    p->token = parser_peek(p);
}

bool parser_at(const parser *p, token_kind kind)
{
    return p->token.kind == kind;
}

bool parser_at_word(const parser *p, const char *word)
{
    return token_is_word(p->token, p->line, word);
}

bool parser_at_keyword(const parser *p)
{
    for (size_t i = 0; i < LENGTH_OF(keywords); i++)
        if (parser_at_word(p, keywords[i]))
            return true;
    return false;
}

bool parser_descend(parser *p)
{
    return p->depth++ <= BOUND_NESTING ||
           FAIL_AT(p, p->token.start, FAILURE_LIMIT,
                   "brackets, signs and powers nest at most %d deep", BOUND_NESTING);
}

bool parser_accept(parser *p, token_kind kind)
{
    const bool found = parser_at(p, kind);
    if (found)
        parser_advance(p);
    return found;
}

bool parser_accept_word(parser *p, const char *word)
{
    return parser_at_word(p, word) && parser_accept(p, TOKEN_NAME);
}

bool parser_expect(parser *p, token_kind kind, const char *wanted)
{
    return parser_accept(p, kind) || parser_reject(p, wanted);
}

phrase parser_word(const parser *p)
{
    phrase word = {{0}};
    const size_t length = p->token.end - p->token.start;
    const size_t most = BOUND_NAME_BYTES + 2;
    size_t shown = length < most ? length : most;
    while (shown < length && shown > 0 && (p->line[p->token.start + shown] & 0xC0) == 0x80)
        shown--;
    memcpy(word.text, p->line + p->token.start, shown);
    return word;
}

bool parser_at_thousands(const parser *p)
{
    if (p->previous.kind != TOKEN_NUMBER || !parser_at(p, TOKEN_COMMA) || p->token.spaced)
        return false;
    const token group = parser_peek(p);
    return group.kind == TOKEN_NUMBER && !group.spaced && group.end - group.start == 3;
}

/* The bar of [x^2 | x <- L] or [x^2 | x in L]. */
static bool draws_from_list(parser ahead)
{
    parser_advance(&ahead);
    return parser_accept(&ahead, TOKEN_NAME) &&
           (parser_at_word(&ahead, "in") || starts_with(ahead.line + ahead.token.start, "<-"));
}

static bool reject_stray(const parser *p)
{
    const size_t at = p->token.start;
    const char *cursor = p->line + at;
    const uint32_t code = utf8_next(&cursor);
    if (code >= '0' && code <= '9')
        return FAIL_AT(
            p, at, FAILURE_SYNTAX,
            "%s is not a number; numbers look like 1_000, 1e6 or 0xff, and a product like 2*p",
            parser_word(p).text);
    if (code == '"' || code == '\'' || code == 0x201C)
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "a text stands between two double quotes, as in \"I2*\"");
    if (code == '!' && !p->token.spaced &&
        (p->previous.kind == TOKEN_NUMBER || p->previous.kind == TOKEN_NAME ||
         p->previous.kind == TOKEN_CLOSE))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "unexpected character '!'; the factorial of n is prod(1..n)");
    if (code == '|' && draws_from_list(*p))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "unexpected character '|'; a list is built as in [x^2 for x in 1..5]");
    if (code == '&' || code == '|' || code == '!')
        return FAIL_AT(
            p, at, FAILURE_SYNTAX,
            "unexpected character '%c'; conditions are joined by the words and, or and not",
            (char)code);
    if (utf8_is_control(code) || code == UTF8_INVALID)
        return FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected unprintable character U+%04" PRIX32,
                       code);
    return FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected character '%s'", parser_word(p).text);
}

bool parser_reject(const parser *p, const char *wanted)
{
    const size_t at = p->token.start;
    if (parser_at(p, TOKEN_STRAY))
        return reject_stray(p);
    if (parser_at(p, TOKEN_FRACTION))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "%s has a decimal point, but every number is exact; a fraction is "
                       "written 7/2, and a range LO..HI",
                       parser_word(p).text);
    if (parser_at_thousands(p))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "a comma separates arguments, not thousands; write 1000 or 1_000");
    if (parser_at(p, TOKEN_END))
        return FAIL_AT(p, p->previous.end, FAILURE_SYNTAX,
                       "expected %s, but the statement ends here", wanted);
    return FAIL_AT(p, at, FAILURE_SYNTAX, "expected %s, not '%s'", wanted, parser_word(p).text);
}

bool parser_finish(parser *p)
{
    return parser_at(p, TOKEN_END) || parser_reject(p, "the end of the statement");
}

char *parser_name(parser *p, const char *wanted)
{

    const token t = p->token;
    if (!parser_at(p, TOKEN_NAME) || parser_at_keyword(p)) {
        parser_reject(p, wanted);
        return NULL;
    }
    if (t.end - t.start > BOUND_NAME_BYTES) {
        FAIL_AT(p, t.start, FAILURE_LIMIT, "a name has at most %d characters", BOUND_NAME_BYTES);
        return NULL;
    }
    parser_advance(p);
    return memory_copy(p->line + t.start, t.end - t.start);
}

bool parser_choice(size_t *index, parser *p, const char *const *words, size_t count,
                   const char *what)
{
    const phrase typed = parser_word(p);
    suggestion near = {.typed = typed.text};
    for (*index = 0; *index < count; ++*index) {
        if (parser_accept_word(p, words[*index]))
            return true;
        suggestion_offer(&near, words[*index]);
    }
    if (parser_at(p, TOKEN_END))
        FAIL_AT(p, p->previous.end, FAILURE_SYNTAX, "the %s is missing", what);
    else
        FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "unknown %s '%s'", what, typed.text);
    for (size_t i = 0; i < count; i++)
        failure_append(p->failure, "%s%s", i == 0 ? " (one of: " : ", ", words[i]);
    failure_append(p->failure, ")%s", suggestion_phrase(&near, "").text);
    return false;
}
