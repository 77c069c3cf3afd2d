#include "syntax/parser.h"

#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/suggest.h"
#include "base/utf8.h"
#include "syntax/characters.h"

static const char *const keywords[] = {"mod", "by", "at", "as", "where", "with"};

static const char FLOOR_DIVISION[] = "a quotient that is rounded down is written 7 // 2";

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

phrase parser_missing_space(const char *name)
{
    static const char *const before_numbers[] = {"mod", "modulo", "over", "at", "in"};
    suggestion near = {.typed = name};
    for (size_t i = 0; i < LENGTH_OF(before_numbers); i++)
        suggestion_offer_before_number(&near, before_numbers[i]);
    return suggestion_phrase(&near, "");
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

/* Its code point tells it from what it looks like, and finds it where it cannot be seen. */
static bool reject_foreign(const parser *p, uint32_t code)
{
    const size_t at = p->token.start;
    const phrase point = brief_format("U+%04" PRIX32, code);
    if (character_is_invisible(code))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "unexpected invisible character %s; type this part again without it",
                       point.text);
    if (character_is_accent(code))
        FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected accent %s", point.text);
    else
        FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected character '%s' (%s)", parser_word(p).text,
                point.text);
    if (character_lookalike(code) != 0)
        failure_append(p->failure, ", which only looks like '%c'", character_lookalike(code));
    else if (character_is_foreign_letter(code))
        failure_append(p->failure,
                       "; a name may have only the letters a to z and A to Z, digits and _");
    return false;
}

static bool reject_stray(const parser *p)
{
    const size_t at = p->token.start;
    const char *cursor = p->line + at;
    const uint32_t code = utf8_next(&cursor);
    const phrase word = parser_word(p);
    const size_t digits = strspn(word.text, "0123456789");
    const char letter = ascii_lower(word.text[digits]);
    if (code >= '1' && code <= '9' && letter >= 'a' && letter <= 'z' &&
        word.text[digits + 1] == '\0')
        return FAIL_AT(p, at, FAILURE_SYNTAX, "%s is not a number; for a product, write %.*s*%s",
                       word.text, (int)digits, word.text, word.text + digits);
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
    if (code == '\\')
        return FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected character '\\'; %s",
                       *cursor == '\\' ? "a comment begins with #"
                       : p->previous.end == p->previous.start
                           ? "commands are words, such as load and quit"
                           : FLOOR_DIVISION);
    if (utf8_is_control(code) || code == UTF8_INVALID)
        return FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected unprintable character U+%04" PRIX32,
                       code);
    if (code > 0x7F)
        return reject_foreign(p, code);
    return FAIL_AT(p, at, FAILURE_SYNTAX, "unexpected character '%s'", parser_word(p).text);
}

bool parser_check_word(const parser *p)
{
    parser ahead = *p;
    parser_advance(&ahead);
    const bool is_cut = parser_at(p, TOKEN_NAME) && parser_at(&ahead, TOKEN_STRAY) &&
                        !ahead.token.spaced && (p->line[ahead.token.start] & 0x80) != 0;
    return !is_cut || reject_stray(&ahead);
}

/* The name after a # that has ended the statement, as in gp's #L; or else an empty phrase. */
static phrase name_after_hash(const parser *p)
{
    const char *line = p->line;
    if (line[p->end] != '#')
        return (phrase){{0}};
    const parser after = parser_start(
        line, p->end + 1, p->end + 1 + strnlen(line + p->end + 1, BOUND_NAME_BYTES), NULL, NULL);
    if (after.token.spaced ||
        !(parser_at(&after, TOKEN_NAME) || parser_at(&after, TOKEN_OPEN_LIST)))
        return (phrase){{0}};
    return parser_at(&after, TOKEN_NAME) ? parser_word(&after) : brief_format("L");
}

static bool reject_end(const parser *p, const char *wanted)
{
    const phrase list = name_after_hash(p);
    if (list.text[0] == '\0')
        return FAIL_AT(p, p->previous.end, FAILURE_SYNTAX,
                       "expected %s, but the statement ends here", wanted);
    return FAIL_AT(p, p->end, FAILURE_SYNTAX,
                   "expected %s, but # begins a comment; the length of a list %s is len(%s)",
                   wanted, list.text, list.text);
}

bool parser_reject(const parser *p, const char *wanted)
{
    const size_t at = p->token.start;
    if (parser_at(p, TOKEN_STRAY))
        return reject_stray(p);
    if (!parser_check_word(p))
        return false;
    if (parser_at(p, TOKEN_FRACTION))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "%s has a decimal point, but every number is exact; a fraction is "
                       "written 7/2, and a range LO..HI",
                       parser_word(p).text);
    if (parser_at_thousands(p))
        return FAIL_AT(p, at, FAILURE_SYNTAX,
                       "a comma separates arguments, not thousands; write 1000 or 1_000");
    if (parser_at(p, TOKEN_END))
        return reject_end(p, wanted);
    if (parser_at(p, TOKEN_NUMBER) && at >= 2 && starts_with(p->line + at - 2, "\\ "))
        return FAIL_AT(p, at - 2, FAILURE_SYNTAX, "expected %s; %s", wanted, FLOOR_DIVISION);
    if (p->line[at] == '%' && p->previous.kind != TOKEN_NAME)
        return FAIL_AT(p, at, FAILURE_SYNTAX, "expected %s, not '%%'; the last value is ans",
                       wanted);
    return FAIL_AT(p, at, FAILURE_SYNTAX, "expected %s, not '%s'%s", wanted, parser_word(p).text,
                   parser_missing_space(parser_word(p).text).text);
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
    if (parser_at(p, TOKEN_STRAY) && (typed.text[0] & 0x80) != 0)
        return reject_stray(p);
    if (!parser_check_word(p))
        return false;
    if (parser_at(p, TOKEN_END))
        FAIL_AT(p, p->previous.end, FAILURE_SYNTAX, "the %s is missing", what);
    else
        FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "unknown %s '%s'", what, typed.text);
    for (size_t i = 0; i < count; i++)
        failure_append(p->failure, "%s%s", i == 0 ? " (one of: " : ", ", words[i]);
    failure_append(p->failure, ")%s", suggestion_phrase(&near, "").text);
    return false;
}
